//! The hybrid digital-analog schemes, (4-19) to (4-21).

use super::{Broadcast, Layer, Layering, best};

/// eᵘ E₁(u), whose factors would overflow.
fn scaled_exponential_integral(u: f64) -> f64 {
    if u >= 3.0 {
        return 1.0
            / (u + 1.0
                - (1..=16)
                    .rev()
                    .map(f64::from)
                    .fold(0.0, |below, n| n * n / (u + 2.0 * n + 1.0 - below)));
    }
    let series = (1..=22)
        .rev()
        .map(f64::from)
        .fold(0.0, |rest, n| u / n * (1.0 / n - rest));
    libm::exp(u) * (series - libm::log(u) - std::f64::consts::EULER_GAMMA)
}

/// The integral of e⁻ᵃ/(1 + a × power) from some gain on.
fn beyond(gain: f64, power: f64) -> f64 {
    libm::exp(-gain) * scaled_exponential_integral(gain + 1.0 / power) / power
}

impl Broadcast {
    /// With an analog power, and the rate of the digital part.
    fn split(self, analog: f64, rate: f64) -> Layering {
        let needed = libm::exp2((self.eta - 1.0) * rate) - 1.0;
        let room = self.snr - analog * (1.0 + needed);
        let threshold = if room > 0.0 {
            needed / room
        } else {
            f64::INFINITY
        };
        self.with(
            vec![Layer {
                threshold,
                time: 1.0,
                power: self.snr - analog,
            }],
            rate,
            analog,
        )
    }

    /// The best with a share of the power in the analog part.
    pub(super) fn hybrid(self, share: f64) -> Layering {
        let most = self.most_bits().min(-libm::log2(share)) / (self.eta - 1.0).max(1e-3);
        best(most.clamp(0.0, 2.0 * self.most_bits()), |rate| {
            self.split(share * self.snr, rate)
        })
    }

    pub(super) fn nearly_robust(self) -> Layering {
        let exponent = self.eta - 1.0 + self.kappa;
        best(self.most_bits() / exponent, |rate| {
            let [analog, whole] = [self.kappa, exponent]
                .map(|factor| libm::expm1(factor * rate.max(1e-9) * std::f64::consts::LN_2));
            self.split(self.snr * analog / whole, rate)
        })
    }
}

impl Layering {
    /// Below the threshold, the digital part is noise to the analog one.
    pub(super) fn analog_mean(&self) -> f64 {
        let snr = self.snr();
        let threshold = self.layers[0].threshold;
        let below = -libm::expm1(-threshold);
        below - self.analog / snr * (below - beyond(0.0, snr) + beyond(threshold, snr))
            + beyond(threshold, self.analog)
    }
}

#[cfg(test)]
mod tests {
    /// The values are from Table 5.1 to 5.6 of Abramowitz and Stegun (1964).
    #[test]
    fn the_exponential_integral_matches_its_tables() {
        for (u, expected) in [
            (0.5, 0.559_773_595),
            (1.0, 0.219_383_934),
            (2.0, 0.048_900_511),
            (3.0, 0.013_048_381),
            (5.0, 0.001_148_296f64),
        ] {
            assert!(
                (super::scaled_exponential_integral(u) * libm::exp(-u) - expected).abs() < 1e-9,
                "{u}"
            );
        }
    }
}
