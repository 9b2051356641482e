use crate::numerics::information::mean_at;
use crate::numerics::random::Generator;
use crate::numerics::{equivocation, logit};
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_2;

/// Rayleigh block fading: each slot has an SNR β of its own, which is exponential with mean Γ.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fading {
    /// Γ = Es/N0.
    pub snr: f64,
    /// Whether the input is BPSK, and not Gaussian.
    pub is_binary: bool,
}

/// The ratio of powers that so many decibels stand for.
pub fn from_decibels(decibels: f64) -> f64 {
    libm::exp10(decibels / 10.0)
}

/// 10 log₁₀ of a ratio of powers.
pub fn decibels(ratio: f64) -> f64 {
    10.0 * libm::log10(ratio)
}

impl Fading {
    /// The β of a slot.
    pub fn draw(self, random: &mut Generator) -> f64 {
        -self.snr * libm::log(1.0 - random.unit())
    }

    /// The bits that a symbol carries at β: J(β) for an LLR from N(4β, 8β), or log₂(1 + β).
    pub fn information(self, beta: f64) -> f64 {
        match self.is_binary {
            true => 1.0 - equivocation(4.0 * beta),
            false => libm::log1p(beta) / LN_2,
        }
    }

    /// The inverse of [`Self::information`].
    pub fn snr_for(self, bits: f64) -> f64 {
        match self.is_binary {
            _ if bits <= 0.0 => 0.0,
            true if bits >= 1.0 => f64::INFINITY,
            true => mean_at(logit(bits)) / 4.0,
            false => libm::expm1(bits * LN_2),
        }
    }

    /// The chance that a slot carries more than so many bits.
    pub fn above(self, bits: f64) -> f64 {
        libm::exp(-self.snr_for(bits) / self.snr)
    }

    /// The chance that it does not, which stays exact where it is small.
    pub fn below(self, bits: f64) -> f64 {
        -libm::expm1(-self.snr_for(bits) / self.snr)
    }

    /// The bits that a slot falls short of with some chance.
    pub fn quantile(self, chance: f64) -> f64 {
        self.information(-self.snr * libm::log1p(-chance))
    }

    /// The bits of a slot, with the weights that average a smooth function of them. This is the
    /// trapezoid rule in ln β, whose error falls exponentially with its step.
    pub fn quadrature(self) -> impl Iterator<Item = (f64, f64)> {
        const STEP: f64 = 0.125;
        (-272..44).map(move |place| {
            let gain = libm::exp(f64::from(place) * STEP);
            (
                self.information(self.snr * gain),
                STEP * gain * libm::exp(-gain),
            )
        })
    }

    /// The mean of the bits of a slot, which is the ergodic capacity, and their variance.
    pub fn moments(self) -> [f64; 2] {
        let nodes = Vec::from_iter(self.quadrature());
        let mean: f64 = nodes.iter().map(|(bits, weight)| bits * weight).sum();
        let spread = |(bits, weight): &(f64, f64)| (bits - mean) * (bits - mean) * weight;
        [mean, nodes.iter().map(spread).sum()]
    }
}
