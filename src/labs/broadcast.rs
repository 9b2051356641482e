//! The broadcast lab: schemes for many receivers, quantisers, joint coding and pictures.

mod cells;
mod damage;
mod layers;
mod pictures;
mod planes;
mod receivers;
mod transfer;
mod waveforms;

use super::Props;
use super::staged::{Frames, Shown, Views, lab, quickening, use_stage};
use crate::shell::address::Page;
use crate::shell::results::use_results;
use crate::shell::task::RecordBroadcast;
use crate::shell::use_task;
use crate::widgets::busy::Busy;
use crate::widgets::picture_file::use_pictures;
use crate::widgets::playback::{Playback, Position};
use tannerlab_engine::system::broadcast::BroadcastFilm;
use yew::prelude::*;

const TITLES: &[(&str, &str)] = &[
    ("receivers", "One signal, many receivers"),
    ("layers", "Inside a scheme"),
    ("stages", "The trellis quantiser, stage by stage"),
    ("flip", "One wrong bit of an index"),
    ("link", "The indices behind a channel code"),
    ("cells", "The scalar quantiser"),
    ("planes", "Bit planes from parity bits alone"),
    ("exit", "Two decoders take turns"),
    ("damage", "One wrong bit in each chain"),
    ("pictures", "A picture through both chains"),
];

const CURSORS: &[(&str, &str)] = &[
    ("snr_db", "snr-db"),
    ("cliff_db", "cliff-db"),
    ("analog_db", "analog-db"),
    ("esn0_db", "esn0-db"),
    ("crossover", "crossover"),
];

/// `4.11 dB`.
fn level(decibels: f64) -> String {
    if decibels.is_finite() {
        format!("{:.2} dB", (100.0 * decibels).round() / 100.0 + 0.0).replace('-', "−")
    } else {
        "∞ dB".into()
    }
}

fn timeline(film: &BroadcastFilm) -> Result<(&'static str, Frames), String> {
    Ok(match film {
        BroadcastFilm::Receivers(receivers) => {
            ("receivers", quickening(receivers.rows.len(), 4000))
        }
        BroadcastFilm::Layers(_) => ("layers", quickening(layers::STEPS, 500)),
        BroadcastFilm::Stages(_, stages) => ("stages", quickening(stages.len(), 1100)),
        BroadcastFilm::Flip(..) => ("flip", Vec::new()),
        BroadcastFilm::Carried(_) => ("link", Vec::new()),
        BroadcastFilm::Cells(..) => ("cells", Vec::new()),
        BroadcastFilm::Planes(runs, _) => ("planes", planes::frames(runs)),
        BroadcastFilm::Transfer(transfer) => ("exit", quickening(transfer.path.len(), 700)),
        BroadcastFilm::Damage(..) => ("damage", Vec::new()),
        _ => ("pictures", Vec::new()),
    })
}

fn show(page: &Page, film: &BroadcastFilm, _: &Playback, (step, event): Position) -> Shown {
    match film {
        BroadcastFilm::Receivers(receivers) => receivers::show(receivers, step),
        BroadcastFilm::Layers(designs) => layers::show(page, designs, step),
        BroadcastFilm::Stages(source, stages) => waveforms::stages(source, stages, step),
        BroadcastFilm::Flip(source, flips) => damage::encoders(page, source, flips),
        BroadcastFilm::Carried(carried) => waveforms::carried(carried),
        BroadcastFilm::Cells(quantiser, best) => cells::show(page, quantiser, best),
        BroadcastFilm::Planes(runs, rsnr_db) => planes::show(runs, *rsnr_db, step, event),
        BroadcastFilm::Transfer(transfer) => transfer::show(transfer, step),
        BroadcastFilm::Damage(source, chains) => damage::chains(page, source, chains),
        BroadcastFilm::Pictures(original, planes, runs) => pictures::show(original, planes, runs),
        BroadcastFilm::Compressed(original, clean) => pictures::compressed(original, clean),
        _ => Shown::default(),
    }
}

#[component]
fn Stage(Props { page }: &Props) -> Html {
    let scene = page.link.experiment.broadcast().expect("this is its lab");
    let first = scene.preview();
    let preview = use_task(first.clone().map(RecordBroadcast));
    // The decoded pictures stay while only the channel or its codes change.
    let done = use_task(Some(RecordBroadcast(scene.clone())))
        .filter(|done| done.task.0.preview() == first)
        .or(preview);
    let status = html! { if done.as_ref().is_none_or(|done| done.task.0 != *scene) { <Busy /> } };
    use_stage(
        page,
        done,
        Views {
            titles: TITLES,
            timeline,
            show,
        },
        status,
    )
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    use_pictures(page);
    let results = use_results(page);
    lab(
        page,
        results,
        CURSORS,
        html! { <Stage page={page.clone()} /> },
    )
}
