//! Portable random numbers, special functions, GF(2) and the statistics of simulations.

mod beta;
pub(crate) mod gf2;
pub(crate) mod information;
mod normal;
pub(crate) mod random;
mod tally;

pub use tally::{Estimate, Tally};

/// The probability that a standard normal value exceeds `x`.
pub(crate) fn q_function(x: f64) -> f64 {
    0.5 * libm::erfc(x * std::f64::consts::FRAC_1_SQRT_2)
}

/// Where `holds` turns from true, as it is at `good`, to false, as it is at `bad`.
pub(crate) fn bisect(
    mut good: f64,
    mut bad: f64,
    tolerance: f64,
    mut holds: impl FnMut(f64) -> bool,
) -> f64 {
    while (bad - good).abs() > tolerance {
        let middle = f64::midpoint(good, bad);
        *(if holds(middle) { &mut good } else { &mut bad }) = middle;
    }
    f64::midpoint(good, bad)
}
