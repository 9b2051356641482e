//! The lifted Tanner graph.

use super::focus::Focus;
use super::grid::{Grid, LARGEST_K};
use super::node::bit_node;
use super::overview;
use super::replay::Replay;
use crate::widgets::svg::{Path, Xy, path};
use std::collections::BTreeSet;
use tannerlab_engine::code::{Bit, Check};
use tannerlab_engine::system::{BitState, Event, Request, Snapshot};
use yew::prelude::*;

/// More edges of unknown bits than this would be a hairball.
const MOST_EDGES: usize = 90;

/// So many of the newest edges are traced faintly behind the nodes.
const MOST_TRACED: usize = 500;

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
    /// The edges among the blocks that are drawn in detail.
    recent: Vec<(Bit, Check)>,
}

impl Drawing<'_> {
    /// Whether it joins a check to a parity bit of its own step, which lies right beside it.
    fn is_stub(&self, (bit, check): (Bit, Check)) -> bool {
        bit.block == check.block && bit.index >= self.replay.stream().counted()
    }
    /// Of the edges that end in narrow blocks, only as many are drawn as can be told apart.
    fn edges(&self, class: &'static str, edges: impl IntoIterator<Item = (Bit, Check)>) -> Html {
        let mut lines = path();
        let mut drawn = BTreeSet::new();
        for (bit, check) in edges.into_iter().filter(|&edge| !self.is_stub(edge)) {
            let ends = [self.grid.bit(bit), self.grid.check(check)];
            if drawn.insert(ends.map(|place| place.map(|at| (at / 6.0) as u32))) {
                add_edge(&mut lines, ends[0], ends[1], self.grid.bow(bit.block));
            }
        }
        lines.draw(classes!("edge", class))
    }

    fn edges_of(&self, focus: Focus) -> Vec<(Bit, Check)> {
        let trace = self.replay.trace();
        let mut edges = Vec::new();
        match (focus.check, focus.bit) {
            _ if focus.is_group || trace.stream().counted() > LARGEST_K => {}
            (Some(check), _) => {
                edges.extend(trace.bits_of(check).into_iter().map(|bit| (bit, check)))
            }
            (_, Some(own)) => {
                trace.for_each_edge(own.block..=self.snapshot.time(), own.block, |check, bit| {
                    edges.extend((bit == own).then_some((bit, check)))
                })
            }
            _ => {}
        }
        edges
    }

    /// All edges of as many of the newest steps as can be drawn.
    fn traced_edges(&self) -> impl Iterator<Item = (Bit, Check)> {
        let cut = self.recent.len().checked_sub(MOST_TRACED + 1);
        let too_old = cut.map_or(0, |index| self.recent[index].1.block);
        self.recent
            .iter()
            .copied()
            .filter(move |(_, check)| check.block > too_old)
    }

    /// The edges between erased or wrong bits and usable checks. Peeling keeps no others.
    fn open_edges(&self) -> Vec<(Bit, Check)> {
        let is_open = |&(bit, check): &(Bit, Check)| {
            matches!(self.snapshot.bit(bit), BitState::Erased | BitState::Wrong)
                && self.snapshot.is_usable(check)
                && !self.is_stub((bit, check))
        };
        let open: Vec<_> = self.recent.iter().copied().filter(is_open).collect();
        if open.len() > MOST_EDGES
            || self.snapshot.unknown() - self.snapshot.given_up() > MOST_EDGES / 2
        {
            Vec::new()
        } else {
            open
        }
    }

    /// The edges along which bits are being recovered; for a round, one for each pair of blocks. On
    /// arrival, those of a bit that feedback has put into the new checks.
    fn active_edges(&self) -> Html {
        let time = self.snapshot.time();
        let (class, edges): (_, BTreeSet<_>) = match self.snapshot.event() {
            Event::Recoveries([one]) => (
                "active",
                one.check()
                    .map(|check| (one.bit, check))
                    .into_iter()
                    .collect(),
            ),
            Event::Recoveries(many) => {
                let blocks =
                    |bit: Bit, check: Check| (Bit { index: 0, ..bit }, Check { index: 0, ..check });
                (
                    "pointed",
                    many.iter()
                        .filter_map(|each| Some(blocks(each.bit, each.check()?)))
                        .collect(),
                )
            }
            Event::Arrival
                if let Some(Request::Join(bit, _)) = self.replay.trace().granted(time) =>
            {
                let edges = self.edges_of(Focus {
                    bit: Some(bit),
                    ..Focus::default()
                });
                (
                    "active",
                    edges
                        .into_iter()
                        .filter(|(_, check)| check.block == time)
                        .collect(),
                )
            }
            _ => ("", BTreeSet::new()),
        };
        self.edges(class, edges)
    }

    fn block(&self, block: usize, active: Focus) -> Html {
        let grid = self.grid;
        let stream = self.replay.stream();
        let k = stream.counted();
        let is_sent = block <= self.snapshot.time();
        let length = if is_sent {
            self.replay.trace().length(block)
        } else {
            stream.step_length()
        };
        let [mut stubs, mut usable, mut lost, mut firing, mut forced] = [(); 5].map(|()| path());
        for &(bit, check) in self
            .recent
            .iter()
            .filter(|&&edge| edge.1.block == block && self.is_stub(edge))
        {
            stubs.line(&[grid.check(check), grid.bit(bit)]);
        }
        for check in (0..length - stream.k()).map(|index| Check { block, index }) {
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
            bit_node(
                grid.bit(bit),
                radius,
                self.snapshot.bit(bit),
                self.snapshot.llr(bit),
                Some(name),
            )
        };
        let bits: Html = (0..length).map(node).collect();
        html! {
            <g key={block}>
                {stubs.draw("stub")}
                {lost.draw(if is_sent { "check lost" } else { "check unsent" })}
                {usable.draw("check")}
                {firing.draw("check firing")}
                {bits}
                {forced.draw("forced")}
            </g>
        }
    }

    fn rings(&self, focus: Focus) -> Html {
        let grid = self.grid;
        let mut rings = path();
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
    let detailed = &grid.columns.detailed;
    let mut recent = Vec::new();
    if !detailed.is_empty() {
        replay.trace().for_each_edge(
            detailed.start..=snapshot.time(),
            detailed.start,
            |check, bit| recent.push((bit, check)),
        );
    }
    let drawing = Drawing {
        grid,
        replay,
        snapshot,
        recent,
    };
    let active = Focus::of_event(snapshot);
    let [bits, checks] = if replay.stream().family().is_systematic() {
        ["information\nbits", "checks and\ntheir parity bits"]
    } else {
        ["code bits", "checks"]
    };
    let rows = [(bits, grid.information), (checks, grid.checks)];
    html! {
        <>
            {grid.columns.backdrop(snapshot, focus)}
            {overview::bars(&grid.columns, snapshot, grid.information, grid.checks)}
            {drawing.edges("traced", drawing.traced_edges())}
            {drawing.edges("open", drawing.open_edges())}
            {drawing.edges("", drawing.edges_of(active))}
            {drawing.edges("pointed", drawing.edges_of(focus))}
            {drawing.active_edges()}
            <g>{for grid.columns.detailed.clone().map(|block| drawing.block(block, active))}</g>
            {grid.columns.row_names(&rows)}
            {drawing.rings(Focus { check: None, ..active })}
            {drawing.rings(focus)}
        </>
    }
}
