//! The parameters of the memory lab.

mod channel;
mod code;
mod source;

use crate::experiment::common::{
    ALSO, FOCUS, FRAME_ERRORS, KERNEL, SEED, choice, compare, iterations, join, playback, stage,
    staged, trials,
};
use crate::experiment::settings::Settings;
use crate::experiment::systems::{AUTOMATIC, System};
use crate::experiment::{Kind, Parameter, Section};
use crate::system::Tactic;
use channel::{BURST, GAMMA, IMPULSES, INTERLEAVER, SHARE};
use code::{ENSEMBLE, N, VARIANT};
use source::P;

pub const SYSTEMS: &[System] = &[
    System {
        name: "source",
        offers: &[
            ("plot", &["ber", "work", "priors", "states"]),
            ("stage", &["picture", "llrs", "viterbi", "bcjr", "exchange"]),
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

const SIMULATED: &[&str] = &["plot=ber|work"];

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

const ITERATIONS: Parameter = iterations(100, "20", "The most iterations for a frame");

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
    ("exchange", "Dec-Ser"),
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
    &[SYSTEM],
    source::ALL,
    channel::ALL,
    code::ALL,
    &[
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
        .only_with(&["system=source|design&prior=ser", "stage=exchange"])
        .plotted_with(&["prior=ser"]),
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
        FRAME_ERRORS.starting_at("100").only_with(&["plot=ber"]),
        trials(1_000_000_000_000, "300", "The most frames for each point").only_with(SIMULATED),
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
    &[stage(STAGES), FOCUS],
    &playback(100_000),
]);
