//! The memory lab: four systems, each with its views of one frame.

mod asides;
mod bursts;
mod chain;
mod codewords;
mod degrees;
mod echoes;
mod exchange;
mod growth;
mod llrs;
mod nodes;
mod picture;
mod task;
mod trace;
mod trellis;

use crate::shell::address::{Entry, Page, Props};
use crate::shell::results::use_results;
use crate::widgets::card::{Card, tabs};
use crate::widgets::result::ResultPanel;
use crate::widgets::sidebar::{panels_class, sidebar};
use crate::widgets::systems::systems;
use tannerlab_engine::experiment::Memory;
use tannerlab_engine::labs::memory::parameters::{Plot, STAGE_DB, View};
use yew::prelude::*;

tasks![task::RecordMemory, task::Optimise];

fn memory(page: &Page) -> &Memory {
    page.stage()
}

/// The frame of every stage of this lab.
fn stage(page: &Page, title: &str, tools: Html, body: Html) -> Html {
    let tools = html! { <>{tools}{tabs(page, |_| true)}</> };
    html! { <Card class="stage" title={title.to_owned()} {tools}>{body}</Card> }
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    let results = use_results(page);
    let is_by_level = page.is(Plot::Ber);
    let address = page.address.clone();
    let on_pick =
        Callback::from(move |level: f64| drop(address.edit(&[STAGE_DB.to(level)], Entry::New)));
    let of_frame = |shown| html! { <trace::IterationStage page={page.clone()} {shown} /> };
    let views = match page.view() {
        View::Viterbi | View::Bcjr => html! { <trellis::TrellisStage page={page.clone()} /> },
        View::Degrees => html! { <degrees::DegreesStage page={page.clone()} /> },
        View::Growth => html! { <growth::GrowthStage page={page.clone()} /> },
        View::Automatic | View::Picture => of_frame(trace::Shown::Picture),
        View::Llrs => of_frame(trace::Shown::Llrs),
        View::Exchange => of_frame(trace::Shown::Exchange),
        View::Bursts => of_frame(trace::Shown::Bursts),
        View::Echoes => of_frame(trace::Shown::Echoes),
    };
    html! {
        <div class="lab">
            {sidebar(page, Some(&results))}
            <main class={classes!(panels_class(page), "with-systems", "of-memory")}>
                {systems(page)}
                {views}
                <ResultPanel page={page.clone()} {results} mark={is_by_level.then(|| page.get(STAGE_DB))} on_pick={is_by_level.then_some(on_pick)} />
            </main>
        </div>
    }
}
