//! The cart with its stick, and the aircraft.

use crate::widgets::svg::{Xy, path, px};
use tannerlab_engine::system::{LoopState, Plant};
use yew::prelude::*;

/// In a unit of the first state, which is ten times the angle in radians.
pub const DEGREES: f64 = 5.73;
const DEGREES_DRAWN: f64 = 3.0 * DEGREES;
/// Up to here an angle is within 2 % of its sine.
pub const LINEAR_DEGREES: f64 = 20.0;

const FUSELAGE: [Xy; 9] = [
    [1.0, 0.03],
    [0.7, -0.13],
    [-0.6, -0.1],
    [-0.88, -0.42],
    [-1.0, -0.42],
    [-0.95, 0.02],
    [-0.15, 0.12],
    [-0.4, 0.36],
    [0.25, 0.12],
];

/// Shapes around the origin, which glide to their place and angle.
fn placed([x, y]: Xy, degrees: f64, shapes: Html) -> Html {
    html! { <g class="gliding" style={format!("transform: translate({x:.1}px, {y:.1}px) rotate({degrees:.1}deg)")}>{shapes}</g> }
}

/// The model has no position, so the cart only leans the way that it is driven.
fn cart([x, y]: Xy, size: f64, now: Option<&LoopState>, has_fallen: bool) -> Html {
    let (angle, input) = now.map_or((0.0, 0.0), |now| (now.state[0] * DEGREES_DRAWN, now.input));
    let ground = y + size / 2.0;
    let limit = if has_fallen { 90.0 } else { 80.0 };
    let pivot = [
        x + size * (input / 40.0).clamp(-0.5, 0.5),
        ground - 0.26 * size,
    ];
    let body = path()
        .rectangle([-0.3 * size, 0.0], 0.6 * size, 0.16 * size)
        .circle([-0.18 * size, 0.2 * size], 0.06 * size)
        .circle([0.18 * size, 0.2 * size], 0.06 * size)
        .draw("body");
    let stick = html! { <><line class="stick" y2={px(-0.68 * size)} />{path().circle([0.0, -0.68 * size], 0.06 * size).draw("body")}</> };
    html! { <>{path().line(&[[x - size, ground], [x + size, ground]]).draw("wire")}{placed(pivot, 0.0, body)}{placed(pivot, angle.clamp(-limit, limit), stick)}</> }
}

/// The true pitch is filled, and the estimate an outline.
fn aircraft(centre: Xy, size: f64, now: Option<&LoopState>) -> Html {
    let shape = |class| {
        path()
            .polygon(&FUSELAGE.map(|point| point.map(|at| 0.62 * size * at)))
            .draw(class)
    };
    let [pitch, estimate] = now
        .map_or([0.0; 2], |now| [now.state[2], now.estimate[2]])
        .map(|angle| -angle.to_degrees());
    html! { <>{placed(centre, pitch, shape("body"))}{placed(centre, estimate, shape("ghost"))}</> }
}

/// Nothing for the scalar plant, which is only a curve.
pub fn draw(
    plant: Plant,
    centre: Xy,
    size: f64,
    now: Option<&LoopState>,
    has_diverged: bool,
) -> Html {
    match plant {
        Plant::Scalar(_) => Html::default(),
        Plant::Cart(_) => cart(centre, size, now, has_diverged),
        Plant::Aircraft(_) => aircraft(centre, size, now),
    }
}
