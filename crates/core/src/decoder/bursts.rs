//! The BCJR detector of impulse noise.

use super::HiddenMarkovModel;
use crate::channel::Middleton;
use crate::numerics::chances;

/// It works on one frame, with what the decoder knows after each iteration.
pub(crate) struct BurstDetector<'a> {
    noise: &'a Middleton,
    received: &'a [f64],
    model: HiddenMarkovModel,
    /// For each received value, in proportion: those of a 0 in each state, and then those of a 1.
    likelihoods: Vec<f64>,
}

impl<'a> BurstDetector<'a> {
    pub fn new(noise: &'a Middleton, received: &'a [f64]) -> Self {
        let terms = noise.terms([1.0; 2]);
        let logarithms = |y: &f64| {
            let [[a, b], [c, d]] = [y - 1.0, y + 1.0].map(&terms);
            let peak = a.max(b).max(c).max(d);
            [a, b, c, d].map(|term| term - peak)
        };
        Self {
            noise,
            received,
            model: HiddenMarkovModel::stationary(&noise.chain()),
            likelihoods: received
                .iter()
                .flat_map(logarithms)
                .map(libm::exp)
                .collect(),
        }
    }

    /// For each received value: its LLR, with the weights that all others give to the two states, and its chance of a
    /// burst. `llrs` are what else is known of the bits.
    pub fn judge(&self, llrs: &[f64]) -> (Vec<f64>, Vec<f64>) {
        let likelihoods = self.likelihoods.as_chunks::<4>().0;
        let seen = |([zero, one], each): ([f64; 2], &[f64; 4])| {
            [0, 1].map(|state| (zero * each[state] + one * each[2 + state]).max(1e-60))
        };
        let seen = Vec::from_iter(chances(llrs).into_iter().zip(likelihoods).map(seen));
        let weights = Vec::from_iter(self.model.extrinsic(&seen, |state| state == 1));
        let llrs = (weights.iter().zip(self.received))
            .map(|(&weights, &y)| self.noise.mixed_llrs(weights, true)(y))
            .collect();
        let chance = |([calm, burst], seen): (&[f64; 2], &[f64; 2])| {
            burst * seen[1] / (calm * seen[0] + burst * seen[1])
        };
        (llrs, weights.iter().zip(&seen).map(chance).collect())
    }
}
