//! The linear equalisers.

use crate::channel::Interference;
use std::ops::Range;

/// The zero-forcing filter is held back this little, so that it exists at a null of the channel.
const LEAST_DELTA: f64 = 1e-6;

/// The estimate (HᵀH + δI)⁻¹ Hᵀy of a frame's symbols, scaled to be unbiased. With δ = σ² that is the MMSE equaliser,
/// and as δ goes to 0 the zero-forcing one.
pub(crate) struct LinearEqualiser<'a> {
    taps: &'a [f64],
    /// Each row of the Cholesky factor, from its diagonal leftwards.
    factor: Vec<f64>,
    gain: f64,
    /// That of the estimate's error.
    pub variance: f64,
}

/// The mean gain and the output's power of that estimate, over all frequencies.
fn response(taps: &[f64], variance: f64, delta: f64) -> [f64; 2] {
    const POINTS: u32 = 256;
    (0..POINTS).fold([0.0; 2], |[gain, power], point| {
        let angle = std::f64::consts::PI * (f64::from(point) + 0.5) / f64::from(POINTS);
        let part = |wave: fn(f64) -> f64| {
            (0..)
                .zip(taps)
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

impl<'a> LinearEqualiser<'a> {
    /// For frames of `n` values.
    pub fn new(channel: &'a Interference, n: usize, variance: f64, is_mmse: bool) -> Self {
        let taps = channel.taps();
        let delta = if is_mmse { variance } else { LEAST_DELTA };
        let [gain, power] = response(taps, variance, delta);
        let mut own = Self {
            taps,
            factor: vec![0.0; n * taps.len()],
            gain,
            variance: power / (gain * gain) - 1.0,
        };
        for row in 0..n {
            for column in own.band(row).chain([row]) {
                let pairs = taps.iter().zip(&taps[row - column..]).take(n - row);
                let product: f64 = pairs.map(|(a, b)| a * b).sum();
                let known =
                    (own.band(row).start..column).map(|k| own.at(row, k) * own.at(column, k));
                let rest = product - known.sum::<f64>();
                own.factor[row * taps.len() + row - column] = match column == row {
                    true => libm::sqrt((rest + delta).max(delta)),
                    false => rest / own.at(column, column),
                };
            }
        }
        own
    }

    fn band(&self, row: usize) -> Range<usize> {
        row.saturating_sub(self.taps.len() - 1)..row
    }

    fn at(&self, row: usize, column: usize) -> f64 {
        self.factor[row * self.taps.len() + row - column]
    }

    pub fn estimate(&self, received: &[f64]) -> Vec<f64> {
        let mut estimate = vec![0.0; received.len()];
        for row in 0..received.len() {
            let matched = self
                .taps
                .iter()
                .zip(&received[row..])
                .map(|(tap, y)| tap * y);
            let known = self.band(row).map(|k| self.at(row, k) * estimate[k]);
            estimate[row] = (matched.sum::<f64>() - known.sum::<f64>()) / self.at(row, row);
        }
        for row in (0..received.len()).rev() {
            estimate[row] /= self.at(row, row);
            self.band(row)
                .for_each(|k| estimate[k] -= self.at(row, k) * estimate[row]);
        }
        estimate.into_iter().map(|x| x / self.gain).collect()
    }
}
