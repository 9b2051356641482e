//! The curves that the views of this lab share.

use crate::widgets::plot::{Axis, Colour, Curve, Figure, Point, Scale, Style};
use crate::widgets::svg::Xy;
use crate::widgets::text::number;

pub fn curve(label: &str, style: Style, points: impl IntoIterator<Item = Xy>) -> Curve {
    Curve {
        label: label.into(),
        style,
        points: points.into_iter().map(|[x, y]| Point::at(x, y)).collect(),
    }
}

/// Bars of some width, with the points at their tops for the read-out.
pub fn bars(label: &str, colour: Colour, width: f64, tops: &[Xy]) -> [Curve; 3] {
    let outline = || {
        tops.iter().flat_map(|&[x, y]| {
            [
                [x - width / 2.0, 0.0],
                [x - width / 2.0, y],
                [x + width / 2.0, y],
                [x + width / 2.0, 0.0],
            ]
        })
    };
    [
        curve("", Style::line(colour, "area"), outline()),
        curve("", Style::line(colour, "thin"), outline()),
        curve(label, Style::line(colour, "bare"), tops.iter().copied()),
    ]
}

/// The law of a packet's slots, on an axis that also holds `others`.
pub fn delays(law: &[Xy], others: impl IntoIterator<Item = f64>) -> Figure {
    let width = law.get(1).map_or(1.0, |second| second[0] - law[0][0]);
    let ends = law
        .iter()
        .map(|bar| bar[0])
        .chain(others)
        .flat_map(|slots| [slots - width, slots + width]);
    Figure {
        x: Axis::new("slots of a packet", Scale::Whole, ends),
        y: Axis::padded("chance", law.iter().map(|bar| bar[1]).chain([0.0])),
        curves: bars("by formula", Colour::Series(0), 0.8 * width, law).into(),
    }
}

/// `a delay of 4.78 slots`, or `an unbounded delay`.
pub fn delay_text(slots: f64) -> String {
    if slots.is_finite() {
        format!("a mean delay of {} slots", number(slots))
    } else {
        "an unbounded delay".into()
    }
}
