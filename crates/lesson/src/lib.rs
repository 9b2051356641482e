//! Reads lessons and the answers of students, which `docs/lessons.md` defines.
//!
//! A lesson becomes a tree of [`Node`]s with known tags, and never a string of HTML. Whatever markup
//! its file holds therefore stays text.

mod answers;
mod formula;
mod glossary;
mod gradebook;
mod markdown;
pub mod number;
mod outline;
pub mod parcel;
pub mod picture;
mod question;
mod source;
mod state;
mod terms;

pub use answers::{Answers, StepAnswers};
pub use glossary::Definition;
pub use gradebook::{Cell, Column, Gradebook, Key, Mark, Row, Submission};
pub use question::{Expected, Question, Solution, Tolerance};
pub use source::Source;
pub use state::{State, seed_of};

use serde::{Deserialize, Serialize};

/// The size of the largest lesson, in bytes.
pub const LARGEST_FILE: usize = 2 << 20;

/// The most steps of a lesson.
pub const MOST_STEPS: usize = 200;

/// A guided path through one or more labs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    /// Its first heading.
    pub title: String,
    /// What stands between the title and the first step.
    pub summary: Vec<Node>,
    /// At least one.
    pub steps: Vec<Step>,
    /// What its author should know, although it opens.
    pub hints: Vec<String>,
    /// The files that it needs from the site's folder of lessons, each with the line that asks for it.
    pub picture_files: Vec<(usize, String)>,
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
    /// A picture, by a `data:` URL or an address on the same site. It holds the description.
    Picture(String),
    /// A field for the student's answer.
    Question(Box<Question>),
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

    /// Its questions, in order.
    pub fn questions(&self) -> impl Iterator<Item = &Question> {
        let nodes = self.text.iter().chain(&self.task);
        nodes.filter_map(|node| match &node.kind {
            Kind::Question(question) => Some(&**question),
            _ => None,
        })
    }

    /// Its own state, and then those of its links, quotes and questions.
    fn states(&self) -> impl Iterator<Item = &State> {
        let further = self
            .nodes()
            .into_iter()
            .filter_map(|node| match &node.kind {
                Kind::Jump(state) | Kind::Quote(_, state) => Some(state),
                Kind::Question(question) => match &question.solution.as_ref()?.expected {
                    Expected::Computed(_, state) => Some(state),
                    Expected::Given(_) => None,
                },
                _ => None,
            });
        [&self.state].into_iter().chain(further)
    }

    /// Whether each student gets an instance of their own.
    pub fn is_personal(&self) -> bool {
        self.states().any(State::is_personal)
    }
}

impl Lesson {
    /// Reads a lesson. The `glossary` explains the terms that the lesson itself does not.
    pub fn read(bytes: &[u8], glossary: &[u8]) -> Result<Self, String> {
        let shared =
            markdown::read(glossary).map_err(|cause| format!("in the glossary, {cause}"))?;
        outline::read(markdown::Document::read(bytes)?, shared)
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
            step.states().try_for_each(|state| state.open().map(drop))?;
            step.questions().try_for_each(Question::check)?;
        }
        Ok(())
    }

    /// Whether there is something to hand in.
    pub fn is_homework(&self) -> bool {
        let mut steps = self.steps.iter();
        steps.any(|step| step.questions().next().is_some() || step.is_personal())
    }
}
