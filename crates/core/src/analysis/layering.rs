//! One Gaussian source for receivers of all gains, with ideal codes: chapter 4 of Sesia (2005).

mod hybrid;
mod layers;

use crate::channel::{Fading, decibels, from_decibels};
use crate::numerics::maximum;
use serde::{Deserialize, Serialize};

/// A scheme for broadcasting one Gaussian source over Rayleigh fading: how its layers share the time and
/// the power.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Sharing {
    /// One code.
    Single,
    /// Layers, one after the other.
    Progressive,
    /// Layers on top of each other.
    Superposition,
    /// One code on top of samples that are sent as they are.
    Hybrid,
    /// The same, with both parts equally good at the threshold.
    NearlyRobust,
    /// Each receiver gets what a code for it alone would give.
    Bound,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Broadcast {
    pub sharing: Sharing,
    /// Γ, the mean over the gains.
    pub snr: f64,
    /// Samples for each use of the channel.
    pub eta: f64,
    /// D = 2^(−κ × bits).
    pub kappa: f64,
    /// The bits a sample of one among several layers.
    pub layer_rate: f64,
    /// Unless they are optimised: the SNR that a single layer needs, and the analog share of the power.
    pub tuning_db: Option<[f64; 2]>,
}

/// One layer of a broadcast scheme: a codeword that refines the source for the receivers that can decode
/// it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layer {
    /// The least gain that decodes it.
    pub threshold: f64,
    /// Its share of the time.
    pub time: f64,
    /// Its power over that of the noise.
    pub power: f64,
}

/// A scheme with its rates and powers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layering {
    /// In the order of decoding.
    pub layers: Vec<Layer>,
    /// The bits a sample in each.
    pub rate: f64,
    /// The power of the samples that are sent as they are.
    pub analog: f64,
    broadcast: Broadcast,
}

impl Broadcast {
    fn single(self, rate: f64) -> Layering {
        let layer = Layer {
            threshold: (libm::exp2(self.eta * rate) - 1.0) / self.snr,
            time: 1.0,
            power: self.snr,
        };
        self.with(vec![layer], rate, 0.0)
    }

    fn with(self, layers: Vec<Layer>, rate: f64, analog: f64) -> Layering {
        Layering {
            layers,
            rate,
            analog,
            broadcast: self,
        }
    }

    /// No optimum needs more bits a channel use.
    fn most_bits(self) -> f64 {
        libm::log2(1.0 + 4.0 * self.snr)
    }

    pub fn design(self) -> Layering {
        match (self.sharing, self.tuning_db) {
            (Sharing::Single, Some([cliff, _])) => {
                self.single(libm::log2(1.0 + from_decibels(cliff)) / self.eta)
            }
            (Sharing::Single, None) => best(self.most_bits() / self.eta, |rate| self.single(rate)),
            (Sharing::Progressive, _) => self.progressive(),
            (Sharing::Superposition, _) => self.superposed(),
            (Sharing::Hybrid, Some([_, share])) => self.hybrid(from_decibels(share)),
            (Sharing::Hybrid, None) => best(60.0, |below| self.hybrid(from_decibels(-below))),
            (Sharing::NearlyRobust, _) => self.nearly_robust(),
            (Sharing::Bound, _) => self.with(Vec::new(), 0.0, 0.0),
        }
    }
}

/// The design of the least mean distortion, among those at 0 to `most`.
fn best(most: f64, design: impl Fn(f64) -> Layering) -> Layering {
    design(most * maximum(|share| -design(most * share).mean()).0)
}

impl Layering {
    /// No design has more.
    pub const MOST_LAYERS: usize = 200;

    /// How it shares the channel.
    pub fn sharing(&self) -> Sharing {
        self.broadcast.sharing
    }

    /// The mean SNR Γ of the receivers, as a ratio.
    pub fn snr(&self) -> f64 {
        self.broadcast.snr
    }

    /// The SNR at a gain, in dB.
    pub fn snr_db(&self, gain: f64) -> f64 {
        decibels(gain * self.snr())
    }

    /// The share of the receivers that decode no layer, under Rayleigh fading.
    pub fn outage(&self) -> f64 {
        self.layers
            .first()
            .map_or(1.0, |layer| -libm::expm1(-layer.threshold))
    }

    /// The density of the logarithm of the gain, under Rayleigh fading.
    pub fn fading_density(gain: f64) -> f64 {
        gain * libm::exp(-gain)
    }

    fn is_hybrid(&self) -> bool {
        matches!(self.sharing(), Sharing::Hybrid | Sharing::NearlyRobust)
    }

    fn after(&self, layers: usize) -> f64 {
        libm::exp2(-self.broadcast.kappa * self.rate * layers as f64)
    }

    /// The layers that a receiver decodes. This asks what each codeword carries, and not its threshold.
    pub fn decoded(&self, gain: f64) -> usize {
        let bits = (self.broadcast.eta - f64::from(self.is_hybrid())) * self.rate;
        let is_stacked = self.sharing() == Sharing::Superposition;
        let carries = |&(index, layer): &(usize, &Layer)| {
            let beneath = self.analog
                + self.layers[index + 1..]
                    .iter()
                    .filter(|_| is_stacked)
                    .map(|later| later.power)
                    .sum::<f64>();
            layer.time * libm::log2(1.0 + gain * layer.power / (1.0 + gain * beneath)) >= bits
        };
        self.layers.iter().enumerate().take_while(carries).count()
    }

    /// The mean squared error of a receiver with this power gain, for a source of variance 1.
    pub fn distortion(&self, gain: f64) -> f64 {
        let Broadcast {
            snr,
            eta,
            kappa,
            sharing,
            ..
        } = self.broadcast;
        let decoded = self.decoded(gain);
        if sharing == Sharing::Bound {
            libm::pow(1.0 + gain * snr, -kappa / eta)
        } else if self.is_hybrid() {
            let heard = 1.0 + gain * if decoded == 1 { self.analog } else { snr };
            ((eta - 1.0) * self.after(decoded) + 1.0 - gain * self.analog / heard) / eta
        } else {
            self.after(decoded)
        }
    }

    /// The mean squared error over all receivers, whose gains are exponential with mean 1.
    pub fn mean(&self) -> f64 {
        let Broadcast {
            snr,
            eta,
            kappa,
            sharing,
            ..
        } = self.broadcast;
        let gained = |(index, layer): (usize, &Layer)| {
            (self.after(index) - self.after(index + 1)) * libm::exp(-layer.threshold)
        };
        let digital = 1.0 - self.layers.iter().enumerate().map(gained).sum::<f64>();
        if sharing == Sharing::Bound {
            Fading {
                snr,
                is_binary: false,
            }
            .quadrature()
            .map(|(bits, weight)| weight * libm::exp2(-kappa * bits / eta))
            .sum()
        } else if self.is_hybrid() {
            ((eta - 1.0) * digital + self.analog_mean()) / eta
        } else {
            digital
        }
    }

    /// a²e⁻ᵃ. With superposition, each threshold is where this meets the layer's level, (4-16).
    pub fn level(gain: f64) -> f64 {
        gain * gain * libm::exp(-gain)
    }
}
