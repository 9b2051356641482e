//! Turns result tables into the curves of one plot and its legend.

use crate::shell::results::Results;
use crate::widgets::plot::{Axis, Colour, Curve, Figure, Point, Scale, Style};
use tannerlab_engine::experiment::{Column, Link, Role, Series, Table};

/// More curves of one case than this are told apart by a ramp, and only its ends are named.
const MOST_NAMED: usize = 8;

#[derive(PartialEq)]
pub struct Key {
    pub style: Style,
    pub label: String,
}

/// A pin in the legend.
#[derive(PartialEq)]
pub struct Pin {
    pub name: String,
    pub keys: Vec<Key>,
}

#[derive(Default)]
pub struct Layers {
    curves: Vec<Curve>,
    colours_used: usize,
    pub keys: Vec<Key>,
    pub pins: Vec<Pin>,
    pub has_bounds: bool,
}

pub fn x_column(table: &Table) -> &Column {
    &table.columns[table
        .column(Role::X)
        .expect("a table has a horizontal axis")]
}

/// The values of a role as logarithms, with their intervals if they are simulated.
fn points(table: &Table, series: &Series, role: Role) -> Vec<Point> {
    let [x, y, low, high] = [Role::X, role, Role::Low, Role::High].map(|role| table.column(role));
    let point = |row: &Vec<Option<f64>>| {
        let log = |column: Option<usize>| Some(row[column?]?.log10());
        let interval = log(low).zip(log(high)).filter(|_| role == Role::Simulated);
        Some(Point {
            x: row[x?]?,
            y: log(y)?,
            interval: interval.map(Into::into),
        })
    };
    series.rows.iter().filter_map(point).collect()
}

fn add_key(keys: &mut Vec<Key>, style: Style, label: &str) {
    if keys.iter().all(|key| key.label != label) {
        keys.push(Key {
            style,
            label: label.into(),
        });
    }
}

impl Layers {
    pub fn new(link: &Link, results: &Results) -> Self {
        let mut layers = Self::default();
        let same_axis = |table: &Table| x_column(table) == x_column(&results.current);
        for (table, role) in [
            (&results.stale_simulation, Role::Simulated),
            (&results.stale_analysis, Role::Theory),
        ] {
            if let Some(table) = table.as_deref().filter(|table| same_axis(table)) {
                layers.add_stale(table, role);
            }
        }
        let mut keys = layers.add(&results.current, "");
        keys.append(&mut layers.keys);
        for (pin, table) in link.pins.iter().zip(&results.pins) {
            let differences = pin.differences(&link.experiment).join(", ");
            let pin = match differences.as_str() {
                "" => Pin {
                    name: "these settings".into(),
                    keys: Vec::new(),
                },
                _ if !same_axis(table) => Pin {
                    name: format!("hidden, as it is against {}", x_column(table).label),
                    keys: Vec::new(),
                },
                _ => Pin {
                    keys: layers.add(table, &format!("pinned {differences}: ")),
                    name: differences,
                },
            };
            layers.pins.push(pin);
        }
        layers.has_bounds = layers
            .curves
            .iter()
            .flat_map(|curve| &curve.points)
            .any(Point::is_bound);
        Self { keys, ..layers }
    }

    fn add_stale(&mut self, table: &Table, role: Role) {
        let is_simulated = role == Role::Simulated;
        let line = if is_simulated { "" } else { "dashed" };
        let style = Style {
            is_faded: true,
            marker: is_simulated.then_some(0),
            ..Style::line(Colour::Ink, line)
        };
        for series in &table.series {
            self.curves.push(Curve {
                label: String::new(),
                style,
                points: points(table, series, role),
            });
        }
        if is_simulated {
            add_key(&mut self.keys, style, "older settings: press Run");
        }
    }

    /// Adds a table's curves and returns their keys. Cases differ in colour and their members in
    /// marker; the members of a lone case differ in both.
    fn add(&mut self, table: &Table, prefix: &str) -> Vec<Key> {
        let cases: Vec<_> = table.series.chunk_by(|a, b| a.case == b.case).collect();
        let (members, is_lone) = (cases[0].len(), cases.len() == 1);
        let is_simulated = table.column(Role::Simulated).is_some();
        let theory_name = table
            .column(Role::Theory)
            .map_or("", |column| table.columns[column].label);
        let theory = |series| points(table, series, Role::Theory);
        // When all cases share their theory, as they do across k, it is drawn once.
        let shares_theory = !is_lone
            && cases
                .iter()
                .all(|case| theory(&case[0]) == theory(&cases[0][0]));
        let (mut keys, mut later_keys) = (Vec::new(), Vec::new());
        for (case, all_series) in cases.iter().enumerate() {
            for (member, series) in all_series.iter().enumerate() {
                let colour = match is_lone {
                    true if members > MOST_NAMED => {
                        Colour::Ramp(member as f64 / (members - 1) as f64)
                    }
                    true => Colour::Series(self.colours_used + member),
                    false => Colour::Series(self.colours_used + case),
                };
                let shape = if members > MOST_NAMED {
                    0
                } else if members == 1 {
                    self.colours_used + case
                } else {
                    member
                };
                let style = Style {
                    marker: Some(shape),
                    ..Style::line(colour, "")
                };
                let name = format!("{}, {}", series.case, series.member);
                if !is_lone {
                    add_key(
                        &mut keys,
                        Style {
                            marker: style.marker.filter(|_| members == 1),
                            ..style
                        },
                        &series.case,
                    );
                }
                if is_lone && (members <= MOST_NAMED || member == 0 || member == members - 1) {
                    add_key(
                        &mut keys,
                        style,
                        if members == 1 { &name } else { &series.member },
                    );
                } else if !is_lone && (2..=MOST_NAMED).contains(&members) {
                    add_key(
                        &mut later_keys,
                        Style {
                            colour: Colour::Ink,
                            ..style
                        },
                        &series.member,
                    );
                }
                self.curves.push(Curve {
                    label: format!("{prefix}{name}"),
                    style,
                    points: points(table, series, Role::Simulated),
                });
                if theory_name.is_empty() || shares_theory && case > 0 {
                    continue;
                }
                let colour = if shares_theory { Colour::Ink } else { colour };
                let style = if is_simulated {
                    Style::line(colour, "dashed")
                } else {
                    Style { colour, ..style }
                };
                if is_simulated {
                    let colour = if is_lone && members == 1 {
                        colour
                    } else {
                        Colour::Ink
                    };
                    add_key(&mut later_keys, Style { colour, ..style }, theory_name);
                }
                let name = if shares_theory { &series.member } else { &name };
                self.curves.push(Curve {
                    label: format!("{prefix}{theory_name}, {name}"),
                    style,
                    points: theory(series),
                });
                self.add_guide(table, series, colour, &mut later_keys);
            }
        }
        self.colours_used += if is_lone && members <= MOST_NAMED {
            members
        } else {
            cases.len()
        };
        keys.append(&mut later_keys);
        keys
    }

    fn add_guide(&mut self, table: &Table, series: &Series, colour: Colour, keys: &mut Vec<Key>) {
        let Some(guide) = series.guide.as_ref() else {
            return;
        };
        let label = format!("slope {}", guide.label);
        if keys.iter().any(|key| key.label == label) {
            return;
        }
        let [from, y] = guide.start;
        let xs = series
            .rows
            .iter()
            .filter_map(|row| row[table.column(Role::X)?]);
        let points = xs
            .map(|x| Point::at(x, y.log10() + guide.slope * (x - from)))
            .collect();
        let style = Style::line(colour, "dotted");
        self.curves.push(Curve {
            label: String::new(),
            style,
            points,
        });
        add_key(keys, style, &label);
    }

    /// Beside a simulation, theory is followed only a little below what the trials can show.
    pub fn take_figure(&mut self, results: &Results) -> Figure {
        let (curves, table) = (std::mem::take(&mut self.curves), &results.current);
        let reach = (0.3 / results.trials_a_curve as f64).log10();
        let reach = if results.trials_a_curve == 0 {
            f64::NEG_INFINITY
        } else {
            reach
        };
        let points = || {
            curves
                .iter()
                .filter(|curve| curve.style.line != "dotted")
                .flat_map(|curve| &curve.points)
        };
        let heights = points()
            .filter(|point| point.shown().is_finite())
            .map(|point| match point.interval {
                Some(_) => point.shown(),
                None => point.y.max(reach),
            });
        let column = x_column(table);
        let own_xs = table
            .series
            .iter()
            .flat_map(|series| &series.rows)
            .filter_map(|row| row[table.column(Role::X)?]);
        let label = if column.unit.is_empty() {
            column.label.into()
        } else {
            format!("{} ({})", column.label, column.unit)
        };
        Figure {
            x: Axis::new(
                label,
                Scale::Whole,
                own_xs.chain(points().map(|point| point.x)),
            ),
            y: Axis::new(&table.quantity, Scale::Log, heights.chain([0.0])),
            curves,
        }
    }
}
