//! A row of receivers under each scheme.

use super::level;
use crate::labs::shared::staged::{Shown, picture};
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

/// The lit row is twice as tall. A narrow screen has equal rows, every other receiver, and each name
/// above its row.
fn draw(Size { width, height, em }: Size, (receivers, lit): &(Receivers, usize)) -> Html {
    let is_narrow = width < 44.0 * em;
    let (left, top, above, stride) = if is_narrow {
        (0.0, 1.5 * em, 1.4 * em, 2)
    } else {
        (8.5 * em, 1.5 * em, 0.0, 1)
    };
    let pitch = (width - left) / (receivers.gains.len() / stride) as f64;
    let unit = (height - top) / (receivers.rows.len() + usize::from(!is_narrow)) as f64;
    let columns = || {
        let all = receivers.gains.iter().enumerate().step_by(stride);
        all.map(|(index, &gain)| {
            (
                index,
                gain,
                left + (index / stride) as f64 * pitch + pitch / 2.0,
            )
        })
    };
    let mut shapes = Vec::from_iter(columns().map(|(_, gain, x)| {
        label(
            "",
            [x, 0.7 * em],
            llr(receivers.rows[0].0.snr_db(gain), 0) + " dB",
        )
    }));
    shapes.extend((!is_narrow).then(|| label("start", [0.4 * em, 0.7 * em], "receiver’s SNR")));
    for (row, (design, pictures)) in receivers.rows.iter().enumerate() {
        let is_large = row == *lit && !is_narrow;
        let from = top + (row + usize::from(row > *lit && !is_narrow)) as f64 * unit;
        let tall = if is_large { 2.0 * unit } else { unit };
        // The number stands under a large picture, and beside a small one.
        let [beside, under] = if is_large {
            [0.0, 1.2 * em]
        } else {
            [2.0 * em, 0.0]
        };
        let side = (pitch - beside - 0.3 * em)
            .min(tall - above - under - 0.3 * em)
            .max(1.0);
        let middle = from + (tall + above - under) / 2.0;
        let [first, second] = if is_narrow {
            [0.2 * em, 8.0 * em].map(|x| [x, middle - side / 2.0 - 0.7 * em])
        } else {
            [-0.6, 0.6].map(|line| [0.4 * em, middle + line * em])
        };
        shapes.extend([
            path()
                .rectangle([0.0, from], width, if row == *lit { tall } else { 0.0 })
                .draw("lit-row"),
            label("start strong", first, name(design)),
            label(
                "start",
                second,
                format!("mean {}", level(rsnr_db(design.mean()))),
            ),
        ]);
        for (index, gain, x) in columns() {
            let corner = [x - (side + beside) / 2.0, middle - side / 2.0];
            let quality = format!("{:.1}", rsnr_db(design.distortion(gain)).abs());
            let place = if is_large {
                [x, middle + (side + under) / 2.0 + 0.1 * em]
            } else {
                [x + side / 2.0, middle]
            };
            shapes.push(html! { <Raster picture={Rc::new(pictures[index].clone())} {corner} scale={side / pictures[index].width as f64} /> });
            shapes.push(label("", place, quality));
        }
    }
    shapes.into_iter().collect()
}

pub fn show(receivers: &Receivers, step: usize) -> Shown {
    let design = &receivers.rows[step - 1].0;
    let [first, last] = [design.layers.first(), design.layers.last()]
        .map(|layer| layer.map_or(f64::INFINITY, |layer| layer.threshold));
    let [from, to] = [first, last].map(|gain| llr(design.snr_db(gain), 2) + " dB");
    let layers = counted(design.layers.len(), "layer");
    let lost = format!("{:.0} % of the receivers", 100.0 * design.outage());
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
        hint: "ideal codes; each picture has the noise of its RSNR, which is given in dB".into(),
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
