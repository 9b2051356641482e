//! Whole links from sender to receiver.

mod stream;
mod trace;

pub use stream::Stream;
pub use trace::{BitState, BlockState, Event, Frame, Scene, Snapshot, Trace};
