//! A convolutional code on the common trellis.

mod butterflies;

use super::Trellis;
use crate::channel::symbol;
use crate::code::Convolutional;
use crate::numerics::chances;

impl Convolutional {
    fn trellis(&self) -> Trellis {
        let states = 1 << self.memory;
        Trellis::new(
            states,
            (0..2 * states)
                .map(|branch| (branch % states, branch >> 1))
                .collect(),
        )
    }

    /// A value for each state, with another for state 0.
    fn start(&self, zero: f64, others: f64) -> Vec<f64> {
        (0..1 << self.memory)
            .map(|state| if state == 0 { zero } else { others })
            .collect()
    }

    /// The state after each step, on the best path from state 0 back to it.
    fn best_path_on_trellis(&self, values: &[f64]) -> Vec<usize> {
        let steps = values.len() / self.n;
        let n = self.n;
        let mut metrics = Vec::with_capacity(steps << n);
        for values in values.chunks_exact(n) {
            metrics.extend((0..1 << n).map(|word: usize| {
                (0..n)
                    .map(|output| values[output] * symbol(word >> output & 1 == 1))
                    .sum::<f64>()
            }));
        }
        let survivors = self.trellis().viterbi(
            &self.start(0.0, f64::NEG_INFINITY),
            steps,
            |step, branch| metrics[step << n | usize::from(self.outputs[branch])],
        );
        survivors.states(steps, 0)
    }

    /// The message whose codeword, as ±1, has the largest correlation with some values. For LLRs that
    /// is the likeliest message, and for samples of a source the nearest.
    pub fn decode(&self, values: &[f64]) -> Vec<bool> {
        let states = match 1 << self.memory < butterflies::FEWEST_STATES {
            true => self.best_path_on_trellis(values),
            false => self.best_path(values),
        };
        let inputs = [0]
            .iter()
            .chain(&states)
            .zip(&states)
            .map(|(from, to)| self.input(to << 1 | from & 1));
        inputs
            .take(states.len().saturating_sub(self.memory))
            .collect()
    }

    /// The mean of each symbol ±1 of the codeword, given an LLR for each bit of the message.
    pub fn soft_encode(&self, llrs: &[f64]) -> Vec<f64> {
        let trellis = self.trellis();
        let steps = llrs.len() + self.memory;
        let inputs = chances(llrs);
        let weight = |step: usize, branch: usize| {
            inputs
                .get(step)
                .map_or(f64::from(branch >> self.memory == 0), |input| {
                    input[usize::from(self.input(branch))]
                })
        };
        let passes = trellis.bcjr(&self.start(1.0, 0.0), steps, weight);
        let mean = |(step, output): (usize, usize)| {
            let [zero, one] = passes.split(&trellis, step, |branch| {
                (
                    self.outputs[branch] >> output & 1 == 1,
                    weight(step, branch),
                )
            });
            (zero - one) / (zero + one)
        };
        (0..steps * self.n)
            .map(|place| (place / self.n, place % self.n))
            .map(mean)
            .collect()
    }
}
