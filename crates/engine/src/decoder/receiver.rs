use super::{ErasureDecoder, Recovery, WindowPeeler};
use crate::code::{Bit, Lifting};

/// The expanding-window decoder on real data.
///
/// A new check also covers old bits that are long known, so the receiver keeps them all and folds
/// them into the check's syndrome on arrival.
#[derive(Clone, Debug)]
pub struct Receiver {
    lifting: Lifting,
    peeler: WindowPeeler,
    /// The information bits of every block so far.
    blocks: Vec<Vec<Option<bool>>>,
}

impl Receiver {
    /// A receiver that has received nothing yet.
    pub fn new(lifting: Lifting) -> Self {
        Self {
            lifting,
            peeler: WindowPeeler::new(lifting),
            blocks: Vec::new(),
        }
    }

    /// Takes the next step's mk channel outputs, `None` for an erasure, and reports each recovery
    /// to `observe` as it happens.
    ///
    /// # Panics
    /// If `received` does not hold mk outputs.
    pub fn receive(&mut self, received: &[Option<bool>], mut observe: impl FnMut(Recovery)) {
        let (information, parity) = received.split_at(self.lifting.k);
        self.blocks.push(information.to_vec());
        let mut syndromes: Vec<bool> = parity.iter().map(|&bit| bit == Some(true)).collect();
        self.lifting.for_each_edge(self.blocks.len(), |check, bit| {
            syndromes[check] ^= self.value(bit) == Some(true);
        });
        let erased: Vec<bool> = received.iter().map(Option::is_none).collect();
        let record = |recovery: Recovery| {
            self.blocks[recovery.bit.block - 1][recovery.bit.index] = Some(recovery.value);
            observe(recovery);
        };
        self.peeler
            .step_with(&erased, |check| syndromes[check], record);
    }

    /// The value of an information bit, if it has arrived and is known.
    pub fn value(&self, bit: Bit) -> Option<bool> {
        *self.blocks.get(bit.block.checked_sub(1)?)?.get(bit.index)?
    }
}
