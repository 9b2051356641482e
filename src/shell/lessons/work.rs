//! The student's name, answers and states for each lesson. The browser stores them once there is a name or
//! an answer, in the format of the file that is handed in.

use super::reader::{Open, storage};
use crate::shell::browser::window;
use std::cell::RefCell;
use std::collections::BTreeMap;
use tannerlab_engine::experiment::{Link, Presentation};
use tannerlab_lesson::Answers;

thread_local! {
    /// Work that is not in the browser's storage, by the name of its lesson.
    static UNSTORED: RefCell<BTreeMap<String, Answers>> = RefCell::default();
}

/// Several courses may share a host, and thus its storage.
fn key(name: &str) -> String {
    let path = window().location().pathname().unwrap_or_default();
    let folder = path.trim_end_matches("index.html");
    format!("tannerlab-answers {folder} {name}")
}

fn stored(name: &str) -> Option<Result<Answers, String>> {
    Some(Answers::from_json(&storage()?.get_item(&key(name)).ok()??))
}

/// What a later version has stored is left alone.
fn store(name: &str, answers: &Answers) -> Option<()> {
    let storage = storage().filter(|_| stored(name).is_none_or(|old| old.is_ok()))?;
    match answers.is_begun() {
        true => storage.set_item(&key(name), &answers.to_json()).ok(),
        false => storage.remove_item(&key(name)).ok().and(None),
    }
}

pub fn load(open: &Open) -> Answers {
    let unstored = UNSTORED.with_borrow(|all| all.get(&open.name).cloned());
    let known = unstored.filter(Answers::is_begun);
    let known = known.or_else(|| stored(&open.name)?.ok());
    known
        .or_else(|| UNSTORED.with_borrow(|all| all.get(&open.name).cloned()))
        .unwrap_or_else(|| blank(open))
}

pub fn blank(open: &Open) -> Answers {
    Answers {
        lesson: open.name.clone(),
        title: open.lesson.title.clone(),
        fingerprint: open.fingerprint.clone(),
        ..Answers::default()
    }
}

/// Whether the work would be lost with the page.
pub fn is_at_risk(open: &Open) -> bool {
    UNSTORED.with_borrow(|all| all.get(&open.name).is_some_and(Answers::is_begun))
}

pub fn replace(open: &Open, answers: Answers) {
    UNSTORED.with_borrow_mut(|all| match store(&open.name, &answers) {
        Some(()) => all.remove(&open.name),
        None => all.insert(open.name.clone(), answers),
    });
}

/// Starts from what is stored now, as another tab may have added to it. States from another version of the
/// lesson are dropped.
pub fn change(open: &Open, change: impl FnOnce(&mut Answers)) {
    let Answers {
        student,
        mut steps,
        fingerprint,
        ..
    } = load(open);
    if fingerprint != open.fingerprint {
        steps.iter_mut().for_each(|step| step.state = None);
    }
    let mut answers = Answers {
        student,
        steps,
        ..blank(open)
    };
    change(&mut answers);
    let steps = &mut answers.steps;
    steps.retain(|step| step.state.is_some() || !step.answers.is_empty());
    replace(open, answers);
}

/// Forgets the states of a lesson in which nothing has been answered.
pub fn restart(name: &str) {
    UNSTORED.with_borrow_mut(|all| all.retain(|own, answers| own != name || answers.is_begun()));
}

/// Notes how the student has set up the lab in a step.
pub fn keep_state(open: &Open, step: usize, link: &Link) {
    if open.lesson.is_homework() {
        let mut link = link.clone();
        link.presentation = Presentation::default();
        let title = &open.lesson.steps[step - 1].title;
        change(open, |answers| {
            answers.step_mut(title).state = Some(link.to_string());
        });
    }
}

/// The state to which a student who has begun comes back.
pub fn state(open: &Open, step: usize) -> Option<Link> {
    let answers = load(open);
    let holds = answers.is_begun() && answers.fingerprint == open.fingerprint;
    let step = answers.step(&open.lesson.steps[step - 1].title)?;
    step.state.as_ref().filter(|_| holds)?.parse().ok()
}
