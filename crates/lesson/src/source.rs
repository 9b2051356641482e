//! One cell of an experiment's result, as a lesson names it.

use serde::{Deserialize, Serialize};
use tannerlab_engine::experiment::{Experiment, Role, Simulation, Table};
use tannerlab_engine::text::quoted;

/// A cell, as in `rate@delay:6,k:12`: its column in the CSV, and the values of other columns in its row.
/// The key `case` takes the start of a case's name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source(pub String);

/// The row that a source asks for.
#[derive(Default)]
struct Filter {
    case: String,
    values: Vec<(usize, f64)>,
}

fn column(table: &Table, name: &str) -> Result<usize, String> {
    let names = Vec::from_iter(table.columns.iter().map(|column| column.name));
    let place = names.iter().position(|own| *own == name.trim());
    place.ok_or_else(|| {
        let names = names.join(", ");
        format!("the result has no column {}, but {names}", quoted(name))
    })
}

impl Source {
    fn locate(&self, table: &Table) -> Result<(usize, Filter), String> {
        let (name, keys) = self.0.split_once('@').unwrap_or((&self.0, ""));
        let mut filter = Filter::default();
        for key in keys.split(',').filter(|key| !key.trim().is_empty()) {
            let refusal = || format!("{} is no column with a value, as delay:6 is", quoted(key));
            let (key, value) = key.split_once(':').ok_or_else(refusal)?;
            if key.trim() == "case" {
                filter.case = value.trim().replace('+', " ");
            } else {
                let value = crate::number::read(value, "")?;
                filter.values.push((column(table, key)?, value));
            }
        }
        Ok((column(table, name)?, filter))
    }

    /// Whether the cell needs the experiment's trials, or why the result has no such columns.
    pub fn is_simulated(&self, experiment: &Experiment) -> Result<bool, String> {
        let simulation = Simulation::new(experiment);
        let blank = experiment.table(&vec![None; experiment.cases()], &simulation);
        let (place, _) = self.locate(&blank)?;
        Ok(simulation.trials_planned() > 0 && blank.columns[place].role != Role::Theory)
    }

    /// Its value in a finished result.
    pub fn value_in(&self, table: &Table) -> Result<f64, String> {
        let (place, Filter { case, values }) = self.locate(table)?;
        let is_named = |row: &&Vec<Option<f64>>| {
            let is_near =
                |own: f64, value: f64| (own - value).abs() <= 1e-9 * value.abs().max(1e-3);
            let mut values = values.iter();
            values.all(|&(place, value)| row[place].is_some_and(|own| is_near(own, value)))
        };
        let rows = table
            .series
            .iter()
            .filter(|series| series.case.starts_with(&case))
            .flat_map(|series| &series.rows);
        let name = quoted(&self.0);
        match Vec::from_iter(rows.filter(is_named))[..] {
            [row] => row[place].ok_or_else(|| format!("the cell {name} of the result is empty")),
            ref rows => Err(format!(
                "{name} names {} rows of the result, but must name one",
                rows.len()
            )),
        }
    }
}
