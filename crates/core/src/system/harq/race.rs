//! What the stage shows of random codes: the protocols on the same fades, and the law of a sum of slots.

use super::{Arq, Coding, Harq};
use crate::analysis::{Formula, Renewal};
use crate::numerics::ln_normal;
use serde::{Deserialize, Serialize};

const SLOTS: usize = 600;

/// Incremental redundancy, and selective repeat over one block and over all, on one run of fades.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProtocolRace {
    /// The bits a symbol that each slot brings.
    pub slots: Vec<f64>,
    /// The three protocols, in that order.
    pub lanes: [ProtocolRun; 3],
    /// p(0) to p(M) of incremental redundancy.
    pub undecoded: Vec<f64>,
}

/// One protocol of a [`ProtocolRace`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProtocolRun {
    /// The bits of a packet, for each symbol of a slot.
    pub line: f64,
    /// What it does in each slot.
    pub pours: Vec<SlotOutcome>,
    /// What it achieves in the long run.
    pub formula: Renewal,
}

/// A slot of a [`ProtocolRun`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SlotOutcome {
    /// The slots of its packet so far.
    pub blocks: usize,
    /// What they have brought.
    pub level: f64,
    /// If the packet ends here, whether it has decoded.
    pub ending: Option<bool>,
    /// The bits delivered so far, over the slots so far.
    pub throughput: f64,
}

/// The law of the information in 1 to M slots.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SlotSums {
    /// The mean and the variance of one slot.
    pub moments: [f64; 2],
    /// The bits of a packet.
    pub line: f64,
    /// For each number of slots: values of the sum, each with its density and that of the Gaussian fit.
    pub densities: Vec<Vec<[f64; 3]>>,
    /// And p(m): exact, by that fit, and by the Chernoff bound.
    pub outages: Vec<[f64; 3]>,
}

impl Harq {
    pub fn race(&self) -> ProtocolRace {
        let mut random = self.key(0).generator();
        let outage = self.outage();
        let betas = Vec::from_iter((0..SLOTS + self.blocks).map(|_| self.fading.draw(&mut random)));
        let slots = Vec::from_iter(betas.iter().map(|&beta| self.fading.information(beta)));
        let lane = |protocol| {
            let link = self.with(Coding::Random, protocol);
            let mut pours = Vec::new();
            let mut delivered = 0.0;
            while let start @ ..SLOTS = pours.len() {
                let decoded = link.filled_at(&betas[start..]);
                let mut level = 0.0;
                let length = decoded.unwrap_or(link.longest());
                for blocks in 1..=length {
                    let ending = (blocks == length).then_some(decoded.is_some());
                    level += slots[start + blocks - 1];
                    delivered += f64::from(ending == Some(true)) * link.bits();
                    pours.push(SlotOutcome {
                        blocks,
                        level,
                        ending,
                        throughput: delivered / (start + blocks) as f64,
                    });
                }
            }
            pours.truncate(SLOTS);
            ProtocolRun {
                line: link.bits(),
                pours,
                formula: link.renewal(&outage, Formula::Exact),
            }
        };
        ProtocolRace {
            lanes: [Arq::Incremental, Arq::RepeatOne, Arq::RepeatAll].map(lane),
            slots: slots[..SLOTS].into(),
            undecoded: self
                .with(Coding::Random, Arq::Incremental)
                .undecoded(&outage, Formula::Exact),
        }
    }

    pub fn slot_sums(&self) -> SlotSums {
        /// The bins of one bit.
        const BINS: usize = 25;
        let outage = self.outage();
        let line = self.with(Coding::Random, Arq::Incremental).bits();
        let density = |slots: usize| {
            let m = slots as f64;
            let edge = |bin: usize| bin as f64 / BINS as f64;
            let at = |bin: usize| {
                let sum = f64::midpoint(edge(bin), edge(bin + 1));
                let mass = outage.below(slots, edge(bin + 1)) - outage.below(slots, edge(bin));
                [
                    sum,
                    mass * BINS as f64,
                    libm::exp(ln_normal(sum - m * outage.mean, m * outage.variance)),
                ]
            };
            (0..BINS * (self.blocks + 1)).map(at).collect()
        };
        let outages = |slots| {
            [Formula::Exact, Formula::Gaussian, Formula::Chernoff]
                .map(|formula| outage.by(formula, slots, line))
        };
        SlotSums {
            moments: [outage.mean, outage.variance],
            line,
            densities: (1..=self.blocks).map(density).collect(),
            outages: (1..=self.blocks).map(outages).collect(),
        }
    }
}
