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
pub mod front;
mod header;
mod history;
mod lab_bar;
mod lab_menu;
pub mod lessons;
mod manual;
mod notices;
mod page;
mod papers;
mod pool;
mod presenter;
pub mod reader;
pub mod results;
mod reveal;
mod route;
mod search;
mod share;
mod shelf;
mod theory;
mod use_message;
mod use_task;

pub use lab_bar::LabBar;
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
use route::Route;
use tannerlab_engine::experiment::{Mode, Panel, Presentation};
use yew::prelude::*;

/// Names the browser's tab.
#[hook]
fn use_title(title: &str) {
    use_effect_with(title.to_owned(), |title| {
        browser::document().set_title(&format!("{title} · Tannerlab"))
    });
}

fn classes(page: &Page, shows_settings: bool) -> Classes {
    if page.route != Route::Lab {
        return classes!("page");
    }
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
fn LabPage(address::Props { page }: &address::Props) -> Html {
    use_title(page.link.experiment.lab().title);
    use_effect_with((), |()| browser::window().scroll_to_with_x_and_y(0.0, 0.0));
    crate::labs::view(page.clone())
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
    let content = match page.route.clone() {
        Route::Lab => html! { <LabPage page={page.clone()} /> },
        Route::Front => html! { <front::Front page={page.clone()} /> },
        Route::Papers(paper) => html! { <papers::Papers {paper} /> },
        Route::Manual(page, section) => html! { <manual::ManualPage {page} {section} /> },
    };
    html! {
        <ContextProvider<Files> context={files.2.clone()}>
            <ContextProvider<Reading> context={reading}>
                <ContextProvider<Address> context={(*address).clone()}>
                    <div class={classes(&page, *shows_settings)}>
                        if mode == Mode::Page { <Header page={page.clone()} /> }
                        if mode == Mode::Present { <Presenter page={page.clone()} {shows_settings} /> }
                        {notices}
                        {content}
                        <lessons::Marking page={page.clone()} />
                        if mode == Mode::Embed { {source(&page)} }
                    </div>
                </ContextProvider<Address>>
            </ContextProvider<Reading>>
        </ContextProvider<Files>>
    }
}
