//! The density of the information in m slots, beneath its Gaussian fit.

use super::Shown;
use crate::widgets::plot::{Axis, Colour, Figure, Scale, Style, curve};
use crate::widgets::scene::{abreast, titled_plot};
use crate::widgets::text::{counted, number, sentence};
use tannerlab_engine::system::SlotSums;
use yew::prelude::*;

const TRUE: Style = Style::line(Colour::Series(0), "");
const FIT: Style = Style::line(Colour::Series(1), "dashed");
const LINE: Style = Style::line(Colour::Ink, "wall");

pub fn show(sums: &SlotSums, slots: usize) -> Shown {
    let density = &sums.densities[slots - 1];
    let [exact, fit, bound] = sums.outages[slots - 1];
    let column = |index: usize| density.iter().map(move |point| [point[0], point[index]]);
    // At a high SNR the spike at the upper end would flatten all else.
    let highest = |index| column(index).map(|point| point[1]).fold(0.0, f64::max);
    let y = Axis::padded(
        "density",
        [0.0, highest(2).max(highest(1).min(3.0 * highest(2)))],
    );
    let curves = vec![
        curve(
            "",
            Style::line(Colour::Series(1), "area"),
            column(1).filter(|point| point[0] <= sums.line),
        ),
        curve("", LINE, [[sums.line, 0.0], [sums.line, y.to]]),
        curve("true", TRUE, column(1)),
        curve("Gaussian fit", FIT, column(2)),
    ];
    let x = Axis::new(
        "information (bits a symbol)",
        Scale::Real,
        [0.0, sums.outages.len() as f64 + 0.5],
    );
    let [mean, variance] = sums.moments;
    Shown {
        hint: format!("one slot has the mean {mean:.4} and the variance {variance:.4}"),
        legend: html! { <>{TRUE.key("true")}{FIT.key("Gaussian fit")}{LINE.key("the bits of a packet")}</> },
        scene: abreast([titled_plot("The sum of the slots", Figure { x, y, curves })]),
        caption: sentence(&[
            &format!(
                "After {}, the sum is short of the line with ",
                counted(slots, "slot")
            ),
            &format!("the chance {}", number(exact)),
            &format!(
                ". The Gaussian fit says {}, and the Chernoff bound at most {}.",
                number(fit),
                number(bound)
            ),
        ]),
        position: format!("m = {slots} of {}", sums.outages.len()),
        ..Shown::default()
    }
}
