//! The bits of degree 2 as edges between their checks: at random, and arranged.

use super::{Shown, picture, side_by_side};
use crate::shell::address::Page;
use crate::widgets::card::key;
use crate::widgets::scene::titled;
use crate::widgets::size::Size;
use crate::widgets::svg::path;
use crate::widgets::text::{grouped, sentence};
use tannerlab_engine::labs::harq::parameters::N;
use tannerlab_engine::system::DegreeTwoBits;
use yew::prelude::*;

const CLASSES: [&str; 2] = ["edge pointed", "edge cycle first"];

fn draw(Size { width, height, em }: Size, pairs: &DegreeTwoBits) -> Html {
    let centre = [width / 2.0, height / 2.0];
    let radius = width.min(height) / 2.0 - 0.6 * em;
    let turn = |check: usize| std::f64::consts::TAU * check as f64 / pairs.checks as f64;
    let place = |check| {
        [
            centre[0] + radius * turn(check).sin(),
            centre[1] - radius * turn(check).cos(),
        ]
    };
    let mut edges = CLASSES.map(|_| path());
    let mut checks = path();
    for (index, &([from, to], cycle)) in pairs.bits.iter().enumerate() {
        // A twin bends further, or it would hide the other.
        let is_twin = pairs.bits[..index]
            .iter()
            .any(|other| other.0 == [from, to]);
        let pull = if is_twin {
            0.35
        } else if from.abs_diff(to) == 1 {
            0.05
        } else {
            0.2
        };
        let via = [0, 1].map(|axis| {
            (1.0 - pull) * f64::midpoint(place(from)[axis], place(to)[axis]) + pull * centre[axis]
        });
        edges[usize::from(cycle.is_some())].arc(place(from), via, place(to));
    }
    (0..pairs.checks).for_each(|check| {
        _ = checks.square(place(check), (radius / pairs.checks as f64).min(0.25 * em))
    });
    html! { <>{for edges.iter_mut().zip(CLASSES).map(|(edges, class)| edges.draw(class))}{checks.draw("check")}</> }
}

pub fn show(page: &Page, both: &[DegreeTwoBits; 2]) -> Shown {
    let [random, arranged] = both;
    let line = |class| path().line(&[[0.0, 7.0], [14.0, 7.0]]).draw(class);
    let [all, short] = random.counts;
    let n = page.get(N) as f64;
    let shortest = random
        .shortest
        .map(|bits| format!(" The shortest is a codeword of weight {bits}."))
        .unwrap_or_default();
    Shown {
        hint: "the drawing is of a code of 100 bits from the same ensemble".into(),
        legend: html! {
            <>{key(path().square([7.0; 2], 4.0).draw("check"), "check")}{key(line(CLASSES[0]), "bit of degree 2")}{key(line(CLASSES[1]), &format!("on a cycle of up to {} bits", DegreeTwoBits::SHORT))}</>
        },
        scene: side_by_side([
            titled(
                "At random",
                picture("Bits of degree 2 at random", random, draw),
            ),
            titled(
                "In a ring",
                picture("Bits of degree 2, arranged", arranged, draw),
            ),
        ]),
        caption: sentence(&[
            &format!("At n = {}, a random graph has ", grouped(n as u64)),
            &format!(
                "{short} of its {} degree-2 bits on short cycles",
                grouped(all as u64)
            ),
            &format!(".{shortest} The ring has {}.", arranged.counts[1]),
        ]),
        ..Shown::default()
    }
}
