//! Codes and their encoders: block codes, and the anytime LDPC convolutional code of Grosjean (2016).
//!
//! A step of the anytime code sends k information bits and then m − 1 groups of k parity bits. Each
//! parity bit has a check of its own, which also covers information bits of the present and of
//! earlier blocks.

mod block;
mod encoder;
mod lifting;
mod protograph;
mod systematic;

pub(crate) use block::Origin;
pub use block::{BlockCode, Facts, Recipe};
pub use encoder::Encoder;
pub use lifting::Lifting;
pub(crate) use lifting::Permutations;
pub use protograph::AnytimeProtograph;
pub use systematic::SystematicEncoder;

use serde::{Deserialize, Serialize};

/// A transmitted bit: a column of the parity-check matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Bit {
    /// The step that sent it, from 1.
    pub block: usize,
    /// Its position in that step: information bits below k, then parity bits.
    pub index: usize,
}

/// A parity check: a row of the parity-check matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Check {
    /// The step that added it, from 1.
    pub block: usize,
    /// Its position among the (m − 1)k checks of that step. Its parity bit is at k + `index`.
    pub index: usize,
}
