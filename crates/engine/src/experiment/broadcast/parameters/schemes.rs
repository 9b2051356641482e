//! The parameters of the schemes for many receivers.

use crate::experiment::common::choice;
use crate::experiment::{Kind, Parameter, Section};

const IN_SCHEMES: &[&str] = &["system=schemes"];
const OF_ONE_SCHEME: &[&str] = &["plot=quality|instant"];

pub const SNR_DB: Parameter = Parameter::new(
    "snr-db",
    "Mean SNR",
    Kind::Real(-10.0, 40.0),
    "20",
    Section::Channel,
    "The SNR of a receiver, averaged over its Rayleigh fading",
)
.symbol("Γ")
.unit("dB")
.slider(0.0, 40.0, 0.2)
.only_with(IN_SCHEMES)
.plotted_with(&["plot=instant|cliff|split|levels"]);

pub const ETA: Parameter = Parameter::new(
    "eta",
    "Samples a use",
    Kind::Real(1.0, 10.0),
    "3",
    Section::Source,
    "The samples of the source for each use of the channel",
)
.symbol("η")
.slider(1.0, 6.0, 0.05)
.only_with(IN_SCHEMES);

pub const KAPPA: Parameter = choice(
    "kappa",
    "Exponent",
    &[("1", "κ = 1, complex"), ("2", "κ = 2, as printed")],
    Section::Source,
    "So many bits a sample give the distortion 2^(−κ × bits)",
)
.only_with(IN_SCHEMES);

pub const SCHEME: Parameter = choice(
    "scheme",
    "Scheme",
    &[
        ("single", "single layer"),
        ("progressive", "progressive"),
        ("superposition", "superposition"),
        ("hybrid", "hybrid"),
        ("robust", "nearly robust"),
    ],
    Section::Code,
    "How the time and the power are shared",
)
.only_with(IN_SCHEMES)
.plotted_with(OF_ONE_SCHEME);

pub const LAYER_RATE: Parameter = Parameter::new(
    "layer-rate",
    "Bits a layer",
    Kind::Real(0.01, 2.0),
    "0.05",
    Section::Code,
    "The bits for each sample in one of several layers",
)
.symbol("rₛ")
.slider(0.02, 1.0, 0.01)
// The view of the receivers has every scheme.
.only_with(&[
    "system=schemes&scheme=progressive|superposition",
    "system=schemes&stage=auto|receivers",
    "plot=levels",
])
.plotted_with(&["scheme=progressive|superposition", "plot=levels"]);

pub const ALL: [Parameter; 8] = [
    SNR_DB,
    ETA,
    KAPPA,
    SCHEME,
    LAYER_RATE,
    choice(
        "tuning",
        "Cliff and split",
        &[("best", "optimised"), ("hand", "by hand")],
        Section::Code,
        "How the single layer and the hybrid scheme are set",
    )
    .only_with(IN_SCHEMES)
    .plotted_with(OF_ONE_SCHEME),
    Parameter::new(
        "cliff-db",
        "Cliff",
        Kind::Real(-10.0, 45.0),
        "18",
        Section::Code,
        "The SNR from which the single layer decodes",
    )
    .symbol("a₁Γ")
    .unit("dB")
    .slider(-5.0, 35.0, 0.25)
    .only_with(&[
        "system=schemes&tuning=hand&scheme=single",
        "system=schemes&tuning=hand&stage=auto|receivers",
    ])
    .plotted_with(&["plot=quality|instant&scheme=single"]),
    Parameter::new(
        "analog-db",
        "Analog share",
        Kind::Real(-40.0, 0.0),
        "-6",
        Section::Code,
        "The share of the hybrid scheme’s power in samples that are sent as they are",
    )
    .symbol("γ/Γ")
    .unit("dB")
    .slider(-40.0, 0.0, 0.5)
    .only_with(&[
        "system=schemes&tuning=hand&scheme=hybrid",
        "system=schemes&tuning=hand&stage=auto|receivers",
    ])
    .plotted_with(&["plot=quality|instant&scheme=hybrid"]),
];
