//! The plotting area: from values to pixels, and the axes around it.

use super::{Axis, Point};
use crate::widgets::size::Size;
use crate::widgets::svg::{Xy, label, path, px};
use yew::prelude::*;

pub(super) struct Area<'a> {
    x: &'a Axis,
    y: &'a Axis,
    y_ticks: Vec<(f64, String)>,
    pub em: f64,
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl<'a> Area<'a> {
    pub fn new(x: &'a Axis, y: &'a Axis, Size { width, height, em }: Size) -> Self {
        let top = 0.7 * em;
        let bottom = (height - 2.7 * em).max(em);
        let y_ticks = y.ticks((bottom - top) / (1.7 * em));
        let longest = y_ticks
            .iter()
            .map(|(_, text)| text.chars().count())
            .max()
            .unwrap_or(0);
        let left = (1.8 + 0.56 * longest as f64) * em;
        Self {
            x,
            y,
            y_ticks,
            em,
            left,
            right: (width - em).max(left + 1.0),
            top,
            bottom,
        }
    }

    /// Values far outside are brought near enough for any renderer, and then clipped.
    pub fn place(&self, x: f64, y: f64) -> Xy {
        let [x, y] = [self.x.share(x), self.y.share(y)].map(|share| share.clamp(-100.0, 100.0));
        [
            self.left + x * (self.right - self.left),
            self.bottom - y * (self.bottom - self.top),
        ]
    }

    /// The pixels between the first two points of a curve.
    pub fn step(&self, points: &[Point]) -> f64 {
        match points {
            [first, second, ..] => {
                (self.place(second.x, 0.0)[0] - self.place(first.x, 0.0)[0]).abs()
            }
            _ => f64::MAX,
        }
    }

    /// A vertical line.
    pub fn rule(&self, x: f64) -> [Xy; 2] {
        [self.y.from, self.y.to].map(|y| self.place(x, y))
    }

    /// Cuts off what leaves the area, with a margin for markers on its edge.
    pub fn clip(&self, shapes: Html) -> Html {
        let margin = 0.5 * self.em;
        let [x, y, width, height] = [
            self.left - margin,
            self.top - margin,
            self.right - self.left + 2.0 * margin,
            self.bottom - self.top + 1.5 * margin,
        ]
        .map(px);
        html! { <svg viewBox={format!("{x} {y} {width} {height}")} {x} {y} {width} {height}>{shapes}</svg> }
    }

    pub fn axes(&self) -> Html {
        let em = self.em;
        let mut grid = path();
        let mut labels = Vec::new();
        for (value, text) in &self.y_ticks {
            let ends = [self.x.from, self.x.to].map(|x| self.place(x, *value));
            grid.line(&ends);
            labels.push(label("end", [self.left - 0.6 * em, ends[0][1]], text));
        }
        for (value, text) in self.x.ticks((self.right - self.left) / (3.2 * em)) {
            let [x, _] = self.place(value, self.y.from);
            grid.line(&[[x, self.bottom], [x, self.bottom + 0.3 * em]]);
            labels.push(label("", [x, self.bottom + 0.95 * em], text));
        }
        let middle = [
            f64::midpoint(self.left, self.right),
            f64::midpoint(self.top, self.bottom),
        ];
        html! {
            <g class="axes">
                {grid.draw("grid")}
                {labels}
                {label("", [middle[0], self.bottom + 2.1 * em], &self.x.label)}
                <g transform="rotate(-90)">{label("", [-middle[1], 0.55 * em], &self.y.label)}</g>
            </g>
        }
    }
}
