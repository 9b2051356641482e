//! The views of the labs.

mod anytime;

use crate::shell::address::Page;
use yew::prelude::*;

pub fn view(page: Page) -> Html {
    match page.link.experiment.lab().name {
        "anytime" => html! { <anytime::Lab {page} /> },
        name => unreachable!("the {name} lab has no view"),
    }
}
