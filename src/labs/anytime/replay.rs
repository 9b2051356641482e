//! What the stage is playing, and where it stands.

use super::grid::LARGEST_K;
use crate::shell::address::Page;
use crate::shell::task::{Evolve, Record};
use crate::shell::{Done, use_task};
use crate::widgets::playback::{Playback, Position, use_cursor, use_playback};
use tannerlab_engine::system::{Snapshot, Stream, Trace};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Graph,
    Protograph,
    PexitByTime,
    PexitByIteration,
}

impl View {
    pub fn named(name: &str) -> Self {
        match name {
            "protograph" => Self::Protograph,
            "pexit-time" => Self::PexitByTime,
            "pexit-iteration" => Self::PexitByIteration,
            _ => Self::Graph,
        }
    }

    /// Views with the same number play the same frames, so switching between them keeps the place.
    pub fn timeline(self) -> u8 {
        match self {
            Self::Graph | Self::Protograph => 0,
            Self::PexitByTime => 1,
            Self::PexitByIteration => 2,
        }
    }

    pub fn is_pexit(self) -> bool {
        self.timeline() > 0
    }
}

/// A frame of a recorded run.
#[derive(Clone, PartialEq)]
pub struct Replay {
    pub recording: Done<Record>,
    pub frame: usize,
}

impl Replay {
    pub fn trace(&self) -> &Trace {
        &self.recording.output
    }

    pub fn stream(&self) -> &Stream {
        self.trace().stream()
    }

    pub fn snapshot(&self) -> Snapshot<'_> {
        self.trace().snapshot(self.frame)
    }

    pub fn time(&self) -> usize {
        self.trace().frames()[self.frame].time
    }

    /// The steps whose decoding has ended.
    pub fn steps_done(&self) -> usize {
        self.trace()
            .frames()
            .get(self.frame + 1)
            .map_or(self.time(), |next| next.time - 1)
    }
}

#[derive(Clone, PartialEq)]
pub struct Show {
    pub view: View,
    pub playback: Playback,
    /// Beside P-EXIT, the run at the end of the same step. `None` until it is recorded.
    pub replay: Option<Replay>,
    /// Only in the P-EXIT views.
    pub wave: Option<Done<Evolve>>,
}

/// A frame stays long enough for its picture; reading every sentence takes Step or a lower speed.
fn trace_timeline(trace: &Trace) -> Vec<(Position, u32)> {
    let longest = if trace.stream().k() > LARGEST_K {
        400
    } else {
        1300
    };
    let steps = trace.frames().chunk_by(|a, b| a.time == b.time);
    let frames = steps.flat_map(|step| {
        // A long cascade runs faster, so that no step takes much over ten seconds.
        let stay = (10_000 / step.len() as u32).clamp(80, longest);
        step.iter().map(move |frame| {
            (
                (frame.time, frame.event),
                if frame.time == 0 { 400 } else { stay },
            )
        })
    });
    frames.collect()
}

fn wave_timeline(wave: &Done<Evolve>) -> Vec<(Position, u32)> {
    let profiles = wave.output.profiles();
    let stay = (20_000 / profiles.len() as u32).clamp(60, 600);
    let event = |iterations| {
        if wave.task.by_iteration {
            iterations as usize
        } else {
            0
        }
    };
    profiles
        .iter()
        .map(|profile| ((profile.time(), event(profile.iterations())), stay))
        .collect()
}

#[hook]
pub fn use_show(page: &Page) -> Show {
    let experiment = &page.link.experiment;
    let view = View::named(&experiment.text("stage"));
    let scene = experiment.anytime().expect("this is its lab").scene();
    let (stream, by_iteration) = (scene.stream(), view == View::PexitByIteration);
    let evolve = Evolve {
        protograph: stream.protograph(),
        channel: stream.channel(),
        steps: stream.steps(),
        by_iteration,
    };
    let wave = use_task(view.is_pexit().then_some(evolve));
    let wave = wave.filter(|wave| view.is_pexit() && wave.task.by_iteration == by_iteration);
    let recording = use_task(Some(Record(scene.clone())));
    let played = (recording.clone().filter(|_| !view.is_pexit()), wave.clone());
    let timeline = use_memo(played, |played| match played {
        (Some(recording), _) => trace_timeline(&recording.output),
        (_, Some(wave)) => wave_timeline(wave),
        _ => Vec::new(),
    });
    let cursor = use_cursor(page, view.timeline());
    let playback = use_playback(page, &cursor, &timeline, true);
    let replay = recording.map(|recording| {
        let time = timeline
            .get(playback.frame)
            .map_or(0, |&((time, _), _)| time);
        let end_of_step = recording
            .output
            .frames()
            .partition_point(|frame| frame.time <= time)
            - 1;
        Replay {
            frame: if view.is_pexit() {
                end_of_step
            } else {
                playback.frame
            },
            recording,
        }
    });
    Show {
        view,
        playback,
        replay,
        wave,
    }
}
