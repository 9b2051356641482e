//! The anytime lab: every stream code without feedback, in theory and by simulation.

mod presets;

use super::common::{self, CROSSOVER, KERNEL, KERNELS, join};
use super::streams::parameters::{
    self as stream, CHANNEL, DECODER, EPSILON, FAMILY, ITERATIONS, K, STEPS,
};
use super::streams::{self, plots};
use super::{Kind, Lab, Parameter, Section};
use std::sync::Arc;

pub(super) static LAB: Lab = Lab {
    name: "anytime",
    title: "Anytime",
    summary: "Errors against delay of anytime codes, simulated and by P-EXIT or density evolution",
    parameters: &PARAMETERS,
    presets: &presets::ALL,
    systems: &[],
    build: |settings| Ok(Arc::new(streams::study(settings)?)),
    fit_stage: streams::fit_stage,
};

const TERMINATION: Parameter = Parameter::new("termination", "Termination", Kind::Choice(&[("none", "none"), ("late", "closing checks"), ("known", "known zeros")]), "none", Section::Code,
    "Ends the stream with as many blocks of zeros as the memory; the decoder learns of them at the end, or knows them").rare().only_with(&["family=ldpc"]);

const LENGTH: Parameter = Parameter::new(
    "length",
    "Blocks of data",
    Kind::Integer(1, 1000),
    "15",
    Section::Run,
    "The blocks that are sent before the tail",
)
.symbol("L")
.unit("blocks")
.only_with(&["termination=late|known"]);

const PLOTS: &[(&str, &str)] = &[
    ("delay", "errors by delay"),
    ("time", "errors by time"),
    ("block", "errors by block"),
    ("final", "floor, compared"),
    ("window", "window by time"),
    ("window-law", "law of the window"),
    ("growth", "P(t)"),
    ("growth-step", "P(t|t−1)"),
    ("messages", "P-EXIT messages"),
];

const MESSAGES: &[(&str, &str)] = &[
    ("to-bit", "check to bit"),
    ("to-check", "bit to check"),
    ("check-gap", "gap to next check"),
    ("block-gap", "gap to next block"),
];

const OF_MESSAGES: [Parameter; 3] = [
    Parameter::new("message", "Message", Kind::Choice(MESSAGES), "to-bit", Section::Plot,
        "The information of a message, or by how much it exceeds that from the next check or the next block").only_with(&["plot=messages"]),
    Parameter::new("along", "Along", Kind::Choice(&[("iteration", "iterations"), ("check", "checks"), ("block", "blocks")]), "iteration", Section::Plot,
        "Whether to follow the iterations, or the fixed point over a block's checks or a check's blocks").only_with(&["plot=messages"]),
    Parameter::new("row", "Checks of steps", Kind::List(1000, "last"), "", Section::Plot,
        "The steps whose check nodes are followed; the last if none is given").only_with(&["plot=messages&along=iteration|block"]),
];

const COMPARED: &[(Parameter, &str)] = &[
    (K, "3,6,12"),
    (EPSILON, "0.2,0.3,0.4"),
    (stream::SNR_DB, "2,3,4"),
    (CROSSOVER, "0.03,0.05,0.07"),
    (CHANNEL, "bec,awgn,bsc"),
    (FAMILY, "ldpc,sc-ra,ordinary-ra,sc-ldpc,toeplitz"),
    (DECODER, "peeling,ml"),
    (stream::M, "1/2,1/3,1/4"),
    (stream::MEMORY, "2,4,inf"),
    (stream::THETA, "1,2,3"),
    (stream::KAPPA, "1,2,3"),
    (stream::LIFTING, "random,no-4-cycles"),
    (stream::LAMBDA, "0.1,0.2,0.4"),
    (stream::COUPLING, "5,10,inf"),
    (stream::ENSEMBLE, "edges,protographs,fixed"),
    (stream::WINDOW, "2,4,inf"),
    (LENGTH, "5,10,20"),
];

const STAGES: &[(&str, &str)] = &[
    ("graph", "Tanner graph"),
    ("protograph", "Protograph"),
    ("pexit-time", "P-EXIT by time"),
    ("pexit-iteration", "P-EXIT by iteration"),
];

const PARAMETERS: [Parameter; 48] = join(&[
    &[
        CHANNEL,
        EPSILON,
        FAMILY,
        K,
        DECODER,
        stream::M,
        stream::MEMORY,
    ],
    &stream::SHARED,
    &[
        ITERATIONS.only_with(&["channel=awgn|bsc", "plot=messages&along=iteration"]),
        TERMINATION,
        plots::plot(PLOTS),
    ],
    &OF_MESSAGES,
    &plots::SHARED,
    &[common::compare(COMPARED), LENGTH],
    &[
        STEPS.only_with(&["termination=none"]),
        Parameter {
            kind: Kind::Choice(KERNELS),
            ..KERNEL
        },
        stream::SEED,
        stream::TRIALS,
    ],
    &stream::CLICKS,
    &plots::stage(STAGES),
]);
