//! The feedback lab: a stream with a return link, against the same noise without one.

mod presets;

use super::common::{self, KERNEL, join};
use super::streams::parameters::{self as stream, CHANNEL, DECODER, EPSILON, FAMILY, K};
use super::streams::{self, plots};
use super::{Kind, Lab, Parameter, Section};
use std::sync::Arc;

pub(super) static LAB: Lab = Lab {
    name: "feedback",
    title: "Feedback",
    summary: "Errors, requests, rate and window of anytime codes with and without feedback",
    parameters: &PARAMETERS,
    presets: &presets::ALL,
    systems: &[],
    build: |settings| Ok(Arc::new(streams::study(settings)?)),
    fit_stage: streams::fit_stage,
};

const PROTOCOLS: &[(&str, &str)] = &[
    ("reach-back", "resend, reach back (5.1)"),
    ("rate-by-count", "rate by count (5.2)"),
    ("rate-by-step", "rate by steps (5.3)"),
    ("repeat", "repeat a bit (1)"),
    ("add-edges", "add edges (2)"),
    ("repeat-twice", "repeat a bit twice"),
    ("resend-block", "resend a block"),
    ("detect", "only raise alarms"),
];

const fn declare(
    name: &'static str,
    label: &'static str,
    kind: Kind,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(name, label, kind, default, Section::Feedback, help)
}

const BY_RELIABILITY: &[&str] = &["channel=awgn|bsc&protocol=rate-by-step|detect"];

const PROTOCOL: Parameter = declare(
    "protocol",
    "Feedback",
    Kind::Choice(PROTOCOLS),
    "reach-back",
    "Algorithms 5.1 to 5.3 of Grosjean (2016), Algorithms 1 and 2 of Noor-A-Rahim et al. (2018), or a rival",
);

const THRESHOLD: Parameter = declare(
    "threshold",
    "Threshold",
    Kind::Real(0.5, 1000.0),
    "5",
    "The alarm fires when more than s*εk information bits are unknown",
)
.symbol("s*")
.slider(1.0, 15.0, 1.0)
.only_with(&["channel=bec|static-bec&protocol=reach-back|rate-by-count|rate-by-step|detect"]);

const EXPECTED_MEMORY: Parameter = declare(
    "expected-memory",
    "Usual memory",
    Kind::Integer(0, 999),
    "10",
    "The largest lag of a check while there is no alarm",
)
.unit("blocks")
.only_with(&["protocol=reach-back"]);

const GAMMA: Parameter = declare(
    "gamma",
    "Thinning",
    Kind::Real(1.0, 100.0),
    "1",
    "At rate 1/m a check meets an older block with probability 1/(γm); the rate starts at 1/2",
)
.symbol("γ")
.only_with(&["protocol=rate-by-count|rate-by-step"]);

const SHARE: Parameter = declare(
    "share",
    "Share of the bound",
    Kind::Real(0.0, 1.0),
    "0.5",
    "The alarm fires when a block has less than this share of the reliability of a healthy stream",
)
.symbol("ρ%")
.slider(0.0, 1.0, 0.05)
.only_with(BY_RELIABILITY);

const AGE: Parameter = declare(
    "age",
    "Age of that block",
    Kind::Integer(0, 199),
    "7",
    "The delay at which a block's reliability is measured",
)
.unit("steps")
.only_with(BY_RELIABILITY);

const WAIT: Parameter = declare(
    "wait",
    "Wait",
    Kind::Integer(0, 199),
    "20",
    "A bit that is this old and still erased or unsure is asked for",
)
.symbol("W")
.unit("steps")
.slider(0.0, 40.0, 1.0)
.only_with(&["protocol=repeat|add-edges|repeat-twice|resend-block"]);

const LLR: Parameter = declare(
    "llr",
    "Unsure up to |LLR|",
    Kind::Real(0.0, 20.0),
    "10",
    "A bit is unsure while its |LLR| is at most this",
)
.only_with(&["channel=awgn|bsc&protocol=repeat|add-edges|repeat-twice|resend-block"]);

const EDGES: Parameter = declare(
    "edges",
    "Added edges",
    Kind::Integer(1, 16),
    "1",
    "The checks of the next step that the bit is put into",
)
.symbol("E")
.only_with(&["protocol=add-edges"]);

const WITHOUT: Parameter = declare("without", "Without it", Kind::Choice(&[("same", "the same code"), ("plain", "the plain code")]), "same",
    "Whether the run without feedback has the protocol's own code, or the full one with the rate and memory below")
    .only_with(&["protocol=reach-back|rate-by-count|rate-by-step"]);

/// The protocols of the thesis bring their own rate or memory.
const OF_CODE: [Parameter; 2] = [
    stream::M.only_with(&["family=ldpc&without=plain", "family=ldpc|toeplitz&protocol=reach-back|repeat|add-edges|repeat-twice|resend-block|detect"]),
    stream::MEMORY.only_with(&["family=ldpc&without=plain", "family=ldpc|toeplitz&protocol=rate-by-count|rate-by-step|repeat|add-edges|repeat-twice|resend-block|detect"]),
];

const PLOTS: &[(&str, &str)] = &[
    ("delay", "errors by delay"),
    ("time", "errors by time"),
    ("bits", "errors by bits sent"),
    ("block", "errors by block"),
    ("requests", "requests by time"),
    ("rate", "effective rate by time"),
    ("window", "window by time"),
    ("window-law", "law of the window"),
    ("growth", "P(t)"),
    ("reliability", "reliability in one run"),
    ("final", "floor, compared"),
    ("frequency", "requests, compared"),
    ("false-alarms", "false alarms, compared"),
];

const COMPARED: &[(Parameter, &str)] = &[
    (THRESHOLD, "3,5,7"),
    (WAIT, "10,20,30"),
    (PROTOCOL, "repeat,add-edges,repeat-twice,resend-block"),
    (SHARE, "0.3,0.5,0.7"),
    (AGE, "3,5,7"),
    (EXPECTED_MEMORY, "4,7,10"),
    (GAMMA, "1,2"),
    (EDGES, "1,2,4"),
    (K, "3,6,12"),
    (EPSILON, "0.25,1/3,0.4"),
    (stream::SNR_DB, "1,2,3"),
    (stream::LAMBDA, "0.1,0.2,0.4"),
];

const STAGES: &[(&str, &str)] = &[
    ("link", "With and without"),
    ("graph", "Tanner graph"),
    ("protograph", "Protograph"),
];

const PARAMETERS: [Parameter; 53] = join(&[
    &[
        PROTOCOL,
        THRESHOLD,
        EXPECTED_MEMORY,
        GAMMA,
        SHARE,
        AGE,
        WAIT,
        LLR,
        EDGES,
        WITHOUT,
    ],
    &[
        CHANNEL,
        EPSILON.starting_at("1/3"),
        FAMILY,
        K.starting_at("3"),
        DECODER.rare(),
    ],
    &OF_CODE,
    &stream::SHARED,
    &[stream::ITERATIONS, plots::plot(PLOTS)],
    &plots::SHARED,
    &[
        common::compare(COMPARED),
        stream::STEPS.starting_at("40"),
        KERNEL,
        stream::SEED.starting_at("41"),
        stream::TRIALS,
    ],
    &stream::CLICKS,
    &plots::stage(STAGES),
]);
