//! The parameters of a tree code, its decoder and its channel.

pub use crate::channel::ChannelKind;
use crate::experiment::{Key, Section};
use crate::labs::shared::block_link;
use crate::labs::shared::streams::parameters as stream;

choices! {
    enum Given for "given" {
        Noise = "noise" "noise level",
        Capacity = "capacity" "capacity",
    }
    enum Rank for "rank" {
        Full = "full" "full rank",
        Any = "any" "any rank",
    }
    enum Codes for "codes" {
        New = "new" "new in each trial",
        One = "one" "one for all trials",
    }
    enum Search for "search" {
        Stack = "stack" "stack",
        Fano = "fano" "Fano",
    }
    enum BiasRule for "bias-rule" {
        Given = "given" "set by hand",
        Rate = "rate" "code rate R",
        Cutoff = "cutoff" "cutoff rate R₀",
    }
}

pub const CHANNEL: Key<ChannelKind> = block_link::CHANNEL
    .among(entries!(ChannelKind(Bsc | Awgn | Bec)))
    .help("The binary symmetric channel (BSC) flips bits, BI-AWGN adds Gaussian noise to symbols ±1, and the binary erasure channel (BEC) erases bits");

pub const GIVEN: Key<Given> = Section::Channel
    .choice("Channel set by")
    .help("Setting a channel by its capacity makes different kinds of channel comparable")
    .rare();

pub const CAPACITY: Key<f64> = Section::Channel
    .real("capacity", "Capacity", 0.01, 0.999, "0.5")
    .help("The noise level is chosen so that the channel has this capacity")
    .symbol("C")
    .unit("bits")
    .slider(0.05, 0.95, 0.01)
    .only_with(when![Given(Capacity)]);

pub const CROSSOVER: Key<f64> = stream::CROSSOVER
    .starting_at("0.1")
    .only_with(when![ChannelKind(Bsc) & Given(Noise)]);

pub const EPSILON: Key<f64> = stream::EPSILON.only_with(when![ChannelKind(Bec) & Given(Noise)]);

pub const SNR_DB: Key<f64> = stream::SNR_DB.only_with(when![ChannelKind(Awgn) & Given(Noise)]);

pub const N: Key<usize> = Section::Code
    .size("n", "Code bits per step", 1, 64, "4")
    .help("The number of code bits on each branch of the tree. The code rate is k/n")
    .symbol("n")
    .named_unit("bits");

pub const RANK: Key<Rank> = Section::Code
    .choice("First generator G₁")
    .help("With full rank, the random matrix G₁ is drawn again until all branches from a node carry different code bits")
    .rare();

pub const CODES: Key<Codes> = Section::Code
    .choice("Random code")
    .help("Whether to average over the ensemble of codes, or to use one code that the seed fixes")
    .rare();

pub const SEARCH: Key<Search> = Section::Decoder
    .choice("Sequential decoder")
    .help("The stack decoder stores every path that it has explored. The Fano decoder stores only one path and a threshold");

pub const SPACING: Key<f64> = Section::Decoder
    .real("spacing", "Threshold step", 0.25, 16.0, "2")
    .help("The amount, in bits, by which the Fano decoder raises or lowers its threshold")
    .symbol("Δ")
    .only_with(when![Search(Fano)]);

pub const BIAS_RULE: Key<BiasRule> = Section::Decoder
    .choice("Bias rule")
    .help("The bias of the Fano metric. B = R needs the least computation, and B = R₀ gives the best error exponent");

pub const BIAS: Key<f64> = Section::Decoder
    .real("bias", "Bias", 0.0, 1.0, "0.25")
    .help("The amount that the Fano metric subtracts for each code bit. A larger bias makes the search wider")
    .symbol("B")
    .slider(0.0, 1.0, 0.01)
    .only_with(when![BiasRule(Given)]);

pub const CAP: Key<usize> = Section::Decoder
    .size("cap", "Computation limit", 1, 100_000, "1000")
    .help("The maximum number of nodes that the decoder expands in one step")
    .unit("nodes")
    .rare();

pub const BACKTRACK: Key<Option<usize>> = Section::Decoder
    .limit("backtrack", "Backtracking limit", 1000, "inf")
    .help("The decoder drops any path that ends more than this many steps before the newest one")
    .unit("steps")
    .rare();
