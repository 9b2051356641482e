//! Decoders that take any stream code, one step of its matrix at a time.

mod beliefs;
mod elimination;
mod peeling;
mod sum_product;

pub use beliefs::Beliefs;
pub(crate) use beliefs::Effort;

use crate::code::{Bit, Check, HORIZON, Rows};
use serde::{Deserialize, Serialize};
use sum_product::{Abreast, Single, SumProduct};

/// A decoder for streams.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decoder {
    /// A check with one unknown bit recovers it: Algorithm 3.1 of Grosjean (2016).
    Peeling,
    /// Gaussian elimination finds every erased bit that the checks determine.
    MaximumLikelihood,
    /// Belief propagation.
    SumProduct {
        /// The most iterations in a step.
        iterations: usize,
        /// Whether each step floods afresh for all those iterations. If not, it goes on from the
        /// last step, row by row, until nothing moves.
        restarts: bool,
    },
}

/// What a receiver needs of a decoder.
pub(crate) trait StreamDecoder {
    /// Takes the rows of the newest block of `beliefs`, and what else came with it.
    fn decode(
        &mut self,
        rows: &Rows,
        extras: &[Extra],
        beliefs: &mut Beliefs,
        observe: &mut dyn FnMut(Progress, &Beliefs),
    );

    /// A copy between two steps.
    fn fork(&self) -> Box<dyn StreamDecoder>;
}

/// A copy that takes so many more items before it must move.
pub(crate) fn with_room<T: Copy>(items: &[T], more: usize) -> Vec<T> {
    let mut copy = Vec::with_capacity(items.len() + more);
    copy.extend_from_slice(items);
    copy
}

/// News of a bit that comes beside the blocks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extra {
    pub bit: Bit,
    pub llr: f64,
    pub cause: Cause,
    /// Whether a soft decoder forgets what the channel said of the bit in earlier steps.
    pub replaces: bool,
}

/// An event of a stream's decoder, as an observer is told of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// It has found an erased bit.
    Recovered(Recovery),
    /// It has made this many iterations in the step; 0 when it begins.
    Iterated(usize),
}

/// The event that an erased bit became known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Recovery {
    /// The step during which it happened.
    pub time: usize,
    /// 1 if a check was ready on arrival, r + 1 if round r made it ready, and 0 for other causes.
    pub round: usize,
    /// What gave the value.
    pub cause: Cause,
    /// The bit.
    pub bit: Bit,
    /// The bit's value.
    pub value: bool,
}

/// What gave the value of a bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    /// A check in which it was the last unknown bit.
    Check(Check),
    /// A sum of several checks, where peeling was stuck.
    Elimination,
    /// It was sent again.
    Resent,
    /// It is one of the zeros that terminate the stream.
    Tail,
}

impl Recovery {
    /// The check that did it, if one did.
    pub fn check(&self) -> Option<Check> {
        match self.cause {
            Cause::Check(check) => Some(check),
            _ => None,
        }
    }
}

impl Decoder {
    /// What it is called.
    pub fn name(self) -> &'static str {
        match self {
            Self::Peeling => "peeling",
            Self::MaximumLikelihood => "maximum likelihood",
            Self::SumProduct { .. } => "sum-product",
        }
    }

    /// The widest window, in blocks. It bounds the work of a step in a run that never recovers.
    pub fn widest_window(self) -> usize {
        if self == Self::Peeling { HORIZON } else { 200 }
    }

    pub(crate) fn start(self, is_vector: bool) -> Box<dyn StreamDecoder> {
        match self {
            Self::Peeling => Box::<peeling::Peeler>::default(),
            Self::MaximumLikelihood => Box::<elimination::Eliminator>::default(),
            Self::SumProduct {
                iterations,
                restarts,
            } => match is_vector {
                true => Box::new(SumProduct::<Abreast>::new(iterations, restarts)),
                false => Box::new(SumProduct::<Single>::new(iterations, restarts)),
            },
        }
    }
}
