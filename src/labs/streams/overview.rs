//! Blocks drawn as bars, where there is no room for their nodes.

use super::columns::{Band, Columns};
use crate::widgets::svg::{label, path};
use tannerlab_engine::system::Snapshot;
use yew::prelude::*;

/// Unknown bits are what matters, so even one in ten thousand gets this many pixels.
const THINNEST: f64 = 2.0;

/// The left end and the width of a block's bar.
fn bar(columns: &Columns, block: usize) -> [f64; 2] {
    let room = columns.width(block);
    let width = if room > 3.0 {
        (0.78 * room).min(3.0 * columns.size.em)
    } else {
        room
    };
    [columns.centre(block) - width / 2.0, width]
}

/// For each narrow block, the shares of its information bits by state.
pub fn information_bars(
    columns: &Columns,
    snapshot: &Snapshot,
    [top, bottom]: Band,
    has_counts: bool,
) -> Html {
    let k = snapshot.trace().stream().counted();
    let em = columns.size.em;
    let [mut unsent, mut received, mut recovered, mut unknown] = [(); 4].map(|()| path());
    let mut counts = Vec::new();
    for block in columns.narrow_blocks() {
        let [x, width] = bar(columns, block);
        let Some(state) = snapshot.blocks().get(block - 1) else {
            unsent.rectangle([x, top], width, bottom - top);
            continue;
        };
        let [open, healed] =
            [state.unknown, state.recovered].map(|count| (bottom - top) * count as f64 / k as f64);
        received.rectangle(
            [x, top + open + healed],
            width,
            bottom - top - open - healed,
        );
        recovered.rectangle([x, top + open], width, healed);
        if state.unknown > 0 {
            unknown.rectangle([x, top], width.max(1.0), open.max(THINNEST));
            if has_counts && columns.width(block) > 0.55 * em * k.to_string().len() as f64 + 2.0 {
                counts.push(label(
                    "count unknown",
                    [columns.centre(block), top - 0.5 * em],
                    state.unknown,
                ));
            }
        }
    }
    html! {
        <g class="overview">
            {unsent.draw("share-unsent")}
            {received.draw("share-received")}
            {recovered.draw("share-recovered")}
            {unknown.draw("share-unknown")}
            {counts}
        </g>
    }
}

/// For each narrow block, its checks and those without a good parity bit. `most` fill the band.
pub fn check_bars(
    columns: &Columns,
    snapshot: &Snapshot,
    [top, bottom]: Band,
    most: usize,
) -> Html {
    let trace = snapshot.trace();
    let height = |count: usize| (bottom - top) * count as f64 / most as f64;
    let [mut unsent, mut usable, mut lost] = [(); 3].map(|()| path());
    for block in columns.narrow_blocks() {
        let [x, width] = bar(columns, block);
        let Some(state) = snapshot.blocks().get(block - 1) else {
            unsent.rectangle(
                [x, top],
                width,
                height(trace.stream().step_length() - trace.stream().k()),
            );
            continue;
        };
        let whole = height(trace.checks(block) - state.lost_parity);
        usable.rectangle([x, top], width, whole);
        lost.rectangle([x, top + whole], width, height(state.lost_parity));
    }
    html! { <g class="overview">{unsent.draw("share-unsent")}{usable.draw("share-usable")}{lost.draw("share-lost")}</g> }
}

pub fn bars(columns: &Columns, snapshot: &Snapshot, information: Band, checks: Band) -> Html {
    html! { <>{information_bars(columns, snapshot, information, true)}{check_bars(columns, snapshot, checks, snapshot.trace().most_checks())}</> }
}
