//! Zigzag PEG: the matrix fills from the right, while the search from each new column spreads.

use super::degrees::Tools;
use super::{Props, chain, memory, stage};
use crate::shell::task::Build;
use crate::shell::use_task;
use crate::widgets::bars::Bars;
use crate::widgets::card::{notice, square_key, stage_body};
use crate::widgets::matrix::{Matrix, Patch, Picture};
use crate::widgets::playback::use_frames_from;
use crate::widgets::text::{counted, grouped, sentence};
use std::rc::Rc;
use tannerlab_engine::graph::Graph;
use yew::prelude::*;

const FRAMES: usize = 64;

/// Beyond so many columns, several share a cell.
const MOST_COLUMNS: usize = 512;

fn picture(graph: &Graph, newest: usize) -> Picture {
    let bin = graph.bits().div_ceil(MOST_COLUMNS);
    let rows = graph.checks().div_ceil(bin);
    let columns = graph.bits().div_ceil(bin);
    let washes = [
        (0..columns, "--unsent"),
        (newest / bin..newest / bin + 2, "--lit"),
    ]
    .map(|(columns, colour)| Patch {
        rows: 0..rows,
        columns,
        colour,
        weight: 0,
    });
    let entry = |(check, bit): (usize, usize)| Patch {
        rows: check / bin..check / bin + 1,
        columns: bit / bin..bit / bin + 1,
        colour: "--entry",
        weight: 1,
    };
    Picture {
        rows,
        columns,
        patches: washes
            .into_iter()
            .chain(
                graph
                    .all_ends()
                    .filter(|&(_, bit)| bit >= newest)
                    .map(entry),
            )
            .collect(),
    }
}

#[component]
pub fn GrowthStage(Props { page }: &Props) -> Html {
    let built = use_task(Some(Build(memory(page).scene.recipe().clone())));
    let (news, on_news) = crate::shell::use_message(page);
    let playback = use_frames_from(
        page,
        if built.is_some() { FRAMES } else { 0 },
        600,
        2 * FRAMES / 3,
    );
    let body = built.map(|built| {
        let graph = &built.output.graph;
        let n = graph.bits();
        let placed = graph.bits() * (playback.frame + 1) / FRAMES;
        let counts = Vec::from_iter(graph.layers(n - placed).iter().map(Vec::len));
        let class = if placed <= graph.checks() { "a parity bit" } else { "an information bit" };
        let own = counts.first().copied().unwrap_or(0);
        let reached = counts.iter().sum::<usize>();
        let said = format!(
            " is {class} in {}. A breadth-first search from it reaches {} of {} in {}.",
            counted(own, "check"),
            grouped(reached as u64),
            counted(graph.checks(), "check"),
            counted(counts.len(), "level")
        );
        let said = news.as_deref().map_or_else(|| sentence(&["", &format!("Column {}", n - placed + 1), &said]), |news| sentence(&[news]));
        let counts = Vec::from_iter(counts.into_iter().take(40));
        let scene = html! {
            <div class="scene waves">
                <div><h3>{"The parity-check matrix"}</h3><Matrix title="The matrix so far" picture={Rc::new(picture(graph, n - placed))} on_hover={Callback::noop()} on_click={Callback::noop()} /></div>
                <div><h3>{"New checks at each level of the search"}</h3><Bars title="Checks by their distance" x_label="level" shown={counts.len()} counts={Rc::new(counts)} /></div>
            </div>
        };
        let legend = square_key("state-share", "newest column");
        stage_body("each edge goes to a check that the search reaches last, or not at all".into(), legend, scene, said, Some((page, &playback, format!("{placed} of {n} columns"))))
    });
    let tools = html! { <Tools page={page.clone()} {on_news} /> };
    html! { <>{stage(page, "Zigzag PEG", tools, body.unwrap_or_else(|| notice("Building the code…")))}{chain::of_source(page, None)}</> }
}
