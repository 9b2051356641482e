//! Measures of an LLR drawn from N(m, 2m): the mutual information J, and φ = 1 − E tanh(L/2).
//!
//! Their argument is the mean m. Curve fits are poor in the tails, where thresholds are decided, so
//! the log-odds of each are integrated once and then interpolated over ln m.

use std::f64::consts::LN_2;
use std::sync::LazyLock;

const POINTS: usize = 2048;
/// A table reaches from m = e⁻¹⁴, below which J is proportional to m, to m = e⁶.
const LN_LEAST: f64 = -14.0;
const LN_STEP: f64 = 20.0 / (POINTS - 1) as f64;
const ODDS_STEP: f64 = 1.0 / 64.0;

static J: LazyLock<LogOdds> = LazyLock::new(|| LogOdds::new(binary_entropy));
static PHI: LazyLock<LogOdds> = LazyLock::new(|| LogOdds::new(|p| 4.0 * p * (1.0 - p)));

#[doc(hidden)]
pub fn binary_entropy(p: f64) -> f64 {
    if p <= 0.0 || p >= 1.0 {
        return 0.0;
    }
    -(p * libm::log(p) + (1.0 - p) * libm::log1p(-p)) / LN_2
}

/// ln((1 − u) / u), where u is the mean of a loss that depends on the chance of a wrong sign.
struct LogOdds {
    values: Vec<f64>,
    /// For evenly spaced log-odds, a place in `values` that is surely not past them.
    starts: Vec<usize>,
}

impl LogOdds {
    fn new(loss: fn(f64) -> f64) -> Self {
        let at = |n| integrate(libm::exp(LN_LEAST + n as f64 * LN_STEP), loss);
        let values = Vec::from_iter((0..POINTS).map(at));
        let start = |n: usize| {
            values.partition_point(|&odds| odds < values[0] + (n as f64 - 1.0) * ODDS_STEP)
        };
        Self {
            starts: (0..((values[POINTS - 1] - values[0]) / ODDS_STEP) as usize)
                .map(start)
                .collect(),
            values,
        }
    }

    /// Beyond the table it goes on in a straight line.
    fn at(&self, mean: f64) -> f64 {
        let place = (libm::log(mean) - LN_LEAST) / LN_STEP;
        let below = (place as usize).min(POINTS - 2);
        self.values[below] + (place - below as f64) * (self.values[below + 1] - self.values[below])
    }

    fn mean_at(&self, log_odds: f64) -> f64 {
        let near = ((log_odds - self.values[0]) / ODDS_STEP) as usize;
        let start = self.starts[near.min(self.starts.len() - 1)];
        let passed = self.values[start..]
            .iter()
            .take_while(|&&odds| odds < log_odds)
            .count();
        let below = (start + passed).clamp(1, POINTS - 1) - 1;
        let place = below as f64
            + (log_odds - self.values[below]) / (self.values[below + 1] - self.values[below]);
        libm::exp(LN_LEAST + place * LN_STEP)
    }
}

/// Chances that the sign of an LLR from N(m, 2m) is wrong, each with a weight in proportion to its
/// density. A function of them is even in the LLR, so the midpoint rule is all but exact.
pub(crate) fn quadrature(mean: f64) -> impl Iterator<Item = (f64, f64)> {
    let reach = mean + 9.0 * libm::sqrt(2.0 * mean);
    let count = (2.0 * reach).max(24.0) as usize;
    (0..count).map(move |n| {
        let llr = (n as f64 + 0.5) * reach / count as f64;
        let odds = libm::exp(-llr);
        (
            odds / (1.0 + odds),
            libm::exp(-(llr - mean) * (llr - mean) / (4.0 * mean)) * (1.0 + odds),
        )
    })
}

/// The mean of a function of that chance.
pub(crate) fn expectation(mean: f64, function: impl Fn(f64) -> f64) -> f64 {
    let mut sum = 0.0;
    let mut total = 0.0;
    for (wrong, weight) in quadrature(mean) {
        sum += weight * function(wrong);
        total += weight;
    }
    sum / total
}

fn integrate(mean: f64, loss: fn(f64) -> f64) -> f64 {
    libm::log(expectation(mean, |wrong| 1.0 - loss(wrong)) / expectation(mean, loss))
}

/// ln(J / (1 − J)) at a mean.
pub(crate) fn log_odds(mean: f64) -> f64 {
    J.at(mean)
}

/// The inverse of [`log_odds`].
pub(crate) fn mean_at(log_odds: f64) -> f64 {
    J.mean_at(log_odds)
}

/// 1 − J: what an LLR from N(m, 2m) leaves unknown of its bit, in bits.
pub fn equivocation(mean: f64) -> f64 {
    1.0 / (1.0 + libm::exp(log_odds(mean)))
}

/// φ(m) = 1 − E tanh(L/2) for L from N(m, 2m), by which a check combines Gaussian messages.
pub fn phi(mean: f64) -> f64 {
    1.0 / (1.0 + libm::exp(PHI.at(mean)))
}

pub(crate) fn phi_inverse(phi: f64) -> f64 {
    PHI.mean_at(libm::log((1.0 - phi) / phi))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn j(mean: f64) -> f64 {
        1.0 - equivocation(mean)
    }

    /// The values are from mpmath.
    #[test]
    fn j_matches_direct_integration_and_inverts() {
        for (mean, expected) in [
            (0.0, 0.0),
            (0.1, 0.035_194_04),
            (1.0, 0.290_480_11),
            (4.0, 0.721_451_59),
            (12.0, 0.971_509_79),
        ] {
            assert!((j(mean) - expected).abs() < 5e-6, "J({mean}) = {}", j(mean));
        }
        for mean in [0.0, 1e-9, 0.3, 80.0, 900.0] {
            assert!((mean_at(log_odds(mean)) - mean).abs() <= 1e-9 * mean);
        }
    }
}
