//! What surrounds every lab: the address, the header, the worker pool, the results and the lessons.

#[macro_use]
pub mod task;

pub mod address;
pub mod browser;
mod command;
mod computation;
mod file_menu;
pub mod file_name;
pub mod files;
mod header;
mod history;
pub mod lessons;
mod notices;
mod pool;
mod presenter;
pub mod reader;
pub mod results;
mod share;
mod shelf;
mod use_message;

mod theory;
mod use_task;

pub use pool::{Running, progress, run as run_task};
pub use use_message::use_message;
pub use use_task::{Done, use_task};

use crate::widgets::{keys, tips};
use address::{Address, Page};
use files::Files;
use header::Header;
use lessons::{Reading, use_lesson};
use notices::use_notices;
use presenter::Presenter;
use tannerlab_engine::experiment::{Mode, Panel, Presentation};
use yew::prelude::*;

fn classes(page: &Page, shows_settings: bool) -> Classes {
    let presentation = page.presentation();
    classes!(
        match presentation.mode {
            Mode::Present => "present",
            Mode::Embed => "embed",
            _ => "page",
        },
        page.lone_panel().map(|panel| match panel {
            Panel::Stage => "lone with-stage",
            Panel::Plot => "lone with-plot",
            _ => "lone with-stage with-plot",
        }),
        presentation.lesson.is_some().then_some("in-lesson"),
        page.offers("views").then_some("with-views"),
        shows_settings.then_some("with-settings"),
    )
}

/// An embedded stage leads to the whole page.
fn source(page: &Page) -> Html {
    let mut link = (*page.link).clone();
    link.presentation = Presentation::default();
    let href = link.shareable().unwrap_or_else(|short| short);
    html! { <footer class="source"><h1><a {href} target="_blank">{"Open in Tannerlab"}</a></h1></footer> }
}

#[component]
pub fn App() -> Html {
    let redraw = use_force_update();
    let address = use_memo((), |()| Address::new(move || redraw.force_update()));
    let page = address.page();
    let (notices, report) = use_notices(&page);
    let files = use_memo((), |()| {
        let files = Files::new((*address).clone(), report);
        (files.listen(), (tips::listen(), keys::listen()), files)
    });
    let reading = use_lesson(&page, &files.2);
    let shows_settings = use_state(|| false);
    let mode = page.presentation().mode;
    use_effect_with(page.link.experiment.lab(), |lab| {
        browser::document().set_title(&format!("{} · Tannerlab", lab.title))
    });
    html! {
        <ContextProvider<Files> context={files.2.clone()}>
            <ContextProvider<Reading> context={reading}>
        <ContextProvider<Address> context={(*address).clone()}>
                <div class={classes(&page, *shows_settings)}>
                    if mode == Mode::Page { <Header page={page.clone()} /> }
                    if mode == Mode::Present { <Presenter page={page.clone()} {shows_settings} /> }
                    {notices}
                    {crate::labs::view(page.clone())}
                    if mode == Mode::Embed { {source(&page)} }
                </div>
            </ContextProvider<Address>>
        </ContextProvider<Reading>>
        </ContextProvider<Files>>
    }
}
