//! The parameters of the joint and the separate chain, and of the picture codec.

use crate::experiment::common::{choice, staged};
use crate::experiment::{Kind, Parameter, Section};

const IN_JOINT: &[&str] = &["system=joint"];
const IN_PICTURE: &[&str] = &["system=picture"];
const WITH_SEPARATE: &[&str] = &[
    "system=picture",
    "stage=damage",
    "system=joint&plot=quality&chain=separate",
];
const OF_SEPARATE: &[&str] = &["plot=quality&chain=separate"];

/// Each name has the feedback first.
const COMPONENTS: &[(&str, &str)] = &[
    ("usual", "by its entropy"),
    ("37-21", "feedback 37, 21"),
    ("7-5", "feedback 7, 5"),
    ("5-7", "feedback 5, 7"),
    ("13-15", "feedback 13, 15"),
    ("23-31", "feedback 23, 31"),
    ("31-23", "feedback 31, 23"),
];

pub const CHAIN: Parameter = choice(
    "chain",
    "Chain",
    &[("joint", "joint"), ("separate", "separate"), ("trellis", "trellis quantiser")],
    Section::Code,
    "What the plot simulates: a turbo code for each bit plane, an arithmetic code and then a turbo code, or the trellis quantiser with a channel code",
)
.only_with(&["system=joint|picture&plot=quality"]);

pub const SAMPLES: Parameter = Parameter::new(
    "samples",
    "Samples",
    Kind::Integer(100, 200_000),
    "10000",
    Section::Source,
    "The samples of a frame, and the bits of each plane",
)
.symbol("N′")
.only_with(IN_JOINT);

pub const GENERATORS: Parameter = choice(
    "generators",
    "Its generators",
    COMPONENTS,
    Section::Code,
    "Those of the chosen plane, in octal",
)
.only_with(IN_JOINT);

pub const FIRST_SHARE: Parameter = Parameter::new(
    "first-share",
    "Its first encoder’s share",
    Kind::Real(0.0, 1.0),
    "0.5",
    Section::Code,
    "The share of the chosen plane’s parity bits that come from the first encoder",
)
.slider(0.0, 1.0, 0.01)
.only_with(IN_JOINT);

pub const PRIOR: Parameter = choice(
    "prior",
    "Prior",
    &[("on", "with the prior"), ("off", "without the prior")],
    Section::Decoder,
    "Whether the joint decoder knows the law of each bit",
)
.only_with(&["system=joint|picture"])
.rare();

pub const PUNCTURING: Parameter = choice(
    "puncturing",
    "Puncturing",
    &[("random", "random parity"), ("even", "even parity")],
    Section::Code,
    "Whether the parity bits that are sent lie anywhere, or one in each stretch",
)
.only_with(&["system=joint|picture"]);

const fn rare(
    name: &'static str,
    label: &'static str,
    kind: Kind,
    default: &'static str,
    only_with: &'static [&'static str],
    help: &'static str,
) -> Parameter {
    Parameter::new(name, label, kind, default, Section::Code, help)
        .only_with(only_with)
        .rare()
}

pub const ALL: [Parameter; 23] = [
    SAMPLES,
    staged(
        Parameter::new(
            "crossover",
            "Crossover",
            Kind::Real(0.0, 0.5),
            "0.03",
            Section::Channel,
            "The share of bits that the channel flips",
        )
        .symbol("p")
        .slider(0.0, 0.08, 0.001)
        .only_with(IN_PICTURE),
        "",
    ),
    Parameter::new(
        "picture",
        "Picture",
        Kind::Picture,
        "",
        Section::Source,
        "Your own, in place of the lab’s",
    )
    .only_with(IN_PICTURE),
    Parameter::new(
        "quantiser-step",
        "Step",
        Kind::Real(1.0, 64.0),
        "5",
        Section::Source,
        "Of the quantiser of the prediction errors, in grey levels",
    )
    .symbol("δ")
    .slider(2.0, 24.0, 0.5)
    .only_with(IN_PICTURE),
    rare(
        "side",
        "Side",
        Kind::Integer(16, 512),
        "256",
        IN_PICTURE,
        "The pixels along a side of the lab’s own picture",
    ),
    rare(
        "classes",
        "Classes",
        Kind::Integer(1, 8),
        "3",
        IN_PICTURE,
        "Blocks of 4 × 4 errors are sorted into so many, each with its own law",
    ),
    CHAIN,
    PUNCTURING,
    choice(
        "sparse-code",
        "Sparse planes",
        COMPONENTS.split_at(1).1,
        Section::Code,
        "The generators for planes of under half a bit, in octal",
    )
    .only_with(IN_PICTURE)
    .rare(),
    choice(
        "rates",
        "Rates",
        &[("given", "given"), ("bound", "below their bounds")],
        Section::Code,
        "Those of the planes’ codes",
    )
    .only_with(IN_JOINT)
    .rare(),
    rare(
        "plane-rates",
        "Rate of each plane",
        Kind::Reals(0.34, 1.0, 4),
        "0.42,0.66,0.44",
        &["system=joint&rates=given"],
        "Its bits, over those and its parity bits; the last also serves further planes",
    ),
    choice(
        "picture-rates",
        "Rates",
        &[("bound", "below their bounds"), ("given", "given")],
        Section::Code,
        "Those of the planes’ codes",
    )
    .only_with(IN_PICTURE)
    .rare(),
    rare(
        "picture-plane-rates",
        "Rate of each plane",
        Kind::Reals(0.34, 1.0, 6),
        "0.88,0.64,0.46,0.44,0.78,0.88",
        &["system=picture&picture-rates=given"],
        "A plane above its bound fails, as some of ours do at the rates of Table 5-4",
    ),
    rare(
        "design-db",
        "Designed for Es/N0",
        Kind::Real(-20.0, 20.0),
        "0",
        &["system=joint&rates=bound"],
        "The channel at which the bounds are taken",
    )
    .unit("dB"),
    rare(
        "design-crossover",
        "Designed for crossover",
        Kind::Real(0.0, 0.5),
        "0.05",
        &["system=picture&picture-rates=bound"],
        "The channel at which the bounds on the rates are taken",
    ),
    rare(
        "back-off",
        "Back-off",
        Kind::Real(0.0, 0.5),
        "0.03",
        &[
            "system=joint&rates=bound",
            "system=picture&picture-rates=bound",
        ],
        "How far each rate is below its bound",
    ),
    Parameter::new(
        "plane",
        "Plane",
        Kind::Integer(1, 4),
        "1",
        Section::Code,
        "The plane of the EXIT chart, which has the next two settings",
    )
    .only_with(IN_JOINT),
    GENERATORS,
    FIRST_SHARE,
    choice(
        "separate-length",
        "Separate chain",
        &[("equal", "as long as joint"), ("given", "at a given rate")],
        Section::Code,
        "How many uses of the channel it gets",
    )
    .only_with(WITH_SEPARATE)
    .plotted_with(OF_SEPARATE),
    Parameter::new(
        "separate-rate",
        "Its rate",
        Kind::Real(0.34, 1.0),
        "0.7",
        Section::Code,
        "That of the turbo code behind the arithmetic code",
    )
    .only_with(&[
        "system=picture&separate-length=given",
        "stage=damage&separate-length=given",
        "system=joint&plot=quality&chain=separate&separate-length=given",
    ])
    .plotted_with(OF_SEPARATE),
    choice(
        "separate-code",
        "Separate generators",
        COMPONENTS.split_at(1).1,
        Section::Code,
        "Those of the turbo code behind the arithmetic code, in octal",
    )
    .only_with(WITH_SEPARATE)
    .plotted_with(OF_SEPARATE)
    .rare(),
    PRIOR,
];
