//! The growing protograph. Each node shows the state of its k copies in the run.

use super::columns::{Band, Columns};
use super::focus::Focus;
use super::overview;
use crate::widgets::size::Size;
use crate::widgets::svg::{Xy, path};
use std::collections::BTreeSet;
use std::rc::Rc;
use tannerlab_engine::code::Bit;
use tannerlab_engine::system::{BitState, Event, Snapshot, Trace};
use yew::prelude::*;

/// With more edges than this, only those that matter now are drawn.
const MOST_EDGES: usize = 700;

/// An information block, and the step and group of a check node.
type Edge = (usize, (usize, usize));

#[derive(Clone)]
pub struct Layout {
    columns: Columns,
    trace: Rc<Trace>,
    time: usize,
    radius: f64,
    /// The heights of information, check and parity nodes.
    levels: [f64; 3],
}

impl Layout {
    pub fn new(size: Size, trace: Rc<Trace>, time: usize) -> Self {
        let em = size.em;
        let groups = (trace.most_checks() / trace.group_size()).min(8) as f64;
        let columns = Columns::new(size, trace.steps(), time, Some((1.3 * groups + 0.9) * em));
        let [top, bottom] = Columns::band(size);
        let radius = (0.36 * columns.width(columns.detailed.start)).min(1.3 * em);
        Self {
            columns,
            trace,
            time,
            radius,
            levels: [top + 1.6 * em, bottom - 4.2 * em, bottom - 1.2 * em],
        }
    }

    fn groups(&self, block: usize) -> usize {
        let stream = self.trace.stream();
        let checks = if block <= self.time {
            self.trace.checks(block)
        } else {
            stream.step_length() - stream.k()
        };
        checks / self.trace.group_size()
    }

    fn group_pitch(&self, block: usize) -> f64 {
        (0.8 * self.columns.width(block) / self.groups(block) as f64)
            .min(2.2 * self.columns.size.em)
    }

    fn information(&self, block: usize) -> Xy {
        [self.columns.centre(block), self.levels[0]]
    }

    fn check(&self, (block, group): (usize, usize)) -> Xy {
        let offset = group as f64 - (self.groups(block) - 1) as f64 / 2.0;
        [
            self.columns.centre(block) + offset * self.group_pitch(block),
            self.levels[1],
        ]
    }

    pub fn focus_at(&self, [x, y]: Xy) -> Focus {
        let Some(block) = self.columns.block_at(x) else {
            return Focus::default();
        };
        let distance = |group: &usize| (self.check((block, *group))[0] - x).abs();
        let group = (0..self.groups(block))
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .unwrap_or(0);
        let [information, check, parity] = self.levels;
        let k = self.trace.group_size();
        match y {
            _ if y < f64::midpoint(information, check) => Focus::on_bit(block, 0, true),
            _ if y < f64::midpoint(check, parity) => Focus::on_check(block, group * k, true),
            _ => Focus::on_bit(block, self.trace.stream().counted() + group * k, true),
        }
    }

    fn edges_from(&self, oldest: usize, time: usize) -> impl Iterator<Item = Edge> + use<> {
        let met = if time == 0 {
            Vec::new()
        } else {
            self.trace.blocks_met(time, oldest)
        };
        met.into_iter()
            .map(move |(block, group)| (block, (time, group)))
    }

    fn edges_of_step(&self, time: usize) -> impl Iterator<Item = Edge> + use<> {
        self.edges_from(self.columns.shown.start, time)
    }

    fn edges_in_focus(&self, focus: Focus) -> Vec<Edge> {
        match (
            focus.check,
            focus
                .bit
                .filter(|bit| bit.index < self.trace.stream().counted()),
        ) {
            (Some(check), _) => self
                .edges_of_step(check.block)
                .filter(|(_, (_, group))| *group == check.index / self.trace.group_size())
                .collect(),
            (_, Some(bit)) => (bit.block..=self.time)
                .flat_map(|step| self.edges_from(bit.block, step))
                .filter(|&(block, _)| block == bit.block)
                .collect(),
            _ => Vec::new(),
        }
    }

    /// Of the edges that end in narrow blocks, only as many are drawn as can be told apart.
    fn edges(&self, class: &'static str, edges: impl IntoIterator<Item = Edge>) -> Html {
        let theta = self
            .trace
            .stream()
            .family()
            .protograph()
            .map_or(1, |code| code.theta());
        let em = self.columns.size.em;
        let mut lines = path();
        let mut drawn = BTreeSet::new();
        for (block, check) in edges {
            let from = self.check(check);
            let to = self.information(block);
            if drawn.insert([from[0], to[0]].map(|x| (x / 5.0) as u32)) {
                for copy in 0..theta {
                    let bow = 1.1 * em * (copy as f64 - (theta - 1) as f64 / 2.0);
                    let along = [to[0] - from[0], to[1] - from[1]];
                    let length = (to[0] - from[0]).hypot(to[1] - from[1]);
                    let via = [
                        from[0] + along[0] / 2.0 - bow * along[1] / length,
                        from[1] + along[1] / 2.0 + bow * along[0] / length,
                    ];
                    lines.arc(from, via, to);
                }
            }
        }
        lines.draw(classes!("edge", class))
    }

    fn nodes(&self, snapshot: &Snapshot) -> Html {
        let [
            mut unsent,
            mut received,
            mut recovered,
            mut unknown,
            mut stubs,
            mut checks,
        ] = [(); 6].map(|()| path());
        let k = self.trace.stream().counted();
        let size = self.trace.group_size();
        let has_parity = self.trace.stream().family().is_systematic();
        for block in self.columns.detailed.clone() {
            let centre = self.information(block);
            let side = 0.36 * self.group_pitch(block);
            let groups = (0..self.groups(block)).map(|group| self.check((block, group)));
            let Some(state) = snapshot.blocks().get(block - 1) else {
                unsent.circle(centre, self.radius);
                for [x, y] in groups {
                    unsent
                        .square([x, y], side)
                        .circle([x, self.levels[2]], if has_parity { side } else { 0.0 });
                }
                continue;
            };
            let [open, erased] = [state.unknown, state.unknown + state.recovered]
                .map(|count| count as f64 / k as f64);
            received.circle(centre, self.radius);
            recovered.sector(centre, self.radius, [open, erased]);
            unknown.sector(
                centre,
                self.radius,
                [0.0, if open > 0.0 { open.max(0.02) } else { 0.0 }],
            );
            for (group, check) in groups.enumerate() {
                checks.square(check, side);
                if has_parity {
                    let bits = (k + group * size..k + (group + 1) * size)
                        .map(|index| Bit { block, index });
                    let lost = bits
                        .filter(|&bit| {
                            matches!(snapshot.bit(bit), BitState::Erased | BitState::Wrong)
                        })
                        .count();
                    let parity = [check[0], self.levels[2]];
                    stubs.line(&[check, parity]);
                    received.circle(parity, side);
                    unknown.sector(parity, side, [0.0, lost as f64 / size as f64]);
                }
            }
        }
        html! {
            <g class="protograph">
                {stubs.draw("stub")}
                {checks.draw("check")}
                {unsent.draw("share-unsent")}
                {received.draw("share-received")}
                {recovered.draw("share-recovered")}
                {unknown.draw("share-unknown")}
            </g>
        }
    }

    pub fn draw(&self, snapshot: &Snapshot, focus: Focus) -> Html {
        let time = snapshot.time();
        let k = self.trace.group_size();
        let em = self.columns.size.em;
        let [information, check, parity] = self.levels;
        let older = (self.columns.shown.start..=time).flat_map(|step| self.edges_of_step(step));
        let older = Some(older.take(MOST_EDGES + 1).collect::<Vec<_>>())
            .filter(|edges| edges.len() <= MOST_EDGES)
            .unwrap_or_default();
        let (class, active): (_, Vec<_>) = match snapshot.event() {
            Event::Recoveries(recoveries) => (
                if recoveries.len() == 1 {
                    "active"
                } else {
                    "pointed"
                },
                recoveries
                    .iter()
                    .filter_map(|each| {
                        each.check()
                            .map(|check| (each.bit.block, (check.block, check.index / k)))
                    })
                    .collect(),
            ),
            Event::Arrival => ("pointed", self.edges_of_step(time).collect()),
            _ => ("", self.edges_of_step(time).collect()),
        };
        let bands: [Band; 2] = [
            [information - 1.3 * em, information + 1.3 * em],
            [check - 0.8 * em, parity + 0.8 * em],
        ];
        let names = match self.trace.stream().family().is_systematic() {
            true => ["information\nbits", "checks and\ntheir parity bits"],
            false => ["code bits", "checks"],
        };
        html! {
            <>
                {self.columns.backdrop(snapshot, focus)}
                {self.edges("old", older)}
                {self.edges(class, active)}
                {self.edges("pointed", self.edges_in_focus(focus))}
                {overview::bars(&self.columns, snapshot, bands[0], bands[1])}
                {self.nodes(snapshot)}
                {self.columns.row_names(&[(names[0], bands[0]), (names[1], bands[1])])}
            </>
        }
    }
}
