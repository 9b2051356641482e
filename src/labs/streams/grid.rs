//! Where the nodes of the lifted graph lie.

use super::columns::{Band, Columns};
use super::focus::Focus;
use crate::widgets::size::Size;
use crate::widgets::svg::Xy;
use tannerlab_engine::code::{Bit, Check};
use tannerlab_engine::system::Trace;

/// Above this k a frame holds a whole round, and single bits are not drawn.
pub const LARGEST_K: usize = 32;

/// The files of information bits and of checks in a block, narrowest first.
const SHAPES: [[usize; 2]; 6] = [[1, 1], [2, 1], [3, 2], [4, 2], [6, 3], [8, 4]];

/// A check and its parity bit together are this many pitches wide.
const PAIR: f64 = 1.9;

#[derive(Clone)]
pub struct Grid {
    pub columns: Columns,
    pub information: Band,
    pub checks: Band,
    /// The distance between neighbouring nodes.
    pub pitch: f64,
    /// The distance between rows of nodes, which is larger where there is height to spare.
    leading: f64,
    /// The bits in the upper band.
    k: usize,
    /// Each for information bits and for checks.
    counts: [usize; 2],
    rows: [usize; 2],
}

impl Grid {
    pub fn new(size: Size, trace: &Trace, time: usize) -> Self {
        let k = trace.stream().counted();
        let steps = trace.steps();
        let em = size.em;
        let counts = [k, trace.most_checks()];
        let [top, bottom] = Columns::band(size);
        let height = bottom - top - 1.5 * em - Columns::heading(size);
        let fit = |files: [usize; 2]| {
            let rows = [0, 1].map(|side| counts[side].div_ceil(files[side]));
            let pitches = PAIR * files[1] as f64 + 0.7;
            let across = (Columns::room(size) / steps as f64 / pitches).max(1.2 * em);
            let pitch = (height / (rows[0] + rows[1]) as f64)
                .min(across)
                .min(2.2 * em);
            let width = pitch * pitches - 1e-6;
            (pitch >= 1.1 * em && 3.0 * width <= Columns::room(size))
                .then_some((rows, pitch, width))
        };
        let shape = SHAPES.into_iter().find_map(fit).filter(|_| k <= LARGEST_K);
        let (rows, pitch) = shape.map_or(([1, 1], 1.2 * em), |(rows, pitch, _)| (rows, pitch));
        let leading = ((height - 2.0 * em) / (rows[0] + rows[1]) as f64).clamp(pitch, 1.6 * pitch);
        let heights = if shape.is_some() {
            rows.map(|rows| rows as f64 * leading)
        } else {
            [0.55 * height, 0.25 * height]
        };
        // Few nodes move towards the middle, which keeps their edges short.
        let slack = ((height - heights[0] - heights[1] - 4.0 * em) / 2.0).max(0.0);
        Self {
            columns: Columns::new(size, steps, time, shape.map(|(.., width)| width)),
            information: [top + slack, top + slack + heights[0]],
            checks: [bottom - slack - heights[1], bottom - slack],
            pitch,
            leading,
            k,
            counts,
            rows,
        }
    }

    fn place(&self, side: usize, block: usize, index: usize) -> Xy {
        let rows = self.rows[side];
        let centre = self.columns.centre(block);
        if !self.columns.detailed.contains(&block) {
            return [centre, [self.information[1], self.checks[0]][side]];
        }
        let file = (index / rows) as f64 - (self.counts[side].div_ceil(rows) - 1) as f64 / 2.0;
        let (top, across) = [
            (self.information[0], file),
            (self.checks[0], PAIR * file - 0.42),
        ][side];
        let is_single = side == 0 && self.counts[0] <= rows;
        let across = if is_single { -0.42 } else { across };
        [
            centre + across * self.pitch,
            top + ((index % rows) as f64 + 0.5) * self.leading,
        ]
    }

    /// In a narrow block, the end of its bar.
    pub fn check(&self, check: Check) -> Xy {
        self.place(1, check.block, check.index)
    }

    pub fn bit(&self, Bit { block, index }: Bit) -> Xy {
        let Some(index) = index.checked_sub(self.k) else {
            return self.place(0, block, index);
        };
        let [x, y] = self.check(Check { block, index });
        [
            if self.columns.detailed.contains(&block) {
                x + 0.88 * self.pitch
            } else {
                x
            },
            y,
        ]
    }

    /// How far an upright edge must bow to pass the nodes of a block.
    pub fn bow(&self, block: usize) -> f64 {
        if self.columns.detailed.contains(&block) {
            2.0 * self.pitch
        } else {
            0.0
        }
    }

    /// The node nearest to a place, if it is within a pitch; in a narrow block, the whole group.
    pub fn focus_at(&self, [x, y]: Xy) -> Focus {
        let Some(block) = self.columns.block_at(x) else {
            return Focus::default();
        };
        if !self.columns.detailed.contains(&block) {
            let is_information = y < f64::midpoint(self.information[1], self.checks[0]);
            return if is_information {
                Focus::on_bit(block, 0, true)
            } else {
                Focus::on_check(block, 0, true)
            };
        }
        let bits = (0..self.counts[0] + self.counts[1]).map(|index| {
            (
                self.bit(Bit { block, index }),
                Focus::on_bit(block, index, false),
            )
        });
        let checks = (0..self.counts[1]).map(|index| {
            (
                self.check(Check { block, index }),
                Focus::on_check(block, index, false),
            )
        });
        let distances = bits
            .chain(checks)
            .map(|(place, focus)| ((place[0] - x).hypot(place[1] - y), focus));
        let near = distances.filter(|&(distance, _)| distance < 0.7 * self.pitch);
        near.min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, focus)| focus)
            .unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use tannerlab_engine::experiment::{LABS, Streams};
    use tannerlab_engine::labs::anytime::parameters::{K, M, STEPS};

    #[test]
    fn every_drawn_bit_is_on_the_stage_and_is_found_at_its_place() {
        for (width, height) in [(330.0, 300.0), (950.0, 340.0), (1500.0, 520.0)] {
            for (k, m, steps) in [
                (1, 2, 1),
                (5, 2, 12),
                (3, 8, 20),
                (12, 2, 40),
                (32, 2, 300),
                (33, 2, 5),
            ] {
                let texts = [K.to(k), M.to(m), STEPS.to(steps)];
                let experiment = LABS[0].defaults().with(&texts).unwrap();
                let trace = &Trace::record(experiment.stage::<Streams>().unwrap().scene());
                for time in [1, steps] {
                    let grid = Grid::new(
                        Size {
                            width,
                            height,
                            em: 14.0,
                        },
                        trace,
                        time,
                    );
                    assert!((grid.columns.left_of(steps + 1) - width).abs() < 1e-6);
                    assert!(
                        k > 12 || grid.columns.detailed.contains(&time),
                        "k = {k} at width {width}"
                    );
                    for block in grid.columns.detailed.clone() {
                        for bit in (0..k * m).map(|index| Bit { block, index }) {
                            let [x, y] = grid.bit(bit);
                            assert!(0.0 < x && x < width && 0.0 < y && y < height);
                            assert_eq!(grid.focus_at([x, y]).clickable(), Some(bit));
                        }
                    }
                }
            }
        }
    }
}
