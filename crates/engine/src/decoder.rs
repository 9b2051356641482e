//! Decoders for block, convolutional, turbo and tree codes, and for streams.
//!
//! In peeling, a check with one unknown neighbour gives that neighbour's value, which may leave
//! other checks with one unknown neighbour in turn. Which bits end up known depends on the erasures
//! alone, not on the data and not on the order of the checks.

mod belief;
mod convolutional;
mod equaliser;
mod hidden;
mod lanes;
mod peel;
mod plain;
mod sequential;
mod sliced;
mod stream;
mod trellis;
mod turbo;
mod window;

pub use belief::{BeliefDecoder, Messages, Phase, Propagation, Rule, Schedule};
pub use equaliser::equalise;
pub use hidden::Hidden;
pub(crate) use lanes::{Frames, Precision, decode_in_lanes};
pub(crate) use peel::peel;
pub use plain::PlainPeeler;
pub use sequential::{Branch, Move, Search, Sequential, SequentialDecoder};
pub(crate) use sliced::SlicedPeeler;
pub use stream::{Beliefs, Cause, Decoder, Progress, Recovery};
pub(crate) use stream::{Extra, StreamDecoder};
pub use trellis::{Passes, Survivors, Trellis};
pub use window::WindowPeeler;

use crate::code::Lifting;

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
