//! The HARQ lab: one user, LDPC codes and many users, each with a few views.

mod buffers;
mod crowd;
mod delays;
mod limits;
mod packet;
mod race;
mod ring;
mod sums;
mod tunnel;

use super::Props;
use super::staged::{Frames, Shown, Views, lab, picture, quickening, use_stage};
use crate::shell::address::Page;
use crate::shell::results::use_results;
use crate::shell::task::RecordFading;
use crate::shell::use_task;
use crate::widgets::playback::{Playback, Position};
use tannerlab_engine::Error;
use tannerlab_engine::system::FadingFilm;
use yew::prelude::*;

const TITLES: &[(&str, &str)] = &[
    ("race", "Three protocols on the same fades"),
    ("sums", "What m slots bring"),
    ("tunnel", "The tunnel, block by block"),
    ("packet", "One packet of a real code"),
    ("ring", "The bits of degree 2"),
    ("crowd", "One packet for many users"),
    ("limits", "From one user to a million"),
    ("buffers", "Streaming from a buffer"),
];

const CURSORS: &[(&str, &str)] = &[
    ("code_rate", "rate"),
    ("tolerance", "tolerance"),
    ("bad", "tolerance"),
    ("margin_db", "margin-db"),
    ("users", "users"),
    ("fraction", "fraction"),
    ("first_rate", "first-rate"),
];

fn timeline(film: &Result<FadingFilm, Error>) -> Result<(&'static str, Frames), String> {
    Ok(match film.as_ref().map_err(Error::to_string)? {
        FadingFilm::Contest(contest) => ("race", quickening(contest.slots.len(), 800)),
        FadingFilm::Sums(sums) => ("sums", quickening(sums.outages.len(), 1400)),
        FadingFilm::Tunnel(tunnel) => ("tunnel", quickening(tunnel.openings.len(), 1600)),
        FadingFilm::Replay(replay) => ("packet", packet::frames(replay)),
        FadingFilm::Crowd(crowd) => ("crowd", quickening(crowd.rounds.len(), 800)),
        FadingFilm::Limits(limits) => ("limits", quickening(limits.users.len(), 1000)),
        FadingFilm::Buffers(buffers) => ("buffers", quickening(buffers.sizes.len() - 1, 250)),
        _ => ("ring", Vec::new()),
    })
}

fn show(
    page: &Page,
    film: &Result<FadingFilm, Error>,
    playback: &Playback,
    (step, event): Position,
) -> Shown {
    let Ok(film) = film else {
        return Shown::default();
    };
    match film {
        FadingFilm::Contest(contest) => race::show(contest, step),
        FadingFilm::Sums(sums) => sums::show(sums, step),
        FadingFilm::Tunnel(tunnel) => tunnel::show(page, tunnel, step),
        FadingFilm::Replay(replay) => packet::show(replay, step, event),
        FadingFilm::Pairs(pairs) => ring::show(page, pairs),
        FadingFilm::Crowd(crowd) => crowd::show(page, crowd, step),
        FadingFilm::Limits(limits) => limits::show(page, limits, playback),
        FadingFilm::Buffers(buffers) => buffers::show(page, buffers, step),
        _ => Shown::default(),
    }
}

#[component]
fn Stage(Props { page }: &Props) -> Html {
    let done = use_task(page.link.experiment.fading().cloned().map(RecordFading));
    use_stage(
        page,
        done,
        Views {
            titles: TITLES,
            timeline,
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
