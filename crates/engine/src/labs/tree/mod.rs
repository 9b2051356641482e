//! The tree lab: tree codes, sequential decoding, and their exponents.

mod formulas;
pub mod parameters;
mod presets;
mod runs;

use super::shared::trees;
use crate::Error;
use crate::code::Bit;
use crate::experiment::comparison::{
    CasePlot, Comparison, Heading, Naming, Variants, drop_idle_curves,
};
use crate::experiment::{ALWAYS, BitName, Choice, Lab, Parameter, Role, Section, Settings};
use crate::system::{TreeScene, TreeStream};
use formulas::Formula;
use parameters::*;
use runs::Quantity;
use std::sync::Arc;

pub static LAB: Lab = Lab {
    name: "tree",
    title: "Tree codes",
    summary: "Error probability, decoding effort and error exponents of tree codes under sequential decoding",
    parameters: parameters::ALL,
    presets: presets::ALL,
    systems: ALWAYS,
    build: |settings| Ok(Arc::new(evaluate(settings)?)),
    fit,
};

fn stream(settings: &Settings) -> Result<TreeStream, Error> {
    let channel = trees::channel(settings);
    Ok(TreeStream {
        ensemble: trees::ensemble(settings, channel, 1)?,
        channel,
        steps: settings.get(STEPS),
        seed: settings.get(SEED),
    })
}

fn is_sent(name: &BitName, settings: &Settings) -> bool {
    !name.is_parity
        && name.block <= settings.get(STEPS) as u64
        && name.position <= settings.get(N) as u64
}

fn fit(settings: &mut Settings) {
    drop_idle_curves(settings);
    settings.fit_position(settings.get(STEPS));
    let mut inside = settings.get(FLIP);
    inside.retain(|name| is_sent(name, settings));
    settings.set(FLIP, inside);
}

fn plot(settings: &Settings, is_alone: bool) -> Result<(Heading, Box<dyn CasePlot>), Error> {
    let stream = stream(settings)?;
    let of_runs = |quantity| runs::plot(quantity, stream);
    let of_formula = |formula| formulas::plot(formula, stream, is_alone);
    Ok(match settings.choice() {
        Plot::Delay => of_runs(Quantity::FirstError),
        Plot::WorkTail => of_runs(Quantity::WorkTail),
        Plot::Work => of_runs(Quantity::Work),
        Plot::Exponents => of_formula(Formula::Exponents),
        Plot::Gallager => of_formula(Formula::Gallager),
        Plot::GoodCodes => of_formula(Formula::BadCodes(
            settings.get(SLACK) * stream.n() as f64,
            settings.get(CHANNELS) as f64,
        )),
    })
}

fn evaluate(settings: &Settings) -> Result<Comparison<TreeScene>, Error> {
    let own = stream(settings)?;
    let variants = Variants::new(settings)?;
    settings.check_position(own.steps)?;
    if let Some(name) = settings
        .get(FLIP)
        .iter()
        .find(|name| !is_sent(name, settings))
    {
        return Err(Error::new(format!(
            "bit {name} cannot be flipped, as the run has only {} steps of {} bits",
            own.steps,
            own.n()
        )));
    }
    let is_of_decoder =
        |compared: &Parameter| compared.section == Section::Decoder || MEMORY.is(compared);
    if settings.is(Plot::Work) && variants.compared.is_some_and(is_of_decoder) {
        return Err(Error::new(
            "this plot runs along R/R₀: compare k, n or the channel's noise, and list other changes as further curves",
        ));
    }
    let flipped = settings
        .get(FLIP)
        .iter()
        .map(|name| Bit {
            block: name.block as usize,
            index: name.position as usize - 1,
        })
        .collect();
    let case = |settings: &Settings| {
        let (_, plot) = plot(settings, variants.all().count() == 1)?;
        let alone = match settings.choice() {
            Plot::Delay | Plot::WorkTail => format!("rate {}/{}", settings.get(K), settings.get(N)),
            Plot::Work | Plot::Exponents | Plot::Gallager | Plot::GoodCodes => {
                settings.get(CHANNEL).label().into()
            }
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
    let (mut heading, _) = plot(settings, true)?;
    let is_trivial = |settings| stream(settings).is_ok_and(runs::is_bound_trivial);
    if settings.is(Plot::Delay) && variants.all().all(is_trivial) {
        // A bound of 1 stays in the table, and is not drawn.
        heading.analysed[0].role = Role::Count;
    }
    Comparison::new(
        settings,
        TreeScene {
            stream: own,
            flipped,
        },
        cases,
        heading,
        Vec::new(),
    )
}
