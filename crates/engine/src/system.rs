//! Whole links from sender to receiver.

mod decoding;
mod stream;
mod trace;
mod transmission;

pub use decoding::{Decoding, Moment, Step};
pub use stream::Stream;
pub use trace::{BitState, BlockState, Event, Frame, Scene, Snapshot, Trace};
pub(crate) use transmission::{Counter, Transmission};
