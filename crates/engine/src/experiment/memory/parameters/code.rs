//! The code, and its design.

use crate::experiment::common::choice;
use crate::experiment::{Kind, Parameter, Section};

const fn degrees(
    name: &'static str,
    label: &'static str,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(name, label, Kind::Degrees, default, Section::Code, help)
        .only_with(&["ensemble=own"])
}

pub const ENSEMBLE: Parameter = choice(
    "ensemble",
    "Code",
    &[
        ("eq3.13", "ensemble (3.13)"),
        ("eq4.11", "ensemble (4.11)"),
        ("table-qs1", "Table 4.1 (made for 0.9)"),
        ("table-qs4", "Table 4.1 (made for 0.7)"),
        ("regular", "regular (3,6)"),
        ("own", "your degrees"),
        ("example", "4 × 8 example"),
    ],
    Section::Code,
    "The degrees of the code, which is built by zigzag PEG; the numbers are those of Islam (2022)",
);

const BUILT: &[&str] = &["ensemble=eq3.13|eq4.11|table-qs1|table-qs4|regular|own"];

pub const N: Parameter = Parameter::new(
    "n",
    "Length",
    Kind::Integer(64, 16_384),
    "2048",
    Section::Code,
    "The bits in a codeword",
)
.symbol("n")
.only_with(BUILT);

pub const VARIANT: Parameter = choice(
    "variant",
    "Matrix",
    &[("h1", "H1"), ("h2", "H2")],
    Section::Code,
    "In H2, neighbouring information bits share no check",
)
.only_with(BUILT)
.rare();

pub const ALL: &[Parameter] = &[
    ENSEMBLE,
    degrees(
        "information",
        "Information bits",
        "3:0.5,15:0.5",
        "The degrees of the information bits, as shares of their edges",
    ),
    degrees(
        "parity",
        "Parity bits",
        "2:0.25,3:0.75",
        "The degrees of the parity bits, as shares of their edges",
    ),
    degrees(
        "rho",
        "Checks",
        "8:0.98,9:0.02",
        "The degrees of the checks, as shares of the edges",
    ),
    N,
    VARIANT,
    Parameter::new(
        "code-seed",
        "Code seed",
        Kind::Seed,
        "1",
        Section::Code,
        "Fixes the construction",
    )
    .only_with(BUILT)
    .rare(),
    Parameter::new(
        "rate",
        "Rate to reach",
        Kind::Real(0.05, 0.95),
        "0.5",
        Section::Code,
        "The rate at which the optimiser seeks the best threshold",
    )
    .only_with(&["system=design"]),
    Parameter::new(
        "largest-degree",
        "Largest degree",
        Kind::Integer(4, 30),
        "15",
        Section::Code,
        "The largest degree that the optimiser may give a bit",
    )
    .only_with(&["system=design"]),
];
