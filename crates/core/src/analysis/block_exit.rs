//! The Gaussian approximation for an LDPC code whose blocks fade apart, (2-34) to (2-38) of Sesia (2005).

use super::chart::check_mean;
use crate::graph::Ensemble;
use crate::numerics::equivocation;
use std::sync::OnceLock;

/// Each method takes the SNRs β of the blocks that have arrived. The others count as erased.
#[doc(hidden)]
pub struct BlockExit {
    pub ensemble: Ensemble,
    blocks: usize,
    points: usize,
    grid: OnceLock<Vec<[f64; 2]>>,
}

impl BlockExit {
    pub fn new(ensemble: Ensemble, blocks: usize, points: usize) -> Self {
        Self {
            ensemble,
            blocks,
            points,
            grid: OnceLock::new(),
        }
    }

    /// For each z of the grid: the mean of the checks' answers, and the loss of an erased block.
    fn grid(&self) -> &[[f64; 2]] {
        let at = |point: usize| self.hearing(point as f64 / self.points as f64);
        self.grid.get_or_init(|| (0..self.points).map(at).collect())
    }

    fn hearing(&self, z: f64) -> [f64; 2] {
        let mean = check_mean(&self.ensemble.rho, z);
        [mean, self.block_loss(mean, 0.0)]
    }

    fn block_loss(&self, mean: f64, beta: f64) -> f64 {
        let loss = |&(degree, share): &(usize, f64)| {
            share * equivocation((degree - 1) as f64 * mean + 4.0 * beta)
        };
        self.ensemble.sent.iter().map(loss).sum()
    }

    fn information(&self, [mean, erased]: [f64; 2], betas: &[f64]) -> f64 {
        let arrived: f64 = betas.iter().map(|&beta| self.block_loss(mean, beta)).sum();
        1.0 - (arrived + (self.blocks - betas.len()) as f64 * erased) / self.blocks as f64
    }

    /// Ψ(z): the information in the bits' messages one iteration after it was z.
    pub fn next(&self, z: f64, betas: &[f64]) -> f64 {
        self.information(self.hearing(z), betas)
    }

    fn rises(&self, point: usize, betas: &[f64]) -> bool {
        self.information(self.grid()[point], betas) > point as f64 / self.points as f64
    }

    /// Whether Ψ(z) > z on the whole grid.
    pub fn is_open(&self, betas: &[f64]) -> bool {
        (0..self.points).all(|point| self.rises(point, betas))
    }

    /// Says whether one more block of some SNR opens the tunnel. Only the points that are still closed
    /// are looked at.
    pub fn opener(&self, earlier: &[f64]) -> impl Fn(f64) -> bool {
        let needs = self
            .grid()
            .iter()
            .enumerate()
            .filter_map(|(point, &[mean, erased])| {
                let lacking =
                    point as f64 / self.points as f64 - self.information([mean, erased], earlier);
                (lacking >= 0.0).then_some([mean, erased - lacking * self.blocks as f64])
            });
        let needs = Vec::from_iter(needs);
        move |beta| {
            needs
                .iter()
                .all(|&[mean, most]| self.block_loss(mean, beta) < most)
        }
    }

    /// The fewest of these blocks, from the first on, that open the tunnel.
    pub fn first_open(&self, betas: &[f64]) -> Option<usize> {
        // A further block closes it nowhere.
        (0..self.points).try_fold(1, |least, point| {
            (least..=betas.len()).find(|&count| self.rises(point, &betas[..count]))
        })
    }

    /// The values of z from `start` on, until it stalls or [`Self::is_through`].
    pub fn climb(&self, start: f64, betas: &[f64]) -> impl Iterator<Item = f64> {
        const MOST_ITERATIONS: usize = 500;
        let next = move |&[before, z]: &[f64; 2]| {
            (z - before > 1e-4 && !self.is_through(z)).then(|| [z, self.next(z, betas)])
        };
        std::iter::successors(Some([start, self.next(start, betas)]), next)
            .map(|[_, z]| z)
            .take(MOST_ITERATIONS)
    }

    /// Whether z has passed the last point of the grid.
    pub fn is_through(&self, z: f64) -> bool {
        z > 1.0 - 1.0 / self.points as f64
    }

    /// The operations for one value of Ψ, by (2-47).
    pub fn operations(&self) -> f64 {
        (4 * self.ensemble.rho.len() + self.ensemble.sent.len() * (2 + 3 * self.blocks) + 3) as f64
    }
}
