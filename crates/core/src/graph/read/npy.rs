//! NumPy's `.npy`: a header that is a Python dictionary, and then the raw entries.

use super::dense::Row;
use crate::Error;
use crate::graph::Graph;

/// The text between two marks that follows a key.
fn field<'a>(header: &'a str, key: &str, [open, close]: [char; 2]) -> Option<&'a str> {
    Some(
        header
            .split_once(key)?
            .1
            .split_once(open)?
            .1
            .split_once(close)?
            .0,
    )
}

fn entry(kind: &str, bytes: &[u8]) -> Option<f64> {
    let mut wide = [0; 8];
    wide[..bytes.len()].copy_from_slice(bytes);
    let raw = u64::from_le_bytes(wide);
    let unused = 64 - 8 * bytes.len();
    match (kind, bytes.len()) {
        ("b" | "u", _) => Some(raw as f64),
        ("i", _) => Some(((raw << unused) as i64 >> unused) as f64),
        ("f", 4) => Some(f32::from_bits(raw as u32).into()),
        ("f", 8) => Some(f64::from_bits(raw)),
        _ => None,
    }
}

/// `bytes` is what follows the magic word.
pub(super) fn rows(bytes: &[u8]) -> Result<Vec<Row>, Error> {
    let unread = || {
        Error::new(
            "the .npy file must hold a whole two-dimensional array of little-endian numbers or booleans",
        )
    };
    let (header, data) = match *bytes {
        [1, _, a, b, ref rest @ ..] => rest.split_at_checked(u16::from_le_bytes([a, b]).into()),
        [_, _, a, b, c, d, ref rest @ ..] => {
            rest.split_at_checked(u32::from_le_bytes([a, b, c, d]) as usize)
        }
        _ => None,
    }
    .ok_or_else(unread)?;
    let header = String::from_utf8_lossy(header);
    let shape = field(&header, "'shape'", ['(', ')'])
        .ok_or_else(unread)?
        .split(',')
        .filter_map(|size| size.trim().parse().ok());
    let [m, n] = shape.collect::<Vec<u64>>()[..] else {
        return Err(unread());
    };
    Graph::check_size(m, n, 0)?;
    let kind = field(&header, "'descr'", ['\''; 2])
        .and_then(|kind| kind.strip_prefix(['<', '|'])?.split_at_checked(1));
    let (kind, size) = kind
        .and_then(|(kind, size)| Some((kind, size.parse::<usize>().ok()?)))
        .ok_or_else(unread)?;
    if !(1..=8).contains(&size) || data.len() as u64 != m * n * size as u64 {
        return Err(unread());
    }
    let m = m as usize;
    let n = n as usize;
    let by_column = header.contains("'fortran_order': True");
    let cell = |row: usize, column: usize| {
        let start = size
            * if by_column {
                column * m + row
            } else {
                row * n + column
            };
        match entry(kind, &data[start..start + size]).ok_or_else(unread)? {
            value if value.fract() == 0.0 => Ok(value.max(-1e9) as i32),
            value => Err(Error::new(format!(
                "row {}: {value} is not a whole number",
                row + 1
            ))),
        }
    };
    let row = |row| {
        Ok(Row {
            place: format!("row {}", row + 1),
            cells: (0..n)
                .map(|column| cell(row, column))
                .collect::<Result<_, Error>>()?,
        })
    };
    (0..m).map(row).collect()
}
