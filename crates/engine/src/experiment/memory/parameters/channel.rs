//! The SNR, the impulses and the echoes.

use crate::experiment::common::{choice, staged};
use crate::experiment::{Kind, Parameter, Section};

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
    .slider(-4.0, 8.0, 0.05)
}

pub const IMPULSES: &[&str] = &["system=impulse"];

pub const SHARE: Parameter = Parameter::new(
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

pub const GAMMA: Parameter = Parameter::new(
    "gamma",
    "Power ratio",
    Kind::Real(1e-6, 1000.0),
    "0.01",
    Section::Channel,
    "The power of the background over the mean power of the impulses",
)
.symbol("Γ")
.only_with(IMPULSES);

pub const BURST: Parameter = Parameter::new(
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

pub const INTERLEAVER: Parameter = choice(
    "interleaver",
    "Interleaver",
    &[("off", "none"), ("on", "interleaved")],
    Section::Channel,
    "Whether the bits of each frame are sent in a random order",
)
.only_with(IMPULSES);

pub const ALL: &[Parameter] = &[
    staged(
        decibels("stage-db", "Stage’s SNR", "The SNR of the stage's frame")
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
];
