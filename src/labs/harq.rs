//! The HARQ lab: one user, LDPC codes and many users, each with a few views.

mod buffers;
mod crowd;
mod curves;
mod limits;
mod packet;
mod race;
mod ring;
mod sums;
mod tunnel;

use super::Props;
use crate::shell::address::{Entry, Page};
use crate::shell::results::use_results;
use crate::shell::task::RecordFading;
use crate::shell::{Done, use_task};
use crate::widgets::card::{Card, notice, stage_body, tabs};
use crate::widgets::playback::{Playback, Position, use_cursor, use_playback};
use crate::widgets::result::{ResultPanel, x_column};
use crate::widgets::scene::Scene;
use crate::widgets::sidebar::{panels_class, sidebar};
use crate::widgets::size::Size;
use crate::widgets::systems::systems;
use tannerlab_engine::system::FadingFilm;
use yew::prelude::*;

/// The names of the views, with their titles.
const VIEWS: [(&str, &str); 8] = [
    ("race", "Three protocols on the same fades"),
    ("sums", "What m slots bring"),
    ("tunnel", "The tunnel, block by block"),
    ("packet", "One packet of a real code"),
    ("ring", "The bits of degree 2"),
    ("crowd", "One packet for many users"),
    ("limits", "From one user to a million"),
    ("buffers", "Streaming from a buffer"),
];

/// The horizontal axes that have a cursor, each with the parameter that it moves.
const CURSORS: [(&str, &str); 7] = [
    ("code_rate", "rate"),
    ("tolerance", "tolerance"),
    ("bad", "tolerance"),
    ("margin_db", "margin-db"),
    ("users", "users"),
    ("fraction", "fraction"),
    ("first_rate", "first-rate"),
];

/// A frame of a view.
#[derive(Default)]
struct Shown {
    hint: String,
    legend: Html,
    scene: Html,
    caption: Html,
    /// In words; empty if nothing plays.
    position: String,
    /// The cards under the stage.
    asides: Html,
}

type Frames = Vec<(Position, u32)>;

/// Steps from 1 that start at `first` milliseconds each, and then gather speed.
fn quickening(count: usize, first: u32) -> Frames {
    (1..=count)
        .map(|step| ((step, 0), (first * 24 / step.max(24) as u32).max(40)))
        .collect()
}

/// The view that a film is for, and its frames.
fn timeline(film: &FadingFilm) -> (&'static str, Frames) {
    match film {
        FadingFilm::Contest(contest) => ("race", quickening(contest.slots.len(), 800)),
        FadingFilm::Sums(sums) => ("sums", quickening(sums.outages.len(), 1400)),
        FadingFilm::Tunnel(tunnel) => ("tunnel", quickening(tunnel.openings.len(), 1600)),
        FadingFilm::Replay(replay) => ("packet", packet::frames(replay)),
        FadingFilm::Crowd(crowd) => ("crowd", quickening(crowd.rounds.len(), 800)),
        FadingFilm::Limits(limits) => ("limits", quickening(limits.users.len(), 1000)),
        FadingFilm::Buffers(buffers) => ("buffers", quickening(buffers.sizes.len() - 1, 250)),
        _ => ("ring", Vec::new()),
    }
}

fn show(page: &Page, film: &FadingFilm, playback: &Playback, (step, event): Position) -> Shown {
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

/// A picture of some data, which it keeps for when its size changes.
fn picture<T: Clone + 'static>(
    name: &'static str,
    data: &T,
    draw: impl Fn(Size, &T) -> Html + 'static,
) -> Html {
    let data = data.clone();
    html! { <Scene {name} draw={move |size| draw(size, &data)} /> }
}

#[component]
fn Stage(Props { page }: &Props) -> Html {
    let experiment = &page.link.experiment;
    let view = VIEWS
        .iter()
        .position(|view| view.0 == experiment.view())
        .expect("each view is listed");
    let done: Option<Done<RecordFading>> = use_task(experiment.fading().cloned().map(RecordFading));
    let recorded = use_memo(done.clone(), |done| {
        let film = done
            .as_ref()
            .and_then(|done| done.output.as_ref().as_ref().ok());
        film.map(timeline)
            .map(|(view, frames)| (view, std::rc::Rc::new(frames)))
    });
    // The film of another view stays until this one's is there.
    let frames = recorded
        .as_ref()
        .as_ref()
        .filter(|(name, _)| *name == VIEWS[view].0)
        .map(|(_, frames)| frames.clone());
    let (cursor, none) = (
        use_cursor(page, view as u8),
        use_memo((), |()| Frames::new()),
    );
    let playback = use_playback(page, &cursor, frames.as_ref().unwrap_or(&none), true);
    let (body, asides) = match (done.as_ref().map(|done| &*done.output), frames) {
        (Some(Ok(film)), Some(frames)) => {
            let Shown {
                hint,
                legend,
                scene,
                caption,
                position,
                asides,
            } = show(
                page,
                film,
                &playback,
                frames.get(playback.frame).map_or((0, 0), |frame| frame.0),
            );
            (
                stage_body(
                    hint,
                    legend,
                    scene,
                    caption,
                    (!position.is_empty()).then_some((page, &playback, position)),
                ),
                asides,
            )
        }
        (Some(Err(error)), _) => (
            notice(format!("There is nothing to show: {error}.")),
            html! {},
        ),
        _ => (notice("Computing…"), html! {}),
    };
    html! { <><Card class="stage" title={VIEWS[view].1} tools={tabs(page, |_| true)}>{body}</Card>{asides}</> }
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    let (results, experiment) = (use_results(page), &page.link.experiment);
    let is_in_use = |name: &&str| {
        experiment
            .lab()
            .parameters
            .iter()
            .any(|p| p.name == *name && experiment.uses(p))
    };
    let cursor = CURSORS
        .iter()
        .find(|cursor| cursor.0 == x_column(&results.current).name)
        .map(|cursor| cursor.1)
        .filter(is_in_use);
    let on_pick = cursor.map(|name| {
        let address = page.address.clone();
        // A logarithmic axis rounds its values.
        Callback::from(move |x: f64| {
            drop(address.edit(
                &[(name, ((x * 1e6).round() / 1e6).to_string())],
                Entry::Drag(name),
            ))
        })
    });
    html! {
        <div class="lab">
            {sidebar(page, Some(&results))}
            <main class={classes!(panels_class(page), "with-systems", "of-harq")}>
                {systems(page)}
                <Stage page={page.clone()} />
                <ResultPanel page={page.clone()} {results} mark={cursor.and_then(|name| experiment.number(name))} {on_pick} is_draggable=true />
            </main>
        </div>
    }
}
