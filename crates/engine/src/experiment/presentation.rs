//! The keys of a link that say how the page shows it.

use super::link::escaped;
use super::{Lab, Section};
use crate::Error;
use crate::text::quoted;
use std::fmt;
use std::sync::Arc;

/// Controls that set no single parameter.
const BARS: [&str; 4] = ["transport", "views", "presets", "run"];

const MODES: [(&str, Mode); 3] = [
    ("page", Mode::Page),
    ("present", Mode::Present),
    ("embed", Mode::Embed),
];
const PANELS: [(&str, Panel); 3] = [
    ("stage", Panel::Stage),
    ("plot", Panel::Plot),
    ("both", Panel::Both),
];

/// How the page shows an experiment. No result depends on it.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Presentation {
    /// What surrounds the panels.
    pub mode: Mode,
    /// The panel that has the screen to itself.
    pub panel: Option<Panel>,
    /// The controls that stay at hand: parameters, or `transport`, `views`, `presets` and `run`.
    pub controls: Vec<&'static str>,
    /// The lesson beside it.
    pub lesson: Option<Bookmark>,
    /// A student's answers to a lesson, packed.
    pub answers: Option<Arc<str>>,
}

/// What surrounds the panels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// The header and all settings.
    #[default]
    Page,
    /// Next to nothing, and the type is large.
    Present,
    /// Only the named controls, for an iframe.
    Embed,
}

/// A part of a lab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Panel {
    /// The animation.
    Stage,
    /// The result.
    Plot,
    /// The two side by side.
    Both,
}

/// A step of a lesson.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bookmark {
    /// The name of the lesson's file, without `.md`.
    pub name: String,
    /// From 1.
    pub step: usize,
    /// Whether the link gives no settings, and so asks for those of the step.
    pub is_bare: bool,
    /// The lesson itself, packed, if it is no file of the site.
    pub text: Option<Arc<str>>,
}

impl Bookmark {
    /// Refuses a name that could lead out of the folder of lessons.
    pub fn new(name: &str, step: usize) -> Result<Self, Error> {
        let is_odd = |c: char| c.is_control() || "/\\".contains(c);
        if !(1..=100).contains(&name.chars().count()) || name.contains(is_odd) {
            return Err(Error::new(format!(
                "the lesson is {}, but its name must be that of a file, with up to 100 characters and no folder",
                quoted(name)
            )));
        }
        Ok(Self {
            name: name.into(),
            step,
            is_bare: false,
            text: None,
        })
    }
}

fn choose<T: Copy>(key: &str, text: &str, choices: &[(&str, T)]) -> Result<T, Error> {
    let found = choices.iter().find(|(name, _)| *name == text.trim());
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
        Error::new(format!(
            "{key} has {}, but takes {}",
            quoted(text),
            names.join(", ")
        ))
    })
}

fn name_of<T: PartialEq>(choice: T, choices: &[(&'static str, T)]) -> &'static str {
    let found = choices.iter().find(|(_, each)| *each == choice);
    found.expect("each has a name").0
}

impl Presentation {
    /// From the keys that `take` removes from a link.
    pub(super) fn read(
        lab: &Lab,
        mut take: impl FnMut(&str) -> Option<String>,
    ) -> Result<Self, Error> {
        let in_form = lab.parameters.iter().filter(|p| p.section != Section::View);
        let known: Vec<_> = BARS
            .into_iter()
            .chain(in_form.map(|p| p.name))
            .map(|name| (name, name))
            .collect();
        let mut controls = Vec::new();
        for name in take("controls")
            .unwrap_or_default()
            .split(',')
            .filter(|name| !name.trim().is_empty())
        {
            let name = choose("controls", name, &known)?;
            if !controls.contains(&name) {
                controls.push(name);
            }
        }
        let lesson = take("lesson").map(|name| {
            let step = take("step").unwrap_or("1".into());
            let number = step.parse().ok().filter(|&number| number > 0);
            let refusal = || {
                Error::new(format!(
                    "step is {}, but must be a whole number from 1",
                    quoted(&step)
                ))
            };
            Bookmark::new(&name, number.ok_or_else(refusal)?).map(|bookmark| Bookmark {
                text: take("lesson-text").map(Arc::from),
                ..bookmark
            })
        });
        Ok(Self {
            lesson: lesson.transpose()?,
            answers: take("answers").map(Arc::from),
            mode: take("mode").map_or(Ok(Mode::Page), |text| choose("mode", &text, &MODES))?,
            panel: take("panel")
                .map(|text| choose("panel", &text, &PANELS))
                .transpose()?,
            controls,
        })
    }
}

/// Writes the keys that say something, each after an `&`.
impl fmt::Display for Presentation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.mode != Mode::Page {
            write!(f, "&mode={}", name_of(self.mode, &MODES))?;
        }
        if let Some(panel) = self.panel {
            write!(f, "&panel={}", name_of(panel, &PANELS))?;
        }
        if !self.controls.is_empty() {
            write!(f, "&controls={}", self.controls.join(","))?;
        }
        if let Some(bookmark) = &self.lesson {
            let name = escaped(&bookmark.name);
            write!(f, "&lesson={name}&step={}", bookmark.step)?;
            if let Some(text) = &bookmark.text {
                write!(f, "&lesson-text={}", escaped(text))?;
            }
        }
        match &self.answers {
            Some(answers) => write!(f, "&answers={}", escaped(answers)),
            None => Ok(()),
        }
    }
}
