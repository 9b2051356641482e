//! The bar on top: the labs, and Copy link.

use super::address::Address;
use super::browser::{save_experiment, window};
use gloo_timers::callback::Timeout;
use tannerlab_engine::experiment::{LABS, Lab};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub address: Address,
    pub lab: &'static Lab,
}

#[derive(Clone, PartialEq)]
enum Copied {
    No,
    Yes,
    /// The browser keeps its clipboard from the page, as it does over plain HTTP.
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
    let clipboard = window().navigator().clipboard();
    if !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&url)).await.is_ok() {
        return Copied::Yes;
    }
    Copied::ByHand(url)
}

#[component]
pub fn Header(Props { address, lab }: &Props) -> Html {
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
        html! { <a href={format!("#/{}", each.name)} aria-current={(each == *lab).then_some("page")} {onclick}>{each.title}</a> }
    };
    html! {
        <header class="top">
            <h1>{"Tannerlab"}</h1>
            <nav aria-label="Labs">{for LABS.iter().map(entry)}</nav>
            <span class="copied" role="status">
                {match &*copied {
                    Copied::No => html! {},
                    Copied::Yes => html! { {"Link copied"} },
                    Copied::TooLarge => html! { <>{"This code is too large for a link. "}<button onclick={save}>{"Save it in a file"}</button></> },
                    Copied::ByHand(url) => html! {
                        <label>{"Copy it from here "}<input ref={field} readonly=true value={url.clone()} {onblur} /></label>
                    },
                }}
            </span>
            <button {onclick}>{"Copy link"}</button>
        </header>
    }
}
