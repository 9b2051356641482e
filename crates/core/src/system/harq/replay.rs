//! One packet of a finite code, slot by slot.

use super::finite::Turn;
use super::packet::signs;
use super::{Arq, Coding, Harq, Packet};
use crate::channel::decibels;
use serde::{Deserialize, Serialize};

/// The iterations that are kept, besides the last.
const KEPT: [usize; 4] = [0, 4, 16, 64];

/// One HARQ packet of a finite LDPC code, with the decoder's state in each slot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Replay {
    /// The bits of the code.
    pub n: usize,
    /// The blocks that they are cut into.
    pub blocks: usize,
    /// The subpackets.
    pub parts: usize,
    /// How many of them may be bad.
    pub tolerated: usize,
    /// The slots that it took.
    pub slots: Vec<SlotReplay>,
    /// Whether the last one brought an ACK.
    pub is_acknowledged: bool,
}

/// A slot of a [`Replay`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SlotReplay {
    /// Its SNR in dB.
    pub snr_db: f64,
    /// The operations of the test.
    pub test: f64,
    /// Those of the decoder; `None` if the test has spared them.
    pub decoder: Option<f64>,
    /// The subpackets that are bad at the end.
    pub bad_parts: usize,
    /// Some iterations, each with 1 for a right bit, −1 for a wrong one and 0 for one that is undecided.
    pub stills: Vec<(usize, Vec<i8>)>,
}

impl Harq {
    pub fn replay(&self, trial: u64) -> Replay {
        let link = &self.with(Coding::Finite, Arq::Incremental);
        let packet = Packet::new(link, link.key(trial));
        let mut turns = Vec::new();
        let mut runs = Vec::new();
        let mut decode = |count| {
            let mut stills = Vec::new();
            let (attempt, last) = packet.watch(link, count, &mut |iteration, signs| {
                stills.extend(KEPT.contains(&iteration).then(|| (iteration, signs())))
            });
            stills.retain(|still| still.0 < attempt.iterations);
            stills.push((attempt.iterations, last));
            runs.push((attempt.bad_parts, stills));
            attempt
        };
        let ending = link.decode_slots(&link.exit(), &packet.betas, &mut decode, &mut |turn| {
            turns.push(turn)
        });
        let mut runs = runs.into_iter();
        let slot = |(count, Turn { test, decoder })| {
            let spared = || (link.parts(), vec![(0, signs(&packet.after(link, count)))]);
            let (bad_parts, stills) = decoder.and_then(|_| runs.next()).unwrap_or_else(spared);
            SlotReplay {
                snr_db: decibels(packet.betas[count - 1]),
                test,
                decoder,
                bad_parts,
                stills,
            }
        };
        Replay {
            n: link.finite.n,
            blocks: link.blocks,
            parts: link.parts(),
            tolerated: link.tolerated(),
            slots: (1..).zip(turns).map(slot).collect(),
            is_acknowledged: ending.is_acknowledged,
        }
    }
}
