//! Density evolution of coupled codes: (9) to (15) of Noor-A-Rahim et al. (2018) for SC-RA, and
//! (A.7) to (A.9) of Grosjean (2016) for SC-LDPC, which is the same without parity bits.
//!
//! ```text
//! x(c)  = Σ_k Pr(k) Vm(c − k)
//! y(i)  = Σ_j Pr(j) [1 − (1 − Vp(i+j))² (1 − x(i+j))^(A−1)]     1 for a check not sent yet
//! Vm(i) = ε y(i)^(Q−1)       Vp(i) = ε [1 − (1 − Vp(i)) (1 − x(i))^A]       result: ε y(i)^Q
//! ```
//!
//! In Gaussian noise the sums are over 1 − J, and the brackets are in φ.

use super::measure::{Measure, SUREST};
use super::wave::Recursion;
use crate::code::{Coupled, Inner, Placement};
use crate::numerics::information::{phi, phi_inverse};

/// A fixed point is reached when nothing rises by more than this share: with erasures, and in Gaussian
/// noise, where the tables are no finer.
const TOLERANCES: [f64; 2] = [1e-13, 1e-7];

/// The SC-RA paper decodes each step afresh with this many iterations.
const RA_ITERATIONS: usize = 200;

pub(super) struct CoupledEvolution {
    code: Coupled,
    measure: Measure,
    channel: f64,
    /// As the SC-RA paper prints it: parity bits average over the offsets, and in Gaussian noise a
    /// check has one parity neighbour.
    is_printed: bool,
    /// Pr(k), and the probability of k or more.
    offsets: Vec<f64>,
    tails: Vec<f64>,
    /// For each position, the reliabilities of y and of Vp.
    heard: Vec<f64>,
    parity: Vec<f64>,
    iterations: usize,
}

impl CoupledEvolution {
    pub fn new(code: Coupled, measure: Measure, channel: f64, is_printed: bool) -> Self {
        Self {
            code,
            measure,
            channel,
            is_printed,
            offsets: Vec::new(),
            tails: vec![1.0],
            heard: Vec::new(),
            parity: Vec::new(),
            iterations: 0,
        }
    }

    fn accumulates(&self) -> bool {
        matches!(self.code.inner, Inner::Accumulate { .. })
    }

    /// What a message of this reliability puts into a bracket: its doubt, and ln(1 − doubt).
    fn doubt(&self, reliability: f64) -> [f64; 2] {
        let doubt = match self.measure {
            Measure::Erasure => libm::exp(-reliability),
            Measure::Gaussian => phi(reliability),
        };
        [doubt, libm::log1p(-doubt)]
    }

    /// The reliability of a bracket with so many parity bits and so many information bits.
    fn bracket(&self, [parity, information]: [[f64; 2]; 2], parities: usize, others: usize) -> f64 {
        let none = |[_, ln_clear]: [f64; 2], count: usize| {
            if count == 0 {
                0.0
            } else {
                count as f64 * ln_clear
            }
        };
        let clear = match self.code.placement {
            Placement::Poisson => -(self.code.check_degree as f64) * information[0],
            _ => none(information, others),
        };
        let doubt = -libm::expm1(none(parity, parities) + clear);
        match self.measure {
            Measure::Erasure => self.measure.reliability(doubt),
            Measure::Gaussian => phi_inverse(doubt).min(SUREST),
        }
    }

    /// What each position hears from the checks ahead of it, which answer with these reliabilities.
    fn gather(&self, answers: impl Iterator<Item = f64>) -> Vec<f64> {
        let losses: Vec<_> = answers.map(|answer| self.measure.loss(answer)).collect();
        let mix = |i: usize| {
            let sent: f64 = losses[i..]
                .iter()
                .zip(&self.offsets)
                .map(|(loss, chance)| loss * chance)
                .sum();
            self.measure
                .reliability((sent + self.tails[losses.len() - i]).min(1.0))
        };
        (0..losses.len()).map(mix).collect()
    }
}

impl Recursion for CoupledEvolution {
    fn grow(&mut self) {
        let law = self.code.offsets;
        let time = self.heard.len();
        self.offsets
            .extend(Some(law.probability(time)).filter(|&chance| chance > 0.0));
        self.tails.push(law.tail(time + 1));
        self.heard.push(0.0);
        if self.accumulates() {
            self.heard.fill(0.0);
            (self.parity, self.iterations) = (vec![self.channel; time + 1], 0);
        }
    }

    fn work(&self) -> u64 {
        (self.heard.len() * (40 + self.offsets.len() / 4)) as u64
    }

    fn iterate(&mut self) -> bool {
        let others = (self.code.bit_degree - 1) as f64;
        let sockets = self.code.check_degree;
        let said: Vec<_> = self
            .heard
            .iter()
            .map(|heard| self.measure.loss(self.channel + others * heard))
            .collect();
        let doubts = (0..said.len()).map(|c| {
            let loss: f64 = said[..=c]
                .iter()
                .rev()
                .zip(&self.offsets)
                .map(|(loss, chance)| loss * chance)
                .sum();
            [
                self.parity
                    .get(c)
                    .map_or([0.0, -0.0], |&parity| self.doubt(parity)),
                self.doubt(self.measure.reliability(loss.min(1.0))),
            ]
        });
        let doubts: Vec<_> = doubts.collect();
        let parities = if self.is_printed && self.measure == Measure::Gaussian {
            1
        } else {
            2
        };
        let heard = self.gather(
            doubts
                .iter()
                .map(|&doubts| self.bracket(doubts, parities, sockets - 1)),
        );
        let tolerance = TOLERANCES[usize::from(self.measure == Measure::Gaussian)];
        let mut settled = heard
            .iter()
            .zip(&self.heard)
            .all(|(new, old)| new - old <= tolerance * (1.0 + new));
        self.heard = heard;
        if self.accumulates() {
            let answers = doubts
                .iter()
                .map(|&doubts| self.bracket(doubts, 1, sockets));
            let answers = if self.is_printed {
                self.gather(answers)
            } else {
                answers.collect()
            };
            self.parity = answers
                .into_iter()
                .map(|answer| self.channel + answer)
                .collect();
            self.iterations += 1;
            settled |= self.iterations >= RA_ITERATIONS;
        }
        settled
    }

    fn reliabilities(&self) -> Vec<f64> {
        self.heard
            .iter()
            .map(|heard| self.channel + self.code.bit_degree as f64 * heard)
            .collect()
    }
}
