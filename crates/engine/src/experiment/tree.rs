//! The tree lab: tree codes, sequential decoding, and their exponents.

mod formulas;
pub(super) mod parameters;
mod presets;
mod runs;

use super::common::{self, join};
use super::settings::Settings;
use super::sheet::{self, Heading, Naming, Plot, Sheet, Variants};
use super::streams::{self, parameters as stream, plots};
use super::value::{BitName, Value};
use super::{Kind, Lab, Parameter, Section};
use crate::Error;
use crate::code::Bit;
use crate::system::{TreeScene, TreeStream};
use parameters::{BACKTRACK, BIAS, BIAS_RULE, CHANNEL, N, SEARCH};
use std::sync::Arc;

pub(super) static LAB: Lab = Lab {
    name: "tree",
    title: "Tree codes",
    summary: "Errors, work and exponents of tree codes under sequential decoding",
    parameters: &PARAMETERS,
    presets: presets::ALL,
    systems: &[],
    build: |settings| Ok(Arc::new(study(settings)?)),
    fit_stage,
};

const K: Parameter = Parameter::new(
    "k",
    "Information bits",
    Kind::Integer(1, 10),
    "1",
    Section::Code,
    "The information bits of a step; a node has 2ᵏ branches",
)
.symbol("k")
.unit("bits");

const MEMORY: Parameter = stream::MEMORY.only_with(&[]).rare();

const PLOTS: &[(&str, &str)] = &[
    ("delay", "first error by delay"),
    ("work-tail", "tail of the work"),
    ("work", "work, compared"),
    ("exponents", "exponents by rate"),
    ("gallager", "Gallager's E₀"),
    ("good-codes", "chance of a bad code"),
];

const OF_GOOD_CODES: [Parameter; 2] = [
    Parameter::new(
        "slack",
        "Slack",
        Kind::Real(0.001, 1.0),
        "0.05",
        Section::Code,
        "By how much a good code may fall short of the exponent",
    )
    .symbol("ε")
    .only_with(&["plot=good-codes"]),
    Parameter::new(
        "channels",
        "Channels to serve",
        Kind::Integer(1, 1_000_000),
        "1",
        Section::Channel,
        "The number of channels on which one code must be good",
    )
    .symbol("|W|")
    .only_with(&["plot=good-codes"]),
];

const COMPARED: &[(Parameter, &str)] = &[
    (CHANNEL, "bsc,awgn,bec"),
    (parameters::CROSSOVER, "0.05,0.1,0.15"),
    (parameters::EPSILON, "0.3,0.5,0.6"),
    (parameters::SNR_DB, "-1,1,3"),
    (parameters::CAPACITY, "0.4,0.5,0.7"),
    (K, "1,2"),
    (N, "2,3,4,6"),
    (MEMORY, "1,3,inf"),
    (SEARCH, "stack,fano"),
    (BIAS, "0.1,0.25,0.5"),
    (BIAS_RULE, "rate,cutoff"),
    (BACKTRACK, "1,3,inf"),
];

const FLIP: Parameter = Parameter::new(
    "flip",
    "Flipped by hand",
    Kind::Bits,
    "",
    Section::Channel,
    "Received bits that the stage flips, or on the BEC erases or restores; 7.2 is bit 2 of step 7",
)
.rare();

const PARAMETERS: [Parameter; 32] = join(&[
    &[CHANNEL],
    &parameters::OF_CHANNEL,
    &[K, N, MEMORY, parameters::RANK, parameters::CODES],
    &[
        SEARCH,
        parameters::SPACING,
        BIAS_RULE,
        BIAS,
        parameters::CAP,
        BACKTRACK,
    ],
    &[
        plots::plot(PLOTS),
        common::compare(COMPARED),
        common::ALSO,
        plots::CURVES,
    ],
    &OF_GOOD_CODES,
    &[
        Parameter {
            kind: Kind::Integer(1, 500),
            ..stream::STEPS.starting_at("10")
        },
        stream::SEED.starting_at("29"),
        stream::TRIALS,
    ],
    &Parameter::on_stage([FLIP], ""),
    &plots::stage(&[("tree", "Code tree"), ("metric", "Metric")]),
]);

fn stream(settings: &Settings) -> Result<TreeStream, Error> {
    let channel = parameters::channel(settings);
    Ok(TreeStream {
        ensemble: parameters::ensemble(settings, channel, 1)?,
        channel,
        steps: settings.size("steps"),
        seed: settings.integer("seed"),
    })
}

fn is_sent(name: &BitName, settings: &Settings) -> bool {
    !name.is_parity
        && name.block <= settings.integer("steps")
        && name.position <= settings.integer("n")
}

fn fit_stage(settings: &mut Settings) {
    sheet::drop_idle_curves(settings);
    streams::fit_position(settings, settings.size("steps"));
    let inside = settings
        .bits("flip")
        .iter()
        .copied()
        .filter(|name| is_sent(name, settings));
    settings.set("flip", Value::Bits(inside.collect()));
}

fn plot(settings: &Settings, is_alone: bool) -> Result<(Heading, Box<dyn Plot>), Error> {
    let stream = stream(settings)?;
    Ok(runs::plot(settings.choice("plot"), stream)
        .unwrap_or_else(|| formulas::plot(settings, stream, is_alone)))
}

fn study(settings: &Settings) -> Result<Sheet<TreeScene>, Error> {
    let (own, variants) = (stream(settings)?, Variants::new(settings)?);
    streams::check_within_run("t", settings.optional("t").unwrap_or(0) as usize, own.steps)?;
    if let Some(name) = settings
        .bits("flip")
        .iter()
        .find(|name| !is_sent(name, settings))
    {
        return Err(Error::new(format!(
            "flip names bit {name}, but the run has {} steps of {} bits",
            own.steps,
            own.n()
        )));
    }
    let is_of_decoder =
        |compared: &Parameter| compared.section == Section::Decoder || compared.name == "memory";
    if settings.choice("plot") == "work" && variants.compared.is_some_and(is_of_decoder) {
        return Err(Error::new(
            "this plot runs along R/R₀: compare k, n or the channel's noise, and put other changes in also",
        ));
    }
    let flipped = settings
        .bits("flip")
        .iter()
        .map(|name| Bit {
            block: name.block as usize,
            index: name.position as usize - 1,
        })
        .collect();
    let case = |settings: &Settings| {
        let (_, plot) = plot(settings, variants.all().count() == 1)?;
        let alone = match settings.choice("plot") {
            "delay" | "work-tail" => format!("rate {}/{}", settings.size("k"), settings.size("n")),
            _ => sheet::in_words(settings, &CHANNEL),
        };
        Ok(variants.case(
            settings,
            plot,
            Naming {
                matters: &|_| true,
                special: |_, _| None,
                ending: None,
                alone,
            },
        ))
    };
    let cases = variants.all().map(case).collect::<Result<_, Error>>()?;
    Sheet::new(
        settings,
        TreeScene {
            stream: own,
            flipped,
        },
        cases,
        plot(settings, true)?.0,
        Vec::new(),
    )
}

impl TreeScene {
    /// The change, for [`Experiment::with`](crate::experiment::Experiment::with), that flips a
    /// received bit, or flips it back.
    pub fn toggle(&self, bit: Bit) -> [(&'static str, String); 1] {
        let names = (&self.flipped ^ &[bit].into())
            .into_iter()
            .map(|bit| BitName {
                block: bit.block as u64,
                is_parity: false,
                position: bit.index as u64 + 1,
            });
        [("flip", Value::Bits(names.collect()).to_string())]
    }
}
