//! The work that the page hands to workers, and the worker's side of the exchange.
//!
//! A worker first says that it is ready. After that, each message to it is a byte for the kind of
//! task and then the task, and each answer that task's output, both in postcard's encoding. Before an
//! answer may come numbers, which are the share that is done. Both ends are of one build, so this is no
//! stored format.

mod broadcast;
mod codes;
mod files;
mod harq;
mod memory;

pub use broadcast::RecordBroadcast;
pub use codes::{Build, Built, EvolveDensities, EvolveFronts, Inspect, Measure};
pub use files::{Loaded, Matrix, ReadCurves, ReadMatrix, ReadRuns, WriteMatrix, WriteResult};
pub use harq::RecordFading;
pub use memory::{Optimise, RecordFilm};

use super::browser::now;
use gloo_events::EventListener;
use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tannerlab_engine::analysis::{Ensemble, Wave};
use tannerlab_engine::channel::Medium;
use tannerlab_engine::decoder::Decoder;
use tannerlab_engine::experiment::{Analysis, Experiment, Job};
use tannerlab_engine::numerics::Tally;
use tannerlab_engine::system::{Actions, ControlLoop, Course, Scene, Trace, TreeScene, TreeTrace};
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Jobs are sized to take about this long: messages then cost little, and Stop comes soon.
pub(super) const JOB_MS: f64 = 100.0;

/// The byte by which a worker knows a task.
pub trait Tagged {
    const TAG: u8;
}

/// Who waits for a task. The first two take turns, so a moving slider redraws both, and trials get
/// the workers that are left.
#[derive(Clone, Copy, PartialEq)]
pub enum Priority {
    Stage,
    Theory,
    Trials,
}

pub trait Task: Tagged + Serialize + DeserializeOwned {
    type Output: Serialize + DeserializeOwned;

    const PRIORITY: Priority = Priority::Stage;

    fn run(&self) -> Self::Output;

    /// Whether it surely takes less than a frame, so that the page may run it itself.
    fn is_quick(&self) -> bool {
        false
    }

    /// Whether a running task had better finish first, as dropping it may cost its worker the code
    /// that both need.
    fn can_wait_for(&self, _running: &Self) -> bool {
        false
    }
}

macro_rules! tasks {
    (views: $($view:ident),*; others: $($other:ident),*) => {
        enum Tag {
            $($view,)*
            $($other),*
        }

        $(impl Tagged for $view {
            const TAG: u8 = Tag::$view as u8;
        })*

        $(impl Tagged for $other {
            const TAG: u8 = Tag::$other as u8;
        })*

        pub fn answer_any(request: &[u8]) -> Vec<u8> {
            match request[0] {
                $($other::TAG => answer::<$other>(&request[1..]),)*
                _ => answer_for_view(request),
            }
        }

        /// The first worker leaves the others to the fast ones, which keeps their code off the page.
        pub fn answer_for_view(request: &[u8]) -> Vec<u8> {
            match request[0] {
                $($view::TAG => answer::<$view>(&request[1..]),)*
                _ => wasm_bindgen::throw_str("this worker serves only views"),
            }
        }
    };
}

tasks!(
    views: Simulate, Analyse, Sketch, Record, Evolve, RecordTree, RunRace, Build, Inspect, Measure, EvolveDensities, EvolveFronts, RecordFilm, RecordFading, RecordBroadcast;
    others: ReadRuns, ReadCurves, ReadMatrix, WriteMatrix, WriteResult, Optimise
);

#[derive(Serialize, Deserialize)]
pub struct Simulate(pub Experiment, pub Job);

impl Task for Simulate {
    type Output = Vec<Tally>;
    const PRIORITY: Priority = Priority::Trials;

    fn run(&self) -> Vec<Tally> {
        self.0.simulate(&self.1)
    }
}

/// The theory of some cases in turn, until the time of a job is up.
#[derive(Serialize, Deserialize)]
pub struct Analyse(pub Experiment, pub Vec<usize>);

impl Task for Analyse {
    type Output = Vec<Analysis>;
    const PRIORITY: Priority = Priority::Theory;

    fn run(&self) -> Vec<Analysis> {
        let (end, mut done) = (now() + JOB_MS, Vec::new());
        for &case in &self.1 {
            done.push(self.0.analyse(case));
            if now() > end {
                break;
            }
        }
        done
    }
}

/// The theory of a side panel, which does not wait behind a simulation.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Sketch(pub Experiment);

impl Task for Sketch {
    type Output = Analysis;

    fn run(&self) -> Analysis {
        self.0.analyse(0)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Record(pub Scene);

impl Task for Record {
    type Output = Trace;

    fn run(&self) -> Trace {
        Trace::record(&self.0)
    }

    fn is_quick(&self) -> bool {
        let stream = self.0.stream();
        stream.edges()
            <= if stream.decoder() == Decoder::Peeling {
                20_000
            } else {
                1000
            }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Evolve {
    pub ensemble: Ensemble,
    pub medium: Medium,
    pub steps: usize,
    pub by_iteration: bool,
}

impl Task for Evolve {
    type Output = Wave;

    fn run(&self) -> Wave {
        let evolve = if self.by_iteration {
            Wave::by_iteration
        } else {
            Wave::by_time
        };
        evolve(self.ensemble, self.medium, self.steps)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordTree(pub TreeScene);

impl Task for RecordTree {
    type Output = TreeTrace;

    fn run(&self) -> TreeTrace {
        TreeTrace::record(&self.0)
    }

    fn is_quick(&self) -> bool {
        self.0.stream.steps() << self.0.stream.k() <= 32
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunRace {
    pub loops: Box<[ControlLoop; 4]>,
    pub actions: Actions,
}

impl Task for RunRace {
    type Output = [Course; 4];

    fn run(&self) -> [Course; 4] {
        self.loops.map(|each| each.run(0, &self.actions))
    }
}

fn answer<T: Task>(task: &[u8]) -> Vec<u8> {
    encode(&decode::<T>(task).run())
}

pub(super) fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("messages are plain data")
}

pub(super) fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("page and worker are of one build")
}

/// Only a task that never runs on the page may call it.
fn report_progress(share: f64) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    scope
        .post_message(&share.into())
        .expect("a number can be posted");
}

pub fn serve(answer: fn(&[u8]) -> Vec<u8>) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    scope
        .post_message(&"ready".into())
        .expect("text can be posted");
    EventListener::new(&scope.clone(), "message", move |event| {
        let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
        let answer = answer(&bytes);
        scope
            .post_message(&Uint8Array::from(&answer[..]))
            .expect("bytes can be posted");
    })
    .forget();
}
