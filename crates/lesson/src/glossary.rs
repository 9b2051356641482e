//! The entries of a glossary, which is a definition list in Markdown.

use crate::{Node, markdown};
use serde::{Deserialize, Serialize};

/// A term or symbol with its meaning.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Definition {
    /// Its names: words with commas between them, and formulas.
    pub names: Vec<Node>,
    /// What it means.
    pub meaning: Vec<Node>,
}

impl Definition {
    /// The entries of a file, in their order.
    pub fn read_all(bytes: &[u8]) -> Result<Vec<Self>, String> {
        let blocks = markdown::read(bytes)?;
        Ok(Self::among(blocks.iter().map(|block| &block.node)).collect())
    }

    pub(crate) fn among<'a>(blocks: impl Iterator<Item = &'a Node>) -> impl Iterator<Item = Self> {
        let unwrapped = |node: &Node| match node.is("p") {
            true => node.children.clone(),
            false => vec![node.clone()],
        };
        blocks
            .filter(|block| block.is("dl"))
            .flat_map(|list| list.children.windows(2))
            .filter(|entry| entry[0].is("dt") && entry[1].is("dd"))
            .map(move |entry| Self {
                names: entry[0].children.clone(),
                meaning: entry[1].children.iter().flat_map(unwrapped).collect(),
            })
    }
}
