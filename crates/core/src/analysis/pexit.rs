//! The P-EXIT recursion on the BEC, (3.6) to (3.9) of Grosjean (2016).
//!
//! With x the erasure probability from bit to check and y that from check to bit:
//!
//! ```text
//! y(s,i) = 1 − (1 − ε) Π_j (1 − x(s,j))^w(s−j) / (1 − x(s,i))
//! P(i)   = ε Π_s y(s,i)^((m−1) w(s−i))
//! x(s,i) = P(i) / y(s,i)
//! ```
//!
//! Mutual information 1 − x would lose everything below 10⁻¹⁶. Here y is built by [`either`],
//! which only adds positive terms, and P is reported as a logarithm.

use super::wave::Recursion;
use crate::code::AnytimeProtograph;
use crate::numerics::either;

/// A fixed point is reached when no y falls by more than this fraction in an iteration.
const TOLERANCE: f64 = 1e-12;

/// A block whose x are below this fraction of ε no longer changes any y, since y ≥ ε.
const NEGLIGIBLE: f64 = 1e-22;

#[derive(Clone, Copy)]
struct Edge {
    x: f64,
    y: f64,
}

#[doc(hidden)]
pub struct Pexit {
    protograph: AnytimeProtograph,
    epsilon: f64,
    /// The edges of step s at index s − 1, by rising lag.
    rows: Vec<Vec<Edge>>,
    /// P(i) at index i − 1.
    posterior: Vec<f64>,
    /// Blocks before this one are negligible, and iterations leave them out.
    oldest: usize,
}

/// The probability that at least one of `count` independent events happens.
fn any_of(count: usize, each: f64) -> f64 {
    std::iter::repeat_n(each, count)
        .reduce(either)
        .unwrap_or(0.0)
}

impl Pexit {
    pub fn new(protograph: AnytimeProtograph, epsilon: f64) -> Self {
        Self {
            protograph,
            epsilon,
            rows: Vec::new(),
            posterior: Vec::new(),
            oldest: 1,
        }
    }

    fn is_negligible(&self, posterior: f64) -> bool {
        posterior <= NEGLIGIBLE * self.epsilon * self.epsilon
    }

    /// The edges of step `time` that reach blocks which still matter.
    fn live(&self, time: usize) -> usize {
        time.checked_sub(self.oldest)
            .map_or(0, |longest| self.protograph.lag_count(longest))
    }

    #[inline(always)]
    fn iterate_with(&mut self, theta: usize, kappa: usize, degree: usize) -> bool {
        let times = self.oldest..=self.rows.len();
        let mut settled = true;
        let mut newer = vec![0.0; self.rows.len()];
        self.posterior[self.oldest - 1..].fill(self.epsilon);
        for time in times.clone() {
            let live = self.live(time);
            let row = &mut self.rows[time - 1][..live];
            let newer = &mut newer[..live];
            row.iter()
                .zip(&mut *newer)
                .fold(self.epsilon, |any, (edge, newer)| {
                    *newer = any;
                    either(any, any_of(theta, edge.x))
                });
            let mut older = 0.0;
            for (n, edge) in row.iter_mut().enumerate().rev() {
                let others = (1..theta).fold(older, |any, _| either(any, edge.x));
                let y = either(newer[n], others);
                older = either(others, edge.x);
                settled &= edge.y - y <= TOLERANCE * y;
                edge.y = y;
                self.posterior[time - 1 - n * kappa] *= (1..degree).fold(y, |power, _| power * y);
            }
        }
        for time in times {
            let live = self.live(time);
            for (n, edge) in self.rows[time - 1][..live].iter_mut().enumerate() {
                edge.x = self.posterior[time - 1 - n * kappa] / edge.y.max(f64::MIN_POSITIVE);
            }
        }
        settled
    }

    /// The mutual information from the check of step `time` to a block, and back, if they meet.
    pub fn messages(&self, time: usize, block: usize) -> Option<[f64; 2]> {
        let lag = time
            .checked_sub(block)
            .filter(|&lag| self.protograph.weight(lag) > 0)?;
        let edge = self.rows.get(time - 1)?.get(lag / self.protograph.kappa());
        // Only without erasures are blocks left out from the start.
        Some(edge.map_or([1.0; 2], |edge| [1.0 - edge.y, 1.0 - edge.x]))
    }

    /// ln P(i) of every block. It stays exact where P itself is too small for an `f64`.
    fn ln_erasure(&self) -> Vec<f64> {
        let steps = self.rows.len();
        let kappa = self.protograph.kappa();
        if self.epsilon == 0.0 {
            return vec![f64::NEG_INFINITY; steps];
        }
        // All negligible blocks hear the same y from a check. Sum its logarithm over every κ-th
        // step from the newest back, so that any block's share is a difference of two sums.
        let mut tail = vec![0.0; steps + kappa];
        for time in (1..=steps).rev() {
            let erasures = self.rows[time - 1][..self.live(time)].iter();
            let erasures = erasures.map(|edge| any_of(self.protograph.theta(), edge.x));
            tail[time - 1] =
                tail[time - 1 + kappa] + libm::log(erasures.fold(self.epsilon, either));
        }
        let degree = (self.protograph.theta() * self.protograph.groups()) as f64;
        let ln_block = |block: usize| {
            let checks = self.protograph.lag_count(steps - block);
            let ln_product = if block < self.oldest {
                tail[block - 1] - tail[block - 1 + checks * kappa]
            } else {
                (0..checks)
                    .map(|n| libm::log(self.rows[block - 1 + n * kappa][n].y))
                    .sum()
            };
            libm::log(self.epsilon) + degree * ln_product
        };
        (1..=steps).map(ln_block).collect()
    }
}

impl Recursion for Pexit {
    /// Old messages stay: more checks can only lower the fixed point, so
    /// going on from the last one ends where a fresh start at x = ε would.
    fn grow(&mut self) {
        while self
            .posterior
            .get(self.oldest - 1)
            .is_some_and(|&p| self.is_negligible(p))
        {
            self.oldest += 1;
        }
        self.posterior.push(self.epsilon);
        let blocks = self
            .protograph
            .blocks_met(self.posterior.len(), self.oldest);
        self.rows.push(
            blocks
                .map(|block| Edge {
                    x: self.posterior[block - 1],
                    y: 1.0,
                })
                .collect(),
        );
    }

    fn work(&self) -> u64 {
        (self.oldest..=self.rows.len())
            .map(|time| self.live(time) as u64)
            .sum()
    }

    fn iterate(&mut self) -> bool {
        let theta = self.protograph.theta();
        let kappa = self.protograph.kappa();
        // With its numbers known, the usual code compiles to loops without inner ones.
        match (theta, kappa, theta * self.protograph.groups()) {
            (1, 1, 1) => self.iterate_with(1, 1, 1),
            (theta, kappa, degree) => self.iterate_with(theta, kappa, degree),
        }
    }

    fn reliabilities(&self) -> Vec<f64> {
        self.ln_erasure().into_iter().map(|ln| -ln).collect()
    }
}
