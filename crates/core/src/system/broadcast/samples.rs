//! Sources of independent samples, and their scalar quantiser.

use super::Indices;
use super::protection::Arrival;
use crate::analysis::{Law, ScalarQuantiser};
use crate::channel::symbol;
use crate::code::BitPlanes;
use crate::numerics::logistic;
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};

/// The mean squared difference.
#[doc(hidden)]
pub fn distortion(source: &[f64], estimate: &[f64]) -> f64 {
    source
        .iter()
        .zip(estimate)
        .map(|(a, b)| (a - b) * (a - b))
        .sum::<f64>()
        / source.len() as f64
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Cells {
    Thresholds(Vec<f64>),
    /// So many, for an entropy.
    Designed(usize, f64),
}

impl Cells {
    /// The bits of an index.
    pub fn planes(&self) -> usize {
        match self {
            Self::Thresholds(thresholds) => thresholds.len(),
            Self::Designed(cells, _) => cells - 1,
        }
        .ilog2() as usize
            + 1
    }

    pub fn quantiser(&self) -> ScalarQuantiser {
        self.quantiser_for(Law::Gaussian)
    }

    pub fn quantiser_for(&self, law: Law) -> ScalarQuantiser {
        match *self {
            Self::Thresholds(ref thresholds) => ScalarQuantiser::of_source(law, thresholds),
            Self::Designed(cells, entropy) => ScalarQuantiser::designed_for(law, cells, entropy),
        }
    }
}

/// Gaussian samples with their indices.
#[doc(hidden)]
pub struct Sampled {
    pub source: Vec<f64>,
    pub indices: Indices,
    centroids: Vec<f64>,
    chances: Vec<f64>,
}

impl Sampled {
    pub fn new(quantiser: &ScalarQuantiser, count: usize, key: Key) -> Self {
        let source = Law::Gaussian.draw(count, key);
        let indices = Indices {
            values: source
                .iter()
                .map(|&sample| quantiser.index(sample))
                .collect(),
            classes: vec![0; count],
            models: vec![BitPlanes::new(&quantiser.chances)],
        };
        Self {
            source,
            indices,
            centroids: quantiser.centroids.clone(),
            chances: quantiser.chances.clone(),
        }
    }

    /// An index that no cell has stands for the last.
    fn centroid(&self, index: usize) -> f64 {
        self.centroids[index.min(self.centroids.len() - 1)]
    }

    pub fn hard(&self, indices: &[usize]) -> Vec<f64> {
        indices.iter().map(|&index| self.centroid(index)).collect()
    }

    /// The centroids, or their posterior mean if there is evidence: (5-27).
    ///
    /// An index weighs its own chance times the evidence for each of its bits. The planes' posteriors
    /// would not do, as each has the prior of the decided bits before it, and not of this index's.
    pub fn estimate(
        &self,
        Arrival {
            values, evidence, ..
        }: &Arrival,
        is_soft: bool,
    ) -> Vec<f64> {
        if !is_soft || evidence.is_empty() {
            return self.hard(values);
        }
        let mean = |sample: usize| {
            let weight = |(index, &chance): (usize, &f64)| {
                let planes = evidence.iter().rev().enumerate();
                let llrs = planes.map(|(bit, plane)| symbol(index >> bit & 1 == 1) * plane[sample]);
                chance
                    * llrs
                        .map(|llr| logistic(llr.clamp(-60.0, 60.0)))
                        .product::<f64>()
            };
            let weights = Vec::from_iter(self.chances.iter().enumerate().map(weight));
            let moment: f64 = weights
                .iter()
                .zip(&self.centroids)
                .map(|(weight, centroid)| weight * centroid)
                .sum();
            moment / weights.iter().sum::<f64>()
        };
        (0..self.source.len()).map(mean).collect()
    }
}
