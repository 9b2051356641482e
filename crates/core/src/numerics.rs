//! Portable random numbers, special functions, GF(2), small real matrices and the statistics of simulations.

mod beta;
mod binomial;
mod convolution;
mod fourier;
pub(crate) mod gf2;
pub(crate) mod information;
mod markov;
mod normal;
pub(crate) mod random;
pub(crate) mod real_matrix;
pub(crate) mod state_space;
mod tally;

pub use binomial::exceeds;
pub(crate) use convolution::convolution;
pub(crate) use fourier::Fourier;
#[doc(hidden)]
pub use information::{binary_entropy, equivocation, phi};
pub use markov::Chain;
pub(crate) use markov::Walks;
#[doc(hidden)]
pub use normal::TabledNormal;
pub use random::{Generator, Key};
pub use real_matrix::RealMatrix;
pub use tally::{Estimate, Tally};

/// The probability that at least one of two independent events happens. It adds only positive terms,
/// and so stays exact for the smallest chances.
#[inline]
pub(crate) fn either(a: f64, b: f64) -> f64 {
    b + a * (1.0 - b)
}

/// The probability of a 0 at an LLR, which never overflows.
pub(crate) fn logistic(llr: f64) -> f64 {
    let odds = libm::exp(-llr.abs());
    (if llr < 0.0 { odds } else { 1.0 }) / (1.0 + odds)
}

/// The chances of a 0 and of a 1 at each LLR, in proportion. None is so small that a few in a row underflow.
pub(crate) fn chances(llrs: &[f64]) -> Vec<[f64; 2]> {
    let both = |&llr: &f64| match libm::exp(-llr.abs().min(60.0)) {
        odds if llr < 0.0 => [odds, 1.0],
        odds => [1.0, odds],
    };
    llrs.iter().map(both).collect()
}

/// ln(p / (1 − p)), the inverse of [`logistic`].
#[doc(hidden)]
pub fn logit(p: f64) -> f64 {
    libm::log(p / (1.0 - p))
}

/// ln(eᵃ + eᵇ), where either may be far too small for an `f64`.
pub(crate) fn ln_sum(a: f64, b: f64) -> f64 {
    a.max(b) + libm::log1p(libm::exp(-(a - b).abs()))
}

/// The logarithm of the density of N(0, variance).
#[doc(hidden)]
pub fn ln_normal(x: f64, variance: f64) -> f64 {
    -0.5 * (x * x / variance + libm::log(std::f64::consts::TAU * variance))
}

/// Q(x), the probability that a standard normal value exceeds `x`.
pub fn q_function(x: f64) -> f64 {
    0.5 * libm::erfc(x * std::f64::consts::FRAC_1_SQRT_2)
}

/// The inverse of [`q_function`].
pub fn q_inverse(probability: f64) -> f64 {
    bisect(-40.0, 40.0, 1e-12, |x| q_function(x) > probability)
}

/// ln Q(x), also where Q is too small for an `f64`.
#[doc(hidden)]
pub fn ln_q_function(x: f64) -> f64 {
    if x < 30.0 {
        return libm::log(q_function(x));
    }
    -0.5 * x * x - libm::log(x * libm::sqrt(std::f64::consts::TAU)) + libm::log1p(-1.0 / (x * x))
}

#[doc(hidden)]
pub fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// C(n, r).
pub(crate) fn binomial(n: usize, r: usize) -> f64 {
    (0..r)
        .map(|i| n.saturating_sub(i) as f64 / (r - i) as f64)
        .product()
}

/// The place and the height of the highest point on [0, 1] of a function with few humps.
pub(crate) fn maximum(function: impl Fn(f64) -> f64) -> (f64, f64) {
    const GRID: f64 = 16.0;
    const STEP: f64 = 1e-6;
    let highest = |places: &mut dyn Iterator<Item = f64>| {
        places
            .map(|x| (x, function(x)))
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .expect("there are places")
    };
    let (near, _) = highest(&mut (0..=GRID as u32).map(|n| f64::from(n) / GRID));
    let from = (near - 1.0 / GRID).max(0.0);
    let to = (near + 1.0 / GRID).min(1.0);
    highest(
        &mut [
            near,
            bisect(from, to, STEP, |x| function(x + STEP) > function(x)),
        ]
        .into_iter(),
    )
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

/// The first whole number from 0 on for which `holds` is true, as it must be for all later ones.
pub(crate) fn first_where(holds: impl Fn(f64) -> bool) -> f64 {
    let mut before = -1.0;
    let mut first = 0.0;
    while first < f64::MAX && !holds(first) {
        (before, first) = (first, 2.0 * first + 1.0);
    }
    while let middle = libm::floor(f64::midpoint(before, first))
        && before < middle
        && middle < first
    {
        *(if holds(middle) {
            &mut first
        } else {
            &mut before
        }) = middle;
    }
    first
}
