//! The parameters of a tree code, its decoder and its channel.

pub use crate::channel::ChannelKind;
use crate::experiment::{Key, Section};
use crate::labs::shared::block_link;
use crate::labs::shared::streams::parameters as stream;

choices! {
    enum Given for "given" {
        Noise = "noise" "its noise",
        Capacity = "capacity" "its capacity",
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
        Given = "given" "given",
        Rate = "rate" "B = R",
        Cutoff = "cutoff" "B = R₀",
    }
}

pub const CHANNEL: Key<ChannelKind> = block_link::CHANNEL
    .among(entries!(ChannelKind(Bsc | Awgn | Bec)))
    .help("Flipped bits, Gaussian noise or erasures");

pub const GIVEN: Key<Given> = Section::Channel
    .choice("Channel set by")
    .help("Equal capacity makes different channels comparable")
    .rare();

pub const CAPACITY: Key<f64> = Section::Channel
    .real("capacity", "Capacity", 0.01, 0.999, "0.5")
    .help("The channel is the one of its kind with this capacity")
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
    .size("n", "Code bits a step", 1, 64, "4")
    .help("The bits on a branch of the tree")
    .symbol("n")
    .named_unit("bits");

pub const RANK: Key<Rank> = Section::Code
    .choice("First matrix")
    .help("Whether G₁ is drawn again until the branches of a node all differ")
    .rare();

pub const CODES: Key<Codes> = Section::Code
    .choice("Codes")
    .help("Whether to average over the ensemble, or to use the code of the seed")
    .rare();

pub const SEARCH: Key<Search> = Section::Decoder
    .choice("Decoder")
    .help("The stack decoder keeps all paths, and Fano's only one");

pub const SPACING: Key<f64> = Section::Decoder
    .real("spacing", "Threshold step", 0.25, 16.0, "2")
    .help("By how many bits Fano's threshold moves")
    .symbol("Δ")
    .only_with(when![Search(Fano)]);

pub const BIAS_RULE: Key<BiasRule> = Section::Decoder
    .choice("Bias is")
    .help("The rate gives the least work, and the cutoff rate the best exponent");

pub const BIAS: Key<f64> = Section::Decoder
    .real("bias", "Bias", 0.0, 1.0, "0.25")
    .help("What each code bit costs a path; a larger bias searches more widely")
    .symbol("B")
    .slider(0.0, 1.0, 0.01)
    .only_with(when![BiasRule(Given)]);

pub const CAP: Key<usize> = Section::Decoder
    .size("cap", "Cap on work", 1, 100_000, "1000")
    .help("The most nodes that are expanded in a step")
    .unit("nodes")
    .rare();

pub const BACKTRACK: Key<Option<usize>> = Section::Decoder
    .limit("backtrack", "Backtracking", 1000, "inf")
    .help("The search takes up no path that ends more steps than this before the newest")
    .unit("steps")
    .rare();
