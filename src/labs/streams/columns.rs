//! The stage's columns, one for each block, and what surrounds them.

use super::focus::Focus;
use crate::widgets::plot::{Axis, Scale};
use crate::widgets::size::Size;
use crate::widgets::svg::{label, path, px};
use crate::widgets::text::counted;
use std::ops::Range;
use tannerlab_engine::system::{Snapshot, Stream};
use yew::prelude::*;

/// The top and the bottom of a row of the stage.
pub type Band = [f64; 2];

/// The newest blocks are wide and show their nodes. The others are narrow, and show a bar.
#[derive(Clone)]
pub struct Columns {
    pub size: Size,
    pub detailed: Range<usize>,
    /// All blocks or, of a long stream, those around the present.
    pub shown: Range<usize>,
    left: f64,
    wide: f64,
    narrow: f64,
}

impl Columns {
    /// The share of the width that narrow blocks keep at most.
    const CONTEXT: f64 = 0.3;

    const MOST_SHOWN: usize = 200;

    /// The width left of the columns, for the names of the rows.
    fn margin(size: Size) -> f64 {
        if size.width > 50.0 * size.em {
            7.0 * size.em
        } else {
            0.0
        }
    }

    pub fn room(size: Size) -> f64 {
        size.width - Self::margin(size)
    }

    /// The height that the name of a row takes above it, where there is no margin.
    pub fn heading(size: Size) -> f64 {
        if Self::margin(size) > 0.0 {
            0.0
        } else {
            1.3 * size.em
        }
    }

    /// From below the window's name to above the blocks' numbers.
    pub fn band(size: Size) -> Band {
        [
            2.4 * size.em + Self::heading(size),
            size.height - 1.8 * size.em,
        ]
    }

    /// A block in detail needs a width of `least`; `None` if none is to be shown so.
    pub fn new(size: Size, steps: usize, time: usize, least: Option<f64>) -> Self {
        // A long stream is turned over by half a page at a time.
        let half = Self::MOST_SHOWN / 2;
        let count = steps.min(Self::MOST_SHOWN);
        let first = (time.div_ceil(half) * half)
            .min(steps)
            .saturating_sub(count)
            + 1;
        let room = Self::room(size);
        let shown = first..first + count;
        let even = room / count as f64;
        let all = Self {
            size,
            detailed: shown.clone(),
            shown,
            left: Self::margin(size),
            wide: even,
            narrow: even,
        };
        let Some(wide) = least else {
            return Self {
                detailed: first..first,
                ..all
            };
        };
        if wide <= even {
            return all;
        }
        let context = (Self::CONTEXT * room).min(0.6 * size.em * count as f64);
        let detailed = ((room - context) / wide) as usize;
        let first = (time.saturating_sub(detailed) + 1).max(first);
        let narrow = (room - detailed as f64 * wide) / (count - detailed) as f64;
        Self {
            detailed: first..first + detailed,
            wide,
            narrow,
            ..all
        }
    }

    /// A block that is not shown lies at the edge.
    pub fn left_of(&self, block: usize) -> f64 {
        let before = |blocks: &Range<usize>| block.clamp(blocks.start, blocks.end) - blocks.start;
        let wide = before(&self.detailed);
        self.left + wide as f64 * self.wide + (before(&self.shown) - wide) as f64 * self.narrow
    }

    pub fn width(&self, block: usize) -> f64 {
        if self.detailed.contains(&block) {
            self.wide
        } else {
            self.narrow
        }
    }

    pub fn centre(&self, block: usize) -> f64 {
        self.left_of(block) + self.width(block) / 2.0
    }

    pub fn block_at(&self, x: f64) -> Option<usize> {
        self.shown
            .clone()
            .find(|&block| (self.left_of(block)..self.left_of(block + 1)).contains(&x))
    }

    pub fn narrow_blocks(&self) -> impl Iterator<Item = usize> {
        (self.shown.start..self.detailed.start).chain(self.detailed.end..self.shown.end)
    }

    pub fn numbers(&self) -> Html {
        let Size { height, em, .. } = self.size;
        let ticks = Axis::new(
            "",
            Scale::Whole,
            [self.shown.start, self.shown.end].map(|block| block as f64 - 1.0),
        )
        .ticks(
            self.narrow * self.shown.len() as f64
                / (if self.shown.end > 1000 { 3.6 } else { 2.6 } * em),
        );
        let is_clear = |x: f64| {
            let from = self.left_of(self.detailed.start);
            let to = self.left_of(self.detailed.end);
            self.detailed.is_empty() || x < from - 0.5 * em || x > to + 0.5 * em
        };
        let round = ticks
            .into_iter()
            .map(|(block, _)| block as usize)
            .filter(|&block| self.shown.contains(&block) && is_clear(self.centre(block)));
        let number = |block| label("", [self.centre(block), height - 0.9 * em], block);
        let stride = ((0.6 * em * self.detailed.end.to_string().len() as f64 + 2.0) / self.wide)
            .ceil() as usize;
        round
            .chain(self.detailed.clone().filter(|block| block % stride == 0))
            .map(number)
            .collect()
    }

    /// Each beside its row in the margin or, without one, above the row.
    pub fn row_names(&self, rows: &[(&str, Band)]) -> Html {
        let Size { height, em, .. } = self.size;
        if self.left == 0.0 {
            let name = |&(text, [top, _]): &(&str, Band)| {
                label(
                    "start halo",
                    [0.0, top - 1.35 * em],
                    text.replace('\n', " "),
                )
            };
            return rows.iter().map(name).collect();
        }
        let name = |&(text, [top, bottom]): &(&str, Band)| {
            let first = f64::midpoint(top, bottom) - 0.6 * em * (text.lines().count() - 1) as f64;
            text.lines()
                .enumerate()
                .map(|(n, line)| label("start", [0.0, first + 1.2 * em * n as f64], line))
                .collect::<Html>()
        };
        rows.iter()
            .chain(&[("block", [height - 0.9 * em; 2])])
            .map(name)
            .collect()
    }

    /// A bracket over the blocks of zeros that terminate the stream.
    fn tail(&self, stream: &Stream) -> Option<Html> {
        let first = self.shown.clone().find(|&block| stream.is_tail(block))?;
        let from = self.left_of(first) + 1.0;
        let to = self.size.width - 1.0;
        let y = 1.7 * self.size.em;
        let bracket = path()
            .line(&[[from, y + 5.0], [from, y], [to, y], [to, y + 5.0]])
            .draw("wire");
        Some(
            html! { <>{bracket}{label("end", [to - 4.0, 0.95 * self.size.em], "tail of zeros")}</> },
        )
    }

    /// The window, the block in focus, and the numbers of the blocks.
    pub fn backdrop(&self, snapshot: &Snapshot, focus: Focus) -> Html {
        let Size { width, height, em } = self.size;
        let time = snapshot.time();
        let window = snapshot.working_window();
        let from = self.left_of(time + 1 - window);
        let to = self.left_of(time + 1);
        let mut lit = path();
        if let Some(block) = focus.block().filter(|_| focus.is_group) {
            lit.rectangle(
                [self.left_of(block), 1.6 * em],
                self.width(block).max(2.0),
                height - 1.6 * em,
            );
        }
        let title = if window == 0 {
            "window: closed".into()
        } else {
            format!("window: {}", counted(window, "block"))
        };
        let has_tail = snapshot.trace().stream().is_tail(self.shown.end - 1);
        let title_left = (from + 0.6 * em).min(width - if has_tail { 15.0 } else { 9.0 } * em);
        html! {
            <g>
                <rect class="window" rx="6" height={px(height)} style={format!("x: {from:.1}px; width: {:.1}px", to - from)} x={px(from)} width={px(to - from)} />
                {label("window-name start", [title_left, 0.95 * em], title)}
                {self.tail(snapshot.trace().stream())}
                {lit.draw("lit")}
                {self.numbers()}
            </g>
        }
    }
}
