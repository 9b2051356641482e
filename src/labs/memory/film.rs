//! The stages that play one frame, iteration by iteration.

use super::asides::{self, Aside};
use super::task::RecordFilm;
use super::{bursts, chain, codewords, echoes, exchange, llrs, memory, picture, stage};
use crate::shell::address::Page;
use crate::shell::task::Build;
use crate::shell::{Done, use_task};
use crate::widgets::card::{notice, stage_body};
use crate::widgets::playback::use_frames;
use crate::widgets::scene::Scene;
use crate::widgets::text::{counted, sentence};
use tannerlab_engine::labs::memory::parameters::Plot;
use tannerlab_engine::system::{Film, MemoryScene, Reel, Still};
use yew::prelude::*;

/// An iteration of a recorded frame.
#[derive(Clone, PartialEq)]
pub struct Moment {
    pub page: Page,
    recording: Done<RecordFilm>,
    pub iteration: usize,
}

fn last(film: &Film) -> usize {
    film.reels
        .iter()
        .map(|reel| reel.stills.len() - 1)
        .max()
        .unwrap_or(0)
}

impl Moment {
    pub fn scene(&self) -> &MemoryScene {
        &self.recording.task.0
    }

    pub fn film(&self) -> &Film {
        &self.recording.output
    }

    /// The chosen receiver, now.
    pub fn still(&self) -> &Still {
        self.film().reels[0].still(self.iteration)
    }

    pub fn last(&self) -> usize {
        last(self.film())
    }

    pub fn name(&self, reel: &Reel) -> &'static str {
        memory(&self.page).name(reel.tactic)
    }

    /// Says how each receiver stands, and then `more`.
    pub fn caption(&self, more: &str) -> Html {
        let state = |reel: &Reel| match reel.still(self.iteration).wrong {
            0 => format!("{} has every bit right", self.name(reel)),
            wrong => format!(
                "{} has {} wrong",
                self.name(reel),
                counted(wrong, "information bit")
            ),
        };
        let reels = &self.film().reels;
        let start = if self.iteration == 0 {
            "The frame arrives: ".into()
        } else {
            format!("After {}, ", counted(self.iteration, "iteration"))
        };
        let others: String = reels
            .iter()
            .skip(1)
            .take(1)
            .map(|reel| format!(", and {}", state(reel)))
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

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    pub shown: Shown,
}

#[component]
pub fn FilmStage(Props { page, shown }: &Props) -> Html {
    let memory = memory(page);
    let is_alike = |scene: &MemoryScene| {
        scene.impulses().is_some() == memory.scene.impulses().is_some()
            && scene.echoes().is_some() == memory.scene.echoes().is_some()
    };
    let recording =
        use_task(Some(RecordFilm(memory.scene.clone()))).filter(|done| is_alike(&done.task.0));
    let built = use_task(
        recording
            .as_ref()
            .filter(|done| done.output.likeliest.is_some())
            .map(|done| Build(done.task.0.recipe().clone())),
    );
    let count = recording.as_ref().map_or(0, |done| last(&done.output) + 1);
    let playback = use_frames(page, count, 900);
    let moment = recording.map(|recording| Moment {
        page: page.clone(),
        recording,
        iteration: playback.frame,
    });
    let title = match shown {
        Shown::Picture => "A picture through noise",
        Shown::Llrs => "What each bit hears",
        Shown::Exchange => "Trellis and graph",
        Shown::Bursts => "Finding the bursts",
        Shown::Echoes => "Cancelling the echoes",
    };
    let body = moment.clone().map(|moment| {
        let (position, drawn) = (format!("iteration {} of {}", moment.iteration, moment.last()), moment.clone());
        let graph = built.map(|built| built.output.graph.clone()).filter(|_| moment.film().likeliest.is_some());
        let (hint, legend, scene, more) = match shown {
            Shown::Picture => (
                "the information bits, row by row",
                picture::legend(),
                html! { <Scene name="The picture, as sent and as decoded" draw={move |size| picture::draw(size, &drawn)} /> },
                String::new(),
            ),
            Shown::Llrs => (
                "up is for what was sent, and down against it",
                llrs::legend(),
                html! { <Scene name="The parts of each LLR" draw={move |size| llrs::draw(size, &drawn, graph.as_deref())} /> },
                llrs::likeliest(&moment),
            ),
            Shown::Exchange => {
                let passed = moment.scene().exchange(&moment.film().reels[0], moment.iteration);
                let verdict = exchange::verdict(&moment, passed.as_ref());
                (
                    "an LLR above 0 speaks for a 0",
                    exchange::legend(),
                    html! { <Scene name="The trellis above the graph" draw={move |size| exchange::draw(size, &drawn, passed.as_ref(), graph.as_deref())} /> },
                    verdict,
                )
            }
            Shown::Bursts => (
                "the start of the frame; the scale is logarithmic far from 0",
                bursts::legend(),
                html! { <Scene name="The noise, and its true and estimated bursts" draw={move |size| bursts::draw(size, &drawn)} /> },
                bursts::verdict(&moment),
            ),
            Shown::Echoes => (echoes::hint(&moment), echoes::legend(), html! { <echoes::Echoes moment={drawn} /> }, String::new()),
        };
        stage_body(hint.into(), legend, scene, moment.caption(&more), Some((page, &playback, position)))
    });
    let aside = moment
        .as_ref()
        .map(|moment| match moment.film().candidates.is_empty() {
            true => asides::errors(moment),
            false => codewords::card(moment.film()),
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
