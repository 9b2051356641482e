//! Quasi-cyclic structure. A shift s puts the one of row i in column (i + s) mod Z of its block.

use super::Graph;

/// A block row, a block column and a shift.
pub(super) type Circulant = (usize, usize, usize);

pub(super) fn ends(
    (row, column, shift): Circulant,
    z: usize,
) -> impl Iterator<Item = (usize, usize)> {
    (0..z).map(move |i| (row * z + i, column * z + (i + shift) % z))
}

impl Graph {
    /// The graph of `rows` × `columns` blocks of size `z`.
    pub(super) fn from_circulants(
        rows: usize,
        columns: usize,
        z: usize,
        circulants: impl IntoIterator<Item = Circulant>,
    ) -> Self {
        Self::new(
            rows * z,
            columns * z,
            circulants
                .into_iter()
                .flat_map(|circulant| ends(circulant, z)),
        )
    }

    /// The circulants, if the blocks of size `z` are such.
    pub(super) fn circulants(&self, z: usize) -> impl Iterator<Item = Circulant> {
        (0..self.checks() / z).flat_map(move |row| {
            self.bits_of(row * z)
                .map(move |bit| (row, bit / z, bit % z))
        })
    }

    /// The sizes at which every block is a sum of circulants and is punctured as a whole, from the
    /// largest down to 1.
    pub(crate) fn circulant_sizes(&self) -> impl Iterator<Item = usize> {
        let fits = |&z: &usize| {
            let follows = |check: usize| {
                let mut shifted: Vec<_> = self
                    .bits_of(check - 1)
                    .map(|bit| bit / z * z + (bit + 1) % z)
                    .collect();
                shifted.sort_unstable();
                self.bits_of(check).eq(shifted)
            };
            self.bits().is_multiple_of(z)
                && self.checks().is_multiple_of(z)
                && (0..self.checks()).all(|check| check.is_multiple_of(z) || follows(check))
                && (0..self.bits())
                    .all(|bit| self.is_punctured(bit) == self.is_punctured(bit / z * z))
        };
        (1..=self.checks().min(self.bits())).rev().filter(fits)
    }

    /// The protograph of a graph that was lifted by `z`.
    pub(crate) fn folded(&self, z: usize) -> Self {
        let edges = self.circulants(z).map(|(row, column, _)| (row, column));
        Self::new(self.checks() / z, self.bits() / z, edges)
            .punctured(|column| self.is_punctured(column * z))
    }
}
