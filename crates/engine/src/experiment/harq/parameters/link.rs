//! The parameters of one user's link.

use crate::experiment::common::{choice, iterations, staged};
use crate::experiment::{Kind, Parameter, Section};

const ONE_USER: &[&str] = &["system=link|ldpc"];
const RANDOM: &[&str] = &["system=link|ldpc&coding=random"];
const LDPC: &[&str] = &["system=ldpc", "system=link&coding=tunnel|capped|finite"];
const OWN: &[&str] = &["system=link|ldpc&ensemble=own"];
const FINITE: &[&str] = &["system=link|ldpc&coding=finite", "stage=packet"];

/// One of the finite code, which the stage may show beside the plot of another.
const fn of_finite(parameter: Parameter) -> Parameter {
    parameter.only_with(FINITE).plotted_with(&["coding=finite"])
}

pub const RATE: Parameter = Parameter::new(
    "rate",
    "Rate",
    Kind::Real(0.01, 1.0),
    "0.3",
    Section::Code,
    "The rate of all blocks together",
)
.symbol("R")
.slider(0.01, 1.0, 0.005)
.only_with(&[
    "system=link|ldpc&ensemble=scaled",
    "system=link",
    "system=ldpc&coding=random",
])
.plotted_with(&[
    "along=tolerance|margin",
    "plot=slots|success|region|errors|subpackets",
]);

pub const BLOCKS: Parameter = Parameter::new(
    "blocks",
    "Blocks",
    Kind::Integer(1, 32),
    "10",
    Section::Code,
    "The slots that a whole codeword takes",
)
.symbol("M")
.only_with(ONE_USER);

pub const CODING: Parameter = choice("coding", "Code", &[("random", "random codes"), ("tunnel", "DE as printed"), ("capped", "DE capped by capacity"), ("finite", "finite LDPC")], Section::Plot, "What decides in the plot whether a packet decodes: its information, density evolution, both, or a real decoder").only_with(ONE_USER);

pub const PROTOCOL: Parameter = choice(
    "protocol",
    "Protocol",
    &[
        ("ir", "incremental redundancy"),
        ("sr-1", "repeat one block"),
        ("sr-m", "repeat all blocks"),
    ],
    Section::Plot,
    "What follows a NACK in the plot",
)
.only_with(RANDOM);

pub const FORMULA: Parameter = choice(
    "formula",
    "Formula",
    &[
        ("exact", "exact"),
        ("gaussian", "Gaussian fit"),
        ("chernoff", "Chernoff bound"),
    ],
    Section::Plot,
    "How the chance of an outage is found",
)
.only_with(RANDOM)
.rare();

pub const N: Parameter = of_finite(
    Parameter::new(
        "n",
        "Length",
        Kind::Integer(100, 50_000),
        "2000",
        Section::Code,
        "The bits of a codeword; each has a new graph",
    )
    .symbol("n"),
)
.only_with(&["system=link|ldpc&coding=finite", "stage=packet|ring"]);

pub const RING: Parameter = of_finite(choice(
    "ring",
    "Ring",
    &[("off", "off"), ("on", "on")],
    Section::Code,
    "Whether the bits of degree 2 are arranged so that they close no short cycle",
));

pub const STOP: Parameter = of_finite(choice(
    "stop",
    "Stop",
    &[
        ("syndrome", "stop on syndrome"),
        ("entropy", "stop on cross-entropy"),
        ("never", "no early stop"),
    ],
    Section::Decoder,
    "What ends the decoder before its last iteration",
));

pub const TEST: Parameter = of_finite(choice(
    "test",
    "Test",
    &[
        ("none", "no test"),
        ("grid", "DE test"),
        ("after-first", "DE test from slot 2"),
        ("iterated", "iterated DE test"),
    ],
    Section::Decoder,
    "What must pass before the decoder runs",
));

pub const ALL: [Parameter; 21] = [
    RATE,
    BLOCKS,
    choice(
        "ensemble",
        "Ensemble",
        &[("scaled", "made for the rate"), ("own", "own degrees")],
        Section::Code,
        "The degrees of the LDPC code; own ones have their own rate",
    )
    .only_with(LDPC)
    .rare(),
    Parameter::new(
        "lambda",
        "Bits",
        Kind::Degrees,
        "3",
        Section::Code,
        "The share of the edges at bits of each degree",
    )
    .symbol("λ")
    .only_with(OWN),
    Parameter::new(
        "rho",
        "Checks",
        Kind::Degrees,
        "6",
        Section::Code,
        "The share of the edges at checks of each degree",
    )
    .symbol("ρ")
    .only_with(OWN),
    N,
    RING,
    TEST,
    Parameter::new(
        "margin-db",
        "Margin",
        Kind::Real(-10.0, 20.0),
        "0",
        Section::Decoder,
        "The decibels by which the test lowers every SNR",
    )
    .symbol("Δ")
    .unit("dB")
    .slider(0.0, 6.0, 0.1)
    .only_with(&["system=link|ldpc&test=grid|after-first|iterated"])
    .plotted_with(&["coding=finite&along=rate|tolerance", "plot=slots|success"]),
    STOP,
    of_finite(Parameter::new(
        "entropy",
        "Cross-entropy",
        Kind::Real(1e-12, 1.0),
        "1e-5",
        Section::Decoder,
        "The decoder stops once an iteration moves the beliefs by less, in nats a bit",
    ))
    .only_with(&["system=link|ldpc&stop=entropy"])
    .rare(),
    of_finite(iterations(1000, "200", "The most iterations in a slot")).rare(),
    of_finite(Parameter::new(
        "logarithm",
        "Cost of a log",
        Kind::Real(0.0, 100.0),
        "10",
        Section::Decoder,
        "The operations that a logarithm or an exponential counts as",
    ))
    .symbol("𝓛")
    .rare(),
    Parameter::new(
        "grid",
        "Grid",
        Kind::Integer(10, 2000),
        "100",
        Section::Decoder,
        "The points at which density evolution tests the tunnel",
    )
    .only_with(LDPC)
    .rare(),
    Parameter::new(
        "tolerance",
        "Tolerance",
        Kind::Real(0.0, 1.0),
        "0",
        Section::Feedback,
        "The share of the subpackets that may stay bad, for an outer selective repeat",
    )
    .symbol("δ/nₚ")
    .slider(0.0, 1.0, 0.01)
    .only_with(FINITE)
    .plotted_with(&[
        "coding=finite&along=rate|margin&plot=throughput|delay|variance|outage|work|price",
        "coding=finite&plot=slots|success",
    ]),
    of_finite(Parameter::new(
        "subpacket",
        "Subpacket",
        Kind::Integer(1, 10_000),
        "48",
        Section::Feedback,
        "The bits of a subpacket",
    ))
    .rare(),
    staged(
        Parameter::new(
            "gains",
            "Gains",
            Kind::Reals(0.0, 100.0, 32),
            "0.3,1.7,0.8,0.1,1.2,0.6",
            Section::Channel,
            "The power gains of the first blocks; the others have 1",
        )
        .rare(),
        "tunnel",
    ),
    staged(
        Parameter::new(
            "packet",
            "Packet on the stage",
            Kind::Integer(0, 1_000_000_000_000),
            "0",
            Section::Run,
            "The number of that trial, from 0",
        )
        .only_with(&["stage=packet|ring"]),
        "",
    ),
    CODING,
    PROTOCOL,
    FORMULA,
];
