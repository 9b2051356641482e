//! Decoders for block, convolutional, turbo and tree codes, and for streams.
//!
//! In peeling, a check with one unknown neighbour gives that neighbour's value, which may leave
//! other checks with one unknown neighbour in turn. Which bits end up known depends on the erasures
//! alone, not on the data and not on the order of the checks.

mod algorithm;
mod belief;
mod bursts;
mod convolutional;
mod equaliser;
mod hard;
mod hidden;
mod lanes;
mod linear;
mod ml;
pub(crate) mod odds;
mod osd;
mod peel;
mod plain;
mod reprocessing;
mod rule;
mod sequential;
mod sliced;
mod stream;
mod trellis;
mod turbo;
mod window;

pub use algorithm::Algorithm;
pub(crate) use algorithm::{AnyDecoder, Conditions};
pub use belief::{BeliefDecoder, Messages, Phase, Propagation, Rule, Schedule};
pub(crate) use bursts::BurstDetector;
pub(crate) use equaliser::Equaliser;
pub use equaliser::equalise;
pub use hard::{HardDecoder, HardRule, Voting};
pub use hidden::HiddenMarkovModel;
pub use lanes::Frames;
pub(crate) use lanes::{Precision, decode_in_lanes};
pub(crate) use linear::LinearEqualiser;
pub use ml::MlDecoder;
pub use osd::OsdDecoder;
pub(crate) use peel::peel;
pub use plain::PlainPeeler;
pub use rule::{CheckRule, FixedPoint, Hardware, MinSum, NamedRule, SumProduct};
pub use sequential::{Branch, Move, Search, Sequential, SequentialDecoder};
pub(crate) use sliced::{Lanes, SlicedPeeler};
pub use stream::{Beliefs, Cause, Decoder, Progress, Recovery};
pub(crate) use stream::{Effort, Extra, StreamDecoder, with_room};
pub use trellis::{Passes, Survivors, Trellis};
pub use window::WindowPeeler;

// The names under which these were released.
#[doc(hidden)]
pub use self::HiddenMarkovModel as Hidden;

use crate::code::Lifting;
use std::ops::Range;

/// The decoder of a block code, as a stage of a [`BlockLink`](crate::system::BlockLink).
pub trait BlockDecoder {
    /// Replaces the channel's LLR of each bit, ln P(0)/P(1), by the decoder's. Only its sign is counted,
    /// and 0 leaves the bit undecided. It returns the iterations that it took.
    fn decode_frame(&mut self, llrs: &mut [f64]) -> usize;

    /// Decodes many frames at once, or returns false if it cannot.
    #[doc(hidden)]
    fn decode_as_zeros(&mut self, _numbers: Range<u64>, _frames: &mut impl Frames) -> bool
    where
        Self: Sized,
    {
        false
    }
}

/// The decoder's LLRs and iterations for each frame.
pub(crate) fn one_by_one(
    decoder: &mut impl BlockDecoder,
    frames: Vec<Vec<f64>>,
) -> Vec<(Vec<f64>, usize)> {
    let decode = |mut llrs: Vec<f64>| {
        let iterations = decoder.decode_frame(&mut llrs);
        (llrs, iterations)
    };
    frames.into_iter().map(decode).collect()
}

impl BlockDecoder for Box<dyn BlockDecoder + '_> {
    fn decode_frame(&mut self, llrs: &mut [f64]) -> usize {
        (**self).decode_frame(llrs)
    }
}

/// A decoder that follows only which bits of an anytime LDPC stream are unknown.
pub trait ErasureDecoder {
    /// A decoder that has received nothing yet.
    fn new(lifting: Lifting) -> Self;

    /// Starts again on another code, keeping allocated memory where it can.
    fn restart(&mut self, lifting: Lifting);

    /// Takes the next step's erasures, one flag for each of its mk bits, and peels all it can.
    fn step(&mut self, erased: &[bool]);

    /// How many information bits of a block are unknown. The block must have arrived.
    fn unknown_in(&self, block: usize) -> usize;
}
