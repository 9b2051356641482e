//! The delay of a packet, as a figure and in words.

use crate::widgets::plot::{Axis, Colour, Figure, Scale, bars};
use crate::widgets::svg::Xy;
use crate::widgets::text::number;

/// The law of a packet's slots, on an axis that also holds `others`.
pub fn delays(law: &[Xy], others: impl IntoIterator<Item = f64>) -> Figure {
    let width = law.get(1).map_or(1.0, |second| second[0] - law[0][0]);
    let ends = law
        .iter()
        .map(|bar| bar[0])
        .chain(others)
        .flat_map(|slots| [slots - width, slots + width]);
    Figure {
        x: Axis::new("delay (slots)", Scale::Whole, ends),
        y: Axis::padded("probability", law.iter().map(|bar| bar[1]).chain([0.0])),
        curves: bars("by formula", Colour::Series(0), 0.8 * width, law).into(),
    }
}

/// `a mean delay of 4.78 slots`, or `an unbounded delay`.
pub fn delay_text(slots: f64) -> String {
    if slots.is_finite() {
        format!("a mean delay of {} slots", number(slots))
    } else {
        "an unbounded delay".into()
    }
}
