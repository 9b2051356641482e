use crate::Error;
use serde::{Deserialize, Serialize};

/// The growing protograph: (3.3) of Grosjean (2016) with the variants of its chapter 4.
///
/// Each step adds m − 1 check nodes. Those of step t meet information block i through w(t − i)
/// parallel edges, where w(lag) = θ if κ divides the lag and lag ≤ memory, and 0 otherwise. Each
/// also has one parity node, of degree 1.
///
/// ```
/// use tannerlab_core::code::AnytimeProtograph;
///
/// let sparse = AnytimeProtograph::new(1, 2, 2, Some(4))?;
/// assert_eq!([0, 1, 2, 4, 6].map(|lag| sparse.weight(lag)), [1, 0, 1, 1, 0]);
/// assert_eq!(sparse.exponent(0.25), 1.0);
/// # Ok::<(), tannerlab_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AnytimeProtograph {
    theta: usize,
    kappa: usize,
    m: usize,
    memory: Option<usize>,
}

impl AnytimeProtograph {
    /// The code of rate 1/`m`. The `memory` is the largest lag, so that a check spans at most
    /// `memory` + 1 blocks; `None` is no limit. The base code is `new(1, 1, 2, None)`.
    pub fn new(theta: usize, kappa: usize, m: usize, memory: Option<usize>) -> Result<Self, Error> {
        for (name, value, least) in [("theta", theta, 1), ("kappa", kappa, 1), ("m", m, 2)] {
            if value < least {
                return Err(Error::new(format!(
                    "{name} = {value} must be at least {least}"
                )));
            }
        }
        Ok(Self {
            theta,
            kappa,
            m,
            memory,
        })
    }

    /// θ, the number of parallel edges in a non-zero entry.
    pub fn theta(&self) -> usize {
        self.theta
    }

    /// m − 1, the number of check nodes that a step adds.
    pub fn groups(&self) -> usize {
        self.m - 1
    }

    /// The largest lag; `None` is no limit.
    pub fn memory(&self) -> Option<usize> {
        self.memory
    }

    pub(crate) fn with_memory(self, memory: usize) -> Self {
        Self {
            memory: Some(memory),
            ..self
        }
    }

    /// κ, the spacing of the lags that have edges.
    pub fn kappa(&self) -> usize {
        self.kappa
    }

    /// w(lag): the edges between a check node and the information block sent `lag` steps earlier.
    pub fn weight(&self, lag: usize) -> usize {
        let within_memory = self.memory.is_none_or(|memory| lag <= memory);
        if lag.is_multiple_of(self.kappa) && within_memory {
            self.theta
        } else {
            0
        }
    }

    /// How many lags up to `longest` have edges. They are 0, κ, 2κ and so on.
    #[doc(hidden)]
    pub fn lag_count(&self, longest: usize) -> usize {
        self.memory.map_or(longest, |memory| memory.min(longest)) / self.kappa + 1
    }

    /// The blocks from `oldest` on that the checks of step `time` meet, newest first.
    pub fn blocks_met(&self, time: usize, oldest: usize) -> impl Iterator<Item = usize> + use<> {
        let kappa = self.kappa;
        let count = time
            .checked_sub(oldest)
            .map_or(0, |longest| self.lag_count(longest));
        (0..count).map(move |n| time - n * kappa)
    }

    /// The edges after `steps` steps, those of parity nodes included. Lifting multiplies them by k.
    pub fn edges(&self, steps: usize) -> u64 {
        let row = |longest| (self.theta * self.lag_count(longest) + 1) as u64;
        self.groups() as u64 * (0..steps).map(row).sum::<u64>()
    }

    /// The anytime exponent on the BEC in bits per step: α = −θ(m − 1) log₂ ε / κ.
    ///
    /// It holds where P-EXIT converges to zero, and with limited memory up to that delay.
    pub fn exponent(&self, epsilon: f64) -> f64 {
        (self.theta * self.groups()) as f64 * libm::log2(1.0 / epsilon) / self.kappa as f64
    }
}
