//! The thresholds on the bell curve, and the point that they give in the plane of rate and quality.

use super::level;
use crate::labs::shared::staged::Shown;
use crate::shell::address::{Entry, Page};
use crate::widgets::card::Card;
use crate::widgets::plot::{Axis, Colour, Figure, Plot, Scale, Style, curve};
use crate::widgets::scene::{abreast, titled, titled_plot};
use crate::widgets::svg::Xy;
use crate::widgets::text::{counted, number, sentence};
use std::rc::Rc;
use tannerlab_engine::analysis::ScalarQuantiser;
use tannerlab_engine::code::BitPlanes;
use tannerlab_engine::labs::broadcast::parameters::{QUANTISER, Quantiser, THRESHOLDS};
use yew::prelude::*;

const THRESHOLD: Style = Style::line(Colour::Series(1), "");
const BEST: Style = Style::line(Colour::Series(0), "");
const BOUND: Style = Style::line(Colour::Ink, "dashed");
const CENTROID: Style = Style::line(Colour::Ink, "bare").marked(0);
const HERE: Style = Style::line(Colour::Series(1), "bare").marked(2);

/// The Gaussian density, so far each way.
pub fn bell(reach: f64) -> impl Iterator<Item = Xy> {
    (-50 * reach as i32..=50 * reach as i32)
        .map(|place| f64::from(place) / 50.0)
        .map(|x| [x, ScalarQuantiser::density(x)])
}

fn cells(page: &Page, quantiser: &ScalarQuantiser) -> Html {
    let mut curves = vec![
        curve("", Style::line(Colour::Series(0), "area"), bell(4.0)),
        curve("density", Style::line(Colour::Series(0), "thin"), bell(4.0)),
    ];
    curves.extend(
        quantiser
            .thresholds
            .iter()
            .map(|&x| curve("", THRESHOLD, [[x, 0.0], [x, 0.42]])),
    );
    curves.extend(
        quantiser
            .centroids
            .iter()
            .map(|&x| curve("", CENTROID, [[x, 0.0]])),
    );
    let figure = Figure {
        x: Axis::new("value of a sample", Scale::Real, [-4.0, 4.0]),
        y: Axis::new("density", Scale::Real, [0.0, 0.42]),
        curves,
    };
    let address = page.address.clone();
    let thresholds = quantiser.thresholds.clone();
    let on_pick = Callback::from(move |x: f64| {
        let mut moved = thresholds.clone();
        moved
            .iter_mut()
            .min_by(|a, b| (**a - x).abs().total_cmp(&(**b - x).abs()))
            .into_iter()
            .for_each(|nearest| *nearest = x);
        let rounded = moved
            .iter()
            .map(|x| (1000.0 * x.clamp(-6.0, 6.0)).round() / 1000.0);
        drop(address.edit(
            &[
                QUANTISER.to(Quantiser::Given),
                THRESHOLDS.to(rounded.collect()),
            ],
            Entry::Drag(THRESHOLDS.name()),
        ));
    });
    titled(
        "The cells",
        html! { <Plot title="The cells" figure={Rc::new(figure)} {on_pick} is_draggable=true /> },
    )
}

fn indices(quantiser: &ScalarQuantiser) -> Html {
    let planes = BitPlanes::new(&quantiser.chances);
    let entropies = planes.entropies();
    let prior = |plane: usize, prefix: usize| {
        let before = format!("after {prefix:0plane$b}: ");
        html! { <div>if plane > 0 { {before} }{format!("{:.3}", planes.zero(plane, prefix))}</div> }
    };
    let priors = |plane: usize| Html::from_iter((0..1 << plane).map(|prefix| prior(plane, prefix)));
    html! {
        <Card class="matrix" title="The indices">
            <div class="listing" tabindex="0" role="group" aria-label="Chances of the indices and of their bits">
                <p>{"Their chances: "}{Vec::from_iter(quantiser.chances.iter().map(|chance| format!("{chance:.4}"))).join(", ")}</p>
                <table>
                    <thead><tr>for name in ["plane", "entropy", "P(0)"] { <th scope="col">{name}</th> }</tr></thead>
                    <tbody>for (plane, entropy) in entropies.iter().enumerate() { <tr><td>{plane + 1}</td><td>{format!("{entropy:.3}")}</td><td>{priors(plane)}</td></tr> }</tbody>
                </table>
            </div>
        </Card>
    }
}

pub fn show(page: &Page, quantiser: &ScalarQuantiser, best: &[Xy]) -> Shown {
    let here @ [entropy, quality] = [quantiser.entropy(), quantiser.rsnr_db()];
    let bound = ScalarQuantiser::bound_db;
    let plane = Figure {
        x: Axis::new(
            "entropy (bits a sample)",
            Scale::Real,
            [0.0, entropy.max(3.0)],
        ),
        y: Axis::padded("RSNR (dB)", [0.0, bound(entropy.max(3.0))]),
        curves: vec![
            curve(
                "R(D)",
                BOUND,
                best.iter().map(|point| [point[0], bound(point[0])]),
            ),
            curve("best scalar", BEST, best.to_vec()),
            curve("these cells", HERE, [here]),
        ],
    };
    Shown {
        hint: "drag a threshold".into(),
        legend: html! { <>{THRESHOLD.key("threshold")}{CENTROID.key("centroid")}{HERE.key("these cells")}{BEST.key("best scalar")}{BOUND.key("R(D)")}</> },
        scene: abreast([
            cells(page, quantiser),
            titled_plot("Quality against the rate", plane),
        ]),
        caption: sentence(&[
            &format!(
                "These {} have an entropy of ",
                counted(quantiser.chances.len(), "cell")
            ),
            &format!("{} bits", number(entropy.max(0.0))),
            ", and an RSNR of ",
            &level(quality),
            &format!(". That is {} below R(D).", level(bound(entropy) - quality)),
        ]),
        asides: indices(quantiser),
        ..Shown::default()
    }
}
