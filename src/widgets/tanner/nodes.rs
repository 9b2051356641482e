//! Draws nodes one by one or, where they are too small to see, in cells of several.

use super::layout::{Layout, Side};
use crate::widgets::card::key;
use crate::widgets::svg::{Path, Xy, label, path};
use crate::widgets::text::llr;
use std::collections::BTreeMap;
use tannerlab_engine::graph::Graph;
use yew::prelude::*;

/// Nodes that lie closer than this many pixels share a cell.
const SMALLEST: f64 = 7.0;

/// How a node looks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tone {
    Plain,
    Punctured,
    /// A bit that is taken for 0, surely or not.
    Zero(bool),
    One(bool),
    Check,
    /// A check with an undecided bit.
    Open,
    Erased,
    Wrong,
    Fails,
    /// On a cycle, or in a stopping set.
    Lit,
}

impl Tone {
    fn class(self) -> &'static str {
        match self {
            Self::Plain => "node plain",
            Self::Punctured => "node punctured",
            Self::Zero(true) => "node zero",
            Self::Zero(false) => "node zero unsure",
            Self::One(true) => "node one",
            Self::One(false) => "node one unsure",
            Self::Check => "node holds",
            Self::Open => "node open",
            Self::Erased => "node erased",
            Self::Wrong => "node wrong",
            Self::Fails => "node fails",
            Self::Lit => "node on",
        }
    }

    /// A node that is at fault is crossed, so that colour is not all that shows it.
    fn add(self, path: &mut Path, is_check: bool, [x, y]: Xy, r: f64) {
        if is_check {
            path.square([x, y], 0.85 * r)
        } else {
            path.circle([x, y], r)
        };
        if matches!(self, Self::Wrong | Self::Fails) && r > 4.0 {
            let near = 0.75 * r;
            let far = 1.15 * r;
            [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]]
                .iter()
                .for_each(|[a, b]| {
                    _ = path.line(&[[x + a * near, y + b * near], [x + a * far, y + b * far]])
                });
        }
    }

    /// A key for a legend.
    pub fn key(self, is_check: bool, name: &str) -> Html {
        let mut shape = path();
        self.add(&mut shape, is_check, [7.0; 2], 5.5);
        key(shape.draw(self.class()), name)
    }
}

/// The keys for the kinds of node that a graph has.
pub fn node_keys(graph: &Graph) -> Html {
    html! {
        <>
            {Tone::Plain.key(false, "bit")}
            if (0..graph.bits()).any(|bit| graph.is_punctured(bit)) { {Tone::Punctured.key(false, "punctured bit")} }
            {Tone::Check.key(true, "check")}
        </>
    }
}

/// The style sheet shows these in place of the nodes' keys while there are cells.
pub fn cell_keys() -> Html {
    let cell = |(shade, name)| {
        key(
            path()
                .square([7.0; 2], 5.5)
                .draw(format!("cell shade-{shade}")),
            name,
        )
    };
    html! { <span class="legend of-cells">{for [(0, "no node in error"), (2, "a few"), (4, "over a quarter")].map(cell)}</span> }
}

/// Cells are shaded by the share of their nodes that stand out.
fn cells(layout: &Layout, side: &Side, tones: &[Tone]) -> Html {
    let span = side.pitch.map(|pitch| (SMALLEST / pitch).ceil() as usize);
    let [columns, rows] = side.visible(layout.size);
    let mut shades = [(); 6].map(|()| path());
    for column in (columns.start / span[0] * span[0]..columns.end).step_by(span[0]) {
        for row in (rows.start / span[1] * span[1]..rows.end).step_by(span[1]) {
            let high = span[1].min(side.rows - row);
            let members = (column..column + span[0])
                .flat_map(|column| tones.iter().skip(column * side.rows + row).take(high));
            let (count, faults, is_lit) =
                members.fold((0, 0, false), |(count, faults, is_lit), &tone| {
                    (
                        count + 1,
                        faults + usize::from(tone >= Tone::Erased),
                        is_lit || tone == Tone::Lit,
                    )
                });
            let shade = match faults {
                _ if count == 0 => continue,
                _ if is_lit => 5,
                0 => 0,
                _ => {
                    [16, 8, 4]
                        .iter()
                        .filter(|&&part| faults * part > count)
                        .count()
                        + 1
                }
            };
            shades[shade].rectangle(
                side.cell([column as f64, row as f64]),
                span[0] as f64 * side.pitch[0] - 1.0,
                high as f64 * side.pitch[1] - 1.0,
            );
        }
    }
    shades
        .iter_mut()
        .enumerate()
        .map(|(shade, cells)| cells.draw(format!("cell shade-{shade}")))
        .collect()
}

/// `values` are the LLRs of bits, or nothing.
pub(super) fn draw(layout: &Layout, is_check: bool, tones: &[Tone], values: &[f64]) -> Html {
    let side = if is_check {
        &layout.checks
    } else {
        &layout.bits
    };
    let r = layout.radius;
    let em = layout.size.em;
    if side.pitch[0].min(side.pitch[1]) < SMALLEST {
        return cells(layout, side, tones);
    }
    let [columns, rows] = side.visible(layout.size);
    let mut shapes = BTreeMap::new();
    let mut labels = Vec::new();
    let visible = columns.flat_map(|column| rows.clone().map(move |row| column * side.rows + row));
    for index in visible.filter(|&index| index < side.count) {
        let tone = tones[index];
        let place @ [x, y] = side.place(index);
        tone.add(shapes.entry(tone).or_insert_with(path), is_check, place, r);
        let is_dark = matches!(
            tone,
            Tone::Zero(true) | Tone::One(true) | Tone::Wrong | Tone::Fails | Tone::Lit
        );
        let class = if is_dark { "inside light" } else { "inside" };
        let value = values.get(index).filter(|_| side.pitch[0] > 2.0 * em);
        match value {
            Some(&value) if side.rows > 1 => labels.push(label(class, place, llr(value, 1))),
            _ if r > 0.19 * em * (1 + side.count.to_string().len()) as f64 => {
                labels.push(label(class, place, index + 1))
            }
            _ => {}
        }
        labels.extend(
            value
                .filter(|_| side.rows == 1)
                .map(|&value| label("llr", [x, y - r - 0.8 * em], llr(value, 1))),
        );
    }
    html! { <><g>{for shapes.iter_mut().map(|(tone, shape)| shape.draw(tone.class()))}</g><g>{labels}</g></> }
}
