//! Hybrid ARQ for one user over block fading, chapter 2 of Sesia (2005).

mod ensemble;
mod finite;
mod packet;
mod race;
mod replay;
mod rings;
mod tunnel;

pub use finite::{DecodingTest, Finite, Stop};
pub use packet::Packet;
pub use race::{ProtocolRace, ProtocolRun, SlotOutcome, SlotSums};
pub use replay::{Replay, SlotReplay};
pub use rings::DegreeTwoBits;
pub use tunnel::{Tunnel, TunnelState, boundary};

use crate::analysis::{BlockExit, Formula, Outage, Renewal};
use crate::channel::Fading;
use crate::graph::Ensemble;
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Arq {
    /// One more block after each NACK.
    Incremental,
    /// Selective repeat of a codeword of one block.
    RepeatOne,
    /// Selective repeat of a codeword of all blocks.
    RepeatAll,
}

/// What decides whether a packet decodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Coding {
    /// The information that has come.
    Random,
    /// The EXIT tunnel of an endless LDPC code.
    Tunnel,
    /// Both, as the tunnel alone can beat capacity.
    CappedTunnel,
    /// A real decoder.
    Finite,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Harq {
    pub fading: Fading,
    /// R, of the mother code.
    pub rate: f64,
    /// M.
    pub blocks: usize,
    pub protocol: Arq,
    pub coding: Coding,
    /// `None` for the ensemble that suits the rate.
    pub degrees: Option<Ensemble>,
    /// The points at which the tunnel is tested.
    pub grid: usize,
    pub finite: Finite,
    pub seed: u64,
}

/// How one codeword ends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct Ending {
    pub slots: usize,
    pub is_acknowledged: bool,
    /// The right ones of [`Harq::parts`].
    pub parts: usize,
    /// The operations of the tests and the decoder.
    pub work: f64,
    /// The runs of the decoder.
    pub runs: usize,
}

impl Ending {
    pub fn is_undecoded_after(&self, slots: usize) -> bool {
        !self.is_acknowledged || slots < self.slots
    }
}

impl Harq {
    fn with(&self, coding: Coding, protocol: Arq) -> Self {
        Self {
            coding,
            protocol,
            ..self.clone()
        }
    }

    /// The slots after which a codeword is given up.
    pub fn longest(&self) -> usize {
        if self.protocol == Arq::RepeatOne {
            1
        } else {
            self.blocks
        }
    }

    /// r: the bits of a packet, for each symbol of a slot.
    pub fn bits(&self) -> f64 {
        let rate = if self.coding == Coding::Random {
            self.rate
        } else {
            self.ensemble().design_rate()
        };
        rate * self.longest() as f64
    }

    /// The pieces of a packet that can arrive without the others.
    pub fn parts(&self) -> usize {
        if self.coding == Coding::Finite {
            self.information_bits().div_ceil(self.finite.subpacket)
        } else {
            1
        }
    }

    pub fn outage(&self) -> Outage {
        Outage::limited(self.fading, self.blocks)
    }

    pub fn exit(&self) -> BlockExit {
        let points = if self.coding == Coding::Random {
            0
        } else {
            self.grid
        };
        BlockExit::new(self.ensemble(), self.blocks, points)
    }

    /// p(0) to p(M) with random codes.
    pub fn undecoded(&self, outage: &Outage, formula: Formula) -> Vec<f64> {
        let after = |slots| match self.protocol {
            Arq::RepeatAll if slots < self.blocks => 1.0,
            _ => outage.by(formula, slots, self.bits()),
        };
        (0..=self.longest()).map(after).collect()
    }

    pub fn renewal(&self, outage: &Outage, formula: Formula) -> Renewal {
        Renewal::new(&self.undecoded(outage, formula), self.bits())
    }

    /// The key of a trial. Every code and protocol meets the same fades in it.
    pub fn key(&self, trial: u64) -> Key {
        Key::new(self.seed).child(trial)
    }

    /// The slot at which a random code decodes on these SNRs.
    fn filled_at(&self, betas: &[f64]) -> Option<usize> {
        let mut level = 0.0;
        let bits = self.bits();
        // J rounds to 1 where it is just below.
        let is_full = |&(slot, &beta): &(usize, &f64)| {
            level += self.fading.information(beta);
            level > bits + 1e-9 && (self.protocol != Arq::RepeatAll || slot == self.blocks)
        };
        (1..)
            .zip(&betas[..self.longest()])
            .find(is_full)
            .map(|(slot, _)| slot)
    }

    /// Sends one codeword. `exit` is [`Self::exit`].
    pub fn send(&self, exit: &BlockExit, packet: &Packet) -> Ending {
        let decoded = match self.coding {
            Coding::Random => self.filled_at(&packet.betas),
            Coding::Tunnel => exit.first_open(&packet.betas),
            Coding::CappedTunnel => self
                .filled_at(&packet.betas)
                .and_then(|filled| Some(exit.first_open(&packet.betas)?.max(filled))),
            Coding::Finite => {
                return self.decode_slots(
                    exit,
                    &packet.betas,
                    &mut |slots| packet.attempt(self, slots),
                    &mut drop,
                );
            }
        };
        Ending {
            slots: decoded.unwrap_or(self.longest()),
            is_acknowledged: decoded.is_some(),
            parts: decoded.is_some().into(),
            work: 0.0,
            runs: 0,
        }
    }
}
