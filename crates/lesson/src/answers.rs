//! What a student hands in: a JSON file, or the same in a link.

use crate::parcel;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use std::collections::BTreeMap;
use tannerlab_engine::text::{self, quoted};

const FORMAT: &str = "tannerlab-answers";
const VERSION: u64 = 1;
/// The key of a link that holds answers.
const KEY: &str = "answers=";
const MOST_ENTRIES: usize = 2000;

/// A student's work on one lesson.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Answers {
    /// The lesson's name in links.
    pub lesson: String,
    /// Its title.
    pub title: String,
    /// The [`parcel::fingerprint`] of its text.
    pub fingerprint: String,
    /// The student's name.
    pub student: String,
    /// The steps that have been worked on.
    pub steps: Vec<StepAnswers>,
}

/// The work on one step.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct StepAnswers {
    /// The step's heading.
    pub step: String,
    /// The link of the lab as the student left it, from `#/` on.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub state: Option<String>,
    /// What was typed, by the label of each question.
    #[serde(default)]
    pub answers: BTreeMap<String, String>,
}

#[derive(Serialize)]
struct File<'a> {
    format: &'static str,
    version: u64,
    #[serde(flatten)]
    answers: &'a Answers,
}

/// The parcels in all the links of a text, such as a mail or a course platform's table.
fn parcels(text: &str) -> impl Iterator<Item = &str> {
    let is_part = |c: char| c.is_ascii_alphanumeric() || "-_.".contains(c);
    let starts = text
        .match_indices(KEY)
        .filter(|&(place, _)| text[..place].ends_with(['?', '&', ';']));
    starts.filter_map(move |(place, _)| text[place + KEY.len()..].split(|c| !is_part(c)).next())
}

impl Answers {
    /// The work on a step, by its heading.
    pub fn step(&self, title: &str) -> Option<&StepAnswers> {
        self.steps.iter().find(|step| step.step == title)
    }

    /// The same, begun if there is none.
    pub fn step_mut(&mut self, title: &str) -> &mut StepAnswers {
        let place = self.steps.iter().position(|step| step.step == title);
        let place = place.unwrap_or_else(|| {
            self.steps.push(StepAnswers {
                step: title.into(),
                ..StepAnswers::default()
            });
            self.steps.len() - 1
        });
        &mut self.steps[place]
    }

    /// What was typed for a question, or nothing.
    pub fn answer(&self, step: &str, label: &str) -> &str {
        let found = self.step(step).and_then(|step| step.answers.get(label));
        found.map_or("", String::as_str)
    }

    /// Whether there is a name or an answer.
    pub fn is_begun(&self) -> bool {
        !self.student.is_empty() || self.steps.iter().any(|step| !step.answers.is_empty())
    }

    fn file(&self) -> File<'_> {
        File {
            format: FORMAT,
            version: VERSION,
            answers: self,
        }
    }

    /// The file.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(&self.file()).expect("answers are plain data") + "\n"
    }

    /// The link from `#` on, which opens over a lab. `None` if it would be too long.
    pub fn to_link(&self, lab: &str) -> Option<String> {
        let json = serde_json::to_string(&self.file()).expect("answers are plain data");
        Some(format!("#/{lab}?{KEY}{}", parcel::pack(&json).ok()?))
    }

    /// Reads the text of a file.
    pub fn from_json(text: &str) -> Result<Self, String> {
        let mut fields: serde_json::Map<String, Json> =
            serde_json::from_str(text).map_err(|error| format!("the JSON is broken: {error}"))?;
        if fields
            .remove("format")
            .is_none_or(|format| format != FORMAT)
        {
            return Err(format!("the JSON has no \"format\": \"{FORMAT}\""));
        }
        // A newer version may have other fields, so it is named before they are looked at.
        let version = fields.remove("version").unwrap_or_default().to_string();
        if version.trim_matches('"').parse() != Ok(VERSION as f64) {
            return Err(format!(
                "the answers have format version {}, but this Tannerlab reads version {VERSION}",
                quoted(version.trim_matches('"'))
            ));
        }
        let answers: Self = serde_json::from_value(fields.into())
            .map_err(|error| format!("the answers cannot be read: {error:.200}"))?;
        answers.check()?;
        Ok(answers)
    }

    fn check(&self) -> Result<(), String> {
        let entries = self.steps.iter().map(|step| 1 + step.answers.len());
        if entries.sum::<usize>() > MOST_ENTRIES {
            return Err(format!("there are over {MOST_ENTRIES} steps and answers"));
        }
        for (place, step) in self.steps.iter().enumerate() {
            let name = quoted(&step.step);
            if self.steps[..place]
                .iter()
                .any(|other| other.step == step.step)
            {
                return Err(format!("the step {name} comes twice"));
            }
            if step
                .state
                .as_ref()
                .is_some_and(|link| !link.starts_with("#/"))
            {
                return Err(format!("the state of the step {name} is no link to a lab"));
            }
        }
        Ok(())
    }

    /// Reads what a link holds under its key `answers`.
    pub fn from_parcel(packed: &str) -> Result<Self, String> {
        Self::from_json(&parcel::unpack(packed)?)
    }

    /// Whether a file is meant for [`Self::read_all`].
    pub fn is_in(bytes: &[u8]) -> bool {
        let text = text::decode(&bytes[..bytes.len().min(1 << 20)]).unwrap_or_default();
        text.contains(FORMAT) || parcels(&text).next().is_some()
    }

    /// Reads a file of answers, or each link of answers in any text. There is at least one outcome.
    pub fn read_all(bytes: &[u8]) -> Vec<Result<Self, String>> {
        if bytes.starts_with(b"PK\x03\x04") {
            return vec![Err("it is a ZIP archive, so unpack it first".into())];
        }
        let text = match text::decode(bytes) {
            Ok(text) => text,
            Err(error) => return vec![Err(error.to_string())],
        };
        let links = Vec::from_iter(parcels(&text).take(MOST_ENTRIES + 1));
        match links.len() {
            _ if text.contains(FORMAT) => vec![Self::from_json(&text)],
            0 => vec![Err("it holds no answers, and no link with answers".into())],
            1..=MOST_ENTRIES => links.into_iter().map(Self::from_parcel).collect(),
            _ => vec![Err(format!("it holds over {MOST_ENTRIES} links"))],
        }
    }
}
