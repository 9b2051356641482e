//! The parameters of the HARQ lab.

mod link;
mod multicast;

use crate::experiment::common::{
    ALSO, CURVES, FOCUS, SEED, choice, compare, join, listed, playback, stage, trials,
};
use crate::experiment::systems::AUTOMATIC;
use crate::experiment::{Kind, Parameter, Section};

/// A legend leaves these out while they have their defaults.
pub const UNNAMED: [&str; 10] = [
    "protocol",
    "formula",
    "coding",
    "ring",
    "test",
    "tolerance",
    "scheme",
    "rule",
    "back-off",
    "counted",
];

const SYSTEM: Parameter = choice(
    "system",
    "System",
    &[
        ("link", "one user"),
        ("ldpc", "LDPC codes"),
        ("multicast", "many users"),
    ],
    Section::Channel,
    "What is studied",
)
.rare();

const SNR_DB: Parameter = Parameter::new(
    "snr-db",
    "Mean Es/N0",
    Kind::Real(-10.0, 30.0),
    "3",
    Section::Channel,
    "The SNR of a slot, averaged over its Rayleigh fading",
)
.symbol("Γ")
.unit("dB")
.slider(-5.0, 20.0, 0.1);

const PLOT: Parameter = choice(
    "plot",
    "Plot",
    &[
        ("throughput", "throughput"),
        ("delay", "delay"),
        ("variance", "variance of delay"),
        ("trade", "delay by throughput"),
        ("outage", "outage by rate"),
        ("slots", "outage by slots"),
        ("success", "slot of success"),
        ("region", "region of two blocks"),
        ("errors", "errors without fading"),
        ("subpackets", "bad subpackets"),
        ("work", "work"),
        ("price", "throughput by work"),
        ("rate", "rate"),
        ("peaks", "peaks"),
        ("buffer", "buffer size"),
        ("empty", "empty buffers"),
    ],
    Section::Plot,
    "What the result shows",
);

const ALONG: Parameter = choice(
    "along",
    "Along",
    &[
        ("rate", "rate"),
        ("tolerance", "tolerance"),
        ("margin", "margin"),
        ("users", "users"),
        ("fraction", "share left behind"),
    ],
    Section::Plot,
    "What changes along a curve",
)
.only_with(&["system=ldpc|multicast&plot=throughput|delay|variance|work|price|rate"]);

const COMPARED: &[(Parameter, &str)] = &[
    (SNR_DB, "3,10"),
    (link::RATE, "0.2,0.3"),
    (link::BLOCKS, "5,10"),
    (link::PROTOCOL, "ir,sr-1,sr-m"),
    (link::FORMULA, "exact,gaussian,chernoff"),
    (link::CODING, "random,tunnel,capped"),
    (link::N, "1000,4000"),
    (link::RING, "off,on"),
    (link::STOP, "syndrome,entropy,never"),
    (link::TEST, "none,grid,iterated"),
    (multicast::SCHEME, "ir,sr"),
    (multicast::USERS, "1,10,100"),
    (multicast::FRACTION, "0.01,0.1,0.5"),
    (multicast::FIRST_RATE, "1,4,16"),
    (multicast::GAP, "0.07,0.15"),
];

const STAGES: &[(&str, &str)] = &[
    (AUTOMATIC, "first"),
    ("race", "Race"),
    ("sums", "Sums"),
    ("tunnel", "Tunnel"),
    ("packet", "Packet"),
    ("ring", "Ring"),
    ("crowd", "Crowd"),
    ("limits", "Limits"),
    ("buffers", "Buffers"),
];

pub const ALL: [Parameter; 54] = join(&[
    &[SYSTEM, SNR_DB],
    &link::ALL,
    &multicast::ALL,
    &[
        PLOT,
        ALONG,
        listed(
            "rates",
            "Rates",
            [0.01, 1.0],
            "0.01,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1",
            &["system=link|ldpc&along=rate&plot=throughput|delay|variance|trade|outage|work|price"],
        ),
        listed(
            "tolerances",
            "Tolerances",
            [0.0, 1.0],
            "0,0.05,0.1,0.3,0.5,0.7,0.9,0.95,1",
            &["along=tolerance"],
        ),
        listed(
            "margins",
            "Margins in dB",
            [-10.0, 20.0],
            "0:0.5:4",
            &["along=margin"],
        ),
        listed(
            "ebn0-db",
            "Eb/N0 in dB",
            [-10.0, 20.0],
            "-0.25,0,0.25,0.5,1,2",
            &["plot=errors"],
        ),
        listed(
            "first-rates",
            "Rates",
            [0.01, 1e4],
            "0.1,2,4,6,8,10,12",
            &["system=multicast&along=rate&plot=throughput|delay|rate"],
        ),
        listed(
            "audiences",
            "Users",
            [1.0, 1e6],
            "1,3,10,30,100,300,1000000",
            &["along=users&plot=throughput|delay|rate"],
        ),
        listed(
            "fractions",
            "Shares",
            [0.0, 0.99],
            "0.005,0.2,0.4,0.6,0.8,0.95",
            &["along=fraction&plot=throughput|delay|rate"],
        ),
        Parameter::new(
            "after",
            "After slots",
            Kind::Integer(1, 32),
            "4",
            Section::Plot,
            "The blocks that have arrived",
        )
        .symbol("m")
        .only_with(&["plot=subpackets"]),
        compare(COMPARED),
        ALSO,
        CURVES,
        SEED,
        trials(1_000_000_000_000, "2000", "The packets for each point"),
        stage(STAGES),
        FOCUS,
    ],
    &playback(100_000),
]);
