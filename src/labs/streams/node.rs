//! A bit as a node, and the keys to nodes and bars.

use super::focus::words;
use crate::widgets::card::key;
use crate::widgets::svg::{Xy, path};
use tannerlab_engine::system::{BitState, Trace};
use yew::prelude::*;

/// At this |LLR| a node is two thirds of the way from pale to solid.
const SURE: f64 = 8.0;

/// Its state shows in shape as well as colour, and the size of its LLR, if it has one, in shade.
pub fn bit_node(
    [x, y]: Xy,
    r: f64,
    state: BitState,
    llr: Option<f64>,
    name: Option<String>,
) -> Html {
    let class = match state {
        BitState::Unsent => "unsent",
        BitState::Received => "received",
        BitState::Erased => "erased",
        BitState::Wrong => "wrong",
        BitState::Recovered => "recovered",
    };
    let confidence = llr.map(|llr| 1.0 - (-llr.abs() / SURE).exp());
    let arm = 0.4 * r;
    let mut sign = path();
    match state {
        BitState::Recovered => sign.line(&[
            [x - 0.5 * r, y],
            [x - 0.12 * r, y + 0.4 * r],
            [x + 0.5 * r, y - 0.38 * r],
        ]),
        BitState::Wrong => sign
            .line(&[[x - arm, y - arm], [x + arm, y + arm]])
            .line(&[[x - arm, y + arm], [x + arm, y - arm]]),
        _ => &mut sign,
    };
    let shade = confidence.map(|share| if share < 0.55 { "soft pale" } else { "soft" });
    html! {
        <g class={classes!("bit", class, shade)} style={confidence.map(|share| format!("--confidence: {share:.2}"))} data-bit={name}>
            {path().circle([x, y], r).draw("disc")}
            if matches!(state, BitState::Recovered | BitState::Wrong) { {sign.draw("tick")} }
        </g>
    }
}

pub fn square(class: &'static str) -> Html {
    path().square([7.0; 2], 5.0).draw(class)
}

/// The keys to information bits: as nodes, or else as the bars and sectors that sum them up.
pub fn bit_keys(trace: &Trace, has_nodes: bool) -> Html {
    let bit = |state, llr| bit_node([7.0; 2], 5.5, state, llr, None);
    let [healed, _] = words(trace);
    let erases = trace.stream().medium().erases();
    let keys = match (has_nodes, erases) {
        (true, true) => vec![
            (bit(BitState::Received, None), "received"),
            (bit(BitState::Erased, None), "erased"),
            (bit(BitState::Recovered, None), healed),
        ],
        (true, false) => vec![
            (bit(BitState::Received, Some(0.1 * SURE)), "low |LLR|"),
            (bit(BitState::Received, Some(4.0 * SURE)), "high |LLR|"),
            (bit(BitState::Wrong, Some(0.3 * SURE)), "wrong"),
            (bit(BitState::Recovered, Some(2.0 * SURE)), healed),
        ],
        (false, _) => vec![
            (square("share-received"), "received"),
            (
                square("share-unknown"),
                if erases { "erased" } else { "wrong" },
            ),
            (square("share-recovered"), healed),
        ],
    };
    keys.into_iter()
        .map(|(shape, name)| key(shape, name))
        .collect()
}

/// The keys to checks.
pub fn check_keys(trace: &Trace, has_nodes: bool) -> Html {
    let [whole, lost] = if has_nodes {
        ["check", "check lost"]
    } else {
        ["share-usable", "share-lost"]
    };
    let name = match trace.stream().medium().erases() {
        true if trace.has_private_parity() => Some("check with erased parity"),
        _ if has_nodes || !trace.stream().family().is_systematic() => None,
        true => Some("erased parity"),
        false => Some("wrong parity"),
    };
    html! { <>{key(square(whole), "check")}{name.map(|name| key(square(lost), name))}</> }
}
