//! A row of receivers under each scheme.

use super::level;
use crate::labs::staged::{Shown, picture};
use crate::widgets::raster::Raster;
use crate::widgets::size::Size;
use crate::widgets::svg::{label, path};
use crate::widgets::text::{counted, llr, sentence};
use std::rc::Rc;
use tannerlab_engine::analysis::{Layering, Sharing, rsnr_db};
use tannerlab_engine::system::broadcast::Receivers;
use yew::prelude::*;

pub fn name(design: &Layering) -> &'static str {
    match design.sharing() {
        Sharing::Single => "Single layer",
        Sharing::Progressive => "Progressive",
        Sharing::Superposition => "Superposition",
        Sharing::Hybrid => "Hybrid",
        Sharing::NearlyRobust => "Nearly robust",
        _ => "Shannon bound",
    }
}

/// The SNR at a gain, in dB.
pub fn snr_db(design: &Layering, gain: f64) -> f64 {
    10.0 * (gain * design.snr()).log10()
}

/// A narrow screen has every other receiver, and each name above its row.
fn draw(Size { width, height, em }: Size, (receivers, lit): &(Receivers, usize)) -> Html {
    let is_narrow = width < 44.0 * em;
    let (left, top, above, stride) = if is_narrow {
        (0.0, 1.5 * em, 1.4 * em, 2)
    } else {
        (8.5 * em, 1.5 * em, 0.0, 1)
    };
    let pitch = [
        (width - left) / (receivers.gains.len() / stride) as f64,
        (height - top) / receivers.rows.len() as f64,
    ];
    let side = (pitch[0] - 2.2 * em)
        .min(pitch[1] - above - 0.4 * em)
        .max(1.0);
    let columns = || {
        receivers
            .gains
            .iter()
            .enumerate()
            .step_by(stride)
            .map(|(index, &gain)| {
                (
                    index,
                    gain,
                    left + (index / stride) as f64 * pitch[0] + 0.2 * em,
                )
            })
    };
    let mut shapes = vec![
        path()
            .rectangle([0.0, top + *lit as f64 * pitch[1]], width, pitch[1])
            .draw("lit-row"),
    ];
    shapes.extend(columns().map(|(_, gain, x)| {
        label(
            "",
            [x + side / 2.0, 0.7 * em],
            llr(snr_db(&receivers.rows[0].0, gain), 0) + " dB",
        )
    }));
    shapes.extend((!is_narrow).then(|| label("start", [0.4 * em, 0.7 * em], "receiver’s SNR")));
    for (row, (design, pictures)) in receivers.rows.iter().enumerate() {
        let (middle, mean) = (
            top + (row as f64 + 0.5) * pitch[1] + above / 2.0,
            format!("mean {}", level(rsnr_db(design.mean()))),
        );
        let [first, second] = if is_narrow {
            [0.2 * em, 8.0 * em].map(|x| [x, middle - side / 2.0 - 0.7 * em])
        } else {
            [-0.6, 0.6].map(|line| [0.4 * em, middle + line * em])
        };
        shapes.extend([
            label("start strong", first, name(design)),
            label("start", second, mean),
        ]);
        for (index, gain, x) in columns() {
            shapes.push(html! { <Raster picture={Rc::new(pictures[index].clone())} corner={[x, middle - side / 2.0]} scale={side / pictures[index].width as f64} /> });
            shapes.push(label(
                "start",
                [x + side + 0.25 * em, middle],
                format!("{:.1}", rsnr_db(design.distortion(gain)).abs()),
            ));
        }
    }
    shapes.into_iter().collect()
}

pub fn show(receivers: &Receivers, step: usize) -> Shown {
    let design = &receivers.rows[step - 1].0;
    let [first, last] = [design.layers.first(), design.layers.last()]
        .map(|layer| layer.map_or(f64::INFINITY, |layer| layer.threshold));
    let [from, to] = [first, last].map(|gain| llr(snr_db(design, gain), 2) + " dB");
    let (layers, lost) = (
        counted(design.layers.len(), "layer"),
        format!("{:.0} % of the receivers", -100.0 * (-first).exp_m1()),
    );
    let (shape, rest) = match design.sharing() {
        Sharing::Single => (
            "a cliff",
            format!(" at {from}. Below it, {lost} get nothing, and above it none gets more."),
        ),
        Sharing::Progressive => (
            "a staircase",
            format!(": {layers} follow each other in time, and decode from {from} to {to}."),
        ),
        Sharing::Superposition => (
            "a wider staircase",
            format!(": {layers} lie on top of each other, and decode from {from} to {to}."),
        ),
        Sharing::Hybrid if first.is_finite() && design.rate > 1e-3 => (
            "a cliff and then a slope",
            format!(
                ": its code decodes from {from}, and its analog part improves with every decibel."
            ),
        ),
        Sharing::Hybrid => (
            "a slope",
            ": here it is best to send analog samples alone.".into(),
        ),
        _ => (
            "what a code for each receiver alone would",
            ". No one signal does that for all.".into(),
        ),
    };
    Shown {
        hint: "ideal codes; each picture has the noise of its RSNR, which stands beside it in dB"
            .into(),
        scene: picture(
            "What each receiver sees",
            &(receivers.clone(), step - 1),
            draw,
        ),
        caption: sentence(&[&format!("{} gives ", name(design)), shape, &rest]),
        position: format!("scheme {step} of {}", receivers.rows.len()),
        ..Shown::default()
    }
}
