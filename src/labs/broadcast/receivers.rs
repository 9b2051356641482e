//! What a row of receivers sees under two schemes.

use super::level;
use crate::labs::shared::staged::{Shown, picture};
use crate::widgets::card::Card;
use crate::widgets::raster::Raster;
use crate::widgets::size::Size;
use crate::widgets::svg::label;
use crate::widgets::text::{counted, llr, sentence};
use std::rc::Rc;
use tannerlab_engine::analysis::{Layering, Sharing, rsnr_db};
use tannerlab_engine::system::broadcast::Receivers;
use yew::prelude::*;

/// The step on which the stage opens: the hybrid scheme, which differs most from a single layer.
pub const OPENING: usize = 4;

fn quality(design: &Layering, gain: f64) -> String {
    format!("{:.1}", rsnr_db(design.distortion(gain)).abs())
}

pub fn name(design: &Layering) -> &'static str {
    match design.sharing() {
        Sharing::Single => "Single layer",
        Sharing::Progressive => "Progressive",
        Sharing::Superposition => "Superposition",
        Sharing::Hybrid => "Hybrid digital-analog",
        Sharing::NearlyRobust => "Nearly robust hybrid",
        _ => "Shannon bound",
    }
}

/// One scheme above the single layer, or else the single layer above the bound. Only as many receivers are
/// shown as leave their pictures large.
fn draw(Size { width, height, em }: Size, (receivers, chosen): &(Receivers, usize)) -> Html {
    let rival = if *chosen == 0 {
        receivers.rows.len() - 1
    } else {
        0
    };
    let all = 0..receivers.gains.len();
    let high = height / 2.0 - 3.2 * em;
    let columns = match width {
        _ if width > 0.9 * high * all.len() as f64 => Vec::from_iter(all),
        _ if width > 0.9 * high * (all.len() / 2) as f64 => all.step_by(2).collect(),
        _ => all.step_by(2).skip(1).collect(),
    };
    let pitch = width / columns.len() as f64;
    let side = (pitch - 0.3 * em).min(high).max(1.0);
    let tall = side + 3.2 * em;
    let row = |(place, scheme): (usize, usize)| {
        let (design, pictures) = &receivers.rows[scheme];
        let top = height / 2.0 + (place as f64 - 1.0) * tall + 1.6 * em;
        let margin = (pitch - side) / 2.0;
        let receiver = |(column, &index): (usize, &usize)| {
            let gain = receivers.gains[index];
            let left = column as f64 * pitch + margin;
            let levels = format!(
                "{} → {} dB",
                llr(design.snr_db(gain), 0),
                quality(design, gain)
            );
            html! {
                <g>
                    <Raster picture={Rc::new(pictures[index].clone())} corner={[left, top]} scale={side / pictures[index].width as f64} />
                    {label("", [left + side / 2.0, top + side + 0.7 * em], levels)}
                </g>
            }
        };
        html! {
            <g>
                {label("start strong", [margin, top - 0.75 * em], name(design))}
                {label("end", [width - margin, top - 0.75 * em], format!("mean {}", level(rsnr_db(design.mean()))))}
                {for columns.iter().enumerate().map(receiver)}
            </g>
        }
    };
    [*chosen, rival].into_iter().enumerate().map(row).collect()
}

/// The card of every scheme at every receiver.
fn table(receivers: &Receivers) -> Html {
    let snr = |&gain: &f64| llr(receivers.rows[0].0.snr_db(gain), 0);
    html! {
        <Card class="matrix" title="All schemes" subtitle="the reconstruction SNR in dB, by the receiver’s SNR">
            <div class="listing" tabindex="0" role="group" aria-label="Quality of each scheme at each receiver">
                <table>
                    <thead>
                        <tr><td />for snr in receivers.gains.iter().map(snr) { <th scope="col">{snr}{" dB"}</th> }<th scope="col">{"mean"}</th></tr>
                    </thead>
                    <tbody>
                        for (design, _) in &receivers.rows {
                            <tr>
                                <th scope="row">{name(design)}</th>
                                for &gain in &receivers.gains { <td>{quality(design, gain)}</td> }
                                <td>{format!("{:.2}", rsnr_db(design.mean()).abs())}</td>
                            </tr>
                        }
                    </tbody>
                </table>
            </div>
        </Card>
    }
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
            "the quality falls off a cliff",
            format!(" at {from}. Below it, {lost} get nothing, and above it none gets more."),
        ),
        Sharing::Progressive => (
            "the quality rises in steps",
            format!(". Its {layers} follow each other in time, and decode from {from} to {to}."),
        ),
        Sharing::Superposition => (
            "the steps span a wider range",
            format!(". Its {layers} lie on top of each other, and decode from {from} to {to}."),
        ),
        Sharing::Hybrid if first.is_finite() && design.rate > 1e-3 => (
            "the quality jumps, and then keeps rising",
            format!(
                ". Its code decodes from {from}, and its analog part improves with every decibel."
            ),
        ),
        Sharing::Hybrid => (
            "the quality rises smoothly",
            ". Here it is best to send analog samples alone.".into(),
        ),
        _ => (
            "the quality of a code made for each receiver alone",
            ". No single signal reaches it for all.".into(),
        ),
    };
    Shown {
        hint: "under each picture: receiver’s SNR → reconstruction SNR".into(),
        scene: picture(
            "What each receiver sees",
            &(receivers.clone(), step - 1),
            draw,
        ),
        caption: sentence(&[&format!("{}: ", name(design)), shape, &rest]),
        position: format!("scheme {step} of {}", receivers.rows.len()),
        asides: table(receivers),
        ..Shown::default()
    }
}
