//! The memory lab: Markov sources, code design for them, impulse noise and inter-symbol interference.

mod build;
mod figures;
mod lines;
mod optimum;
mod parameters;
mod presets;
mod rates;
mod series;

use super::lab::Study;
use super::settings::Settings;
use super::sheet::drop_idle_curves;
use super::value::Value;
use super::{Changes, Experiment, Lab};
use crate::Error;
use crate::analysis::Optimiser;
use crate::graph::{Distribution, TwoClasses};
use crate::system::{MemoryScene, Tactic};
use build::Scale;
use parameters::{receiver, receiver_parameter};
use std::sync::Arc;

pub(super) static LAB: Lab = Lab {
    name: "memory",
    title: "Memory",
    summary: "LDPC decoding with memory in the source, the noise or the channel",
    parameters: &parameters::ALL,
    presets: &presets::ALL,
    systems: parameters::SYSTEMS,
    build: study,
    fit_stage: fit,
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
    receiver: &'static str,
    scale: Scale,
    p: f64,
    largest: usize,
}

fn study(settings: &Settings) -> Result<Arc<dyn Study>, Error> {
    settings.check_system()?;
    let (memory, plot) = (Memory::new(settings)?, settings.choice("plot"));
    Ok(match plot {
        "ber" | "work" => Arc::new(rates::Rates::new(settings, memory)?),
        _ => Arc::new(figures::Figures::new(settings, memory)?),
    })
}

fn fit(settings: &mut Settings) {
    settings.fit_system();
    drop_idle_curves(settings);
}

fn own_ensemble([information, parity]: [Distribution; 2], rho: &Distribution) -> Changes {
    let rounded = |shares: &Distribution| {
        let shares = shares
            .iter()
            .map(|&(degree, share)| (degree, libm::round(share * 1e5) / 1e5));
        Value::Degrees(shares.filter(|entry| entry.1 > 0.0).collect()).to_string()
    };
    vec![
        ("ensemble", "own".into()),
        ("information", rounded(&information)),
        ("parity", rounded(&parity)),
        ("rho", rounded(rho)),
    ]
}

impl Memory {
    fn new(settings: &Settings) -> Result<Self, Error> {
        let level = if settings.uses(settings.parameter("at-db")?) {
            "at-db"
        } else {
            "stage-db"
        };
        let is_example = settings.choice("plot") == "states";
        let observations = settings.sweep("observations");
        if is_example && observations.iter().any(|seen| seen.fract() != 0.0) {
            return Err(Error::new("observations must each be 0, 1 or 2"));
        }
        let view = settings.view();
        let mut link = build::link(settings, settings.real(level))?;
        if view == "exchange" {
            link.tactic = Tactic::Serial;
        }
        Ok(Self {
            scale: Scale::of(settings)?,
            scene: MemoryScene {
                link,
                frame: settings.integer("frame"),
                sends_drawing: view == "picture" && settings.choice("picture") == "face",
                slips: settings
                    .list("slips")
                    .into_iter()
                    .map(|time| time - 1)
                    .collect(),
                observations: is_example
                    .then(|| observations.iter().map(|&seen| seen as usize).collect()),
            },
            classes: build::classes(settings)?,
            view,
            level,
            receiver: receiver_parameter(settings),
            p: settings.real("p"),
            largest: settings.size("largest-degree"),
        })
    }

    /// A receiver's name for a reader.
    pub fn name(&self, tactic: Tactic) -> &'static str {
        let choices = LAB.choices(self.receiver).iter();
        choices
            .filter(|(name, _)| receiver(name) == tactic)
            .map(|(_, label)| *label)
            .next()
            .unwrap_or_default()
    }

    /// The experiment whose result is another plot, for the stage's settings alone.
    pub fn aside(&self, experiment: &Experiment, plot: &str) -> Result<Experiment, Error> {
        let changes = [
            ("plot", plot),
            ("compare", ""),
            ("also", ""),
            ("at-db", &experiment.text(self.level)),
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
