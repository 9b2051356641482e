//! The same noise with and without feedback, as two lanes of information bits.

use super::columns::{Band, Columns};
use super::focus::{Focus, words};
use super::node::bit_node;
use super::replay::{ANSWER, Replay, Show};
use super::{link, overview};
use crate::widgets::size::Size;
use crate::widgets::svg::{Path, Xy, label, path, px};
use crate::widgets::text::counted;
use tannerlab_engine::code::Bit;
use tannerlab_engine::system::{Request, Snapshot};
use yew::prelude::*;

/// In ems. With less room for a bit, a block is a bar.
const LEAST_PITCH: f64 = 0.7;

/// In ems. With less height to spare under a lane's bits, it has no chart of its unknown bits.
const LEAST_CHART: f64 = 2.4;

#[derive(Clone)]
pub struct Lanes {
    columns: Columns,
    k: usize,
    /// Of each lane. Its heading is above and its parity below.
    bands: [Band; 2],
    /// The height of the parity, and the checks that fill it. Both are 0 if the rate is fixed.
    parity: (f64, usize),
    /// The height of the chart under each lane; 0 if there is none.
    chart: f64,
}

pub fn add_alarm(path: &mut Path, [x, y]: Xy, r: f64) -> &mut Path {
    path.polygon(&[[x - r, y - r], [x + r, y - r], [x, y + r]])
}

impl Lanes {
    pub fn new(size: Size, [with, without]: [&Replay; 2]) -> Self {
        let em = size.em;
        let stream = with.stream();
        let most = with
            .trace()
            .most_checks()
            .max(without.trace().most_checks());
        let parity = if most > stream.step_length() - stream.k() {
            (1.8 * em, most)
        } else {
            (0.0, 0)
        };
        let top = link::HEIGHT * em;
        let bottom = size.height - 1.5 * em;
        let height = (bottom - top) / 2.0;
        let columns = Columns::new(size, with.trace().steps(), with.time(), None);
        let room = height - 2.9 * em - parity.0;
        let pitch = columns.width(columns.shown.start);
        let spare = room - 1.2 * pitch * stream.counted() as f64;
        let has_chart = pitch >= LEAST_PITCH * em && spare >= LEAST_CHART * em;
        let chart = if has_chart { spare } else { 0.0 };
        let band = |lane: f64| {
            let first = top + lane * height + 2.3 * em;
            [first, first + room - chart]
        };
        Self {
            columns,
            chart,
            k: stream.counted(),
            bands: [band(0.0), band(1.0)],
            parity,
        }
    }

    fn row(&self) -> f64 {
        (self.bands[0][1] - self.bands[0][0]) / self.k as f64
    }

    fn pitch(&self) -> f64 {
        self.row().min(self.columns.width(self.columns.shown.start))
    }

    pub fn has_nodes(&self) -> bool {
        self.pitch() >= LEAST_PITCH * self.columns.size.em
    }

    /// A parity bit, or one in a bar, lies at the top of its block.
    fn place(&self, lane: usize, bit: Bit) -> Xy {
        let down = if self.has_nodes() && bit.index < self.k {
            bit.index as f64 + 0.5
        } else {
            0.0
        };
        [
            self.columns.centre(bit.block),
            self.bands[lane][0] + down * self.row(),
        ]
    }

    pub fn focus_at(&self, [x, y]: Xy) -> Focus {
        let lane = self
            .bands
            .iter()
            .position(|[top, bottom]| (*top..*bottom).contains(&y));
        self.columns
            .block_at(x)
            .zip(lane)
            .map(|(block, lane)| Focus {
                is_baseline: lane == 1,
                ..Focus::on_bit(
                    block,
                    ((y - self.bands[lane][0]) / self.row()) as usize,
                    !self.has_nodes(),
                )
            })
            .unwrap_or_default()
    }

    fn lane(&self, lane: usize, snapshot: &Snapshot, focus: Focus) -> Html {
        let columns = &self.columns;
        let band @ [top, bottom] = self.bands[lane];
        let em = self.columns.size.em;
        let time = snapshot.time();
        let window = snapshot.window();
        let radius = 0.36 * self.pitch().min(2.0 * em);
        let from = columns.left_of(time + 1 - window);
        let to = columns.left_of(time + 1);
        let bits = columns
            .shown
            .clone()
            .flat_map(|block| (0..self.k).map(move |index| Bit { block, index }));
        let node = |bit: Bit| {
            bit_node(
                self.place(lane, bit),
                radius,
                snapshot.bit(bit),
                snapshot.llr(bit),
                Some(format!("{}.{}", bit.block, bit.index + 1)),
            )
        };
        let height = bottom - top + 0.8 * em + self.parity.0 + self.chart;
        let mut ring = path();
        if let Some(bit) = focus
            .clickable()
            .filter(|bit| self.has_nodes() && bit.index < self.k)
        {
            ring.circle(self.place(lane, bit), 1.5 * radius);
        }
        html! {
            <g class="lane">
                <rect class="window" rx="6" y={px(top - 0.4 * em)} height={px(height)} style={format!("x: {from:.1}px; width: {:.1}px", to - from)} x={px(from)} width={px(to - from)} />
                <g>if self.has_nodes() { {for bits.map(node)} } else { {overview::information_bars(columns, snapshot, band, false)} }</g>
                if self.parity.1 > 0 { {overview::check_bars(columns, snapshot, [bottom + 0.25 * em, bottom + self.parity.0], self.parity.1)} }
                {ring.draw("ring")}
            </g>
        }
    }

    /// Under each lane, the number of bits that its decoder has missed after each step so far, to one scale.
    fn charts(&self, runs: [&Replay; 2]) -> Html {
        let em = self.columns.size.em;
        let counts = runs.map(|run| {
            let mut counts = run.trace().unknown_after_steps();
            counts.truncate(run.steps_done());
            counts
        });
        let most = counts
            .iter()
            .flatten()
            .fold(10, |most, &count| count.max(most));
        let [_, missed] = words(runs[0].trace());
        let chart = |(counts, [_, bottom]): (&Vec<usize>, Band)| {
            let top = bottom + self.parity.0;
            let floor = top + self.chart;
            let height = |count: usize| (self.chart - 1.4 * em) * count as f64 / most as f64;
            let mut bars = path();
            for (step, &count) in (1..).zip(counts) {
                let width = 0.7 * self.columns.width(step);
                let left = self.columns.centre(step) - width / 2.0;
                bars.rectangle([left, floor - height(count)], width, height(count));
            }
            let [left, right] = [self.columns.left_of(0), self.columns.size.width];
            let now = counts.last().copied().unwrap_or(0);
            html! {
                <g class="missed">
                    {path().line(&[[left, floor], [right, floor]]).draw("grid")}
                    {bars.draw("share-unknown")}
                    {label("start", [left, top + 0.75 * em], format!("{missed} bits after each step; now {now}"))}
                </g>
            }
        };
        counts.iter().zip(self.bands).map(chart).collect()
    }

    /// The name of a lane and the size of its window: in the margin or, without one, above it.
    fn heading(&self, lane: usize, name: &str, snapshot: &Snapshot) -> Html {
        let [top, bottom] = self.bands[lane];
        let em = self.columns.size.em;
        let span = if snapshot.trace().stream().medium().erases() {
            "window:"
        } else {
            "error span:"
        };
        let blocks = counted(snapshot.window(), "block");
        if self.columns.left_of(0) == 0.0 {
            return label(
                "lane-name halo start",
                [0.0, top - 1.65 * em],
                format!("{name}; {span} {blocks}"),
            );
        }
        let lines: Vec<_> = name
            .split(", ")
            .map(|line| ("lane-name start", line))
            .chain([("start", span), ("start", &blocks)])
            .collect();
        let first = f64::midpoint(top, bottom) - 0.6 * em * lines.len() as f64;
        lines
            .into_iter()
            .enumerate()
            .map(|(n, (class, line))| {
                label(class, [0.0, first + 1.2 * em * (n as f64 + 0.5)], line)
            })
            .collect()
    }

    /// A mark over each step that has raised an alarm, and an arc to what is asked for or comes again.
    fn requests(&self, snapshot: &Snapshot, event: usize) -> Html {
        let trace = snapshot.trace();
        let time = snapshot.time();
        let em = self.columns.size.em;
        let y = self.bands[0][0] - 0.75 * em;
        let [mut alarms, mut arc, mut ring] = [(); 3].map(|()| path());
        for step in (self.columns.shown.start..time + usize::from(event == ANSWER))
            .filter(|&step| trace.answer(step).alarm.is_some())
        {
            add_alarm(
                &mut alarms,
                [self.columns.centre(step), y],
                (0.45 * self.columns.width(step)).clamp(1.5, 0.33 * em),
            );
        }
        let request = (time > 0).then(|| {
            if event == ANSWER {
                trace.answer(time).request
            } else {
                trace.granted(time)
            }
        });
        let bit = match request.flatten() {
            Some(Request::Repeat(bit, _) | Request::ReachBack(bit) | Request::Join(bit, _)) => {
                Some(bit)
            }
            Some(Request::Block(block)) => Some(Bit {
                block,
                index: self.k,
            }),
            _ => None,
        };
        if let Some(bit) = bit {
            let from = [self.columns.centre(time), y];
            let to = self.place(0, bit);
            ring.circle(
                to,
                if self.has_nodes() {
                    0.56 * self.pitch().min(2.0 * em)
                } else {
                    0.3 * em
                },
            );
            if event != ANSWER {
                arc.arc(from, [f64::midpoint(from[0], to[0]), y - 1.2 * em], to);
            }
        }
        html! { <>{arc.draw("edge pointed")}{ring.draw("ring asked-for")}{alarms.draw("alarms")}</> }
    }

    pub fn draw(&self, runs: [&Replay; 2], show: &Show, focus: Focus) -> Html {
        let [with, without] = runs.map(Replay::snapshot);
        let parity: Vec<_> = self
            .bands
            .iter()
            .filter(|_| self.parity.1 > 0 && self.columns.left_of(0) > 0.0)
            .map(|&[_, bottom]| ("parity", [bottom, bottom + self.parity.0]))
            .collect();
        html! {
            <>
                {link::draw(self.columns.size, &with, show.event)}
                {self.lane(0, &with, focus)}
                {self.lane(1, &without, focus)}
                if self.chart > 0.0 { {self.charts(runs)} }
                {self.requests(&with, show.event)}
                {self.heading(0, "with feedback", &with)}
                {self.heading(1, &show.baseline_name, &without)}
                {self.columns.numbers()}
                {self.columns.row_names(&parity)}
            </>
        }
    }
}
