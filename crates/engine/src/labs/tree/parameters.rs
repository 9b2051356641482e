//! The parameters of the tree lab.

pub use crate::experiment::standard::{self, *};
use crate::experiment::{ALWAYS, BitNames, Key, Parameter, Section};
use crate::labs::shared::streams::{parameters as stream, plots};
pub use crate::labs::shared::trees::parameters::{self as trees, *};
pub use plots::{CURVES, T};

choices! {
    enum Plot for "plot" {
        Delay = "delay" "first error vs delay",
        WorkTail = "work-tail" "computation distribution",
        Work = "work" "computation vs rate",
        Exponents = "exponents" "error exponents vs rate",
        Gallager = "gallager" "Gallager's E₀",
        GoodCodes = "good-codes" "probability of a bad code",
    }
    enum View for "stage" {
        Tree = "tree" "Code tree",
        Metric = "metric" "Path metrics",
    }
}

pub const MEMORY: Key<Option<usize>> = stream::MEMORY.only_with(ALWAYS).rare();
pub const STEPS: Key<usize> = stream::STEPS.within(1, 500).starting_at("10");
pub const SEED: Key<u64> = stream::SEED.starting_at("29");

pub const K: Key<usize> = Section::Code
    .size("k", "Information bits", 1, 10, "1")
    .help("The number of information bits in each step. Every node of the tree has 2ᵏ branches")
    .symbol("k")
    .named_unit("bits");

pub const PLOT: Key<Plot> = Section::Plot.choice("Plot").help(
    "What the result shows. The plot of computation against rate takes its rates from Compare",
);

pub const SLACK: Key<f64> = Section::Code
    .real("slack", "Exponent margin", 0.001, 1.0, "0.05")
    .help("A code counts as good if its error exponent is within this margin of the ensemble's")
    .symbol("ε")
    .only_with(when![Plot(GoodCodes)]);

pub const CHANNELS: Key<usize> = Section::Channel
    .size("channels", "Number of channels", 1, 1_000_000, "1")
    .help("The number of channels on which the same code must be good")
    .symbol("|W|")
    .only_with(when![Plot(GoodCodes)]);

pub const FLIP: Key<BitNames> = Section::Channel.bits("flip", "Bits to flip", "")
    .help("Received bits that are flipped in the animation, or on the BEC erased or restored. 7.2 means bit 2 of step 7")
    .staged()
    .rare();

pub const STAGE: Key<View> = views();

pub const COMPARE: Key<Compared> = compare(comparable! {
    CHANNEL = ChannelKind(Bsc | Awgn | Bec),
    CROSSOVER = "0.05,0.1,0.15",
    EPSILON = "0.3,0.5,0.6",
    SNR_DB = "-1,1,3",
    CAPACITY = "0.4,0.5,0.7",
    K = "1,2",
    N = "2,3,4,6",
    MEMORY = "1,3,inf",
    SEARCH = Search(Stack | Fano),
    BIAS = "0.1,0.25,0.5",
    BIAS_RULE = BiasRule(Rate | Cutoff),
    BACKTRACK = "1,3,inf",
});

pub(super) const ALL: &[Parameter] = parameters! {
    CHANNEL, GIVEN, CAPACITY, CROSSOVER, EPSILON, SNR_DB, K, N, MEMORY, RANK, CODES, SEARCH,
    SPACING, BIAS_RULE, BIAS, CAP, BACKTRACK, PLOT, COMPARE, ALSO, CURVES, SLACK, CHANNELS, STEPS,
    SEED, TRIALS, FLIP, STAGE, FOCUS, SPEED, T, EVENT,
};
