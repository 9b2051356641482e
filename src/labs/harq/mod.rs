//! The HARQ lab: one user, LDPC codes and many users, each with a few views.

mod buffers;
mod crowd;
mod delays;
mod limits;
mod packet;
mod race;
mod ring;
mod sums;
mod task;
mod tunnel;

use crate::labs::shared::staged::{
    Frames, Shown, Views, aside, lab, picture, quickening, side_by_side, use_stage,
};
use crate::shell::address::{Page, Props};
use crate::shell::results::use_results;
use crate::shell::use_task;
use crate::widgets::playback::{Playback, Position};
use tannerlab_engine::Error;
use tannerlab_engine::experiment::Parameter;
use tannerlab_engine::labs::harq::parameters::*;
use tannerlab_engine::system::HarqTrace;
use task::RecordHarq;
use yew::prelude::*;

tasks![RecordHarq];

fn title(view: View) -> &'static str {
    match view {
        View::Automatic | View::Race => "Three protocols on the same fading",
        View::Sums => "The information in m slots",
        View::Tunnel => "The EXIT tunnel, block by block",
        View::Packet => "Decoding one packet",
        View::Ring => "The bits of degree 2",
        View::Crowd => "One packet for many users",
        View::Limits => "From one user to a million",
        View::Buffers => "Streaming from a buffer",
    }
}

const CURSORS: &[(&str, &Parameter)] = &[
    ("code_rate", &RATE.parameter),
    ("tolerance", &TOLERANCE.parameter),
    ("bad", &TOLERANCE.parameter),
    ("margin_db", &MARGIN_DB.parameter),
    ("users", &USERS.parameter),
    ("fraction", &FRACTION.parameter),
    ("first_rate", &FIRST_RATE.parameter),
];

fn timeline(trace: &Result<HarqTrace, Error>) -> Result<(View, Frames), String> {
    Ok(match trace.as_ref().map_err(Error::to_string)? {
        HarqTrace::Contest(race) => (View::Race, quickening(race.slots.len(), 800)),
        HarqTrace::Sums(sums) => (View::Sums, quickening(sums.outages.len(), 1400)),
        HarqTrace::Tunnel(tunnel) => (View::Tunnel, quickening(tunnel.openings.len(), 1600)),
        HarqTrace::Replay(replay) => (View::Packet, packet::frames(replay)),
        HarqTrace::Crowd(crowd) => (View::Crowd, quickening(crowd.rounds.len(), 800)),
        HarqTrace::Limits(limits) => (View::Limits, quickening(limits.users.len(), 1000)),
        HarqTrace::Buffers(buffers) => (View::Buffers, quickening(buffers.sizes.len() - 1, 250)),
        _ => (View::Ring, Vec::new()),
    })
}

fn opening(trace: &Result<HarqTrace, Error>) -> Position {
    let step = match trace {
        Ok(HarqTrace::Contest(_)) => race::OPENING,
        Ok(HarqTrace::Sums(sums)) => 1 + sums.outages.partition_point(|outage| outage[0] > 0.5),
        Ok(HarqTrace::Tunnel(tunnel)) => {
            1 + tunnel.openings.partition_point(|state| !state.is_open)
        }
        // The last NACK, with the errors that cause it.
        Ok(HarqTrace::Replay(replay)) => (replay.slots.len() - 1).max(1),
        Ok(HarqTrace::Crowd(crowd)) => crowd::opening(crowd),
        Ok(HarqTrace::Limits(limits)) => limits.users.len() / 2,
        Ok(HarqTrace::Buffers(buffers)) => 3 * buffers.sizes.len() / 4,
        _ => 0,
    };
    (step, usize::MAX)
}

fn show(
    page: &Page,
    trace: &Result<HarqTrace, Error>,
    playback: &Playback,
    (step, event): Position,
) -> Shown {
    let Ok(trace) = trace else {
        return Shown::default();
    };
    match trace {
        HarqTrace::Contest(race) => race::show(race, step),
        HarqTrace::Sums(sums) => sums::show(sums, step),
        HarqTrace::Tunnel(tunnel) => tunnel::show(page, tunnel, step),
        HarqTrace::Replay(replay) => packet::show(replay, step, event),
        HarqTrace::Pairs(pairs) => ring::show(page, pairs),
        HarqTrace::Crowd(crowd) => crowd::show(page, crowd, step),
        HarqTrace::Limits(limits) => limits::show(page, limits, playback),
        HarqTrace::Buffers(buffers) => buffers::show(page, buffers, step),
        _ => Shown::default(),
    }
}

#[component]
fn Stage(Props { page }: &Props) -> Html {
    let done = use_task(page.link.experiment.stage().cloned().map(RecordHarq));
    use_stage(
        page,
        done,
        Views {
            title,
            timeline,
            opening,
            show,
        },
        html! {},
    )
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    let results = use_results(page);
    lab(
        page,
        results,
        CURSORS,
        html! { <Stage page={page.clone()} /> },
    )
}
