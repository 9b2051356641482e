//! Random numbers addressed by a path, such as (seed, trial, row, column).
//!
//! Stored links replay the same run only while these streams stay as they are. That is why
//! bounded draws are made here: `rand` may change its sampling between versions.

use rand_core::{Infallible, Rng, SeedableRng, TryRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};
use serde::{Deserialize, Serialize};

/// The amount by which SplitMix64 advances its state at each draw.
const STRIDE: u64 = 0x9e37_79b9_7f4a_7c15;

/// A node in a tree of independent random streams.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Key(u64);

impl Key {
    /// The root of a seed.
    pub fn new(seed: u64) -> Self {
        Self(seed).child(0)
    }

    /// Child `index` is that draw of the parent's stream, reached in one jump. A key is therefore
    /// used either for children or for a generator, never for both.
    #[inline]
    pub fn child(self, index: u64) -> Self {
        let state = self.0.wrapping_add(index.wrapping_mul(STRIDE));
        Self(SplitMix64::seed_from_u64(state).next_u64())
    }

    /// Its stream.
    #[inline]
    pub fn generator(self) -> Generator {
        Generator(SplitMix64::seed_from_u64(self.0))
    }
}

impl Key {
    /// Fills `words` with bits that are each 1 with a given chance, as [`Generator::coins`] does but twice as fast. The
    /// first digits of all come from one stream of a cheaper generator, so that here too a larger chance keeps every 1.
    pub(crate) fn toss(self, chance: f64, words: &mut [u64]) {
        const DIGITS: usize = 10;
        let scaled = chance * f64::from(1 << DIGITS);
        let leading = scaled as u64;
        if chance >= 1.0 {
            return words.fill(u64::MAX);
        }
        let mut random = Xoshiro256PlusPlus::seed_from_u64(self.child(0).0);
        for (word, place) in words.iter_mut().zip(1..) {
            let (mut below, mut tied) = (0, u64::MAX);
            for digit in (0..DIGITS).rev() {
                let digit = (leading >> digit & 1).wrapping_neg();
                let differs = random.next_u64() ^ digit;
                below |= tied & differs & digit;
                tied &= !differs;
            }
            if tied != 0 {
                below |= tied & self.child(place).generator().coins(scaled - leading as f64);
            }
            *word = below;
        }
    }
}

/// A stream of random numbers, by SplitMix64, that is the same on every platform and in every release.
///
/// It has `rand`'s traits, so any of that crate's distributions can draw from it. Their values may
/// change with `rand`, and those of its own methods do not.
#[derive(Clone, Debug)]
pub struct Generator(SplitMix64);

impl TryRng for Generator {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.0.try_next_u32()
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0.try_next_u64()
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.0.try_fill_bytes(bytes)
    }
}

impl SeedableRng for Generator {
    type Seed = [u8; 8];

    fn from_seed(seed: [u8; 8]) -> Self {
        Key::new(u64::from_le_bytes(seed)).generator()
    }
}

impl Generator {
    /// Uniform on [0, 1).
    #[inline]
    pub fn unit(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// 64 fair bits.
    #[inline]
    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Endless fair bits, 64 from each draw.
    pub fn bits(mut self) -> impl Iterator<Item = bool> {
        std::iter::repeat_with(move || self.word())
            .flat_map(|word| (0..64).map(move |place| word >> place & 1 == 1))
    }

    /// 64 bits that are each 1 with a given chance. Each compares a uniform number with the chance,
    /// digit by digit, so about eight draws decide them all, and a larger chance keeps every 1.
    #[inline]
    pub(crate) fn coins(mut self, chance: f64) -> u64 {
        if chance >= 1.0 {
            return u64::MAX;
        }
        let mut digits = (chance * (1u128 << 64) as f64) as u64;
        let mut below = 0;
        let mut tied = u64::MAX;
        while tied != 0 && digits != 0 {
            for _ in 0..4 {
                let digit = (digits.cast_signed() >> 63).cast_unsigned();
                let own = self.word();
                below |= tied & digit & !own;
                tied &= !(digit ^ own);
                digits <<= 1;
            }
        }
        below
    }

    /// A uniform permutation of `0..length`.
    pub fn permutation(mut self, length: usize) -> Vec<usize> {
        let mut images: Vec<_> = (0..length).collect();
        self.shuffle(&mut images);
        images
    }

    pub(crate) fn shuffle(&mut self, items: &mut [usize]) {
        (1..items.len()).for_each(|last| items.swap(last, self.below(last + 1)));
    }

    /// A fair bit.
    pub fn bit(&mut self) -> bool {
        self.0.next_u64() >> 63 == 1
    }

    /// Uniform on `0..bound`, without bias, by the multiply-and-reject method of Lemire (2019).
    #[inline]
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        let bound = bound as u32;
        loop {
            let scaled = (self.0.next_u64() >> 32) * u64::from(bound);
            let fraction = scaled as u32;
            if fraction >= bound || fraction >= bound.wrapping_neg() % bound {
                return (scaled >> 32) as usize;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coins_fall_independently_with_their_chance() {
        const DRAWS: u64 = 20_000;
        let chances = [0.0, 7e-4, 1e-3, 0.25, 1.0 / 3.0, 0.9, 1.0];
        for (chance, tosses) in chances
            .into_iter()
            .flat_map(|chance| [(chance, false), (chance, true)])
        {
            let draw = |index: u64, chance| {
                let mut words = [Key::new(5).child(index).generator().coins(chance); 4];
                if tosses {
                    Key::new(5).child(index / 4).toss(chance, &mut words);
                }
                words[index as usize % 4]
            };
            // Each lane alone, and together with the next.
            for (mask, chance_of_all) in [(1u64, chance), (3, chance * chance)] {
                for mask in (0..64).step_by(7).map(|lane| mask.rotate_left(lane)) {
                    let count = (0..DRAWS)
                        .filter(|&index| draw(index, chance) & mask == mask)
                        .count();
                    let expected = DRAWS as f64 * chance_of_all;
                    assert!(
                        (count as f64 - expected).abs()
                            <= 4.0 * (expected * (1.0 - chance_of_all)).sqrt(),
                        "{chance}: {count}"
                    );
                }
            }
            assert!((0..100).all(|index| draw(index, 0.9 * chance) & !draw(index, chance) == 0));
        }
    }
}
