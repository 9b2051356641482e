//! The parameters of the control lab.

pub use crate::experiment::standard::{self, *};
use crate::experiment::{Key, Parameter, Section, When};
use crate::labs::shared::streams::{parameters as stream, plots};
pub use crate::labs::shared::trees::parameters::{self as trees, *};
pub use plots::{CURVES, T};
pub use stream::Decoder;

const MOST_STEPS: u64 = 1000;

choices! {
    enum Plant for "plant" {
        Scalar = "scalar" "scalar",
        Cart = "cart" "cart and stick",
        Aircraft = "aircraft" "aircraft",
    }
    enum Component for "component" {
        Pitch = "theta" "pitch θ",
        PitchRate = "q" "pitch rate q",
        VerticalVelocity = "w" "vertical velocity w",
    }
    enum Sign for "sign" {
        Reversed = "reversed" "stable",
        Printed = "printed" "as printed",
    }
    enum Bin for "bin" {
        Automatic = "auto" "to suit k",
        Given = "given" "given",
    }
    enum Family for "family" {
        Ldpc = "ldpc" "anytime LDPC",
        ScRa = "sc-ra" "anytime SC-RA",
        OrdinaryRa = "ordinary-ra" "ordinary SC-RA",
        Toeplitz = "toeplitz" "Toeplitz",
        Tree = "tree" "tree code",
    }
    enum Protocol for "protocol" {
        None = "none" "no feedback",
        ReachBack = "reach-back" "reach back (5.1)",
        RateByStep = "rate-by-step" "rate steps (5.3)",
        Repeat = "repeat" "repeat a bit (1)",
        AddEdges = "add-edges" "add edges (2)",
    }
    enum Parts for "parts" {
        Whole = "whole" "as one branch",
        High = "high" "high bits first",
        Low = "low" "low bits first",
    }
    enum Plot for "plot" {
        Running = "running" "cost by time",
        Cost = "cost" "cost, compared",
        Deviation = "deviation" "deviation by time",
        Error = "error" "estimation error by time",
        Trajectory = "trajectory" "one run",
        Energy = "energy" "energy by window",
    }
    enum Track for "track" {
        Present = "present" "as estimated then",
        Revised = "revised" "as revised at the end",
    }
    enum Erased for "erased" {
        Missing = "missing" "sample left out",
        Zero = "zero" "erased bits read as 0",
    }
    enum Links for "links" {
        All = "all" "all four",
        Coded = "coded" "stream and block",
        Stream = "stream" "stream code",
        Block = "block" "block code",
    }
    enum View for "stage" {
        Race = "race" "Race",
    }
}

const STREAM: When = when![Family(Ldpc | ScRa | OrdinaryRa | Toeplitz)];
pub const M: Key<usize> = stream::M.starting_at("4").only_with(when![
    Family(Ldpc | ScRa | OrdinaryRa | Toeplitz) & Protocol(None | ReachBack | Repeat | AddEdges)
]);
pub const MEMORY: Key<Option<usize>> = stream::MEMORY
    .only_with(when![Family(Ldpc | Toeplitz | Tree)])
    .rare();
pub const LAMBDA: Key<f64> = stream::LAMBDA.only_with(when![Family(ScRa)]).rare();
pub const COUPLING: Key<Option<usize>> = stream::COUPLING.only_with(when![Family(ScRa)]).rare();
pub const DECODER: Key<Decoder> = stream::DECODER.only_with(STREAM).rare();
pub const STEPS: Key<usize> = stream::STEPS.within(2, MOST_STEPS).starting_at("60");
pub const SEED: Key<u64> = stream::SEED.starting_at("1");

pub const PLANT: Key<Plant> = Section::Plant
    .choice("Plant")
    .help("What is measured, and controlled or tracked")
    .per_curve(false);

pub const POLE: Key<f64> = Section::Plant
    .real("pole", "Growth", -10.0, 10.0, "2")
    .help("Left alone, the state is multiplied by this in each step")
    .symbol("λ")
    .slider(1.0, 6.0, 0.05)
    .only_with(when![Plant(Scalar)]);

pub const SIGMA_V: Key<f64> = Section::Plant
    .real("sigma-v", "Measurement noise", 0.0, 1000.0, "5")
    .help("The standard deviation of the measurement noise")
    .symbol("σv")
    .only_with(when![Plant(Scalar)])
    .rare();

pub const SIGMA_W: Key<f64> = Section::Plant
    .real("sigma-w", "Process noise", 0.001, 1000.0, "15")
    .help("The standard deviation of the process noise")
    .symbol("σw")
    .only_with(when![Plant(Scalar)])
    .rare();

pub const COMPONENT: Key<Component> = Section::Plant
    .choice("Watched state")
    .help("The state that is drawn, and whose squared error is the cost")
    .only_with(when![Plant(Aircraft)])
    .per_curve(false);

pub const SIGN: Key<Sign> = Section::Plant
    .choice("Matrix")
    .help("The paper prints the entry −235.89, which makes the aircraft unstable")
    .only_with(when![Plant(Aircraft)]);

pub const K: Key<usize> = Section::Plant
    .size("k", "Quantiser bits", 1, 24, "5")
    .help("The bits of a measurement's label")
    .symbol("k")
    .named_unit("bits");

pub const BIN: Key<Bin> = Section::Plant
    .choice("Bins")
    .help("To suit k is 2 % above the limit (6.38) for the scalar plant, and 2.24/2ᵏ for the cart")
    .only_with(when![Plant(Scalar | Cart)])
    .rare();

pub const DELTA: Key<f64> = Section::Plant
    .real("delta", "Bin width", 1e-6, 1e6, "6.1")
    .help("The labels repeat after 2ᵏ bins")
    .symbol("δ")
    .only_with(when![Plant(Scalar | Cart) & Bin(Given)]);

pub const CHANNEL: Key<ChannelKind> = trees::CHANNEL.starting_at(name!(ChannelKind::Bec));

pub const FAMILY: Key<Family> = Section::Code
    .choice("Code")
    .help("The stream code that carries the labels");

pub const N: Key<usize> = trees::N.starting_at("25").only_with(when![Family(Tree)]);

pub const PROTOCOL: Key<Protocol> = Section::Code.choice("Feedback")
    .help("A protocol of the feedback lab: Algorithm 5.1 or 5.3 of Grosjean (2016), or 1 or 2 of Noor-A-Rahim et al. (2018)")
    .only_with(STREAM);

pub const THRESHOLD: Key<f64> = Section::Code
    .real("threshold", "Threshold", 0.5, 1000.0, "2")
    .help("The alarm fires when more than s*εk information bits are unknown")
    .symbol("s*")
    .only_with(when! { Family(Ldpc) & ChannelKind(Bec) & Protocol(ReachBack | RateByStep) });

pub const WAIT: Key<usize> = Section::Code
    .size("wait", "Wait", 0, 199, "5")
    .help("A bit that is this old and still erased or unsure is asked for")
    .symbol("W")
    .unit("steps")
    .only_with(when! { Family(Ldpc | ScRa | OrdinaryRa | Toeplitz) & Protocol(Repeat | AddEdges) });

pub const PARTS: Key<Parts> = Section::Code
    .choice("A label goes")
    .help("As one step of the tree code, or as gcd(n, k) steps of a smaller one")
    .only_with(when![Family(Tree)])
    .rare();

pub const RANK: Key<Rank> = trees::RANK.only_with(when![Family(Tree)]);
pub const CODES: Key<Codes> = trees::CODES.only_with(when![Family(Tree)]);
pub const SEARCH: Key<Search> = trees::SEARCH.only_with(when![Family(Tree)]).rare();

pub const SPACING: Key<f64> = trees::SPACING
    .only_with(when![Family(Tree) & Search(Fano)])
    .rare();

pub const BIAS_RULE: Key<BiasRule> = trees::BIAS_RULE
    .starting_at(name!(BiasRule::Rate))
    .only_with(when![Family(Tree)])
    .rare();

pub const BIAS: Key<f64> = trees::BIAS
    .only_with(when![Family(Tree) & BiasRule(Given)])
    .rare();

pub const CAP: Key<usize> = trees::CAP.only_with(when![Family(Tree)]);
pub const BACKTRACK: Key<Option<usize>> = trees::BACKTRACK.only_with(when![Family(Tree)]);

pub const INTERVAL: Key<usize> = Section::Code.size("interval", "Block code's interval", 1, 50, "1")
    .help("Above 1, the block code spreads one finely quantised sample over this many steps, as in the thesis")
    .symbol("Δ")
    .unit("steps")
    .only_with(when![Plant(Scalar)])
    .rare();

pub const BLOCK_BITS: Key<Option<usize>> = Section::Code
    .optional("block-bits", "Its quantiser bits", 53, "")
    .help("The bits of that sample; the fewest by (6.28) if none are given")
    .named_unit("bits")
    .only_with(when![Plant(Scalar)])
    .rare();

pub const PLOT: Key<Plot> = Section::Plot
    .choice("Plot")
    .help("What is plotted, and against what");

pub const TRACK: Key<Track> = Section::Plot
    .choice("Track")
    .help("Each state's estimate in its own step, or once later checks have brought old samples")
    .only_with(when![Plant(Aircraft) & Plot(Error | Trajectory)])
    .per_curve(true);

pub const ERASED: Key<Erased> = Section::Code
    .choice("With erasures")
    .help("What the filter gets of a sample whose bits are not all known")
    .only_with(when![Plant(Aircraft) & ChannelKind(Bec)])
    .rare();

pub const LINKS: Key<Links> = Section::Plot
    .choice("Links")
    .help("Which links are plotted; the stage races all four");

pub const FROM: Key<usize> = Section::Run
    .size("from", "Cost from step", 1, MOST_STEPS, "1")
    .help("The first step that counts for the cost")
    .rare();

pub const TRIALS: Key<u64> = standard::TRIALS
    .within(1, 1_000_000_000)
    .starting_at("1000");

pub const PUSH: Key<Vec<usize>> = Section::Plant
    .list("push", "Pushed at", MOST_STEPS, "none", "")
    .help("The steps at which the stage's plant gets a push")
    .staged()
    .rare();

pub const CUT: Key<Vec<usize>> = Section::Plant
    .list("cut", "Link cut at", MOST_STEPS, "none", "")
    .help("The steps at which nothing gets through on the stage")
    .staged()
    .rare();

pub const WORSE: Key<Vec<usize>> = Section::Plant
    .list("worse", "Channel worse at", MOST_STEPS, "none", "")
    .help("The steps at which the stage's channel has half its capacity")
    .staged()
    .rare();

pub const STAGE: Key<View> = views();

pub const COMPARE: Key<Compared> = compare(comparable! {
    EPSILON = "0.1,0.2,0.3,0.4,0.5",
    CROSSOVER = "0.01,0.03,0.06",
    SNR_DB = "-1,1,3",
    CAPACITY = "0.5,0.7,0.85",
    trees::CHANNEL = ChannelKind(Bsc | Awgn | Bec),
    K = "4,5,6,8,10",
    DELTA = "6.1,10,20",
    POLE = "1.5,2,3",
    M = "1/2,1/3,1/4",
    N = "10,15,25",
    PROTOCOL = Protocol(None | Repeat),
});

pub(super) const ALL: &[Parameter] = parameters! {
    PLANT, POLE, SIGMA_V, SIGMA_W, COMPONENT, SIGN, K, BIN, DELTA, CHANNEL, GIVEN, CAPACITY,
    CROSSOVER, EPSILON, SNR_DB, FAMILY, M, N, MEMORY, LAMBDA, COUPLING, PROTOCOL, THRESHOLD, WAIT,
    DECODER, PARTS, RANK, CODES, SEARCH, SPACING, BIAS_RULE, BIAS, CAP, BACKTRACK, INTERVAL,
    BLOCK_BITS, ERASED, PLOT, TRACK, LINKS, COMPARE, ALSO, CURVES, STEPS, FROM, SEED, TRIALS, PUSH, CUT, WORSE,
    STAGE, FOCUS, SPEED, T, EVENT,
};
