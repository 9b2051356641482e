//! The column of controls on the left.

use super::form::Form;
use super::presets::Presets;
use super::run_controls::run_controls;
use crate::shell::address::Page;
use crate::shell::results::Results;
use yew::prelude::*;

/// The layout of a lab whose plot can take the place of its stage.
pub fn panels_class(page: &Page) -> Classes {
    classes!(
        "panels",
        (page.link.experiment.text("focus") == "plot").then_some("plot-first")
    )
}

/// A lab that simulates nothing gives no results.
pub fn sidebar(page: &Page, results: Option<&Results>) -> Html {
    html! {
        <aside class="sidebar" aria-label="Settings">
            <Presets page={page.clone()} />
            <Form page={page.clone()} />
            if let Some(results) = results { {run_controls(results)} }
        </aside>
    }
}
