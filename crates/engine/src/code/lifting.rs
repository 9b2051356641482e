use super::{AnytimeProtograph, Bit, Check};
use crate::numerics::random::{Generator, Key};

/// One code of the ensemble: the protograph with each edge replaced by a k × k permutation.
///
/// Nothing is stored. Each permutation is derived from (seed, trial, row, column) when it is
/// needed, so any part of the endless parity-check matrix costs the same to reach. Short cycles
/// are left in. [`Stream::lifting`](crate::system::Stream::lifting) makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lifting {
    pub(crate) protograph: AnytimeProtograph,
    pub(crate) k: usize,
    pub(crate) key: Key,
}

impl Lifting {
    /// Calls `visit` with the index of each check of step `time` and each information bit in it.
    pub fn for_each_edge(&self, time: usize, visit: impl FnMut(usize, Bit)) {
        self.for_each_edge_from(1, time, visit);
    }

    /// As [`Self::for_each_edge`], without the blocks before `oldest`.
    pub fn for_each_edge_from(
        &self,
        oldest: usize,
        time: usize,
        mut visit: impl FnMut(usize, Bit),
    ) {
        let mut entry = Permutations::default();
        for block in self.protograph.blocks_met(time, oldest) {
            for group in 0..self.protograph.groups() {
                self.derive(time, group, block, self.k, &mut entry);
                for index in 0..self.k {
                    entry
                        .checks(index)
                        .for_each(|check| visit(check, Bit { block, index }));
                }
            }
        }
    }

    /// The information bits in a check, newest first.
    pub fn bits_of(&self, check: Check) -> Vec<Bit> {
        let mut bits = Vec::new();
        self.for_each_edge(check.block, |index, bit| {
            if index == check.index {
                bits.push(bit);
            }
        });
        bits
    }

    /// The checks that hold a bit after step `time`, oldest first.
    pub fn checks_of(&self, bit: Bit, time: usize) -> Vec<Check> {
        let mut checks = Vec::new();
        if let Some(index) = bit.index.checked_sub(self.k) {
            checks.extend((bit.block <= time).then_some(Check {
                block: bit.block,
                index,
            }));
            return checks;
        }
        let mut entry = Permutations::default();
        for block in (bit.block..=time).filter(|t| self.protograph.weight(t - bit.block) > 0) {
            for group in 0..self.protograph.groups() {
                self.derive(block, group, bit.block, bit.index + 1, &mut entry);
                checks.extend(entry.checks(bit.index).map(|index| Check { block, index }));
            }
        }
        checks
    }

    /// Derives the entry in which row (`time`, `group`) meets `block`, for its first `bits` bits.
    #[inline]
    pub(crate) fn derive(
        &self,
        time: usize,
        group: usize,
        block: usize,
        bits: usize,
        entry: &mut Permutations,
    ) {
        let row = self.key.child(time as u64).child(group as u64);
        let mut random = row.child(block as u64).generator();
        let (k, theta) = (self.k, self.protograph.theta());
        entry.k = k;
        entry.images.resize(theta * k, 0);
        // Whether permutations overlap depends on all their bits.
        let bits = if theta == 1 { bits } else { k };
        for layer in 0..theta {
            let (earlier, rest) = entry.images.split_at_mut(layer * k);
            let images = &mut rest[..k];
            images
                .iter_mut()
                .enumerate()
                .for_each(|(i, image)| *image = (group * k + i) as u32);
            while !shuffle_avoiding(images, bits, earlier, &mut random) {}
        }
    }
}

/// Makes the first `bits` of `images` uniformly random by Fisher–Yates. Gives up, returning false,
/// as soon as an image equals that of the same bit in one of the `earlier` permutations.
#[inline]
fn shuffle_avoiding(
    images: &mut [u32],
    bits: usize,
    earlier: &[u32],
    random: &mut Generator,
) -> bool {
    let k = images.len();
    for bit in 0..bits {
        images.swap(bit, bit + random.below(k - bit));
        let mut taken = bit;
        while taken < earlier.len() {
            if earlier[taken] == images[bit] {
                return false;
            }
            taken += k;
        }
    }
    true
}

/// The θ permutations of one protograph entry, in a buffer that is reused.
#[derive(Clone, Debug, Default)]
pub(crate) struct Permutations {
    k: usize,
    images: Vec<u32>,
}

impl Permutations {
    /// The checks, by index within their step, to which a bit of the block is joined.
    #[inline]
    pub fn checks(&self, bit: usize) -> impl Iterator<Item = usize> {
        let mut next = bit;
        std::iter::from_fn(move || {
            let image = *self.images.get(next)?;
            next += self.k;
            Some(image as usize)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeMap;

    /// Pearson's statistic of the entries of many rows against `outcomes` equally likely ones.
    fn chi_squared(theta: usize, outcomes: usize) -> f64 {
        let protograph = AnytimeProtograph::new(theta, 1, 2, None).unwrap();
        let lifting = Lifting {
            protograph,
            k: 4,
            key: Key::new(7),
        };
        let mut seen = BTreeMap::new();
        let mut entry = Permutations::default();
        for draw in 0..100 * outcomes {
            lifting.derive(101 + draw / 100, 0, 1 + draw % 100, 4, &mut entry);
            *seen.entry(entry.images.clone()).or_insert(0.0) += 1.0;
        }
        assert_eq!(seen.len(), outcomes);
        seen.values()
            .map(|count| (count - 100.0f64).powi(2) / 100.0)
            .sum()
    }

    /// The limits are the 99.9 % points for 23 and 215 degrees of freedom.
    #[test]
    fn permutations_are_uniform_and_pairs_uniform_among_those_without_overlap() {
        assert!(chi_squared(1, 24) < 49.7);
        assert!(chi_squared(2, 24 * 9) < 284.8);
    }
}
