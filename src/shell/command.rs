//! The command that runs the experiment natively, and the way back for its result.

use super::address::Page;
use super::browser::{copy, experiment_file, save_experiment};
use super::files::Files;
use tannerlab_engine::experiment::Simulation;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
struct LinesProps {
    name: &'static str,
    text: String,
}

#[component]
fn Lines(LinesProps { name, text }: &LinesProps) -> Html {
    let tried = use_state(|| None);
    let onclick = {
        let (text, tried) = (text.clone(), tried.setter());
        move |_| {
            let (text, tried) = (text.clone(), tried.clone());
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

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
}

#[component]
pub fn Command(Props { page }: &Props) -> Html {
    let files = use_context::<Files>().expect("the app provides it");
    let experiment = page.link.experiment.clone();
    let own = experiment.command();
    let needs_file = own.is_none();
    let command = own.unwrap_or_else(|| format!("tannerlab run {}", experiment_file(&experiment)));
    let simulates = Simulation::new(&experiment).trials_planned() > 0;
    html! {
        <>
            <h2>{"Run it in a terminal"}</h2>
            <p class="note">{"The command gives the numbers of this page, to the last digit. Pinned curves are not part of it."}</p>
            if needs_file {
                <p>{"An imported matrix travels in a file: "}<button class="small" onclick={move |_| save_experiment(&experiment)}>{"Save it first"}</button></p>
            }
            <Lines name="the command" text={format!("{command} --format json > result.json")} />
            if simulates {
                <h2>{"Or share it out"}</h2>
                <p class="note">{"Each shard can run on another machine. Merged, they give exactly the result of one run."}</p>
                <Lines name="the commands for shards" text={format!("{command} --shard 1/2 --format json > shard-1.json\n{command} --shard 2/2 --format json > shard-2.json\ntannerlab merge shard-1.json shard-2.json --format json > result.json")} />
            }
            <h2><label for="open-result">{"Open the result"}</label></h2>
            <p class="note">{"Choose the result file or all its shards, or drop them on the page."}</p>
            <input id="open-result" type="file" multiple=true onchange={files.on_pick()} />
        </>
    }
}
