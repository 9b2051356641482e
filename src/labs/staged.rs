//! Labs of several systems, whose stage shows frames of one recorded film.

use crate::shell::Done;
use crate::shell::address::{Entry, Page};
use crate::shell::results::Results;
use crate::shell::task::Task;
use crate::widgets::card::{Card, notice, stage_body, tabs};
use crate::widgets::playback::{Playback, Position, use_cursor, use_playback};
use crate::widgets::result::{ResultPanel, x_column};
use crate::widgets::scene::Scene;
use crate::widgets::sidebar::{panels_class, sidebar};
use crate::widgets::size::Size;
use crate::widgets::systems::systems;
use std::rc::Rc;
use yew::prelude::*;

/// A frame of a view.
#[derive(Default)]
pub struct Shown {
    pub hint: String,
    pub legend: Html,
    pub scene: Html,
    pub caption: Html,
    /// In words; empty if nothing plays.
    pub position: String,
    /// The cards under the stage.
    pub asides: Html,
}

pub type Frames = Vec<(Position, u32)>;

/// How a lab shows its films.
pub struct Views<F> {
    /// The names of the views, with their titles.
    pub titles: &'static [(&'static str, &'static str)],
    /// The view that a film is for with its frames, or why it has none.
    pub timeline: fn(&F) -> Result<(&'static str, Frames), String>,
    pub show: fn(&Page, &F, &Playback, Position) -> Shown,
}

/// Steps from 1 that start at `first` milliseconds each, and then gather speed.
pub fn quickening(count: usize, first: u32) -> Frames {
    (1..=count)
        .map(|step| ((step, 0), (first * 24 / step.max(24) as u32).max(40)))
        .collect()
}

/// A picture of some data, which it keeps for when its size changes.
pub fn picture<T: Clone + 'static>(
    name: &'static str,
    data: &T,
    draw: impl Fn(Size, &T) -> Html + 'static,
) -> Html {
    let data = data.clone();
    html! { <Scene {name} draw={move |size| draw(size, &data)} /> }
}

/// The stage and its asides. `status` goes beside the tabs.
#[hook]
pub fn use_stage<T>(
    page: &Page,
    done: Option<Done<T>>,
    views: Views<T::Output>,
    status: Html,
) -> Html
where
    T: Task + Clone + 'static,
    T::Output: Clone,
{
    let view = views
        .titles
        .iter()
        .position(|view| view.0 == page.link.experiment.view())
        .expect("each view is listed");
    let recorded = use_memo(done.clone(), |done| {
        done.as_ref().map(|done| {
            (views.timeline)(&done.output).map(|(view, frames)| (view, Rc::new(frames)))
        })
    });
    let (cursor, none) = (
        use_cursor(page, view as u8),
        use_memo((), |()| Frames::new()),
    );
    // The film of another view stays until this one's is there.
    let frames = recorded
        .iter()
        .flatten()
        .find(|(name, _)| *name == views.titles[view].0)
        .map(|(_, frames)| frames);
    let playback = use_playback(page, &cursor, frames.unwrap_or(&none), true);
    let (body, asides) = match (done.zip(frames), &*recorded) {
        (Some((done, frames)), _) => {
            let Shown {
                hint,
                legend,
                scene,
                caption,
                position,
                asides,
            } = (views.show)(
                page,
                &done.output,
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
        (_, Some(Err(cause))) => (
            notice(format!("There is nothing to show: {cause}.")),
            html! {},
        ),
        _ => (notice("Computing…"), html! {}),
    };
    html! { <><Card class="stage" title={views.titles[view].1} tools={html! { <>{status}{tabs(page, |_| true)}</> }}>{body}</Card>{asides}</> }
}

/// Sets a parameter to the x that is dragged over.
pub fn dragging(page: &Page, name: &'static str) -> Callback<f64> {
    let address = page.address.clone();
    // A logarithmic axis rounds its values.
    Callback::from(move |x: f64| {
        drop(address.edit(
            &[(name, ((x * 1e6).round() / 1e6).to_string())],
            Entry::Drag(name),
        ))
    })
}

/// The whole lab. `cursors` are the horizontal axes that have one, each with the parameter that it moves.
pub fn lab(page: &Page, results: Results, cursors: &[(&str, &'static str)], stage: Html) -> Html {
    let experiment = &page.link.experiment;
    let is_in_use = |name: &&str| {
        experiment
            .lab()
            .parameters
            .iter()
            .any(|p| p.name == *name && experiment.uses(p))
    };
    let cursor = cursors
        .iter()
        .find(|cursor| cursor.0 == x_column(&results.current).name)
        .map(|cursor| cursor.1)
        .filter(is_in_use);
    html! {
        <div class="lab">
            {sidebar(page, Some(&results))}
            <main class={classes!(panels_class(page), "with-systems", "staged")}>
                {systems(page)}
                {stage}
                <ResultPanel page={page.clone()} {results} mark={cursor.and_then(|name| experiment.number(name))} on_pick={cursor.map(|name| dragging(page, name))} is_draggable=true />
            </main>
        </div>
    }
}
