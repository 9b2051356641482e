//! The EXIT tunnel as blocks arrive, and the SNRs that open it.

use super::{Arq, Coding, Harq};
use crate::analysis::BlockExit;
use crate::channel::{Fading, decibels, from_decibels};
use crate::graph::Distribution;
use crate::numerics::bisect;
use serde::{Deserialize, Serialize};

/// An SNR is sought between these decibels.
const RANGE_DB: [f64; 2] = [-40.0, 40.0];

/// The EXIT tunnel of an LDPC ensemble, as blocks with given fades arrive.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tunnel {
    /// The bits of a packet, for each symbol of a slot.
    pub line: f64,
    /// The fraction of edges at bits of each degree.
    pub lambda: Distribution,
    /// The fraction of edges at checks of each degree.
    pub rho: Distribution,
    /// The power gain of each block.
    pub gains: Vec<f64>,
    /// And its SNR in dB.
    pub snrs_db: Vec<f64>,
    /// With 1 to M blocks.
    pub openings: Vec<TunnelState>,
}

/// The tunnel after some blocks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TunnelState {
    /// Ψ(z), at even steps of z from 0 to 1.
    pub curve: Vec<f64>,
    /// The z after each iteration.
    pub climb: Vec<f64>,
    /// Whether Ψ(z) > z on the whole grid.
    pub is_open: bool,
    /// What the blocks carry, in the unit of the line.
    pub information: f64,
    /// The least mean SNR in dB at which these gains open it, if there is one.
    pub threshold_db: Option<f64>,
    /// For SNRs in dB of the block before the last: those of the last that open it, and that reach
    /// the line.
    pub region: Vec<(f64, [Option<f64>; 2])>,
}

fn least_db(is_enough: impl Fn(f64) -> bool) -> Option<f64> {
    let [low, high] = RANGE_DB;
    is_enough(from_decibels(high))
        .then(|| bisect(high, low, 0.005, |level| is_enough(from_decibels(level))))
}

/// The least SNRs in dB of one more block that open the tunnel, and that bring `bits` in all.
#[doc(hidden)]
pub fn boundary(exit: &BlockExit, fading: Fading, bits: f64, earlier: &[f64]) -> [Option<f64>; 2] {
    let lacking = bits
        - earlier
            .iter()
            .map(|&beta| fading.information(beta))
            .sum::<f64>();
    [
        least_db(exit.opener(earlier)),
        (lacking < 1.0).then(|| decibels(fading.snr_for(lacking)).max(RANGE_DB[0])),
    ]
}

impl Harq {
    /// `gains` are those of the first blocks, and the others have the gain 1.
    pub fn tunnel(&self, gains: &[f64]) -> Tunnel {
        let link = self.with(Coding::Tunnel, Arq::Incremental);
        let exit = link.exit();
        let line = link.bits();
        let gains =
            Vec::from_iter((0..self.blocks).map(|block| gains.get(block).copied().unwrap_or(1.0)));
        let at =
            |snr: f64, count: usize| Vec::from_iter(gains[..count].iter().map(|gain| snr * gain));
        let opening = |count: usize| {
            let betas = at(self.fading.snr, count);
            let along = |level: i32| {
                let earlier = [&betas[..count - 2], &[from_decibels(level.into())]].concat();
                (level.into(), boundary(&exit, self.fading, line, &earlier))
            };
            TunnelState {
                curve: (0..=100)
                    .map(|point| exit.next(f64::from(point) / 100.0, &betas))
                    .collect(),
                climb: exit.climb(0.0, &betas).collect(),
                is_open: exit.is_open(&betas),
                information: betas
                    .iter()
                    .map(|&beta| self.fading.information(beta))
                    .sum(),
                threshold_db: least_db(|snr| exit.is_open(&at(snr, count))),
                region: (-15..=15).filter(|_| count > 1).map(along).collect(),
            }
        };
        let ensemble = link.ensemble();
        Tunnel {
            line,
            lambda: ensemble.sent,
            rho: ensemble.rho,
            snrs_db: at(self.fading.snr, self.blocks)
                .into_iter()
                .map(|beta| decibels(beta).max(RANGE_DB[0]))
                .collect(),
            openings: (1..=self.blocks).map(opening).collect(),
            gains,
        }
    }
}
