//! The tree lab: a sequential decoder at work.

mod caption;
mod layout;
mod picture;
mod stack;
mod task;

use crate::shell::address::{Entry, Page, Props};
use crate::shell::results::use_results;
use crate::shell::{Done, use_task};
use crate::widgets::bars::Bars;
use crate::widgets::card::{Card, notice, stage_body, tabs};
use crate::widgets::playback::{Command, Position, use_cursor, use_playback};
use crate::widgets::result::ResultPanel;
use crate::widgets::sidebar::{panels_class, sidebar};
use picture::Picture;
use std::rc::Rc;
use tannerlab_engine::channel::ChannelKind;
use tannerlab_engine::code::Bit;
use tannerlab_engine::labs::tree::parameters::View;
use tannerlab_engine::system::{TreeEvent, TreeFrame, TreeScene, TreeStream, TreeTrace};
use task::RecordTree;
use yew::prelude::*;

tasks![RecordTree];

/// A frame of a recorded search.
#[derive(Clone, PartialEq)]
pub struct Snapshot {
    recording: Done<RecordTree>,
    index: usize,
}

impl Snapshot {
    fn trace(&self) -> &TreeTrace {
        &self.recording.output
    }

    fn stream(&self) -> &TreeStream {
        &self.recording.task.0.stream
    }

    fn frame(&self) -> TreeFrame {
        self.trace().frames[self.index]
    }
}

/// A long search runs faster, so that no step takes much over twelve seconds.
fn timeline(trace: &TreeTrace) -> Vec<(Position, u32)> {
    let steps = trace.frames.chunk_by(|a, b| a.time == b.time);
    steps
        .flat_map(|step| {
            step.iter().map(|frame| {
                (
                    (frame.time, frame.number),
                    (12_000 / step.len() as u32).clamp(40, 1000),
                )
            })
        })
        .collect()
}

/// The end of the step by which most of the tree has been explored.
fn opening(frames: &[(Position, u32)]) -> usize {
    let steps = frames.last().map_or(0, |&((time, _), _)| time);
    frames
        .partition_point(|&((time, _), _)| time <= (7 * steps).div_ceil(10))
        .saturating_sub(1)
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    let results = use_results(page);
    html! {
        <div class="lab">
            {sidebar(page, Some(&results))}
            <main class={classes!(panels_class(page), "of-streams")}>
                <Search page={page.clone()} />
                <ResultPanel page={page.clone()} {results} mark={None} />
            </main>
        </div>
    }
}

fn flip(page: &Page, command: &Callback<Command>, bit: Bit) {
    command.emit(Command::FinishStep);
    // This is refused only for a bit of older settings that are still on show.
    let _ = page
        .address
        .edit(&page.stage::<TreeScene>().toggle(bit), Entry::New);
}

#[component]
fn Search(Props { page }: &Props) -> Html {
    let task = RecordTree(page.stage::<TreeScene>().clone());
    let recording = use_task(Some(task.clone()));
    let is_current = recording.as_ref().is_some_and(|done| done.task == task);
    let frames = use_memo(recording.clone(), |recording| {
        recording
            .as_ref()
            .map(|recording| timeline(&recording.output))
            .unwrap_or_default()
    });
    let cursor = use_cursor(page, 0);
    cursor.open_on(&frames, opening(&frames));
    let playback = use_playback(page, &cursor, &frames, is_current);
    let hovered = use_state_eq(|| None);
    let Some(snapshot) = recording.map(|recording| Snapshot {
        recording,
        index: playback.frame,
    }) else {
        return html! { <Card class="stage" title="Sequential decoding">{notice("Computing…")}</Card> };
    };
    let frame = snapshot.frame();
    let trace = snapshot.trace();
    let pointed = hovered.filter(|&node: &usize| {
        trace
            .nodes
            .get(node)
            .is_some_and(|node| node.born <= snapshot.index)
    });
    let hint = pointed.map_or_else(
        || {
            if snapshot.stream().channel().kind() == ChannelKind::Bec {
                "click a received bit to erase or restore it"
            } else {
                "click a received bit to flip it"
            }
            .into()
        },
        |node| caption::of_node(&snapshot, node),
    );
    let on_hover = Callback::from(move |node| hovered.set(node));
    let on_flip = {
        let page = page.clone();
        let command = playback.command.clone();
        move |bit| flip(&page, &command, bit)
    };
    let by_metric = page.is(View::Metric);
    let scene = html! { <Picture snapshot={snapshot.clone()} {by_metric} {pointed} on_hover={&on_hover} {on_flip} /> };
    let position = format!("t = {} of {}", frame.time, trace.steps.len());
    let work = trace.steps.iter().map(|step| step.work).collect::<Vec<_>>();
    html! {
        <>
            <Card class="stage" title={if frame.threshold.is_some() { "The Fano decoder" } else { "The stack decoder" }} tools={tabs(page, |_| false)}>
                {stage_body(hint, picture::legend(&snapshot, by_metric), scene, caption::of_frame(&snapshot), Some((page, &playback, position)))}
            </Card>
            {stack::card(&snapshot, pointed, &on_hover)}
            <Card class="unknown" title="Computation" subtitle="nodes expanded in each step">
                <Bars title="Nodes expanded in each step" x_label="step t" counts={Rc::new(work)} shown={frame.time.saturating_sub(usize::from(frame.event != TreeEvent::End))} />
            </Card>
        </>
    }
}
