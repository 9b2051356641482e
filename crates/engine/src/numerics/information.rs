//! The J function: the mutual information between a bit and an LLR drawn from N(m, 2m).
//!
//! Its argument is the mean m. Curve fits of J are poor in the tails, where thresholds are decided,
//! so ln(J / (1 − J)) is integrated once and then interpolated over ln m.

use std::f64::consts::{LN_2, PI};
use std::sync::LazyLock;

const POINTS: usize = 2048;
/// The table reaches from m = e⁻¹⁴, below which J is proportional to m, to m = e⁶.
const LN_LEAST: f64 = -14.0;
const LN_STEP: f64 = 20.0 / (POINTS - 1) as f64;

static LOG_ODDS: LazyLock<Vec<f64>> = LazyLock::new(|| {
    (0..POINTS)
        .map(|n| integrate(libm::exp(LN_LEAST + n as f64 * LN_STEP)))
        .collect()
});

pub(crate) fn binary_entropy(p: f64) -> f64 {
    if p <= 0.0 || p >= 1.0 {
        return 0.0;
    }
    -(p * libm::log(p) + (1.0 - p) * libm::log1p(-p)) / LN_2
}

/// The integrand is smooth and even in the LLR, so the midpoint rule is all but exact.
fn integrate(mean: f64) -> f64 {
    let reach = mean + 9.0 * libm::sqrt(2.0 * mean);
    let count = (2.0 * reach).max(24.0) as usize;
    let (mut known, mut unknown) = (0.0, 0.0);
    for llr in (0..count).map(|n| (n as f64 + 0.5) * reach / count as f64) {
        let odds = libm::exp(-llr);
        let density = libm::exp(-(llr - mean) * (llr - mean) / (4.0 * mean)) * (1.0 + odds)
            / libm::sqrt(4.0 * PI * mean);
        let entropy = binary_entropy(odds / (1.0 + odds));
        known += density * (1.0 - entropy);
        unknown += density * entropy;
    }
    libm::log(known / unknown)
}

/// ln(J / (1 − J)) at a mean. Beyond the table it goes on in a straight line.
pub(crate) fn log_odds(mean: f64) -> f64 {
    let place = (libm::log(mean) - LN_LEAST) / LN_STEP;
    let below = (place as usize).min(POINTS - 2);
    LOG_ODDS[below] + (place - below as f64) * (LOG_ODDS[below + 1] - LOG_ODDS[below])
}

/// The inverse of [`log_odds`].
pub(crate) fn mean_at(log_odds: f64) -> f64 {
    let below = LOG_ODDS
        .partition_point(|&odds| odds < log_odds)
        .clamp(1, POINTS - 1)
        - 1;
    let place =
        below as f64 + (log_odds - LOG_ODDS[below]) / (LOG_ODDS[below + 1] - LOG_ODDS[below]);
    libm::exp(LN_LEAST + place * LN_STEP)
}

pub(crate) fn j(mean: f64) -> f64 {
    1.0 / (1.0 + libm::exp(-log_odds(mean)))
}

#[cfg(test)]
mod tests {
    use super::*;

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
