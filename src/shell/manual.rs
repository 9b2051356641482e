//! The manual: the user's pages of `docs`, and the lessons' glossary.

mod pages;

pub use pages::{Manual, ReadManual, id_of};

use super::browser::{document, window};
use super::lessons::{self, prose};
use super::reader::ask;
use super::route::Route;
use super::{Running, use_title};
use crate::contents::{CONTENTS, GLOSSARY};
use pages::{Page, Term};
use std::cell::RefCell;
use std::rc::Rc;
use tannerlab_engine::experiment::LABS;
use tannerlab_lesson::Node;
use yew::prelude::*;

thread_local! {
    static LOADED: RefCell<Option<Rc<Manual>>> = const { RefCell::new(None) };
}

/// The manual, which is read once.
pub async fn load() -> Result<Rc<Manual>, String> {
    if let Some(manual) = LOADED.with_borrow(Clone::clone) {
        return Ok(manual);
    }
    let presets = LABS.iter().flat_map(|lab| {
        let named = lab.presets.iter();
        named.map(|preset| (preset.name.into(), lab.name.into()))
    });
    let task = ReadManual {
        glossary: lessons::fetch("glossary.md").await,
        presets: presets.collect(),
    };
    let manual = Rc::new(ask(&task).await?);
    LOADED.set(manual.lack.is_none().then(|| manual.clone()));
    Ok(manual)
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The name of the page, or nothing for the first.
    pub page: String,
    pub section: String,
}

fn glossary(manual: &Manual, section: &str) -> Html {
    let draw = |nodes: &[Node]| prose::draw(nodes, &Callback::noop());
    let entry = |Term { id, definition, .. }: &Term| {
        html! {
            <div id={id.clone()} class={classes!((id == section).then_some("target"))}>
                <dt>{draw(&definition.names)}</dt>
                <dd>{draw(&definition.meaning)}</dd>
            </div>
        }
    };
    html! {
        <>
            <h1>{"Glossary"}</h1>
            if let Some(cause) = &manual.lack { <p class="error">{format!("The glossary cannot be read: {cause}.")}</p> }
            <dl>{for manual.terms.iter().map(entry)}</dl>
        </>
    }
}

fn contents(manual: &Manual, present: &str) -> Html {
    let item = |name: &str| {
        let title = manual.page(name).map_or("Glossary", Page::title);
        html! { <li><a href={Route::manual(name).to_string()} aria-current={(name == present).then_some("page")}>{title}</a></li> }
    };
    html! {
        <nav aria-label="Pages of the manual">
            for (heading, pages) in CONTENTS {
                <h2>{*heading}</h2>
                <ul>{for pages.iter().copied().map(item)}</ul>
            }
        </nav>
    }
}

#[component]
pub fn ManualPage(Props { page, section }: &Props) -> Html {
    let loaded = use_state(|| LOADED.with_borrow(Clone::clone).map(Ok));
    use_memo((), |()| {
        let loaded = loaded.setter();
        Running::spawn(async move { loaded.set(Some(load().await)) })
    });
    let name = if page.is_empty() {
        CONTENTS[0].1[0]
    } else {
        page
    };
    let manual = loaded.as_ref().and_then(|loaded| loaded.as_ref().ok());
    let found = manual.and_then(|manual| manual.page(name));
    use_title(found.map_or("Manual", Page::title));
    use_effect_with(
        (page.clone(), section.clone(), manual.is_some()),
        |(_, section, _)| match document().get_element_by_id(section) {
            Some(heading) => heading.scroll_into_view(),
            None => window().scroll_to_with_x_and_y(0.0, 0.0),
        },
    );
    let text = match (&*loaded, found) {
        // The pages are the project's own, and their reader escapes any markup in them.
        (_, Some(page)) => Html::from_html_unchecked(page.html.clone().into()),
        (Some(Ok(manual)), None) if name == GLOSSARY => glossary(manual, section),
        (Some(Ok(_)), None) => {
            html! { <><h1>{"No such page"}</h1><p>{format!("The manual has no page “{name:.60}”. Choose one from its contents, or search.")}</p></> }
        }
        (Some(Err(cause)), None) => {
            html! { <p class="error" role="alert">{format!("The manual cannot be opened: {cause}.")}</p> }
        }
        (None, None) => html! { <p class="note">{"Loading the manual…"}</p> },
    };
    html! {
        <main class={classes!("manual", page.is_empty().then_some("at-start"))}>
            <article>{text}</article>
            {manual.map(|manual| contents(manual, name))}
        </main>
    }
}
