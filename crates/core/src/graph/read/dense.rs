//! Matrices written out in full: from a spreadsheet, as a MATLAB or Python literal, or as plain rows.

use super::lines::{self, Line, is_separator};
use super::{Import, ImportOptions, tables};
use crate::Error;
use crate::graph::Graph;

/// Entries up to this may count parallel edges. Larger ones, and −1, mark a table of shifts.
const LARGEST_WEIGHT: i32 = 9;

/// A cell that was left empty.
const BLANK: i32 = i32::MIN;

pub(super) struct Row {
    /// Where it is, such as `line 3`.
    pub place: String,
    pub cells: Vec<i32>,
}

impl Row {
    fn on(line: Line) -> Self {
        Self {
            place: format!("line {}", line.number),
            cells: Vec::new(),
        }
    }

    fn push(&mut self, line: Line, word: &str) -> Result<(), Error> {
        self.cells.push(match word {
            "" | "-" => BLANK,
            "..." => return Err(line.error("“...” stands for entries that were left out when printing; save the whole matrix instead")),
            _ => line.whole(word)?.clamp(-1 - (1 << 30), 1 << 30) as i32,
        });
        Ok(())
    }

    fn error(&self, message: String) -> Error {
        Error::new(format!("{}: {message}", self.place))
    }
}

/// Rows end at `]`. In MATLAB's single brackets they also end at `;` and at the end of a line.
pub(super) fn literal(text: &str) -> Result<Vec<Row>, Error> {
    let is_nested = lines::all(text)
        .map(|line| line.text.matches('[').count())
        .sum::<usize>()
        > 1;
    let mut rows = Vec::<Row>::new();
    let mut depth = 0;
    let mut is_open = false;
    let mut last = None;
    for line in lines::all(text) {
        let continued = line
            .text
            .trim_end()
            .strip_suffix("...")
            .filter(|_| !is_nested);
        for piece in continued
            .unwrap_or(line.text)
            .split_inclusive(['[', ']', ';'])
        {
            let words = piece
                .trim_end_matches(['[', ']'])
                .split(is_separator)
                .filter(|word| depth > 0 && !word.is_empty());
            for word in words {
                if !std::mem::replace(&mut is_open, true) {
                    rows.push(Row::on(line));
                }
                rows.last_mut().expect("a row is open").push(line, word)?;
            }
            depth += i32::from(piece.ends_with('[')) - i32::from(piece.ends_with(']'));
            is_open &= !piece.ends_with(['[', ']', ';']);
        }
        is_open &= is_nested || continued.is_some();
        last = Some(line);
    }
    match last.filter(|_| depth > 0) {
        Some(line) => Err(line.error("the file ends here, before the closing bracket")),
        None => Ok(rows),
    }
}

fn starts_with_label(line: &Line) -> bool {
    line.words()
        .next()
        .is_some_and(|word| word.starts_with(char::is_alphabetic) && lines::whole(word).is_none())
}

/// Between commas, semicolons or tabs a cell may be blank.
fn cells(line: Line, text: &str, has_label: bool) -> Result<Row, Error> {
    let delimiter = [';', ',', '\t']
        .into_iter()
        .find(|&delimiter| text.contains(delimiter));
    let fields = delimiter.map(|delimiter| {
        text.split(delimiter)
            .map(|field| field.trim_matches(is_separator))
            .collect::<Vec<_>>()
    });
    let is_cell = |field: &&str| !field.contains(is_separator);
    let mut words = match fields {
        Some(fields)
            if fields[1..].iter().all(is_cell)
                && (is_cell(&fields[0]) || fields[0].starts_with(char::is_alphabetic)) =>
        {
            fields
        }
        _ => Line { text, ..line }.words().collect(),
    };
    match words[..] {
        [digits] if digits.bytes().all(|digit| matches!(digit, b'0' | b'1')) => {
            words = (0..digits.len()).map(|at| &digits[at..=at]).collect()
        }
        [_, _, ..] if has_label => words[0] = "",
        _ => {}
    }
    let mut row = Row::on(line);
    words
        .into_iter()
        .try_for_each(|word| row.push(line, word))?;
    Ok(row)
}

fn counts_up(cells: impl Iterator<Item = i32>) -> bool {
    let cells: Vec<_> = cells.skip_while(|&cell| cell == BLANK).collect();
    matches!(cells.first(), Some(0 | 1)) && cells.windows(2).all(|pair| pair[1] == pair[0] + 1)
}

/// Drops what surrounds the matrix: its sizes, numbered rows and columns, and empty margins. Returns
/// a note for each part that held numbers.
fn trim(rows: &mut Vec<Row>) -> Vec<String> {
    let width = |row: &Row| {
        row.cells
            .iter()
            .rposition(|&cell| cell != BLANK)
            .map_or(0, |last| last + 1)
    };
    let widest = rows.iter().map(width).max().unwrap_or(0);
    rows.iter_mut().for_each(|row| row.cells.truncate(widest));
    let first = &rows[0].cells;
    let below = rows.len() as i32 - 1;
    let is_sizes = widest > 2
        && [[below, widest as i32], [widest as i32, below]]
            .iter()
            .any(|sizes| first == sizes);
    // Shifts may count up too, so numbering needs a blank corner or a binary matrix beside it.
    let is_binary = rows[1..]
        .iter()
        .flat_map(|row| row.cells.iter().skip(1))
        .all(|cell| matches!(*cell, 0 | 1 | BLANK));
    let is_counting = below > 0 && width(&rows[0]) > 3 && counts_up(first.iter().copied());
    let has_corner = is_counting && first[0] == BLANK;
    let is_numbered = has_corner || is_counting && is_binary;
    let mut notes = Vec::from_iter(
        (is_sizes || is_numbered)
            .then(|| format!("The numbers on {} were taken for a heading.", rows[0].place)),
    );
    rows.drain(..usize::from(is_sizes || is_numbered));
    let column = |rows: &[Row], index: usize| {
        rows.iter()
            .map(|row| row.cells.get(index).copied().unwrap_or(BLANK))
            .collect::<Vec<_>>()
    };
    let has_index = (has_corner || is_binary && rows.len() > 3)
        && column(rows, 0)[0] != BLANK
        && counts_up(column(rows, 0).into_iter());
    let margin = rows
        .iter()
        .map(|row| row.cells.iter().take_while(|&&cell| cell == BLANK).count())
        .min()
        .unwrap_or(0);
    rows.iter_mut()
        .for_each(|row| _ = row.cells.drain(..margin.max(has_index.into())));
    notes.extend(has_index.then(|| "The first column was taken for row numbers.".into()));
    notes
}

pub(super) fn read(text: &str, options: ImportOptions) -> Result<Import, Error> {
    let is_digits = |line: &Line| line.text.trim().bytes().all(|digit| digit.is_ascii_digit());
    let data: Vec<_> = lines::all(text)
        .skip_while(|line| line.is_title() && !is_digits(line))
        .collect();
    // A word before one row alone is a slip, and no label.
    let has_labels = data.len() > 1 && data[1..].iter().all(starts_with_label);
    let mut rows = match data[..] {
        // On a single line, semicolons part rows.
        [line]
            if line
                .text
                .split(';')
                .any(|text| Line { text, ..line }.words().count() > 1) =>
        {
            line.text
                .split_terminator(';')
                .filter(|text| !text.trim().is_empty())
                .map(|text| cells(line, text, false))
                .collect()
        }
        _ => data
            .iter()
            .map(|&line| cells(line, line.text, has_labels && starts_with_label(&line)))
            .collect::<Result<Vec<_>, _>>(),
    }?;
    let notes = if rows.is_empty() {
        Vec::new()
    } else {
        trim(&mut rows)
    };
    let mut import = interpret(&rows, options)?;
    import.notes.extend(notes);
    Ok(import)
}

/// Tells H, a protograph and a table of shifts apart by their entries.
pub(super) fn interpret(rows: &[Row], options: ImportOptions) -> Result<Import, Error> {
    let first = rows
        .first()
        .ok_or_else(|| Error::new("there is no matrix here: no line holds numbers"))?;
    let m = rows.len();
    let n = first.cells.len();
    for row in rows {
        if row.cells.len() != n {
            return Err(row.error(format!(
                "this row has {} entries, but the first has {n}",
                row.cells.len()
            )));
        }
        if let Some(entry) = row.cells.iter().find(|&&cell| cell < -1 && cell != BLANK) {
            return Err(row.error(format!("the entry {entry} is below −1")));
        }
    }
    let entries = || {
        (0..).zip(rows).flat_map(|(check, row)| {
            (0..)
                .zip(&row.cells)
                .map(move |(bit, &cell)| (check, bit, cell))
        })
    };
    let largest = entries().map(|(.., cell)| cell).max().unwrap_or(0);
    let mut odd = entries().filter(|&(.., cell)| !matches!(cell, 0 | 1 | BLANK));
    if let (Some((check, _, cell @ 4..)), None) = (odd.next(), odd.next())
        && m > 1
        && m * n >= 12
        && options.z.is_none()
        && options.shifts.is_none()
    {
        return Err(rows[check].error(format!("{cell} is the only entry that is not 0 or 1. Mend it if it is a slip; if this is a table of shifts, give its lifting size")));
    }
    let is_sure = largest > LARGEST_WEIGHT || entries().any(|(.., cell)| cell == -1);
    let has_shifts =
        (!is_sure && largest > 1).then(|| options.shifts.unwrap_or(m > 1 && largest > 3));
    if is_sure || has_shifts == Some(true) {
        let shifts = entries()
            .filter_map(|(row, column, cell)| Some((row, column, usize::try_from(cell).ok()?)));
        let mut import = Import {
            has_shifts,
            ..tables::lifted("table of shifts", [m, n], shifts.collect(), options.z)?
        };
        import.notes.extend(
            has_shifts.map(|_| {
                "The entries were read as shifts, not as numbers of parallel edges.".into()
            }),
        );
        return Ok(import);
    }
    Graph::check_size(
        m as u64,
        n as u64,
        entries().map(|(.., cell)| cell.max(0) as u64).sum(),
    )?;
    let edges = entries()
        .flat_map(|(check, bit, cell)| std::iter::repeat_n((check, bit), cell.max(0) as usize));
    let mut import = Import::plain(Graph::new(m, n, edges), "dense matrix");
    if let Some((check, _, cell)) = entries().find(|&(.., cell)| cell > 1) {
        (import.format, import.has_shifts) = ("protograph".into(), has_shifts);
        import.notes.push(format!(
            "The {cell} on {} makes this a protograph: entries count parallel edges, and are no shifts.",
            rows[check].place
        ));
    }
    import.notes.extend(
        entries()
            .any(|(.., cell)| cell == BLANK)
            .then(|| "Empty cells were read as 0.".into()),
    );
    Ok(import)
}
