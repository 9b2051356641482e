//! Blocks drawn as bars, where there is no room for their nodes.

use super::columns::{Band, Columns};
use crate::widgets::svg::{label, path};
use tannerlab_engine::system::Snapshot;
use yew::prelude::*;

/// Unknown bits are what matters, so even one in ten thousand gets this many pixels.
const THINNEST: f64 = 2.0;

/// For each narrow block, the shares of its bits by state and of its checks that are usable.
pub fn bars(columns: &Columns, snapshot: &Snapshot, information: Band, checks: Band) -> Html {
    let stream = snapshot.trace().stream();
    let (k, em) = (stream.k(), columns.size.em);
    let [
        mut unsent,
        mut received,
        mut recovered,
        mut unknown,
        mut usable,
        mut lost,
    ] = [(); 6].map(|()| path());
    let mut counts = Vec::new();
    for block in columns.narrow_blocks() {
        let room = columns.width(block);
        let width = if room > 3.0 {
            (0.78 * room).min(3.0 * em)
        } else {
            room
        };
        let x = columns.centre(block) - width / 2.0;
        let height = |[top, bottom]: Band, count: usize, of: usize| {
            (bottom - top) * count as f64 / of as f64
        };
        let (full, all_checks) = (height(information, 1, 1), height(checks, 1, 1));
        let Some(state) = snapshot.blocks().get(block - 1) else {
            unsent
                .rectangle([x, information[0]], width, full)
                .rectangle([x, checks[0]], width, all_checks);
            continue;
        };
        let (open, healed) = (
            height(information, state.unknown, k),
            height(information, state.recovered, k),
        );
        received.rectangle(
            [x, information[0] + open + healed],
            width,
            full - open - healed,
        );
        recovered.rectangle([x, information[0] + open], width, healed);
        if state.unknown > 0 {
            unknown.rectangle([x, information[0]], width.max(1.0), open.max(THINNEST));
            if room > 0.55 * em * k.to_string().len() as f64 + 2.0 {
                counts.push(label(
                    "count unknown",
                    [columns.centre(block), information[0] - 0.5 * em],
                    state.unknown,
                ));
            }
        }
        let useless = height(checks, state.lost_checks, stream.step_length() - k);
        usable.rectangle([x, checks[0]], width, all_checks - useless);
        lost.rectangle([x, checks[1] - useless], width, useless);
    }
    html! {
        <g class="overview">
            {unsent.draw("share-unsent")}
            {received.draw("share-received")}
            {recovered.draw("share-recovered")}
            {unknown.draw("share-unknown")}
            {usable.draw("share-usable")}
            {lost.draw("share-lost")}
            {counts}
        </g>
    }
}
