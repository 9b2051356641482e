//! Tails of the binomial distribution, for up to millions of draws.

/// The chance of more than `k` events in `n` draws of chance `p`.
#[doc(hidden)]
pub fn exceeds(k: u64, n: u64, p: f64) -> f64 {
    match p {
        _ if k >= n || p <= 0.0 => 0.0,
        1.0.. => 1.0,
        _ if k == 0 => -libm::expm1(n as f64 * libm::log1p(-p)),
        _ if (k + 1) as f64 > n as f64 * p => far_tail(k + 1, n, [p, 1.0 - p]),
        _ => 1.0 - far_tail(n - k, n, [1.0 - p, p]),
    }
}

/// The chance of at least `first` events, which lies beyond the mean, so that the terms only fall.
fn far_tail(first: u64, n: u64, [p, q]: [f64; 2]) -> f64 {
    let mut count = first as f64;
    let n = n as f64;
    let ways = libm::lgamma(n + 1.0) - libm::lgamma(count + 1.0) - libm::lgamma(n - count + 1.0);
    let mut term = libm::exp(ways + count * libm::log(p) + (n - count) * libm::log(q));
    let mut sum = 0.0;
    while term > 1e-17 * sum {
        sum += term;
        term *= (n - count) / (count + 1.0) * p / q;
        count += 1.0;
    }
    sum.min(1.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::binomial;

    #[test]
    fn a_tail_is_the_sum_of_its_terms() {
        for (n, p) in [(1, 0.3), (7, 0.5), (40, 1e-6), (40, 0.97), (200, 0.1f64)] {
            for k in 0..=n {
                let term =
                    |j: usize| binomial(n, j) * p.powi(j as i32) * (1.0 - p).powi((n - j) as i32);
                let sum: f64 = (k + 1..=n).map(term).sum();
                assert!(
                    (exceeds(k as u64, n as u64, p) - sum).abs() <= 1e-11 * sum,
                    "{k} of {n}"
                );
            }
        }
    }

    #[test]
    fn a_million_and_one_fair_coins_fall_on_either_side_alike() {
        assert!((exceeds(500_000, 1_000_001, 0.5) - 0.5).abs() < 1e-8);
    }
}
