//! The schemes of chapter 4: their quality on average and at one receiver, and their optima.

use super::{Figure, PARTS, RSNR, build, heading, record};
use crate::analysis::{Broadcast, Layering, Sharing, rsnr_db};
use crate::channel::{Fading, decibels, from_decibels};
use crate::experiment::settings::Settings;
use crate::experiment::sheet::{Case, Curve, Heading, Plot, Row, merged};
use crate::experiment::{Analysis, Column, Parameter, Role};
use crate::numerics::Tally;
use crate::system::broadcast::trial_key;
use std::ops::Range;
use std::sync::OnceLock;

#[derive(Debug)]
struct Scheme {
    broadcast: Broadcast,
    plot: &'static str,
    xs: Vec<f64>,
    /// Those that are simulated.
    listed: Vec<f64>,
    seed: u64,
    designs: OnceLock<Vec<Layering>>,
}

/// The level lines of superposition.
#[derive(Debug)]
struct Levels(Broadcast);

fn evenly(from: f64, to: f64, per_unit: f64) -> Vec<f64> {
    Vec::from_iter(
        (libm::ceil(from * per_unit) as i32..=libm::floor(to * per_unit) as i32)
            .map(|place| f64::from(place) / per_unit),
    )
}

/// `varied` are the parameters that differ between the curves.
pub fn figure(settings: &Settings, varied: &[&Parameter]) -> Figure {
    let (plot, own, level) = (
        settings.choice("plot"),
        build::broadcast(settings),
        settings.real("snr-db"),
    );
    let as_scheme = |sharing| Broadcast { sharing, ..own };
    if plot == "levels" {
        let leading = vec![
            Column::new("layer", "layer", "", Role::Key),
            Column::new("gain", "gain a", "", Role::X),
        ];
        let heading = Heading::with_formula("Where the levels meet a²e⁻ᵃ", "level", leading, "");
        return Figure {
            heading,
            plot: Box::new(Levels(as_scheme(Sharing::Superposition))),
            bounds: Vec::new(),
        };
    }
    let (title, (name, label), broadcast, xs, listed) = match plot {
        "instant" => (
            "Quality at one receiver",
            ("receiver_db", "its SNR aΓ"),
            own,
            evenly(level - 25.0, level + 15.0, 10.0),
            Vec::new(),
        ),
        "cliff" => (
            "One layer: where to put the cliff",
            ("cliff_db", "the SNR that decodes"),
            as_scheme(Sharing::Single),
            evenly(-10.0, 45.0, 4.0),
            evenly(-10.0, 45.0, 0.2),
        ),
        "split" => (
            "Hybrid: how to split the power",
            ("analog_db", "analog share of the power"),
            as_scheme(Sharing::Hybrid),
            evenly(-40.0, 0.0, 2.0),
            evenly(-40.0, 0.0, 0.2),
        ),
        _ => {
            let listed = settings.sweep("mean-snrs");
            (
                "Mean quality against the SNR",
                ("snr_db", "mean SNR Γ"),
                own,
                merged(listed, evenly(-10.0, 40.0, 0.4).into_iter()),
                listed.into(),
            )
        }
    };
    let scheme = |broadcast, listed| {
        Box::new(Scheme {
            broadcast,
            plot,
            xs: xs.clone(),
            listed,
            seed: settings.integer("seed"),
            designs: OnceLock::new(),
        })
    };
    // Each value of these has a bound of its own.
    let name_of = |name: &str| {
        if varied.iter().any(|parameter| parameter.name == name) {
            format!(
                ", {}",
                super::in_words(settings, settings.parameter(name).expect("it is declared"))
            )
        } else {
            String::new()
        }
    };
    let bound = Case::named(
        &format!("Shannon bound{}{}", name_of("eta"), name_of("kappa")),
        scheme(as_scheme(Sharing::Bound), Vec::new()),
    );
    Figure {
        heading: heading(
            title,
            RSNR,
            Column::new(name, label, "dB", Role::X),
            "rsnr_db",
        ),
        plot: scheme(broadcast, listed),
        bounds: Vec::from_iter(["quality", "instant"].contains(&plot).then_some(bound)),
    }
}

impl Scheme {
    fn design(&self, x: f64) -> Layering {
        match self.plot {
            "quality" => Broadcast {
                snr: from_decibels(x),
                ..self.broadcast
            },
            _ => Broadcast {
                tuning_db: Some([x; 2]),
                ..self.broadcast
            },
        }
        .design()
    }
}

impl Plot for Scheme {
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
        let mut analysis = if self.plot == "instant" {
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
        if ["cliff", "split"].contains(&self.plot) {
            let best = Broadcast {
                tuning_db: None,
                ..self.broadcast
            }
            .design();
            let place = if self.plot == "cliff" {
                best.layers[0].threshold * best.snr()
            } else {
                best.analog / best.snr()
            };
            analysis.notes.push(
                format!(
                    "the best is at {:.1} dB, with a mean RSNR of {:.3} dB.",
                    decibels(place),
                    rsnr_db(best.mean())
                )
                .replace('-', "−"),
            );
        }
        analysis.notes.extend(is_capped.then(|| {
            format!(
                "some designs stop at {} layers, short of their best.",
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

impl Plot for Levels {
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
