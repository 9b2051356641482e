//! The information that m fading slots bring together, (2-18) to (2-27) of Sesia (2005).

use crate::channel::Fading;
use crate::numerics::{bisect, convolution, q_function};
use crate::recent::Recent;
use serde::{Deserialize, Serialize};
use std::sync::{Arc, OnceLock};

/// With Gaussian inputs, sums of more slots than this come from the saddle point.
const MOST_CONVOLVED: usize = 24;

/// How the chance of an outage is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Formula {
    Exact,
    /// By the central limit theorem.
    Gaussian,
    /// An upper bound.
    Chernoff,
}

/// The law of one slot, tilted by e^(θ × bits).
#[derive(Clone, Copy)]
struct Tilt {
    mean: f64,
    /// ±√(2 × the rate function), with the sign of θ.
    root: f64,
    /// The term by which Barndorff-Nielsen (1986) corrects it.
    correction: f64,
}

/// The outage probability p(m) = Pr{I(β₁) + … + I(βₘ) ≤ R} of m slots of block fading, where I(β) is the
/// information in a symbol at the SNR β (Sesia, 2005). Its tables are made on first use.
pub struct Outage {
    /// The channel.
    pub fading: Fading,
    /// The mean of I(β), in bits: the ergodic capacity.
    pub mean: f64,
    /// The variance of I(β).
    pub variance: f64,
    convolved: usize,
    bins: usize,
    step: f64,
    /// For m slots at index m − 1: the chance of at most (j + ½) steps.
    sums: OnceLock<Arc<Vec<Vec<f64>>>>,
    tilts: OnceLock<Vec<Tilt>>,
}

impl Outage {
    /// The law of up to so many slots, for BPSK.
    pub fn limited(fading: Fading, slots: usize) -> Self {
        let [mean, variance] = fading.moments();
        let bins = if fading.is_binary { 500 } else { 512 };
        // One slot in 10¹⁶ is stronger.
        let most = if fading.is_binary {
            1.0
        } else {
            fading.information(37.0 * fading.snr)
        };
        Self {
            fading,
            mean,
            variance,
            convolved: slots,
            bins,
            step: most / bins as f64,
            sums: OnceLock::new(),
            tilts: OnceLock::new(),
        }
    }

    /// The law of any number of slots, for Gaussian inputs.
    pub fn new(fading: Fading) -> Self {
        Self::limited(fading, MOST_CONVOLVED)
    }

    /// The density of J is singular at 1, so the bins take differences of the cdf. The convolution is
    /// direct, which keeps the digits of the smallest chances.
    fn convolve(&self) -> Vec<Vec<f64>> {
        let edge = |bin: usize| self.fading.below((bin as f64 - 0.5) * self.step);
        let one = Vec::from_iter((0..=self.bins).map(|bin| edge(bin + 1) - edge(bin)));
        let mut masses = vec![1.0];
        let add_slot = |_| {
            let mut next = convolution(&one, &masses);
            next.truncate(1 + next.iter().rposition(|&mass| mass > 1e-20).unwrap_or(0));
            masses = next;
            let add = |sum: &mut f64, mass: &f64| {
                *sum += mass;
                Some(sum.min(1.0))
            };
            masses.iter().scan(0.0, add).collect()
        };
        (0..self.convolved).map(add_slot).collect()
    }

    /// The stage and all curves of a plot mostly have the same fading.
    fn sums(&self) -> &[Vec<f64>] {
        static RECENT: Recent<(Fading, usize), Vec<Vec<f64>>, 2> = Recent::new();
        self.sums
            .get_or_init(|| RECENT.get(&(self.fading, self.convolved), || self.convolve()))
    }

    fn tilt_all(&self) -> Vec<Tilt> {
        let nodes = Vec::from_iter(self.fading.quadrature());
        let tilt = |place: i32| {
            let theta =
                libm::sinh((f64::from(place) + 0.5) / 80.0) / (2.0 * libm::sqrt(self.variance));
            let origin = if theta > 0.0 { self.mean } else { 0.0 };
            let [mut total, mut first, mut second] = [0.0; 3];
            for &(bits, weight) in &nodes {
                let weight = weight * libm::exp(theta * (bits - origin));
                let bits = bits - origin;
                (total, first, second) = (
                    total + weight,
                    first + weight * bits,
                    second + weight * bits * bits,
                );
            }
            let mean = first / total;
            let root = libm::sqrt(2.0 * (theta * mean - libm::log(total))).copysign(theta);
            let spread = theta * libm::sqrt(second / total - mean * mean);
            Tilt {
                mean: origin + mean,
                root,
                correction: libm::log(spread / root) / root,
            }
        };
        (-424..200).map(tilt).collect()
    }

    /// The tilt under which a slot has some mean. Beyond the table it goes on in a straight line.
    fn tilt_to(&self, mean: f64) -> Tilt {
        let tilts = self.tilts.get_or_init(|| self.tilt_all());
        let above = tilts
            .partition_point(|tilt| tilt.mean < mean)
            .clamp(1, tilts.len() - 1);
        let a = tilts[above - 1];
        let b = tilts[above];
        let share = (mean - a.mean) / (b.mean - a.mean);
        Tilt {
            mean,
            root: a.root + share * (b.root - a.root),
            correction: a.correction + share.clamp(0.0, 1.0) * (b.correction - a.correction),
        }
    }

    fn by_saddle_point(&self, slots: f64, bits: f64) -> f64 {
        let tilt = self.tilt_to(bits / slots);
        let root = libm::sqrt(slots);
        q_function(-root * tilt.root - tilt.correction / root)
    }

    /// p(m): the chance that so many slots bring no more than `bits`.
    pub fn below(&self, slots: usize, bits: f64) -> f64 {
        // The margin is for the rounding of R × M.
        if slots == 0 || self.fading.is_binary && bits >= slots as f64 - 1e-9 {
            return 1.0;
        } else if slots == 1 || bits <= 0.0 {
            return self.fading.below(bits);
        } else if slots > self.convolved {
            return self.by_saddle_point(slots as f64, bits);
        }
        let sums = &self.sums()[slots - 1];
        let place = bits / self.step - 0.5;
        let at = |index: usize| sums.get(index).copied().unwrap_or(1.0);
        match place {
            ..0.0 => sums[0] * (2.0 * place + 1.0),
            _ => at(place as usize) + place.fract() * (at(place as usize + 1) - at(place as usize)),
        }
    }

    /// p(m) by some formula.
    #[doc(hidden)]
    pub fn by(&self, formula: Formula, slots: usize, bits: f64) -> f64 {
        let m = slots as f64;
        match formula {
            Formula::Gaussian if slots > 0 => {
                q_function((m * self.mean - bits) / libm::sqrt(m * self.variance))
            }
            Formula::Chernoff if bits >= m * self.mean => 1.0,
            Formula::Chernoff => {
                let root = self.tilt_to(bits / m).root;
                libm::exp(-m * root * root / 2.0)
            }
            _ => self.below(slots, bits),
        }
    }

    /// The bits that so many slots fall short of with some chance.
    pub fn quantile(&self, slots: usize, chance: f64) -> f64 {
        let most = (slots * self.bins) as f64 * self.step;
        match slots {
            _ if chance <= 0.0 => 0.0,
            1 => self.fading.quantile(chance),
            _ => bisect(0.0, most, 1e-14 * most, |bits| {
                self.below(slots, bits) < chance
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_saddle_point_takes_over_from_the_convolution_far_into_the_tail() {
        for snr in [0.1, 2.0, 1000.0] {
            let outage = Outage::new(Fading {
                snr,
                is_binary: false,
            });
            for (chance, tolerance) in [(0.9, 1e-3), (0.5, 1e-3), (1e-2, 5e-3), (1e-9, 0.05)] {
                let bits = outage.quantile(MOST_CONVOLVED, chance);
                let ratio = outage.by_saddle_point(MOST_CONVOLVED as f64, bits) / chance;
                assert!((ratio - 1.0).abs() < tolerance, "{snr}, {chance}: {ratio}");
            }
        }
    }
}
