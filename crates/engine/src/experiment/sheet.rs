//! Labs whose result is one plot of several cases: what they need to say, and the table made of it.

mod parts;
mod variants;

pub(super) use parts::{Curve, Heading, Row, TIME, estimated, merged};
pub(super) use variants::{Naming, Variants, drop_idle_comparison, in_words};

use super::lab::Study;
use super::settings::Settings;
use super::{Analysis, Column, Parameter, Role, Series, Table};
use crate::Error;
use crate::numerics::Tally;
use std::fmt::Debug;
use std::ops::Range;

const MOST_CASES: usize = 32;
const MOST_POINTS: usize = 20_000;

/// The plot of one case.
pub(super) trait Plot: Debug + Send + Sync {
    /// The rows of all its curves.
    fn points(&self) -> usize;

    /// The trials in a batch; `None` if it simulates nothing.
    fn batch_size(&self) -> Option<u64> {
        None
    }

    fn simulate(&self, _trials: Range<u64>) -> Tally {
        Tally::default()
    }

    /// A plot whose trials are slow splits them into so many simulations, each with its own tally.
    fn parts(&self) -> usize {
        1
    }

    fn simulate_part(&self, _part: usize, trials: Range<u64>) -> Tally {
        self.simulate(trials)
    }

    fn has_theory(&self) -> bool;

    /// A value for each of the heading's analysed columns, row by row.
    fn analyse(&self) -> Analysis {
        Analysis::default()
    }

    fn curves(&self, _tally: &Tally) -> Vec<Curve> {
        Vec::new()
    }

    fn curves_of_parts(&self, tallies: &[&Tally]) -> Vec<Curve> {
        self.curves(tallies[0])
    }

    /// What a reader must know of the simulation.
    fn notes(&self, _tally: &Tally) -> Vec<String> {
        Vec::new()
    }

    /// The trials whose plant diverged.
    fn diverged(&self, _tally: &Tally) -> u64 {
        0
    }

    /// Whether it is one point of a curve along the compared values.
    fn is_summary(&self) -> bool {
        false
    }
}

#[derive(Debug)]
pub(super) struct Case {
    plot: Box<dyn Plot>,
    /// The compared parameter's value, if that is a number.
    value: Option<f64>,
    pub label: String,
    /// The label without the compared value.
    curve: String,
}

impl Case {
    /// One that belongs to no compared value, such as a bound.
    pub fn named(label: &str, plot: Box<dyn Plot>) -> Self {
        Self {
            plot,
            value: None,
            label: label.into(),
            curve: label.into(),
        }
    }
}

/// The study of such a lab, with what its stage shows.
#[derive(Debug)]
pub(super) struct Sheet<S> {
    pub stage: S,
    heading: Heading,
    /// Notes that need no computation.
    facts: Vec<String>,
    compared: Option<&'static Parameter>,
    cases: Vec<Case>,
    /// Each case with each of its parts. These are the cases of the experiment.
    parts: Vec<(usize, usize)>,
    /// 0 if nothing is simulated.
    trials: u64,
    with_theory: bool,
}

impl<S> Sheet<S> {
    /// Of cases with equal labels, the first is kept.
    pub fn new(
        settings: &Settings,
        stage: S,
        all: Vec<Case>,
        heading: Heading,
        facts: Vec<String>,
    ) -> Result<Self, Error> {
        let mut cases = Vec::<Case>::new();
        for case in all {
            if case.plot.is_summary() && !case.value.is_some_and(f64::is_finite) {
                return Err(Error::new(
                    "this plot runs along the values of a number: choose one under Compare, and keep all its values finite",
                ));
            }
            if cases.iter().all(|other| other.label != case.label) {
                cases.push(case);
            }
        }
        let points = cases.iter().map(|case| case.plot.points()).sum();
        for (count, limit, what) in [
            (cases.len(), MOST_CASES, "cases"),
            (points, MOST_POINTS, "points"),
        ] {
            if count > limit {
                return Err(Error::new(format!(
                    "the plot would have {count} {what}, over the limit of {limit}: list fewer values in block, times, compare or also"
                )));
            }
        }
        let (has_theory, has_trials) = (
            cases.iter().any(|case| case.plot.has_theory()),
            cases.iter().any(|case| case.plot.batch_size().is_some()),
        );
        let shown = if has_theory && has_trials {
            settings.choice("curves")
        } else {
            "both"
        };
        Ok(Self {
            stage,
            heading,
            facts,
            compared: settings.cases("compare").0,
            parts: cases
                .iter()
                .enumerate()
                .flat_map(|(index, case)| (0..case.plot.parts()).map(move |part| (index, part)))
                .collect(),
            cases,
            trials: if has_trials && !["pexit", "theory"].contains(&shown) {
                settings.integer("trials")
            } else {
                0
            },
            with_theory: has_theory && shown != "simulation",
        })
    }

    /// The column of the compared numbers, which is the horizontal axis if there is no other.
    fn compared_column(&self) -> Option<Column> {
        let Parameter {
            name, label, unit, ..
        } = *self
            .compared
            .filter(|_| self.cases.iter().any(|case| case.value.is_some()))?;
        Some(match self.heading.leading.is_empty() {
            // Its label may name the unit already.
            true => Column::new(
                name,
                label,
                if label
                    .to_ascii_lowercase()
                    .contains(&unit.to_ascii_lowercase())
                {
                    ""
                } else {
                    unit
                },
                Role::X,
            ),
            false => Column::new(name, label, unit, Role::Key),
        })
    }

    /// One sentence for all cases, since in a race many diverge.
    fn divergence(&self, tallies: &[&Tally]) -> Option<String> {
        let counts = self.parts.iter().zip(tallies).map(|(&(case, _), tally)| {
            (
                &self.cases[case],
                self.cases[case].plot.diverged(tally),
                tally.trials(),
            )
        });
        let counts: Vec<_> = counts.filter(|&(_, diverged, _)| diverged > 0).collect();
        let curves: Vec<_> = counts
            .chunk_by(|a, b| a.0.plot.is_summary() && a.0.curve == b.0.curve)
            .map(|points| match points {
                [(case, diverged, trials)] => format!("{diverged} of {trials} with {}", case.label),
                _ => format!("some at {} points with {}", points.len(), points[0].0.curve),
            })
            .collect();
        (!curves.is_empty()).then(|| {
            format!(
                "Runs that diverged: {}. They count at a cap, so those means are lower bounds.",
                curves.join("; ")
            )
        })
    }

    /// The first part of a case has its theory.
    fn with_analysis(&self, part: usize) -> Option<&Case> {
        let (case, part) = self.parts[part];
        Some(&self.cases[case])
            .filter(|case| part == 0 && self.with_theory && case.plot.has_theory())
    }

    fn analysed(&self) -> &[Column] {
        if self.with_theory {
            &self.heading.analysed
        } else {
            &[]
        }
    }

    fn columns(&self) -> Vec<Column> {
        let simulated = self
            .heading
            .simulated
            .iter()
            .flatten()
            .chain(&self.heading.counts)
            .filter(|_| self.trials > 0);
        self.compared_column()
            .into_iter()
            .chain(
                self.heading
                    .leading
                    .iter()
                    .chain(simulated)
                    .chain(self.analysed())
                    .cloned(),
            )
            .collect()
    }

    fn series(&self, case: &Case, tallies: &[&Tally], analysis: Option<&Analysis>) -> Vec<Series> {
        let (mut theory, key) = (
            analysis.into_iter().flat_map(|analysis| &analysis.values),
            self.compared_column().map(|_| case.value),
        );
        let finite = |value: f64| value.is_finite().then_some(value);
        let mut cells = |row: Row| {
            let estimates = row.estimates.into_iter().flat_map(|estimate| {
                estimate.map_or([None; 3], |it| [it.mean, it.low, it.high].map(finite))
            });
            let simulated = estimates.chain(row.counts).filter(|_| self.trials > 0);
            key.into_iter()
                .chain(row.leading.into_iter().map(finite))
                .chain(simulated)
                .chain(self.analysed().iter().map(|_| *theory.next()?))
                .collect()
        };
        let series = |curve: Curve| Series {
            member: curve.name,
            trials: tallies
                .iter()
                .map(|tally| tally.trials())
                .min()
                .unwrap_or(0),
            guide: curve.guide.filter(|_| self.with_theory),
            marks: curve.marks,
            ..Series::plain(
                if case.plot.is_summary() {
                    &case.curve
                } else {
                    &case.label
                },
                curve.rows.into_iter().map(&mut cells).collect(),
            )
        };
        case.plot
            .curves_of_parts(tallies)
            .into_iter()
            .map(series)
            .collect()
    }
}

impl<S: Debug + Send + Sync + 'static> Study for Sheet<S> {
    fn cases(&self) -> usize {
        self.parts.len()
    }

    fn analyse(&self, case: usize) -> Analysis {
        let Some(Case { plot, label, .. }) = self.with_analysis(case) else {
            return Analysis::default();
        };
        let mut analysis = plot.analyse();
        analysis
            .notes
            .iter_mut()
            .for_each(|note| *note = format!("{label}: {note}"));
        analysis
    }

    fn analysis_key(&self, case: usize) -> Option<String> {
        Some(
            self.with_analysis(case)
                .map_or(String::new(), |Case { plot, label, .. }| {
                    format!("{label}{plot:?}")
                }),
        )
    }

    fn trials(&self) -> u64 {
        self.trials
    }

    fn batch_size(&self, case: usize) -> u64 {
        self.cases[self.parts[case].0]
            .plot
            .batch_size()
            .unwrap_or(1)
    }

    fn simulate(&self, case: usize, trials: Range<u64>) -> Vec<Tally> {
        let (size, (case, part)) = (self.batch_size(case), self.parts[case]);
        let run = |first: u64| {
            let plot = &self.cases[case].plot;
            plot.batch_size().map_or_else(Tally::default, |_| {
                plot.simulate_part(part, first..trials.end.min(first + size))
            })
        };
        trials.clone().step_by(size as usize).map(run).collect()
    }

    fn blank(&self, case: usize) -> Tally {
        let (case, part) = self.parts[case];
        self.cases[case].plot.simulate_part(part, 0..0)
    }

    fn table(&self, analyses: &[Option<Analysis>], tallies: &[&Tally]) -> Table {
        let (mut all, mut notes) = (Vec::<Series>::new(), self.facts.clone());
        for (index, &(case, _)) in self
            .parts
            .iter()
            .enumerate()
            .filter(|(_, part)| part.1 == 0)
        {
            let case = &self.cases[case];
            let own = &tallies[index..index + case.plot.parts()];
            notes.extend(
                case.plot
                    .notes(own[0])
                    .into_iter()
                    .map(|note| format!("{}: {note}", case.label)),
            );
            for mut series in self.series(case, own, analyses.get(index).and_then(Option::as_ref)) {
                match all
                    .iter_mut()
                    .find(|other| case.plot.is_summary() && other.case == series.case)
                {
                    Some(curve) => {
                        curve.trials = curve.trials.min(series.trials);
                        curve.rows.append(&mut series.rows);
                    }
                    None => all.push(series),
                }
            }
        }
        notes.extend(self.divergence(tallies));
        let is_named = self.cases.len() > 1
            && self
                .cases
                .iter()
                .any(|case| case.value.is_none() || case.curve != self.cases[0].curve);
        let mut table = Table::new(
            &self.heading.title,
            &self.heading.quantity,
            self.columns(),
            all,
            analyses,
        );
        table.notes.append(&mut notes);
        Table {
            is_linear: self.heading.is_linear,
            is_log_x: self.heading.is_log_x,
            is_theory_finer: self.heading.is_theory_finer,
            case_column: is_named.then_some("case"),
            ..table
        }
    }
}
