//! Reads a parity-check matrix. The format is told from the content.

mod alist;
mod dense;
mod lines;
mod market;
mod npy;
mod tables;

use super::Graph;
use crate::{Error, text};
use lines::Line;
use serde::{Deserialize, Serialize};

/// The settings of an import, for what a matrix file leaves open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ImportOptions {
    /// The lifting size of a table of shifts that names none.
    pub z: Option<usize>,
    /// Whether to swap rows and columns. By default that is done if there are more checks than bits.
    pub transpose: Option<bool>,
    /// Whether small entries are shifts, and not numbers of parallel edges. By default they are if
    /// there are several rows and an entry above 3.
    pub shifts: Option<bool>,
}

/// A matrix that was read from a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Import {
    /// The matrix. It has parallel edges if the file held a protograph.
    pub graph: Graph,
    /// The format that was found.
    pub format: String,
    /// Whether rows and columns were swapped, or `None` if the format leaves no doubt.
    pub is_transposed: Option<bool>,
    /// Whether the entries were taken for shifts, or `None` if they leave no doubt.
    pub has_shifts: Option<bool>,
    /// Whether the file is a table of shifts that takes [`ImportOptions::z`].
    pub takes_z: bool,
    /// What was assumed.
    pub notes: Vec<String>,
}

impl Import {
    /// Reads alist, .qc, Matrix Market, a 5G base-graph table, or a dense matrix as text or `.npy`.
    ///
    /// ```
    /// use tannerlab_core::graph::{Import, ImportOptions};
    ///
    /// let import = Import::read(b"H = [1 1 0; 0 1 1];", ImportOptions::default())?;
    /// assert_eq!((import.graph.checks(), import.graph.bits()), (2, 3));
    /// # Ok::<(), tannerlab_core::Error>(())
    /// ```
    pub fn read(bytes: &[u8], options: ImportOptions) -> Result<Self, Error> {
        text::check_size(bytes)?;
        let import = match bytes {
            [0x93, b'N', b'U', b'M', b'P', b'Y', rest @ ..] => {
                dense::interpret(&npy::rows(rest)?, options)?
            }
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                return Err(Error::new(
                    "this is a workbook or an archive; save the matrix as CSV",
                ));
            }
            _ if bytes.starts_with(b"MATLAB ") && bytes.contains(&0) => {
                return Err(Error::new(
                    "this is a binary MATLAB file; save the matrix with writematrix(full(H), 'H.csv')",
                ));
            }
            _ => Self::read_text(&text::decode(bytes)?, options)?,
        };
        if import.graph.edges() == 0 {
            return Err(Error::new("the matrix has no ones"));
        }
        Ok(import.oriented(options.transpose))
    }

    fn read_text(text: &str, options: ImportOptions) -> Result<Self, Error> {
        if text
            .trim_start()
            .get(..14)
            .is_some_and(|start| start.eq_ignore_ascii_case("%%MatrixMarket"))
        {
            return market::read(text);
        }
        if lines::all(text).any(|line| line.text.contains('[')) {
            return dense::interpret(&dense::literal(text)?, options);
        }
        let mut data = lines::data(text);
        let lengths: Vec<_> = data
            .clone()
            .take(40)
            .map(|line| line.words().count())
            .collect();
        let is_sized = |line: Line| {
            line.words()
                .all(|word| lines::whole(word).is_some_and(|n| n > 0))
                && line.words().any(|word| word != "1")
        };
        let has_header = data.next().is_some_and(is_sized);
        match lengths[..] {
            [] => Err(Error::new("there is no matrix here: no line holds numbers")),
            _ if tables::is_nr(text, &lengths) => tables::read_nr(text, options.z),
            [3, 3, 3, ..] if market::is_triplets(text) => market::read_triplets(text),
            [2] | [2, 2, ..] if has_header => alist::read(text),
            [3, next, ..] if has_header && (next != 3 || tables::has_three_block_columns(text)) => {
                tables::read_qc(text)
            }
            _ => dense::read(text, options),
        }
    }

    /// A matrix whose file may give H or its transpose.
    fn plain(graph: Graph, format: &str) -> Self {
        Self {
            graph,
            format: format.into(),
            is_transposed: Some(false),
            has_shifts: None,
            takes_z: false,
            notes: Vec::new(),
        }
    }

    fn oriented(mut self, transpose: Option<bool>) -> Self {
        let is_tall = self.graph.checks() > self.graph.bits();
        if self.is_transposed.is_some() && transpose.unwrap_or(is_tall) {
            (self.graph, self.is_transposed) = (self.graph.transposed(), Some(true));
            let reason = if is_tall {
                ", as it would otherwise have more checks than bits"
            } else {
                ""
            };
            self.notes
                .push(format!("The matrix was transposed{reason}."));
        }
        self
    }
}
