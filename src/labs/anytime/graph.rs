//! The lifted Tanner graph.

use super::focus::Focus;
use super::grid::{Grid, LARGEST_K};
use super::overview;
use super::replay::Replay;
use crate::widgets::svg::{Path, Xy, path};
use std::collections::BTreeSet;
use tannerlab_engine::code::{Bit, Check};
use tannerlab_engine::system::{BitState, Event, Snapshot};
use yew::prelude::*;

/// More edges of unknown bits than this would be a hairball.
const MOST_EDGES: usize = 90;

/// A bit's node. Its state shows in shape as well as colour.
pub fn bit_node([x, y]: Xy, r: f64, state: BitState, name: Option<String>) -> Html {
    let class = match state {
        BitState::Unsent => "unsent",
        BitState::Received => "received",
        BitState::Erased => "erased",
        BitState::Recovered => "recovered",
    };
    html! {
        <g class={classes!("bit", class)} data-bit={name}>
            {path().circle([x, y], r).draw("disc")}
            if state == BitState::Recovered {
                {path().line(&[[x - 0.5 * r, y], [x - 0.12 * r, y + 0.4 * r], [x + 0.5 * r, y - 0.38 * r]]).draw("tick")}
            }
        </g>
    }
}

/// An edge bows out, so that it passes beside the other nodes of its own block.
fn add_edge(path: &mut Path, bit: Xy, check: Xy, bow: f64) {
    let via = [0.7 * bit[0] + 0.3 * check[0], 0.4 * bit[1] + 0.6 * check[1]];
    let is_upright = (bit[0] - check[0]).abs() < bow.abs();
    path.arc(
        check,
        if is_upright {
            [via[0] - bow, via[1]]
        } else {
            via
        },
        bit,
    );
}

struct Drawing<'a> {
    grid: &'a Grid,
    replay: &'a Replay,
    snapshot: &'a Snapshot<'a>,
}

impl Drawing<'_> {
    /// Of the edges that end in narrow blocks, only as many are drawn as can be told apart.
    fn edges(&self, class: &'static str, edges: impl IntoIterator<Item = (Bit, Check)>) -> Html {
        let (mut lines, mut drawn, k) = (path(), BTreeSet::new(), self.replay.stream().k());
        for (bit, check) in edges.into_iter().filter(|(bit, _)| bit.index < k) {
            let ends = [self.grid.bit(bit), self.grid.check(check)];
            if drawn.insert(ends.map(|place| place.map(|at| (at / 6.0) as u32))) {
                add_edge(&mut lines, ends[0], ends[1], self.grid.bow(bit.block));
            }
        }
        lines.draw(classes!("edge", class))
    }

    fn edges_of(&self, focus: Focus) -> Vec<(Bit, Check)> {
        let lifting = self.replay.trace().lifting();
        match focus {
            _ if focus.is_group || self.replay.stream().k() > LARGEST_K => Vec::new(),
            Focus {
                check: Some(check), ..
            } => lifting
                .bits_of(check)
                .into_iter()
                .map(|bit| (bit, check))
                .collect(),
            Focus { bit: Some(bit), .. } => lifting
                .checks_of(bit, self.snapshot.time())
                .into_iter()
                .map(|check| (bit, check))
                .collect(),
            _ => Vec::new(),
        }
    }

    /// The edges between unknown bits and usable checks, which are all that the decoder keeps.
    fn open_edges(&self) -> Vec<(Bit, Check)> {
        if self.snapshot.unknown() > MOST_EDGES / 2 {
            return Vec::new();
        }
        let k = self.replay.stream().k();
        let bits = self
            .grid
            .columns
            .detailed
            .clone()
            .flat_map(|block| (0..k).map(move |index| Bit { block, index }));
        let unknown = bits.filter(|&bit| self.snapshot.bit(bit) == BitState::Erased);
        let edges = unknown.flat_map(|bit| {
            self.edges_of(Focus {
                bit: Some(bit),
                ..Focus::default()
            })
        });
        let usable: Vec<_> = edges
            .filter(|&(_, check)| self.snapshot.is_usable(check))
            .collect();
        if usable.len() > MOST_EDGES {
            Vec::new()
        } else {
            usable
        }
    }

    /// The edges along which bits are being recovered; for a round, one for each pair of blocks.
    fn active_edges(&self) -> Html {
        let (class, edges): (_, BTreeSet<_>) = match self.snapshot.event() {
            Event::Recoveries([one]) => ("active", [(one.bit, one.check)].into()),
            Event::Recoveries(many) => (
                "pointed",
                many.iter()
                    .map(|each| {
                        (
                            Bit {
                                index: 0,
                                ..each.bit
                            },
                            Check {
                                index: 0,
                                ..each.check
                            },
                        )
                    })
                    .collect(),
            ),
            _ => ("", BTreeSet::new()),
        };
        self.edges(class, edges)
    }

    fn block(&self, block: usize, active: Focus) -> Html {
        let (grid, stream) = (self.grid, self.replay.stream());
        let (k, is_sent) = (stream.k(), block <= self.snapshot.time());
        let [mut stubs, mut usable, mut lost, mut firing, mut forced] = [(); 5].map(|()| path());
        for check in (0..stream.step_length() - k).map(|index| Check { block, index }) {
            stubs.line(&[
                grid.check(check),
                grid.bit(Bit {
                    block,
                    index: k + check.index,
                }),
            ]);
            let squares = match self.snapshot.is_usable(check) {
                _ if active.check == Some(check) => &mut firing,
                true => &mut usable,
                false => &mut lost,
            };
            squares.square(grid.check(check), 0.3 * grid.pitch);
        }
        let node = |index: usize| {
            let bit = Bit { block, index };
            let (radius, name) = match index.checked_sub(k) {
                Some(parity) => (0.21 * grid.pitch, format!("{block}.p{}", parity + 1)),
                None => (0.34 * grid.pitch, format!("{block}.{}", index + 1)),
            };
            if self.replay.recording.task.0.is_forced(bit) {
                forced.circle(grid.bit(bit), radius + 0.17 * grid.pitch);
            }
            bit_node(grid.bit(bit), radius, self.snapshot.bit(bit), Some(name))
        };
        let bits: Html = (0..stream.step_length()).map(node).collect();
        html! {
            <g key={block}>
                {stubs.draw(if is_sent { "stub" } else { "stub unsent" })}
                {lost.draw(if is_sent { "check lost" } else { "check unsent" })}
                {usable.draw("check")}
                {firing.draw("check firing")}
                {bits}
                {forced.draw("forced")}
            </g>
        }
    }

    fn rings(&self, focus: Focus) -> Html {
        let (grid, mut rings) = (self.grid, path());
        let is_drawn = |block| grid.columns.detailed.contains(&block);
        if let Some(bit) = focus.clickable().filter(|bit| is_drawn(bit.block)) {
            rings.circle(grid.bit(bit), 0.52 * grid.pitch);
        }
        if let Some(check) = focus
            .check
            .filter(|check| !focus.is_group && is_drawn(check.block))
        {
            rings.square(grid.check(check), 0.45 * grid.pitch);
        }
        rings.draw("ring")
    }
}

pub fn draw(grid: &Grid, replay: &Replay, snapshot: &Snapshot, focus: Focus) -> Html {
    let (drawing, active) = (
        Drawing {
            grid,
            replay,
            snapshot,
        },
        Focus::of_event(snapshot),
    );
    let middle = |[top, bottom]: [f64; 2]| f64::midpoint(top, bottom);
    let rows = [
        ("information", middle(grid.information)),
        ("checks and\ntheir parity bits", middle(grid.checks)),
    ];
    html! {
        <>
            {grid.columns.backdrop(snapshot, focus, &rows)}
            {overview::bars(&grid.columns, snapshot, grid.information, grid.checks)}
            {drawing.edges("open", drawing.open_edges())}
            {drawing.edges("", drawing.edges_of(active))}
            {drawing.edges("pointed", drawing.edges_of(focus))}
            {drawing.active_edges()}
            <g>{for grid.columns.detailed.clone().map(|block| drawing.block(block, active))}</g>
            {drawing.rings(Focus { check: None, ..active })}
            {drawing.rings(focus)}
        </>
    }
}
