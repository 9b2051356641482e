use crate::channel::symbol;
use crate::numerics::random::Key;
use crate::numerics::{ln_normal, q_function};
use serde::{Deserialize, Serialize};
use std::f64::consts::{E, FRAC_1_SQRT_2, PI, SQRT_2};

/// The distribution of a source's samples. Each has the mean 0 and the variance 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Law {
    Gaussian,
    Laplacian,
    Uniform,
}

impl Law {
    pub fn draw(self, count: usize, key: Key) -> Vec<f64> {
        let mut random = key.generator();
        let sample = |_| match self {
            Self::Gaussian => random.normal(),
            Self::Laplacian => {
                FRAC_1_SQRT_2 * libm::log(1.0 - random.unit()) * symbol(random.bit())
            }
            Self::Uniform => libm::sqrt(12.0) * (random.unit() - 0.5),
        };
        (0..count).map(sample).collect()
    }

    /// The mean of a sample without its sign.
    pub fn mean_size(self) -> f64 {
        libm::sqrt(match self {
            Self::Gaussian => 2.0 / PI,
            Self::Laplacian => 0.5,
            Self::Uniform => 0.75,
        })
    }

    /// The variance of a Gaussian source of the same differential entropy.
    pub fn entropy_power(self) -> f64 {
        match self {
            Self::Gaussian => 1.0,
            Self::Laplacian => E / PI,
            Self::Uniform => 6.0 / (PI * E),
        }
    }

    pub fn density(self, value: f64) -> f64 {
        match self {
            Self::Gaussian => libm::exp(ln_normal(value, 1.0)),
            Self::Laplacian => FRAC_1_SQRT_2 * libm::exp(-SQRT_2 * value.abs()),
            Self::Uniform => f64::from(value * value <= 3.0) / libm::sqrt(12.0),
        }
    }

    /// P(X > |x|), and the integral of t f(t) from |x| on.
    pub(super) fn tail(self, x: f64) -> [f64; 2] {
        let x = x.abs();
        match self {
            _ if x.is_infinite() => [0.0; 2],
            Self::Gaussian => [q_function(x), self.density(x)],
            Self::Laplacian => {
                let chance = libm::exp(-SQRT_2 * x) / 2.0;
                [chance, chance * (x + FRAC_1_SQRT_2)]
            }
            Self::Uniform => {
                let end = libm::sqrt(3.0);
                let chance = (end - x).max(0.0) / (2.0 * end);
                [chance, chance * f64::midpoint(x, end)]
            }
        }
    }
}
