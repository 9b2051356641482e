//! The parameters of a stream's channel, code and decoder, which both labs of streams take.

use crate::experiment::common::{self, iterations, join, trials};
use crate::experiment::{Kind, Parameter, Section};

pub const MOST_STEPS: u64 = 10_000;

const LDPC: &[&str] = &["family=ldpc"];
const RA: &[&str] = &["family=sc-ra|ordinary-ra"];
const SC_LDPC: &[&str] = &["family=sc-ldpc"];
const ANYTIME_COUPLED: &[&str] = &["family=sc-ra|sc-ldpc"];
const NOISE: &[&str] = &["channel=awgn|bsc"];

pub const CHANNEL: Parameter = Parameter::new(
    "channel",
    "Channel",
    Kind::Choice(&[
        ("bec", "BEC"),
        ("static-bec", "static BEC"),
        ("awgn", "BI-AWGN"),
        ("bsc", "BSC"),
    ]),
    "bec",
    Section::Channel,
    "The BEC erases bits independently and the static BEC exactly εk of every k; BI-AWGN adds noise, and the BSC flips bits",
);

pub const EPSILON: Parameter = Parameter::new(
    "epsilon",
    "Erasure probability",
    Kind::Real(0.0, 1.0),
    "0.35",
    Section::Channel,
    "The share of bits that the channel erases; a fraction such as 1/3 is kept exact",
)
.symbol("ε")
.slider(0.0, 1.0, 0.005)
.only_with(&["channel=bec|static-bec"]);

pub const SNR_DB: Parameter = Parameter::new(
    "snr-db",
    "SNR in dB",
    Kind::Real(-10.0, 20.0),
    "3",
    Section::Channel,
    "1/σ² for symbols ±1, which at rate 1/2 is Eb/N0",
)
.unit("dB")
.slider(-2.0, 6.0, 0.1)
.only_with(&["channel=awgn"]);

pub const FAMILY: Parameter = Parameter::new(
    "family",
    "Family",
    Kind::Choice(&[
        ("ldpc", "anytime LDPC"),
        ("sc-ra", "anytime SC-RA"),
        ("ordinary-ra", "ordinary SC-RA"),
        ("sc-ldpc", "anytime SC-LDPC"),
        ("toeplitz", "Toeplitz"),
    ]),
    "ldpc",
    Section::Code,
    "How the checks of a step are joined to earlier blocks",
);

pub const K: Parameter = Parameter::new(
    "k",
    "Bits per block",
    Kind::Integer(1, 10_000),
    "5",
    Section::Code,
    "The information bits that a step sends, which is also the lifting factor",
)
.symbol("k")
.unit("bits")
.slider(1.0, 32.0, 1.0);

pub const M: Parameter = Parameter::new(
    "m",
    "Rate",
    Kind::Rate(8),
    "2",
    Section::Code,
    "The rate is 1/m: each block comes with m − 1 groups of k parity bits",
)
.only_with(&["family=ldpc|toeplitz"]);

pub const MEMORY: Parameter = Parameter::new(
    "memory",
    "Memory",
    Kind::Limit(1000),
    "inf",
    Section::Code,
    "The largest lag: a check reaches back at most this many blocks",
)
.unit("blocks")
.only_with(&["family=ldpc|toeplitz"]);

// Each further permutation takes about e times as many draws to avoid the others.
pub const THETA: Parameter = Parameter::new(
    "theta",
    "Parallel edges",
    Kind::Integer(1, 6),
    "1",
    Section::Code,
    "A check holds θ bits of each block that it meets",
)
.symbol("θ")
.rare()
.only_with(LDPC);

pub const KAPPA: Parameter = Parameter::new(
    "kappa",
    "Edge spacing",
    Kind::Integer(1, 100),
    "1",
    Section::Code,
    "A check meets only every κ-th earlier block",
)
.symbol("κ")
.unit("blocks")
.rare()
.only_with(LDPC);

pub const LIFTING: Parameter = Parameter::new(
    "lifting",
    "Lifting",
    Kind::Choice(&[("random", "random"), ("no-4-cycles", "avoids 4-cycles")]),
    "random",
    Section::Code,
    "Uniform permutations, or shifts that avoid 4-cycles among about the newest k blocks",
)
.rare()
.only_with(LDPC);

pub const LAMBDA: Parameter = Parameter::new(
    "lambda",
    "Decay of offsets",
    Kind::Real(0.01, 5.0),
    "0.2",
    Section::Code,
    "A bit joins a check j steps ahead with a probability in proportion to exp(−λj)",
)
.symbol("λ")
.slider(0.05, 1.0, 0.01)
.only_with(ANYTIME_COUPLED);

pub const COUPLING: Parameter = Parameter::new(
    "coupling",
    "Coupling length",
    Kind::Limit(1000),
    "inf",
    Section::Code,
    "A bit's checks lie fewer than this many steps ahead",
)
.symbol("γ")
.unit("blocks")
.only_with(ANYTIME_COUPLED);

const Q: Parameter = Parameter::new(
    "q",
    "Repetitions",
    Kind::Integer(1, 12),
    "4",
    Section::Code,
    "The checks of an information bit",
)
.symbol("Q")
.rare()
.only_with(RA);

const A: Parameter = Parameter::new(
    "a",
    "Check degree",
    Kind::Integer(1, 24),
    "4",
    Section::Code,
    "The information bits in a check; the rate is A/(A + Q)",
)
.symbol("A")
.rare()
.only_with(RA);

const ACCUMULATOR: Parameter = Parameter::new(
    "accumulator",
    "Accumulator",
    Kind::Choice(&[("chain", "one chain"), ("open", "restarts")]),
    "chain",
    Section::Code,
    "Whether the parity runs on from step to step, or starts from zero in each",
)
.rare()
.only_with(RA);

const DV: Parameter = Parameter::new(
    "dv",
    "Bit degree",
    Kind::Integer(1, 12),
    "3",
    Section::Code,
    "The checks of a bit",
)
.symbol("dᵥ")
.rare()
.only_with(SC_LDPC);

const DC: Parameter = Parameter::new(
    "dc",
    "Check degree",
    Kind::Integer(2, 48),
    "6",
    Section::Code,
    "The bits in a check; the rate is 1 − dv/dc",
)
.symbol("dc")
.rare()
.only_with(SC_LDPC);

pub const ENSEMBLE: Parameter = Parameter::new("ensemble", "Ensemble", Kind::Choice(&[("edges", "random edges"), ("protographs", "random protographs"), ("fixed", "one protograph")]), "edges", Section::Code,
    "Whether each bit draws its own offsets, each trial lifts a new protograph, or all lift the seed's").only_with(SC_LDPC);

const SOCKETS: Parameter = Parameter::new(
    "sockets",
    "Edges go to",
    Kind::Choice(&[
        ("socket", "free sockets"),
        ("poisson", "any check"),
        ("balanced", "the least loaded"),
    ]),
    "socket",
    Section::Code,
    "How an edge picks one of the checks of a step",
)
.rare()
.only_with(&["family=sc-ra|ordinary-ra", "family=sc-ldpc&ensemble=edges"]);

const DENSITY: Parameter = Parameter::new(
    "density",
    "Density",
    Kind::Real(0.0, 1.0),
    "0.5",
    Section::Code,
    "The share of ones in the matrix",
)
.only_with(&["family=toeplitz"]);

pub const DECODER: Parameter = Parameter::new(
    "decoder",
    "Decoder",
    Kind::Choice(&[
        ("auto", "the usual one"),
        ("peeling", "peeling"),
        ("ml", "max. likelihood"),
        ("sum-product", "sum-product"),
    ]),
    "auto",
    Section::Decoder,
    "The usual one is sum-product in noise, maximum likelihood for Toeplitz codes, and else peeling",
);

pub const WINDOW: Parameter = Parameter::new(
    "window",
    "Sliding window",
    Kind::Limit(1000),
    "inf",
    Section::Decoder,
    "The newest blocks that the decoder works on; with inf the window expands, up to a cap",
)
.unit("blocks")
.rare();

pub const ITERATIONS: Parameter = iterations(1000, "20", "The most iterations in a step")
    .rare()
    .only_with(NOISE);

const SCHEDULE: Parameter = Parameter::new(
    "schedule",
    "Schedule",
    Kind::Choice(&[
        ("warm", "goes on, layered"),
        ("fresh", "restarts, flooding"),
    ]),
    "warm",
    Section::Decoder,
    "Whether a step goes on from the last until nothing moves, or floods afresh for all iterations",
)
.rare()
.only_with(NOISE);

/// Those that differ in neither lab.
pub const SHARED: [Parameter; 17] = join(&[
    &[
        THETA,
        KAPPA,
        LIFTING,
        LAMBDA,
        COUPLING,
        Q,
        A,
        ACCUMULATOR,
        DV,
        DC,
        ENSEMBLE,
        SOCKETS,
        DENSITY,
    ],
    &[WINDOW, SCHEDULE, SNR_DB, common::CROSSOVER],
]);

pub const STEPS: Parameter = Parameter::new(
    "steps",
    "Steps",
    Kind::Integer(1, MOST_STEPS),
    "12",
    Section::Run,
    "The number of blocks that are sent",
);

pub const SEED: Parameter = Parameter::new(
    "seed",
    "Seed",
    Kind::Seed,
    "7",
    Section::Run,
    "Fixes the codes, noise and data of every trial; the stage shows the first trial",
);

pub const TRIALS: Parameter = trials(
    1_000_000_000_000,
    "20000",
    "The number of streams to simulate, each with a new code and new noise",
);

pub const CLICKS: [Parameter; 2] = Parameter::on_stage([
    Parameter::new("erase", "Hit by hand", Kind::Bits, "", Section::Channel, "Bits that the stage erases or flips whatever the channel does; 7.2 is bit 2 of block 7").rare(),
    Parameter::new("restore", "Restored by hand", Kind::Bits, "", Section::Channel, "Bits that the stage delivers intact whatever the channel does").rare(),
], "");
