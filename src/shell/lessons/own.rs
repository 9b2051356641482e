//! What the page says of a lesson that is no file of the site, and the ways to pass it on.

use super::reader::{Open, is_unnamed};
use crate::shell::browser::{download, site};
use crate::shell::file_name::file_name;
use crate::widgets::lines::Lines;
use crate::widgets::text::grouped;
use tannerlab_engine::experiment::Bookmark;
use tannerlab_lesson::parcel;
use yew::prelude::*;

const MOST_HINTS: usize = 3;

fn save_button(open: &Open) -> Html {
    let open = open.clone();
    let onclick = move |_| {
        let name = file_name(&["lesson", &open.lesson.title], "md");
        open.own.iter().for_each(|own| download(&name, &own.text));
    };
    html! { <button class="small" {onclick}>{"Save the lesson"}</button> }
}

/// What must not wait until someone opens a menu.
pub fn warnings(open: &Open, bookmark: &Bookmark) -> Html {
    let Some(own) = &open.own else {
        return html! {};
    };
    let hints = open.lesson.hints.iter().filter(|_| own.is_from_file);
    html! {
        <>
            if is_unnamed(bookmark) {
                <p class="caution" role="alert">
                    {"This link does not say which lesson it was made with. You see the last one that was "}
                    {"opened from a file in this browser, which may be another."}
                </p>
            }
            if own.parcel.is_err() {
                <p class="caution oversize">
                    {"This lesson is too large for a link, so it must go to students as a file. "}
                    {save_button(open)}
                </p>
            }
            {for hints.take(MOST_HINTS).map(|hint| html! { <p class="caution">{format!("In your file, {hint}.")}</p> })}
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub open: Open,
}

#[component]
pub fn PassOn(Props { open }: &Props) -> Html {
    let mut link = open.lesson.steps[0].state.open().expect("it is checked");
    let mut bookmark = open.bookmark(1);
    bookmark.is_bare = true;
    link.presentation = Default::default();
    link.presentation.lesson = Some(bookmark);
    let address = site() + &link.to_string();
    let excess = open.own.as_ref().and_then(|own| own.parcel.clone().err());
    html! {
        <>
            <h2>{"Pass this lesson on"}</h2>
            if let Some(length) = excess {
                <p>{format!(
                    "Compressed, it has {} characters, and a link holds {}. Smaller pictures may make it fit.",
                    grouped(length as u64),
                    grouped(parcel::LONGEST as u64)
                )}</p>
            } else {
                <p class="note">{format!(
                    "This link of {} characters holds the whole lesson, and opens its first step.",
                    grouped(address.len() as u64)
                )}</p>
                <Lines name="the link to the lesson" text={address} />
            }
            <p class="note">{"The file holds the lesson with its pictures. Students drop it on the page."}</p>
            <p>{save_button(open)}</p>
        </>
    }
}
