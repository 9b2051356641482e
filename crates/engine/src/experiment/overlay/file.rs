//! Tables of numbers in CSV and its relatives.

use super::numbers::{self, is_missing, is_number};
use super::{MOST_POINTS, Overlay};
use crate::experiment::{Role, Table};
use crate::graph::{Import, ImportOptions};
use crate::text::quoted;
use crate::{Error, text};
use serde::{Deserialize, Serialize};

const DELIMITERS: [u8; 5] = *b"\t;|, ";
const MOST_COLUMNS: usize = 1000;

/// The delimiter is guessed from so many records.
const SAMPLE: usize = 300;

/// The columns of a file, of which any two make an [`Overlay`].
///
/// ```
/// use tannerlab_engine::experiment::CurveFile;
///
/// let file = CurveFile::read("mine.csv", b"Eb/N0;FER\n1,5;0,14\n2;1,4E-02\n")?;
/// assert_eq!(file.overlay([0, 1])?.points(), [[1.5, 0.14], [2.0, 0.014]]);
/// # Ok::<(), tannerlab_engine::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurveFile {
    name: String,
    /// The places of the columns that hold numbers, with their names.
    places: Vec<usize>,
    columns: Vec<String>,
    rows: Vec<Row>,
    mark: char,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Row {
    line: u64,
    cells: Vec<String>,
}

impl Row {
    fn is_comment(&self) -> bool {
        let first = self.cells.first().map_or("", String::as_str);
        first.starts_with(['#', '%']) && !first.ends_with('!') && !is_missing(first)
            || first.starts_with("//")
    }

    fn numbers(&self) -> usize {
        if self.is_comment() {
            0
        } else {
            self.cells.iter().filter(|cell| is_number(cell)).count()
        }
    }

    fn cell(&self, place: usize) -> &str {
        self.cells.get(place).map_or("", String::as_str)
    }
}

fn split(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    reader.into_byte_records().flatten().map(move |record| {
        let cells = record.iter().take(MOST_COLUMNS + 1).map(|cell| {
            String::from_utf8_lossy(cell)
                .trim()
                .trim_matches('"')
                .to_owned()
        });
        // The reader counts a record from the empty lines before it.
        let (line, start) = record
            .position()
            .map_or((0, 0), |at| (at.line(), at.byte() as usize));
        Row {
            line: line
                + text.as_bytes()[start..]
                    .iter()
                    .take_while(|&&byte| byte == b'\n')
                    .count() as u64,
            cells: cells
                .filter(|cell| delimiter != b' ' || !cell.is_empty())
                .collect(),
        }
    })
}

/// The delimiter that gives the most rows of numbers and, of those, the fewest words in them.
fn delimiter(text: &str) -> Option<u8> {
    let score = |&delimiter: &u8| {
        let rows: Vec<_> = split(text, delimiter)
            .take(SAMPLE)
            .filter(|row| row.numbers() >= 2)
            .collect();
        let cells = rows.iter().flat_map(|row| &row.cells);
        let clean = rows.iter().filter(|row| {
            row.cells
                .iter()
                .all(|cell| is_number(cell) || !cell.contains(['\t', ';', '|']))
        });
        let words = cells.filter(|cell| !is_number(cell) && !is_missing(cell));
        (clean.count(), std::cmp::Reverse(words.count()))
    };
    DELIMITERS
        .iter()
        .rev()
        .max_by_key(|delimiter| score(delimiter))
        .filter(|delimiter| score(delimiter).0 > 0)
        .copied()
}

/// Only letters and digits count when headers are compared.
fn simplified(header: &str) -> String {
    header
        .replace(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric(), "")
        .to_ascii_lowercase()
}

impl CurveFile {
    /// Reads cells between commas, semicolons, tabs, bars or spaces, below any titles and a header.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        if bytes.starts_with(b"PK\x03\x04") {
            return Err(Error::new(
                "the file is a workbook or an archive; save the sheet as CSV",
            ));
        }
        if let Ok(import) = Import::read(bytes, ImportOptions::default())
            && (import.format.contains("alist") || import.format.contains("Matrix Market"))
        {
            return Err(Error::new(
                "the file is a parity-check matrix, and no curve; to make it the code, drop it beside the plot",
            ));
        }
        let text = text::decode(bytes)?;
        let delimiter =
            delimiter(&text).ok_or_else(|| Error::new("the file has no line with two numbers"))?;
        let is_filled = |row: &Row| row.cells.iter().any(|cell| !cell.is_empty());
        let mut rows: Vec<_> = split(&text, delimiter)
            .filter(is_filled)
            .take(MOST_POINTS + SAMPLE + 1)
            .collect();
        let is_cut = rows.len() > MOST_POINTS + SAMPLE;
        let first = rows
            .iter()
            .position(|row| row.numbers() >= 2)
            .unwrap_or_default();
        let is_header = |row: &Row| {
            row.numbers() == 0
                && row
                    .cells
                    .iter()
                    .filter(|cell| cell.contains(char::is_alphabetic))
                    .count()
                    >= 2
        };
        let header = rows[..first].iter().rposition(is_header);
        let mut names = header
            .map(|index| rows[index].cells.clone())
            .unwrap_or_default();
        names.retain(|name| name != "#");
        rows.drain(..header.unwrap_or(first));
        rows.retain(|row| row.numbers() > 0);
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        if is_cut || rows.len() > MOST_POINTS || width > MOST_COLUMNS {
            return Err(Error::new(format!(
                "the file has over {MOST_POINTS} rows or {MOST_COLUMNS} columns"
            )));
        }
        let cells = rows.iter().flat_map(|row| &row.cells).map(String::as_str);
        let mark = numbers::decimal_mark(cells, delimiter).map_err(|cell| {
            Error::new(format!(
                "the comma in {} may mark decimals or thousands; save the file with decimal points",
                quoted(cell)
            ))
        })?;
        // Words in a header that is split at spaces need not line up with the numbers.
        if delimiter == b' ' && names.len() != width {
            names.clear();
        }
        let places: Vec<_> = (0..width)
            .filter(|&place| rows.iter().any(|row| is_number(row.cell(place))))
            .collect();
        let column = |&place: &usize| {
            let name = names
                .get(place)
                .map(|name| name.trim_start_matches(['#', '%', ' ']))
                .filter(|name| !name.is_empty());
            name.map_or_else(|| format!("column {}", place + 1), String::from)
        };
        Ok(Self {
            name: name.into(),
            columns: places.iter().map(column).collect(),
            places,
            rows,
            mark,
        })
    }

    /// The names of the columns that hold numbers; there are at least two.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    /// The columns for x and y: those that are named as in the table, or else the first two.
    pub fn suggest(&self, table: &Table) -> [usize; 2] {
        let find = |role: Role| {
            let wanted = table.columns.iter().filter(|column| column.role == role);
            let names = wanted.flat_map(|column| {
                [
                    column.name.into(),
                    column.label.into(),
                    format!("{}{}", column.label, column.unit),
                ]
            });
            names
                .map(|name| simplified(&name))
                .find_map(|name| self.columns.iter().position(|own| simplified(own) == name))
        };
        let y = find(Role::Simulated).or_else(|| find(Role::Theory));
        let x = find(Role::X).unwrap_or(usize::from(y == Some(0)));
        [x, y.unwrap_or((x + 1) % self.columns.len())]
    }

    /// The curve of two of the [`Self::columns`]. Rows that lack either value are left out.
    pub fn overlay(&self, [x, y]: [usize; 2]) -> Result<Overlay, Error> {
        let mut points = Vec::new();
        for row in &self.rows {
            let value = |column: usize| {
                let cell = row.cell(self.places[column]);
                let refusal = || {
                    Error::new(format!(
                        "line {}: {} under {} is not a number",
                        row.line,
                        quoted(cell),
                        quoted(&self.columns[column])
                    ))
                };
                (!is_missing(cell))
                    .then(|| numbers::parse(cell, self.mark).ok_or_else(refusal))
                    .transpose()
            };
            points.extend(value(x)?.zip(value(y)?).map(<[f64; 2]>::from));
        }
        Overlay::new(&format!("{}, {}", self.name, self.columns[y]), points)
    }
}
