//! Normal values by the ziggurat of Marsaglia and Tsang (2000), with 256 layers.

use super::random::Generator;
use std::sync::LazyLock;

const LAYERS: usize = 256;
/// Where the tail begins, and the area of each layer.
const TAIL: f64 = 3.654_152_885_361_009;
const AREA: f64 = 0.004_928_673_233_99;

fn bell(x: f64) -> f64 {
    libm::exp(-x * x / 2.0)
}

/// The half-width of each layer from the bottom up, and then 0.
static WIDTHS: LazyLock<[f64; LAYERS + 1]> = LazyLock::new(|| {
    let mut widths = [0.0; LAYERS + 1];
    (widths[0], widths[1]) = (AREA / bell(TAIL), TAIL);
    for layer in 2..LAYERS {
        let below = widths[layer - 1];
        widths[layer] = libm::sqrt(-2.0 * libm::log(AREA / below + bell(below)));
    }
    widths
});

impl Generator {
    /// With mean 0 and variance 1.
    #[inline]
    pub fn normal(&mut self) -> f64 {
        let widths = &*WIDTHS;
        loop {
            let draw = self.word();
            let layer = (draw % LAYERS as u64) as usize;
            let x = ((draw as i64 >> 11) as f64 + 0.5) / (1u64 << 52) as f64 * widths[layer];
            if x.abs() < widths[layer + 1] {
                return x;
            }
            if layer == 0 {
                return self.tail().copysign(x);
            }
            let (low, high) = (bell(widths[layer]), bell(widths[layer + 1]));
            if low + self.unit() * (high - low) < bell(x) {
                return x;
            }
        }
    }

    fn tail(&mut self) -> f64 {
        loop {
            let [x, y] = [TAIL, 1.0].map(|rate| -libm::log(1.0 - self.unit()) / rate);
            if 2.0 * y > x * x {
                return TAIL + x;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::numerics::q_function;
    use crate::numerics::random::Key;

    #[test]
    fn both_sides_follow_the_normal_law_far_into_the_tail() {
        let mut random = Key::new(3).generator();
        let values: Vec<_> = (0..4_000_000).map(|_| random.normal()).collect();
        for limit in [0.0, 0.1, 0.5, 1.0, 2.0, 3.0, 3.7, 4.2] {
            let expected = q_function(limit) * values.len() as f64;
            for sign in [-1.0, 1.0] {
                let count = values.iter().filter(|&&x| sign * x > limit).count() as f64;
                assert!(
                    (count - expected).abs() < 4.0 * expected.sqrt(),
                    "{limit}: {count} for {expected}"
                );
            }
        }
    }
}
