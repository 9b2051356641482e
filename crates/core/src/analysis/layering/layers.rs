//! The schemes of many layers. Each solves its conditions of optimality by Newton's method, starting
//! from the design with one layer less, for as long as a further layer helps.

use super::{Broadcast, Layer, Layering};
use std::f64::consts::LN_2;

const MOST_STEPS: usize = 60;

/// The unknowns are logarithms: one for each layer, and some multipliers.
#[derive(Clone)]
struct Unknowns {
    layers: Vec<f64>,
    multipliers: [f64; 2],
}

/// Follows Newton's steps, cut to a safe length, until they vanish.
fn solve(mut at: Unknowns, step: &impl Fn(&Unknowns) -> Unknowns) -> Option<Unknowns> {
    for _ in 0..MOST_STEPS {
        let change = step(&at);
        let changes = || change.layers.iter().chain(&change.multipliers);
        let longest = change
            .layers
            .iter()
            .fold(0.0, |longest: f64, change| longest.max(change.abs()));
        changes().all(|change| change.is_finite()).then_some(())?;
        at.layers
            .iter_mut()
            .chain(&mut at.multipliers)
            .zip(changes())
            .for_each(|(value, change)| *value += change * (0.5 / longest).min(1.0));
        if changes().all(|change| change.abs() < 1e-9) {
            return Some(at);
        }
    }
    None
}

/// The first step takes the multipliers to their places, as the conditions are all but linear in them.
fn grow(
    mut at: Unknowns,
    step: impl Fn(&Unknowns) -> Unknowns,
    design: impl Fn(&Unknowns) -> Layering,
) -> Layering {
    let mut best = design(&at);
    let mut least = best.mean();
    while at.layers.len() < Layering::MOST_LAYERS {
        at.layers.push(at.layers[at.layers.len() - 1]);
        let Some(solved) = solve(at, &step) else {
            break;
        };
        let next = design(&solved);
        let mean = next.mean();
        if mean >= least || !next.layers.is_sorted_by_key(|layer| layer.threshold) {
            break;
        }
        (at, best, least) = (solved, next, mean);
    }
    best
}

/// For a code of r bits a use: g = (2ʳ − 1)/r and h = r²g′, and the slopes of their logarithms in ln r.
fn costs(rate: f64) -> [f64; 4] {
    let x = rate * LN_2;
    let needed = libm::expm1(rate * LN_2);
    let h = x * (1.0 + needed) - needed;
    [needed / rate, h, h / needed, x * x * (1.0 + needed) / h]
}

impl Broadcast {
    /// ln ΔD of a layer, but for a constant.
    fn worth(self, layer: usize) -> f64 {
        -self.kappa * self.layer_rate * LN_2 * layer as f64
    }

    /// The unknowns are the thresholds and λ of (4-16).
    pub(super) fn superposed(self) -> Layering {
        let bits = self.eta * self.layer_rate;
        let needed = libm::expm1(bits * LN_2);
        let step = |at: &Unknowns| {
            let terms = Vec::from_iter(at.layers.iter().enumerate().map(|(layer, &ln_gain)| {
                let gain = libm::exp(ln_gain);
                let ln_cost = bits * LN_2 * layer as f64;
                let excess = 2.0 * ln_gain - gain + self.worth(layer) - ln_cost - at.multipliers[0];
                // A threshold beyond 2 is on the wrong branch.
                [
                    needed * libm::exp(ln_cost - ln_gain),
                    excess,
                    if gain < 2.0 { 2.0 - gain } else { f64::NAN },
                ]
            }));
            let sum = |term: fn([f64; 3]) -> f64| terms.iter().copied().map(term).sum::<f64>();
            let power = sum(|[power, ..]| power);
            let shift = (power * libm::log(power / self.snr)
                + sum(|[power, excess, slope]| power * excess / slope))
                / sum(|[power, _, slope]| power / slope);
            Unknowns {
                layers: terms
                    .iter()
                    .map(|[_, excess, slope]| (shift - excess) / slope)
                    .collect(),
                multipliers: [shift, 0.0],
            }
        };
        let design = |at: &Unknowns| {
            let mut layers =
                Vec::from_iter(at.layers.iter().rev().scan(0.0, |beneath, &ln_gain| {
                    let threshold = libm::exp(ln_gain);
                    let power = needed * (1.0 / threshold + *beneath);
                    *beneath += power;
                    Some(Layer {
                        threshold,
                        time: 1.0,
                        power,
                    })
                }));
            layers.reverse();
            self.with(layers, self.layer_rate, 0.0)
        };
        let first = libm::log(needed / self.snr);
        grow(
            Unknowns {
                layers: vec![first],
                multipliers: [2.0 * first, 0.0],
            },
            step,
            design,
        )
    }

    /// The unknowns are the rates of the codes, and λ and μ of (4-6) to (4-8). A threshold is μh.
    pub(super) fn progressive(self) -> Layering {
        let bits = self.eta * self.layer_rate;
        let step = |at: &Unknowns| {
            let [ln_lambda, ln_mu] = at.multipliers;
            // Time and energy each have a total, and its change: as it is, and with each multiplier.
            let mut sums = [[0.0; 4]; 2];
            let mut terms = Vec::new();
            for (layer, &ln_rate) in at.layers.iter().enumerate() {
                let rate = libm::exp(ln_rate);
                let [g, h, g_slope, h_slope] = costs(rate);
                let gain = libm::exp(ln_mu) * h;
                let excess = self.worth(layer) - gain + libm::log(gain * h / g) - ln_lambda;
                let change = [-excess, 1.0, gain - 1.0]
                    .map(|part| part / ((2.0 - gain) * h_slope - g_slope));
                for (sums, (share, slope)) in sums.iter_mut().zip([
                    (bits / rate, -1.0),
                    (bits * g / (gain * self.snr), g_slope - h_slope),
                ]) {
                    sums[0] += share;
                    (0..3).for_each(|part| sums[1 + part] += share * slope * change[part]);
                }
                terms.push(change);
            }
            sums[1][3] -= sums[1][0];
            let [[time, a, b], [energy, c, d]] =
                sums.map(|[total, own, lambda, mu]| [-total * libm::log(total) - own, lambda, mu]);
            let multipliers =
                [time * d - b * energy, a * energy - c * time].map(|minor| minor / (a * d - b * c));
            Unknowns {
                layers: terms
                    .iter()
                    .map(|[own, lambda, mu]| own + lambda * multipliers[0] + mu * multipliers[1])
                    .collect(),
                multipliers,
            }
        };
        let design = |at: &Unknowns| {
            let layer = |&ln_rate: &f64| {
                let rate = libm::exp(ln_rate);
                let [g, h, ..] = costs(rate);
                let threshold = libm::exp(at.multipliers[1]) * h;
                Layer {
                    threshold,
                    time: bits / rate,
                    power: g * rate / threshold,
                }
            };
            self.with(at.layers.iter().map(layer).collect(), self.layer_rate, 0.0)
        };
        let [g, h, ..] = costs(bits);
        let gain = g * bits / self.snr;
        grow(
            Unknowns {
                layers: vec![libm::log(bits)],
                multipliers: [libm::log(gain * h / g), libm::log(gain / h)],
            },
            step,
            design,
        )
    }
}
