//! The HARQ lab: incremental redundancy for one user, with LDPC codes, and for many users.

mod audience;
mod build;
mod counts;
mod formulas;
mod parameters;
mod presets;
mod sweep;

use super::lab::Study;
use super::settings::Settings;
use super::sheet::{
    Heading, Naming, Plot, Sheet, Variants, drop_idle_curves, heading, in_words, merged,
};
use super::systems::System;
use super::value::Value;
use super::{Lab, Parameter};
use crate::Error;
use std::sync::Arc;

pub(super) static LAB: Lab = Lab {
    name: "harq",
    title: "HARQ",
    summary: "Incremental redundancy over fading, for one user and for many",
    parameters: &parameters::ALL,
    presets: &presets::ALL,
    systems: &[
        System {
            name: "link",
            offers: &[
                ("stage", &["race", "sums"]),
                (
                    "plot",
                    &[
                        "throughput",
                        "delay",
                        "variance",
                        "trade",
                        "outage",
                        "slots",
                        "success",
                    ],
                ),
                ("along", &["rate"]),
            ],
        },
        System {
            name: "ldpc",
            offers: &[
                ("stage", &["tunnel", "packet", "ring"]),
                (
                    "plot",
                    &[
                        "throughput",
                        "delay",
                        "variance",
                        "slots",
                        "success",
                        "region",
                        "errors",
                        "subpackets",
                        "work",
                        "price",
                    ],
                ),
                ("along", &["rate", "tolerance", "margin"]),
            ],
        },
        System {
            name: "multicast",
            offers: &[
                ("stage", &["crowd", "limits", "buffers"]),
                (
                    "plot",
                    &["throughput", "delay", "rate", "peaks", "buffer", "empty"],
                ),
                ("along", &["users", "rate", "fraction"]),
            ],
        },
    ],
    build: study,
    fit_stage: fit,
};

const THROUGHPUT: &str = "throughput (bits a symbol)";
const DELAY: &str = "mean delay (slots)";

/// Some plots have only a formula, and some count what a real decoder does.
fn needed_coding(settings: &Settings) -> &'static str {
    match settings.choice("plot") {
        "trade" => "random",
        "errors" | "subpackets" | "work" | "price" => "finite",
        _ => settings.choice("coding"),
    }
}

fn fit(settings: &mut Settings) {
    settings.fit_system();
    settings.set("coding", Value::Choice(needed_coding(settings)));
    drop_idle_curves(settings);
}

/// The listed values, and up to 250 round ones between them.
fn with_round_values(listed: &[f64]) -> Vec<f64> {
    let (from, to) = (listed[0], listed[listed.len() - 1]);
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
fn plot(settings: &Settings, has_ldpc: bool) -> Result<(Heading, Box<dyn Plot>), Error> {
    let (name, coding) = (settings.choice("plot"), settings.choice("coding"));
    let needed = needed_coding(settings);
    if coding != needed {
        return Err(Error::new(format!(
            "plot = {name} needs coding = {needed}, and not {coding}"
        )));
    }
    let simulates = coding != "random" || !has_ldpc && settings.choice("formula") == "exact";
    match (settings.choice("system"), name) {
        (_, "peaks") => formulas::peaks(settings),
        (_, "buffer" | "empty") => Ok(formulas::buffer(settings)),
        ("multicast", _) => audience::plot(settings),
        (_, "region") => formulas::region(settings),
        (_, "slots" | "success") => counts::slots(settings, simulates),
        (_, "subpackets") => counts::subpackets(settings),
        (_, "errors") => counts::errors(settings),
        _ => sweep::plot(settings, simulates),
    }
}

fn special_name(settings: &Settings, name: &str) -> Option<String> {
    match name {
        "ring" => Some("with the ring".into()),
        "gap" => Some(format!(
            "{} % below capacity",
            libm::round(settings.real(name) * 1e4) / 100.0
        )),
        "back-off" => Some(format!("R lower by {}", settings.real(name))),
        _ => None,
    }
}

fn study(settings: &Settings) -> Result<Arc<dyn Study>, Error> {
    settings.check_system()?;
    let (stage, variants) = (build::scene(settings)?, Variants::new(settings)?);
    let has_ldpc = variants.all().any(|each| each.choice("coding") != "random");
    let (mut cases, mut heading) = (Vec::new(), None);
    for each in variants.all() {
        let (own, plot) = plot(each, has_ldpc)?;
        // A usual choice needs no name beside an unusual one.
        let is_usual = |p: &Parameter| {
            let is_default =
                parameters::UNNAMED.contains(&p.name) && each.get(p.name).to_string() == p.default;
            // A compared number alone would not tell it from the other protocols.
            is_default && !(p.name == "protocol" && each.choice("plot") == "trade")
        };
        let alone = match each.choice("system") {
            "multicast" if ["buffer", "empty"].contains(&each.choice("plot")) => "fraction",
            "multicast" => "scheme",
            _ if has_ldpc => "coding",
            _ => "protocol",
        };
        let naming = Naming {
            matters: &|parameter| each.matters(parameter) && !is_usual(parameter),
            special: special_name,
            ending: None,
            alone: in_words(each, each.parameter(alone)?),
        };
        cases.push(variants.case(each, plot, naming));
        heading.get_or_insert(own);
    }
    let heading = heading.expect("the own settings are a case");
    Ok(Arc::new(Sheet::new(
        settings,
        stage,
        cases,
        heading,
        Vec::new(),
    )?))
}
