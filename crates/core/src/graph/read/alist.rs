//! MacKay's alist: sizes, largest degrees, all degrees, the column lists and the row lists.
//!
//! Lists may be padded with zeros. The short dialect leaves out the degrees, and either may leave
//! out the row lists.

use super::Import;
use super::lines::{self, Cursor, Line};
use crate::Error;
use crate::graph::Graph;

/// Reads the list of one column or row, whose entries are among `others`.
fn list<'a>(
    cursor: &mut Cursor<'a, impl Iterator<Item = Line<'a>>>,
    [own, other]: [&str; 2],
    index: usize,
    degree: Option<i64>,
    others: usize,
) -> Result<(Option<Line<'a>>, Vec<usize>), Error> {
    // Without padding an empty list is a blank line, and those are skipped.
    if degree == Some(0)
        && cursor
            .lines
            .peek()
            .is_none_or(|line| line.words().any(|word| word != "0"))
    {
        return Ok((None, Vec::new()));
    }
    let line = cursor.take(format_args!("the list of {own} {}", index + 1))?;
    let entries = line.numbers()?.into_iter().filter(|&entry| entry != 0);
    let mut entries = entries
        .map(|entry| line.index(entry, other, others))
        .collect::<Result<Vec<_>, _>>()?;
    entries.sort_unstable();
    if let Some(pair) = entries.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(line.error(format!(
            "{own} {} lists {other} {} twice",
            index + 1,
            pair[0] + 1
        )));
    }
    match degree.filter(|&degree| degree != entries.len() as i64) {
        Some(degree) => Err(line.error(format!(
            "{own} {} lists {} {other}s, but its degree is given as {degree}",
            index + 1,
            entries.len()
        ))),
        None => Ok((Some(line), entries)),
    }
}

pub(super) fn read(text: &str) -> Result<Import, Error> {
    let mut cursor = Cursor::new(lines::data(text));
    let header = cursor.take("the sizes")?;
    let sizes = header.exactly(2, "the sizes")?;
    header.check_size(sizes[1], sizes[0], 0)?;
    let n = sizes[0] as usize;
    let m = sizes[1] as usize;
    let largest = cursor
        .take("the largest degrees")?
        .exactly(2, "the largest degrees")?[0];
    let lengths: Vec<_> = lines::data(text)
        .skip(2)
        .take(2)
        .map(|line| line.words().count())
        .collect();
    let is_short = lengths
        .first()
        .is_some_and(|&length| length as i64 <= largest)
        && (lengths != [n, m] || lines::data(text).count() == 2 + n);
    let mut degrees = |count, what| match is_short {
        true => Ok(vec![None; count]),
        false => Ok::<_, Error>(
            cursor
                .take(what)?
                .exactly(count, what)?
                .into_iter()
                .map(Some)
                .collect(),
        ),
    };
    let column_degrees = degrees(n, "the column degrees")?;
    let row_degrees = degrees(m, "the row degrees")?;

    let mut edges = Vec::new();
    for (bit, degree) in column_degrees.into_iter().enumerate() {
        let (line, checks) = list(&mut cursor, ["column", "row"], bit, degree, m)?;
        let line = line.unwrap_or(header);
        if is_short && checks.len() as i64 > largest {
            return Err(line.error(format!(
                "column {} lists more rows than the largest degree, {largest}",
                bit + 1
            )));
        }
        edges.extend(checks.into_iter().map(|check| (check, bit)));
        line.check_size(1, 1, edges.len() as i64)?;
    }
    let graph = Graph::new(m, n, edges);
    let has_rows = cursor.lines.peek().is_some();
    for (check, degree) in row_degrees.into_iter().enumerate() {
        let expected: Vec<_> = graph.bits_of(check).collect();
        if has_rows {
            let (line, bits) = list(&mut cursor, ["row", "column"], check, degree, n)?;
            let lone = |a: &[usize], b: &[usize]| {
                a.iter().copied().find(|bit| b.binary_search(bit).is_err())
            };
            if let Some(bit) = lone(&bits, &expected).or(lone(&expected, &bits)) {
                let message = format!(
                    "the lists of row {} and of column {} disagree on the entry between them",
                    check + 1,
                    bit + 1
                );
                return Err(line.unwrap_or(header).error(message));
            }
        } else if degree.is_some_and(|degree| degree != expected.len() as i64) {
            let line = lines::data(text).nth(3).unwrap_or(header);
            return Err(line.error(format!(
                "the degree of row {} disagrees with the column lists",
                check + 1
            )));
        }
    }
    cursor.finish()?;
    let mut import = Import::plain(
        graph,
        if is_short {
            "alist without degrees"
        } else {
            "alist"
        },
    );
    import.notes.extend(
        (!has_rows && !is_short)
            .then(|| "The file has no row lists; the column lists were used.".into()),
    );
    Ok(import)
}
