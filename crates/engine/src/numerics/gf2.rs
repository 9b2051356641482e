//! Dense linear algebra over GF(2).

/// A vector of bits, 64 to a word.
#[derive(Clone, Debug)]
pub(crate) struct Bits(Vec<u64>);

impl Bits {
    pub fn zeros(length: usize) -> Self {
        Self(vec![0; length.div_ceil(64)])
    }

    pub fn get(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 == 1
    }

    pub fn flip_if(&mut self, index: usize, condition: bool) {
        self.0[index / 64] ^= u64::from(condition) << (index % 64);
    }

    pub fn dot(&self, other: &Self) -> bool {
        self.0
            .iter()
            .zip(&other.0)
            .fold(0, |sum, (a, b)| sum ^ (a & b))
            .count_ones()
            % 2
            == 1
    }
}

/// Brings rows to echelon form, taking pivots from the last column backwards. Returns the
/// independent rows, each with its pivot, which is its last one. Pivots fall from row to row.
pub(crate) fn echelon(mut rows: Vec<Bits>, columns: usize) -> Vec<(usize, Bits)> {
    let mut reduced = Vec::new();
    for column in (0..columns).rev() {
        let Some(found) = rows.iter().position(|row| row.get(column)) else {
            continue;
        };
        let pivot = rows.swap_remove(found);
        for row in rows[found..].iter_mut().filter(|row| row.get(column)) {
            row.0
                .iter_mut()
                .zip(&pivot.0[..=column / 64])
                .for_each(|(a, b)| *a ^= b);
        }
        reduced.push((column, pivot));
    }
    reduced
}
