//! The column on the left: the lesson, and the controls that the mode leaves in sight.

use super::form::{Form, Share};
use super::presets::Presets;
use super::run_controls::run_controls;
use crate::shell::LabBar;
use crate::shell::address::Page;
use crate::shell::lessons::LessonPanel;
use crate::shell::results::Results;
use tannerlab_engine::experiment::Mode;
use tannerlab_engine::experiment::standard::Focus;
use yew::prelude::*;

/// The layout of a lab whose plot can take the place of its stage.
pub fn panels_class(page: &Page) -> Classes {
    classes!("panels", page.is(Focus::Plot).then_some("plot-first"))
}

/// A lab that simulates nothing gives no results.
pub fn sidebar(page: &Page, results: Option<&Results>) -> Html {
    let presentation = page.presentation();
    let mode = presentation.mode;
    let has_lesson = presentation.lesson.is_some();
    let is_plain = mode == Mode::Page && !has_lesson;
    // The bars that go with the named controls, or else those that go with the rest.
    let [near, far] = [true, false].map(|is_near| {
        let goes = |name| is_near == (!is_plain && presentation.controls.contains(&name));
        let share = match (is_plain, is_near) {
            (true, _) => Share::All,
            (_, true) => Share::Named,
            _ => Share::Rest,
        };
        html! {
            <>
                if goes("presets") { <Presets page={page.clone()} /> }
                if let Some(results) = results.filter(|_| !is_near && goes("run")) { {run_controls(results)} }
                <Form page={page.clone()} {share} />
                if let Some(results) = results.filter(|_| is_near && goes("run")) { {run_controls(results)} }
            </>
        }
    });
    html! {
        <aside class="sidebar" aria-label="Settings">
            if mode == Mode::Page { <LabBar page={page.clone()} /> }
            if has_lesson { <LessonPanel page={page.clone()} /> }
            if !is_plain { <div class="at-hand">{near}</div> }
            if mode == Mode::Page && has_lesson {
                <details class="settings"><summary>{"All settings"}</summary>{far}</details>
            } else if mode != Mode::Embed {
                <div class="settings">{far}</div>
            }
        </aside>
    }
}
