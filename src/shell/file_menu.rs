//! Saving and opening.

use super::address::Props;
use super::browser::save_experiment;
use super::files::Files;
use yew::prelude::*;

#[component]
pub fn FileMenu(Props { page }: &Props) -> Html {
    let files = use_context::<Files>().expect("the app provides it");
    let link = page.link.clone();
    html! {
        <>
            <h2>{"Save"}</h2>
            <p class="note">{"All settings, with pins and overlays. Pictures and numbers are under Export, at the top right of each panel."}</p>
            <p><button onclick={move |_| save_experiment(&link)}>{"Save experiment"}</button></p>
            <h2><label for="open-file">{"Open a file"}</label></h2>
            <p class="note">{"An experiment, a result, a lesson, students’ answers, or the shards of a run. You can also drop it on the page. No file leaves your browser."}</p>
            <input id="open-file" type="file" multiple=true onchange={files.on_pick(None)} />
        </>
    }
}
