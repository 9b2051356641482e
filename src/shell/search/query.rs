//! What a query asks for, beyond its words.

use super::catalogue::Hit;
use super::target::Target;
use std::rc::Rc;
use tannerlab_engine::search::{Field, Index};

/// How a question starts, the longest first.
const OPENINGS: [&str; 6] = [
    "what is the ",
    "what is an ",
    "what is a ",
    "what is ",
    "what are ",
    "define ",
];

/// The text of the box in lower case, without the frame of a question.
pub struct Query(pub String);

impl Query {
    pub fn new(typed: &str) -> Self {
        let text = typed.to_lowercase().replace('⊕', " xor ");
        let text = text.trim();
        let subject = OPENINGS.iter().find_map(|start| text.strip_prefix(start));
        Self(subject.unwrap_or(text).trim_end_matches('?').trim().into())
    }

    /// The number of the figure that is asked for, as it is typed.
    fn figure(&self) -> Option<&str> {
        let (_, rest) = self.0.split_once("fig")?;
        let start = rest.find(|c: char| c.is_ascii_digit())?;
        let word = rest[start..].split_whitespace().next()?;
        Some(word.trim_end_matches(['.', ',']))
    }

    /// A term of just this name comes first. One paper's Fig. 3-5 comes after the others' Fig. 3.5 if that is typed,
    /// and the other way round.
    pub fn rank(&self, hit: &Hit) -> u8 {
        let is_named = |name: &str| name.to_lowercase() == self.0;
        let is_respelt = |number: &str| {
            let other = match number.contains('.') {
                true => number.replace('.', "-"),
                false => number.replace('-', "."),
            };
            other != number && hit.detail.contains(&other) && !hit.detail.contains(number)
        };
        if hit.is_term() && hit.title.split(", ").any(is_named) {
            0
        } else {
            1 + u8::from(self.figure().is_some_and(is_respelt))
        }
    }

    /// Whether a figure is asked for that none of the results draws.
    pub fn misses_figure(&self, hits: &[&Rc<Hit>]) -> bool {
        let Some(number) = self.figure() else {
            return false;
        };
        let mut figures = Index::default();
        for hit in hits {
            if let Target::Preset(preset) = hit.target {
                figures.add((), &[(Field::Title, preset.figure)]);
            }
        }
        figures.find(number).entries.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_question_is_cut_down_to_its_subject() {
        for typed in ["What is the girth?", " girth", "define girth"] {
            assert_eq!(Query::new(typed).0, "girth");
        }
        assert_eq!(Query::new("⊕").0, "xor");
        assert_eq!(Query::new("a priori LLR").0, "a priori llr");
        assert_eq!(Query::new("Sesia, Figure 3-5.").figure(), Some("3-5"));
        assert_eq!(Query::new("figures").figure(), None);
    }
}
