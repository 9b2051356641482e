//! What a plot of a control loop shows, and its columns.

use crate::experiment::settings::Settings;
use crate::experiment::sheet::{Heading, TIME, estimated};
use crate::experiment::{Column, Role};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    /// The cost of a whole run.
    Cost,
    /// The cost so far.
    Running,
    Deviation,
    /// The distances of the estimate from the state, and from the estimate over a perfect link.
    Error,
    /// The first trial.
    Trajectory,
    /// The squared state one step after the window has first had a size.
    Energy,
}

pub fn quantity(settings: &Settings) -> Quantity {
    match settings.choice("plot") {
        "cost" => Quantity::Cost,
        "deviation" => Quantity::Deviation,
        "error" => Quantity::Error,
        "trajectory" => Quantity::Trajectory,
        "energy" => Quantity::Energy,
        _ => Quantity::Running,
    }
}

pub(super) fn heading(settings: &Settings) -> Heading {
    let theory = |name, label| Column::new(name, label, "", Role::Theory);
    let both = |first, second| {
        vec![
            estimated(["mean", "ci_low", "ci_high"], first),
            estimated(
                second,
                if second[0] == "median" {
                    "median"
                } else {
                    "from a perfect link's estimate"
                },
            ),
        ]
    };
    let is_linear = settings.choice("links") == "stream";
    match quantity(settings) {
        Quantity::Cost => Heading {
            simulated: both("mean", ["median", "median_low", "median_high"]),
            counts: vec![Column::new(
                "diverged",
                "runs that diverged",
                "",
                Role::Count,
            )],
            analysed: vec![theory("formula", "formula")],
            ..Heading::new("The cost of a run", "cost J", Vec::new(), "")
        },
        Quantity::Running => Heading {
            is_linear,
            ..Heading::new("Cost against time", "mean cost so far", vec![TIME], "mean")
        },
        Quantity::Deviation => Heading {
            is_linear,
            ..Heading::new(
                "Deviation against time",
                "mean size of the state",
                vec![TIME],
                "mean",
            )
        },
        Quantity::Error => Heading {
            simulated: both(
                "from the true state",
                ["from_perfect", "from_perfect_low", "from_perfect_high"],
            ),
            is_linear: settings.choice("plant") == "aircraft"
                && settings.choice("sign") != "printed",
            ..Heading::new(
                "Estimation error against time",
                "mean error",
                vec![TIME],
                "",
            )
        },
        Quantity::Trajectory => Heading {
            is_linear: true,
            analysed: vec![
                theory("estimate", "estimate"),
                theory("state", "true state"),
            ],
            ..Heading::new("One run", "state", vec![TIME], "")
        },
        Quantity::Energy => Heading {
            analysed: vec![theory("formula", "formula (6.45)")],
            ..Heading::new(
                "Energy against window",
                "E[s² | ω]",
                vec![Column::new("window", "window ω", "steps", Role::X)],
                "mean",
            )
        },
    }
}
