use super::mixture::poisson_terms;
use super::sign;
use crate::Error;
use crate::numerics::{Chain, ln_normal, ln_sum, logistic};
use serde::{Deserialize, Serialize};

/// Middleton's class A noise, cut to two states: background, and bursts of impulses. Equation numbers
/// are those of Islam (2022).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Middleton {
    /// A: the share of the time in bursts.
    share: f64,
    /// D: the mean length of a burst.
    length: f64,
    variances: [f64; 2],
}

impl Middleton {
    /// From A, Γ (the power of the background over that of the impulses), D, and the background's variance.
    pub fn new(share: f64, gamma: f64, length: f64, variance: f64) -> Result<Self, Error> {
        if !(share > 0.0 && length >= 1.0 && share <= length / (length + 1.0) && gamma > 0.0) {
            return Err(Error::new(format!(
                "with bursts of mean length D = {length}, the share A = {share} must be above 0 and at most D/(D + 1) = {:.4}, or the chance that a burst starts is no probability",
                libm::floor(1e4 * length / (length + 1.0)) / 1e4
            )));
        }
        Ok(Self {
            share,
            length,
            variances: [variance, variance * (1.0 + 1.0 / (share * gamma))],
        })
    }

    /// The variances of the noise in the background and in a burst.
    pub fn variances(&self) -> [f64; 2] {
        self.variances
    }

    /// The chain of its states, with the background first.
    pub fn chain(&self) -> Chain {
        let start = (self.share / (self.length * (1.0 - self.share))).min(1.0);
        let end = 1.0 / self.length;
        Chain::new(vec![vec![1.0 - start, start], vec![end, 1.0 - end]])
    }

    pub(crate) fn weights(&self) -> [f64; 2] {
        [1.0 - self.share, self.share]
    }

    /// For each state, the logarithm of its weight times the density of a value of the noise.
    pub(crate) fn terms(&self, weights: [f64; 2]) -> impl Fn(f64) -> [f64; 2] + use<> {
        let peaks =
            [0, 1].map(|state| libm::log(weights[state]) + ln_normal(0.0, self.variances[state]));
        let variances = self.variances;
        move |z| [0, 1].map(|state| peaks[state] - 0.5 * z * z / variances[state])
    }

    /// The density of the noise.
    pub fn density(&self, z: f64) -> f64 {
        self.terms(self.weights())(z).map(libm::exp).iter().sum()
    }

    /// The density in the full model (5.4), where the impulses at a time are a Poisson number.
    pub fn poisson_density(&self, z: f64) -> f64 {
        let [background, burst] = self.variances;
        poisson_terms(self.share, burst - background)
            .map(|[weight, added]| weight * libm::exp(ln_normal(z, background + added)))
            .sum()
    }

    fn crossing(&self, odds: f64) -> Option<f64> {
        let [background, burst] = self.variances;
        let ratio = odds * libm::sqrt(burst / background);
        (ratio > 1.0)
            .then(|| libm::sqrt(2.0 * background * burst / (burst - background) * libm::log(ratio)))
    }

    /// The size z₀ of the noise above which a burst is the likelier state, (5.16). There is none if a
    /// burst is always the likelier.
    pub fn threshold(&self) -> Option<f64> {
        self.crossing((1.0 - self.share) / self.share)
    }

    /// The same with the first two weights of the full model.
    pub fn poisson_threshold(&self) -> Option<f64> {
        self.crossing(1.0 / self.share)
    }

    /// The LLR of a received value in a known state.
    pub fn llr(&self, y: f64, is_burst: bool) -> f64 {
        2.0 * y / self.variances[usize::from(is_burst)]
    }

    /// The LLR of any received value, with these weights of the two states. Unless it is exact, each sum is replaced by
    /// its larger term.
    pub(crate) fn mixed_llrs(&self, weights: [f64; 2], is_exact: bool) -> impl Fn(f64) -> f64 {
        let terms = self.terms(weights);
        let sum = move |[a, b]: [f64; 2]| if is_exact { ln_sum(a, b) } else { a.max(b) };
        move |y| sum(terms(y - 1.0)) - sum(terms(y + 1.0))
    }

    /// The LLR over both states, (5.17).
    pub fn weighted_llr(&self, y: f64) -> f64 {
        self.mixed_llrs(self.weights(), true)(y)
    }

    /// The same with each sum replaced by its larger term, (5.19).
    pub fn approximate_llr(&self, y: f64) -> f64 {
        self.mixed_llrs(self.weights(), false)(y)
    }

    /// The probability that a received value lies in a burst, given that value alone.
    pub(crate) fn burst_chance(&self, y: f64) -> f64 {
        let [zero, one] = [y - 1.0, y + 1.0].map(self.terms(self.weights()));
        logistic(ln_sum(zero[1], one[1]) - ln_sum(zero[0], one[0]))
    }

    /// Whether each value of the noise is above the threshold.
    pub fn above_threshold(&self, noise: &[f64]) -> Vec<bool> {
        let threshold = self.threshold().unwrap_or(-1.0);
        noise.iter().map(|z| z.abs() > threshold).collect()
    }

    /// The LLR in the state that the threshold picks, (5.18).
    pub fn threshold_llr(&self, y: f64) -> f64 {
        self.llr(y, self.above_threshold(&[y - sign(y)])[0])
    }

    /// The likelier state at each time, after the one that the threshold picks for the time before (5.23).
    pub fn one_step(&self, noise: &[f64]) -> Vec<bool> {
        let chain = self.chain();
        let [first, after @ ..] = [&self.weights()[..], &chain.rows()[0], &chain.rows()[1]]
            .map(|row| self.terms([row[0], row[1]]));
        let terms = std::iter::once(&first).chain(
            self.above_threshold(noise)
                .into_iter()
                .map(|before| &after[usize::from(before)]),
        );
        terms
            .zip(noise)
            .map(|(terms, &z)| terms(z))
            .map(|[background, burst]| burst > background)
            .collect()
    }
}
