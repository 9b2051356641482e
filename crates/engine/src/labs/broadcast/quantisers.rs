//! The trellis quantiser alone: by its rate and its scale, its indices, and those indices with noise.

use super::bounds::Bound;
use super::parameters::*;
use super::{Figure, PARTS, RSNR, build, record, rsnr};
use crate::Error;
use crate::analysis::rsnr_db;
use crate::channel::ChannelKind;
use crate::experiment::comparison::{CasePlot, Curve, Row, heading};
use crate::experiment::{Analysis, Column, Role, Settings};
use crate::numerics::{Estimate, Tally, binary_entropy};
use crate::system::broadcast::{Codebook, Law, Multistage, distortion, trial_key};
use serde::Serialize;
use std::ops::Range;
use std::sync::OnceLock;

/// Further bits of an index are left out of the plot.
const MOST_BITS: usize = 600;

/// What runs along the horizontal axis.
#[derive(Clone, Copy, PartialEq, Serialize)]
pub enum Axis {
    Rate,
    Scale,
    Bit,
    Information,
}

#[derive(Serialize)]
struct Quantised {
    quantiser: Multistage,
    axis: Axis,
    xs: Vec<f64>,
    is_soft: bool,
    #[serde(skip)]
    codebook: OnceLock<Codebook>,
}

pub fn figure(settings: &Settings, axis: Axis) -> Result<Figure, Error> {
    let mut quantiser = build::multistage(settings)?;
    if matches!(axis, Axis::Scale | Axis::Bit) {
        quantiser = Multistage {
            stages: 1,
            scales: None,
            ..quantiser
        };
    }
    let x = |name, label, unit| Column::new(name, label, unit, Role::X);
    let rates = |per_stage: usize| {
        Vec::from_iter(
            (0..=per_stage * quantiser.stages)
                .map(|place| place as f64 * Multistage::RATE / per_stage as f64),
        )
    };
    let (heading, xs) = match axis {
        Axis::Scale => (
            heading(
                "Distortion against the scale",
                "distortion",
                x("scale", "scale of the codeword", ""),
                "distortion",
            ),
            (0..=25).map(|place| f64::from(place) / 25.0).collect(),
        ),
        Axis::Bit => (
            heading(
                "The entropy of each bit of a quantiser index",
                "entropy (bits)",
                x("bit", "position in the index", ""),
                "entropy",
            ),
            (1..=quantiser.bits().min(MOST_BITS))
                .map(|bit| bit as f64)
                .collect(),
        ),
        Axis::Information => (
            heading(
                "Quality from noisy indices",
                RSNR,
                x("information", "mutual information per index bit", "bits"),
                "rsnr_db",
            ),
            settings.get(INFORMATIONS),
        ),
        Axis::Rate => (
            heading(
                "Quality against the rate",
                RSNR,
                x("rate", "rate", "bits/sample"),
                "rsnr_db",
            ),
            rates(1)[1..].into(),
        ),
    };
    let bounds = [
        Some(Bound::Compression(Law::Gaussian)),
        Some(Bound::Compression(quantiser.law)),
        settings.is(Scalar::On).then_some(Bound::Scalar),
    ];
    Ok(Figure {
        heading,
        bounds: bounds
            .into_iter()
            .flatten()
            .filter(|_| axis == Axis::Rate)
            .map(|bound| bound.case(rates(4), [0; 2]))
            .collect(),
        plot: Box::new(Quantised {
            quantiser,
            axis,
            xs,
            is_soft: settings.is(Reconstruction::Soft),
            codebook: OnceLock::new(),
        }),
    })
}

/// The entropy of a bit, from its share of ones.
fn entropy(ones: Estimate) -> Estimate {
    let mut entropy = ones;
    entropy.mean = binary_entropy(ones.mean);
    entropy.low = binary_entropy(ones.low).min(binary_entropy(ones.high));
    entropy.high = binary_entropy(0.5f64.clamp(ones.low, ones.high));
    entropy
}

impl CasePlot for Quantised {
    fn points(&self) -> usize {
        self.xs.len()
    }

    fn batch_size(&self) -> Option<u64> {
        Some(
            (40_000
                / (self.quantiser.k
                    * self.quantiser.stages
                    * if self.axis == Axis::Information {
                        10
                    } else {
                        1
                    }))
            .max(1) as u64,
        )
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let mut tally = Tally::new(trials.end - trials.start, self.xs.len());
        let Multistage { law, k, seed, .. } = self.quantiser;
        for key in trials.map(|trial| trial_key(seed, trial)) {
            let codebook = self.codebook.get_or_init(|| self.quantiser.codebook());
            let source = law.draw(k, key.child(0));
            let mut estimates = Vec::new();
            let indices =
                codebook.quantise(&source, |_, estimate| estimates.push(estimate.to_vec()));
            for (point, &x) in self.xs.iter().enumerate() {
                let estimate = match self.axis {
                    Axis::Bit => {
                        tally.record(point, indices[point].into());
                        continue;
                    }
                    Axis::Scale => estimates[0]
                        .iter()
                        .map(|sample| sample * x / codebook.scales[0])
                        .collect(),
                    Axis::Information => codebook.reconstruct(
                        &ChannelKind::Awgn
                            .carrying(x)
                            .received(&indices, key.child(1)),
                        self.is_soft,
                    ),
                    Axis::Rate => std::mem::take(&mut estimates[point]),
                };
                record(&mut tally, point, distortion(&source, &estimate));
            }
        }
        tally
    }

    fn has_theory(&self) -> bool {
        matches!(self.axis, Axis::Rate | Axis::Scale)
    }

    fn analyse(&self) -> Analysis {
        let [alpha, delta] = self.quantiser.alpha_and_delta();
        let xs = self.xs.iter();
        let mut analysis = Analysis::of(match self.axis {
            Axis::Scale => xs
                .map(|scale| 1.0 - 2.0 * alpha * scale + scale * scale)
                .collect(),
            Axis::Rate | Axis::Bit | Axis::Information => xs
                .map(|rate| rsnr_db(delta) * rate / Multistage::RATE)
                .collect(),
        });
        analysis.notes.extend(match self.axis {
            Axis::Scale => Some(format!(
                "the least distortion is Δ = {delta:.3}, at α = {alpha:.3}."
            )),
            Axis::Rate if self.quantiser.scales.is_none() => Some(format!(
                "the measured scales are α = {alpha:.3} and Δ = {delta:.3}."
            )),
            Axis::Rate | Axis::Bit | Axis::Information => None,
        });
        analysis
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        let estimate = |point: usize| match self.axis {
            Axis::Bit => tally.estimate(point, 1).map(entropy),
            Axis::Scale => Some(tally.student(point)?.mapped(0.0, 1.0 / PARTS)),
            Axis::Rate | Axis::Information => rsnr(tally, point),
        };
        Curve::lone(
            self.xs
                .iter()
                .enumerate()
                .map(|(point, &x)| Row::of(x, estimate(point))),
        )
    }
}
