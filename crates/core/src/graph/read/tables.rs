//! Tables of circulant shifts: AFF3CT's .qc, and the base graphs of 5G.

use super::Import;
use super::lines::{self, Cursor};
use crate::Error;
use crate::graph::circulant::Circulant;
use crate::graph::{Graph, nr_set};
use std::collections::HashSet;

/// Lifts a table by `z` or, with none, gives its graph of 0 and 1.
pub(super) fn lifted(
    format: &str,
    [rows, columns]: [usize; 2],
    shifts: Vec<Circulant>,
    z: Option<usize>,
) -> Result<Import, Error> {
    let size = z.unwrap_or(1);
    let [checks, bits, edges] =
        [rows, columns, shifts.len()].map(|blocks| (blocks as u64).saturating_mul(size as u64));
    Graph::check_size(checks, bits, edges)?;
    let circulants = shifts
        .into_iter()
        .map(|(row, column, shift)| (row, column, shift % size));
    Ok(Import {
        graph: Graph::from_circulants(rows, columns, size, circulants),
        format: format.into(),
        is_transposed: None,
        has_shifts: None,
        takes_z: true,
        notes: Vec::from_iter(
            z.is_none()
                .then(|| "No lifting size Z is given, so this is the base graph alone.".into()),
        ),
    })
}

/// Tells a .qc table of three block columns from a dense matrix of three columns.
pub(super) fn has_three_block_columns(text: &str) -> bool {
    let header = lines::data(text)
        .next()
        .and_then(|line| line.numbers().ok());
    let below = lines::data(text).count() as i64 - 1;
    matches!(header.as_deref(), Some(&[3, rows, _]) if rows == below || rows + 1 == below)
}

pub(super) fn read_qc(text: &str) -> Result<Import, Error> {
    let mut cursor = Cursor::new(lines::data(text));
    let header = cursor.take("the sizes")?;
    let sizes = header.exactly(3, "the columns, rows and Z")?;
    header.check_size(
        sizes[1].saturating_mul(sizes[2]),
        sizes[0].saturating_mul(sizes[2]),
        0,
    )?;
    let [columns, rows, z] = [0, 1, 2].map(|index| sizes[index] as usize);
    let mut shifts = Vec::new();
    for row in 0..rows {
        let line = cursor.take(format_args!("row {} of {rows}", row + 1))?;
        for (column, shift) in line
            .exactly(columns, "a row of shifts")?
            .into_iter()
            .enumerate()
        {
            match shift {
                ..-1 => return Err(line.error(format!("the shift {shift} is below −1"))),
                -1 => {}
                _ => shifts.push((row, column, (shift % sizes[2]) as usize)),
            }
        }
        line.check_size(1, 1, shifts.len() as i64 * sizes[2])?;
    }
    let mut import = Import {
        takes_z: false,
        ..lifted("quasi-cyclic table", [rows, columns], shifts, Some(z))?
    };
    if let Some(line) = cursor.lines.next() {
        let sent = line.exactly(columns, "the line that marks sent blocks")?;
        if sent.iter().any(|mark| !(0..=1).contains(mark)) || !sent.contains(&1) {
            return Err(line.error("after the last row may come only a line with 1 for each block that is sent, and 0 for the others"));
        }
        import.graph = import.graph.punctured(|bit| sent[bit / z] == 0);
    }
    cursor.finish()?;
    Ok(import)
}

/// `lengths` are those of the first lines of numbers. In a table without its heading, the row index
/// is given once and then left blank.
pub(super) fn is_nr(text: &str, lengths: &[usize]) -> bool {
    let is_headed = lines::all(text)
        .take(5)
        .any(|line| line.text.to_lowercase().contains("row index"));
    let has_shifts = || {
        lines::data(text).take(3).any(|line| {
            line.words()
                .any(|word| word.len() == 3 && word.parse::<u16>().is_ok())
        })
    };
    is_headed || matches!(lengths, [10, 9, 9, ..] | [8, 10, 9, ..]) && has_shifts()
}

pub(super) fn read_nr(text: &str, z: Option<usize>) -> Result<Import, Error> {
    let set = z.map_or(Ok(0), nr_set)?;
    let mut shifts = Vec::new();
    let mut seen = HashSet::new();
    let mut row = None;
    let mut sizes = [0, 0];
    let mut last = None;
    for line in lines::data(text) {
        let numbers = line.numbers()?;
        if row.is_none() && numbers.iter().copied().eq(0..8) {
            continue;
        }
        row = if numbers.len() == 10 {
            Some(numbers[0])
        } else {
            row
        };
        let (Some(row), 9 | 10) = (row, numbers.len()) else {
            return Err(line.error("an entry is a row index, a column index and eight shifts; only a repeated row index may be blank"));
        };
        if numbers.iter().any(|number| !(0..1000).contains(number)) {
            return Err(line.error("indices and shifts must be from 0 to 999"));
        }
        let [row, column, shift] = [
            row,
            numbers[numbers.len() - 9],
            numbers[numbers.len() - 8 + set],
        ]
        .map(|number| number as usize);
        if !seen.insert((row, column)) {
            return Err(line.error(format!("row {row}, column {column} is given twice")));
        }
        (sizes, last) = (
            [sizes[0].max(row + 1), sizes[1].max(column + 1)],
            Some(line),
        );
        shifts.push((row, column, shift));
    }
    let last = last.ok_or_else(|| Error::new("the table has no entries"))?;
    let mut import = lifted("5G base graph", sizes, shifts, z)?;
    if ![[46, 68], [42, 52]].contains(&sizes) {
        let [rows, columns] = sizes;
        import.notes.push(format!("The table ends at line {} with {rows} × {columns} blocks; a whole one has 46 × 68 or 42 × 52.", last.number));
    }
    if let Some(z) = z {
        import.graph = import.graph.punctured(|bit| bit < 2 * z);
        import.notes.push(format!(
            "The first 2Z = {} bits are punctured, as in the standard.",
            2 * z
        ));
    }
    Ok(import)
}
