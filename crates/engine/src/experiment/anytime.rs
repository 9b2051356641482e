//! The anytime lab: erasure rates of the anytime LDPC code, by P-EXIT and by simulation.

mod clicks;
mod curves;
mod parameters;
mod presets;
mod tabulate;

use super::lab::Study;
use super::settings::Settings;
use super::value::Value;
use super::{Analysis, Lab, Parameter, Table};
use crate::Error;
use crate::analysis::Wave;
use crate::channel::ErasureChannel;
use crate::code::AnytimeProtograph;
use crate::decoder::{ErasureDecoder, WindowPeeler};
use crate::numerics::Tally;
use crate::system::{Scene, Stream};
use curves::Curves;
use std::ops::{ControlFlow, Range};
use std::sync::Arc;

/// These two limits keep a run that never recovers, and a trace, within a few hundred megabytes.
const MOST_EDGES: u64 = 50_000_000;
const MOST_BITS_SENT: usize = 2_000_000;

pub(super) static LAB: Lab = Lab {
    name: "anytime",
    title: "Anytime",
    summary: "Erasure rate against delay of an anytime LDPC code, simulated and by P-EXIT",
    parameters: &parameters::ALL,
    presets: presets::ALL,
    build: |settings| Ok(Arc::new(Anytime::new(settings)?)),
    fit_stage,
};

/// An experiment of the anytime lab, in the engine's own types.
#[derive(Debug)]
pub struct Anytime {
    scene: Scene,
    compared: Option<&'static Parameter>,
    cases: Vec<Case>,
    curves: Curves,
    /// 0 if only P-EXIT is wanted.
    trials: u64,
    with_pexit: bool,
}

#[derive(Debug)]
struct Case {
    stream: Stream,
    /// The compared parameter's value, or k if none is compared.
    value: Value,
    label: String,
}

fn stream(settings: &Settings) -> Result<Stream, Error> {
    let [theta, kappa, m, k, steps] =
        ["theta", "kappa", "m", "k", "steps"].map(|name| settings.size(name));
    let memory = settings.optional("memory").map(|memory| memory as usize);
    let channel = match settings.choice("channel") {
        "static-bec" => ErasureChannel::static_bec,
        _ => ErasureChannel::bec,
    };
    let protograph = AnytimeProtograph::new(theta, kappa, m, memory)?;
    let stream = Stream::new(
        protograph,
        k,
        channel(settings.real("epsilon"))?,
        steps,
        settings.integer("seed"),
    )?;
    let too_large = |size: String| {
        Err(Error::new(format!(
            "k = {k} with steps = {steps} {size}: lower k or steps"
        )))
    };
    match (steps * stream.step_length(), stream.edges()) {
        (sent, _) if sent > MOST_BITS_SENT => too_large(format!(
            "sends {sent} bits, over the limit of {MOST_BITS_SENT}"
        )),
        (_, edges) if edges > MOST_EDGES => too_large(format!(
            "makes {edges} edges, over the limit of {MOST_EDGES}"
        )),
        _ => Ok(stream),
    }
}

fn check_within_run(name: &str, time: usize, steps: usize) -> Result<(), Error> {
    if time <= steps {
        return Ok(());
    }
    Err(Error::new(format!(
        "{name} = {time} lies past the end of the run, as steps = {steps}"
    )))
}

fn fit_stage(settings: &mut Settings) {
    if settings.optional("t") > settings.optional("steps") {
        settings.set("t", settings.get("steps").clone());
        settings.set("event", Value::Nothing);
    }
    clicks::drop_outside(settings);
}

impl Anytime {
    fn new(settings: &Settings) -> Result<Self, Error> {
        let own = stream(settings)?;
        check_within_run(
            "t",
            settings.optional("t").unwrap_or(0) as usize,
            own.steps(),
        )?;
        let (compared, cases) = settings.cases("compare");
        let named = compared.unwrap_or(&parameters::K);
        let case = |case: &Settings| {
            let value = case.get(named.name).clone();
            Ok(Case {
                stream: stream(case)?,
                label: named.describe(&value),
                value,
            })
        };
        let shown = settings.choice("curves");
        Ok(Self {
            scene: Scene {
                stream: own,
                forced: clicks::forced(settings)?,
            },
            compared,
            curves: Curves::new(settings, cases.len())?,
            cases: cases.iter().map(case).collect::<Result<_, Error>>()?,
            trials: if shown == "pexit" {
                0
            } else {
                settings.integer("trials")
            },
            with_pexit: shown != "simulation",
        })
    }

    /// The run that the stage shows.
    pub fn scene(&self) -> &Scene {
        &self.scene
    }
}

impl Study for Anytime {
    fn cases(&self) -> usize {
        self.cases.len()
    }

    fn analyse(&self, case: usize) -> Analysis {
        if !self.with_pexit {
            return Analysis::default();
        }
        let Case { stream, label, .. } = &self.cases[case];
        let wave = Wave::by_time(stream.protograph(), stream.channel(), stream.steps());
        let points = || {
            self.curves
                .points()
                .map(|point| (&wave.profiles()[point.time - 1], point.block))
        };
        let mut notes = Vec::new();
        if let Some(time) = points()
            .filter(|(at, _)| !at.settled())
            .map(|(at, _)| at.time())
            .min()
        {
            notes.push(format!(
                "{label}: P-EXIT hit its cap on iterations, first at t = {time}; there it is an upper bound."
            ));
        }
        if points()
            .any(|(at, block)| at.erasure(block) == 0.0 && at.log10_erasure(block).is_finite())
        {
            notes.push(format!(
                "{label}: P-EXIT values below 1e-308 are given as 0."
            ));
        }
        Analysis {
            values: points()
                .map(|(at, block)| Some(at.erasure(block)))
                .collect(),
            notes,
        }
    }

    fn trials(&self) -> u64 {
        self.trials
    }

    fn batch_size(&self, case: usize) -> u64 {
        ((1 << 21) / self.cases[case].stream.edges()).clamp(1, 256)
    }

    fn simulate(&self, case: usize, trials: Range<u64>) -> Tally {
        let stream = &self.cases[case].stream;
        let mut due = vec![Vec::new(); stream.steps() + 1];
        let (mut newest, mut last) = (0, 0);
        for (counter, point) in self.curves.points().enumerate() {
            due[point.time].push((counter, point.block));
            (newest, last) = (newest.max(point.block), last.max(point.time));
        }
        let mut tally = Tally::new(trials.end - trials.start, self.curves.points().count());
        let mut decoder = WindowPeeler::new(stream.lifting(trials.start));
        for trial in trials {
            stream.run(trial, &mut decoder, |time, decoder| {
                for &(counter, block) in &due[time] {
                    match decoder.unknown_in(block) {
                        0 => {}
                        unknown => tally.record(counter, unknown as u32),
                    }
                }
                // Once the window has passed every plotted block, only zeros are left to count.
                if time == last || time - decoder.window() >= newest {
                    return ControlFlow::Break(());
                }
                ControlFlow::Continue(())
            });
        }
        tally
    }

    fn table(&self, analyses: &[Option<Analysis>], tallies: &[&Tally]) -> Table {
        tabulate::table(self, analyses, tallies)
    }
}
