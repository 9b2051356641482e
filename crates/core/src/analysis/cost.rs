use crate::numerics::binomial;
use serde::{Deserialize, Serialize};

/// The plant s′ = λs + u + w, measured as r = s + v, with the formulas for its cost J = E r² from
/// chapter 6 of Grosjean (2016). Several are misprinted there, and are given here as they follow.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ScalarPlant {
    /// λ.
    pub pole: f64,
    /// The standard deviation of the measurement noise v.
    pub sigma_v: f64,
    /// The standard deviation of the process noise w.
    pub sigma_w: f64,
}

impl ScalarPlant {
    /// The energy of the state so many steps after an estimate with this squared error.
    fn drift(&self, error: f64, steps: usize) -> f64 {
        (0..steps).fold(error, |energy, _| {
            self.pole * self.pole * energy + self.sigma_w * self.sigma_w
        })
    }

    /// The bin width δ that k bits must exceed for their label to tell the bin, if noise stays within
    /// 3σ: (6.38). `None` if no width will do.
    pub fn least_bin(&self, k: usize) -> Option<f64> {
        let room = libm::exp2(k as f64) - self.pole.abs();
        (room > 0.0).then(|| 6.0 * ((self.pole.abs() + 1.0) * self.sigma_v + self.sigma_w) / room)
    }

    /// E[s² | ω], one step after the window was ω: the bracket of (6.45).
    pub fn energy(&self, delta: f64, window: usize) -> f64 {
        self.drift(
            self.sigma_v * self.sigma_v + delta * delta / 12.0,
            window + 1,
        )
    }

    /// The cost (6.45) of an anytime code whose window has this law.
    pub fn anytime_cost(&self, delta: f64, law: &[f64]) -> f64 {
        let terms = law.iter().enumerate().filter(|(_, chance)| **chance > 0.0);
        self.sigma_v * self.sigma_v
            + terms
                .map(|(window, chance)| chance * self.energy(delta, window))
                .sum::<f64>()
    }

    fn growth(&self, interval: usize) -> f64 {
        libm::pow(self.pole.abs(), 2.0 * interval as f64)
    }

    /// The fewest bits of a block code that is used once in `interval` steps, (6.28).
    pub fn least_block_bits(&self, interval: usize) -> usize {
        let a = self.growth(interval);
        (libm::log2((3.0 * a * (a - 1.0)).max(1.0)) / 2.0) as usize + 1
    }

    /// The bound (6.12) on the chance that a random (n, k) code loses its packet on the BEC.
    pub fn packet_loss(n: usize, k: usize, epsilon: f64) -> f64 {
        let others = libm::log2(libm::exp2(k as f64) - 1.0);
        let term = |erased: usize| {
            let chance = binomial(n, erased)
                * libm::pow(epsilon, erased as f64)
                * libm::pow(1.0 - epsilon, (n - erased) as f64);
            chance * libm::exp2((others - (n - erased) as f64).min(0.0))
        };
        (0..=n).map(term).sum::<f64>().min(1.0)
    }

    /// The packet loss below which that loop is stable, (6.25).
    pub fn loss_limit(&self, interval: usize, k: usize) -> f64 {
        let a = self.growth(interval);
        let sqnr = libm::exp2(2.0 * k as f64) / 3.0;
        1.0 / a + (1.0 - a) / sqnr
    }

    /// The cost (6.36) of that loop, with up to two losses in a row, and a quantiser that spans ±3√J.
    /// `None` if no J solves that.
    pub fn block_cost(&self, interval: usize, k: usize, loss: f64) -> Option<f64> {
        let weighted = |term: &dyn Fn(usize) -> f64| {
            (1.0 - loss)
                * (0..3)
                    .map(|lost| libm::pow(loss, lost as f64) * term((lost + 1) * interval))
                    .sum::<f64>()
        };
        let noise = self.sigma_v * self.sigma_v;
        let fed_back = 3.0 * libm::exp2(-2.0 * k as f64) * weighted(&|steps| self.growth(steps));
        Some((noise + weighted(&|steps| self.drift(noise, steps))) / (1.0 - fed_back))
            .filter(|cost| fed_back < 1.0 && loss < 1.0 && cost.is_finite())
    }
}
