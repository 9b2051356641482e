//! Writes a matrix in the formats that other tools read.

use super::Graph;
use crate::Error;

/// A format that a code can be exported in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum FileFormat {
    /// MacKay's alist, padded with zeros. It cannot mark punctured bits.
    Alist,
    /// AFF3CT's table of shifts, with a last line that marks the blocks which are sent.
    Qc,
    /// Matrix Market coordinates. It cannot mark punctured bits.
    MatrixMarket,
}

impl FileFormat {
    /// Each format with its file extension.
    pub const ALL: [(Self, &str); 3] = [
        (Self::Alist, "alist"),
        (Self::Qc, "qc"),
        (Self::MatrixMarket, "mtx"),
    ];
}

fn line(numbers: impl IntoIterator<Item = impl ToString>) -> String {
    numbers
        .into_iter()
        .map(|number| number.to_string())
        .collect::<Vec<_>>()
        .join(" ")
        + "\n"
}

impl Graph {
    /// The text of a file. No format holds parallel edges.
    pub fn write(&self, format: FileFormat) -> Result<String, Error> {
        if self.largest_weight() > 1 {
            return Err(Error::new(
                "a protograph with parallel edges is no binary matrix; lift it first",
            ));
        }
        match format {
            FileFormat::Alist => Ok(self.alist()),
            FileFormat::Qc => self.qc(),
            FileFormat::MatrixMarket => {
                let head = "%%MatrixMarket matrix coordinate integer general\n".to_owned()
                    + &line([self.checks(), self.bits(), self.edges()]);
                Ok(self.all_ends().fold(head, |text, (check, bit)| {
                    text + &line([check + 1, bit + 1, 1])
                }))
            }
        }
    }

    /// What a file of that format leaves out, if anything.
    pub fn lost_in(&self, format: FileFormat) -> Option<String> {
        let punctured = self.bits() - self.sent_bits();
        (punctured > 0 && format != FileFormat::Qc)
            .then(|| format!("This format cannot mark the {punctured} punctured bits; .qc can."))
    }

    fn alist(&self) -> String {
        /// Padding a few long lists' worth onto every line would make a vast file.
        const MOST_PADDED: usize = 4_000_000;
        let columns: Vec<Vec<_>> = (0..self.bits())
            .map(|bit| self.checks_of(bit).map(|check| check + 1).collect())
            .collect();
        let rows: Vec<Vec<_>> = (0..self.checks())
            .map(|check| self.bits_of(check).map(|bit| bit + 1).collect())
            .collect();
        let longest = [&columns, &rows].map(|lists| lists.iter().map(Vec::len).max().unwrap_or(0));
        let mut text = line([self.bits(), self.checks()])
            + &line(longest)
            + &line(columns.iter().map(Vec::len))
            + &line(rows.iter().map(Vec::len));
        for (lists, longest) in [columns, rows].into_iter().zip(longest) {
            let least = if lists.len().saturating_mul(longest) <= MOST_PADDED {
                longest
            } else {
                0
            };
            for mut list in lists {
                list.resize(list.len().max(least).max(1), 0);
                text += &line(list);
            }
        }
        text
    }

    /// A block holds one shift, so sums of circulants need a smaller Z, down to 1.
    fn qc(&self) -> Result<String, Error> {
        const MOST_BLOCKS: u64 = 4_000_000;
        let z = self
            .circulant_sizes()
            .find(|&z| self.folded(z).largest_weight() <= 1)
            .unwrap_or(1);
        let rows = self.checks() / z;
        let columns = self.bits() / z;
        if rows as u64 * columns as u64 > MOST_BLOCKS {
            return Err(Error::new(
                "this code is not made of single circulants, and too large for a .qc table with Z = 1; use alist or Matrix Market",
            ));
        }
        let mut shifts = vec![-1; rows * columns];
        self.circulants(z)
            .for_each(|(row, column, shift)| shifts[row * columns + column] = shift as i32);
        let table: String = shifts.chunks(columns).map(line).collect();
        let sent = line((0..columns).map(|column| u8::from(!self.is_punctured(column * z))));
        let mask = if self.sent_bits() < self.bits() {
            format!("\n{sent}")
        } else {
            String::new()
        };
        Ok(format!("{}\n{table}{mask}", line([columns, rows, z])))
    }
}
