//! The HARQ lab: incremental redundancy for one user, with LDPC codes, and for many users.

mod audience;
mod build;
mod counts;
mod formulas;
pub mod parameters;
mod presets;
mod sweep;

use crate::Error;
use crate::experiment::comparison::{
    CasePlot, Comparison, Heading, Naming, Variants, drop_idle_curves, merged,
};
use crate::experiment::{Choice, Evaluation, Lab, Parameter, Settings};
use parameters::*;
use std::sync::Arc;

pub static LAB: Lab = Lab {
    name: "harq",
    title: "Hybrid ARQ",
    summary: "Hybrid ARQ with incremental redundancy over block fading, for one user and for many",
    parameters: parameters::ALL,
    presets: presets::ALL,
    systems: SYSTEMS,
    build: evaluate,
    fit,
};

const THROUGHPUT: &str = "throughput (bits/symbol)";
const DELAY: &str = "mean delay (slots)";

/// Some plots have only a formula, and some count what a real decoder does.
fn needed_coding(settings: &Settings) -> Coding {
    match settings.choice() {
        Plot::Trade => Coding::Random,
        Plot::Errors | Plot::Subpackets | Plot::Work | Plot::Price => Coding::Finite,
        Plot::Throughput
        | Plot::Delay
        | Plot::Variance
        | Plot::Outage
        | Plot::Slots
        | Plot::Success
        | Plot::Region
        | Plot::Rate
        | Plot::Peaks
        | Plot::Buffer
        | Plot::Empty => settings.choice(),
    }
}

fn fit(settings: &mut Settings) {
    settings.set(CODING, needed_coding(settings));
    drop_idle_curves(settings);
}

/// The listed values, and up to 250 round ones between them.
fn with_round_values(listed: &[f64]) -> Vec<f64> {
    let from = listed[0];
    let to = listed[listed.len() - 1];
    let steps =
        (-6..4).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * libm::exp10(power.into())));
    let step = steps
        .into_iter()
        .find(|step| 250.0 * step >= to - from)
        .unwrap_or(to);
    let round =
        (libm::ceil(from / step) as u64..).map(|n| libm::round(n as f64 * step * 1e12) / 1e12);
    merged(listed, round.take_while(|&x| x < to))
}

/// Beside an LDPC code, random codes are given by formula alone.
fn plot(settings: &Settings, has_ldpc: bool) -> Result<(Heading, Box<dyn CasePlot>), Error> {
    let plot = settings.get(PLOT);
    let coding = settings.get(CODING);
    let needed = needed_coding(settings);
    if coding != needed {
        return Err(Error::new(format!(
            "the plot “{}” needs the code model “{}”, not “{}”",
            plot.label(),
            needed.label(),
            coding.label()
        )));
    }
    let simulates = coding != Coding::Random || !has_ldpc && settings.is(Formula::Exact);
    let for_one = |quantity| sweep::plot(settings, quantity, simulates);
    let for_many = |quantity| audience::plot(settings, quantity);
    match plot {
        Plot::Throughput if settings.is(System::Multicast) => {
            for_many(audience::Quantity::Throughput)
        }
        Plot::Delay if settings.is(System::Multicast) => for_many(audience::Quantity::Delay),
        Plot::Rate => for_many(audience::Quantity::Rate),
        Plot::Throughput => for_one(sweep::Quantity::Throughput),
        Plot::Delay => for_one(sweep::Quantity::Delay),
        Plot::Variance => for_one(sweep::Quantity::Variance),
        Plot::Trade => for_one(sweep::Quantity::Trade),
        Plot::Outage => for_one(sweep::Quantity::Outage),
        Plot::Work => for_one(sweep::Quantity::Work),
        Plot::Price => for_one(sweep::Quantity::Price),
        Plot::Peaks => formulas::peaks(settings),
        Plot::Buffer | Plot::Empty => Ok(formulas::buffer(settings)),
        Plot::Region => formulas::region(settings),
        Plot::Slots | Plot::Success => counts::slots(settings, simulates),
        Plot::Subpackets => counts::subpackets(settings),
        Plot::Errors => counts::errors(settings),
    }
}

fn special_name(settings: &Settings, parameter: &Parameter) -> Option<String> {
    if RING.is(parameter) {
        Some("with the degree-2 ring".into())
    } else if GAP.is(parameter) {
        Some(format!(
            "{} % below capacity",
            libm::round(settings.get(GAP) * 1e4) / 100.0
        ))
    } else {
        BACK_OFF
            .is(parameter)
            .then(|| format!("back-off {}", settings.get(BACK_OFF)))
    }
}

fn evaluate(settings: &Settings) -> Result<Arc<dyn Evaluation>, Error> {
    let stage = build::scene(settings)?;
    let variants = Variants::new(settings)?;
    let has_ldpc = variants.all().any(|each| !each.is(Coding::Random));
    let mut cases = Vec::new();
    let mut heading = None;
    for each in variants.all() {
        let (own, plot) = plot(each, has_ldpc)?;
        // A usual choice needs no name beside an unusual one.
        let is_usual = |p: &Parameter| {
            let is_default = UNNAMED.contains(p) && each.is_default(p);
            // A compared number alone would not tell it from the other protocols.
            is_default && !(PROTOCOL.is(p) && each.is(Plot::Trade))
        };
        let alone = match each.choice() {
            System::Multicast if matches!(each.choice(), Plot::Buffer | Plot::Empty) => {
                &FRACTION.parameter
            }
            System::Multicast => &SCHEME.parameter,
            System::Link | System::Ldpc if has_ldpc => &CODING.parameter,
            System::Link | System::Ldpc => &PROTOCOL.parameter,
        };
        let naming = Naming {
            matters: &|parameter| each.matters(parameter) && !is_usual(parameter),
            special: special_name,
            ending: None,
            alone: each.in_words(alone),
        };
        cases.push(variants.case(each, plot, naming));
        heading.get_or_insert(own);
    }
    let heading = heading.expect("the own settings are a case");
    Ok(Arc::new(Comparison::new(
        settings,
        stage,
        cases,
        heading,
        Vec::new(),
    )?))
}
