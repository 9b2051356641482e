//! The words of a table that depend on all its streams.

use super::chart::Words;
use crate::channel::ChannelKind;
use crate::code::Family;
use crate::system::Stream;

pub(super) fn words(streams: &[Stream]) -> Words {
    let has =
        |is_wanted: fn(&Family) -> bool| streams.iter().any(|stream| is_wanted(&stream.family));
    let [miss, capitalised] = match streams.iter().all(|stream| stream.medium.erases()) {
        true => ["erasure", "Erasure"],
        false => ["error", "Error"],
    };
    Words {
        miss,
        capitalised,
        theory: match (
            has(|family| matches!(family, Family::Ldpc(_))),
            has(|family| matches!(family, Family::Coupled(_))),
        ) {
            (true, true) => "P-EXIT or density evolution (k → ∞)",
            (false, true) => "density evolution (k → ∞)",
            _ => "P-EXIT (k → ∞)",
        },
    }
}

/// What the settings imply, and a reader may want beside the curves.
pub(super) fn facts(streams: &[Stream]) -> Vec<String> {
    let distinct = |fact: &dyn Fn(&Stream) -> Option<f64>| {
        let mut texts = Vec::new();
        for text in streams
            .iter()
            .filter_map(fact)
            .map(|value| format!("{value:.3}"))
        {
            texts.extend((!texts.contains(&text)).then_some(text));
        }
        (!texts.is_empty()).then(|| texts.join(", "))
    };
    let sigma = distinct(&|stream| {
        Some(stream.medium.law())
            .filter(|law| law.kind() == ChannelKind::Awgn)
            .map(|law| law.noise())
    });
    let terminated = distinct(&|stream| {
        Some(
            (stream.termination?.length * stream.k) as f64
                / (stream.steps * stream.step_length()) as f64,
        )
    });
    let chain = distinct(&|stream| {
        if let Family::Coupled(code) = stream.family {
            code.design_rate(stream.steps)
        } else {
            None
        }
    });
    let facts = [
        sigma.map(|sigma| format!("The SNR is 1/σ², with σ = {sigma}.")),
        terminated.map(|rate| format!("With the tail, the code rate is {rate}.")),
        chain.map(|rate| format!("If it were terminated at the end of this run, the ordinary SC-RA code would have the design rate {rate}.")),
    ];
    facts.into_iter().flatten().collect()
}
