//! Finds the words and symbols that a glossary explains.

use crate::{Definition, Kind, Node};

const MOST_TERMS: usize = 1000;

/// Commands whose argument is a word, and no product of symbols.
const UPRIGHT: [&str; 3] = ["\\text", "\\mathrm", "\\operatorname"];

/// In each list the longest come first, and of equals the lesson's own.
#[derive(Default)]
pub struct Glossary {
    words: Vec<(String, Vec<Node>)>,
    symbols: Vec<(Vec<String>, Node)>,
}

/// The commands and characters of a formula, without spaces and braces.
fn tokens(mut tex: &str) -> Vec<String> {
    let mut tokens = Vec::new();
    while let Some(first) = tex.chars().next() {
        let rest = &tex[first.len_utf8()..];
        let name = if first == '\\' {
            rest.find(|c: char| !c.is_ascii_alphabetic())
                .unwrap_or(rest.len())
        } else {
            0
        };
        let mut end = first.len_utf8() + name;
        if UPRIGHT.contains(&&tex[..end]) {
            end = tex.find('}').map_or(end, |close| close + 1);
        }
        if !first.is_whitespace() && !"{}".contains(first) {
            tokens.push(tex[..end].replace("\\epsilon", "\\varepsilon"));
        }
        tex = &tex[end..];
    }
    tokens
}

/// The length of `word` or its plural at the start of `text`. Capitals in the word must be there.
fn length_at_start(text: &str, word: &str) -> Option<usize> {
    let start = text.get(..word.len())?;
    let is_same =
        start == word || !word.contains(char::is_uppercase) && start.eq_ignore_ascii_case(word);
    let end = word.len() + usize::from(text[word.len()..].starts_with('s'));
    (is_same && !text[end..].starts_with(char::is_alphanumeric)).then_some(end)
}

impl Glossary {
    /// From the definition lists among some blocks.
    pub fn new<'a>(blocks: impl Iterator<Item = &'a Node>) -> Result<Self, String> {
        let mut glossary = Self::default();
        for Definition { names, meaning } in Definition::among(blocks) {
            for name in &names {
                if let Kind::Formula(tex) = &name.kind {
                    let line = [name.clone(), Node::text(": ")]
                        .into_iter()
                        .chain(meaning.clone());
                    glossary
                        .symbols
                        .push((tokens(tex), Node::element("div", line.collect())));
                } else {
                    let words = name.plain();
                    let words = words
                        .split(',')
                        .map(str::trim)
                        .filter(|word| !word.is_empty());
                    glossary
                        .words
                        .extend(words.map(|word| (word.into(), meaning.clone())));
                }
                if glossary.words.len() + glossary.symbols.len() > MOST_TERMS {
                    return Err(format!("there are over {MOST_TERMS} terms"));
                }
            }
        }
        glossary.symbols.retain(|(symbol, _)| !symbol.is_empty());
        glossary
            .words
            .sort_by_key(|(word, _)| usize::MAX - word.len());
        glossary
            .symbols
            .sort_by_key(|(symbol, _)| usize::MAX - symbol.len());
        Ok(glossary)
    }

    /// The lines that explain the symbols of a formula, and the tokens that are left.
    fn symbols_in(&self, tex: &str) -> (Vec<Node>, Vec<String>) {
        let tokens = tokens(tex);
        let mut lines = Vec::new();
        let mut left = Vec::new();
        let mut rest = &tokens[..];
        while let Some(first) = rest.first() {
            let found = self
                .symbols
                .iter()
                .find(|(symbol, _)| rest.starts_with(symbol));
            match found {
                Some((_, line)) if !lines.contains(line) => lines.push(line.clone()),
                Some(_) => {}
                None => left.push(first.clone()),
            }
            rest = &rest[found.map_or(1, |(symbol, _)| symbol.len())..];
        }
        (lines, left)
    }

    fn words_in<'a>(&'a self, text: &str, seen: &mut Vec<&'a [Node]>) -> Vec<Node> {
        let mut nodes = Vec::new();
        let mut done = 0;
        let mut free = 0;
        let mut before = ' ';
        for (place, c) in text.char_indices() {
            let starts_word = place >= free && !before.is_alphanumeric() && before != '-';
            before = c;
            let mut candidates = self.words.iter().filter(|_| starts_word);
            let Some((length, meaning)) = candidates.find_map(|(word, meaning)| {
                Some((length_at_start(&text[place..], word)?, meaning))
            }) else {
                continue;
            };
            free = place + length;
            if !seen.contains(&&meaning[..]) {
                seen.push(meaning);
                nodes.push(Node::text(&text[done..place]));
                nodes.push(Node {
                    kind: Kind::Term(meaning.clone()),
                    children: vec![Node::text(&text[place..free])],
                });
                done = free;
            }
        }
        nodes.push(Node::text(&text[done..]));
        nodes
    }

    /// Marks every formula with a known symbol, and each term where it first comes.
    pub fn explain<'a>(&'a self, nodes: Vec<Node>, seen: &mut Vec<&'a [Node]>) -> Vec<Node> {
        let mut explained = Vec::new();
        for node in nodes {
            match &node.kind {
                Kind::Text(text) => explained.extend(self.words_in(text, seen)),
                Kind::Formula(tex) => explained.push(match self.symbols_in(tex).0 {
                    lines if lines.is_empty() => node,
                    lines => Node {
                        kind: Kind::Term(lines),
                        children: vec![node],
                    },
                }),
                Kind::Element(tag, _) if !["a", "code", "pre", "h3"].contains(&tag.as_str()) => {
                    explained.push(Node {
                        children: self.explain(node.children, seen),
                        ..node
                    });
                }
                _ => explained.push(node),
            }
        }
        explained
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::{Lesson, markdown};
    use std::fs;

    #[test]
    fn every_symbol_of_the_shipped_lessons_is_explained() {
        const GREEK: &str = "alpha beta gamma delta Delta varepsilon eta theta kappa lambda mu nu rho sigma tau omega";
        let read = |name: &str| fs::read(format!("../../static/lessons/{name}")).unwrap();
        for name in String::from_utf8(read("index.txt")).unwrap().lines() {
            let own = read(name);
            let shared = read("glossary.md");
            let blocks = [&own, &shared].map(|bytes| markdown::read(bytes).unwrap());
            let glossary = Glossary::new(blocks.iter().flatten().map(|block| &block.node)).unwrap();
            for step in Lesson::read(&own, &shared).unwrap().steps {
                for node in step.nodes() {
                    let Kind::Formula(tex) = &node.kind else {
                        continue;
                    };
                    let mut left = glossary.symbols_in(tex).1;
                    // Indices and e need no words.
                    left.retain(|token| {
                        token.len() == 1
                            && token.contains(char::is_alphabetic)
                            && !"eij".contains(token)
                            || GREEK
                                .split(' ')
                                .any(|letter| *token == format!("\\{letter}"))
                    });
                    assert!(left.is_empty(), "{name}: {left:?} in {tex}");
                }
            }
        }
    }
}
