//! The parameters of a multicast.

use crate::experiment::common::choice;
use crate::experiment::{Kind, Parameter, Section};

const MANY: &[&str] = &["system=multicast"];
const BUFFERS: &[&str] = &["plot=buffer|empty", "stage=buffers"];

pub const USERS: Parameter = Parameter::new(
    "users",
    "Users",
    Kind::Limit(1_000_000),
    "100",
    Section::Channel,
    "The receivers, each with fades of its own",
)
.symbol("N")
.slider(1.0, 400.0, 1.0)
.only_with(MANY)
.plotted_with(&["along=rate|fraction&plot=throughput|delay|rate"]);

pub const SCHEME: Parameter = choice(
    "scheme",
    "Scheme",
    &[
        ("ir", "incremental redundancy"),
        ("sr", "selective repeat"),
        ("fec", "no feedback"),
    ],
    Section::Feedback,
    "Whether users add up their slots, need one good slot, or get one fixed code",
)
.only_with(MANY);

pub const FRACTION: Parameter = Parameter::new(
    "fraction",
    "Left behind",
    Kind::Real(0.0, 0.99),
    "0",
    Section::Feedback,
    "The share of the users that the sender does not wait for",
)
.symbol("x")
.slider(0.0, 0.95, 0.005)
.only_with(MANY)
.plotted_with(&["along=rate|users", "plot=peaks|buffer|empty"]);

pub const FIRST_RATE: Parameter = Parameter::new(
    "first-rate",
    "Rate",
    Kind::Real(0.01, 1e4),
    "4",
    Section::Code,
    "The bits of a packet, for each symbol of one slot",
)
.symbol("R")
.slider(0.1, 20.0, 0.05)
.only_with(&["system=multicast&rule=given&scheme=ir|sr"])
.plotted_with(&["along=users|fraction&plot=throughput|delay|rate"]);

pub const GAP: Parameter = Parameter::new(
    "gap",
    "Gap",
    Kind::Real(0.01, 0.9),
    "0.15",
    Section::Code,
    "The share by which the throughput may fall short of capacity",
)
.symbol("δ")
.slider(0.02, 0.5, 0.01)
.only_with(&["system=multicast&rule=gap", "stage=limits"])
.plotted_with(&["rule=gap"]);

pub const ALL: [Parameter; 11] = [
    USERS,
    SCHEME,
    FRACTION,
    choice(
        "rule",
        "Rate is",
        &[
            ("given", "given"),
            ("peak", "the peak of a delay"),
            ("best", "the best peak"),
            ("like-sr", "at repeat’s best delay"),
            ("gap", "set by the gap"),
        ],
        Section::Code,
        "How the rate is chosen; peaks are those of endless users",
    )
    .only_with(&["system=multicast&scheme=ir|sr"]),
    FIRST_RATE,
    Parameter::new(
        "slots",
        "Delay",
        Kind::Integer(1, 1000),
        "10",
        Section::Code,
        "The slots that endless users just need, or those of the fixed code",
    )
    .symbol("k + 1")
    .slider(1.0, 60.0, 1.0)
    .only_with(&["system=multicast&rule=peak", "system=multicast&scheme=fec"]),
    Parameter::new(
        "back-off",
        "Back-off",
        Kind::Real(0.0, 100.0),
        "0",
        Section::Code,
        "What is taken off the rate of a peak",
    )
    .symbol("ε")
    .slider(0.0, 0.5, 0.002)
    .only_with(&["system=multicast&rule=peak|best|like-sr", "plot=peaks"]),
    GAP,
    Parameter::new(
        "packets",
        "Packets",
        Kind::Integer(1, 100_000),
        "1000",
        Section::Feedback,
        "The packets for which a buffer must last",
    )
    .symbol("θ")
    .only_with(BUFFERS),
    Parameter::new(
        "risk",
        "Risk",
        Kind::Real(1e-15, 0.5),
        "1e-8",
        Section::Feedback,
        "The chance that it may run empty before",
    )
    .symbol("p₀")
    .only_with(BUFFERS),
    choice(
        "counted",
        "Counted",
        &[("sent", "bits sent"), ("delivered", "bits a user gets")],
        Section::Plot,
        "The sender’s throughput η, or the user’s (1 − x)η",
    )
    .only_with(&["system=multicast&plot=throughput"]),
];
