//! The whole graph, with the shortest cycles through the selected node.

use crate::labs::shared::selection::{select, selected};
use crate::shell::address::Page;
use crate::widgets::card::stage_body;
use crate::widgets::tanner::{Paint, Pick, Tanner, Tone, node_keys};
use crate::widgets::text::{grouped, sentence};
use std::rc::Rc;
use tannerlab_engine::graph::{Graph, Node};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    pub graph: Rc<Graph>,
    pub hovered: Option<Pick>,
    pub on_hover: Callback<Option<Pick>>,
}

fn light(graph: &Graph, pick: Option<Pick>) -> (Rc<Paint>, Html) {
    let mut paint = Paint::plain(graph);
    let (node, name) = match pick.map(|pick| pick.ends(graph)) {
        Some((_, Some(bit))) => (Node::Bit(bit), format!("Bit {}", bit + 1)),
        Some((Some(check), _)) => (Node::Check(check), format!("Check {}", check + 1)),
        _ => {
            return (
                Rc::new(paint),
                sentence(&["Click a node to highlight the shortest cycles through it."]),
            );
        }
    };
    paint.selected = Some(Pick::Node(node));
    let Some(cycles) = graph.cycles_through(node) else {
        return (Rc::new(paint), sentence(&["", &name, " lies on no cycle."]));
    };
    let edges = cycles.examples.concat();
    edges
        .iter()
        .map(|&edge| graph.ends(edge))
        .for_each(|(check, bit)| (paint.checks[check], paint.bits[bit]) = (Tone::Lit, Tone::Lit));
    paint.lit = vec![
        ("cycle", edges),
        ("cycle first", cycles.examples[0].clone()),
    ];
    let shown = if cycles.count > cycles.examples.len() as u64 {
        format!(" {} of them are highlighted.", cycles.examples.len())
    } else {
        String::new()
    };
    let found = format!(
        "{} cycle{} of length {}",
        grouped(cycles.count),
        if cycles.count == 1 { "" } else { "s" },
        cycles.length
    );
    let rest = format!(
        ", and on none shorter.{shown} Its own message returns to it after {} iterations.",
        cycles.length / 2
    );
    (
        Rc::new(paint),
        sentence(&[&format!("{name} lies on "), &found, &rest]),
    )
}

#[component]
pub fn CyclesStage(
    Props {
        page,
        graph,
        hovered,
        on_hover,
    }: &Props,
) -> Html {
    let lit = use_memo((graph.clone(), selected(page, graph)), |(graph, pick)| {
        light(graph, *pick)
    });
    let address = page.address.clone();
    let scene = html! {
        <div class="scene stacked"><Tanner graph={graph.clone()} paint={lit.0.clone()} hovered={*hovered} {on_hover} on_click={move |pick| select(&address, pick)} /></div>
    };
    let hint = hovered
        .filter(|pick| pick.is_in(graph))
        .map_or("bits above, checks below".into(), |pick| {
            pick.describe(graph)
        });
    let legend = html! { <>{node_keys(graph)}{Tone::Lit.key(false, "on a cycle")}</> };
    stage_body(hint, legend, scene, lit.1.clone(), None)
}
