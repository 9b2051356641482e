//! Which blocks are looked at, and when.

use super::check_within_run;
use crate::Error;
use crate::experiment::settings::Settings;

const MOST_POINTS: usize = 20_000;

/// What runs along the horizontal axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Axis {
    Delay,
    Time,
    Block,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Point {
    pub block: usize,
    pub time: usize,
}

#[derive(Debug)]
pub(super) struct Curves {
    pub axis: Axis,
    /// The block that each curve follows or, along blocks, the time at which it is taken.
    pub members: Vec<usize>,
    steps: usize,
}

impl Curves {
    pub fn new(settings: &Settings, cases: usize) -> Result<Self, Error> {
        let steps = settings.size("steps");
        let (axis, name, fallback) = match settings.choice("plot") {
            "block" => (Axis::Block, "times", steps),
            "time" => (Axis::Time, "block", steps.div_ceil(2)),
            _ => (Axis::Delay, "block", steps.div_ceil(2)),
        };
        let mut members = settings.list(name);
        match members.last() {
            Some(&last) => check_within_run(name, last, steps)?,
            None => members.push(fallback),
        }
        let curves = Self {
            axis,
            members,
            steps,
        };
        match cases * curves.points().count() {
            0..=MOST_POINTS => Ok(curves),
            points => Err(Error::new(format!(
                "the plot would have {points} points, over the limit of {MOST_POINTS}: \
                 list fewer values in {name} or compare"
            ))),
        }
    }

    pub fn points_of(&self, member: usize) -> impl Iterator<Item = Point> + use<> {
        let along_blocks = self.axis == Axis::Block;
        let range = if along_blocks {
            1..=member
        } else {
            member..=self.steps
        };
        range.map(move |n| match along_blocks {
            true => Point {
                block: n,
                time: member,
            },
            false => Point {
                block: member,
                time: n,
            },
        })
    }

    /// The points of all curves, in the order of a tally's counters and of an analysis's values.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.members
            .iter()
            .flat_map(|&member| self.points_of(member))
    }
}
