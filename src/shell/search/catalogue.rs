//! All that can be searched: labs, presets, parameters, lessons, terms and the manual.

use super::target::{Target, with_fields};
use crate::contents::GLOSSARY;
use crate::labs::Entry;
use crate::labs::TABLE;
use crate::shell::lessons;
use crate::shell::manual::{self, Manual};
use crate::shell::route::Route;
use std::rc::Rc;
use tannerlab_engine::experiment::Parameter;
use tannerlab_engine::papers::PAPERS;
use tannerlab_engine::search::Field::{Summary, Text, Title};
use tannerlab_engine::search::{Field, Index};
use tannerlab_lesson::{Lesson, Node};

/// A result in the list.
pub struct Hit {
    pub title: String,
    /// What it is, and where.
    pub kind: String,
    pub detail: String,
    pub target: Target,
}

const TERM: &str = "Term";

impl Hit {
    pub fn is_term(&self) -> bool {
        self.kind == TERM
    }

    /// A line of its detail: the start or, where a word of the query comes only later, the place of that word.
    pub fn excerpt(&self, word: &str) -> String {
        let words = Vec::from_iter(self.detail.split_whitespace());
        let place = words
            .iter()
            .position(|each| each.to_lowercase().contains(word));
        let is_in_title = self.title.to_lowercase().contains(word);
        let start = place
            .filter(|&place| place > 10 && !is_in_title)
            .map_or(0, |place| place - 4);
        let mark = if start > 0 { "… " } else { "" };
        format!(
            "{mark}{}",
            words[start..words.len().min(start + 30)].join(" ")
        )
    }
}

pub struct Catalogue {
    pub index: Index<Rc<Hit>>,
    /// A sentence on what is not in it, if anything is missing.
    pub lack: String,
}

fn hit(title: &str, kind: &str, detail: &str, target: Target) -> Rc<Hit> {
    Rc::new(Hit {
        title: title.into(),
        kind: kind.into(),
        detail: detail.into(),
        target,
    })
}

fn plain(nodes: &[Node]) -> String {
    String::from_iter(nodes.iter().map(|node| node.plain() + " "))
}

impl Catalogue {
    /// Adds a result that is found by its title, its detail and some more.
    fn add(&mut self, hit: Rc<Hit>, detail: Field, more: &[(Field, &str)]) {
        let texts = [&[(Title, &*hit.title), (detail, &hit.detail)], more].concat();
        self.index.add(hit.clone(), &texts);
    }

    fn add_lab(&mut self, &Entry { lab, group, .. }: &Entry) {
        let own = hit(lab.title, "Lab", lab.summary, Target::Lab(lab));
        self.add(own, Summary, &[(Title, lab.name), (Summary, group)]);
        for preset in lab.presets {
            let detail = match preset.figure {
                "" => preset.summary.into(),
                figure => format!("{figure}. {}", preset.summary),
            };
            let kind = format!("Preset in {}", lab.title);
            let own = hit(preset.title, &kind, &detail, Target::Preset(preset));
            self.index.add_preset(own, lab, preset);
        }
    }

    /// A choice is a result of its own, so that "5G" leads to that code.
    fn add_parameter(&mut self, &Entry { lab, .. }: &Entry, parameter: &'static Parameter) {
        let kind = format!("Setting in {}", lab.title);
        let target = |choice| Target::Parameter(lab, parameter, choice);
        let title = format!("{} {}", parameter.label, parameter.symbol);
        let own = hit(title.trim(), &kind, parameter.help, target(None));
        self.add(own, Text, &[(Title, parameter.name), (Text, lab.title)]);
        for &(name, label) in lab.choices(parameter.name) {
            let title = format!("{}: {label}", parameter.label);
            let own = hit(&title, &kind, parameter.help, target(Some(name)));
            let texts = [
                (Text, &*title),
                (Summary, label),
                (Summary, name),
                (Text, lab.title),
            ];
            self.index.add(own, &texts);
        }
    }

    fn add_lesson(&mut self, place: usize, name: &str, lesson: &Lesson) {
        let step_of = |step| Target::Lesson(name.into(), step);
        let own = hit(&lesson.title, "Lesson", &plain(&lesson.summary), step_of(1));
        self.add(
            own,
            Summary,
            &[(Title, name), (Title, &format!("lesson {place}"))],
        );
        for (number, step) in (1..).zip(&lesson.steps) {
            let kind = format!("Step {number} of the lesson “{}”", lesson.title);
            let text = plain(&step.text);
            let own = hit(&step.title, &kind, &text, step_of(number));
            self.add(own, Text, &[(Text, "lesson")]);
        }
    }

    fn add_manual(&mut self, manual: &Manual) {
        for term in &manual.terms {
            let route = Route::Manual(GLOSSARY.into(), term.id.clone());
            let meaning = plain(&term.definition.meaning);
            self.add(
                hit(&term.name, TERM, &meaning, Target::Page(route)),
                Text,
                &[],
            );
        }
        for page in &manual.pages {
            for section in &page.sections {
                let route = Route::Manual(page.name.clone(), section.id.clone());
                let kind = match section.id.as_str() {
                    "" => "Manual".into(),
                    _ => format!("Manual: {}", page.title()),
                };
                let own = hit(&section.title, &kind, &section.text, Target::Page(route));
                self.add(own, Text, &[(Text, &kind)]);
            }
        }
    }

    /// What needs no download.
    pub fn of_labs() -> Self {
        let mut catalogue = Self {
            index: Index::default(),
            lack: "Loading the lessons and the manual…".into(),
        };
        TABLE.iter().for_each(|entry| catalogue.add_lab(entry));
        for paper in &PAPERS {
            let title = format!("{}: {}", paper.citation, paper.title);
            let target = Target::Page(Route::Papers(paper.name.into()));
            catalogue.add(hit(&title, "Paper", paper.subject, target), Summary, &[]);
        }
        for entry in TABLE {
            for parameter in with_fields(entry.lab) {
                catalogue.add_parameter(entry, parameter);
            }
        }
        catalogue
    }

    pub async fn whole() -> Self {
        let (shelf, manual) = futures::future::join(lessons::shelf(), manual::load()).await;
        let mut catalogue = Self::of_labs();
        catalogue.lack.clear();
        match manual {
            Ok(manual) => catalogue.add_manual(&manual),
            Err(cause) => catalogue.lack += &format!("The manual is not searched, as {cause}. "),
        }
        match shelf {
            Ok(shelf) => {
                for (place, (name, lesson)) in (1..).zip(&shelf) {
                    lesson
                        .iter()
                        .for_each(|lesson| catalogue.add_lesson(place, name, lesson));
                }
            }
            Err(cause) => catalogue.lack += &format!("The lessons are not searched, as {cause}."),
        }
        catalogue
    }
}
