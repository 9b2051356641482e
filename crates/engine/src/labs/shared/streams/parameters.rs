//! The parameters of a stream's channel, code and decoder, which both labs of streams take.

pub use crate::code::Placement;
use crate::experiment::{BitNames, Key, Parameter, Section, standard};
pub use crate::labs::shared::block_link::CROSSOVER;

pub const MOST_STEPS: u64 = 10_000;

choices! {
    enum Channel for "channel" {
        Bec = "bec" "BEC",
        StaticBec = "static-bec" "static BEC",
        Awgn = "awgn" "BI-AWGN",
        Bsc = "bsc" "BSC",
    }
    enum Family for "family" {
        Ldpc = "ldpc" "anytime LDPC",
        ScRa = "sc-ra" "anytime SC-RA",
        OrdinaryRa = "ordinary-ra" "ordinary SC-RA",
        ScLdpc = "sc-ldpc" "anytime SC-LDPC",
        Toeplitz = "toeplitz" "Toeplitz",
    }
    enum Lifting for "lifting" {
        Random = "random" "random",
        NoFourCycles = "no-4-cycles" "avoids 4-cycles",
    }
    enum Accumulator for "accumulator" {
        Chain = "chain" "one chain",
        Open = "open" "restarts",
    }
    enum Ensemble for "ensemble" {
        Edges = "edges" "random edges",
        Protographs = "protographs" "random protographs",
        Fixed = "fixed" "one protograph",
    }
    impl Placement for "sockets" {
        Socket = "socket" "free sockets",
        Poisson = "poisson" "any check",
        Balanced = "balanced" "the least loaded",
    }
    enum Decoder for "decoder" {
        Automatic = "auto" "the usual one",
        Peeling = "peeling" "peeling",
        MaximumLikelihood = "ml" "max. likelihood",
        SumProduct = "sum-product" "sum-product",
    }
    enum Schedule for "schedule" {
        Warm = "warm" "goes on, layered",
        Fresh = "fresh" "restarts, flooding",
    }
    enum Termination for "termination" {
        None = "none" "none",
        Late = "late" "closing checks",
        Known = "known" "known zeros",
    }
}

pub const CHANNEL: Key<Channel> = Section::Channel.choice("Channel")
    .help("The BEC erases bits independently and the static BEC exactly εk of every k; BI-AWGN adds noise, and the BSC flips bits");

pub const EPSILON: Key<f64> = Section::Channel
    .real("epsilon", "Erasure probability", 0.0, 1.0, "0.35")
    .help("The share of bits that the channel erases; a fraction such as 1/3 is kept exact")
    .symbol("ε")
    .slider(0.0, 1.0, 0.005)
    .only_with(when![Channel(Bec | StaticBec)]);

pub const FAMILY: Key<Family> = Section::Code
    .choice("Family")
    .help("How the checks of a step are joined to earlier blocks");

pub const K: Key<usize> = Section::Code
    .size("k", "Bits per block", 1, 10_000, "5")
    .help("The information bits that a step sends, which is also the lifting factor")
    .symbol("k")
    .named_unit("bits")
    .slider(1.0, 32.0, 1.0);

pub const DECODER: Key<Decoder> = Section::Decoder.choice("Decoder")
    .help("The usual one is sum-product in noise, maximum likelihood for Toeplitz codes, and else peeling");

pub const M: Key<usize> = Section::Code
    .rate("m", "Rate", 8, "2")
    .help("The rate is 1/m: each block comes with m − 1 groups of k parity bits")
    .only_with(when![Family(Ldpc | Toeplitz)]);

pub const MEMORY: Key<Option<usize>> = Section::Code
    .limit("memory", "Memory", 1000, "inf")
    .help("The largest lag: a check reaches back at most this many blocks")
    .unit("blocks")
    .only_with(when![Family(Ldpc | Toeplitz)]);

// Each further permutation takes about e times as many draws to avoid the others.
pub const THETA: Key<usize> = Section::Code
    .size("theta", "Parallel edges", 1, 6, "1")
    .help("A check holds θ bits of each block that it meets")
    .symbol("θ")
    .only_with(when![Family(Ldpc)])
    .rare();

pub const KAPPA: Key<usize> = Section::Code
    .size("kappa", "Edge spacing", 1, 100, "1")
    .help("A check meets only every κ-th earlier block")
    .symbol("κ")
    .unit("blocks")
    .only_with(when![Family(Ldpc)])
    .rare();

pub const LIFTING: Key<Lifting> = Section::Code
    .choice("Lifting")
    .help("Uniform permutations, or shifts that avoid 4-cycles among about the newest k blocks")
    .only_with(when![Family(Ldpc)])
    .rare();

pub const LAMBDA: Key<f64> = Section::Code
    .real("lambda", "Decay of offsets", 0.01, 5.0, "0.2")
    .help("A bit joins a check j steps ahead with a probability in proportion to exp(−λj)")
    .symbol("λ")
    .slider(0.05, 1.0, 0.01)
    .only_with(when![Family(ScRa | ScLdpc)]);

pub const COUPLING: Key<Option<usize>> = Section::Code
    .limit("coupling", "Coupling length", 1000, "inf")
    .help("A bit's checks lie fewer than this many steps ahead")
    .symbol("γ")
    .unit("blocks")
    .only_with(when![Family(ScRa | ScLdpc)]);

pub const Q: Key<usize> = Section::Code
    .size("q", "Repetitions", 1, 12, "4")
    .help("The checks of an information bit")
    .symbol("Q")
    .only_with(when![Family(ScRa | OrdinaryRa)])
    .rare();

pub const A: Key<usize> = Section::Code
    .size("a", "Check degree", 1, 24, "4")
    .help("The information bits in a check; the rate is A/(A + Q)")
    .symbol("A")
    .only_with(when![Family(ScRa | OrdinaryRa)])
    .rare();

pub const ACCUMULATOR: Key<Accumulator> = Section::Code
    .choice("Accumulator")
    .help("Whether the parity runs on from step to step, or starts from zero in each")
    .only_with(when![Family(ScRa | OrdinaryRa)])
    .rare();

pub const DV: Key<usize> = Section::Code
    .size("dv", "Bit degree", 1, 12, "3")
    .help("The checks of a bit")
    .symbol("dᵥ")
    .only_with(when![Family(ScLdpc)])
    .rare();

pub const DC: Key<usize> = Section::Code
    .size("dc", "Check degree", 2, 48, "6")
    .help("The bits in a check; the rate is 1 − dv/dc")
    .symbol("dc")
    .only_with(when![Family(ScLdpc)])
    .rare();

pub const ENSEMBLE: Key<Ensemble> = Section::Code.choice("Ensemble")
    .help("Whether each bit draws its own offsets, each trial lifts a new protograph, or all lift the seed's")
    .only_with(when![Family(ScLdpc)]);

pub const SOCKETS: Key<Placement> = Section::Code
    .choice("Edges go to")
    .help("How an edge picks one of the checks of a step")
    .only_with(when! { Family(ScRa | OrdinaryRa), Family(ScLdpc) & Ensemble(Edges) })
    .rare();

pub const DENSITY: Key<f64> = Section::Code
    .real("density", "Density", 0.0, 1.0, "0.5")
    .help("The share of ones in the matrix")
    .only_with(when![Family(Toeplitz)]);

pub const WINDOW: Key<Option<usize>> = Section::Decoder
    .limit("window", "Sliding window", 1000, "inf")
    .help("The newest blocks that the decoder works on; with inf the window expands, up to a cap")
    .unit("blocks")
    .rare();

pub const SCHEDULE: Key<Schedule> = Section::Decoder.choice("Schedule")
    .help("Whether a step goes on from the last until nothing moves, or floods afresh for all iterations")
    .only_with(when![Channel(Awgn | Bsc)])
    .rare();

pub const SNR_DB: Key<f64> = Section::Channel
    .real("snr-db", "SNR in dB", -10.0, 20.0, "3")
    .help("1/σ² for symbols ±1, which at rate 1/2 is Eb/N0")
    .named_unit("dB")
    .slider(-2.0, 6.0, 0.1)
    .only_with(when![Channel(Awgn)]);

pub const ITERATIONS: Key<usize> = Section::Decoder
    .size("iterations", "Iterations", 1, 1000, "20")
    .help("The most iterations in a step")
    .only_with(when![Channel(Awgn | Bsc)])
    .rare();

pub const TERMINATION: Key<Termination> = Section::Code.choice("Termination")
    .help("Ends the stream with as many blocks of zeros as the memory; the decoder learns of them at the end, or knows them")
    .only_with(when![Family(Ldpc)])
    .rare();

pub const LENGTH: Key<usize> = Section::Run
    .size("length", "Blocks of data", 1, 1000, "15")
    .help("The blocks that are sent before the tail")
    .symbol("L")
    .named_unit("blocks")
    .only_with(when![Termination(Late | Known)]);

pub const STEPS: Key<usize> = Section::Run
    .size("steps", "Steps", 1, MOST_STEPS, "12")
    .help("The number of blocks that are sent");

pub const SEED: Key<u64> = standard::SEED
    .starting_at("7")
    .help("Fixes the codes, noise and data of every trial; the stage shows the first trial");

pub const ERASE: Key<BitNames> = Section::Channel
    .bits("erase", "Hit by hand", "")
    .help("Bits that the stage erases or flips whatever the channel does; 7.2 is bit 2 of block 7")
    .staged()
    .rare();

pub const RESTORE: Key<BitNames> = Section::Channel
    .bits("restore", "Restored by hand", "")
    .help("Bits that the stage delivers intact whatever the channel does")
    .staged()
    .rare();

/// Those that differ in neither lab.
pub const SHARED: &[Parameter] = parameters! {
    THETA, KAPPA, LIFTING, LAMBDA, COUPLING, Q, A, ACCUMULATOR, DV, DC, ENSEMBLE, SOCKETS, DENSITY,
    WINDOW, SCHEDULE, SNR_DB, CROSSOVER,
};
