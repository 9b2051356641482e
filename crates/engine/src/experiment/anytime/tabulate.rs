//! Puts analyses and tallies into the result table.

use super::curves::{Axis, Point};
use super::{Anytime, Case};
use crate::experiment::{Analysis, Column, Guide, Role, Series, Table};
use crate::numerics::{Estimate, Tally};

/// What is known of one point.
struct Row<'a> {
    case: &'a Case,
    point: Point,
    estimate: Option<Estimate>,
    pexit: Option<f64>,
}

/// A column, and how to fill it.
type Field = (Column, fn(&Row) -> Option<f64>);

fn fields(lab: &Anytime) -> Vec<Field> {
    let block = |role| -> Field {
        (Column::new("block", "block", "", role), |row| {
            Some(row.point.block as f64)
        })
    };
    let time = |role| -> Field {
        (Column::new("time", "time t", "steps", role), |row| {
            Some(row.point.time as f64)
        })
    };
    let mut fields: Vec<Field> = Vec::new();
    if let Some(compared) = lab.compared {
        let column = Column::new(compared.name, compared.label, compared.unit, Role::Key);
        fields.push((column, |row| row.case.value.number()));
    }
    match lab.curves.axis {
        Axis::Block => fields.extend([time(Role::Key), block(Role::X)]),
        Axis::Time => fields.extend([block(Role::Key), time(Role::X)]),
        Axis::Delay => {
            fields.extend((lab.curves.members.len() > 1).then(|| block(Role::Key)));
            let column = Column::new("delay", "delay", "steps", Role::X);
            fields.push((column, |row| {
                Some((row.point.time - row.point.block) as f64)
            }));
        }
    }
    if lab.trials > 0 {
        fields.push((
            Column::new("rate", "simulation", "", Role::Simulated),
            |row| Some(row.estimate?.mean),
        ));
        fields.push((Column::new("ci_low", "95 % from", "", Role::Low), |row| {
            Some(row.estimate?.low)
        }));
        fields.push((Column::new("ci_high", "95 % to", "", Role::High), |row| {
            Some(row.estimate?.high)
        }));
    }
    if lab.with_pexit {
        fields.push((
            Column::new("pexit", "P-EXIT (k → ∞)", "", Role::Theory),
            |row| row.pexit,
        ));
    }
    fields
}

/// The line of slope α that starts at ε^(1 + θ(m − 1)). No decoder gets below it: a bit is lost
/// when it is erased together with the parity bits of all its checks.
fn guide(case: &Case, axis: Axis, member: usize) -> Option<Guide> {
    let (protograph, epsilon) = (case.stream.protograph(), case.stream.channel().epsilon());
    let alpha = protograph.exponent(epsilon);
    let start = libm::pow(
        epsilon,
        (1 + protograph.theta() * protograph.groups()) as f64,
    );
    let is_forgotten = protograph.lag_count(case.stream.steps() - member)
        <= (case.stream.steps() - member) / protograph.kappa();
    let caveat = match is_forgotten {
        _ if 1.0 - epsilon <= 1.0 / (protograph.groups() + 1) as f64 => {
            ", not reached: the rate is not below capacity"
        }
        true => ", only within the memory",
        false => "",
    };
    (axis != Axis::Block && start > 0.0).then(|| Guide {
        label: format!("α = {alpha:.2} bits a step{caveat}"),
        start: [
            if axis == Axis::Time {
                member as f64
            } else {
                0.0
            },
            start,
        ],
        slope: -alpha * std::f64::consts::LOG10_2,
    })
}

pub(super) fn table(lab: &Anytime, analyses: &[Option<Analysis>], tallies: &[&Tally]) -> Table {
    let (fields, curves) = (fields(lab), &lab.curves);
    let mut series = Vec::new();
    for (index, (case, tally)) in lab.cases.iter().zip(tallies).enumerate() {
        let analysis = analyses.get(index).and_then(Option::as_ref);
        let mut counters = 0..;
        for &member in &curves.members {
            let rows = curves
                .points_of(member)
                .zip(&mut counters)
                .map(|(point, counter)| {
                    let estimate = tally.estimate(counter, case.stream.k());
                    let pexit = analysis.and_then(|analysis| *analysis.values.get(counter)?);
                    let row = Row {
                        case,
                        point,
                        estimate,
                        pexit,
                    };
                    fields.iter().map(|(_, value)| value(&row)).collect()
                });
            let is_first = member == curves.members[0];
            series.push(Series {
                case: case.label.clone(),
                member: if curves.axis == Axis::Block {
                    format!("t = {member}")
                } else {
                    format!("block {member}")
                },
                trials: tally.trials(),
                guide: guide(case, curves.axis, member).filter(|_| is_first && lab.with_pexit),
                rows: rows.collect(),
                failures: Vec::new(),
            });
        }
    }
    let title = match curves.axis {
        Axis::Delay => "Erasure rate against delay",
        Axis::Time => "Erasure rate against time",
        Axis::Block => "Erasure rate by block",
    };
    let columns = fields.into_iter().map(|(column, _)| column).collect();
    Table::new(title, "bit erasure rate", columns, series, analyses)
}
