//! The views of the labs.

mod block;
mod control;
mod decoding;
mod exit;
mod graphs;
mod selection;
mod streams;
mod tree;

use crate::shell::address::Page;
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
        name => unreachable!("the {name} lab has no view"),
    }
}
