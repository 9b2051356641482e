//! What the decoder achieves as the block length k grows without bound.

mod pexit;
mod wave;

pub use wave::{Profile, Wave};
