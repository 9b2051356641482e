//! The EXIT lab: thresholds of an ensemble, and how decoding gets there.

use super::common::{self, CHANNELS, EBN0_DB, EPSILON, SEED, join};
use super::lab::Study;
use super::settings::Settings;
use super::{Analysis, Column, Kind, Lab, Parameter, Preset, Role, Section, Series, Table, codes};
use crate::Error;
use crate::analysis::{Densities, ExitChart, Front, Outcome, ProtographExit, Threshold};
use crate::channel::ChannelKind;
use crate::code::Recipe;
use crate::decoder::{Propagation, Rule, Schedule};
use crate::numerics::Tally;
use crate::system::{Decoding, Transmission};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

const STAGES: &[(&str, &str)] = &[
    ("chart", "EXIT chart"),
    ("densities", "Densities"),
    ("protograph", "P-EXIT"),
];
const MEASURED: &[(&str, &str)] = &[("on", "shown"), ("off", "hidden")];

const PARAMETERS: [Parameter; 23] = join(&[
    &[common::channel(CHANNELS.split_at(2).0)],
    &Parameter::on_stage([EBN0_DB, EPSILON], ""),
    &codes::ALL,
    &[Parameter::new(
        "window",
        "Sliding window",
        Kind::Limit(200),
        "inf",
        Section::Decoder,
        "The positions of a coupled chain that P-EXIT decodes at a time",
    )
    .symbol("W")
    .only_with(&["code=protograph"])],
    &Parameter::on_stage(
        [
            Parameter::new(
                "measured",
                "A real decode",
                Kind::Choice(MEASURED),
                "on",
                Section::Run,
                "Whether to lay one frame of a finite code over the chart",
            ),
            SEED,
        ],
        "chart",
    ),
    &[common::stage(STAGES)],
    &common::playback(10_000_000),
]);

const PRESETS: &[Preset] = &[
    Preset::new(
        "exit-tunnel",
        "The tunnel opens and closes",
        "Decoding climbs between the two curves. Drag ε past 0.4294, and they touch.",
        "code=degrees&n=10000&channel=bec&epsilon=0.4",
    ),
    Preset::new(
        "exit-gaussian",
        "The tunnel in Gaussian noise",
        "The chart takes every message to be Gaussian. A real frame of 10 000 bits stays close to it.",
        "code=degrees&n=10000&ebn0-db=1.5",
    ),
    Preset {
        figure: "Islam (2022), ensemble (4.11)",
        ..Preset::new(
            "irregular-fits-the-curves",
            "Irregular degrees fit the curves",
            "A mix of degrees bends one curve along the other, and the gap to capacity shrinks.",
            "code=degrees&lambda=2:0.23802,3:0.20997,4:0.03492,5:0.12015,7:0.01587,14:0.0048,15:0.37627&rho=8:0.98,9:0.02&n=20000&ebn0-db=0.8",
        )
    },
    Preset::new(
        "densities-drift",
        "Densities drift or stall",
        "Above 1.10 dB, which is σ = 0.881, the messages drift off to certainty. Below it they stall.",
        "code=degrees&ebn0-db=1.2&stage=densities",
    ),
    Preset::new(
        "structure-helps",
        "A protograph's structure helps",
        "P-EXIT follows each edge of AR4JA, with its punctured bit. Its degrees alone would leave an error floor.",
        "code=ar4ja&ebn0-db=0.9&stage=protograph",
    ),
    Preset::new(
        "coupling-saturates",
        "Coupling lifts the threshold",
        "Decoding starts at the ends of the chain and moves in as a wave. The threshold rises from 0.429 to 0.488.",
        "code=protograph&base=3,3&chain=50&z=100&channel=bec&epsilon=0.47&stage=protograph",
    ),
    Preset::new(
        "sliding-window",
        "A window rides the wave",
        "Only the positions at the front need work, so a short window loses little.",
        "code=protograph&base=3,3&chain=30&z=100&window=12&channel=bec&epsilon=0.46&stage=protograph",
    ),
];

pub(super) static LAB: Lab = Lab {
    name: "exit",
    title: "EXIT",
    summary: "Thresholds by EXIT chart, density evolution and P-EXIT, with their gaps to capacity",
    parameters: &PARAMETERS,
    presets: PRESETS,
    systems: &[],
    build: |settings| Ok(Arc::new(Exit::new(settings)?)),
    fit_stage: codes::fit,
};

#[derive(Debug)]
struct Exit {
    subject: Subject,
    decoding: Decoding,
}

/// A code on a BEC or BI-AWGN channel, to be analysed in the limit of long blocks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Subject {
    recipe: Recipe,
    kind: ChannelKind,
    setting: f64,
    window: Option<usize>,
}

fn check_rate(rate: f64) -> Result<(), Error> {
    if rate > 0.0 && rate < 1.0 {
        return Ok(());
    }
    Err(Error::new(format!(
        "the design rate is {rate:.3}, but the analysis needs one between 0 and 1"
    )))
}

impl Subject {
    /// The EXIT chart of the code's degree distributions.
    pub fn chart(&self) -> Result<ExitChart, Error> {
        let ensemble = self.recipe.ensemble();
        let rate = ensemble.design_rate();
        check_rate(rate)?;
        Ok(ExitChart::new(ensemble, self.kind.at(self.setting, rate)))
    }

    /// The densities of that ensemble's messages, iteration by iteration.
    pub fn densities(&self) -> Result<(Vec<Densities>, Outcome), Error> {
        self.chart()
            .map(|chart| Densities::evolve(&chart.ensemble, chart.channel()))
    }

    fn protograph(&self) -> Result<ProtographExit, Error> {
        let (graph, positions) = self
            .recipe
            .protograph()
            .ok_or_else(|| Error::new("irregular degrees have no protograph"))?;
        if graph.edges() > ProtographExit::MOST_EDGES {
            return Err(Error::new(format!(
                "the protograph has {} edges, over the limit of {}",
                graph.edges(),
                ProtographExit::MOST_EDGES
            )));
        }
        check_rate(graph.design_rate())?;
        Ok(ProtographExit {
            graph,
            positions,
            window: self.window,
        })
    }

    /// The moments of P-EXIT, how it ends, and whether the protograph is a coupled chain.
    pub fn fronts(&self) -> Result<(Vec<Front>, Outcome, bool), Error> {
        let analysis = self.protograph()?;
        let (fronts, outcome) = analysis.fronts(self.kind.at(self.setting, analysis.rate()));
        Ok((fronts, outcome, analysis.is_chain()))
    }

    /// The threshold by one of [`Exit::methods`], if there is one, with the rate that it is for.
    fn threshold(&self, method: usize) -> Result<(Option<Threshold>, f64), Error> {
        Ok(match method {
            2 => self
                .protograph()
                .map(|analysis| (analysis.threshold(self.kind), analysis.rate()))?,
            1 => self.chart().map(|chart| {
                (
                    Densities::threshold(&chart.ensemble, self.kind),
                    chart.rate(),
                )
            })?,
            _ => {
                let chart = self.chart()?;
                let channel = ExitChart::threshold(&chart.ensemble, self.kind);
                (
                    channel.map(|channel| Threshold {
                        channel,
                        is_lower_bound: false,
                    }),
                    chart.rate(),
                )
            }
        })
    }
}

impl Exit {
    fn new(settings: &Settings) -> Result<Self, Error> {
        let ((kind, setting), recipe) =
            (common::chosen_channel(settings), codes::recipe(settings)?);
        let (setting, window) = (
            settings.real(setting),
            settings.optional("window").map(|window| window as usize),
        );
        if window == Some(0) {
            return Err(Error::new(
                "window = 0 covers nothing: it must be at least 1, or inf",
            ));
        }
        let transmission = Transmission {
            recipe: recipe.clone(),
            kind,
            setting,
            has_random_data: true,
            seed: settings.integer("seed"),
            is_vector: false,
        };
        let propagation = Some(Propagation {
            rule: Rule::SumProduct,
            schedule: Schedule::Flooding,
            iterations: 100,
            stops_early: true,
        });
        Ok(Self {
            subject: Subject {
                recipe,
                kind,
                setting,
                window,
            },
            decoding: Decoding {
                transmission,
                frame: 0,
                propagation,
                received: Vec::new(),
            },
        })
    }

    fn methods(&self) -> [&'static str; 3] {
        let chart = if self.subject.kind == ChannelKind::Bec {
            "EXIT chart"
        } else {
            "Gaussian approximation"
        };
        [chart, "density evolution", "P-EXIT"]
    }
}

impl Study for Exit {
    fn decoding(&self) -> Option<&Decoding> {
        Some(&self.decoding)
    }

    fn subject(&self) -> Option<&Subject> {
        Some(&self.subject)
    }

    fn cases(&self) -> usize {
        self.methods().len()
    }

    fn analyse(&self, case: usize) -> Analysis {
        let (method, kind) = (self.methods()[case], self.subject.kind);
        let lacking = |values, cause: &dyn std::fmt::Display| Analysis {
            values,
            notes: vec![format!("{method}: {cause}.")],
        };
        let (
            Threshold {
                channel,
                is_lower_bound,
            },
            rate,
        ) = match self.subject.threshold(case) {
            Ok((Some(threshold), rate)) => (threshold, rate),
            Ok((None, rate)) => {
                return lacking(
                    vec![Some(rate)],
                    &"there is no threshold, as errors remain on any noisy channel",
                );
            }
            Err(error) => return lacking(Vec::new(), &error),
        };
        let (threshold, limit) = (channel.setting(rate), kind.limit(rate).setting(rate));
        let values = match kind {
            ChannelKind::Bec => vec![rate, threshold, limit, limit - threshold],
            _ => vec![rate, channel.noise(), threshold, limit, threshold - limit],
        };
        let capped = format!(
            "{method}: runs just past this threshold hit the cap on iterations, so the true one may be slightly better."
        );
        Analysis {
            values: values.into_iter().map(Some).collect(),
            notes: Vec::from_iter(is_lower_bound.then_some(capped)),
        }
    }

    fn table(&self, analyses: &[Option<Analysis>], _: &[&Tally]) -> Table {
        let columns: &[_] = match self.subject.kind {
            ChannelKind::Bec => &[
                ("rate", "design rate", ""),
                ("epsilon", "threshold ε", ""),
                ("limit", "capacity limit", ""),
                ("gap", "gap", ""),
            ],
            _ => &[
                ("rate", "design rate", ""),
                ("sigma", "threshold σ", ""),
                ("ebn0_db", "as Eb/N0", "dB"),
                ("limit_db", "capacity limit", "dB"),
                ("gap_db", "gap", "dB"),
            ],
        };
        let series = self
            .methods()
            .into_iter()
            .zip(analyses)
            .map(|(method, analysis)| {
                let row =
                    (0..columns.len()).map(|column| *analysis.as_ref()?.values.get(column)?);
                Series::plain(method, vec![row.collect()])
            });
        let columns = columns
            .iter()
            .map(|&(name, label, unit)| Column::new(name, label, unit, Role::Theory));
        Table {
            case_column: Some("method"),
            ..Table::new(
                "Thresholds",
                "",
                columns.collect(),
                series.collect(),
                analyses,
            )
        }
    }
}
