use super::{GilbertElliott, LossTrace};
use crate::Error;
use crate::numerics::random::{Generator, Key};
use serde::{Deserialize, Serialize};

/// A channel that delivers a bit intact or erases it. It may do so packet by packet, in bursts, and behind an
/// interleaver.
///
/// ```
/// use tannerlab_core::channel::{ErasureChannel, GilbertElliott};
///
/// let link = ErasureChannel::bursty(GilbertElliott::bursts(0.1, 3.0)?).in_packets(16)?.interleaved(4)?;
/// assert_eq!((link.epsilon(), link.interleaving()), (0.1, 4));
/// # Ok::<(), tannerlab_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ErasureChannel {
    epsilon: f64,
    pub(super) pattern: Pattern,
    packet: u32,
    depth: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Pattern {
    Independent,
    Static,
    Bursts(GilbertElliott),
    Trace(LossTrace),
}

impl ErasureChannel {
    /// The most steps of an interleaver.
    pub const DEEPEST_INTERLEAVER: usize = 200;

    /// The binary erasure channel (BEC), which erases each bit independently with probability ε.
    pub fn bec(epsilon: f64) -> Result<Self, Error> {
        if !(0.0..=1.0).contains(&epsilon) {
            return Err(Error::new(format!(
                "epsilon = {epsilon} is not between 0 and 1"
            )));
        }
        Ok(Self::of(epsilon, Pattern::Independent))
    }

    fn of(epsilon: f64, pattern: Pattern) -> Self {
        Self {
            epsilon,
            pattern,
            packet: 1,
            depth: 1,
        }
    }

    /// The channel that loses packets by a model, which starts in its stationary law.
    pub fn bursty(model: GilbertElliott) -> Self {
        Self::of(model.loss(), Pattern::Bursts(model))
    }

    /// The channel that replays a trace: in the first trial from its start, and in the others from a random packet.
    /// After its end it goes on from its start.
    pub fn replaying(trace: LossTrace) -> Self {
        Self::of(trace.loss(), Pattern::Trace(trace))
    }

    /// The same channel, on which each step is sent in packets of so many bits. They are lost whole, and none spans
    /// two steps.
    pub fn in_packets(self, bits: usize) -> Result<Self, Error> {
        if bits == 0 {
            return Err(Error::new(
                "packet = 0 holds no bit: it must be at least 1, or inf for a whole step",
            ));
        }
        let packet = u32::try_from(bits).unwrap_or(u32::MAX);
        Self { packet, ..self }.unless_static()
    }

    /// The same channel behind an interleaver, which sends bit i of a block i mod `steps` steps later. The decoder gets
    /// the block when all of it has been sent.
    pub fn interleaved(self, steps: usize) -> Result<Self, Error> {
        if !(1..=Self::DEEPEST_INTERLEAVER).contains(&steps) {
            return Err(Error::new(format!(
                "an interleaver spans 1 to {} steps",
                Self::DEEPEST_INTERLEAVER
            )));
        }
        Self {
            depth: steps as u32,
            ..self
        }
        .unless_static()
    }

    fn unless_static(self) -> Result<Self, Error> {
        match self.is_static() && !self.is_bitwise() {
            true => Err(Error::new(
                "the static BEC has neither packets nor an interleaver",
            )),
            false => Ok(self),
        }
    }

    fn is_static(&self) -> bool {
        self.pattern == Pattern::Static
    }

    /// The bits of a packet.
    pub fn packet(&self) -> usize {
        self.packet as usize
    }

    /// The steps that a block is spread over.
    pub fn interleaving(&self) -> usize {
        self.depth as usize
    }

    /// Its model of bursts, if it has one.
    pub fn bursts(&self) -> Option<GilbertElliott> {
        match self.pattern {
            Pattern::Bursts(model) => Some(model),
            _ => None,
        }
    }

    /// Its trace, if it has one.
    pub fn trace(&self) -> Option<LossTrace> {
        match self.pattern {
            Pattern::Trace(trace) => Some(trace),
            _ => None,
        }
    }

    /// Whether bits are lost together, in packets or in bursts.
    pub fn has_memory(&self) -> bool {
        self.packet > 1 || matches!(self.pattern, Pattern::Bursts(_) | Pattern::Trace(_))
    }

    /// Whether it has neither memory nor an interleaver.
    #[doc(hidden)]
    pub fn is_bitwise(&self) -> bool {
        !self.has_memory() && self.depth == 1
    }

    /// The static BEC of Grosjean (2016), which erases exactly εk of each group of k bits.
    pub fn static_bec(epsilon: f64) -> Result<Self, Error> {
        Ok(Self {
            pattern: Pattern::Static,
            ..Self::bec(epsilon)?
        })
    }

    /// The erasure probability ε of a single bit.
    pub fn epsilon(&self) -> f64 {
        self.epsilon
    }

    /// Refuses groups of `k` bits if they cannot hold a whole number of static erasures.
    pub(crate) fn check_group_size(&self, k: usize) -> Result<(), Error> {
        /// εk is often whole in exact arithmetic only.
        const SLACK: f64 = 1e-6;
        let erasures = self.epsilon * k as f64;
        if !self.is_static() || (erasures - libm::round(erasures)).abs() <= SLACK * k as f64 {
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
        self.is_static()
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
    pub(crate) fn erase_lanes(&self, key: Key, k: usize, is_wide: bool, words: &mut [u64]) {
        let fixed = if self.is_static() {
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
        if is_wide {
            return key.child(fixed as u64).toss(self.epsilon, rest);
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
