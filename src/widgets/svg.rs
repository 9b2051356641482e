//! Shapes and labels for SVG figures, in CSS pixels.

use std::fmt::Write;
use yew::prelude::*;

pub type Xy = [f64; 2];

/// A length as an attribute.
pub fn px(length: f64) -> String {
    format!("{length:.1}")
}

pub fn label(class: impl Into<Classes>, [x, y]: Xy, text: impl ToString) -> Html {
    html! { <text class={class.into()} x={px(x)} y={px(y)}>{text.to_string()}</text> }
}

/// Any number of shapes of one style. As one element they stay cheap to draw and to update.
#[derive(Default)]
pub struct Path(String);

impl Path {
    fn push(&mut self, command: char, points: &[Xy]) -> &mut Self {
        self.0.push(command);
        for [x, y] in points {
            // Formatting hundredths as integers is several times faster than formatting floats.
            let _ = write!(
                self.0,
                "{}e-2 {}e-2 ",
                (x * 100.0) as i32,
                (y * 100.0) as i32
            );
        }
        self
    }

    pub fn line(&mut self, points: &[Xy]) -> &mut Self {
        if points.is_empty() {
            self
        } else {
            self.push('M', points)
        }
    }

    pub fn polygon(&mut self, corners: &[Xy]) -> &mut Self {
        self.line(corners).push('Z', &[])
    }

    /// A curve that is pulled towards `via`.
    pub fn arc(&mut self, from: Xy, via: Xy, to: Xy) -> &mut Self {
        self.push('M', &[from]).push('Q', &[via, to])
    }

    pub fn rectangle(&mut self, [x, y]: Xy, width: f64, height: f64) -> &mut Self {
        self.polygon(&[
            [x, y],
            [x + width, y],
            [x + width, y + height],
            [x, y + height],
        ])
    }

    pub fn square(&mut self, [x, y]: Xy, radius: f64) -> &mut Self {
        self.rectangle([x - radius, y - radius], 2.0 * radius, 2.0 * radius)
    }

    fn turn(&mut self, radius: f64, is_large: bool, to: Xy) -> &mut Self {
        self.push('A', &[[radius, radius]]);
        self.0 += if is_large { "0 1 1" } else { "0 0 1" };
        self.push(' ', &[to])
    }

    pub fn circle(&mut self, [x, y]: Xy, radius: f64) -> &mut Self {
        let top = [x, y - radius];
        let bottom = [x, y + radius];
        self.line(&[top])
            .turn(radius, false, bottom)
            .turn(radius, false, top)
            .push('Z', &[])
    }

    /// The part of a disc between two shares of a full turn, clockwise from the top.
    pub fn sector(&mut self, centre: Xy, radius: f64, [from, to]: [f64; 2]) -> &mut Self {
        let rim = |share: f64| {
            let (sin, cos) = (share * std::f64::consts::TAU).sin_cos();
            [centre[0] + radius * sin, centre[1] - radius * cos]
        };
        match to - from {
            ..=0.0 => self,
            0.999.. => self.circle(centre, radius),
            share => self
                .line(&[centre, rim(from)])
                .turn(radius, share > 0.5, rim(to))
                .push('Z', &[]),
        }
    }

    pub fn draw(&mut self, class: impl Into<Classes>) -> Html {
        html! { <path class={class.into()} d={std::mem::take(&mut self.0)} /> }
    }
}

pub fn path() -> Path {
    Path::default()
}
