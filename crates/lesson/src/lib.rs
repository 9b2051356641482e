//! Reads lessons, which `docs/lessons.md` defines.
//!
//! A lesson becomes a tree of [`Node`]s with known tags, and never a string of HTML. Whatever markup
//! its file holds therefore stays text.

mod formula;
mod glossary;
mod markdown;
mod outline;
mod terms;

pub use glossary::Definition;

use serde::{Deserialize, Serialize};
use tannerlab_engine::experiment::Link;

/// The size of the largest lesson, in bytes.
pub const LARGEST_FILE: usize = 2 << 20;

/// A guided path through one or more labs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    /// Its first heading.
    pub title: String,
    /// What stands between the title and the first step.
    pub summary: Vec<Node>,
    /// At least one.
    pub steps: Vec<Step>,
}

/// A few sentences beside a state of a lab.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// Its heading.
    pub title: String,
    /// What the lab shows.
    pub state: State,
    /// What there is to know.
    pub text: Vec<Node>,
    /// What to predict or try, with its heading.
    pub task: Vec<Node>,
    /// What stays hidden until it is asked for.
    pub answer: Vec<Node>,
}

/// A link to a lab, and the line that gives it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct State {
    /// From `#` on.
    pub link: String,
    line: usize,
}

/// A piece of text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    /// What it is.
    pub kind: Kind,
    /// What it holds.
    pub children: Vec<Node>,
}

/// What a [`Node`] is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    /// Plain words.
    Text(String),
    /// An element of HTML or MathML, with its attributes.
    Element(String, Vec<(String, String)>),
    /// A formula with its TeX. It holds the MathML.
    Formula(String),
    /// Words or a formula, with what they mean.
    Term(Vec<Node>),
    /// Words that open another state.
    Jump(State),
    /// A number or words that a state gives, and where in it they are found.
    Quote(String, State),
}

impl Node {
    fn text(text: impl Into<String>) -> Self {
        Self {
            kind: Kind::Text(text.into()),
            children: Vec::new(),
        }
    }

    fn element(tag: &str, children: Vec<Self>) -> Self {
        Self {
            kind: Kind::Element(tag.into(), Vec::new()),
            children,
        }
    }

    fn is(&self, wanted: &str) -> bool {
        matches!(&self.kind, Kind::Element(tag, _) if tag == wanted)
    }

    /// Its words without their markup.
    pub fn plain(&self) -> String {
        match &self.kind {
            Kind::Text(text) => text.clone(),
            _ => self.children.iter().map(Self::plain).collect(),
        }
    }
}

impl State {
    /// The link, or why it does not open.
    pub fn open(&self) -> Result<Link, String> {
        self.link
            .parse()
            .map_err(|error| format!("line {}: {error}", self.line))
    }
}

impl Step {
    /// Every node of its text, task and answer, at any depth.
    pub fn nodes(&self) -> Vec<&Node> {
        let mut nodes: Vec<_> = [&self.text, &self.task, &self.answer]
            .into_iter()
            .flatten()
            .collect();
        let mut index = 0;
        while let Some(&node) = nodes.get(index) {
            nodes.extend(&node.children);
            index += 1;
        }
        nodes
    }
}

impl Lesson {
    /// Reads a lesson. The `glossary` explains the terms that the lesson itself does not.
    pub fn read(bytes: &[u8], glossary: &[u8]) -> Result<Self, String> {
        let shared =
            markdown::read(glossary).map_err(|cause| format!("in the glossary, {cause}"))?;
        outline::read(markdown::read(bytes)?, shared)
    }

    /// Whether a file is meant as a lesson.
    pub fn is_in(name: &str, bytes: &[u8]) -> bool {
        let start =
            tannerlab_engine::text::decode(&bytes[..bytes.len().min(400)]).unwrap_or_default();
        start.contains(markdown::FORMAT)
            || [".md", ".markdown"]
                .iter()
                .any(|end| name.to_ascii_lowercase().ends_with(end))
    }

    /// Opens every link. It is apart from [`Self::read`], which thus needs none of the labs.
    pub fn check(&self) -> Result<(), String> {
        for step in &self.steps {
            step.state.open()?;
            for node in step.nodes() {
                if let Kind::Jump(state) | Kind::Quote(_, state) = &node.kind {
                    state.open()?;
                }
            }
        }
        Ok(())
    }
}
