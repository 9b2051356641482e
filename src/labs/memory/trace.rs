//! The stages that play one frame, iteration by iteration.

use super::asides::{self, Aside};
use super::task::RecordMemory;
use super::{bursts, chain, codewords, echoes, exchange, llrs, memory, picture, stage};
use crate::shell::address::Page;
use crate::shell::task::Build;
use crate::shell::{Done, use_task};
use crate::widgets::card::{notice, stage_body};
use crate::widgets::playback::use_frames_from;
use crate::widgets::scene::Scene;
use crate::widgets::text::{counted, sentence};
use tannerlab_engine::labs::memory::parameters::Plot;
use tannerlab_engine::system::{MemoryScene, MemoryTrace, ReceiverState, ReceiverTrace};
use yew::prelude::*;

/// An iteration of a recorded frame.
#[derive(Clone, PartialEq)]
pub struct Snapshot {
    pub page: Page,
    recording: Done<RecordMemory>,
    pub iteration: usize,
}

fn last(trace: &MemoryTrace) -> usize {
    trace
        .reels
        .iter()
        .map(|receiver_trace| receiver_trace.stills.len() - 1)
        .max()
        .unwrap_or(0)
}

impl Snapshot {
    pub fn scene(&self) -> &MemoryScene {
        &self.recording.task.0
    }

    pub fn trace(&self) -> &MemoryTrace {
        &self.recording.output
    }

    /// The chosen receiver, now.
    pub fn still(&self) -> &ReceiverState {
        self.trace().reels[0].still(self.iteration)
    }

    pub fn last(&self) -> usize {
        last(self.trace())
    }

    pub fn name(&self, receiver_trace: &ReceiverTrace) -> &'static str {
        memory(&self.page).name(receiver_trace.tactic)
    }

    /// Says how each receiver stands, and then `more`.
    pub fn caption(&self, more: &str) -> Html {
        let state =
            |receiver_trace: &ReceiverTrace| match receiver_trace.still(self.iteration).wrong {
                0 => format!("no wrong bit with “{}”", self.name(receiver_trace)),
                wrong => format!(
                    "{} with “{}”",
                    counted(wrong, "wrong bit"),
                    self.name(receiver_trace)
                ),
            };
        let reels = &self.trace().reels;
        let start = if self.iteration == 0 {
            "Before decoding: ".into()
        } else {
            format!("After {}: ", counted(self.iteration, "iteration"))
        };
        let others: String = reels
            .iter()
            .skip(1)
            .take(1)
            .map(|receiver_trace| format!(", and {}", state(receiver_trace)))
            .collect();
        sentence(&[&start, &state(&reels[0]), &format!("{others}. {more}")])
    }
}

/// The views that show the iterations of one frame.
#[derive(Clone, Copy, PartialEq)]
pub enum Shown {
    Picture,
    Llrs,
    Exchange,
    Bursts,
    Echoes,
}

/// A picture makes its point once the chosen decoder is nearly done, and the other views while it is at work.
fn opening(trace: &MemoryTrace, shown: Shown) -> usize {
    let stills = &trace.reels[0].stills;
    let done = stills
        .iter()
        .position(|still| 20 * still.wrong <= stills[0].wrong)
        .unwrap_or(stills.len() - 1);
    match shown {
        Shown::Picture => done,
        Shown::Llrs | Shown::Exchange => done.min(2),
        Shown::Bursts | Shown::Echoes => 2 * done / 3,
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    pub shown: Shown,
}

#[component]
pub fn IterationStage(Props { page, shown }: &Props) -> Html {
    let memory = memory(page);
    let is_alike = |scene: &MemoryScene| {
        scene.impulses().is_some() == memory.scene.impulses().is_some()
            && scene.echoes().is_some() == memory.scene.echoes().is_some()
    };
    let recording =
        use_task(Some(RecordMemory(memory.scene.clone()))).filter(|done| is_alike(&done.task.0));
    let built = use_task(
        recording
            .as_ref()
            .filter(|done| done.output.likeliest.is_some())
            .map(|done| Build(done.task.0.recipe().clone())),
    );
    let count = recording.as_ref().map_or(0, |done| last(&done.output) + 1);
    let opening = recording
        .as_ref()
        .map_or(0, |done| opening(&done.output, *shown));
    let playback = use_frames_from(page, count, 900, opening);
    let snapshot = recording.map(|recording| Snapshot {
        page: page.clone(),
        recording,
        iteration: playback.frame,
    });
    let title = match shown {
        Shown::Picture => "A picture through noise",
        Shown::Llrs => "The parts of each LLR",
        Shown::Exchange => "Trellis and graph",
        Shown::Bursts => "Detecting the bursts",
        Shown::Echoes => "Cancelling the echoes",
    };
    let body = snapshot.clone().map(|snapshot| {
        let position = format!("iteration {} of {}", snapshot.iteration, snapshot.last());
        let drawn = snapshot.clone();
        let graph = built.map(|built| built.output.graph.clone()).filter(|_| snapshot.trace().likeliest.is_some());
        let (hint, legend, scene, more) = match shown {
            Shown::Picture => (
                "the information bits, row by row",
                picture::legend(),
                html! { <Scene name="The picture, as sent and as decoded" draw={move |size| picture::draw(size, &drawn)} /> },
                String::new(),
            ),
            Shown::Llrs => (
                "a bar above 0 favours the bit that was sent",
                llrs::legend(),
                html! { <Scene name="The parts of each LLR" draw={move |size| llrs::draw(size, &drawn, graph.as_deref())} /> },
                llrs::likeliest(&snapshot),
            ),
            Shown::Exchange => {
                let passed = snapshot.scene().exchange(&snapshot.trace().reels[0], snapshot.iteration);
                let verdict = exchange::verdict(&snapshot, passed.as_ref());
                (
                    "a positive LLR favours a 0",
                    exchange::legend(),
                    html! { <Scene name="The trellis above the graph" draw={move |size| exchange::draw(size, &drawn, passed.as_ref(), graph.as_deref())} /> },
                    verdict,
                )
            }
            Shown::Bursts => (
                "the start of the frame; the scale is logarithmic far from 0",
                bursts::legend(),
                html! { <Scene name="The noise, and its true and estimated bursts" draw={move |size| bursts::draw(size, &drawn)} /> },
                bursts::verdict(&snapshot),
            ),
            Shown::Echoes => (echoes::hint(&snapshot), echoes::legend(), html! { <echoes::Echoes snapshot={drawn} /> }, String::new()),
        };
        stage_body(hint.into(), legend, scene, snapshot.caption(&more), Some((page, &playback, position)))
    });
    let aside = snapshot
        .as_ref()
        .map(|snapshot| match snapshot.trace().candidates.is_empty() {
            true => asides::errors(snapshot),
            false => codewords::card(snapshot.trace()),
        });
    html! {
        <>
            {stage(page, title, html! {}, body.unwrap_or_else(|| notice("Building the code…")))}
            if memory.scene.impulses().is_some() {
                <Aside page={page.clone()} class="matrix" plot={Plot::Density} />
                <Aside page={page.clone()} class="unknown" plot={Plot::Llr} />
            } else {
                {memory.scene.echoes().map_or_else(|| chain::of_source(page, None), |channel| asides::taps(page, channel))}
                {aside}
            }
        </>
    }
}
