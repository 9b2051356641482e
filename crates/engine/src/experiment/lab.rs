use super::settings::Settings;
use super::systems::System;
use super::{
    Experiment, Kind, Parameter, Subject, Table, anytime, block, broadcast, control, exit,
    feedback, graphs, harq, memory, tree,
};
use crate::Error;
use crate::error::quoted;
use crate::numerics::Tally;
use crate::system::Decoding;
use serde::{Deserialize, Serialize};
use std::any::Any;
use std::fmt::Debug;
use std::ops::Range;
use std::sync::Arc;

/// Every lab. The first is the home page.
pub static LABS: &[&Lab] = &[
    &anytime::LAB,
    &feedback::LAB,
    &tree::LAB,
    &control::LAB,
    &graphs::LAB,
    &exit::LAB,
    &block::LAB,
    &memory::LAB,
    &harq::LAB,
    &broadcast::LAB,
];

/// A kind of experiment: a route on the page and a subcommand.
#[derive(Debug)]
pub struct Lab {
    /// The route after `#/`, and the subcommand.
    pub name: &'static str,
    /// The name in the page's navigation.
    pub title: &'static str,
    /// What it computes, in one line.
    pub summary: &'static str,
    /// Its parameters, in the order of the form.
    pub parameters: &'static [Parameter],
    /// Its presets. The lab opens on the first.
    pub presets: &'static [Preset],
    /// Empty unless it has the parameter `system`.
    pub(super) systems: &'static [System],
    /// Checks that the values suit one another.
    pub(super) build: Build,
    /// After an edit, brings the stage's values inside the run, and drops an idle comparison.
    pub(super) fit_stage: fn(&mut Settings),
}

type Build = fn(&Settings) -> Result<Arc<dyn Study>, Error>;

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Lab {
    /// The lab of that name.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        LABS.iter()
            .copied()
            .find(|lab| lab.name == name)
            .ok_or_else(|| {
                let known: Vec<_> = LABS.iter().map(|lab| lab.name).collect();
                Error::new(format!(
                    "there is no lab {}; this version has {}",
                    quoted(name),
                    known.join(", ")
                ))
            })
    }

    /// The names and labels that a [`Kind::Choice`] parameter takes; none for any other name.
    pub fn choices(&self, name: &str) -> &'static [(&'static str, &'static str)] {
        match self
            .parameters
            .iter()
            .find(|p| p.name == name)
            .map(|p| p.kind)
        {
            Some(Kind::Choice(choices)) => choices,
            _ => &[],
        }
    }

    /// The experiment with every parameter at its default.
    pub fn defaults(&'static self) -> Experiment {
        Experiment::new(Settings::defaults(self)).expect("the defaults suit one another")
    }
}

/// An experiment with a name and a point to make.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Preset {
    /// Its name in links and in the command, unique among all labs.
    pub name: &'static str,
    /// The heading that it is listed under, or nothing.
    pub topic: &'static str,
    /// What it teaches.
    pub title: &'static str,
    /// The published figure that it follows, or nothing.
    pub figure: &'static str,
    /// What to look for.
    pub summary: &'static str,
    /// Where it departs from the publication, or nothing.
    pub note: &'static str,
    /// What differs from the lab's defaults, as in a link.
    pub(super) query: &'static str,
}

impl Preset {
    /// A preset that follows no published figure.
    pub(super) const fn new(
        name: &'static str,
        title: &'static str,
        summary: &'static str,
        query: &'static str,
    ) -> Self {
        Self {
            name,
            topic: "",
            title,
            figure: "",
            summary,
            note: "",
            query,
        }
    }

    pub(super) const fn after(self, figure: &'static str, note: &'static str) -> Self {
        Self {
            figure,
            note,
            ..self
        }
    }

    pub(super) const fn count(topics: &[(&str, &[Self])]) -> usize {
        match topics {
            [] => 0,
            [first, rest @ ..] => first.1.len() + Self::count(rest),
        }
    }

    /// The `N` presets of some topics in one list.
    pub(super) const fn listed<const N: usize>(topics: &[(&'static str, &[Self])]) -> [Self; N] {
        let (mut all, mut index, mut topic, mut place) = ([topics[0].1[0]; N], 0, 0, 0);
        while index < N {
            if place == topics[topic].1.len() {
                (topic, place) = (topic + 1, 0);
            }
            all[index] = Self {
                topic: topics[topic].0,
                ..topics[topic].1[place]
            };
            (index, place) = (index + 1, place + 1);
        }
        all
    }
}

/// The theory of one case, as [`Experiment::analyse`] returns it for [`Experiment::table`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Analysis {
    pub(super) values: Vec<Option<f64>>,
    pub(super) notes: Vec<String>,
}

impl Analysis {
    /// Values that are not finite are left out.
    pub(super) fn of(values: Vec<f64>) -> Self {
        Self {
            values: values
                .into_iter()
                .map(|value| value.is_finite().then_some(value))
                .collect(),
            notes: Vec::new(),
        }
    }
}

/// What a lab computes from valid settings.
pub(super) trait Study: Any + Debug + Send + Sync {
    fn decoding(&self) -> Option<&Decoding> {
        None
    }

    fn subject(&self) -> Option<&Subject> {
        None
    }

    fn memory(&self) -> Option<&memory::Memory> {
        None
    }

    /// Finds what is wrong with the settings but takes too long to find when they are made.
    fn prepare(&self) -> Result<(), Error> {
        Ok(())
    }

    fn cases(&self) -> usize;

    fn analyse(&self, case: usize) -> Analysis;

    /// Text that holds all that the analysis of a case depends on, if there is such.
    fn analysis_key(&self, _case: usize) -> Option<String> {
        None
    }

    /// The trials of each case; 0 if nothing is simulated.
    fn trials(&self) -> u64 {
        0
    }

    /// The trials in a batch: a few milliseconds of work, and a function of the settings alone.
    fn batch_size(&self, _case: usize) -> u64 {
        1
    }

    /// A tally for each batch of these trials. One of no trials ends the case.
    fn simulate(&self, _case: usize, _trials: Range<u64>) -> Vec<Tally> {
        vec![Tally::default()]
    }

    /// The tally of no trials, with the counters that a case has.
    fn blank(&self, _case: usize) -> Tally {
        Tally::default()
    }

    /// The sum of the first counter at which a case ends early.
    fn enough_events(&self) -> Option<u64> {
        None
    }

    fn table(&self, analyses: &[Option<Analysis>], tallies: &[&Tally]) -> Table;
}
