//! Arithmetic coding of indices, bit plane by bit plane.

use super::BitPlanes;

/// What is left of the unit interval, with both ends. Their top bits differ between two steps.
struct Interval([u64; 2]);

impl Interval {
    const WHOLE: Self = Self([0, u64::MAX]);

    /// The last value that stands for a 0.
    fn middle(&self, zero: f64) -> u64 {
        let [low, high] = self.0;
        low + ((u128::from(high - low) * (zero * 4_294_967_296.0) as u128) >> 32) as u64
    }

    /// Takes one side, and hands over each bit that is now settled.
    fn narrow(&mut self, middle: u64, bit: bool, mut settled: impl FnMut(bool)) {
        let [mut low, mut high] = if bit {
            [middle + 1, self.0[1]]
        } else {
            [self.0[0], middle]
        };
        while (low ^ high) >> 63 == 0 {
            settled(low >> 63 == 1);
            (low, high) = (low << 1, high << 1 | 1);
        }
        self.0 = [low, high];
    }
}

impl BitPlanes {
    pub(crate) fn compress(&self, indices: impl Iterator<Item = usize>) -> Vec<bool> {
        let mut interval = Interval::WHOLE;
        let mut bits = Vec::new();
        let count = self.count();
        for index in indices {
            for plane in 0..count {
                let middle = interval.middle(self.zero(plane, index >> (count - plane)));
                interval.narrow(middle, index >> (count - plane - 1) & 1 == 1, |bit| {
                    bits.push(bit)
                });
            }
        }
        // With zeros after it, this lies between the ends.
        bits.push(true);
        bits
    }

    /// Any bits give indices, without end.
    pub(crate) fn expand(&self, bits: &[bool]) -> impl Iterator<Item = usize> {
        let mut interval = Interval::WHOLE;
        let mut bits = bits.iter().copied();
        let mut shifted = move |value: u64| value << 1 | u64::from(bits.next().unwrap_or(false));
        let mut value = (0..64).fold(0, |value, _| shifted(value));
        std::iter::repeat_with(move || {
            (0..self.count()).fold(0, |prefix, plane| {
                let middle = interval.middle(self.zero(plane, prefix));
                let bit = value > middle;
                interval.narrow(middle, bit, |_| value = shifted(value));
                prefix << 1 | usize::from(bit)
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Key;

    #[test]
    fn indices_come_back_from_about_their_entropy_and_any_bits_decode() {
        for seed in 0..50 {
            let mut random = Key::new(seed).generator();
            let cells = 1 + random.below(40);
            let indices = Vec::from_iter(
                (0..random.below(3000)).map(|_| random.below(cells) * random.below(cells) / cells),
            );
            let counts = Vec::from_iter(
                (0..cells)
                    .map(|cell| indices.iter().filter(|&&index| index == cell).count() as f64),
            );
            let planes = BitPlanes::new(&counts);
            let bits = planes.compress(indices.iter().copied());
            assert!(
                planes
                    .expand(&bits)
                    .take(indices.len())
                    .eq(indices.iter().copied())
            );
            assert!(
                bits.len() as f64
                    <= planes.entropies().iter().sum::<f64>() * indices.len() as f64 + 2.0
            );
            assert!(
                planes
                    .expand(&Vec::from_iter(random.bits().take(99)))
                    .take(500)
                    .all(|index| index >> planes.count() == 0)
            );
        }
    }
}
