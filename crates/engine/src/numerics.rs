//! Portable random numbers and the statistics of simulations.

mod beta;
pub(crate) mod random;
mod tally;

pub use tally::{Estimate, Tally};
