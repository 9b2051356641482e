//! What the code's graph and the source's trellis tell each other in Dec-Ser.

use super::{MemoryScene, ReceiverTrace};
use crate::decoder::HiddenMarkovModel;

/// One pass of the BCJR algorithm over the source.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exchange {
    /// The iteration that it follows.
    pub after: usize,
    /// For each source bit, the LLR that goes to the trellis: that of channel and checks.
    pub told: Vec<f64>,
    /// The LLR that comes back, from all other bits.
    pub answered: Vec<f64>,
    /// For each source bit, the probability of each state.
    pub states: Vec<Vec<f64>>,
}

impl MemoryScene {
    /// The last pass before an iteration of Dec-Ser's reel. The first iteration has none.
    pub fn exchange(&self, receiver_trace: &ReceiverTrace, iteration: usize) -> Option<Exchange> {
        let after = iteration
            .min(receiver_trace.stills.len() - 1)
            .checked_sub(1)?
            .min(self.link.rounds);
        let before = Some(&receiver_trace.stills[after]).filter(|_| after > 0)?;
        let told = Vec::from_iter(
            before
                .beliefs
                .iter()
                .zip(&before.prior)
                .map(|(all, prior)| f64::from(all - prior)),
        );
        let passes = HiddenMarkovModel::source_passes(&self.link.source, &told);
        Some(Exchange {
            after,
            answered: receiver_trace.stills[after + 1]
                .prior
                .iter()
                .copied()
                .map(f64::from)
                .collect(),
            states: (1..=told.len())
                .map(|steps| passes.posterior(steps))
                .collect(),
            told,
        })
    }
}
