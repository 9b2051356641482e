use crate::code::AnytimeProtograph;
use crate::numerics::binomial;

/// The exact law has about k⁴/50 terms a step.
const LARGEST_EXACT_K: usize = 64;

/// No stream is longer.
const LAST_TURNING_POINT: usize = 10_000;

/// The worst erasure pattern on the static BEC, in which peeling never recovers a bit: sections
/// 3.2.3 and 3.2.4 of Grosjean (2016). It has Et unknown bits at time t. P(t) is its probability,
/// and P(t|t−1) that of its growing by one more step.
///
/// ```
/// use tannerlab_core::{analysis::Growth, code::AnytimeProtograph};
///
/// let growth = Growth::new(AnytimeProtograph::new(1, 1, 2, None)?, 3, 1);
/// assert_eq!(growth.turning_point(), Some(5));
/// # Ok::<(), tannerlab_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Growth {
    protograph: AnytimeProtograph,
    k: usize,
    erased: usize,
    /// The s* and γ of Algorithm 5.2.
    variable_rate: Option<[f64; 2]>,
}

impl Growth {
    /// With `erased` of every `k` bits erased, and at most all.
    pub fn new(protograph: AnytimeProtograph, k: usize, erased: usize) -> Self {
        Self {
            protograph,
            k,
            erased: erased.min(k),
            variable_rate: None,
        }
    }

    #[doc(hidden)]
    pub fn with_variable_rate(self, threshold: f64, gamma: f64) -> Self {
        Self {
            variable_rate: Some([threshold, gamma]),
            ..self
        }
    }

    /// The multiples of the threshold that the pattern has reached before step `time`.
    fn multiples(&self, time: usize) -> usize {
        self.variable_rate.map_or(0, |[threshold, _]| {
            (((time - 1) as f64 / threshold + 1e-9) as usize).min(30)
        })
    }

    fn groups(&self, time: usize) -> f64 {
        (self.protograph.groups() + self.multiples(time)) as f64
    }

    /// (3.43) with the variants of chapter 4, or (5.13): the checks taken as independent.
    fn independent(&self, time: usize) -> f64 {
        let code = self.protograph;
        let mut blocks = code.memory().map_or(time, |memory| time.min(memory + 1)) as f64;
        if let Some([threshold, gamma]) = self.variable_rate {
            let thinned = (self.multiples(time) as f64 * threshold).min(blocks);
            blocks -= thinned * (1.0 - 1.0 / (gamma * (self.groups(time) + 1.0)));
        }
        let bits = (code.theta() as f64 * blocks / code.kappa() as f64).max(1.0);
        let epsilon = self.erased as f64 / self.k as f64;
        libm::pow(
            1.0 - bits * epsilon * libm::pow(1.0 - epsilon, bits - 1.0),
            (self.k - self.erased) as f64 * self.groups(time),
        )
    }

    /// P(t|t−1) by the thesis, for t from 1. Its P(1), (3.46), holds only for θ = 1.
    pub fn approximate(&self, steps: usize) -> Vec<Option<f64>> {
        let first = libm::pow(binomial(self.k, self.erased), -self.groups(1));
        let at = |time| {
            if time == 1 {
                (self.protograph.theta() == 1).then_some(first)
            } else {
                Some(self.independent(time))
            }
        };
        (1..=steps).map(at).collect()
    }

    /// The exact P(t|t−1) for t from 1, if θ = 1 and k ≤ 64.
    pub fn exact(&self, steps: usize) -> Option<Vec<f64>> {
        if self.protograph.theta() > 1 || self.k > LARGEST_EXACT_K {
            return None;
        }
        let stuck = self.stuck(self.protograph.lag_count(steps));
        let mut older = vec![1.0];
        let at = |time: usize| {
            let blocks = self.protograph.lag_count(time - 1);
            let Some([_, gamma]) = self.variable_rate else {
                return libm::pow(stuck[(blocks - 1).min(stuck.len() - 1)], self.groups(time));
            };
            // A row meets a binomial number of the older blocks. Only few of them leave it in doubt.
            let chance = 1.0 / (gamma * (self.groups(time) + 1.0));
            older.resize(blocks.min(stuck.len()), 0.0);
            older.iter_mut().enumerate().fold(
                libm::pow(1.0 - chance, (blocks - 1) as f64),
                |mass, (met, slot)| {
                    *slot = mass;
                    mass * (blocks - 1 - met) as f64 / (met + 1) as f64 * chance / (1.0 - chance)
                },
            );
            let freed: f64 = older
                .iter()
                .zip(&stuck)
                .map(|(mass, stuck)| mass * (1.0 - stuck))
                .sum();
            libm::pow((1.0 - freed).max(0.0), self.groups(time))
        };
        Some((1..=steps).map(at).collect())
    }

    /// For 1, 2, … blocks, the probability that no usable check of a row has exactly one erasure;
    /// the list ends once that is certain. Each block marks a uniform E-subset of the k checks, and
    /// the state is how many usable ones have no mark and how many have one.
    fn stuck(&self, most_blocks: usize) -> Vec<f64> {
        let k = self.k;
        let erased = self.erased;
        let usable = self.k - self.erased;
        let choose: Vec<Vec<_>> = (0..=k)
            .map(|n| (0..=k).map(|r| binomial(n, r)).collect())
            .collect();
        let blank = vec![vec![0.0; usable + 1]; usable + 1];
        let mut law = blank.clone();
        let mut stuck = Vec::new();
        law[usable][0] = 1.0;
        while stuck.len() < most_blocks {
            let mut next = blank.clone();
            for (none, one) in
                (0..=usable).flat_map(|none| (0..=usable - none).map(move |one| (none, one)))
            {
                for first in 0..=none.min(erased) {
                    for second in 0..=one.min(erased - first) {
                        let ways = choose[none][first]
                            * choose[one][second]
                            * choose[k - none - one][erased - first - second];
                        next[none - first][one + first - second] +=
                            law[none][one] * ways / choose[k][erased];
                    }
                }
            }
            law = next;
            stuck.push(law.iter().map(|row| row[0]).sum::<f64>().min(1.0));
            if erased == 0 || law[0][0] > 1.0 - 1e-13 {
                break;
            }
        }
        stuck
    }

    /// t*, the last t at which (3.43) is at most 1/2. `None` if it never is, or still is at 10 000.
    pub fn turning_point(&self) -> Option<usize> {
        (1..=LAST_TURNING_POINT)
            .rev()
            .find(|&time| self.independent(time) <= 0.5)
            .filter(|&time| time < LAST_TURNING_POINT)
    }
}
