//! What one wrong bit does: behind two encoders of the trellis quantiser, and in the two chains.

use super::level;
use super::waveforms::{SOURCE, samples, waveform};
use crate::labs::staged::{Shown, dragging};
use crate::shell::address::Page;
use crate::widgets::plot::{Colour, Plot, Style};
use crate::widgets::scene::{abreast, titled};
use crate::widgets::text::{counted, grouped, sentence};
use std::rc::Rc;
use tannerlab_engine::system::broadcast::Damage;
use yew::prelude::*;

const FAINT: Style = Style {
    is_faded: true,
    ..SOURCE
};
const ERROR: Style = Style::line(Colour::Series(1), "");

fn show(
    page: &Page,
    source: &[f64],
    titles: [&'static str; 2],
    damages: &[Damage; 2],
    caption: Html,
) -> Shown {
    let plot = |(
        title,
        Damage {
            estimates: [before, after],
            ..
        },
    ): (&'static str, &Damage)| {
        let curves = vec![
            waveform("", FAINT, source.to_vec()),
            waveform(
                "change",
                ERROR,
                before
                    .iter()
                    .zip(after)
                    .map(|(before, after)| after - before),
            ),
        ];
        titled(
            title,
            html! { <Plot {title} figure={Rc::new(samples(source, curves))} mark={page.link.experiment.number("flip")} on_pick={dragging(page, "flip")} is_draggable=true /> },
        )
    };
    Shown {
        hint: "drag across a plot to flip another bit".into(),
        legend: html! { <>{FAINT.key("source")}{ERROR.key("change of the estimate")}</> },
        scene: abreast(titles.into_iter().zip(damages).map(plot)),
        caption,
        ..Shown::default()
    }
}

pub fn encoders(
    page: &Page,
    source: &[f64],
    damages @ [forward, recursive]: &[Damage; 2],
) -> Shown {
    let caption = sentence(&[
        "In one stage without rotation, the wrong bit changes ",
        &counted(forward.changed, "sample"),
        " behind a feed-forward encoder, and ",
        &grouped(recursive.changed as u64),
        &format!(
            " behind a recursive one. The RSNR goes from {} to {} and {}.",
            level(forward.rsnr_db[0]),
            level(forward.rsnr_db[1]),
            level(recursive.rsnr_db[1])
        ),
    ]);
    show(
        page,
        source,
        ["Feed-forward", "Recursive"],
        damages,
        caption,
    )
}

pub fn chains(page: &Page, source: &[f64], damages @ [joint, separate]: &[Damage; 2]) -> Shown {
    let caption = sentence(&[
        &format!("In the joint chain, {} ", counted(joint.wrong, "wrong bit")),
        &format!(
            "cost{} {}",
            if joint.wrong == 1 { "s" } else { "" },
            counted(joint.changed, "sample")
        ),
        &format!(". In the separate one, {} ", grouped(separate.wrong as u64)),
        &format!(
            "cost{} {}",
            if separate.wrong == 1 { "s" } else { "" },
            grouped(separate.changed as u64)
        ),
        &format!(
            ". The RSNR goes from {} to {} and {}.",
            level(joint.rsnr_db[0]),
            level(joint.rsnr_db[1]),
            level(separate.rsnr_db[1])
        ),
    ]);
    show(
        page,
        source,
        ["Joint", "Separate, with an arithmetic code"],
        damages,
        caption,
    )
}
