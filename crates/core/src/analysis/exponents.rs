use crate::channel::Channel;
use crate::numerics::{bisect, maximum};

/// The Pareto exponent is sought up to this.
const STEEPEST: f64 = 200.0;

/// The error exponents of random codes on a channel, as in Khina, Halbawi and Hassibi. Logarithms
/// are to base 2, and rates and exponents are per channel use.
///
/// ```
/// use tannerlab_core::{analysis::Exponents, channel::ChannelKind};
///
/// let bec = Exponents(ChannelKind::Bec.limit(0.5));
/// assert!((bec.cutoff_rate() - (1.0 - 1.5f64.log2())).abs() < 1e-12);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
pub struct Exponents(pub Channel);

impl Exponents {
    /// Gallager's function E₀(ρ) = −log₂ Σ_y (Σ_x ½ P(y|x)^(1/(1+ρ)))^(1+ρ), in bits.
    pub fn e0(&self, rho: f64) -> f64 {
        let power = 1.0 / (1.0 + rho);
        let mean = self.0.expectation(|wrong| {
            libm::pow(
                libm::pow(wrong, power) + libm::pow(1.0 - wrong, power),
                1.0 + rho,
            )
        });
        (rho - libm::log2(mean)).max(0.0)
    }

    /// R₀ = E₀(1), above which the mean work of sequential decoding is unbounded.
    pub fn cutoff_rate(&self) -> f64 {
        self.e0(1.0)
    }

    /// The critical rate E₀′(1), below which E_G is the line R₀ − R.
    pub fn critical_rate(&self) -> f64 {
        (self.e0(1.0 + 1e-5) - self.e0(1.0 - 1e-5)) / 2e-5
    }

    /// The random-coding exponent E_G(R) = max (E₀(ρ) − ρR) over ρ from 0 to 1, which maximum-likelihood
    /// decoding achieves.
    pub fn random_coding(&self, rate: f64) -> f64 {
        maximum(|rho| self.e0(rho) - rho * rate).1.max(0.0)
    }

    /// The best ρ, and E_J.
    fn best_sequential(&self, bias: f64, rate: f64) -> (f64, f64) {
        maximum(|rho| rho / (1.0 + rho) * (self.e0(rho) + bias) - rho * rate)
    }

    /// The exponent of sequential decoding with the bias B: E_J(B, R) = max (ρ/(1 + ρ) × (E₀(ρ) + B) − ρR)
    /// over ρ from 0 to 1.
    pub fn sequential(&self, bias: f64, rate: f64) -> f64 {
        self.best_sequential(bias, rate).1.max(0.0)
    }

    /// The factor A of that bound at time t, (18) in base 2. `spacing` is Fano's Δ, and 0 for the stack.
    #[doc(hidden)]
    pub fn sequential_factor(&self, bias: f64, rate: f64, spacing: f64, time: usize) -> f64 {
        let (rho, _) = self.best_sequential(bias, rate);
        let ratio = libm::exp2(rho * bias - self.e0(rho));
        libm::exp2(rho / (1.0 + rho) * spacing) * (0..time).fold(0.0, |sum, _| 1.0 + ratio * sum)
    }

    /// The ρ at which E₀(ρ)/ρ is the rate: the work at a node exceeds m with probability about m^−ρ.
    /// It is 0 from capacity on.
    pub fn pareto(&self, rate: f64) -> f64 {
        Some(bisect(0.0, STEEPEST, 1e-8, |rho| self.e0(rho) > rho * rate))
            .filter(|&rho| rho > 1e-6)
            .unwrap_or(0.0)
    }
}
