//! The Markov source.

use crate::experiment::common::{choice, staged};
use crate::experiment::{Kind, Parameter, Section};

const fn chance(
    name: &'static str,
    label: &'static str,
    symbol: &'static str,
    default: &'static str,
    help: &'static str,
) -> Parameter {
    Parameter::new(
        name,
        label,
        Kind::Real(0.001, 0.999),
        default,
        Section::Source,
        help,
    )
    .symbol(symbol)
    .slider(0.01, 0.99, 0.01)
}

const fn after(name: &'static str, label: &'static str, default: &'static str) -> Parameter {
    chance(
        name,
        label,
        name,
        default,
        "The probability of a 0 after these two bits, the older one first",
    )
    .only_with(&["system=source&source=order-2"])
}

const ORDER_1: &[&str] = &["system=source&source=order-1"];

const SOURCE: Parameter = choice(
    "source",
    "Source",
    &[
        ("symmetric", "symmetric"),
        ("order-1", "order 1"),
        ("order-2", "order 2"),
    ],
    Section::Source,
    "The Markov chain of the information bits",
)
.only_with(&["system=source"]);

pub const P: Parameter = chance(
    "p",
    "Repeats a bit",
    "p",
    "0.9",
    "The probability that a bit equals the one before",
)
.only_with(&["system=source&source=symmetric", "system=design"]);

pub const ALL: &[Parameter] = &[
    SOURCE,
    P,
    chance(
        "p1",
        "0 after 0",
        "p₁",
        "0.95",
        "The probability that a 0 follows a 0",
    )
    .only_with(ORDER_1),
    chance(
        "p2",
        "1 after 1",
        "p₂",
        "0.7",
        "The probability that a 1 follows a 1",
    )
    .only_with(ORDER_1),
    after("p00", "0 after 00", "0.9"),
    after("p10", "0 after 10", "0.5"),
    after("p01", "0 after 01", "0.5"),
    after("p11", "0 after 11", "0.1"),
    staged(
        choice(
            "picture",
            "Picture",
            &[("face", "a face"), ("source", "from the source")],
            Section::Source,
            "What the stage sends; the simulation always draws from the source",
        ),
        "picture",
    ),
    Parameter::new(
        "observations",
        "Seen",
        Kind::Reals(0.0, 2.0, 14),
        "2,1,1,0",
        Section::Source,
        "What the example shows at each step: 0, 1 or 2",
    )
    .only_with(&["plot=states"]),
];
