//! Text to copy, such as a command.

use crate::shell::browser::copy;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: &'static str,
    pub text: String,
}

#[component]
pub fn Lines(Props { name, text }: &Props) -> Html {
    let tried = use_state(|| None);
    let onclick = {
        let text = text.clone();
        let tried = tried.setter();
        move |_| {
            let text = text.clone();
            let tried = tried.clone();
            spawn_local(async move { tried.set(Some((copy(&text).await, text))) });
        }
    };
    html! {
        <div class="lines">
            <pre>{text}</pre>
            <button class="small" aria-label={format!("Copy {name}")} {onclick}>{"Copy"}</button>
            <span class="note" role="status">{match tried.as_ref().filter(|(_, old)| old == text) {
                Some((true, _)) => "Copied",
                Some((false, _)) => "Select the text and copy it by hand",
                None => "",
            }}</span>
        </div>
    }
}
