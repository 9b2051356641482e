//! The broadcast lab: one source for many receivers, quantisers, and joint source-channel codes.

mod bounds;
mod build;
mod chains;
pub mod parameters;
mod presets;
mod quantisers;
mod schemes;
mod transfer;

use crate::Error;
use crate::experiment::comparison::{
    Case, CasePlot, Comparison, Heading, Naming, Variants, drop_idle_curves,
};
use crate::experiment::{Evaluation, Lab, Parameter, Settings};
use crate::numerics::{Estimate, Tally};
use parameters::*;
use std::sync::Arc;

pub static LAB: Lab = Lab {
    name: "broadcast",
    title: "Broadcast",
    summary: "One source for many receivers, quantisers, and joint source-channel codes",
    parameters: parameters::ALL,
    presets: presets::ALL,
    systems: SYSTEMS,
    build: evaluate,
    fit: drop_idle_curves,
};

const RSNR: &str = "reconstruction SNR (dB)";

/// A tally counts a distortion in such parts of 1.
const PARTS: f64 = 268_435_456.0;

/// A plot with the curves that it is held against.
struct Figure {
    heading: Heading,
    plot: Box<dyn CasePlot>,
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

/// `varied` are the parameters that differ between the curves.
fn figure(settings: &Settings, varied: &[&Parameter]) -> Result<Figure, Error> {
    let of_scheme = |axis| Ok(schemes::figure(settings, axis, varied));
    let of_quantiser = |axis| quantisers::figure(settings, axis);
    match settings.choice() {
        Plot::Quality => match settings.choice() {
            System::Schemes => of_scheme(schemes::Axis::MeanSnr),
            System::Quantisers => of_quantiser(quantisers::Axis::Rate),
            System::Joint | System::Picture => chains::figure(settings),
        },
        Plot::Instant => of_scheme(schemes::Axis::Receiver),
        Plot::Cliff => of_scheme(schemes::Axis::Cliff),
        Plot::Split => of_scheme(schemes::Axis::Split),
        Plot::Levels => Ok(schemes::levels(settings)),
        Plot::Scale => of_quantiser(quantisers::Axis::Scale),
        Plot::Index => of_quantiser(quantisers::Axis::Bit),
        Plot::Noisy => of_quantiser(quantisers::Axis::Information),
        Plot::Staircase | Plot::Errors => chains::figure(settings),
        Plot::Exit => transfer::figure(settings),
    }
}

fn special_name(settings: &Settings, parameter: &Parameter) -> Option<String> {
    if SEPARATE_RATE.is(parameter) {
        return Some(format!("rate {}", settings.get(SEPARATE_RATE)));
    }
    FIRST_SHARE.is(parameter).then(|| {
        format!(
            "{} % from encoder 1",
            libm::round(settings.get(FIRST_SHARE) * 1e4) / 100.0
        )
    })
}

/// The parameter that names a lone curve.
fn subject(settings: &Settings) -> &'static Parameter {
    match (settings.choice(), settings.choice()) {
        (_, Plot::Levels | Plot::Cliff | Plot::Split) => &SNR_DB.parameter,
        (System::Schemes, _) => &SCHEME.parameter,
        (_, Plot::Staircase) => &CHANNEL_CODE.parameter,
        (_, Plot::Noisy) => &ENCODER.parameter,
        (System::Quantisers, _) => &SOURCE.parameter,
        (_, Plot::Exit) => &PLANE.parameter,
        (System::Joint | System::Picture, _) => &CHAIN.parameter,
    }
}

fn evaluate(settings: &Settings) -> Result<Arc<dyn Evaluation>, Error> {
    let stage = build::scene(settings)?;
    let variants = Variants::new(settings)?;
    let mut cases = Vec::new();
    let mut all_bounds = Vec::new();
    let mut first = None;
    let varied = Vec::from_iter(variants.varied().iter().copied().chain(variants.compared));
    for each in variants.all() {
        each.check_system()?;
        let Figure {
            heading,
            plot,
            bounds,
        } = figure(each, &varied)?;
        // Whether a parameter matters to this curve must not depend on the other curves.
        let mut alone = each.clone();
        alone.set(COMPARE, None);
        let naming = Naming {
            matters: &|parameter: &Parameter| {
                alone.matters(parameter) && !SEPARATE_LENGTH.is(parameter)
            },
            special: special_name,
            ending: None,
            alone: match subject(each) {
                source if SOURCE.is(source) => {
                    format!("trellis quantiser, {}", each.in_words(source))
                }
                other => each.in_words(other),
            },
        };
        cases.push(variants.case(each, plot, naming));
        all_bounds.extend(bounds);
        first.get_or_insert(heading);
    }
    cases.append(&mut all_bounds);
    Ok(Arc::new(Comparison::new(
        settings,
        stage,
        cases,
        first.expect("the own settings are a case"),
        Vec::new(),
    )?))
}
