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

    /// For each number of symbols that are heard, from 1 on: the output for each choice of the last bits, newest in the lowest place.
    pub(crate) fn outputs(&self) -> Vec<Vec<f64>> {
        let output = |heard: usize, bits: usize| {
            (0..heard)
                .map(|lag| self.taps[lag] * symbol(bits >> lag & 1 == 1))
                .sum()
        };
        let outputs = |heard| (0..1 << self.taps.len()).map(move |bits| output(heard, bits));
        (1..=self.taps.len())
            .map(|heard| outputs(heard).collect())
            .collect()
    }

    /// The [`Self::echo`] at each time.
    fn echoes(&self, symbols: &[f64]) -> Vec<f64> {
        let mut echoes = vec![-0.0; symbols.len()];
        for (lag, tap) in self.taps.iter().enumerate().skip(1) {
            for (echo, symbol) in echoes.iter_mut().skip(lag).zip(symbols) {
                *echo += tap * symbol;
            }
        }
        echoes
    }

    pub(crate) fn apply(&self, symbols: &[f64]) -> Vec<f64> {
        let echoes = self.echoes(symbols).into_iter();
        echoes.zip(symbols).map(|(echo, own)| own + echo).collect()
    }

    /// The received values without the echoes of some guessed symbols, (6.2).
    pub fn cancel(&self, received: &[f64], guesses: &[f64]) -> Vec<f64> {
        let echo = |time: usize| self.echo(&guesses[..time]);
        (0..received.len())
            .map(|time| received[time] - echo(time))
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
