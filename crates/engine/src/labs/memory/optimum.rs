//! The plot of the optimiser's result.

use super::build::{self, Scale};
use super::lines::Lines;
use super::own_ensemble;
use super::parameters::*;
use crate::analysis::Optimiser;
use crate::experiment::Settings;
use crate::graph::Distribution;

pub fn degrees(settings: &Settings, places: &[f64]) -> Lines {
    let rho = build::classes(settings)?.expect("a design has degrees").rho;
    let (best, variance) = Optimiser {
        p: settings.get(P),
        rho,
        largest: settings.get(LARGEST_DEGREE),
    }
    .for_rate(settings.get(RATE))?;
    let line = |class: &Distribution| {
        places
            .iter()
            .map(|&degree| {
                class
                    .iter()
                    .find(|entry| entry.0 as f64 == degree)
                    .map_or(0.0, |entry| entry.1)
            })
            .collect()
    };
    let flags = Vec::from_iter(
        own_ensemble(best.within_classes(), &best.rho)
            .into_iter()
            .map(|(name, text)| format!("{name} = {text}")),
    );
    let threshold = Scale::of(settings)?.at_rate(best.rate()).describe(variance);
    Ok((
        vec![line(&best.information), line(&best.parity)],
        Some(format!(
            "Rate {:.4}, with the threshold {threshold}. It is {}.",
            best.rate(),
            flags.join("; ")
        )),
    ))
}
