//! Decoders: belief propagation for block codes, and peeling for block codes and for streams.
//!
//! In peeling, a check with one unknown neighbour gives that neighbour's value, which may leave
//! other checks with one unknown neighbour in turn. Which bits end up known depends on the erasures
//! alone, not on the data and not on the order of the checks.

mod belief;
mod peel;
mod plain;
mod receiver;
mod window;

pub use belief::{BeliefDecoder, Messages, Phase, Propagation, Rule, Schedule};
pub(crate) use peel::peel;
pub use plain::PlainPeeler;
pub use receiver::Receiver;
pub use window::WindowPeeler;

use crate::code::{Bit, Check, Lifting};
use serde::{Deserialize, Serialize};

/// A decoder that follows which bits of a stream are unknown, as a simulation needs.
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

/// The event that a check gave the value of its last unknown bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Recovery {
    /// The step during which it happened.
    pub time: usize,
    /// 1 if the check was ready on arrival, and r + 1 if a recovery of round r made it ready.
    pub round: usize,
    /// The check.
    pub check: Check,
    /// The information bit.
    pub bit: Bit,
    /// The bit's value.
    pub value: bool,
}
