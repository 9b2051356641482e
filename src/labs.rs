//! The views of the labs.

mod block;
mod broadcast;
mod control;
mod decoding;
mod exit;
mod graphs;
mod harq;
mod memory;
mod selection;
mod staged;
mod streams;
mod tree;

use crate::shell::address::Page;
use tannerlab_engine::experiment::{Mode, Panel};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
}

pub fn view(page: Page) -> Html {
    match page.link.experiment.lab().name {
        name @ ("anytime" | "feedback") => html! { <streams::Lab key={name} {page} /> },
        "tree" => html! { <tree::Lab {page} /> },
        "control" => html! { <control::Lab {page} /> },
        "graphs" => html! { <graphs::Lab {page} /> },
        "exit" => html! { <exit::Lab {page} /> },
        "block" => html! { <block::Lab {page} /> },
        "memory" => html! { <memory::Lab {page} /> },
        "harq" => html! { <harq::Lab {page} /> },
        "broadcast" => html! { <broadcast::Lab {page} /> },
        name => unreachable!("the {name} lab has no view"),
    }
}

/// The panel that a lab's page has on top.
pub fn first_panel(page: &Page) -> Panel {
    let (experiment, lab) = (&page.link.experiment, page.link.experiment.lab());
    match lab.name == "block"
        || !lab.choices("focus").is_empty() && experiment.text("focus") == "plot"
    {
        true => Panel::Plot,
        false => Panel::Stage,
    }
}

/// The panel that has the screen to itself, if one has.
pub fn lone_panel(page: &Page) -> Option<Panel> {
    let presentation = page.presentation();
    presentation
        .panel
        .or_else(|| (presentation.mode != Mode::Page).then(|| first_panel(page)))
}
