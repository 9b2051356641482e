//! Lessons: which one is open, and the way from step to step.

mod menu;
mod panel;
pub mod prose;
mod reader;

pub use menu::LessonMenu;
pub use panel::LessonPanel;
pub use reader::ReadLessons;

use super::Running;
use super::address::{Address, Page};
use super::files::{Content, Files};
use super::task::Loaded;
use std::rc::Rc;
use tannerlab_engine::experiment::{Bookmark, Link};
use tannerlab_lesson::{Lesson, State};
use yew::prelude::*;

/// The name in links of the lesson that the user has opened from a file.
const OWN: &str = "own";

/// The lesson that was last asked for, as views find it in their context.
#[derive(Clone, Default)]
pub struct Reading(Option<Rc<(String, Result<Lesson, String>)>>);

impl PartialEq for Reading {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

impl Reading {
    fn new(name: &str, lesson: Result<Lesson, String>) -> Self {
        Self(Some(Rc::new((name.into(), lesson))))
    }

    /// `None` while it is on its way.
    fn of(&self, name: &str) -> Option<&Result<Lesson, String>> {
        self.0
            .as_ref()
            .filter(|read| read.0 == name)
            .map(|read| &read.1)
    }
}

/// The link of a state within a step, shown in the present mode.
fn link(address: &Address, state: &State, name: &str, step: usize) -> Link {
    let mut link = state.open().expect("a lesson is checked when it is read");
    link.presentation.mode = address.page().presentation().mode;
    link.presentation.lesson = Bookmark::new(name, step).ok();
    link
}

/// Goes to a step as the user left it, or else as it is written.
fn turn_to(address: &Address, state: &State, name: &str, step: usize) {
    let mut link = link(address, state, name, step);
    if let Some(left) = address.as_left(|left| left.presentation.lesson == link.presentation.lesson)
    {
        link.experiment = left.experiment;
        link.preset = left.preset;
        link.pins = left.pins;
        link.overlays = left.overlays;
    }
    address.open(link);
}

/// Goes to the start of a lesson.
pub fn start(address: &Address, name: &str) {
    let mut bookmark = Bookmark::new(name, 1).expect("lessons are listed by valid names");
    bookmark.is_bare = true;
    address.forget_lesson(name);
    address.amend(|link| link.presentation.lesson = Some(bookmark));
}

/// Gives a link that names only a step that step's settings.
fn settle(address: &Address, lesson: &Lesson, bookmark: &Bookmark) {
    let step = bookmark.step.min(lesson.steps.len());
    address.replace(link(
        address,
        &lesson.steps[step - 1].state,
        &bookmark.name,
        step,
    ));
}

/// Loads the lesson that the link names, and those that the user opens.
#[hook]
pub fn use_lesson(page: &Page, files: &Files) -> Reading {
    let reading = use_state(Reading::default);
    let bookmark = page.presentation().lesson.clone();
    let wanted = bookmark
        .as_ref()
        .map(|bookmark| bookmark.name.clone())
        .filter(|name| reading.of(name).is_none());
    use_memo(wanted, |wanted| {
        let name = wanted.clone()?;
        let reading = reading.setter();
        let load = async move { reading.set(Reading::new(&name, reader::load(&name).await)) };
        Some(Running::spawn(load))
    });
    use_effect_with((bookmark, (*reading).clone(), page.address.clone()), {
        let forget = reading.setter();
        move |(bookmark, reading, address)| match bookmark
            .as_ref()
            .map(|bookmark| (bookmark, reading.of(&bookmark.name)))
        {
            Some((bookmark, Some(Ok(lesson)))) if bookmark.is_bare => {
                settle(address, lesson, bookmark)
            }
            // It is read afresh the next time, as its author may have mended it.
            None if reading.0.is_some() => forget.set(Reading::default()),
            _ => {}
        }
    });
    use_memo((), |()| {
        let reading = reading.setter();
        let address = page.address.clone();
        let reporter = files.clone();
        let take = move |file: Loaded| {
            let reading = reading.clone();
            let address = address.clone();
            let files = reporter.clone();
            wasm_bindgen_futures::spawn_local(async move {
                let lesson = reader::adopt(&file).await;
                files.report(
                    lesson
                        .as_ref()
                        .map(|_| format!("{} is open", file.name))
                        .map_err(|cause| format!("{}: {cause}", file.name)),
                );
                if let Ok(lesson) = lesson {
                    address.open(link(&address, &lesson.steps[0].state, OWN, 1));
                    address.forget_lesson(OWN);
                    reading.set(Reading::new(OWN, Ok(lesson)));
                }
            });
        };
        files.set_taker(Content::Lesson, take.into());
    });
    (*reading).clone()
}
