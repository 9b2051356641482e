//! The schemes of chapter 4: their quality on average and at one receiver, and their optima.

use super::parameters::*;
use super::{Figure, PARTS, RSNR, build, record};
use crate::analysis::{Broadcast, Layering, rsnr_db};
use crate::channel::{Fading, decibels, from_decibels};
use crate::experiment::comparison::{Case, CasePlot, Curve, Heading, Row, heading, merged};
use crate::experiment::{Analysis, Column, Parameter, Role, Settings};
use crate::numerics::Tally;
use crate::system::broadcast::trial_key;
use crate::text::fixed;
use serde::Serialize;
use std::ops::Range;
use std::sync::OnceLock;

/// What runs along the horizontal axis.
#[derive(Clone, Copy, PartialEq, Serialize)]
pub enum Axis {
    MeanSnr,
    Receiver,
    Cliff,
    Split,
}

#[derive(Serialize)]
struct Scheme {
    broadcast: Broadcast,
    axis: Axis,
    xs: Vec<f64>,
    /// Those that are simulated.
    listed: Vec<f64>,
    seed: u64,
    #[serde(skip)]
    designs: OnceLock<Vec<Layering>>,
}

/// The level lines of superposition.
#[derive(Serialize)]
struct Levels(Broadcast);

fn evenly(from: f64, to: f64, per_unit: f64) -> Vec<f64> {
    Vec::from_iter(
        (libm::ceil(from * per_unit) as i32..=libm::floor(to * per_unit) as i32)
            .map(|place| f64::from(place) / per_unit),
    )
}

pub fn levels(settings: &Settings) -> Figure {
    let leading = vec![
        Column::new("layer", "layer", "", Role::Key),
        Column::new("gain", "fading gain a", "", Role::X),
    ];
    Figure {
        heading: Heading::with_formula(
            "The decoding threshold of each layer",
            "a²e⁻ᵃ, and each layer’s level",
            leading,
            "",
        ),
        plot: Box::new(Levels(Broadcast {
            sharing: Sharing::Superposition,
            ..build::broadcast(settings)
        })),
        bounds: Vec::new(),
    }
}

/// `varied` are the parameters that differ between the curves.
pub fn figure(settings: &Settings, axis: Axis, varied: &[&Parameter]) -> Figure {
    let own = build::broadcast(settings);
    let level = settings.get(SNR_DB);
    let as_scheme = |sharing| Broadcast { sharing, ..own };
    let (title, (column, label), broadcast, xs, listed) = match axis {
        Axis::Receiver => (
            "Quality at one receiver",
            ("receiver_db", "the receiver’s SNR aΓ"),
            own,
            evenly(level - 25.0, level + 15.0, 10.0),
            Vec::new(),
        ),
        Axis::Cliff => (
            "Mean quality of a single layer",
            ("cliff_db", "decoding threshold"),
            as_scheme(Sharing::Single),
            evenly(-10.0, 45.0, 4.0),
            evenly(-10.0, 45.0, 0.2),
        ),
        Axis::Split => (
            "Mean quality of the hybrid scheme",
            ("analog_db", "analog fraction of the power"),
            as_scheme(Sharing::Hybrid),
            evenly(-40.0, 0.0, 2.0),
            evenly(-40.0, 0.0, 0.2),
        ),
        Axis::MeanSnr => {
            let listed = settings.get(MEAN_SNRS);
            (
                "Mean quality against the SNR",
                ("snr_db", "mean SNR Γ"),
                own,
                merged(&listed, evenly(-10.0, 40.0, 0.4).into_iter()),
                listed,
            )
        }
    };
    let scheme = |broadcast, listed| {
        Box::new(Scheme {
            broadcast,
            axis,
            xs: xs.clone(),
            listed,
            seed: settings.get(SEED),
            designs: OnceLock::new(),
        })
    };
    // Each value of these has a bound of its own.
    let named = parameters![ETA, KAPPA]
        .iter()
        .filter(|parameter| varied.contains(parameter));
    let name = named.fold("Shannon bound".to_owned(), |name, parameter| {
        format!("{name}, {}", settings.in_words(parameter))
    });
    let bound = Case::named(&name, scheme(as_scheme(Sharing::Bound), Vec::new()));
    Figure {
        heading: heading(
            title,
            RSNR,
            Column::new(column, label, "dB", Role::X),
            "rsnr_db",
        ),
        plot: scheme(broadcast, listed),
        bounds: Vec::from_iter(matches!(axis, Axis::MeanSnr | Axis::Receiver).then_some(bound)),
    }
}

impl Scheme {
    fn design(&self, x: f64) -> Layering {
        match self.axis {
            Axis::MeanSnr => Broadcast {
                snr: from_decibels(x),
                ..self.broadcast
            },
            Axis::Receiver | Axis::Cliff | Axis::Split => Broadcast {
                tuning_db: Some([x; 2]),
                ..self.broadcast
            },
        }
        .design()
    }
}

impl CasePlot for Scheme {
    fn points(&self) -> usize {
        self.xs.len()
    }

    fn batch_size(&self) -> Option<u64> {
        (!self.listed.is_empty()).then_some(500)
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let mut tally = Tally::new(trials.end - trials.start, self.listed.len());
        for trial in trials {
            let gain = Fading {
                snr: 1.0,
                is_binary: false,
            }
            .draw(&mut trial_key(self.seed, trial).generator());
            let designs = self
                .designs
                .get_or_init(|| self.listed.iter().map(|&x| self.design(x)).collect());
            designs
                .iter()
                .enumerate()
                .for_each(|(point, design)| record(&mut tally, point, design.distortion(gain)));
        }
        tally
    }

    fn has_theory(&self) -> bool {
        true
    }

    fn analyse(&self) -> Analysis {
        let mut is_capped = false;
        let mut checked = |design: Layering| {
            is_capped |= design.layers.len() == Layering::MOST_LAYERS;
            design
        };
        let mut analysis = if self.axis == Axis::Receiver {
            let design = checked(self.broadcast.design());
            Analysis::of(
                self.xs
                    .iter()
                    .map(|&x| rsnr_db(design.distortion(from_decibels(x) / design.snr())))
                    .collect(),
            )
        } else {
            Analysis::of(
                self.xs
                    .iter()
                    .map(|&x| rsnr_db(checked(self.design(x)).mean()))
                    .collect(),
            )
        };
        if matches!(self.axis, Axis::Cliff | Axis::Split) {
            let best = Broadcast {
                tuning_db: None,
                ..self.broadcast
            }
            .design();
            let place = if self.axis == Axis::Cliff {
                best.layers[0].threshold * best.snr()
            } else {
                best.analog / best.snr()
            };
            analysis.notes.push(format!(
                "the optimum is at {} dB, with a reconstruction SNR of {} dB.",
                fixed(decibels(place), 1),
                fixed(rsnr_db(best.mean()), 3)
            ));
        }
        analysis.notes.extend(is_capped.then(|| {
            format!(
                "some designs reach the limit of {} layers, and would be better with more.",
                Layering::MOST_LAYERS
            )
        }));
        analysis
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        let row = |&x: &f64| {
            let distortion = self
                .listed
                .iter()
                .position(|&other| other == x)
                .and_then(|point| tally.estimate(point, PARTS as usize));
            Row::of(
                x,
                distortion.map(|estimate| estimate.in_decibels().mapped(0.0, -1.0)),
            )
        };
        Curve::lone(self.xs.iter().map(row))
    }
}

impl Levels {
    /// The curve, and then each layer's line.
    fn lines(&self) -> Vec<Vec<[f64; 2]>> {
        let line = |gain: f64| vec![[0.0, Layering::level(gain)], [gain, Layering::level(gain)]];
        let curve = evenly(0.0, 3.0, 50.0)
            .into_iter()
            .map(|gain| [gain, Layering::level(gain)])
            .collect();
        [curve]
            .into_iter()
            .chain(
                self.0
                    .design()
                    .layers
                    .iter()
                    .map(|layer| line(layer.threshold)),
            )
            .collect()
    }
}

impl CasePlot for Levels {
    fn points(&self) -> usize {
        151 + 2 * Layering::MOST_LAYERS
    }

    fn has_theory(&self) -> bool {
        true
    }

    fn analyse(&self) -> Analysis {
        Analysis::of(self.lines().concat().iter().map(|point| point[1]).collect())
    }

    fn curves(&self, _: &Tally) -> Vec<Curve> {
        let curve = |(layer, line): (usize, Vec<[f64; 2]>)| {
            let (name, key) = if layer == 0 {
                ("a²e⁻ᵃ".into(), f64::NAN)
            } else {
                (format!("layer {layer}"), layer as f64)
            };
            Curve {
                name,
                rows: line
                    .iter()
                    .map(|point| Row {
                        leading: vec![key, point[0]],
                        ..Row::of(0.0, None)
                    })
                    .collect(),
                ..Curve::default()
            }
        };
        self.lines().into_iter().enumerate().map(curve).collect()
    }
}
