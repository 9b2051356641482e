use super::lab::Lab;
use super::parameter::{MOST_COMPARED, Parameter};
use super::value::{BitName, Value};
use crate::Error;
use crate::error::quoted;
use crate::graph::{Distribution, Graph};
use std::collections::BTreeSet;

/// A value for each parameter of a lab. Each is within its range; whether they suit one another is
/// for the lab to say.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Settings {
    lab: &'static Lab,
    values: Vec<Value>,
}

impl Settings {
    pub fn defaults(lab: &'static Lab) -> Self {
        let default = |p: &Parameter| Value::parse(p, p.default).expect("a default is in range");
        Self {
            lab,
            values: lab.parameters.iter().map(default).collect(),
        }
    }

    pub fn lab(&self) -> &'static Lab {
        self.lab
    }

    pub fn with<N: AsRef<str>, T: AsRef<str>>(&self, changes: &[(N, T)]) -> Result<Self, Error> {
        let mut settings = self.clone();
        for (name, text) in changes {
            let index = self.index(name.as_ref())?;
            settings.values[index] = Value::parse(&self.lab.parameters[index], text.as_ref())?;
        }
        Ok(settings)
    }

    fn index(&self, name: &str) -> Result<usize, Error> {
        let names = self.lab.parameters.iter().map(|parameter| parameter.name);
        names
            .clone()
            .position(|known| known == name)
            .ok_or_else(|| {
                let known = names.collect::<Vec<_>>().join(", ");
                Error::new(format!(
                    "the {} lab has no parameter {}; it has {known}",
                    self.lab.name,
                    quoted(name)
                ))
            })
    }

    pub fn parameter(&self, name: &str) -> Result<&'static Parameter, Error> {
        Ok(&self.lab.parameters[self.index(name)?])
    }

    pub fn get(&self, name: &str) -> &Value {
        &self.values[self.index(name).expect("the parameter is declared")]
    }

    pub fn set(&mut self, name: &str, value: Value) {
        let index = self.index(name).expect("the parameter is declared");
        self.values[index] = value;
    }

    /// The settings once for each value of the comparison under `name`, and the compared
    /// parameter. The settings' own value of that parameter is always among the cases.
    pub fn cases(&self, name: &str) -> (Option<&'static Parameter>, Vec<Self>) {
        let Value::Comparison(parameter, values) = self.get(name) else {
            return (None, vec![self.clone()]);
        };
        let mut values = [values, std::slice::from_ref(self.get(parameter.name))].concat();
        parameter.sort(&mut values);
        let case = |value| {
            let mut case = self.clone();
            case.set(parameter.name, value);
            case
        };
        (Some(parameter), values.into_iter().map(case).collect())
    }

    /// Settings with the same cases, in which a comparison lists them all and the first is the own.
    pub fn with_sorted_comparisons(mut self) -> Self {
        for name in self.lab.parameters.iter().map(|parameter| parameter.name) {
            if let Value::Comparison(parameter, _) = *self.get(name) {
                let (_, cases) = self.cases(name);
                let mut values: Vec<_> = cases
                    .iter()
                    .map(|case| case.get(parameter.name).clone())
                    .collect();
                // The own value needs no place in a list that is full without it.
                let own = if values.len() > MOST_COMPARED {
                    values.remove(0)
                } else {
                    values[0].clone()
                };
                self.set(parameter.name, own);
                self.set(name, Value::Comparison(parameter, values));
            }
        }
        self
    }

    pub fn real(&self, name: &str) -> f64 {
        self.get(name).number().expect("the parameter is a number")
    }

    /// `None` for no limit or no value.
    pub fn optional(&self, name: &str) -> Option<u64> {
        match *self.get(name) {
            Value::Integer(n) => Some(n),
            _ => None,
        }
    }

    pub fn integer(&self, name: &str) -> u64 {
        self.optional(name)
            .expect("the parameter is a whole number")
    }

    pub fn size(&self, name: &str) -> usize {
        self.integer(name) as usize
    }

    pub fn list(&self, name: &str) -> Vec<usize> {
        let Value::List(list) = self.get(name) else {
            panic!("{name} is no list")
        };
        list.iter().map(|&n| n as usize).collect()
    }

    pub fn choice(&self, name: &str) -> &'static str {
        let Value::Choice(choice) = self.get(name) else {
            panic!("{name} is no choice")
        };
        choice
    }

    pub fn sweep(&self, name: &str) -> &[f64] {
        let (Value::Sweep(values) | Value::Reals(values)) = self.get(name) else {
            panic!("{name} holds no numbers")
        };
        values
    }

    pub fn degrees(&self, name: &str) -> &Distribution {
        let Value::Degrees(degrees) = self.get(name) else {
            panic!("{name} holds no degrees")
        };
        degrees
    }

    pub fn protograph(&self, name: &str) -> &Graph {
        let Value::Protograph(graph) = self.get(name) else {
            panic!("{name} is no protograph")
        };
        graph
    }

    /// Whether a parameter is in use, given the others, in any of the compared cases.
    pub fn uses(&self, parameter: &Parameter) -> bool {
        self.meets(parameter.only_with)
    }

    /// Whether more than the stage would depend on it, were it in use.
    pub fn is_plotted(&self, parameter: &Parameter) -> bool {
        parameter.affects_result() && self.meets(parameter.plotted_with)
    }

    /// Whether the result depends on it.
    pub fn matters(&self, parameter: &Parameter) -> bool {
        self.is_plotted(parameter) && self.uses(parameter)
    }

    /// Whether one of some queries holds, if there are any.
    fn meets(&self, queries: &[&str]) -> bool {
        let is_compared = |name: &str, choice: &str| {
            self.values.iter().any(|value| match value {
                Value::Comparison(compared, values) => {
                    compared.name == name && values.iter().any(|value| value.to_string() == choice)
                }
                Value::Variants(sets) => sets
                    .iter()
                    .flatten()
                    .any(|pair| pair.0 == name && pair.1 == choice),
                _ => false,
            })
        };
        let holds = |pair: &str| {
            pair.split_once('=').is_some_and(|(name, choices)| {
                choices
                    .split('|')
                    .any(|choice| self.choice(name) == choice || is_compared(name, choice))
            })
        };
        queries.is_empty() || queries.iter().any(|query| query.split('&').all(holds))
    }

    pub fn bits(&self, name: &str) -> &BTreeSet<BitName> {
        let Value::Bits(bits) = self.get(name) else {
            panic!("{name} holds no bits")
        };
        bits
    }
}
