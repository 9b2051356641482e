use crate::Error;
use crate::numerics::information::binary_entropy;
use crate::numerics::random::Generator;
use crate::numerics::{Chain, logistic, logit};
use serde::{Deserialize, Serialize};

/// A source of bits that remembers its last one or two. Equation numbers are those of Islam (2022).
///
/// A state has its oldest bit in the lowest place, so order 2 has the states 00, 10, 01, 11.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkovSource {
    zeros: Vec<f64>,
}

impl MarkovSource {
    /// From the probability of a 0 after each of its two or four states.
    pub fn new(zeros: &[f64]) -> Result<Self, Error> {
        if ![2, 4].contains(&zeros.len()) || !zeros.iter().all(|&zero| 0.0 < zero && zero < 1.0) {
            return Err(Error::new(
                "a source needs two or four probabilities, each above 0 and below 1",
            ));
        }
        Ok(Self {
            zeros: zeros.into(),
        })
    }

    /// The bits that it remembers.
    pub fn order(&self) -> usize {
        self.zeros.len() / 2
    }

    /// The newest bit of a state.
    pub fn bit(&self, state: usize) -> bool {
        state >= self.order()
    }

    /// The bits of a state, oldest first.
    pub fn name(&self, state: usize) -> String {
        (0..self.order())
            .map(|place| if state >> place & 1 == 1 { '1' } else { '0' })
            .collect()
    }

    pub(crate) fn next(&self, state: usize, bit: bool) -> usize {
        (state >> 1) + usize::from(bit) * self.order()
    }

    /// The chain of its states.
    pub fn chain(&self) -> Chain {
        let row = |(state, &zero): (usize, &f64)| {
            let mut row = vec![0.0; self.zeros.len()];
            (row[self.next(state, false)], row[self.next(state, true)]) = (zero, 1.0 - zero);
            row
        };
        Chain::new(self.zeros.iter().enumerate().map(row).collect())
    }

    fn mean(&self, function: impl Fn(f64) -> f64) -> f64 {
        self.chain()
            .stationary()
            .iter()
            .zip(&self.zeros)
            .map(|(share, &zero)| share * function(zero))
            .sum()
    }

    /// Its entropy rate, in bits.
    pub fn entropy(&self) -> f64 {
        self.mean(binary_entropy)
    }

    /// The LLR of a bit of which nothing else is known, (3.5).
    pub fn stationary_llr(&self) -> f64 {
        logit(self.mean(|zero| zero))
    }

    /// The mean of a value of each state, if the bits before are independent with these LLRs.
    fn expected(&self, before: &[f64], value: impl Fn(f64) -> f64) -> f64 {
        let newest = logistic(before[before.len() - 1]);
        let mixed = |zero: f64, [if_zero, if_one]: [f64; 2]| zero * if_zero + (1.0 - zero) * if_one;
        match self.zeros[..] {
            [a, b, c, d] => {
                let oldest = logistic(before[0]);
                mixed(
                    newest,
                    [[a, b], [c, d]].map(|pair| mixed(oldest, pair.map(&value))),
                )
            }
            _ => mixed(newest, [self.zeros[0], self.zeros[1]].map(value)),
        }
    }

    /// What the LLRs of the [`Self::order`] bits before it, oldest first, say of a bit: (3.3) and (3.6).
    pub fn prior(&self, before: &[f64]) -> f64 {
        logit(self.expected(before, |zero| zero))
    }

    /// The same with the logarithm inside the mean, (3.12). It is biased if the source is asymmetric.
    pub fn jensen_prior(&self, before: &[f64]) -> f64 {
        self.expected(before, logit)
    }

    /// What the LLR of the next bit says of a bit, for order 1.
    pub(crate) fn hindsight(&self, after: f64) -> f64 {
        let zero = logistic(after);
        let chance =
            |state: usize| zero * self.zeros[state] + (1.0 - zero) * (1.0 - self.zeros[state]);
        libm::log(chance(0) / chance(1))
    }

    /// The probability that it starts with some bits.
    pub(crate) fn probability(&self, bits: &[bool]) -> f64 {
        let from = |(mut state, mut chance): (usize, f64)| {
            for &bit in bits {
                chance *= if bit {
                    1.0 - self.zeros[state]
                } else {
                    self.zeros[state]
                };
                state = self.next(state, bit);
            }
            chance
        };
        self.chain()
            .stationary()
            .into_iter()
            .enumerate()
            .map(from)
            .sum()
    }

    pub(crate) fn states(&self, count: usize, random: Generator) -> Vec<usize> {
        self.chain().walk(random).take(count).collect()
    }
}
