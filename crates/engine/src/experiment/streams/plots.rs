//! The parameters that say what a lab of streams plots.

use super::parameters::MOST_STEPS;
use crate::experiment::common::{self, ALSO, FOCUS, join, playback};
use crate::experiment::{Kind, Parameter, Section};

pub const fn plot(choices: &'static [(&'static str, &'static str)]) -> Parameter {
    Parameter::new(
        "plot",
        "Plot",
        Kind::Choice(choices),
        "delay",
        Section::Plot,
        "What is plotted, and against what",
    )
}

const BLOCK: Parameter = Parameter::new(
    "block",
    "Blocks to follow",
    Kind::List(MOST_STEPS, "middle"),
    "",
    Section::Plot,
    "The blocks whose errors are plotted; the middle one if none is given",
)
.only_with(&["plot=delay|time|bits|final|messages"]);

const TIMES: Parameter = Parameter::new(
    "times",
    "At times",
    Kind::List(MOST_STEPS, "last"),
    "",
    Section::Plot,
    "The times at which the plot against blocks is taken; the last step if none is given",
)
.only_with(&["plot=block"]);

pub const CURVES: Parameter = Parameter::new(
    "curves",
    "Curves",
    Kind::Choice(&[
        ("both", "both"),
        ("pexit", "theory"),
        ("simulation", "simulation"),
    ]),
    "both",
    Section::Plot,
    "Whether to simulate, to compute the theory, or both",
)
.rare();

const RECURSION: Parameter = Parameter::new(
    "recursion",
    "Density evolution",
    Kind::Choice(&[("corrected", "corrected"), ("printed", "as misprinted")]),
    "corrected",
    Section::Plot,
    "The recursion that matches the simulation, or the one that the SC-RA paper prints",
)
.rare()
.only_with(&["family=sc-ra|ordinary-ra"]);

pub const SHARED: [Parameter; 5] = [BLOCK, TIMES, ALSO, CURVES, RECURSION];

/// The stage opens on the first of its views.
pub const fn stage(views: &'static [(&'static str, &'static str)]) -> [Parameter; 5] {
    join(&[&[common::stage(views), FOCUS], &playback(MOST_STEPS)])
}
