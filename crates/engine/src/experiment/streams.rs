//! What the anytime lab and the feedback lab share: streams as cases, and their plots.

mod build;
mod cases;
mod chart;
mod clicks;
pub(super) mod parameters;
pub(super) mod plots;
mod tabulate;

use super::lab::Study;
use super::settings::Settings;
use super::value::Value;
use super::{Analysis, Parameter, Table};
use crate::Error;
use crate::analysis::Ensemble;
use crate::numerics::Tally;
use crate::system::Scene;
use cases::Case;
use std::ops::Range;

/// An experiment of a lab of streams, in the engine's own types.
#[derive(Debug)]
pub struct Streams {
    scene: Scene,
    baseline: Option<(Scene, String)>,
    ensemble: Option<Ensemble>,
    compared: Option<&'static Parameter>,
    cases: Vec<Case>,
    /// 0 if nothing is simulated.
    trials: u64,
    with_theory: bool,
}

fn check_within_run(name: &str, time: usize, steps: usize) -> Result<(), Error> {
    if time <= steps {
        return Ok(());
    }
    Err(Error::new(format!(
        "{name} = {time} lies past the end of the run, as steps = {steps}"
    )))
}

pub(super) fn fit_stage(settings: &mut Settings) {
    if matches!(settings.get("compare"), Value::Comparison(compared, _) if !settings.uses(compared))
    {
        settings.set("compare", Value::Nothing);
    }
    let Ok(stream) = build::stream(settings) else {
        return;
    };
    if settings.optional("t") > Some(stream.steps as u64) {
        settings.set("t", Value::Integer(stream.steps as u64));
        settings.set("event", Value::Nothing);
    }
    clicks::drop_outside(settings, &stream);
}

impl Streams {
    pub(super) fn new(settings: &Settings) -> Result<Self, Error> {
        let stream = build::stream(settings)?;
        check_within_run(
            "t",
            settings.optional("t").unwrap_or(0) as usize,
            stream.steps,
        )?;
        let forced = clicks::forced(settings, &stream)?;
        let (compared, cases) = cases::all(settings)?;
        let (has_theory, has_trials) = (
            cases.iter().any(|case| case.chart.has_theory()),
            cases[0].chart.counters() > 0,
        );
        let shown = if has_theory && has_trials {
            settings.choice("curves")
        } else {
            "both"
        };
        Ok(Self {
            baseline: build::baseline(settings, &stream)?.map(|(stream, name)| {
                (
                    Scene {
                        stream,
                        forced: forced.clone(),
                    },
                    name,
                )
            }),
            ensemble: build::ensemble(settings, &stream),
            scene: Scene { stream, forced },
            compared,
            cases,
            trials: if has_trials && shown != "pexit" {
                settings.integer("trials")
            } else {
                0
            },
            with_theory: has_theory && shown != "simulation",
        })
    }

    /// The run that the stage shows.
    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    /// In the feedback lab, the same noise without feedback, and the name of that run.
    pub fn baseline(&self) -> Option<(&Scene, &str)> {
        self.baseline
            .as_ref()
            .map(|(scene, name)| (scene, name.as_str()))
    }

    /// The stage's code, if there is a recursion for it.
    pub fn ensemble(&self) -> Option<Ensemble> {
        self.ensemble
    }
}

impl Study for Streams {
    fn cases(&self) -> usize {
        self.cases.len()
    }

    fn analyse(&self, case: usize) -> Analysis {
        let Case { chart, label, .. } = &self.cases[case];
        let mut analysis = if self.with_theory && chart.has_theory() {
            chart.analyse()
        } else {
            Analysis::default()
        };
        analysis
            .notes
            .iter_mut()
            .for_each(|note| *note = format!("{label}: {note}"));
        analysis
    }

    fn trials(&self) -> u64 {
        self.trials
    }

    fn batch_size(&self, case: usize) -> u64 {
        let stream = &self.cases[case].stream;
        let edges = if stream.medium.erases() {
            1 << 21
        } else {
            1 << 12
        };
        (edges / stream.edges().max(1)).clamp(1, 256)
    }

    fn simulate(&self, case: usize, trials: Range<u64>) -> Tally {
        let Case { chart, stream, .. } = &self.cases[case];
        let mut batch = chart::Batch::new(stream, trials, chart.counters());
        chart.simulate(&mut batch);
        batch.tally
    }

    fn table(&self, analyses: &[Option<Analysis>], tallies: &[&Tally]) -> Table {
        tabulate::table(self, analyses, tallies)
    }
}
