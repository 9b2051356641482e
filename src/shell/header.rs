//! The bar on top: the labs, the command, and Copy link.

use super::address::{Address, Page};
use super::browser::{self, save_experiment, window};
use super::command::Command;
use super::menu::Menu;
use gloo_timers::callback::Timeout;
use tannerlab_engine::experiment::{LABS, Lab};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    /// What has just gone well.
    pub news: Option<String>,
}

#[derive(Clone, PartialEq)]
enum Copied {
    No,
    Yes,
    ByHand(String),
    TooLarge,
}

async fn copy(address: Address) -> Copied {
    let href = window().location().href().unwrap_or_default();
    let site = href.split('#').next().unwrap_or_default();
    let Ok(fragment) = address.page().link.shareable() else {
        return Copied::TooLarge;
    };
    let url = format!("{site}{fragment}");
    if browser::copy(&url).await {
        return Copied::Yes;
    }
    Copied::ByHand(url)
}

#[component]
pub fn Header(Props { page, news }: &Props) -> Html {
    let (address, lab) = (&page.address, page.link.experiment.lab());
    let copied = use_state(|| Copied::No);
    let field = use_node_ref();
    {
        let (setter, field) = (copied.setter(), field.clone());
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
        let (address, copied) = (address.clone(), copied.setter());
        move |_| {
            let (address, copied) = (address.clone(), copied.clone());
            spawn_local(async move { copied.set(copy(address).await) });
        }
    };
    let onblur = {
        let copied = copied.setter();
        move |_| copied.set(Copied::No)
    };
    let save = {
        let (address, copied) = (address.clone(), copied.setter());
        move |_| {
            save_experiment(&address.page().link.experiment);
            copied.set(Copied::No);
        }
    };
    let entry = |each: &&'static Lab| {
        let (address, each) = (address.clone(), *each);
        // With a modifier key the browser opens the lab in a new tab.
        let onclick = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                address.go_to(each);
            }
        };
        html! { <a href={format!("#/{}", each.name)} aria-current={(each == lab).then_some("page")} {onclick}>{each.title}</a> }
    };
    html! {
        <header class="top">
            <h1>{"Tannerlab"}</h1>
            <nav aria-label="Labs">{for LABS.iter().map(entry)}</nav>
            <span class="copied" role="status">
                {match &*copied {
                    Copied::No => html! { {news.clone().unwrap_or_default()} },
                    Copied::Yes => html! { {"Link copied"} },
                    Copied::TooLarge => html! { <>{"This code is too large for a link. "}<button onclick={save}>{"Save it in a file"}</button></> },
                    Copied::ByHand(url) => html! {
                        <label>{"Copy it from here "}<input ref={field} readonly=true value={url.clone()} {onblur} /></label>
                    },
                }}
            </span>
            <Menu name="Command" visit={page.visit}><Command page={page.clone()} /></Menu>
            <button {onclick}>{"Copy link"}</button>
        </header>
    }
}
