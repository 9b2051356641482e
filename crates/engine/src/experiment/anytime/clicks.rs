//! Bits that the user has erased or restored by hand.

use super::Anytime;
use crate::Error;
use crate::code::Bit;
use crate::experiment::settings::Settings;
use crate::experiment::value::{BitName, Value};
use std::collections::BTreeMap;

/// The two parameters, and whether the bits that they list are erased.
const LISTS: [(&str, bool); 2] = [("erase", true), ("restore", false)];

/// The bit that a name stands for, if the run has it.
fn locate(name: BitName, settings: &Settings) -> Option<Bit> {
    let k = settings.integer("k");
    let (first, count) = if name.is_parity {
        (k, (settings.integer("m") - 1) * k)
    } else {
        (0, k)
    };
    let inside = name.block <= settings.integer("steps") && name.position <= count;
    inside.then(|| Bit {
        block: name.block as usize,
        index: (first + name.position - 1) as usize,
    })
}

pub(super) fn forced(settings: &Settings) -> Result<BTreeMap<Bit, bool>, Error> {
    let mut forced = BTreeMap::new();
    for (list, erased) in LISTS {
        for &name in settings.bits(list) {
            let bit = locate(name, settings).ok_or_else(|| {
                let [steps, k, m] = ["steps", "k", "m"].map(|name| settings.integer(name));
                Error::new(format!(
                    "{list} names bit {name}, but the run has {steps} blocks of {k} information \
                     and {} parity bits",
                    (m - 1) * k
                ))
            })?;
            if forced.insert(bit, erased).is_some() {
                return Err(Error::new(format!(
                    "bit {name} is in both erase and restore"
                )));
            }
        }
    }
    Ok(forced)
}

pub(super) fn drop_outside(settings: &mut Settings) {
    for (list, _) in LISTS {
        let inside = settings
            .bits(list)
            .iter()
            .filter(|&&name| locate(name, settings).is_some());
        settings.set(list, Value::Bits(inside.copied().collect()));
    }
}

impl Anytime {
    /// The changes, for [`Experiment::with`](crate::experiment::Experiment::with), that erase a
    /// received bit or restore an erased one. Doing it twice gives the experiment back.
    pub fn toggle(&self, bit: Bit) -> [(&'static str, String); 2] {
        let mut forced = self.scene.forced.clone();
        let by_channel = self.scene.channel_erases(bit);
        if forced
            .remove(&bit)
            .is_none_or(|erased| erased == by_channel)
        {
            forced.insert(bit, !by_channel);
        }
        let k = self.scene.stream.k();
        let name = |bit: &Bit| BitName {
            block: bit.block as u64,
            is_parity: bit.index >= k,
            position: bit.index.checked_sub(k).unwrap_or(bit.index) as u64 + 1,
        };
        LISTS.map(|(list, erased)| {
            let bits = forced
                .iter()
                .filter(|&(_, &fate)| fate == erased)
                .map(|(bit, _)| name(bit));
            (list, Value::Bits(bits.collect()).to_string())
        })
    }
}
