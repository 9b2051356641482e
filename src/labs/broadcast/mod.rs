//! The broadcast lab: schemes for many receivers, quantisers, joint coding and pictures.

mod cells;
mod damage;
mod layers;
mod pictures;
mod planes;
mod receivers;
mod task;
mod transfer;
mod waveforms;

use crate::labs::shared::staged::{Frames, Shown, Views, lab, quickening, use_stage};
use crate::shell::address::{Address, Page, Props};
use crate::shell::results::use_results;
use crate::shell::use_task;
use crate::widgets::busy::Busy;
use crate::widgets::picture_file::use_pictures;
use crate::widgets::playback::{Playback, Position};
use tannerlab_engine::Error;
use tannerlab_engine::experiment::{Link, Parameter};
use tannerlab_engine::labs::broadcast::parameters::*;
use tannerlab_engine::system::broadcast::{BroadcastScene, BroadcastTrace};
use tannerlab_engine::text::fixed;
use task::RecordBroadcast;
use yew::prelude::*;

tasks![RecordBroadcast];

fn title(view: View) -> &'static str {
    match view {
        View::Automatic | View::Receivers => "One signal, many receivers",
        View::Layers => "The layers of a scheme",
        View::Stages => "The trellis quantiser",
        View::Flip => "One wrong index bit",
        View::Link => "Indices over a channel",
        View::Cells => "The scalar quantiser",
        View::Planes => "Bit planes from parity bits alone",
        View::Exit => "Turbo decoding of a bit plane",
        View::Damage => "One wrong bit in each scheme",
        View::Pictures => "Joint against separate coding",
    }
}

const CURSORS: &[(&str, &Parameter)] = &[
    ("snr_db", &SNR_DB.parameter),
    ("cliff_db", &CLIFF_DB.parameter),
    ("analog_db", &ANALOG_DB.parameter),
    ("esn0_db", &ESN0_DB.parameter),
    ("crossover", &CROSSOVER.parameter),
];

/// `4.11 dB`.
fn level(decibels: f64) -> String {
    if decibels.is_finite() {
        format!("{} dB", fixed((100.0 * decibels).round() / 100.0 + 0.0, 2))
    } else {
        "∞ dB".into()
    }
}

fn timeline(trace: &BroadcastTrace) -> Result<(View, Frames), String> {
    Ok(match trace {
        BroadcastTrace::Receivers(receivers) => {
            (View::Receivers, quickening(receivers.rows.len(), 4000))
        }
        BroadcastTrace::Layers(_) => (View::Layers, quickening(layers::STEPS, 500)),
        BroadcastTrace::Stages(_, stages) => (View::Stages, quickening(stages.len(), 1100)),
        BroadcastTrace::Flip(..) => (View::Flip, Vec::new()),
        BroadcastTrace::Carried(_) => (View::Link, Vec::new()),
        BroadcastTrace::Cells(..) => (View::Cells, Vec::new()),
        BroadcastTrace::Planes(runs, _) => (View::Planes, planes::frames(runs)),
        BroadcastTrace::Transfer(transfer) => (View::Exit, quickening(transfer.path.len(), 700)),
        BroadcastTrace::Damage(..) => (View::Damage, Vec::new()),
        _ => (View::Pictures, Vec::new()),
    })
}

fn opening(trace: &BroadcastTrace) -> Position {
    match trace {
        BroadcastTrace::Receivers(_) => (receivers::OPENING, 0),
        BroadcastTrace::Layers(_) => (layers::STEPS / 2, 0),
        BroadcastTrace::Stages(_, stages) => (stages.len().div_ceil(2), 0),
        // One plane is done, and the next still has errors.
        BroadcastTrace::Planes(..) => (2, 1),
        BroadcastTrace::Transfer(transfer) => ((2 * transfer.path.len()).div_ceil(3), 0),
        _ => (0, 0),
    }
}

fn show(page: &Page, trace: &BroadcastTrace, _: &Playback, (step, event): Position) -> Shown {
    match trace {
        BroadcastTrace::Receivers(receivers) => receivers::show(receivers, step),
        BroadcastTrace::Layers(designs) => layers::show(page, designs, step),
        BroadcastTrace::Stages(source, stages) => waveforms::stages(source, stages, step),
        BroadcastTrace::Flip(source, flips) => damage::encoders(page, source, flips),
        BroadcastTrace::Carried(carried) => waveforms::carried(carried),
        BroadcastTrace::Cells(quantiser, best) => cells::show(page, quantiser, best),
        BroadcastTrace::Planes(runs, rsnr_db) => planes::show(runs, *rsnr_db, step, event),
        BroadcastTrace::Transfer(transfer) => transfer::show(transfer, step),
        BroadcastTrace::Damage(source, chains) => damage::chains(page, source, chains),
        BroadcastTrace::Pictures(original, planes, runs) => pictures::show(original, planes, runs),
        BroadcastTrace::Compressed(original, clean) => pictures::compressed(original, clean),
        _ => Shown::default(),
    }
}

#[component]
fn Stage(Props { page }: &Props) -> Html {
    let scene = page.stage::<BroadcastScene>();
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
            title,
            timeline,
            opening,
            show,
        },
        status,
    )
}

/// In another system of the lab, it opens the first preset of pictures.
fn show_picture(address: &Address, name: &str, word: &str) -> Result<(), Error> {
    let here = address.page();
    let mut link = if here.is(System::Picture) {
        (*here.link).clone()
    } else {
        Link::preset("two-pictures")?
    };
    link.experiment = link
        .experiment
        .with(&[PICTURE.to(Some((name.into(), word.into())))])?;
    address.open_alike(link);
    Ok(())
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    use_pictures(page, show_picture);
    let results = use_results(page);
    lab(
        page,
        results,
        CURSORS,
        html! { <Stage page={page.clone()} /> },
    )
}
