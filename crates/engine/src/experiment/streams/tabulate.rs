//! Puts analyses and tallies into the result table.

use super::Streams;
use super::cases::Case;
use super::chart::{self, Heading, Words};
use crate::channel::ChannelKind;
use crate::code::Family;
use crate::experiment::{Analysis, Column, Role, Series, Table};
use crate::numerics::Tally;

fn words(cases: &[Case]) -> Words {
    let has =
        |is_wanted: fn(&Family) -> bool| cases.iter().any(|case| is_wanted(&case.stream.family));
    Words {
        miss: if cases.iter().all(|case| case.stream.medium.erases()) {
            "erasure"
        } else {
            "error"
        },
        theory: match (
            has(|family| matches!(family, Family::Ldpc(_))),
            has(|family| matches!(family, Family::Coupled(_))),
        ) {
            (true, true) => "P-EXIT or density evolution (k → ∞)",
            (false, true) => "density evolution (k → ∞)",
            _ => "P-EXIT (k → ∞)",
        },
    }
}

/// What the settings imply, and a reader may want beside the curves.
fn facts(cases: &[Case]) -> Vec<String> {
    let distinct = |fact: &dyn Fn(&Case) -> Option<f64>| {
        let mut texts = Vec::new();
        for text in cases
            .iter()
            .filter_map(fact)
            .map(|value| format!("{value:.3}"))
        {
            texts.extend((!texts.contains(&text)).then_some(text));
        }
        (!texts.is_empty()).then(|| texts.join(", "))
    };
    let sigma = distinct(&|case| {
        Some(case.stream.medium.law())
            .filter(|law| law.kind() == ChannelKind::Awgn)
            .map(|law| law.noise())
    });
    let terminated = distinct(&|Case { stream, .. }| {
        Some(
            (stream.termination?.length * stream.k) as f64
                / (stream.steps * stream.step_length()) as f64,
        )
    });
    let chain = distinct(&|case| {
        if let Family::Coupled(code) = case.stream.family {
            code.design_rate(case.stream.steps)
        } else {
            None
        }
    });
    let facts = [
        sigma.map(|sigma| format!("The SNR is 1/σ², with σ = {sigma}.")),
        terminated.map(|rate| format!("With the tail the rate is {rate}.")),
        chain.map(|rate| format!("Terminated after this many blocks, the ordinary SC-RA code would have the design rate {rate}.")),
    ];
    facts.into_iter().flatten().collect()
}

impl Streams {
    /// The column of the compared numbers.
    fn compared_column(&self) -> Option<Column> {
        let compared = self.compared.filter(|_| self.cases[0].value.is_some())?;
        Some(match self.cases[0].chart.is_summary() {
            // Its label may name the unit already.
            true => Column::new(
                compared.name,
                compared.label,
                if compared.label.contains(compared.unit) {
                    ""
                } else {
                    compared.unit
                },
                Role::X,
            ),
            false => Column::new(compared.name, compared.label, compared.unit, Role::Key),
        })
    }

    fn columns(&self, heading: &Heading) -> Vec<Column> {
        (self
            .compared_column()
            .into_iter()
            .chain(heading.leading.clone()))
        .chain(
            heading
                .simulated
                .iter()
                .flatten()
                .filter(|_| self.trials > 0)
                .cloned(),
        )
        .chain(heading.counts.clone())
        .chain(
            heading
                .analysed
                .iter()
                .filter(|_| self.with_theory)
                .cloned(),
        )
        .collect()
    }

    /// `width` is the number of analysed columns.
    fn series(
        &self,
        case: &Case,
        tally: &Tally,
        analysis: Option<&Analysis>,
        width: usize,
    ) -> Vec<Series> {
        let mut theory = analysis.into_iter().flat_map(|analysis| &analysis.values);
        let mut cells = |row: chart::Row| {
            let mut cells = Vec::from_iter(self.compared_column().map(|_| case.value));
            cells.extend(row.leading.into_iter().map(Some));
            for estimate in row.estimates.into_iter().filter(|_| self.trials > 0) {
                cells.extend(estimate.map_or([None; 3], |estimate| {
                    [estimate.mean, estimate.low, estimate.high].map(Some)
                }));
            }
            cells.extend(row.counts);
            cells.extend((0..width).map(|_| *theory.next()?));
            cells
        };
        let series = |curve: chart::Curve| Series {
            member: curve.name,
            trials: tally.trials(),
            guide: curve.guide.filter(|_| self.with_theory),
            mark: curve.mark,
            ..Series::plain(
                &case.label,
                curve.rows.into_iter().map(&mut cells).collect(),
            )
        };
        case.chart.curves(tally).into_iter().map(series).collect()
    }
}

pub(super) fn table(lab: &Streams, analyses: &[Option<Analysis>], tallies: &[&Tally]) -> Table {
    let first = &lab.cases[0];
    let heading = first.chart.heading(words(&lab.cases));
    let width = if lab.with_theory {
        heading.analysed.len()
    } else {
        0
    };
    let (mut all, mut notes) = (Vec::<Series>::new(), facts(&lab.cases));
    for (index, (case, tally)) in lab.cases.iter().zip(tallies).enumerate() {
        notes.extend(
            chart::cap_notes(&case.stream, case.chart.counters(), tally)
                .map(|note| format!("{}: {note}", case.label)),
        );
        for mut series in lab.series(
            case,
            tally,
            analyses.get(index).and_then(Option::as_ref),
            width,
        ) {
            if case.chart.is_summary() {
                series.case = case.curve.clone();
            }
            match all
                .iter_mut()
                .find(|other| case.chart.is_summary() && other.case == series.case)
            {
                Some(curve) => {
                    curve.trials = curve.trials.min(series.trials);
                    curve.rows.append(&mut series.rows);
                }
                None => all.push(series),
            }
        }
    }
    let is_named = lab.cases.len() > 1
        && lab
            .cases
            .iter()
            .any(|case| case.value.is_none() || case.curve != first.curve);
    let mut table = Table::new(
        &heading.title,
        &heading.quantity,
        lab.columns(&heading),
        all,
        analyses,
    );
    table.notes.append(&mut notes);
    Table {
        is_linear: heading.is_linear,
        case_column: is_named.then_some("case"),
        ..table
    }
}
