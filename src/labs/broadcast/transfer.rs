//! The EXIT chart of a plane, with the way that real decoding takes.

use crate::labs::shared::staged::Shown;
use crate::widgets::plot::{Axis, Colour, Figure, Scale, Style, curve};
use crate::widgets::scene::{abreast, titled_plot};
use crate::widgets::text::{counted, number, sentence};
use tannerlab_engine::system::broadcast::Transfer;
use yew::prelude::*;

const FIRST: Style = Style::line(Colour::Series(0), "");
const SECOND: Style = Style::line(Colour::Series(2), "dashed");
const CLIMB: Style = Style::line(Colour::Series(1), "thin");

pub fn show(
    Transfer {
        plane: (number_of_plane, plane),
        curves: [first, second],
        path,
        ..
    }: &Transfer,
    step: usize,
) -> Shown {
    let heard = [0.0]
        .into_iter()
        .chain(path.iter().map(|(point, _)| point[0]));
    let stairs = heard
        .zip(&path[..step])
        .flat_map(|(heard, &([second, first], _))| [[heard, first], [second, first]]);
    let axis = |name: &str| {
        Axis::new(
            format!("information from the {name} decoder"),
            Scale::Real,
            [0.0, 1.0],
        )
    };
    let chart = Figure {
        x: axis("second"),
        y: axis("first"),
        curves: vec![
            curve("first decoder", FIRST, first.clone()),
            curve("second decoder", SECOND, second.clone()),
            curve("", CLIMB, [[0.0; 2]].into_iter().chain(stairs)),
        ],
    };
    let errors = || {
        (1..)
            .zip(path)
            .map(|(iteration, &(_, wrong))| [f64::from(iteration), wrong as f64])
    };
    let falling = Figure {
        x: Axis::new("iteration", Scale::Whole, [1.0, path.len() as f64]),
        y: Axis::padded(
            "wrong bits",
            errors().map(|point| point[1]).chain([0.0, 5.0]),
        ),
        curves: vec![curve("wrong bits", CLIMB.marked(0), errors().take(step))],
    };
    Shown {
        hint: format!(
            "plane {number_of_plane}, with {} bits of entropy at the rate {}; the planes before it are right",
            number(plane.entropy),
            number(plane.rate)
        ),
        legend: html! { <>{FIRST.key("first decoder")}{SECOND.key("second decoder")}{CLIMB.key("real decoding")}</> },
        scene: abreast([
            titled_plot("The EXIT chart", chart),
            titled_plot("The wrong bits", falling),
        ]),
        caption: sentence(&[
            &format!(
                "Before it hears anything, the first decoder removes {} % of the doubt. After {}, the plane has ",
                number(100.0 * first[0][1]),
                counted(step, "iteration")
            ),
            &counted(path[step - 1].1, "wrong bit"),
            ".",
        ]),
        position: format!("iteration {step} of {}", path.len()),
        ..Shown::default()
    }
}
