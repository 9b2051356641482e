//! Turns result tables into the curves of one plot and its legend.

use super::styles::{Styles, name};
use crate::shell::results::Results;
use crate::widgets::plot::{Axis, Colour, Curve, Figure, Point, Scale, Style};
use std::rc::Rc;
use tannerlab_engine::experiment::{Column, Link, Role, Series, Table};

/// A sample of a line, with its name.
pub type Key = (Style, String);

/// A pin in the legend.
pub struct Pin {
    pub name: String,
    pub keys: Vec<Key>,
}

#[derive(Default)]
pub struct Layers {
    curves: Vec<Curve>,
    /// Where in `curves` the theory and guides of the last table are. Those that several of its
    /// cases share are drawn once.
    shared: Vec<usize>,
    colours_used: usize,
    /// The most trials that a curve on show will have.
    most_trials: u64,
    pub keys: Vec<Key>,
    pub pins: Vec<Pin>,
    pub has_bounds: bool,
}

pub fn x_column(table: &Table) -> &Column {
    &table.columns[table
        .column(Role::X)
        .expect("a table has a horizontal axis")]
}

fn xs<'a>(table: &'a Table, series: &'a Series) -> impl Iterator<Item = f64> {
    series
        .rows
        .iter()
        .filter_map(|row| row[table.column(Role::X)?])
}

fn columns(table: &Table, role: Role) -> impl Iterator<Item = usize> {
    (0..table.columns.len()).filter(move |&column| table.columns[column].role == role)
}

/// The values of a column as logarithms, with their intervals if they are simulated.
fn points(table: &Table, series: &Series, column: usize) -> Vec<Point> {
    let (x, is_simulated) = (
        table.column(Role::X),
        table.columns[column].role == Role::Simulated,
    );
    let point = |row: &Vec<Option<f64>>| {
        let log = |column: usize| Some(row[column]?.log10());
        let interval = is_simulated
            .then(|| Some([log(column + 1)?, log(column + 2)?]))
            .flatten();
        Some(Point {
            x: row[x?]?,
            y: log(column)?,
            interval,
        })
    };
    series.rows.iter().filter_map(point).collect()
}

/// The horizontal axis that holds a table and further values.
fn x_axis(table: &Table, others: impl Iterator<Item = f64>) -> Axis {
    let all: Vec<_> = table
        .series
        .iter()
        .flat_map(|series| xs(table, series))
        .chain(others)
        .collect();
    let label = match x_column(table) {
        Column {
            label, unit: "", ..
        } => label.to_string(),
        Column { label, unit, .. } => format!("{label} ({unit})"),
    };
    Axis::new(
        label,
        if all.iter().all(|x| x.fract() == 0.0) {
            Scale::Whole
        } else {
            Scale::Real
        },
        all,
    )
}

/// One column of tables that have a single series, in the colours of the main plot.
pub fn column_figure(link: &Link, results: &Results, wanted: &str) -> Figure {
    let (current, table) = (link.experiment.without_stage(), &results.current);
    let column = table
        .columns
        .iter()
        .position(|column| column.name == wanted)
        .expect("the table has it");
    let pins = link.pins.iter().zip(&results.pins).filter(|(pin, pinned)| {
        !pin.differences(&current).is_empty() && x_column(pinned) == x_column(table)
    });
    let curve = |(colour, table): (usize, &Rc<Table>)| Curve {
        label: name(&table.series[0]),
        style: Styles::new(table, colour).of(0),
        points: xs(table, &table.series[0])
            .zip(&table.series[0].rows)
            .filter_map(|(x, row)| Some(Point::at(x, row[column]?)))
            .collect(),
    };
    let curves: Vec<_> = [table]
        .into_iter()
        .chain(pins.map(|(_, table)| table))
        .enumerate()
        .map(curve)
        .collect();
    let points = || curves.iter().flat_map(|curve| &curve.points);
    let y = Axis::new(
        table.columns[column].label,
        Scale::Real,
        points().map(|point| point.y).chain([0.0]),
    );
    Figure {
        x: x_axis(table, points().map(|point| point.x)),
        y,
        curves,
    }
}

impl Layers {
    pub fn new(link: &Link, results: &Results) -> Self {
        let mut layers = Self {
            most_trials: results.trials_a_curve[0],
            ..Self::default()
        };
        let same_axis = |table: &Table| x_column(table) == x_column(&results.current);
        layers.add(&results.current, "");
        let mut keys = Styles::new(&results.current, 0).keys();
        let current = link.experiment.without_stage();
        for ((pin, table), &trials) in link
            .pins
            .iter()
            .zip(&results.pins)
            .zip(&results.trials_a_curve[1..])
        {
            let (mut name, mut keys) = (pin.differences(&current).join(", "), Vec::new());
            if name.is_empty() {
                name = "these settings".into();
            } else if same_axis(table) {
                keys = Styles::new(table, layers.colours_used).keys();
                layers.most_trials = layers.most_trials.max(trials);
                layers.add(table, &format!("pinned {name}: "));
            } else {
                name = format!("hidden, as it is against {}", x_column(table).label);
            }
            layers.pins.push(Pin { name, keys });
        }
        layers.has_bounds = layers
            .curves
            .iter()
            .flat_map(|curve| &curve.points)
            .any(Point::is_bound);
        for (table, role) in [
            (&results.stale_simulation, Role::Simulated),
            (&results.stale_analysis, Role::Theory),
        ] {
            let is_new = |table: &&Rc<Table>| same_axis(table) && !results.pins.contains(table);
            table
                .iter()
                .filter(is_new)
                .for_each(|table| layers.add_stale(table, role));
        }
        keys.append(&mut layers.keys);
        // The present settings are drawn last, on top.
        layers.curves.reverse();
        Self { keys, ..layers }
    }

    fn add_key(&mut self, style: Style, label: &str) {
        match self.keys.iter_mut().find(|(_, known)| known == label) {
            // Curves of several colours share it, so it names the kind of line alone.
            Some((known, _)) if known.colour != style.colour => known.colour = Colour::Ink,
            Some(_) => {}
            None => self.keys.push((style, label.into())),
        }
    }

    fn add_stale(&mut self, table: &Table, role: Role) {
        let is_simulated = role == Role::Simulated;
        let line = if is_simulated { "" } else { "dashed" };
        let style = Style {
            is_faded: true,
            marker: is_simulated.then_some(0),
            ..Style::line(Colour::Ink, line)
        };
        for column in columns(table, role) {
            self.curves.extend(table.series.iter().map(|series| Curve {
                label: String::new(),
                style,
                points: points(table, series, column),
            }));
        }
        if is_simulated {
            self.add_key(style, "older settings: press Run");
        }
    }

    /// Adds a curve of theory, or turns an equal one to ink and gives it the `common` name.
    fn add_shared(&mut self, curve: Curve, common: String) {
        let is_equal =
            |other: &Curve| other.style.line == curve.style.line && other.points == curve.points;
        match self
            .shared
            .iter()
            .find(|&&index| is_equal(&self.curves[index]))
        {
            Some(&index) => {
                (self.curves[index].style.colour, self.curves[index].label) = (Colour::Ink, common)
            }
            None => {
                self.shared.push(self.curves.len());
                self.curves.push(curve);
            }
        }
    }

    fn add(&mut self, table: &Table, prefix: &str) {
        self.shared.clear();
        let styles = Styles::new(table, self.colours_used);
        self.colours_used += styles.colours();
        let simulated: Vec<_> = columns(table, Role::Simulated).collect();
        let has_several = simulated.len() > 1;
        for (index, series) in table.series.iter().enumerate() {
            let (style, name) = (styles.of(index), format!("{prefix}{}", name(series)));
            for (&column, line) in simulated.iter().zip(["", "hollow"]) {
                let (style, quantity) = (Style { line, ..style }, table.columns[column].label);
                let label = if has_several {
                    format!("{name}: {quantity}")
                } else {
                    name.clone()
                };
                self.curves.push(Curve {
                    label,
                    style,
                    points: points(table, series, column),
                });
                if has_several {
                    self.add_key(style, quantity);
                }
            }
            if let Some(column) = table.column(Role::Theory) {
                let (theory, colour) = (
                    table.columns[column].label,
                    if has_several {
                        Colour::Ink
                    } else {
                        style.colour
                    },
                );
                let style = if simulated.is_empty() {
                    style
                } else {
                    Style::line(colour, "dashed")
                };
                let label = if has_several {
                    theory.into()
                } else {
                    format!("{name}: {theory}")
                };
                self.add_shared(
                    Curve {
                        label,
                        style,
                        points: points(table, series, column),
                    },
                    format!("{}: {theory}", series.member),
                );
                if !simulated.is_empty() {
                    self.add_key(style, theory);
                }
            }
            if let Some(guide) = &series.guide {
                let (style, [from, y]) = (Style::line(style.colour, "dotted"), guide.start);
                let points = xs(table, series)
                    .map(|x| Point::at(x, y.log10() + guide.slope * (x - from)))
                    .collect();
                self.add_shared(
                    Curve {
                        label: String::new(),
                        style,
                        points,
                    },
                    String::new(),
                );
                self.add_key(style, &format!("slope {}", guide.label));
            }
        }
    }

    /// Beside a simulation, theory is followed only a little below what the trials can show.
    pub fn take_figure(&mut self, results: &Results) -> Figure {
        let (mut curves, table) = (std::mem::take(&mut self.curves), &results.current);
        let reach = match self.most_trials {
            0 => f64::NEG_INFINITY,
            trials => (0.3 / trials as f64).log10(),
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
        let x = x_axis(table, points().map(|point| point.x).chain(table.limit));
        let y = Axis::new(&table.quantity, Scale::Log, heights.chain([0.0]));
        if let Some(limit) = table.limit {
            let style = Style::line(Colour::Ink, "wall");
            curves.insert(
                0,
                Curve {
                    label: String::new(),
                    style,
                    points: vec![Point::at(limit, y.from), Point::at(limit, y.to)],
                },
            );
            self.add_key(
                style,
                &format!("capacity limit: {limit:.3} {}", x_column(table).unit).replace('-', "−"),
            );
        }
        Figure { x, y, curves }
    }
}
