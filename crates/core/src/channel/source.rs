use crate::Error;
use crate::numerics::information::binary_entropy;
use crate::numerics::random::Generator;
use crate::numerics::{Chain, Walks, logistic, logit};
use serde::{Deserialize, Serialize};

/// A source of bits that remembers its last few. Equation numbers are those of Islam (2022).
///
/// A state has its oldest bit in the lowest place, so order 2 has the states 00, 10, 01, 11.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkovSource {
    zeros: Vec<f64>,
}

/// The mean of a value of each state, if its bits are independent and are 0 with these chances, oldest first.
#[inline]
fn expected(values: &[f64], chances: &[f64]) -> f64 {
    let (&newest, older) = chances.split_last().expect("a state has a bit");
    let [if_zero, if_one] = match values.split_at(values.len() / 2) {
        (&[zero], &[one]) => [zero, one],
        (zero, one) => [expected(zero, older), expected(one, older)],
    };
    newest * if_zero + (1.0 - newest) * if_one
}

impl MarkovSource {
    /// The most bits that a source can remember.
    pub const HIGHEST_ORDER: usize = 8;

    /// From the probability of a 0 after each of its states, of which a source of order m has 2^m.
    pub fn new(zeros: &[f64]) -> Result<Self, Error> {
        let has_order = (1..=Self::HIGHEST_ORDER).any(|order| zeros.len() == 1 << order);
        if !has_order || !zeros.iter().all(|&zero| 0.0 < zero && zero < 1.0) {
            return Err(Error::new(format!(
                "a source needs 2, 4, 8, … or {} probabilities, each above 0 and below 1",
                1 << Self::HIGHEST_ORDER
            )));
        }
        Ok(Self {
            zeros: zeros.into(),
        })
    }

    /// The bits that it remembers.
    pub fn order(&self) -> usize {
        self.zeros.len().ilog2() as usize
    }

    /// The probability of a 0 after each state.
    pub(crate) fn zeros(&self) -> &[f64] {
        &self.zeros
    }

    /// The newest bit of a state.
    pub fn bit(&self, state: usize) -> bool {
        state >= self.zeros.len() / 2
    }

    /// The bits of a state, oldest first.
    pub fn name(&self, state: usize) -> String {
        (0..self.order())
            .map(|place| if state >> place & 1 == 1 { '1' } else { '0' })
            .collect()
    }

    pub(crate) fn next(&self, state: usize, bit: bool) -> usize {
        (state >> 1) + usize::from(bit) * self.zeros.len() / 2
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

    /// What each [`Self::order`] LLRs in a row say of the bit after them, exactly or by Jensen's inequality.
    pub(crate) fn priors(&self, llrs: &[f64], is_exact: bool) -> Vec<f64> {
        let chances = Vec::from_iter(llrs.iter().copied().map(logistic));
        let before = chances.windows(self.order());
        if !is_exact {
            let logits = Vec::from_iter(self.zeros.iter().copied().map(logit));
            return before.map(|before| expected(&logits, before)).collect();
        }
        let zeros = before.map(|before| expected(&self.zeros, before));
        zeros.map(logit).collect()
    }

    /// What the LLRs of the [`Self::order`] bits before it, oldest first, say of a bit: (3.3) and (3.6).
    pub fn prior(&self, before: &[f64]) -> f64 {
        self.priors(&self.newest(before), true)[0]
    }

    /// The same with the logarithm inside the mean, (3.12). It is biased if the source is asymmetric.
    pub fn jensen_prior(&self, before: &[f64]) -> f64 {
        self.priors(&self.newest(before), false)[0]
    }

    /// As many LLRs as the order. The oldest stands in for any that are missing.
    fn newest(&self, llrs: &[f64]) -> Vec<f64> {
        let ages = (1..=self.order()).rev();
        ages.map(|age| llrs[llrs.len().saturating_sub(age)])
            .collect()
    }

    /// What each LLR says of the bit before it, for order 1.
    pub(crate) fn hindsights(&self, llrs: &[f64]) -> Vec<f64> {
        let odds = |zero: f64| {
            let chance =
                |state: usize| zero * self.zeros[state] + (1.0 - zero) * (1.0 - self.zeros[state]);
            chance(0) / chance(1)
        };
        llrs.iter()
            .map(|&llr| libm::log(odds(logistic(llr))))
            .collect()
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
        Walks::new(self.chain()).walk(count, random)
    }
}
