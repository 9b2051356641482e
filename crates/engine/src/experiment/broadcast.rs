//! The broadcast lab: one source for many receivers, quantisers, and joint source-channel codes.

mod bounds;
mod build;
mod chains;
mod parameters;
mod presets;
mod quantisers;
mod schemes;
mod transfer;

use super::lab::Study;
use super::settings::Settings;
use super::sheet::{
    Case, Heading, Naming, Plot, Sheet, Variants, drop_idle_curves, heading, in_words,
};
use super::systems::System;
use super::{Lab, Parameter};
use crate::Error;
use crate::numerics::{Estimate, Tally};
use std::sync::Arc;

pub(super) static LAB: Lab = Lab {
    name: "broadcast",
    title: "Broadcast",
    summary: "One source for many receivers, quantisers, and joint source-channel codes",
    parameters: &parameters::ALL,
    presets: &presets::ALL,
    systems: &[
        System {
            name: "schemes",
            offers: &[
                ("stage", &["receivers", "layers"]),
                ("plot", &["quality", "instant", "cliff", "split", "levels"]),
            ],
        },
        System {
            name: "quantisers",
            offers: &[
                ("stage", &["stages", "flip", "link", "cells"]),
                ("plot", &["quality", "scale", "index", "noisy", "staircase"]),
            ],
        },
        System {
            name: "joint",
            offers: &[
                ("stage", &["planes", "exit", "damage"]),
                ("plot", &["quality", "errors", "exit"]),
            ],
        },
        System {
            name: "picture",
            offers: &[
                ("stage", &["pictures"]),
                ("plot", &["quality"]),
                ("chain", &["joint", "separate"]),
            ],
        },
    ],
    build: study,
    fit_stage: fit,
};

const RSNR: &str = "RSNR (dB)";

/// A tally counts a distortion in such parts of 1.
const PARTS: f64 = 268_435_456.0;

/// A plot with the curves that it is held against.
struct Figure {
    heading: Heading,
    plot: Box<dyn Plot>,
    bounds: Vec<Case>,
}

fn record(tally: &mut Tally, counter: usize, distortion: f64) {
    tally.record(counter, (distortion * PARTS + 0.5) as u32);
}

/// The RSNR of the mean of what [`record`] has counted.
fn rsnr(tally: &Tally, counter: usize) -> Option<Estimate> {
    Some(
        tally
            .level(counter)?
            .mapped(10.0 * libm::log10(PARTS), -1.0),
    )
}

fn fit(settings: &mut Settings) {
    settings.fit_system();
    drop_idle_curves(settings);
}

fn figure(settings: &Settings, varied: &[&Parameter]) -> Result<Figure, Error> {
    match (settings.choice("system"), settings.choice("plot")) {
        ("schemes", _) => Ok(schemes::figure(settings, varied)),
        (_, "exit") => transfer::figure(settings),
        ("quantisers", plot) if plot != "staircase" => quantisers::figure(settings),
        _ => chains::figure(settings),
    }
}

fn special_name(settings: &Settings, name: &str) -> Option<String> {
    match name {
        "separate-rate" => Some(format!("rate {}", settings.real(name))),
        "first-share" => Some(format!(
            "{} % from the first",
            libm::round(settings.real(name) * 1e4) / 100.0
        )),
        _ => None,
    }
}

/// The parameter that names a lone curve.
fn subject(settings: &Settings) -> &'static str {
    match (settings.choice("system"), settings.choice("plot")) {
        (_, "levels" | "cliff" | "split") => "snr-db",
        ("schemes", _) => "scheme",
        (_, "staircase") => "channel-code",
        (_, "noisy") => "encoder",
        ("quantisers", _) => "source",
        (_, "exit") => "plane",
        _ => "chain",
    }
}

fn study(settings: &Settings) -> Result<Arc<dyn Study>, Error> {
    settings.check_system()?;
    let (stage, variants) = (build::scene(settings)?, Variants::new(settings)?);
    let (mut cases, mut all_bounds, mut first) = (Vec::new(), Vec::new(), None);
    let varied = Vec::from_iter(variants.varied().iter().copied().chain(variants.compared));
    for each in variants.all() {
        each.check_system()?;
        let Figure {
            heading,
            plot,
            bounds,
        } = figure(each, &varied)?;
        // Whether a parameter matters to this curve must not depend on the other curves.
        let alone = each.with(&[("compare", "")])?;
        let naming = Naming {
            matters: &|parameter: &Parameter| {
                alone.matters(parameter) && parameter.name != "separate-length"
            },
            special: special_name,
            ending: None,
            alone: in_words(each, each.parameter(subject(each))?),
        };
        cases.push(variants.case(each, plot, naming));
        all_bounds.extend(bounds);
        first.get_or_insert(heading);
    }
    cases.append(&mut all_bounds);
    Ok(Arc::new(Sheet::new(
        settings,
        stage,
        cases,
        first.expect("the own settings are a case"),
        Vec::new(),
    )?))
}
