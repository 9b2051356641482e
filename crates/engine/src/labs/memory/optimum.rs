//! The plot of the optimiser's result.

use super::build::{self, Scale};
use super::lines::Lines;
use super::parameters::*;
use crate::analysis::Optimiser;
use crate::experiment::Settings;
use crate::graph::Distribution;

/// Such as `25.00 % at degree 2, 75.00 % at degree 3`.
fn in_words(class: &Distribution) -> String {
    let used = class.iter().filter(|entry| entry.1 >= 5e-5);
    let words = used.map(|(degree, share)| format!("{:.2} % at degree {degree}", 100.0 * share));
    Vec::from_iter(words).join(", ")
}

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
    let [information, parity] = best.within_classes().map(|class| in_words(&class));
    let threshold = Scale::of(settings)?.at_rate(best.rate()).describe(variance);
    Ok((
        vec![line(&best.information), line(&best.parity)],
        Some(format!(
            "The rate is {:.4}, and the threshold {threshold}. Edges of the information bits: {information}. Edges of the parity bits: {parity}.",
            best.rate()
        )),
    ))
}
