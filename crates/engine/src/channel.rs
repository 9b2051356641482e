//! Channels.

mod binary;
mod erasure;

pub use binary::{CERTAIN, Channel, ChannelKind};
pub use erasure::ErasureChannel;
