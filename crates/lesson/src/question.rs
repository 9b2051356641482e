//! Questions that take a number or words.

use crate::{Source, State, number};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt;
use tannerlab_engine::text::quoted;

const KEYS: [&str; 5] = ["label", "answer", "tolerance", "unit", "check"];
const LONGEST_LABEL: usize = 300;

/// A field for the student's answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    /// What the field is called.
    pub label: String,
    /// The number that it asks for. With none it takes words, which a person must mark.
    pub solution: Option<Solution>,
    pub(crate) line: usize,
}

/// What makes a number right.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    /// The true value.
    pub expected: Expected,
    /// How far from it an answer may be.
    pub tolerance: Tolerance,
    /// What stands behind the field, such as `dB`.
    pub unit: String,
    /// Whether the student may learn if an answer is right.
    pub can_check: bool,
}

/// Where the true value comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Expected {
    /// The author has written it down.
    Given(f64),
    /// The engine computes it.
    Computed(Source, State),
}

/// The largest error of a right answer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Tolerance {
    /// In the answer's unit.
    Absolute(f64),
    /// As a share of the true value.
    Relative(f64),
}

impl Tolerance {
    fn read(text: &str, unit: &str) -> Result<Self, String> {
        let text = text.trim_start_matches('±').trim_start_matches("+/-");
        match text.ends_with('%') {
            _ if text.trim().starts_with(['-', '−']) => {
                Err("a tolerance cannot be negative".into())
            }
            true => number::read(text, "").map(Self::Relative),
            false => number::read(text, unit).map(Self::Absolute),
        }
    }

    /// Whether an answer is near enough. One at the very edge is, however the decimals round in binary.
    pub fn allows(self, answer: f64, expected: f64) -> bool {
        let room = match self {
            Self::Absolute(room) => room,
            Self::Relative(share) => share * expected.abs(),
        };
        (answer - expected).abs() <= room + 1e-12 * (room + expected.abs())
    }
}

/// As it ends the sentence “The answer must be …”.
impl fmt::Display for Tolerance {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Absolute(0.0) | Self::Relative(0.0) => write!(f, "exact"),
            Self::Absolute(room) => write!(f, "within ±{}", number::write(room)),
            Self::Relative(share) => write!(f, "within ±{} %", number::write(100.0 * share)),
        }
    }
}

/// The values of a question's keys, each with its line.
fn entries(text: &str, first_line: usize) -> Result<BTreeMap<&str, (&str, usize)>, String> {
    let mut entries = BTreeMap::new();
    for (entry, line) in text.lines().zip(first_line + 1..) {
        if entry.trim().is_empty() {
            continue;
        }
        let (name, value) = entry.split_once(':').unwrap_or((entry, ""));
        let mut known = KEYS.into_iter();
        let Some(key) = known.find(|key| key.eq_ignore_ascii_case(name.trim())) else {
            return Err(format!(
                "line {line}: a question has no key {}, but {}",
                quoted(name.trim()),
                KEYS.join(", ")
            ));
        };
        if value.trim().is_empty() {
            return Err(format!("line {line}: “{key}:” needs a value behind it"));
        }
        if entries.insert(key, (value.trim(), line)).is_some() {
            return Err(format!("line {line}: the question gives “{key}” twice"));
        }
    }
    Ok(entries)
}

impl Question {
    /// From the lines of a fenced block that starts on `line`.
    pub(crate) fn read(text: &str, line: usize) -> Result<Self, String> {
        let entries = entries(text, line)?;
        let at = |line: usize| move |cause: String| format!("line {line}: {cause}");
        let lacks = |what: &str| format!("line {line}: the question needs {what}");
        let label = entries
            .get("label")
            .map(|&(label, _)| label.to_owned())
            .filter(|label| label.chars().count() <= LONGEST_LABEL)
            .ok_or_else(|| lacks(&format!("a “label:” of up to {LONGEST_LABEL} characters")))?;
        let Some(&(answer, answer_line)) = entries.get("answer") else {
            let words = Self {
                label,
                solution: None,
                line,
            };
            let is_alone = entries.len() == 1;
            return (is_alone.then_some(words))
                .ok_or_else(|| lacks("an “answer:”, or else only its label"));
        };
        let unit = entries.get("unit").map_or("", |&(unit, _)| unit);
        let expected = match answer.strip_prefix('=') {
            Some(cell) => {
                let (source, changes) = cell.split_once('?').unwrap_or((cell, ""));
                let state = State::new(&format!("?{changes}"), answer_line);
                Expected::Computed(Source(source.trim().into()), state)
            }
            None => Expected::Given(number::read(answer, unit).map_err(at(answer_line))?),
        };
        if unit == "%" && matches!(expected, Expected::Computed(..)) {
            let cause = "results are shares, so leave out the unit %; students may still type 25 %";
            return Err(at(answer_line)(cause.into()));
        }
        let &(tolerance, tolerance_line) = entries
            .get("tolerance")
            .ok_or_else(|| lacks("a “tolerance:”, such as 0.01, 5 % or 0"))?;
        let can_check = match entries.get("check") {
            None => true,
            Some((text, _)) if text.eq_ignore_ascii_case("yes") => true,
            Some((text, _)) if text.eq_ignore_ascii_case("no") => false,
            Some(&(text, line)) => {
                let cause = format!("check is {}, but must be yes or no", quoted(text));
                return Err(at(line)(cause));
            }
        };
        let solution = Solution {
            expected,
            tolerance: Tolerance::read(tolerance, unit).map_err(at(tolerance_line))?,
            unit: unit.into(),
            can_check,
        };
        Ok(Self {
            label,
            solution: Some(solution),
            line,
        })
    }

    /// Refuses a cell whose columns the result does not have.
    pub(crate) fn check(&self) -> Result<(), String> {
        let expected = self.solution.as_ref().map(|solution| &solution.expected);
        let Some(Expected::Computed(source, state)) = expected else {
            return Ok(());
        };
        let found = source.is_simulated(&state.open()?.experiment.without_stage());
        found
            .map(drop)
            .map_err(|cause| format!("line {}: {cause}", state.line))
    }
}

impl Solution {
    /// Whether what the student has typed is right, or why it is no number.
    pub fn accepts(&self, typed: &str, expected: f64) -> Result<bool, String> {
        let answer = number::read(typed, &self.unit)?;
        Ok(self.tolerance.allows(answer, expected))
    }
}
