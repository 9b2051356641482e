//! Channels.

mod binary;
mod erasure;
mod medium;

pub use binary::{CERTAIN, Channel, ChannelKind};
pub use erasure::ErasureChannel;
pub use medium::Medium;
