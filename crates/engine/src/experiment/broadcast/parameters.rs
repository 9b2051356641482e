//! The parameters of the broadcast lab.

mod chains;
mod quantisers;
mod schemes;

use crate::experiment::common::{
    ALSO, CURVES, FOCUS, SEED, choice, compare, join, listed, playback, stage, staged, trials,
};
use crate::experiment::systems::AUTOMATIC;
use crate::experiment::{Kind, Parameter, Section};

const SYSTEM: Parameter = choice(
    "system",
    "System",
    &[
        ("schemes", "schemes"),
        ("quantisers", "quantisers"),
        ("joint", "joint coding"),
        ("picture", "pictures"),
    ],
    Section::Source,
    "What is studied",
)
.rare();

const PLOT: Parameter = choice(
    "plot",
    "Plot",
    &[
        ("quality", "quality"),
        ("instant", "one receiver"),
        ("cliff", "place of the cliff"),
        ("split", "power split"),
        ("levels", "level lines"),
        ("scale", "scale"),
        ("index", "entropy of an index"),
        ("noisy", "noisy indices"),
        ("staircase", "with a channel code"),
        ("errors", "errors of each plane"),
        ("exit", "EXIT chart"),
    ],
    Section::Plot,
    "What the result shows",
)
.only_with(&["system=schemes|quantisers|joint"]);

const ESN0_DB: Parameter = Parameter::new(
    "esn0-db",
    "Es/N0",
    Kind::Real(-20.0, 20.0),
    "1.5",
    Section::Channel,
    "The SNR of the binary symbols, on the stage and in the EXIT chart",
)
.symbol("Γ")
.unit("dB")
.slider(-6.0, 6.0, 0.05)
.only_with(&["system=joint", "stage=link"])
.plotted_with(&["plot=exit"]);

const FLIP: Parameter = Parameter::new(
    "flip",
    "Wrong bit at sample",
    Kind::Integer(1, 240),
    "60",
    Section::Channel,
    "Where one bit is flipped",
)
.slider(1.0, 240.0, 1.0)
.only_with(&["stage=flip|damage"]);

const COMPARED: &[(Parameter, &str)] = &[
    (schemes::SCHEME, "single,progressive,superposition,hybrid"),
    (schemes::SNR_DB, "10,20,30"),
    (schemes::ETA, "1,3"),
    (schemes::KAPPA, "1,2"),
    (schemes::LAYER_RATE, "0.05,0.5"),
    (quantisers::SOURCE, "gaussian,laplacian,uniform"),
    (quantisers::K, "1000,4000"),
    (quantisers::ROTATION, "on,off"),
    (quantisers::ENCODER, "feed-forward,recursive"),
    (quantisers::RECONSTRUCTION, "hard,soft"),
    (quantisers::CHANNEL_CODE, "convolutional,ldpc"),
    (chains::CHAIN, "joint,separate"),
    (chains::SAMPLES, "1000,10000"),
    (chains::GENERATORS, "7-5,23-31,37-21"),
    (chains::FIRST_SHARE, "0.5,0.8"),
    (chains::PUNCTURING, "random,even"),
    (chains::PRIOR, "on,off"),
];

const STAGES: &[(&str, &str)] = &[
    (AUTOMATIC, "first"),
    ("receivers", "Receivers"),
    ("layers", "Layers"),
    ("stages", "Stages"),
    ("flip", "Flip"),
    ("link", "Channel"),
    ("cells", "Cells"),
    ("planes", "Planes"),
    ("exit", "EXIT"),
    ("damage", "Damage"),
    ("pictures", "Pictures"),
];

pub const ALL: [Parameter; 69] = join(&[
    &[SYSTEM, ESN0_DB, staged(FLIP, "")],
    &schemes::ALL,
    &quantisers::ALL,
    &chains::ALL,
    &[
        PLOT,
        listed(
            "mean-snrs",
            "Mean SNRs in dB",
            [-10.0, 40.0],
            "0:5:40",
            &["system=schemes&plot=quality"],
        ),
        listed(
            "informations",
            "Information",
            [0.01, 1.0],
            "0.5,0.6,0.7,0.8,0.9,0.95,0.98,0.99,0.999,1",
            &["plot=noisy"],
        ),
        listed(
            "above-limit",
            "dB above capacity",
            [-10.0, 20.0],
            "0,0.5,0.75,1,1.25,1.5,2,3,4,6",
            quantisers::IN_WATERFALLS,
        ),
        listed(
            "snrs",
            "Es/N0 in dB",
            [-20.0, 20.0],
            "0,0.5,0.75,1,1.25,1.5,2,3,4",
            &["system=joint&plot=quality|errors"],
        ),
        listed(
            "crossovers",
            "Crossovers",
            [0.0, 0.5],
            "0.01,0.02,0.03,0.035,0.04,0.045,0.05,0.06",
            &["system=picture"],
        ),
        choice(
            "scalar",
            "Scalar quantiser",
            &[("off", "left out"), ("on", "shown")],
            Section::Plot,
            "Whether the best scalar quantiser has a curve",
        )
        .only_with(&["system=quantisers&plot=quality"]),
        choice(
            "bound",
            "Shannon bound",
            &[("off", "left out"), ("on", "shown")],
            Section::Plot,
            "The bound for three uses of the channel a sample",
        )
        .only_with(&["system=joint&plot=quality"])
        .rare(),
        compare(COMPARED),
        ALSO,
        CURVES,
        SEED,
        trials(
            1_000_000_000,
            "20",
            "The receivers, blocks or frames for each point",
        ),
        stage(STAGES),
        FOCUS,
    ],
    &playback(1000),
]);
