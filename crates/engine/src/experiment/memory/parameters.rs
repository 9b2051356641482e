//! The parameters of the memory lab.

use crate::experiment::common::{
    ALSO, FOCUS, KERNEL, SEED, choice, compare, join, playback, staged, view,
};
use crate::experiment::settings::Settings;
use crate::experiment::systems::{AUTOMATIC, System};
use crate::experiment::{Kind, Parameter, Section};
use crate::system::Tactic;

pub const SYSTEMS: &[System] = &[
    System {
        name: "source",
        offers: &[
            ("plot", &["ber", "work", "priors", "states"]),
            ("stage", &["picture", "llrs", "viterbi", "bcjr"]),
        ],
    },
    System {
        name: "design",
        offers: &[
            (
                "plot",
                &["ber", "work", "priors", "tunnel", "horns", "optimum"],
            ),
            ("stage", &["degrees", "growth", "picture"]),
        ],
    },
    System {
        name: "impulse",
        offers: &[
            ("plot", &["ber", "work", "trace", "density", "llr"]),
            ("stage", &["bursts"]),
        ],
    },
    System {
        name: "isi",
        offers: &[("plot", &["ber", "work"]), ("stage", &["echoes", "llrs"])],
    },
];

/// The parameter that chooses the system's receiver.
pub fn receiver_parameter(settings: &Settings) -> &'static str {
    match settings.choice("system") {
        "impulse" => "estimator",
        "isi" => "equaliser",
        _ => "prior",
    }
}

pub fn receiver(name: &str) -> Tactic {
    match name {
        "dec1" => Tactic::Dec1,
        "dec2" => Tactic::Dec2,
        "both-ways" => Tactic::BothWays,
        "ser" => Tactic::Serial,
        "weighted" => Tactic::Weighted,
        "approx" => Tactic::Approximate,
        "threshold" => Tactic::Threshold,
        "viterbi" => Tactic::Viterbi,
        "one-step" => Tactic::OneStep,
        "forward-backward" => Tactic::ForwardBackward,
        "genie" | "no-isi" => Tactic::Genie,
        "serial" => Tactic::Feedback,
        "decode-first" => Tactic::DecodeFirst,
        "equalise-first" => Tactic::EqualiseFirst,
        "turbo" => Tactic::Turbo,
        "zero-forcing" => Tactic::ZeroForcing,
        "mmse" => Tactic::Mmse,
        "precoding" => Tactic::Precoding,
        _ => Tactic::Plain,
    }
}

type Choices = &'static [(&'static str, &'static str)];

const fn chance(
    name: &'static str,
    label: &'static str,
    symbol: &'static str,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(
        name,
        label,
        Kind::Real(0.001, 0.999),
        default,
        Section::Source,
        help,
    )
    .symbol(symbol)
    .slider(0.01, 0.99, 0.01)
}

const fn after(name: &'static str, label: &'static str, default: &'static str) -> Parameter {
    chance(
        name,
        label,
        name,
        default,
        "The probability of a 0 after these two bits, the older one first",
    )
    .only_with(&["system=source&source=order-2"])
}

const fn decibels(name: &'static str, label: &'static str, help: &'static str) -> Parameter {
    Parameter::new(
        name,
        label,
        Kind::Real(-10.0, 20.0),
        "0",
        Section::Channel,
        help,
    )
    .unit("dB")
    .symbol("dB")
    .slider(-4.0, 8.0, 0.05)
}

const fn degrees(
    name: &'static str,
    label: &'static str,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(name, label, Kind::Degrees, default, Section::Code, help)
        .only_with(&["ensemble=own"])
}

const SIMULATED: &[&str] = &["plot=ber|work"];
const IMPULSES: &[&str] = &["system=impulse"];
const ORDER_1: &[&str] = &["system=source&source=order-1"];

const SYSTEM: Parameter = choice(
    "system",
    "System",
    &[
        ("source", "Markov source"),
        ("design", "code design"),
        ("impulse", "impulse noise"),
        ("isi", "interference"),
    ],
    Section::Source,
    "Where the memory is",
)
.rare();

const SOURCE: Parameter = choice(
    "source",
    "Source",
    &[
        ("symmetric", "symmetric"),
        ("order-1", "order 1"),
        ("order-2", "order 2"),
    ],
    Section::Source,
    "The Markov chain of the information bits",
)
.only_with(&["system=source"]);

const P: Parameter = chance(
    "p",
    "Repeats a bit",
    "p",
    "0.9",
    "The probability that a bit equals the one before",
)
.only_with(&["system=source&source=symmetric", "system=design"]);

const SHARE: Parameter = Parameter::new(
    "share",
    "Share in bursts",
    Kind::Real(0.001, 0.999),
    "0.1",
    Section::Channel,
    "The impulsive index: the share of the time in bursts",
)
.symbol("A")
.slider(0.01, 0.5, 0.01)
.only_with(IMPULSES);

const GAMMA: Parameter = Parameter::new(
    "gamma",
    "Power ratio",
    Kind::Real(1e-6, 1000.0),
    "0.01",
    Section::Channel,
    "The power of the background over the mean power of the impulses",
)
.symbol("Γ")
.only_with(IMPULSES);

const BURST: Parameter = Parameter::new(
    "burst",
    "Burst length",
    Kind::Real(1.0, 1000.0),
    "10",
    Section::Channel,
    "The mean length of a burst; there is no memory at 1/(1 − A)",
)
.symbol("D")
.slider(1.0, 40.0, 0.5)
.only_with(IMPULSES);

const INTERLEAVER: Parameter = choice(
    "interleaver",
    "Interleaver",
    &[("off", "none"), ("on", "interleaved")],
    Section::Channel,
    "Whether the bits of each frame are sent in a random order",
)
.only_with(IMPULSES);

const ENSEMBLE: Parameter = choice(
    "ensemble",
    "Code",
    &[
        ("eq3.13", "ensemble (3.13)"),
        ("eq4.11", "ensemble (4.11)"),
        ("table-qs1", "Table 4.1, p = 0.9"),
        ("table-qs4", "Table 4.1, p = 0.7"),
        ("regular", "regular (3,6)"),
        ("own", "your degrees"),
        ("example", "4 × 8 example"),
    ],
    Section::Code,
    "The degrees of the code, which is built by zigzag PEG; the numbers are those of Islam (2022)",
);

const BUILT: &[&str] = &["ensemble=eq3.13|eq4.11|table-qs1|table-qs4|regular|own"];

const N: Parameter = Parameter::new(
    "n",
    "Length",
    Kind::Integer(64, 16_384),
    "2048",
    Section::Code,
    "The bits in a codeword",
)
.symbol("n")
.only_with(BUILT);

const VARIANT: Parameter = choice(
    "variant",
    "Matrix",
    &[("h1", "H1"), ("h2", "H2")],
    Section::Code,
    "In H2, neighbouring information bits share no check",
)
.only_with(BUILT)
.rare();

const PRIOR: Parameter = choice(
    "prior",
    "Decoder",
    &[("dec1", "Dec-1"), ("dec2", "Dec-2"), ("both-ways", "both directions"), ("ser", "Dec-Ser (BCJR)"), ("plain", "plain")],
    Section::Decoder,
    "How the decoder uses the source: from the bit before, exactly or by Jensen's inequality; from both sides; by BCJR; or not at all",
)
.only_with(&["system=source|design"]);

const ESTIMATOR: Parameter = choice(
    "estimator",
    "Decoder",
    &[
        ("viterbi", "Viterbi"),
        ("weighted", "weighted"),
        ("approx", "approximate"),
        ("threshold", "threshold"),
        ("one-step", "one-step"),
        ("forward-backward", "forward-backward"),
        ("genie", "genie"),
        ("unaware", "unaware"),
    ],
    Section::Decoder,
    "How the receiver tells bursts from the background",
)
.only_with(IMPULSES);

const EQUALISER: Parameter = choice(
    "equaliser",
    "Decoder",
    &[
        ("equalise-first", "equalise first"),
        ("decode-first", "decode first"),
        ("serial", "serial feedback"),
        ("turbo", "BCJR turbo"),
        ("mmse", "linear MMSE"),
        ("zero-forcing", "zero-forcing"),
        ("precoding", "precoding"),
        ("no-isi", "no interference"),
    ],
    Section::Decoder,
    "How the echoes are removed",
)
.only_with(&["system=isi"]);

const ITERATIONS: Parameter = Parameter::new(
    "iterations",
    "Iterations",
    Kind::Integer(1, 100),
    "20",
    Section::Decoder,
    "The most iterations for a frame",
);

const PLOTS: Choices = &[
    ("ber", "BER against SNR"),
    ("work", "BER against work"),
    ("priors", "the rules for priors"),
    ("states", "a hidden Markov model"),
    ("tunnel", "the EXIT tunnel"),
    ("horns", "density of a prior"),
    ("optimum", "optimised degrees"),
    ("trace", "a trace of the noise"),
    ("density", "density of the noise"),
    ("llr", "LLR against y"),
];

const STAGES: Choices = &[
    (AUTOMATIC, ""),
    ("picture", "Picture"),
    ("llrs", "LLRs"),
    ("viterbi", "Viterbi"),
    ("bcjr", "BCJR"),
    ("degrees", "Degrees"),
    ("growth", "PEG"),
    ("bursts", "Bursts"),
    ("echoes", "Samples"),
];

const COMPARED: &[(Parameter, &str)] = &[
    (PRIOR, "dec1,ser,plain"),
    (ESTIMATOR, "viterbi,weighted,threshold"),
    (EQUALISER, "equalise-first,serial,turbo"),
    (P, "0.6,0.7,0.9"),
    (GAMMA, "0.001,0.01,0.1"),
    (BURST, "2,6,10"),
    (SHARE, "0.05,0.1,0.2"),
    (INTERLEAVER, "off,on"),
    (ENSEMBLE, "eq3.13,eq4.11"),
    (VARIANT, "h1,h2"),
    (N, "512,2048"),
    (ITERATIONS, "10,20"),
];

pub const ALL: [Parameter; 49] = join(&[
    &[
        SYSTEM,
        SOURCE,
        P,
        chance(
            "p1",
            "0 after 0",
            "p₁",
            "0.95",
            "The probability that a 0 follows a 0",
        )
        .only_with(ORDER_1),
        chance(
            "p2",
            "1 after 1",
            "p₂",
            "0.7",
            "The probability that a 1 follows a 1",
        )
        .only_with(ORDER_1),
        after("p00", "0 after 00", "0.9"),
        after("p10", "0 after 10", "0.5"),
        after("p01", "0 after 01", "0.5"),
        after("p11", "0 after 11", "0.1"),
        staged(
            choice(
                "picture",
                "Picture",
                &[("face", "a face"), ("source", "from the source")],
                Section::Source,
                "What the stage sends; the simulation always draws from the source",
            ),
            "picture",
        ),
        Parameter::new(
            "observations",
            "Seen",
            Kind::Reals(0.0, 2.0, 14),
            "2,1,1,0",
            Section::Source,
            "What the example shows at each step: 0, 1 or 2",
        )
        .only_with(&["plot=states"]),
        staged(
            decibels("stage-db", "On the stage", "The SNR of the stage's frame")
                .only_with(&["plot=ber|priors|horns|optimum|trace|density"]),
            "",
        ),
        decibels("at-db", "SNR", "The SNR of the plot and of the stage")
            .only_with(&["plot=work|tunnel|llr"]),
        decibels("snr-db", "SNRs of the plot", "The points of the curves")
            .swept("-2:0.5:2")
            .only_with(&["plot=ber"]),
        choice(
            "axis",
            "Decibels are",
            &[("snr", "1/σ²"), ("ebn0", "Eb/N0")],
            Section::Channel,
            "The two agree at rate 1/2. With impulses, σ² is that of the background",
        )
        .rare(),
        SHARE,
        GAMMA,
        BURST,
        INTERLEAVER,
        Parameter::new(
            "taps",
            "Taps",
            Kind::Reals(-2.0, 2.0, 5),
            "1,0.5",
            Section::Channel,
            "The main tap, which is 1, and the echoes",
        )
        .only_with(&["system=isi"]),
        staged(
            Parameter::new(
                "slips",
                "Wrong decisions",
                Kind::List(2000, "none"),
                "",
                Section::Channel,
                "The times at which decision feedback is made to err",
            )
            .rare(),
            "echoes",
        ),
        ENSEMBLE,
        degrees(
            "information",
            "Information bits",
            "3:0.5,15:0.5",
            "The degrees of the information bits, as shares of their edges",
        ),
        degrees(
            "parity",
            "Parity bits",
            "2:0.25,3:0.75",
            "The degrees of the parity bits, as shares of their edges",
        ),
        degrees(
            "rho",
            "Checks",
            "8:0.98,9:0.02",
            "The degrees of the checks, as shares of the edges",
        ),
        N,
        VARIANT,
        Parameter::new(
            "code-seed",
            "Code seed",
            Kind::Seed,
            "1",
            Section::Code,
            "Fixes the construction",
        )
        .only_with(BUILT)
        .rare(),
        Parameter::new(
            "rate",
            "Rate to reach",
            Kind::Real(0.05, 0.95),
            "0.5",
            Section::Code,
            "The rate at which the optimiser seeks the best threshold",
        )
        .only_with(&["system=design"]),
        Parameter::new(
            "largest-degree",
            "Largest degree",
            Kind::Integer(4, 30),
            "15",
            Section::Code,
            "The largest degree that the optimiser may give a bit",
        )
        .only_with(&["system=design"]),
        PRIOR,
        ESTIMATOR,
        EQUALISER,
        ITERATIONS,
        Parameter::new(
            "rounds",
            "BCJR passes",
            Kind::Integer(1, 100),
            "10",
            Section::Decoder,
            "The iterations that a BCJR pass follows; the priors then stay",
        )
        .only_with(&["system=source|design&prior=ser"]),
        choice(
            "plot",
            "Plot",
            PLOTS,
            Section::Plot,
            "What the result shows",
        ),
        Parameter::new(
            "mean",
            "Neighbour's mean",
            Kind::Real(0.01, 50.0),
            "4",
            Section::Plot,
            "The mean of the neighbour's LLR",
        )
        .symbol("m")
        .slider(0.1, 12.0, 0.1)
        .only_with(&["plot=horns"]),
        compare(COMPARED),
        ALSO,
        KERNEL,
        SEED,
        Parameter::new(
            "frame-errors",
            "Frame errors",
            Kind::Limit(1_000_000),
            "100",
            Section::Run,
            "A point ends with the batch that brings it to this many frame errors",
        )
        .only_with(&["plot=ber"]),
        Parameter::new(
            "trials",
            "Trials",
            Kind::Integer(1, 1_000_000_000_000),
            "300",
            Section::Run,
            "The most frames for each point",
        )
        .only_with(SIMULATED),
        staged(
            Parameter::new(
                "frame",
                "Frame on the stage",
                Kind::Integer(0, 1_000_000_000_000),
                "0",
                Section::Run,
                "The number of that frame, from 0",
            )
            .rare(),
            "",
        ),
    ],
    &[
        view(
            "stage",
            Kind::Choice(STAGES),
            AUTOMATIC,
            "What the stage shows",
        ),
        FOCUS,
    ],
    &playback(100_000),
]);
