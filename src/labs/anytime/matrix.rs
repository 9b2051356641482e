//! The parity-check matrix, or the protograph's base matrix, lit like the stage.

use super::focus::Focus;
use super::grid::LARGEST_K;
use super::replay::{Replay, View};
use crate::widgets::card::Card;
use crate::widgets::matrix::{Cell, Matrix, Patch, Picture};
use std::ops::Range;
use std::rc::Rc;
use tannerlab_engine::code::{Bit, Check};
use tannerlab_engine::system::{BitState, Snapshot};
use yew::prelude::*;

/// About one for each pixel. Of a wider matrix, the corner of the newest blocks is shown.
const MOST_COLUMNS: usize = 200;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub replay: Replay,
    pub view: View,
    pub focus: Focus,
    pub on_focus: Callback<Focus>,
    pub on_toggle: Callback<Bit>,
}

/// The part of H that is shown, and how bits and checks map to its cells.
#[derive(Clone, Copy)]
struct Corner {
    first: usize,
    blocks: usize,
    /// The bits that a column stands for: 1 in H, and k in the base matrix.
    unit: usize,
    is_base: bool,
    /// Of one block.
    columns: usize,
    rows: usize,
}

impl Corner {
    fn new(replay: &Replay, view: View) -> Self {
        let stream = replay.stream();
        let (k, length) = (stream.k(), stream.step_length());
        let is_base = view != View::Graph || k > LARGEST_K || 3 * length > MOST_COLUMNS;
        let unit = if is_base { k } else { 1 };
        let blocks = (MOST_COLUMNS / (length / unit)).min(stream.steps());
        Self {
            first: replay.time().saturating_sub(blocks) + 1,
            blocks,
            unit,
            is_base,
            columns: length / unit,
            rows: (length - k) / unit,
        }
    }

    /// The cells of a node, or of its group of `size`, where a block has `per_block` cells.
    fn cells(
        &self,
        block: usize,
        index: usize,
        size: usize,
        per_block: usize,
    ) -> Option<Range<usize>> {
        let start = block.checked_sub(self.first)? * per_block + index / size * size / self.unit;
        Some(start..start + size.div_ceil(self.unit))
    }

    fn focus_at(&self, (row, column): Cell) -> Focus {
        Focus {
            bit: Some(Bit {
                block: self.first + column / self.columns,
                index: column % self.columns * self.unit,
            }),
            check: Some(Check {
                block: self.first + row / self.rows,
                index: row % self.rows * self.unit,
            }),
            is_group: self.is_base,
        }
    }

    /// The window, and the row and column of what is active or in focus.
    fn washes(&self, snapshot: &Snapshot, focus: Focus) -> Vec<Patch> {
        let (time, k) = (snapshot.time(), snapshot.trace().stream().k());
        let sent = time + 1 - self.first;
        let (rows, columns) = (0..sent * self.rows, 0..sent * self.columns);
        let wash = |rows, columns, colour| Patch {
            rows,
            columns,
            colour,
            weight: 0,
        };
        let window = sent.saturating_sub(snapshot.working_window()) * self.columns..columns.end;
        let mut washes =
            Vec::from_iter((!window.is_empty()).then(|| wash(rows.clone(), window, "--wash")));
        for focus in [Focus::of_event(snapshot), focus] {
            let size = if focus.is_group { k } else { 1 };
            let column = focus
                .bit
                .and_then(|bit| self.cells(bit.block, bit.index, size, self.columns));
            let row = focus
                .check
                .and_then(|check| self.cells(check.block, check.index, size, self.rows));
            washes.extend(column.map(|column| wash(rows.clone(), column, "--lit")));
            washes.extend(row.map(|row| wash(row, columns.clone(), "--lit")));
        }
        washes
    }

    /// The non-zero entries. Those of unknown bits stand out.
    fn entries(&self, snapshot: &Snapshot) -> Vec<Patch> {
        let (trace, mut entries) = (snapshot.trace(), Vec::new());
        let (k, protograph) = (trace.stream().k(), trace.stream().protograph());
        let mut add = |check: Check, bit: Bit, weight| {
            let is_unknown = match self.is_base {
                true => bit.index < k && snapshot.blocks()[bit.block - 1].unknown > 0,
                false => snapshot.bit(bit) == BitState::Erased,
            };
            let colour = if is_unknown { "--erased" } else { "--entry" };
            let cells = self
                .cells(check.block, check.index, 1, self.rows)
                .zip(self.cells(bit.block, bit.index, 1, self.columns));
            entries.extend(cells.map(|(rows, columns)| Patch {
                rows,
                columns,
                colour,
                weight,
            }));
        };
        for block in self.first..=snapshot.time() {
            for index in (0..self.rows).map(|row| row * self.unit) {
                let check = Check { block, index };
                add(
                    check,
                    Bit {
                        block,
                        index: k + index,
                    },
                    1,
                );
                for met in protograph
                    .blocks_met(block, self.first)
                    .filter(|_| self.is_base)
                {
                    add(
                        check,
                        Bit {
                            block: met,
                            index: 0,
                        },
                        protograph.theta(),
                    );
                }
            }
            if !self.is_base {
                trace
                    .lifting()
                    .for_each_edge_from(self.first, block, |index, bit| {
                        add(Check { block, index }, bit, 1)
                    });
            }
        }
        entries.sort_by_key(|entry| entry.colour);
        entries
    }
}

#[component]
pub fn MatrixPanel(
    Props {
        replay,
        view,
        focus,
        on_focus,
        on_toggle,
    }: &Props,
) -> Html {
    let (corner, snapshot) = (Corner::new(replay, *view), replay.snapshot());
    let picture = Picture {
        rows: corner.blocks * corner.rows,
        columns: corner.blocks * corner.columns,
        patches: [corner.washes(&snapshot, *focus), corner.entries(&snapshot)].concat(),
    };
    let title = if corner.is_base {
        "Base matrix"
    } else {
        "Parity-check matrix"
    };
    let subtitle = match (corner.first, corner.is_base) {
        (1, true) => format!("each cell is {0} × {0} in H", replay.stream().k()),
        (1, false) => "the same check and bit are lit".into(),
        (first, _) => format!("its corner of blocks {first} to {}", replay.time()),
    };
    let on_click = {
        let (replay, on_toggle) = (replay.clone(), on_toggle.clone());
        move |cell| {
            corner
                .focus_at(cell)
                .within(&replay)
                .clickable()
                .into_iter()
                .for_each(|bit| on_toggle.emit(bit))
        }
    };
    let on_hover = on_focus.reform(move |cell: Option<Cell>| {
        cell.map(|cell| corner.focus_at(cell)).unwrap_or_default()
    });
    html! {
        <Card class="matrix" {title} {subtitle}>
            <Matrix {title} picture={Rc::new(picture)} {on_hover} {on_click} />
        </Card>
    }
}
