//! The graphs lab: edit, lift, explore and decode a block code.

mod cycles;
mod edit;
mod facts;
mod lift;

use super::Props;
use super::decoding::DecodingStage;
use super::selection::{select, selected};
use crate::shell::results::use_results;
use crate::shell::task::Build;
use crate::shell::use_task;
use crate::widgets::card::{Card, notice, tabs};
use crate::widgets::check_matrix::{CheckMatrix, pick_at};
use crate::widgets::sidebar::sidebar;
use cycles::CyclesStage;
use edit::{Action, EditStage, use_editor};
use facts::{Degrees, facts};
use lift::LiftStage;
use yew::prelude::*;

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    let experiment = &page.link.experiment;
    let built = use_task(
        experiment
            .decoding()
            .map(|decoding| Build(decoding.recipe().clone())),
    );
    let results = use_results(page);
    let editor = use_editor(page, built.as_ref());
    let pointed = use_state_eq(|| None);
    let (hovered, on_hover) = (
        *pointed,
        use_callback(pointed.setter(), |pick, pointed| pointed.set(pick)),
    );
    let view = experiment.text("stage");
    let (title, stage) = match (view.as_str(), built.clone()) {
        (_, None) => ("Tanner graph", notice("Building the code…")),
        ("edit", _) => (
            "Edit the graph",
            html! { <EditStage editor={editor.clone()} {hovered} on_hover={&on_hover} /> },
        ),
        ("lift", Some(built)) => (
            "Copy and permute",
            html! { <LiftStage page={page.clone()} {built} /> },
        ),
        ("graph", Some(built)) => (
            "Short cycles",
            html! { <CyclesStage page={page.clone()} graph={built.output.graph.clone()} {hovered} on_hover={&on_hover} /> },
        ),
        (_, Some(built)) => (
            "Decoding, step by step",
            html! { <DecodingStage page={page.clone()} {built} is_editable=true {hovered} on_hover={&on_hover} /> },
        ),
    };
    let graph = built.map(|built| built.output.graph.clone());
    let (matrix_title, matrix) = match (editor.graph.filter(|_| view == "edit"), graph.clone()) {
        (Some(graph), _) => (
            "Base matrix",
            html! { <CheckMatrix {graph} picks={Vec::from_iter(hovered)} {on_hover} on_click={editor.act.reform(Action::Cell)} /> },
        ),
        (_, Some(graph)) => {
            let (address, clicked, picks) = (
                page.address.clone(),
                graph.clone(),
                selected(page, &graph)
                    .into_iter()
                    .chain(hovered)
                    .collect::<Vec<_>>(),
            );
            (
                "Parity-check matrix",
                html! { <CheckMatrix {graph} {picks} {on_hover} on_click={move |cell| select(&address, Some(pick_at(&clicked, cell)))} /> },
            )
        }
        _ => ("Parity-check matrix", html! {}),
    };
    html! {
        <div class="lab">
            {sidebar(page, None)}
            <main class="panels of-graphs">
                <Card class="stage" {title} tools={tabs(page, |_| true)}>{stage}</Card>
                <Card class="matrix" title={matrix_title} subtitle="a row for each check, a column for each bit">{matrix}</Card>
                {facts(page, &results)}
                if let Some(graph) = graph { <Degrees {graph} /> }
            </main>
        </div>
    }
}
