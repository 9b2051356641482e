use super::value::Value;

/// The one declaration of a parameter. Its form control, command-line flag, link key and error
/// message all come from here.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameter {
    /// The key in links and files, and the flag after `--`.
    pub name: &'static str,
    /// The words beside the control.
    pub label: &'static str,
    /// The symbol in formulas, or nothing.
    pub symbol: &'static str,
    /// The unit, or nothing.
    pub unit: &'static str,
    /// One line of help.
    pub help: &'static str,
    /// The values that it takes.
    pub kind: Kind,
    /// The value when none is given. Stored links rely on it, so it never changes.
    pub default: &'static str,
    /// Where the page shows it.
    pub section: Section,
    /// Whether the page folds it under "More".
    pub rare: bool,
    /// The ends and the step of its slider, which may cover only the usual part of the range.
    pub slider: Option<[f64; 3]>,
    /// If it matters only with some values of another parameter: that name, and the values.
    pub only_with: Option<(&'static str, &'static [&'static str])>,
}

/// The values that a parameter takes. Ranges include both ends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Kind {
    /// A number from the first to the second, which may be written as a fraction.
    Real(f64, f64),
    /// A whole number from the first to the second.
    Integer(u64, u64),
    /// The seed of the random numbers.
    Seed,
    /// The m of a rate 1/m, from 2 to this.
    Rate(u64),
    /// A whole number from 0 to this, or `inf` for no limit.
    Limit(u64),
    /// A whole number from 0 to this, or nothing.
    Optional(u64),
    /// Any number of whole numbers from 1 to this, and the word for giving none.
    List(u64, &'static str),
    /// One of several names, each with its label.
    Choice(&'static [(&'static str, &'static str)]),
    /// One of these parameters with several values. Each comes with values to suggest.
    Comparison(&'static [(Parameter, &'static str)]),
    /// Bits of a stream: `7.2` is information bit 2 of block 7, and `7.p2` its parity bit 2.
    Bits,
}

/// Where the page shows a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Section {
    /// With the channel.
    Channel,
    /// With the code.
    Code,
    /// With the choice of curves.
    Plot,
    /// Beside the Run button.
    Run,
    /// With the changes made by hand to the run on the stage. These affect no result.
    Stage,
    /// In no form: tabs and the transport bar set it. These affect no result.
    View,
}

pub(super) const MOST_COMPARED: usize = 8;
pub(super) const MOST_BITS: usize = 1000;

impl Parameter {
    pub(super) const fn new(
        name: &'static str,
        label: &'static str,
        kind: Kind,
        default: &'static str,
        section: Section,
        help: &'static str,
    ) -> Self {
        Self {
            name,
            label,
            symbol: "",
            unit: "",
            help,
            kind,
            default,
            section,
            rare: false,
            slider: None,
            only_with: None,
        }
    }

    pub(super) const fn symbol(self, symbol: &'static str) -> Self {
        Self { symbol, ..self }
    }

    pub(super) const fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    pub(super) const fn rare(self) -> Self {
        Self { rare: true, ..self }
    }

    pub(super) const fn slider(self, from: f64, to: f64, step: f64) -> Self {
        Self {
            slider: Some([from, to, step]),
            ..self
        }
    }

    pub(super) const fn only_with(
        self,
        name: &'static str,
        values: &'static [&'static str],
    ) -> Self {
        Self {
            only_with: Some((name, values)),
            ..self
        }
    }

    /// Whether the result depends on it, which is also whether the command has a flag for it.
    pub fn affects_result(&self) -> bool {
        !matches!(self.section, Section::Stage | Section::View)
    }

    /// The values that it takes, in words.
    pub fn allowed(&self) -> String {
        match self.kind {
            Kind::Real(min, max) => format!("a number from {min} to {max}"),
            Kind::Integer(min, max) => format!("a whole number from {min} to {max}"),
            Kind::Seed => format!("a whole number from 0 to {}", u64::MAX),
            Kind::Rate(max) => format!("a rate from 1/2 to 1/{max}, or the number below the line"),
            Kind::Limit(max) => format!("a whole number from 0 to {max}, or inf"),
            Kind::Optional(max) => format!("a whole number from 0 to {max}"),
            Kind::List(max, _) => {
                format!("whole numbers from 1 to {max}, such as 5 or 5,10 or 1:8 or 5:5:20")
            }
            Kind::Choice(choices) => {
                let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
                format!("one of {}", names.join(", "))
            }
            Kind::Comparison(options) => {
                let names: Vec<_> = options
                    .iter()
                    .map(|(parameter, _)| parameter.name)
                    .collect();
                let (first, values) = options[0];
                format!(
                    "one of {} with 1 to {MOST_COMPARED} values, such as {}:{values}",
                    names.join(", "),
                    first.name
                )
            }
            Kind::Bits => {
                format!("at most {MOST_BITS} bits, such as 7.2 or, for a parity bit, 7.p2")
            }
        }
    }

    /// A value as a legend would show it.
    pub(super) fn describe(&self, value: &Value) -> String {
        let subject = if self.symbol.is_empty() {
            self.name
        } else {
            self.symbol
        };
        match (self.kind, value) {
            (Kind::Rate(_), _) => format!("rate 1/{value}"),
            (_, Value::Unlimited) => format!("{subject} = ∞"),
            (Kind::List(_, none), Value::List(list)) if list.is_empty() => {
                format!("{subject} = {none}")
            }
            (_, Value::Nothing) => format!("no {subject}"),
            _ => format!("{subject} = {value}"),
        }
    }
}
