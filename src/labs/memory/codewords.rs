//! The best codewords of a tiny code, by three metrics.

use crate::widgets::card::Card;
use crate::widgets::text::digits;
use tannerlab_engine::system::{Candidate, MemoryTrace};
use yew::prelude::*;

const ROWS: usize = 6;

/// The best of each column is bold, and has a row even if it is not among the most probable.
pub fn card(trace: &MemoryTrace) -> Html {
    let all = &trace.candidates;
    let fewest = all.iter().map(|each| each.hamming).min();
    let nearest = all.iter().map(|each| each.euclidean).reduce(f64::min);
    let bests = |each: &Candidate| {
        [
            Some(each.hamming) == fewest,
            Some(each.euclidean) == nearest,
            *each == all[0],
        ]
    };
    let row = |each: &Candidate| {
        let texts = [
            each.hamming.to_string(),
            format!("{:.2}", each.euclidean),
            format!("{:.3}", each.posterior),
        ];
        let cell =
            |(text, is_best)| html! { <td>if is_best { <b>{text}</b> } else { {text} }</td> };
        let is_sent = each.word == trace.word;
        html! {
            <tr class={classes!(is_sent.then_some("true"))}>
                <th scope="row">{digits(&each.word)}if is_sent { {" ✓"} }</th>{for texts.into_iter().zip(bests(each)).map(cell)}
            </tr>
        }
    };
    let shown = all.iter().enumerate().filter(|&(rank, each)| {
        rank < ROWS || bests(each).contains(&true) || each.word == trace.word
    });
    html! {
        <Card class="unknown paths" title="Codewords" subtitle="by Hamming and Euclidean distance, and by their a posteriori probability">
            <table>
                <thead><tr><th scope="col">{"✓ sent"}</th>for name in ["H", "E"] { <th scope="col"><i>{"d"}</i><sub>{name}</sub></th> }<th scope="col">{"MAP"}</th></tr></thead>
                <tbody>{for shown.map(|(_, each)| row(each))}</tbody>
            </table>
        </Card>
    }
}
