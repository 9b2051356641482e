use special::Beta;

/// The 2.5 % or 97.5 % point of the beta distribution with the given mean and variance.
pub(super) fn beta_quantile(level: f64, mean: f64, variance: f64) -> f64 {
    /// Past this the smaller shape makes the distribution normal but for its skew.
    const NEARLY_NORMAL: f64 = 2000.0;
    /// Past this the larger shape only scales the distribution, and ln B(a, b) loses digits.
    const ONLY_SCALES: f64 = 1e8;
    const NORMAL_QUANTILE: f64 = 1.959_963_984_540_054;

    if variance <= 0.0 {
        return mean;
    }
    if mean > 0.5 {
        return 1.0 - beta_quantile(1.0 - level, 1.0 - mean, variance);
    }
    let size = mean * (1.0 - mean) / variance - 1.0;
    let a = mean * size;
    let b = (1.0 - mean) * size;
    let z = NORMAL_QUANTILE.copysign(level - 0.5);
    let skew = 2.0 * (b - a) * libm::sqrt((size + 1.0) / (a * b)) / (size + 2.0);
    let guess = mean + libm::sqrt(variance) * (z + skew * (z * z - 1.0) / 6.0);
    if a > NEARLY_NORMAL {
        return guess;
    }
    let capped = b.min(ONLY_SCALES);
    let scale = (a + capped) / size;
    invert(level, a, capped, guess.max(mean / 40.0) / scale) * scale
}

/// Solves I(x; a, b) = `level` by Newton's method within a bracket. The library's own inverse has
/// no bound on its iterations, and never returns for shapes such as (2, 10⁸).
fn invert(level: f64, a: f64, b: f64, guess: f64) -> f64 {
    const MOST_ITERATIONS: usize = 60;
    const TOLERANCE: f64 = 1e-7;

    let ln_beta = a.ln_beta(b);
    let mut low = 0.0;
    let mut high = 1.0;
    let mut x = guess;
    for _ in 0..MOST_ITERATIONS {
        if !(low < x && x < high) {
            x = f64::midpoint(low, high);
        }
        let excess = x.inc_beta(a, b, ln_beta) - level;
        *(if excess > 0.0 { &mut high } else { &mut low }) = x;
        let ln_density = (a - 1.0) * libm::log(x) + (b - 1.0) * libm::log1p(-x) - ln_beta;
        let step = excess / libm::exp(ln_density);
        if step.abs() <= TOLERANCE * x {
            return x - step;
        }
        x = (x - step).clamp(x / 2.0, x * 2.0);
    }
    f64::midpoint(low, high)
}
