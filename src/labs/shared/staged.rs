//! Labs of several systems, whose stage shows frames of one recorded trace.

use crate::shell::Done;
use crate::shell::address::{Entry, Page};
use crate::shell::results::Results;
use crate::shell::task::Task;
use crate::widgets::card::{Card, notice, stage_body, tabs};
use crate::widgets::playback::{Playback, Position, use_cursor, use_playback};
use crate::widgets::plot::{Figure, Plot};
use crate::widgets::result::{ResultPanel, x_column};
use crate::widgets::scene::Scene;
use crate::widgets::sidebar::{panels_class, sidebar};
use crate::widgets::size::Size;
use crate::widgets::systems::systems;
use std::rc::Rc;
use tannerlab_engine::experiment::{Choice, Parameter};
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

/// How a lab shows its traces.
pub struct Views<V, F> {
    pub title: fn(V) -> &'static str,
    /// The view that a trace is for with its frames, or why it has none.
    pub timeline: fn(&F) -> Result<(V, Frames), String>,
    /// The position at which a trace best makes its point, and on which the stage opens.
    pub opening: fn(&F) -> Position,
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

/// Two figures that stay side by side on a stage that shares the width, as they need its height.
pub fn side_by_side(figures: [Html; 2]) -> Html {
    html! { <div class="scene waves upright">{for figures.into_iter()}</div> }
}

/// A plot in a card of its own, below the stage.
pub fn aside(class: &'static str, title: &'static str, figure: Figure, legend: Html) -> Html {
    html! {
        <Card {class} {title}>
            <Plot {title} figure={Rc::new(figure)} />
            <div class="legend">{legend}</div>
        </Card>
    }
}

/// The stage and its asides. `status` goes beside the tabs.
#[hook]
pub fn use_stage<V, T>(
    page: &Page,
    done: Option<Done<T>>,
    views: Views<V, T::Output>,
    status: Html,
) -> Html
where
    V: Choice,
    T: Task + Clone + 'static,
    T::Output: Clone,
{
    let view: V = page.view();
    let recorded = use_memo(done.clone(), |done| {
        done.as_ref().map(|done| {
            (views.timeline)(&done.output).map(|(view, frames)| (view, Rc::new(frames)))
        })
    });
    let cursor = use_cursor(page, view.index() as u8);
    let none = use_memo((), |()| Frames::new());
    // The trace of another view stays until this one's is there.
    let frames = recorded
        .iter()
        .flatten()
        .find(|(recorded, _)| *recorded == view)
        .map(|(_, frames)| frames);
    if let Some((done, frames)) = done.as_ref().zip(frames) {
        let opening = (views.opening)(&done.output);
        let reached = frames.partition_point(|frame| frame.0 <= opening);
        cursor.open_on(frames, reached.saturating_sub(1));
    }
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
    html! { <><Card class="stage" title={(views.title)(view)} tools={html! { <>{status}{tabs(page, |_| true)}</> }}>{body}</Card>{asides}</> }
}

/// Sets a parameter to the x that is dragged over.
pub fn dragging(page: &Page, parameter: &Parameter) -> Callback<f64> {
    let name = parameter.name;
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
pub fn lab(page: &Page, results: Results, cursors: &[(&str, &Parameter)], stage: Html) -> Html {
    let experiment = &page.link.experiment;
    let cursor = cursors
        .iter()
        .find(|cursor| cursor.0 == x_column(&results.current).name)
        .map(|cursor| cursor.1)
        .filter(|parameter| experiment.uses(parameter));
    html! {
        <div class="lab">
            {sidebar(page, Some(&results))}
            <main class={classes!(panels_class(page), "with-systems", "staged")}>
                {systems(page)}
                {stage}
                <ResultPanel page={page.clone()} {results} mark={cursor.and_then(|moved| experiment.settings().number(moved))} on_pick={cursor.map(|moved| dragging(page, moved))} is_draggable=true />
            </main>
        </div>
    }
}
