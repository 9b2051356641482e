//! The plots of the tree lab that simulate: errors and work.

use crate::analysis::Exponents;
use crate::code::Label;
use crate::decoder::{Move, Search};
use crate::experiment::comparison::{CasePlot, Curve, Heading, Row};
use crate::experiment::{Analysis, Column, Mark, Role};
use crate::numerics::Tally;
use crate::system::TreeStream;
use serde::Serialize;
use std::ops::Range;

const LONGEST_DELAY: usize = 30;

#[derive(Clone, Copy, PartialEq, Serialize)]
pub(super) enum Quantity {
    /// That the earliest wrong step at the end is so many steps old.
    FirstError,
    /// That a true node of the first half costs at least 2^x expansions, with the wrong paths that
    /// leave it. The second half gives the search the time to finish with them.
    WorkTail,
    /// The expansions of a step.
    Work,
}

#[derive(Serialize)]
struct Runs {
    quantity: Quantity,
    stream: TreeStream,
}

pub(super) fn plot(quantity: Quantity, stream: TreeStream) -> (Heading, Box<dyn CasePlot>) {
    let x = |name, label, unit| vec![Column::new(name, label, unit, Role::X)];
    let theory = |name, label| Column::new(name, label, "", Role::Theory);
    let heading = match quantity {
        Quantity::FirstError => Heading {
            analysed: vec![
                theory(
                    "sequential_bound",
                    "bound for sequential decoding, eq. (17)",
                ),
                theory("ml_bound", "bound for ML decoding, eq. (15)"),
            ],
            ..Heading::new(
                "First error against delay",
                "first-error probability",
                x("delay", "delay", "steps"),
                "probability",
            )
        },
        Quantity::WorkTail => Heading {
            analysed: vec![theory("pareto", "Pareto distribution")],
            ..Heading::new(
                "Distribution of the computation per node",
                "Pr{expansions ≥ m}",
                x("log2_work", "log₂ m", ""),
                "probability",
            )
        },
        Quantity::Work => Heading::new(
            "Computation against rate",
            "mean nodes expanded per step",
            x("load", "rate over cutoff rate, R/R₀", ""),
            "expansions",
        ),
    };
    (heading, Box::new(Runs { quantity, stream }))
}

/// The bounds on the probability of a first error at a delay, for sequential and for ML decoding.
fn bounds(stream: TreeStream, delay: f64) -> [f64; 2] {
    let exponents = Exponents(stream.channel);
    let decoder = stream.decoder();
    let rate = stream.ensemble.rate();
    let spacing = match decoder.search {
        Search::Fano(spacing) => spacing,
        Search::Stack => 0.0,
    };
    let sequential = (
        exponents.sequential_factor(decoder.bias, rate, spacing, stream.steps),
        exponents.sequential(decoder.bias, rate),
    );
    [sequential, (1.0, exponents.random_coding(rate))].map(|(factor, exponent)| {
        (factor * libm::exp2(-exponent * stream.n() as f64 * delay)).min(1.0)
    })
}

/// Whether the bound for sequential decoding is 1 at every plotted delay.
pub(super) fn is_bound_trivial(stream: TreeStream) -> bool {
    bounds(stream, (stream.steps - 1).min(LONGEST_DELAY) as f64)[0] == 1.0
}

fn agreement(a: &[Label], b: &[Label]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}

impl Runs {
    fn nodes(&self) -> usize {
        self.stream.steps.div_ceil(2)
    }
}

impl CasePlot for Runs {
    fn points(&self) -> usize {
        match self.quantity {
            Quantity::FirstError => self.stream.steps.min(LONGEST_DELAY + 1),
            Quantity::WorkTail => self.stream.decoder().cap.ilog2() as usize + 1,
            Quantity::Work => 1,
        }
    }

    /// Above the cutoff rate a trial can take a thousand times as long.
    fn batch_size(&self) -> Option<u64> {
        let is_light = self.stream.ensemble.rate() < Exponents(self.stream.channel).cutoff_rate();
        Some(
            (if is_light { 8192 } else { 128 } / (self.stream.steps << self.stream.k()) as u64)
                .clamp(1, 256),
        )
    }

    /// The last counter is that of the capped steps.
    fn simulate(&self, trials: Range<u64>) -> Tally {
        let steps = self.stream.steps;
        let points = self.points();
        let mut tally = Tally::new(trials.end - trials.start, points + 1);
        for trial in trials {
            let (mut decoder, sent, received) = self.stream.trial(trial);
            let mut work = vec![0u32; steps];
            let mut count = |path: &[Label], made: Move| {
                work[agreement(path, &sent).min(steps - 1)] +=
                    u32::from(matches!(made, Move::Expand(_)))
            };
            let capped = received
                .iter()
                .filter(|(_, llrs)| decoder.receive(llrs, &mut count))
                .count();
            tally.record(points, capped as u32);
            let right = agreement(decoder.path(), &sent);
            for counter in 0..points {
                tally.record(
                    counter,
                    match self.quantity {
                        Quantity::FirstError => (right + counter + 1 == steps).into(),
                        Quantity::WorkTail => work[..self.nodes()]
                            .iter()
                            .filter(|&&work| work >> counter > 0)
                            .count() as u32,
                        Quantity::Work => work.iter().sum(),
                    },
                );
            }
        }
        tally
    }

    fn has_theory(&self) -> bool {
        self.quantity != Quantity::Work
    }

    fn analyse(&self) -> Analysis {
        let exponents = Exponents(self.stream.channel);
        let decoder = self.stream.decoder();
        let rate = self.stream.ensemble.rate();
        let xs = (0..self.points()).map(|x| x as f64);
        if self.quantity == Quantity::WorkTail {
            let rho = exponents.pareto(rate);
            let note = match rho > 1.0 {
                _ if (decoder.bias - rate).abs() > 1e-3 => {
                    "the Pareto distribution is derived for the bias B = R, and need not hold at this bias.".into()
                }
                true => format!("the tail falls as m^−{rho:.2}, so the mean computation is bounded."),
                false => format!("the tail falls as m^−{rho:.2}, so the mean computation is unbounded."),
            };
            return Analysis {
                values: xs.map(|x| Some(libm::exp2(-rho * x))).collect(),
                notes: vec![note],
            };
        }
        let is_limited = self.stream.ensemble.memory.or(decoder.backtrack).is_some();
        let notes = [
            is_limited.then_some("the bounds hold only for delays within the memory and the backtracking limit."),
            is_bound_trivial(self.stream).then_some(
                "at such short delays the bound for sequential decoding is still 1, which says nothing.",
            ),
        ];
        Analysis {
            values: xs
                .flat_map(|delay| bounds(self.stream, delay))
                .map(Some)
                .collect(),
            notes: notes.into_iter().flatten().map(String::from).collect(),
        }
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        if self.quantity != Quantity::Work {
            let out_of = if self.quantity == Quantity::WorkTail {
                self.nodes()
            } else {
                1
            };
            return Curve::lone((0..self.points()).map(|x| Row::at(x, tally.estimate(x, out_of))));
        }
        let load =
            self.stream.ensemble.rate() / Exponents(self.stream.channel).cutoff_rate().max(1e-3);
        let work = tally
            .mean(0, None)
            .map(|all| all.mapped(0.0, 1.0 / self.stream.steps as f64));
        vec![Curve {
            marks: vec![Mark {
                label: "cutoff rate".into(),
                x: 1.0,
            }],
            rows: vec![Row::of(load, work)],
            ..Curve::default()
        }]
    }

    fn notes(&self, tally: &Tally) -> Vec<String> {
        let capped = tally.sums().last().filter(|&&capped| capped > 0);
        Vec::from_iter(capped.map(|capped| {
            format!(
                "{capped} of {} steps reached the limit on computation or storage, or found no path.",
                tally.trials() * self.stream.steps as u64
            )
        }))
    }

    fn is_summary(&self) -> bool {
        self.quantity == Quantity::Work
    }
}
