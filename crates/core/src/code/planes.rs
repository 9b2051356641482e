use crate::channel::Channel;
use crate::numerics::information::binary_entropy;
use serde::{Deserialize, Serialize};

/// No prior is surer than this, so that a decoder can leave a prefix that it has got wrong.
const LEAST: f64 = 1e-6;

/// The law of an index in natural binary, bit by bit from the top: (5-23) of Sesia (2005).
///
/// ```
/// let planes = tannerlab_core::code::BitPlanes::new(&[0.125, 0.375, 0.25, 0.25]);
/// assert_eq!([planes.zero(0, 0), planes.zero(1, 0)], [0.5, 0.25]);
/// assert_eq!(planes.entropies()[0], 1.0);
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BitPlanes {
    /// The weight of each prefix, at its value with a 1 in front.
    weights: Vec<f64>,
}

impl BitPlanes {
    /// From the chances or the counts of the indices.
    pub fn new(chances: &[f64]) -> Self {
        let size = chances.len().next_power_of_two().max(2);
        let mut weights = vec![0.0; 2 * size];
        weights[size..][..chances.len()].copy_from_slice(chances);
        (1..size)
            .rev()
            .for_each(|node| weights[node] = weights[2 * node] + weights[2 * node + 1]);
        Self { weights }
    }

    pub(crate) fn count(&self) -> usize {
        self.weights.len().ilog2() as usize - 1
    }

    fn share(&self, node: usize) -> f64 {
        if self.weights[node] > 0.0 {
            self.weights[2 * node] / self.weights[node]
        } else {
            0.5
        }
    }

    /// The chance of a 0 in a plane, counted from 0, after the bits whose value is `prefix`.
    pub fn zero(&self, plane: usize, prefix: usize) -> f64 {
        self.share((1 << plane) + prefix).clamp(LEAST, 1.0 - LEAST)
    }

    /// The entropy of each plane, given those before it.
    pub fn entropies(&self) -> Vec<f64> {
        let weighted = |node: usize| self.weights[node] * binary_entropy(self.share(node));
        (0..self.count())
            .map(|plane| {
                (1 << plane..2 << plane).map(weighted).sum::<f64>()
                    / self.weights[1].max(f64::MIN_POSITIVE)
            })
            .collect()
    }

    /// C/(C + H): the highest rate of a code whose parity bits alone carry a plane, (5-25).
    pub fn rate_bound(entropy: f64, channel: Channel) -> f64 {
        if entropy > 0.0 {
            channel.capacity() / (channel.capacity() + entropy)
        } else {
            1.0
        }
    }
}
