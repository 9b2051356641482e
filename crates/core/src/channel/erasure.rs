use crate::Error;
use crate::numerics::random::{Generator, Key};
use serde::{Deserialize, Serialize};

/// A channel that delivers a bit intact or erases it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ErasureChannel {
    epsilon: f64,
    is_static: bool,
}

impl ErasureChannel {
    /// The binary erasure channel (BEC), which erases each bit independently with probability ε.
    pub fn bec(epsilon: f64) -> Result<Self, Error> {
        if !(0.0..=1.0).contains(&epsilon) {
            return Err(Error::new(format!(
                "epsilon = {epsilon} is not between 0 and 1"
            )));
        }
        Ok(Self {
            epsilon,
            is_static: false,
        })
    }

    /// The static BEC of Grosjean (2016), which erases exactly εk of each group of k bits.
    pub fn static_bec(epsilon: f64) -> Result<Self, Error> {
        Ok(Self {
            is_static: true,
            ..Self::bec(epsilon)?
        })
    }

    /// The erasure probability ε.
    pub fn epsilon(&self) -> f64 {
        self.epsilon
    }

    /// Refuses groups of `k` bits if they cannot hold a whole number of static erasures.
    pub(crate) fn check_group_size(&self, k: usize) -> Result<(), Error> {
        /// εk is often whole in exact arithmetic only.
        const SLACK: f64 = 1e-6;
        let erasures = self.epsilon * k as f64;
        if !self.is_static || (erasures - libm::round(erasures)).abs() <= SLACK * k as f64 {
            return Ok(());
        }
        let below = erasures as usize;
        Err(Error::new(format!(
            "the static BEC erases a whole number of bits, but ε = {} with k = {k} makes \
             {erasures:.3}: use ε = {below}/{k} or {}/{k}",
            self.epsilon,
            below + 1,
        )))
    }

    /// The erasures in each group of `k` bits, if that number is fixed.
    #[doc(hidden)]
    pub fn fixed_erasures(&self, k: usize) -> Option<usize> {
        self.is_static
            .then(|| libm::round(self.epsilon * k as f64) as usize)
    }

    /// Fills one group with the first of `marks` for a delivered bit and the second for an erased
    /// one. Each bit takes one draw, so on the BEC a larger ε erases a superset of the bits.
    #[inline]
    pub(crate) fn erase<T: Copy>(&self, random: &mut Generator, group: &mut [T], marks: [T; 2]) {
        let k = group.len();
        let Some(mut left) = self.fixed_erasures(k) else {
            return group.fill_with(|| marks[usize::from(random.unit() < self.epsilon)]);
        };
        for (position, bit) in group.iter_mut().enumerate() {
            let erased = usize::from(random.below(k - position) < left);
            (*bit, left) = (marks[erased], left - erased);
        }
    }

    /// Erases in 64 independent lanes, one in each bit of a word. The bits are sent in groups of `k`.
    pub(crate) fn erase_lanes(&self, key: Key, k: usize, words: &mut [u64]) {
        let fixed = if self.is_static {
            words.len() / k * k
        } else {
            0
        };
        let (groups, rest) = words.split_at_mut(fixed);
        for (group, place) in groups.chunks_mut(k).zip((0..).step_by(k)) {
            let mut random = key.child(place).generator();
            let mut lane = vec![0; k];
            for _ in 0..u64::BITS {
                self.erase(&mut random, &mut lane, [0, 1]);
                group
                    .iter_mut()
                    .zip(&lane)
                    .for_each(|(word, erased)| *word = *word << 1 | erased);
            }
        }
        for (word, place) in rest.iter_mut().zip(fixed as u64..) {
            *word = key.child(place).generator().coins(self.epsilon);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Key;

    #[test]
    fn static_bec_erases_exactly_its_share_at_uniform_positions() {
        let channel = ErasureChannel::static_bec(1.0 / 3.0).unwrap();
        let mut random = Key::new(1).generator();
        let mut hits = [0i32; 6];
        for _ in 0..30_000 {
            let mut erased = [false; 6];
            channel.erase(&mut random, &mut erased, [false, true]);
            assert_eq!(erased.iter().filter(|&&bit| bit).count(), 2);
            hits.iter_mut()
                .zip(erased)
                .for_each(|(sum, bit)| *sum += i32::from(bit));
        }
        // Four standard deviations.
        assert!(
            hits.iter().all(|sum| (sum - 10_000).abs() < 327),
            "{hits:?}"
        );
    }

    #[test]
    fn static_bec_names_the_nearest_whole_shares() {
        let error = ErasureChannel::static_bec(0.35)
            .unwrap()
            .check_group_size(5)
            .unwrap_err();
        assert!(error.to_string().ends_with("use ε = 1/5 or 2/5"), "{error}");
        assert!(
            ErasureChannel::static_bec(0.35)
                .unwrap()
                .check_group_size(20)
                .is_ok()
        );
    }

    #[test]
    fn only_probabilities_are_accepted() {
        for epsilon in [-0.1, 1.1, f64::NAN] {
            assert!(ErasureChannel::bec(epsilon).is_err());
        }
    }
}
