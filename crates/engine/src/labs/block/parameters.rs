//! The parameters of the block-code lab.

pub use crate::experiment::standard::{self, *};
use crate::experiment::{Key, Parameter, Section};
pub use crate::labs::shared::block_link::{self, *};
pub use crate::labs::shared::codes::parameters::*;

pub const EBN0_DB: Key<Vec<f64>> = block_link::EBN0_DB.up_to(100.0).swept("0:0.5:3");
pub const CROSSOVER: Key<Vec<f64>> = block_link::CROSSOVER.swept("0.04:0.01:0.1");
pub const EPSILON: Key<Vec<f64>> = block_link::EPSILON.swept("0.34:0.02:0.5");

pub const DECODER: Key<Decoder> = block_link::DECODER.among(entries!(Decoder(SumProduct | MinSum)));

pub const TRIALS: Key<u64> = standard::TRIALS
    .starting_at("10000")
    .help("The largest number of frames to simulate at each point");

pub const POINT: Key<usize> = Section::View
    .size("point", "point", 1, 1000, "1")
    .help("The point of the curve whose frame is replayed, counted from 1");

pub const FRAME: Key<u64> = Section::View
    .count("frame", "frame", 0, 1_000_000_000_000, "0")
    .help("The number of the frame that is replayed, counted from 0");

pub(super) const ALL: &[Parameter] = parameters! {
    ..OF_CODE, CHANNEL, EBN0_DB, CROSSOVER, EPSILON, DECODER, SCALE, SCHEDULE, ITERATIONS,
    EARLY_STOP, CODEWORD, KERNEL, SEED, FRAME_ERRORS, TRIALS, POINT, FRAME, BIT, CHECK, EDGE, SPEED,
    T, EVENT,
};
