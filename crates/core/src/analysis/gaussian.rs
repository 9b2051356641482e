//! The P-EXIT recursion in Gaussian noise, (3.51) to (3.56) of Grosjean (2016), in mean LLRs.

use super::measure::Measure;
use super::wave::Recursion;
use crate::code::AnytimeProtograph;

/// A fixed point is reached when no message rises by more than this fraction of the channel's.
const TOLERANCE: f64 = 1e-7;

/// A bit with a mean LLR that is this far above the channel's takes nothing from a check's answers.
const NEGLIGIBLE: f64 = 100.0;

pub(super) struct GaussianPexit {
    protograph: AnytimeProtograph,
    channel: f64,
    /// The messages from the check of step s at index s − 1, by rising lag.
    rows: Vec<Vec<f64>>,
    posterior: Vec<f64>,
}

impl GaussianPexit {
    pub fn new(protograph: AnytimeProtograph, channel: f64) -> Self {
        Self {
            protograph,
            channel,
            rows: Vec::new(),
            posterior: Vec::new(),
        }
    }

    fn is_sure(&self, posterior: f64) -> bool {
        posterior > 2.0 * self.channel + NEGLIGIBLE
    }

    /// The first step whose messages can still change.
    fn first_live(&self) -> usize {
        1 + self
            .posterior
            .iter()
            .take_while(|&&mean| self.is_sure(mean))
            .count()
            .min(self.rows.len().saturating_sub(1))
    }
}

impl Recursion for GaussianPexit {
    fn grow(&mut self) {
        self.rows
            .push(vec![0.0; self.protograph.lag_count(self.rows.len())]);
        self.posterior.push(self.channel);
    }

    /// An edge costs about twenty of those on the BEC.
    fn work(&self) -> u64 {
        20 * self.rows[self.first_live() - 1..]
            .iter()
            .map(|row| row.len() as u64)
            .sum::<u64>()
    }

    fn iterate(&mut self) -> bool {
        let theta = self.protograph.theta() as f64;
        let kappa = self.protograph.kappa();
        let degree = theta * self.protograph.groups() as f64;
        let dual = |mean| Measure::Gaussian.dual(mean);
        let before = self.posterior.clone();
        let parity = dual(self.channel);
        let mut settled = true;
        for time in self.first_live()..=self.rows.len() {
            let block = |n: usize| time - 1 - n * kappa;
            let heard = self.rows[time - 1].iter().enumerate().map(|(n, said)| {
                if self.is_sure(before[block(n)]) {
                    0.0
                } else {
                    dual((before[block(n)] - said).max(self.channel))
                }
            });
            let heard: Vec<_> = heard.collect();
            let all = theta * heard.iter().sum::<f64>();
            let to_sure = dual(parity + all);
            for (n, said) in self.rows[time - 1].iter_mut().enumerate() {
                let answer = if heard[n] == 0.0 {
                    to_sure
                } else {
                    dual(parity + (all - heard[n]).max(0.0))
                };
                settled &= answer - *said <= TOLERANCE * self.channel;
                self.posterior[block(n)] += degree * (answer - std::mem::replace(said, answer));
            }
        }
        settled
    }

    fn reliabilities(&self) -> Vec<f64> {
        self.posterior.clone()
    }
}
