//! The sentence that says what the search has just done.

use super::Snapshot;
use crate::widgets::text::{bit_string, counted, sentence};
use tannerlab_engine::channel::ChannelKind;
use tannerlab_engine::system::{TreeEvent, TreeNode};
use yew::prelude::*;

/// A metric, in bits.
pub fn bits(metric: f64) -> String {
    crate::widgets::text::fixed(metric, 1)
}

pub fn of_node(snapshot: &Snapshot, node: usize) -> String {
    let TreeNode {
        depth,
        label,
        word,
        metric,
        is_true,
        ..
    } = snapshot.trace().nodes[node];
    let stream = snapshot.stream();
    match depth {
        0 => "the root, with metric 0".into(),
        _ => format!(
            "step {depth}: input {}, code bits {}, metric {}, on {} path",
            bit_string(label.into(), stream.k()),
            bit_string(word, stream.n()),
            bits(metric),
            if is_true { "the correct" } else { "a wrong" }
        ),
    }
}

fn end(snapshot: &Snapshot) -> Html {
    let frame = snapshot.frame();
    let trace = snapshot.trace();
    let step = &trace.steps[frame.time - 1];
    let node = trace.nodes[frame.node];
    let last = match frame.time == trace.steps.len() {
        true if frame.time < snapshot.stream().steps() => {
            " The animation cannot store more of this search."
        }
        true => " The run ends here.",
        false => "",
    };
    let work = counted(step.work, "expansion");
    if step.is_capped || node.depth < frame.time {
        let cause = if step.is_capped {
            "the computation limit is reached"
        } else {
            "the animation can follow the search no further"
        };
        return sentence(&[
            &format!("After {work} "),
            cause,
            &format!(
                ". The estimate is the best path so far, which covers {}.{last}",
                counted(node.depth, "step")
            ),
        ]);
    }
    let right = trace
        .path_to(frame.node)
        .find(|&node| trace.nodes[node].is_true)
        .map_or(0, |node| trace.nodes[node].depth);
    let verdict = if node.is_true {
        "the correct path".into()
    } else {
        format!("wrong from step {} on", right + 1)
    };
    sentence(&[
        &format!(
            "After {work} a path reaches step {}, and is the estimate. It is ",
            frame.time
        ),
        &verdict,
        &format!(".{last}"),
    ])
}

fn expansion(snapshot: &Snapshot) -> Html {
    let frame = snapshot.frame();
    let trace = snapshot.trace();
    let node = trace.nodes[frame.node];
    let before = trace.frames[snapshot.index - 1];
    let best = trace.nodes[1..]
        .iter()
        .filter(|child| child.parent == frame.node)
        .map(|child| child.metric)
        .reduce(f64::max);
    let outcome = match best {
        Some(best) => format!(
            "On its best branch the metric {} to {}.",
            if best >= node.metric {
                "rises"
            } else {
                "falls"
            },
            bits(best)
        ),
        None => "The received bits rule out all its branches.".into(),
    };
    let which = format!("at depth {} with metric {}", node.depth, bits(node.metric));
    match before.event == TreeEvent::Arrival || node.parent == before.node {
        true => sentence(&[
            "The ",
            "best path",
            &format!(", {which}, is extended. {outcome}"),
        ]),
        false => sentence(&[
            "The search ",
            "backs up",
            &format!(": another path, {which}, is now the best. {outcome}"),
        ]),
    }
}

pub fn of_frame(snapshot: &Snapshot) -> Html {
    let frame = snapshot.frame();
    let trace = snapshot.trace();
    let stream = snapshot.stream();
    let node = trace.nodes[frame.node];
    let threshold = bits(frame.threshold.unwrap_or(0.0));
    match frame.event {
        TreeEvent::Start => sentence(&[&format!(
            "Nothing is sent yet. In each step the encoder follows one of {} branches, and sends the {} on it.",
            1 << stream.k(),
            counted(stream.n(), "bit")
        )]),
        TreeEvent::Arrival => {
            let step = &trace.steps[frame.time - 1];
            let hits = (0..step.llrs.len())
                .filter(|&place| step.is_hit(place))
                .count();
            let verb = if stream.channel().kind() == ChannelKind::Bec {
                "erased"
            } else {
                "flipped"
            };
            sentence(&[
                "",
                &format!("Step {} arrives", frame.time),
                &format!(
                    " with {} of {} {verb}.",
                    if hits == 0 {
                        "none".into()
                    } else {
                        hits.to_string()
                    },
                    counted(stream.n(), "bit")
                ),
            ])
        }
        TreeEvent::Expand => expansion(snapshot),
        TreeEvent::Forward => {
            let verb = if frame.threshold > trace.frames[snapshot.index - 1].threshold {
                "rises to"
            } else {
                "stays at"
            };
            sentence(&[
                "",
                "Forward",
                &format!(
                    " to depth {}, as its metric {} is not below the threshold, which {verb} {threshold}.",
                    node.depth,
                    bits(node.metric)
                ),
            ])
        }
        TreeEvent::Back => sentence(&[
            &format!("No further branch stays above {threshold}, so the decoder "),
            "backs up",
            &format!(" to depth {}.", node.depth),
        ]),
        TreeEvent::Lower => sentence(&[
            "The decoder can go neither forward nor back, so it ",
            "lowers the threshold",
            &format!(" to {threshold}."),
        ]),
        TreeEvent::End => end(snapshot),
    }
}
