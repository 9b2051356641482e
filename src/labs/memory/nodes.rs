//! The nodes of a frame's Tanner graph.

use super::trace::Snapshot;
use crate::widgets::svg::{Xy, label, path};
use tannerlab_engine::graph::Graph;
use yew::prelude::*;

/// A bit with its present decision.
pub fn bit_node(snapshot: &Snapshot, bit: usize, at: Xy, radius: f64) -> Html {
    let is_one = snapshot.still().beliefs[bit] < 0.0;
    let class = match is_one {
        _ if is_one != snapshot.trace().word[bit] => "node wrong",
        true => "node one",
        false => "node zero",
    };
    html! { <>{path().circle(at, radius).draw(class)}{label("inside light", at, u8::from(is_one))}</> }
}

/// The checks in a row at the height `y`, with their edges.
pub fn checks(
    graph: &Graph,
    bit_at: impl Fn(usize) -> Xy,
    [left, right]: [f64; 2],
    y: f64,
    em: f64,
) -> Html {
    let place = |check: usize| {
        [
            left + (check as f64 + 0.5) * (right - left) / graph.checks() as f64,
            y,
        ]
    };
    let mut edges = path();
    let mut squares = path();
    graph
        .all_ends()
        .for_each(|(check, bit)| _ = edges.line(&[bit_at(bit), place(check)]));
    (0..graph.checks()).for_each(|check| _ = squares.square(place(check), 0.7 * em));
    html! { <>{edges.draw("edge every")}{squares.draw("node holds")}</> }
}
