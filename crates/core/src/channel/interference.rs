use super::{sign, symbol};
use crate::numerics::{ln_sum, q_function};
use serde::{Deserialize, Serialize};

/// Inter-symbol interference: each symbol comes with echoes of those before. There is silence before
/// a block, and its tail is dropped. Equation numbers are those of Islam (2022).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Interference {
    /// The first is 1.
    taps: Vec<f64>,
}

impl Interference {
    /// From the sizes of the echoes, after a main tap of 1.
    pub fn new(echoes: &[f64]) -> Self {
        Self {
            taps: [&[1.0], echoes].concat(),
        }
    }

    /// The main tap and the echoes.
    pub fn taps(&self) -> &[f64] {
        &self.taps
    }

    /// What the symbols so far add to the next.
    fn echo(&self, before: &[f64]) -> f64 {
        self.taps[1..]
            .iter()
            .zip(before.iter().rev())
            .map(|(tap, symbol)| tap * symbol)
            .sum()
    }

    pub(crate) fn apply(&self, symbols: &[f64]) -> Vec<f64> {
        (0..symbols.len())
            .map(|time| symbols[time] + self.echo(&symbols[..time]))
            .collect()
    }

    /// The received values without the echoes of some guessed symbols, (6.2).
    pub fn cancel(&self, received: &[f64], guesses: &[f64]) -> Vec<f64> {
        (0..received.len())
            .map(|time| received[time] - self.echo(&guesses[..time]))
            .collect()
    }

    /// Decision feedback, (6.1): each guess is the sign of the value before. `slips` are the times at
    /// which the decision is turned over.
    pub fn feed_back(&self, received: &[f64], slips: &[usize]) -> Vec<f64> {
        let mut guesses = Vec::with_capacity(received.len());
        let cleaned = |(time, y): (usize, &f64)| {
            let rest = y - self.echo(&guesses);
            guesses.push(sign(rest) * symbol(slips.contains(&time)));
            rest
        };
        received.iter().enumerate().map(cleaned).collect()
    }

    /// Tomlinson–Harashima precoding: the sender subtracts the echoes, modulo 4.
    pub(crate) fn precode(&self, symbols: &[f64]) -> Vec<f64> {
        let mut sent = Vec::with_capacity(symbols.len());
        symbols
            .iter()
            .for_each(|symbol| sent.push(Self::wrap(symbol - self.echo(&sent))));
        sent
    }

    pub(crate) fn wrap(value: f64) -> f64 {
        value - 4.0 * libm::round(value / 4.0)
    }

    /// The LLR of a wrapped value, by the images of each symbol that are near.
    pub(crate) fn wrapped_llr(value: f64, variance: f64) -> f64 {
        let [zero, one] = [1.0, -1.0].map(|symbol: f64| {
            let [a, b, c] = [-4.0, 0.0, 4.0]
                .map(|image| -0.5 * (value - symbol - image) * (value - symbol - image) / variance);
            ln_sum(ln_sum(a, b), c)
        });
        zero - one
    }

    /// The linear estimate (HᵀH + δI)⁻¹ Hᵀy of the symbols, scaled to be unbiased, and the variance of
    /// its error. With δ = σ² that is the MMSE equaliser, and as δ goes to 0 the zero-forcing one.
    pub(crate) fn invert(&self, received: &[f64], variance: f64, delta: f64) -> (Vec<f64>, f64) {
        let n = received.len();
        let taps = &self.taps;
        let band = |row: usize| row.saturating_sub(taps.len() - 1)..row;
        // Row i of the Cholesky factor, from its diagonal leftwards.
        let mut factor = vec![0.0; n * taps.len()];
        let at = |row: usize, column: usize| row * taps.len() + row - column;
        let mut estimate = vec![0.0; n];
        for row in 0..n {
            for column in band(row).chain([row]) {
                let product: f64 = taps
                    .iter()
                    .zip(&taps[row - column..])
                    .take(n - row)
                    .map(|(a, b)| a * b)
                    .sum();
                let rest = product
                    - (band(row).start..column)
                        .map(|k| factor[at(row, k)] * factor[at(column, k)])
                        .sum::<f64>();
                factor[at(row, column)] = if column == row {
                    libm::sqrt((rest + delta).max(delta))
                } else {
                    rest / factor[at(column, column)]
                };
            }
            let matched: f64 = taps
                .iter()
                .zip(&received[row..])
                .map(|(tap, y)| tap * y)
                .sum();
            estimate[row] = (matched
                - band(row)
                    .map(|k| factor[at(row, k)] * estimate[k])
                    .sum::<f64>())
                / factor[at(row, row)];
        }
        for row in (0..n).rev() {
            estimate[row] /= factor[at(row, row)];
            band(row).for_each(|k| estimate[k] -= factor[at(row, k)] * estimate[row]);
        }
        let [gain, power] = self.response(variance, delta);
        (
            estimate.into_iter().map(|x| x / gain).collect(),
            power / (gain * gain) - 1.0,
        )
    }

    /// The mean gain and the output's power of that estimate, over all frequencies.
    fn response(&self, variance: f64, delta: f64) -> [f64; 2] {
        const POINTS: u32 = 256;
        (0..POINTS).fold([0.0; 2], |[gain, power], point| {
            let angle = std::f64::consts::PI * (f64::from(point) + 0.5) / f64::from(POINTS);
            let part = |wave: fn(f64) -> f64| {
                (0..)
                    .zip(&self.taps)
                    .map(|(lag, tap)| tap * wave(angle * f64::from(lag)))
                    .sum::<f64>()
            };
            let squared = part(libm::cos) * part(libm::cos) + part(libm::sin) * part(libm::sin);
            let passed = squared / (squared + delta);
            [
                gain + passed / f64::from(POINTS),
                power + passed * (passed + variance / (squared + delta)) / f64::from(POINTS),
            ]
        })
    }

    /// The error rate of the bare sign of each value.
    pub fn slicer_error_rate(&self, variance: f64) -> f64 {
        let patterns = 1usize << (self.taps.len() - 1);
        let echo = |pattern: usize| {
            self.taps[1..]
                .iter()
                .enumerate()
                .map(|(lag, tap)| tap * symbol(pattern >> lag & 1 == 1))
                .sum::<f64>()
        };
        (0..patterns)
            .map(|pattern| q_function((1.0 + echo(pattern)) / libm::sqrt(variance)))
            .sum::<f64>()
            / patterns as f64
    }

    /// The error rate of decision feedback with its own errors, if there is one echo.
    pub fn feedback_error_rate(&self, variance: f64) -> Option<f64> {
        let [_, echo] = self.taps[..] else {
            return None;
        };
        let [after_right, after_wrong] =
            [0.0, 2.0 * echo].map(|left| Self::new(&[left]).slicer_error_rate(variance));
        Some(after_right / (1.0 + after_right - after_wrong))
    }
}
