//! The parameters of the trellis quantiser with its channel codes, and of the scalar quantiser.

use crate::experiment::common::{choice, iterations};
use crate::experiment::{Kind, Parameter, Section};

const WITH_TRELLIS: &[&str] = &[
    "system=quantisers",
    "system=joint&plot=quality&chain=trellis",
];
const WITH_SCALES: &[&str] = &[
    "system=quantisers&scales=given",
    "system=joint&plot=quality&chain=trellis&scales=given",
];
pub const IN_WATERFALLS: &[&str] = &["plot=staircase", "system=joint&plot=quality&chain=trellis"];
const WITH_CODE: &[&str] = &["stage=link", IN_WATERFALLS[0], IN_WATERFALLS[1]];
const IN_JOINT: &[&str] = &["system=joint"];

pub const SOURCE: Parameter = choice(
    "source",
    "Source",
    &[
        ("gaussian", "Gaussian"),
        ("laplacian", "Laplacian"),
        ("uniform", "uniform"),
    ],
    Section::Source,
    "The law of the samples, whose variance is 1",
)
.only_with(WITH_TRELLIS);

pub const K: Parameter = Parameter::new(
    "k",
    "Block",
    Kind::Integer(64, 16_384),
    "4000",
    Section::Code,
    "The samples that the trellis quantiser takes at once; a multiple of 4",
)
.symbol("k")
.only_with(WITH_TRELLIS)
.rare();

pub const ROTATION: Parameter = choice(
    "rotation",
    "Rotation",
    &[("on", "with rotation"), ("off", "without rotation")],
    Section::Code,
    "Whether each stage first mixes the samples by a Fourier transform and a permutation",
)
.only_with(WITH_TRELLIS);

pub const ENCODER: Parameter = choice(
    "encoder",
    "Index from",
    &[("feed-forward", "feed-forward"), ("recursive", "recursive")],
    Section::Code,
    "The encoder whose input is the index; both have the same codewords",
)
.only_with(&["plot=noisy|index|staircase", "stage=link"])
.plotted_with(&["plot=noisy|index|staircase"]);

pub const RECONSTRUCTION: Parameter = choice(
    "reconstruction",
    "Reconstruction",
    &[("hard", "hard"), ("soft", "soft")],
    Section::Decoder,
    "From the decided bits, or the mean under their LLRs",
)
.only_with(&["plot=noisy", "system=joint"]);

pub const CHANNEL_CODE: Parameter = choice(
    "channel-code",
    "Channel code",
    &[
        ("ldpc", "LDPC"),
        ("turbo", "turbo"),
        ("convolutional", "convolutional"),
        ("signs", "uncoded signs"),
    ],
    Section::Code,
    "What carries the indices, in three uses of the channel a sample",
)
.only_with(WITH_CODE)
.plotted_with(IN_WATERFALLS);

const fn scale(
    name: &'static str,
    label: &'static str,
    symbol: &'static str,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(
        name,
        label,
        Kind::Real(0.01, 1.0),
        default,
        Section::Code,
        help,
    )
    .symbol(symbol)
    .only_with(WITH_SCALES)
    .rare()
}

pub const ALL: [Parameter; 17] = [
    SOURCE,
    Parameter::new(
        "stages",
        "Stages",
        Kind::Integer(1, 12),
        "12",
        Section::Code,
        "Each takes a quarter of a bit a sample",
    )
    .symbol("L")
    .slider(1.0, 12.0, 1.0)
    .only_with(&["system=quantisers"])
    .plotted_with(&["plot=quality|noisy"]),
    ROTATION,
    ENCODER,
    K,
    choice(
        "scales",
        "Scales",
        &[("calibrated", "calibrated"), ("given", "given")],
        Section::Code,
        "Whether α and Δ are measured at this length of block",
    )
    .only_with(WITH_TRELLIS)
    .rare(),
    scale(
        "alpha",
        "First scale",
        "α",
        "0.52",
        "The size of the first stage’s symbols",
    ),
    scale(
        "delta",
        "Shrinking",
        "Δ",
        "0.729",
        "The share of the distortion that a stage is taken to leave",
    ),
    CHANNEL_CODE,
    Parameter::new(
        "interleaver",
        "Interleaver",
        Kind::Integer(256, 131_072),
        "16384",
        Section::Code,
        "About so many bits, in whole blocks, share a turbo codeword",
    )
    .only_with(&[
        "stage=link&channel-code=turbo",
        "plot=staircase&channel-code=turbo",
        "system=joint&plot=quality&chain=trellis&channel-code=turbo",
    ])
    .plotted_with(IN_WATERFALLS),
    Parameter::new(
        "depths",
        "Stages plotted",
        Kind::List(12, "all"),
        "all",
        Section::Plot,
        "The numbers of stages that get a waterfall, of those that the code can carry",
    )
    .only_with(IN_WATERFALLS),
    choice(
        "quantiser",
        "Cells",
        &[("given", "by thresholds"), ("designed", "designed")],
        Section::Source,
        "The scalar quantiser: with these thresholds, or the best for an entropy",
    )
    .only_with(&["system=joint", "stage=cells"])
    .plotted_with(IN_JOINT),
    Parameter::new(
        "thresholds",
        "Thresholds",
        Kind::Reals(-6.0, 6.0, 15),
        "-2.66,-1.61,-0.66,0.28,1.22,2.21,3.26",
        Section::Source,
        "Between the cells",
    )
    .only_with(&[
        "system=joint&quantiser=given",
        "stage=cells&quantiser=given",
    ])
    .plotted_with(IN_JOINT),
    Parameter::new(
        "cells",
        "Number of cells",
        Kind::Integer(2, 16),
        "8",
        Section::Source,
        "An even number has at least one bit of entropy",
    )
    .only_with(DESIGNED)
    .plotted_with(IN_JOINT),
    Parameter::new(
        "entropy",
        "Entropy",
        Kind::Real(0.1, 4.0),
        "2.16",
        Section::Source,
        "The bits of an index that the design aims at",
    )
    .symbol("H")
    .slider(0.5, 3.0, 0.02)
    .only_with(DESIGNED)
    .plotted_with(IN_JOINT),
    RECONSTRUCTION,
    iterations(200, "60", "The most for a turbo or an LDPC decoder")
        .only_with(&["system=joint|picture", "stage=link", "plot=staircase"])
        .plotted_with(&["system=joint|picture", "plot=staircase"])
        .rare(),
];

const DESIGNED: &[&str] = &[
    "system=joint&quantiser=designed",
    "stage=cells&quantiser=designed",
];
