use super::random::Generator;
use serde::{Deserialize, Serialize};

/// A Markov chain. Row i of its matrix holds the probabilities of the states that follow state i.
///
/// ```
/// let chain = tannerlab_core::numerics::Chain::new(vec![vec![0.9, 0.1], vec![0.3, 0.7]]);
/// assert!((chain.stationary()[0] - 0.75).abs() < 1e-12);
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chain(Vec<Vec<f64>>);

/// It has no branch, which a processor could not predict.
#[inline]
fn draw(shares: &[f64], random: &mut Generator) -> usize {
    let mut rest = random.unit();
    let is_past = |share: &f64| {
        rest -= share;
        usize::from(rest >= 0.0)
    };
    shares[..shares.len() - 1].iter().map(is_past).sum()
}

/// A chain with its stationary shares, from which many walks can start.
pub(crate) struct Walks(Chain, Vec<f64>);

impl Walks {
    pub fn new(chain: Chain) -> Self {
        let start = chain.stationary();
        Self(chain, start)
    }

    /// So many states in a row.
    pub fn walk(&self, count: usize, mut random: Generator) -> Vec<usize> {
        let mut shares = &self.1;
        let step = |_| {
            let state = draw(shares, &mut random);
            shares = &self.0.0[state];
            state
        };
        (0..count).map(step).collect()
    }
}

impl Chain {
    /// The chain of a square matrix whose rows sum to 1.
    pub fn new(rows: Vec<Vec<f64>>) -> Self {
        Self(rows)
    }

    /// The matrix.
    pub fn rows(&self) -> &[Vec<f64>] {
        &self.0
    }

    /// The share of its time that it spends in each state. It may be periodic, or have a state that
    /// absorbs.
    pub fn stationary(&self) -> Vec<f64> {
        let states = 0..self.0.len();
        // A chain that rests every other step has the same shares, and its powers settle.
        let lazy = |from: usize| {
            Vec::from_iter(
                states
                    .clone()
                    .map(|to| self.0[from][to] + f64::from(from == to)),
            )
        };
        let mut power: Vec<_> = states.clone().map(lazy).collect();
        for _ in 0..40 {
            let squared = |row: &Vec<f64>| {
                let row = Vec::from_iter(states.clone().map(|to| {
                    states
                        .clone()
                        .map(|via| row[via] * power[via][to])
                        .sum::<f64>()
                }));
                let total: f64 = row.iter().sum();
                Vec::from_iter(row.iter().map(|share| share / total))
            };
            power = power.iter().map(squared).collect();
        }
        power.swap_remove(0)
    }
}
