//! Lessons: which one is open, and the way from step to step.

mod clicker;
mod hand_in;
mod marking;
mod menu;
mod own;
mod panel;
pub mod prose;
mod question;
mod reader;
mod value;
mod work;

pub use clicker::use_remote;
pub use marking::Marking;
pub use menu::LessonMenu;
pub use panel::LessonPanel;
pub use reader::{ReadLessons, fetch, shelf};

use super::Running;
use super::address::{Address, Page};
use super::files::{Content, Files};
use super::route::Route;
use super::task::Loaded;
use reader::Open;
use std::rc::Rc;
use std::sync::Arc;
use tannerlab_engine::experiment::{Bookmark, Link};
use tannerlab_lesson::State;
use yew::prelude::*;

/// A lesson's name in a link, and its packed text if the link has that.
type Request = (String, Option<Arc<str>>);

fn request(bookmark: &Bookmark) -> Request {
    (bookmark.name.clone(), bookmark.text.clone())
}

/// The lesson that was last asked for, as views find it in their context.
#[derive(Clone, Default)]
pub struct Reading(Option<Rc<(Request, Result<Open, String>)>>);

impl PartialEq for Reading {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

impl Reading {
    fn new(request: Request, lesson: Result<Open, String>) -> Self {
        Self(Some(Rc::new((request, lesson))))
    }

    /// `None` while it is on its way.
    fn of(&self, bookmark: &Bookmark) -> Option<&Result<Open, String>> {
        let (asked, lesson) = &**self.0.as_ref()?;
        let is_named = lesson.as_ref().is_ok_and(|open| open.name == bookmark.name);
        (is_named || *asked == request(bookmark)).then_some(lesson)
    }

    fn open(&self) -> Option<&Open> {
        self.0.as_ref()?.1.as_ref().ok()
    }
}

/// The link of a state within a step, with the student's own seed and in the present mode.
fn link(address: &Address, open: &Open, state: &State, step: usize) -> Link {
    let own = state.of(&work::load(open).student).open();
    let mut link = own.expect("a lesson is checked when it is read");
    link.presentation.mode = address.page().presentation().mode;
    link.presentation.lesson = Some(open.bookmark(step));
    link
}

/// A step as its author wrote it.
fn written(address: &Address, open: &Open, step: usize) -> Link {
    link(address, open, &open.lesson.steps[step - 1].state, step)
}

/// Gives a link the settings and curves of another.
fn resume(link: &mut Link, left: Link) {
    link.experiment = left.experiment;
    link.preset = left.preset;
    link.pins = left.pins;
    link.overlays = left.overlays;
}

/// A step as the student's saved work has it, or else as it is written.
fn saved(address: &Address, open: &Open, step: usize) -> Link {
    let mut link = written(address, open, step);
    let is_alike = |left: &Link| left.experiment.lab() == link.experiment.lab();
    if let Some(left) = work::state(open, step).filter(is_alike) {
        resume(&mut link, left);
    }
    link
}

/// Goes to a step as the user left it, or else as it is written.
fn turn_to(address: &Address, open: &Open, step: usize) {
    let mut link = saved(address, open, step);
    if let Some(left) = address.as_left(|left| left.presentation.lesson == link.presentation.lesson)
    {
        resume(&mut link, left);
    }
    address.open(link);
}

/// Goes to a step of a lesson that may not be read yet. One past its end is the last.
fn ask_for(address: &Address, name: &str, step: usize) {
    let mut bookmark = Bookmark::new(name, step).expect("lessons are listed by valid names");
    bookmark.is_bare = true;
    address.amend(|link| link.presentation.lesson = Some(bookmark));
}

/// Goes to the start of a lesson.
pub fn start(address: &Address, name: &str) {
    address.forget_lesson(name);
    work::restart(name);
    ask_for(address, name, 1);
}

/// Gives a link that names only a step that step's settings.
fn settle(address: &Address, open: &Open, bookmark: &Bookmark) {
    let step = bookmark.step.min(open.lesson.steps.len());
    let mut link = saved(address, open, step);
    // The panel must go on saying that such a link names no particular lesson.
    if reader::is_unnamed(bookmark) {
        link.presentation.lesson = Bookmark::new(&bookmark.name, step).ok();
    }
    address.replace(link);
}

/// Opens the user's file. If it is the one that the link waits for, the page stays at that step.
async fn adopt(
    loaded: Vec<Loaded>,
    address: Address,
    files: Files,
    reading: UseStateSetter<Reading>,
) {
    let (file, open) = match reader::adopt(loaded).await {
        Ok(adopted) => adopted,
        Err(cause) => return files.report(Err(cause)),
    };
    files.report(Ok(match open.parcel() {
        Some(_) => format!("{file} is open, and travels in its links"),
        None => format!("{file} is open, but is too large for a link"),
    }));
    let page = address.page();
    let here = page.presentation().lesson.as_ref();
    if page.route != Route::Lab || here.is_none_or(|here| here.name != open.name) {
        address.open(saved(&address, &open, 1));
        address.forget_lesson(&open.name);
    }
    reading.set(Reading::new(request(&open.bookmark(1)), Ok(open)));
}

/// Loads the lesson that the link names, and those that the user opens.
#[hook]
pub fn use_lesson(page: &Page, files: &Files) -> Reading {
    let reading = use_state(Reading::default);
    let bookmark = page.presentation().lesson.clone();
    let wanted = bookmark
        .as_ref()
        .filter(|bookmark| reading.of(bookmark).is_none())
        .map(request);
    use_memo(wanted, |wanted| {
        let wanted = wanted.clone()?;
        let reading = reading.setter();
        Some(Running::spawn(async move {
            let lesson = reader::load(&wanted).await;
            reading.set(Reading::new(wanted, lesson));
        }))
    });
    use_effect_with((bookmark, (*reading).clone(), page.address.clone()), {
        let forget = reading.setter();
        move |(bookmark, reading, address)| match bookmark
            .as_ref()
            .map(|bookmark| (bookmark, reading.of(bookmark)))
        {
            Some((bookmark, Some(Ok(open)))) if bookmark.is_bare => settle(address, open, bookmark),
            // It is read afresh the next time, as its author may have mended it.
            None if reading.0.is_some() => forget.set(Reading::default()),
            _ => {}
        }
    });
    use_memo((), |()| {
        let reading = reading.setter();
        let address = page.address.clone();
        let reporter = files.clone();
        let take = move |loaded| {
            let adoption = adopt(loaded, address.clone(), reporter.clone(), reading.clone());
            wasm_bindgen_futures::spawn_local(adoption);
        };
        files.set_collector(Content::Lesson, take.into());
    });
    (*reading).clone()
}
