use super::trellis::{Passes, Survivors, Trellis};
use crate::channel::{MarkovSource, Middleton};
use crate::numerics::{Chain, chances};

/// A hidden Markov model: a chain whose state at each step gives something that can be seen.
#[derive(Clone, Debug, PartialEq)]
pub struct HiddenMarkovModel {
    trellis: Trellis,
    start: Vec<f64>,
    /// The weight of each branch in the first step, which keeps its state, and in the others.
    weights: [Vec<f64>; 2],
}

impl HiddenMarkovModel {
    /// With the probabilities of the first state that is seen.
    pub fn new(chain: &Chain, start: Vec<f64>) -> Self {
        let rows = chain.rows();
        let states = chain.rows().len();
        let pairs = (0..states * states).map(|pair| (pair / states, pair % states));
        let branches: Vec<_> = pairs
            .filter(|&(from, to)| from == to || rows[from][to] > 0.0)
            .collect();
        let weights = [
            branches
                .iter()
                .map(|(from, to)| f64::from(from == to))
                .collect(),
            branches.iter().map(|&(from, to)| rows[from][to]).collect(),
        ];
        Self {
            trellis: Trellis::new(states, branches),
            start,
            weights,
        }
    }

    /// With a stationary start.
    pub fn stationary(chain: &Chain) -> Self {
        Self::new(chain, chain.stationary())
    }

    fn entered(&self, branch: usize) -> usize {
        self.trellis.branches()[branch].1
    }

    /// The likeliest paths, given the logarithm of the chance of what a step shows in a state.
    pub fn viterbi(&self, steps: usize, ln_seen: impl Fn(usize, usize) -> f64) -> Survivors {
        let [start, first, later] = [&self.start, &self.weights[0], &self.weights[1]]
            .map(|shares| Vec::from_iter(shares.iter().copied().map(libm::log)));
        let metric = |step, branch: usize| if step == 0 { &first } else { &later }[branch] + ln_seen(step, self.entered(branch));
        self.trellis.viterbi(&start, steps, metric)
    }

    /// The probabilities of the states, given the chance of what a step shows in a state.
    pub fn bcjr(&self, steps: usize, seen: impl Fn(usize, usize) -> f64) -> Passes {
        self.trellis.bcjr(&self.start, steps, |step, branch| {
            self.weights[step.min(1)][branch] * seen(step, self.entered(branch))
        })
    }

    /// What the other steps say of each step, for two classes of states.
    pub(crate) fn extrinsic(
        &self,
        seen: &[[f64; 2]],
        class: impl Fn(usize) -> bool,
    ) -> impl Iterator<Item = [f64; 2]> {
        let passes = self.bcjr(seen.len(), |step, state| {
            seen[step][usize::from(class(state))]
        });
        (0..seen.len()).map(move |step| {
            passes.split(&self.trellis, step, |branch| {
                (
                    class(self.entered(branch)),
                    self.weights[step.min(1)][branch],
                )
            })
        })
    }

    /// What the LLRs of all other bits of a source say of each.
    pub fn source_llrs(source: &MarkovSource, llrs: &[f64]) -> Vec<f64> {
        Self::stationary(&source.chain()).answer(source, llrs)
    }

    /// The same, by the source's own model.
    pub(crate) fn answer(&self, source: &MarkovSource, llrs: &[f64]) -> Vec<f64> {
        let seen = chances(llrs);
        let weights = self.extrinsic(&seen, |state| source.bit(state));
        weights.map(|[zero, one]| libm::log(zero / one)).collect()
    }

    /// The probabilities of a source's states, given the LLRs of its bits.
    pub(crate) fn source_passes(source: &MarkovSource, llrs: &[f64]) -> Passes {
        let seen = chances(llrs);
        Self::stationary(&source.chain()).bcjr(seen.len(), |step, state| {
            seen[step][usize::from(source.bit(state))]
        })
    }

    /// Whether each value of the noise lies in a burst, on the likeliest path, and that path's log density.
    pub fn bursts(noise: &Middleton, values: &[f64]) -> (Vec<bool>, f64) {
        Self::stationary(&noise.chain()).likeliest_bursts(noise, values)
    }

    /// The same, by the noise's own model.
    pub(crate) fn likeliest_bursts(&self, noise: &Middleton, values: &[f64]) -> (Vec<bool>, f64) {
        let terms = Vec::from_iter(values.iter().copied().map(noise.terms([1.0; 2])));
        let steps = values.len();
        let survivors = self.viterbi(steps, |step, state| terms[step][state]);
        let best = survivors.best(steps);
        (
            survivors
                .states(steps, best)
                .into_iter()
                .map(|state| state == 1)
                .collect(),
            survivors.metrics(steps)[best],
        )
    }
}
