//! The parameters of the graphs lab.

pub use crate::experiment::standard::{self, *};
use crate::experiment::{Key, Parameter, Section};
pub use crate::labs::shared::block_link::{self, *};
pub use crate::labs::shared::codes::parameters::*;
use std::collections::BTreeMap;

choices! {
    enum View for "stage" {
        Edit = "edit" "Edit",
        Lift = "lift" "Lift",
        Cycles = "graph" "Cycles",
        Decode = "decode" "Decode",
    }
}

pub const DECODER: Key<Decoder> = block_link::DECODER.in_view(name!(View::Decode));
pub const SCALE: Key<f64> = block_link::SCALE.in_view(name!(View::Decode));
pub const SCHEDULE: Key<Schedule> = block_link::SCHEDULE.in_view(name!(View::Decode));
pub const ITERATIONS: Key<usize> = block_link::ITERATIONS.in_view(name!(View::Decode));
pub const EARLY_STOP: Key<EarlyStop> = block_link::EARLY_STOP.in_view(name!(View::Decode));

// Peeling always works on the BEC.
pub const CHANNEL: Key<ChannelKind> = block_link::CHANNEL
    .only_with(SOFT)
    .in_view(name!(View::Decode));

pub const EBN0_DB: Key<f64> = block_link::EBN0_DB
    .up_to(100.0)
    .only_with(when![
        ChannelKind(Awgn) & Decoder(SumProduct),
        ChannelKind(Awgn) & Decoder(MinSum)
    ])
    .in_view(name!(View::Decode));

pub const CROSSOVER: Key<f64> = block_link::CROSSOVER
    .only_with(when! { ChannelKind(Bsc) & Decoder(SumProduct), ChannelKind(Bsc) & Decoder(MinSum) })
    .in_view(name!(View::Decode));

pub const EPSILON: Key<f64> = block_link::EPSILON
    .only_with(when![ChannelKind(Bec), Decoder(Peeling)])
    .in_view(name!(View::Decode));

pub const RECEIVED: Key<BTreeMap<u64, f64>> = Section::Channel
    .llrs("received", "LLRs set by hand", "")
    .help("Received LLRs that replace the channel’s, as pairs of a bit and its LLR")
    .in_view(name!(View::Decode))
    .rare();

pub const CODEWORD: Key<Codeword> = block_link::CODEWORD.in_view(name!(View::Decode));
pub const SEED: Key<u64> = standard::SEED.in_view(name!(View::Decode));
pub const STAGE: Key<View> = views().starting_at(name!(View::Decode));

pub(super) const ALL: &[Parameter] = parameters! {
    ..OF_CODE, DECODER, SCALE, SCHEDULE, ITERATIONS, EARLY_STOP, CHANNEL, EBN0_DB, CROSSOVER,
    EPSILON, RECEIVED, CODEWORD, SEED, STAGE, BIT, CHECK, EDGE, SPEED, T, EVENT,
};
