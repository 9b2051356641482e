//! The memory lab: four systems, each with its views of one frame.

mod asides;
mod bursts;
mod chain;
mod codewords;
mod degrees;
mod echoes;
mod exchange;
mod film;
mod growth;
mod llrs;
mod nodes;
mod picture;
mod trellis;

use super::Props;
use crate::shell::address::{Entry, Page};
use crate::shell::results::use_results;
use crate::widgets::card::{Card, tabs};
use crate::widgets::result::ResultPanel;
use crate::widgets::sidebar::{panels_class, sidebar};
use crate::widgets::systems::systems;
use tannerlab_engine::experiment::Memory;
use yew::prelude::*;

fn memory(page: &Page) -> &Memory {
    page.link.experiment.memory().expect("this is its lab")
}

/// The frame of every stage of this lab.
fn stage(page: &Page, title: &str, tools: Html, body: Html) -> Html {
    let tools = html! { <>{tools}{tabs(page, |_| true)}</> };
    html! { <Card class="stage" title={title.to_owned()} {tools}>{body}</Card> }
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    let (results, experiment, memory) = (use_results(page), &page.link.experiment, memory(page));
    let is_by_level = experiment.text("plot") == "ber";
    let address = page.address.clone();
    let on_pick = Callback::from(move |level: f64| {
        drop(address.edit(&[("stage-db", level.to_string())], Entry::New))
    });
    let views = match memory.view {
        "viterbi" | "bcjr" => html! { <trellis::TrellisStage page={page.clone()} /> },
        "degrees" => html! { <degrees::DegreesStage page={page.clone()} /> },
        "growth" => html! { <growth::GrowthStage page={page.clone()} /> },
        _ => html! { <film::FilmStage page={page.clone()} /> },
    };
    html! {
        <div class="lab">
            {sidebar(page, Some(&results))}
            <main class={classes!(panels_class(page), "with-systems", "of-memory")}>
                {systems(page)}
                {views}
                <ResultPanel page={page.clone()} {results} mark={experiment.number("stage-db").filter(|_| is_by_level)} on_pick={is_by_level.then_some(on_pick)} />
            </main>
        </div>
    }
}
