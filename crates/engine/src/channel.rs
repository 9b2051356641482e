//! Channels, and a source with memory.

mod binary;
mod erasure;
mod fading;
mod impulse;
mod interference;
mod medium;
mod source;

pub use binary::{CERTAIN, Channel, ChannelKind};
pub use erasure::ErasureChannel;
pub use fading::from_decibels;
pub(crate) use fading::{Fading, decibels};
pub use impulse::Middleton;
pub use interference::Interference;
pub use medium::Medium;
pub use source::MarkovSource;

/// Bit 0 is sent as +1.
pub(crate) fn symbol(bit: bool) -> f64 {
    if bit { -1.0 } else { 1.0 }
}

/// The symbol that a value or an LLR stands for; +1 at 0.
pub(crate) fn sign(value: f64) -> f64 {
    symbol(value < 0.0)
}
