//! The plots of the tree lab that simulate nothing.

use crate::analysis::Exponents;
use crate::channel::ChannelKind;
use crate::experiment::comparison::{CasePlot, Curve, Heading, Row};
use crate::experiment::{Analysis, Column, Mark, Role};
use crate::numerics::Tally;
use crate::system::TreeStream;
use serde::Serialize;

const INTERVALS: usize = 40;

#[derive(Clone, Copy, Serialize)]
pub(super) enum Formula {
    Exponents,
    Gallager,
    /// Theorems V.1 and VI.2 with their corollaries: εn, and |W|.
    BadCodes(f64, f64),
}

#[derive(Serialize)]
struct Formulas {
    formula: Formula,
    exponents: Exponents,
    xs: Vec<f64>,
    marks: Vec<Mark>,
}

/// Beside other channels, only the cutoff rate is marked.
pub(super) fn plot(
    formula: Formula,
    stream: TreeStream,
    is_alone: bool,
) -> (Heading, Box<dyn CasePlot>) {
    let exponents = Exponents(stream.channel);
    let capacity = stream.channel.capacity();
    let theory = |name, label| Column::new(name, label, "", Role::Theory);
    let heading = |title, quantity, x, analysed| Heading {
        is_linear: true,
        analysed,
        ..Heading::new(title, quantity, vec![x], "")
    };
    let up_to = |last: f64| {
        (0..=INTERVALS)
            .map(|n| last * n as f64 / INTERVALS as f64)
            .collect()
    };
    let rates = [
        ("R₀", exponents.cutoff_rate()),
        ("critical rate", exponents.critical_rate()),
        ("capacity", capacity),
    ];
    let marks = rates
        .into_iter()
        .take(if is_alone { 3 } else { 1 })
        .map(|(name, x)| Mark {
            label: format!("{name} = {x:.4}"),
            x,
        });
    let (xs, marks, heading) = match formula {
        Formula::Exponents => {
            let columns = vec![
                theory("e_g", "maximum likelihood"),
                theory("e_j_cutoff", "sequential, B = R₀"),
                theory("e_j_rate", "sequential, B = R"),
            ];
            let x = Column::new("code_rate", "code rate R", "bits", Role::X);
            (
                up_to(capacity),
                marks.collect(),
                heading(
                    "Error exponents",
                    "error exponent (bits per channel use)",
                    x,
                    columns,
                ),
            )
        }
        Formula::Gallager => {
            let x = Column::new("rho", "ρ", "", Role::X);
            (
                up_to(2.0),
                Vec::new(),
                heading(
                    "Gallager's function",
                    "E₀(ρ) (bits)",
                    x,
                    vec![theory("e0", "E₀(ρ)")],
                ),
            )
        }
        Formula::BadCodes(..) => {
            let x = Column::new("delay", "smallest delay d₀", "steps", Role::X);
            let columns = vec![theory("bound", "upper bound")];
            let heading = Heading {
                is_linear: false,
                ..heading(
                    "Probability that a random code is bad",
                    "probability",
                    x,
                    columns,
                )
            };
            (
                (1..=stream.steps).map(|delay| delay as f64).collect(),
                Vec::new(),
                heading,
            )
        }
    };
    (
        heading,
        Box::new(Formulas {
            formula,
            exponents,
            xs,
            marks,
        }),
    )
}

impl CasePlot for Formulas {
    fn points(&self) -> usize {
        self.xs.len()
    }

    fn has_theory(&self) -> bool {
        true
    }

    fn analyse(&self) -> Analysis {
        let exponents = self.exponents;
        let channel = self.exponents.0;
        let cutoff = self.exponents.cutoff_rate();
        let at = |&x: &f64| match self.formula {
            Formula::Exponents => vec![
                exponents.random_coding(x),
                exponents.sequential(cutoff, x),
                exponents.sequential(x, x),
            ],
            Formula::Gallager => vec![exponents.e0(x)],
            Formula::BadCodes(slack, channels) => {
                vec![(channels * libm::exp2(-slack * x) / (1.0 - libm::exp2(-slack))).min(1.0)]
            }
        };
        let noise = match channel.kind() {
            ChannelKind::Awgn => format!(
                "SNR 1/σ² = {:.4}",
                1.0 / (channel.noise() * channel.noise())
            ),
            ChannelKind::Bsc => format!("p = {:.5}", channel.noise()),
            ChannelKind::Bec => format!("ε = {:.4}", channel.noise()),
        };
        let rates = format!(
            "{noise}, capacity {:.4}, cutoff rate {cutoff:.4}, critical rate {:.4}.",
            channel.capacity(),
            exponents.critical_rate()
        );
        Analysis {
            values: self.xs.iter().flat_map(at).map(Some).collect(),
            notes: Vec::from_iter(
                (!matches!(self.formula, Formula::BadCodes(..))).then_some(rates),
            ),
        }
    }

    fn curves(&self, _: &Tally) -> Vec<Curve> {
        let rows = self.xs.iter().map(|&x| Row {
            leading: vec![x],
            estimates: Vec::new(),
            counts: Vec::new(),
        });
        vec![Curve {
            marks: self.marks.clone(),
            rows: rows.collect(),
            ..Curve::default()
        }]
    }
}
