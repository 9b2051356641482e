//! The bar on top: the ways to the labs, the course, the papers and the manual, the search, and sharing.

use super::address::Props;
use super::browser::{self, save_experiment};
use super::lab_menu::LabMenu;
use super::lessons::LessonMenu;
use super::route::Route;
use super::search::Search;
use super::share::Share;
use crate::widgets::menu::Menu;
use gloo_timers::callback::Timeout;
use tannerlab_engine::experiment::Kind;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
enum Copied {
    No,
    Yes,
    ByHand(String),
}

async fn copy(fragment: String) -> Copied {
    let url = browser::site() + &fragment;
    if browser::copy(&url).await {
        return Copied::Yes;
    }
    Copied::ByHand(url)
}

#[component]
pub fn Header(Props { page }: &Props) -> Html {
    let address = &page.address;
    let lab = page.link.experiment.lab();
    let copied = use_state(|| Copied::No);
    let (refusal, refuse) = super::use_message(page);
    let field = use_node_ref();
    {
        let setter = copied.setter();
        let field = field.clone();
        use_effect_with((*copied).clone(), move |copied| {
            if let Some(field) = field.cast::<HtmlInputElement>() {
                let _ = field.focus();
                field.select();
            }
            let fade = (*copied == Copied::Yes)
                .then(|| Timeout::new(2500, move || setter.set(Copied::No)));
            || drop(fade)
        });
    }
    let onclick = {
        let address = address.clone();
        let copied = copied.setter();
        let refuse = refuse.clone();
        let cause = if lab.parameters.iter().any(|p| p.kind == Kind::Picture) {
            "Your picture does not go into a link."
        } else {
            "This is too large for a link."
        };
        move |_| {
            let copied = copied.clone();
            match address.page().shareable() {
                Ok(fragment) => spawn_local(async move { copied.set(copy(fragment).await) }),
                Err(_) => refuse.emit(Some(cause.into())),
            }
        }
    };
    let onblur = {
        let copied = copied.setter();
        move |_| copied.set(Copied::No)
    };
    let save = {
        let address = address.clone();
        let refuse = refuse.clone();
        move |_| {
            save_experiment(&address.page().link);
            refuse.emit(None);
        }
    };
    let way = |route: Route, name: &str| {
        let is_present = std::mem::discriminant(&route) == std::mem::discriminant(&page.route);
        html! { <a href={route.to_string()} aria-current={is_present.then_some("page")}>{name}</a> }
    };
    let visit = page.visit;
    html! {
        <>
        <header class="top">
            <a class="brand" href="#/">{"Tannerlab"}</a>
            <div class="ways">
                <Menu name="Labs" {visit} is_kept=true><LabMenu page={page.clone()} /></Menu>
                <Menu name="Course" {visit}><LessonMenu page={page.clone()} /></Menu>
                {way(Route::Papers(String::new()), "Papers")}
                {way(Route::manual(""), "Manual")}
            </div>
            <Search page={page.clone()} />
            <span class="copied" role="status">
                {match &*copied {
                    Copied::No => html! {},
                    Copied::Yes => html! { {"Link copied"} },
                    Copied::ByHand(url) => html! {
                        <label>{"Copy it from here "}<input ref={field} readonly=true value={url.clone()} {onblur} /></label>
                    },
                }}
            </span>
            <div class="menus">
                <Menu name="Share" {visit}><Share page={page.clone()} /></Menu>
                <button class="outlined" {onclick}>{"Copy link"}</button>
            </div>
        </header>
        if let Some(cause) = refusal {
            <div class="banner" role="alert">
                <p>{cause}</p>
                <button onclick={save}>{"Save it in a file"}</button>
                <button onclick={refuse.reform(|_| None)}>{"Dismiss"}</button>
            </div>
        }
        </>
    }
}
