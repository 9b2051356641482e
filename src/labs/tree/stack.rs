//! What the decoder keeps: the top of the stack, or Fano's one path.

use super::Snapshot;
use super::caption::bits;
use crate::widgets::card::Card;
use crate::widgets::text::bit_string;
use yew::prelude::*;

const ROWS: usize = 9;

/// The characters of a path that fit.
const WIDTH: usize = 14;

pub fn card(
    snapshot: &Snapshot,
    pointed: Option<usize>,
    on_hover: &Callback<Option<usize>>,
) -> Html {
    let trace = snapshot.trace();
    let frame = snapshot.frame();
    let k = snapshot.stream().k();
    let (title, subtitle, mut rows) = match frame.threshold {
        Some(threshold) => (
            "The current path",
            format!(
                "the Fano decoder stores only this path and the threshold, now {}",
                bits(threshold)
            ),
            trace.path_to(frame.node).collect(),
        ),
        None => (
            "The stack",
            "the best paths so far; the top one is extended next, and ✓ marks a correct one".into(),
            trace.stack(snapshot.index, snapshot.stream().decoder().backtrack),
        ),
    };
    rows.truncate(ROWS);
    let row = |node: usize| {
        let own = trace.nodes[node];
        let labels: Vec<_> = trace
            .path_to(node)
            .take(own.depth.min((WIDTH / k).max(1)))
            .map(|node| bit_string(trace.nodes[node].label.into(), k))
            .collect();
        let cut = if labels.len() < own.depth { "…" } else { "" };
        let text = labels
            .into_iter()
            .rev()
            .collect::<Vec<_>>()
            .join(if k > 1 { " " } else { "" });
        html! {
            <tr class={classes!(own.is_true.then_some("true"), (Some(node) == pointed).then_some("pointed"))} onpointerenter={on_hover.reform(move |_| Some(node))} onpointerleave={on_hover.reform(|_| None)}>
                <th scope="row">{cut}{if own.depth == 0 { "root" } else { &text }}if own.is_true { {" ✓"} }</th><td>{own.depth}</td><td>{bits(own.metric)}</td>
            </tr>
        }
    };
    html! {
        <Card class="matrix paths" {title} {subtitle}>
            <table>
                <thead><tr><th scope="col">{"information bits"}</th><th scope="col">{"depth"}</th><th scope="col">{"metric"}</th></tr></thead>
                <tbody>{for rows.into_iter().map(row)}</tbody>
            </table>
        </Card>
    }
}
