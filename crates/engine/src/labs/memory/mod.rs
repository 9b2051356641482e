//! The memory lab: Markov sources, code design for them, impulse noise and inter-symbol interference.

mod build;
mod figures;
mod lines;
mod optimum;
pub mod parameters;
mod presets;
mod rates;
mod receivers;
mod series;

use crate::Error;
use crate::analysis::Optimiser;
use crate::experiment::comparison::drop_idle_curves;
use crate::experiment::{Changes, Choice, Evaluation, Experiment, Key, Lab, Settings};
use crate::graph::{Distribution, TwoClasses};
use crate::system::{MemoryReceiver, MemoryScene};
use build::Scale;
use parameters::*;
use receivers::Receivers;
use std::sync::Arc;

pub static LAB: Lab = Lab {
    name: "memory",
    title: "Memory",
    summary: "LDPC decoding with memory in the source, the noise or the channel",
    parameters: parameters::ALL,
    presets: presets::ALL,
    systems: SYSTEMS,
    build: evaluate,
    fit: drop_idle_curves,
};

/// What the stage of the memory lab needs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Memory {
    /// The frame.
    pub scene: MemoryScene,
    /// The degrees of the code, unless it is the small example.
    pub classes: Option<TwoClasses>,
    /// The view of the stage.
    pub view: &'static str,
    /// The parameter that holds the stage's decibels.
    pub level: &'static str,
    receivers: Receivers,
    scale: Scale,
    p: f64,
    largest: usize,
}

fn evaluate(settings: &Settings) -> Result<Arc<dyn Evaluation>, Error> {
    let memory = Memory::new(settings)?;
    Ok(match figures::Figure::of(settings)? {
        Some(figure) => Arc::new(figures::Figures::new(settings, memory, figure)?),
        None => Arc::new(rates::Rates::new(settings, memory)?),
    })
}

/// The parameter that holds the stage's decibels.
pub fn level(settings: &Settings) -> Key<f64> {
    if settings.uses(&AT_DB.parameter) {
        AT_DB
    } else {
        STAGE_DB
    }
}

fn own_ensemble([information, parity]: [Distribution; 2], rho: &Distribution) -> Changes {
    let rounded = |shares: &Distribution| {
        let shares = shares
            .iter()
            .map(|&(degree, share)| (degree, libm::round(share * 1e5) / 1e5));
        shares.filter(|entry| entry.1 > 0.0).collect()
    };
    vec![
        Ensemble::Own.chosen(),
        INFORMATION.to(rounded(&information)),
        PARITY.to(rounded(&parity)),
        RHO.to(rounded(rho)),
    ]
}

impl Memory {
    fn new(settings: &Settings) -> Result<Self, Error> {
        let level = level(settings);
        let is_example = settings.is(Plot::States);
        let observations = settings.get(OBSERVATIONS);
        if is_example && observations.iter().any(|seen| seen.fract() != 0.0) {
            return Err(Error::new("each of the observations must be 0, 1 or 2"));
        }
        let view: View = settings.view();
        let mut link = build::link(settings, settings.get(level))?;
        if view == View::Exchange {
            link.tactic = MemoryReceiver::Serial;
        }
        Ok(Self {
            scale: Scale::of(settings)?,
            scene: MemoryScene {
                link,
                frame: settings.get(FRAME),
                sends_drawing: view == View::Picture && settings.is(Picture::Face),
                slips: settings
                    .get(SLIPS)
                    .into_iter()
                    .map(|time| time - 1)
                    .collect(),
                observations: is_example
                    .then(|| observations.iter().map(|&seen| seen as usize).collect()),
            },
            classes: build::classes(settings)?,
            view: view.name(),
            level: level.name(),
            receivers: Receivers::of(settings),
            p: settings.get(P),
            largest: settings.get(LARGEST_DEGREE),
        })
    }

    /// A receiver's name for a reader.
    pub fn name(&self, tactic: MemoryReceiver) -> &'static str {
        self.receivers.label(tactic)
    }

    /// The experiment whose result is another plot, for the stage's settings alone.
    pub fn aside(&self, experiment: &Experiment, plot: &str) -> Result<Experiment, Error> {
        let changes = [
            (PLOT.name(), plot.into()),
            COMPARE.to(None),
            ALSO.to(Vec::new()),
            (AT_DB.name(), experiment.text(self.level)),
        ];
        Ok(experiment.with(&changes)?.without_stage())
    }

    /// The changes that give one degree of a class, 0 for information or 1 for parity, a share of that
    /// class's edges. The other degrees make way in proportion.
    pub fn with_share(&self, class: usize, degree: usize, share: f64) -> Option<Changes> {
        let classes = self.classes.as_ref()?;
        let mut shares = classes.within_classes();
        shares[class].retain(|entry| entry.0 != degree);
        let others: f64 = shares[class].iter().map(|entry| entry.1).sum();
        shares[class]
            .iter_mut()
            .for_each(|entry| entry.1 *= (1.0 - share) / others);
        shares[class].insert(
            shares[class].partition_point(|entry| entry.0 < degree),
            (degree, if others > 0.0 { share } else { 1.0 }),
        );
        Some(own_ensemble(shares, &classes.rho))
    }

    /// The optimiser for the present source and checks.
    pub fn optimiser(&self) -> Option<Optimiser> {
        Some(Optimiser {
            p: self.p,
            rho: self.classes.as_ref()?.rho.clone(),
            largest: self.largest,
        })
    }

    /// The changes that take what the optimiser has found, just above its threshold.
    pub fn with_optimum(&self, classes: &TwoClasses, variance: f64) -> Changes {
        let level =
            libm::ceil(100.0 * self.scale.at_rate(classes.rate()).decibels(variance) + 0.2) / 100.0;
        [
            own_ensemble(classes.within_classes(), &classes.rho),
            vec![(self.level, level.clamp(-10.0, 20.0).to_string())],
        ]
        .concat()
    }
}
