//! Bits that the user has hit or restored by hand.

use super::Streams;
use super::parameters::{ERASE, RESTORE};
use crate::Error;
use crate::code::Bit;
use crate::experiment::{BitName, BitNames, Change, Key, Settings};
use crate::system::Stream;
use std::collections::BTreeMap;

/// The two parameters, and whether the bits that they list are erased or flipped.
const LISTS: [(Key<BitNames>, bool); 2] = [(ERASE, true), (RESTORE, false)];

/// The bit that a name stands for, if the run has it.
fn locate(name: BitName, stream: &Stream) -> Option<Bit> {
    let (first, end) = if name.is_parity {
        (stream.counted(), stream.step_length())
    } else {
        (0, stream.counted())
    };
    let inside = name.block <= stream.steps as u64 && name.position <= (end - first) as u64;
    inside.then(|| Bit {
        block: name.block as usize,
        index: first + name.position as usize - 1,
    })
}

pub(super) fn forced(settings: &Settings, stream: &Stream) -> Result<BTreeMap<Bit, bool>, Error> {
    let mut forced = BTreeMap::new();
    for (list, is_hit) in LISTS {
        for name in settings.get(list) {
            let bit = locate(name, stream).ok_or_else(|| {
                Error::new(format!(
                    "bit {name} cannot be {}, as the run has only {} blocks of {} information and {} parity bits",
                    if is_hit { "corrupted" } else { "kept intact" },
                    stream.steps,
                    stream.counted(),
                    stream.step_length() - stream.counted()
                ))
            })?;
            if forced.insert(bit, is_hit).is_some() {
                return Err(Error::new(format!(
                    "bit {name} cannot be both corrupted and kept intact"
                )));
            }
        }
    }
    Ok(forced)
}

pub(super) fn drop_outside(settings: &mut Settings, stream: &Stream) {
    for (list, _) in LISTS {
        let mut inside = settings.get(list);
        inside.retain(|&name| locate(name, stream).is_some());
        settings.set(list, inside);
    }
}

impl Streams {
    /// The changes, for [`Experiment::with`](crate::experiment::Experiment::with), that erase or
    /// flip an intact bit, or restore another. Doing it twice gives the experiment back. `None` for
    /// a bit that the run lacks, or sends only on request.
    pub fn toggle(&self, bit: Bit) -> Option<[Change; 2]> {
        let counted = self.scene.stream.counted();
        let name = |bit: &Bit| BitName {
            block: bit.block as u64,
            is_parity: bit.index >= counted,
            position: bit.index.checked_sub(counted).unwrap_or(bit.index) as u64 + 1,
        };
        locate(name(&bit), &self.scene.stream)?;
        let mut forced = self.scene.forced.clone();
        let by_channel = self.scene.channel_hits(bit);
        if forced
            .remove(&bit)
            .is_none_or(|is_hit| is_hit == by_channel)
        {
            forced.insert(bit, !by_channel);
        }
        Some(LISTS.map(|(list, is_hit)| {
            let bits = forced
                .iter()
                .filter(|&(_, &fate)| fate == is_hit)
                .map(|(bit, _)| name(bit));
            list.to(bits.collect())
        }))
    }
}
