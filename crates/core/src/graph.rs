//! Sparse graphs of bits and checks: their structure, construction and files.
//!
//! Bits and checks count from 0 here, and from 1 in files and on the page.

mod build;
mod catalogue;
mod circulant;
mod classes;
mod cycles;
mod degrees;
mod dvb;
mod layers;
#[doc(hidden)]
pub mod packed;
mod read;
mod sets;
mod stand_in;
mod symmetry;
mod unrolled;
mod write;

pub use build::Method;
pub(crate) use build::{
    SOURCE_DEGREE, compressing, couple, draw, draw_edges, from_degrees, lift, zigzag,
};
pub(crate) use catalogue::nr_set;
pub use catalogue::{CircularBuffer, NamedCode, NrCode, Standard};
pub use classes::TwoClasses;
pub use cycles::{Cycles, Node};
pub(crate) use degrees::nodes_per_edge;
pub use degrees::{Distribution, Ensemble};
pub use read::{Import, ImportOptions, ImportSettings, MatrixFormat, Reading, Readings};
pub(crate) use sets::Growth;
pub use sets::{SetClass, SetKind, SetProfile, SetSearch};
pub(crate) use symmetry::Symmetry;
pub use unrolled::TreeEntry;
pub use write::FileFormat;

use crate::Error;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A Tanner graph, which is a parity-check matrix H with a row for each check. With parallel edges
/// it is a protograph.
///
/// Edges are numbered check by check, and by rising bit within a check.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Graph {
    check_starts: Vec<u32>,
    edge_checks: Vec<u32>,
    edge_bits: Vec<u32>,
    bit_starts: Vec<u32>,
    bit_edges: Vec<u32>,
    punctured: Vec<bool>,
}

/// A stable counting sort: where the items of each key start, and the items in order.
fn group(keys: usize, items: impl Iterator<Item = (u32, u32)> + Clone) -> (Vec<u32>, Vec<u32>) {
    let mut starts = vec![0; keys + 1];
    items
        .clone()
        .for_each(|(key, _)| starts[key as usize + 1] += 1);
    (0..keys).for_each(|key| starts[key + 1] += starts[key]);
    let mut next = starts.clone();
    let mut sorted = vec![0; starts[keys] as usize];
    for (key, item) in items {
        sorted[next[key as usize] as usize] = item;
        next[key as usize] += 1;
    }
    (starts, sorted)
}

impl Graph {
    /// The most bits, and the most checks, that a code may have.
    pub const MOST_NODES: usize = 250_000;
    /// The most edges that a code may have.
    pub const MOST_EDGES: usize = 2_000_000;
    /// The most rows and columns of a base matrix in the labs.
    #[doc(hidden)]
    pub const LARGEST_BASE: [usize; 2] = [64, 128];

    /// The graph with the given (check, bit) edges and no punctured bit.
    ///
    /// # Panics
    /// If an edge names a node that is not there.
    pub fn new(
        checks: usize,
        bits: usize,
        edges: impl IntoIterator<Item = (usize, usize)>,
    ) -> Self {
        let edges: Vec<_> = edges
            .into_iter()
            .map(|(check, bit)| (check as u32, bit as u32))
            .collect();
        let (bit_starts, by_bit) =
            group(bits, (0..).zip(&edges).map(|(index, edge)| (edge.1, index)));
        let (check_starts, order) = group(
            checks,
            by_bit.iter().map(|&index| (edges[index as usize].0, index)),
        );
        let (edge_checks, edge_bits): (_, Vec<_>) =
            order.iter().map(|&index| edges[index as usize]).unzip();
        let (_, bit_edges) = group(bits, edge_bits.iter().copied().zip(0..));
        Self {
            check_starts,
            edge_checks,
            edge_bits,
            bit_starts,
            bit_edges,
            punctured: vec![false; bits],
        }
    }

    /// Refuses a matrix that is too large to be written out.
    pub(crate) fn check_small(&self, task: &str) -> Result<(), Error> {
        let [rows, columns] = Self::LARGEST_BASE;
        match (self.checks(), self.bits()) {
            (m, n) if m > rows || n > columns => Err(Error::new(format!(
                "{task} for an H of up to {rows} × {columns}, but this one is {m} × {n}"
            ))),
            _ => Ok(()),
        }
    }

    /// Refuses a size before anything of that size is made.
    pub(crate) fn check_size(checks: u64, bits: u64, edges: u64) -> Result<(), Error> {
        let limits = [
            (bits, "columns", 1, Self::MOST_NODES),
            (checks, "rows", 1, Self::MOST_NODES),
            (edges, "ones", 0, Self::MOST_EDGES),
        ];
        match limits
            .into_iter()
            .find(|&(count, _, least, most)| !(least..=most as u64).contains(&count))
        {
            Some((count, what, least, most)) => Err(Error::new(format!(
                "the matrix has {count} {what}, but must have {least} to {most}"
            ))),
            None => Ok(()),
        }
    }

    /// The same graph, with those bits left unsent for which `is_punctured` holds.
    pub fn punctured(mut self, is_punctured: impl FnMut(usize) -> bool) -> Self {
        self.punctured = (0..self.bits()).map(is_punctured).collect();
        self
    }

    /// n, punctured bits included.
    pub fn bits(&self) -> usize {
        self.punctured.len()
    }

    /// m.
    pub fn checks(&self) -> usize {
        self.check_starts.len() - 1
    }

    /// The number of edges.
    pub fn edges(&self) -> usize {
        self.edge_bits.len()
    }

    /// Whether a bit is left unsent.
    pub fn is_punctured(&self, bit: usize) -> bool {
        self.punctured[bit]
    }

    /// The number of bits that are sent.
    pub fn sent_bits(&self) -> usize {
        self.punctured
            .iter()
            .filter(|&&punctured| !punctured)
            .count()
    }

    /// The rate if all checks were independent.
    pub fn design_rate(&self) -> f64 {
        (self.bits() as f64 - self.checks() as f64) / self.sent_bits() as f64
    }

    /// The check and the bit of an edge.
    #[inline]
    pub fn ends(&self, edge: usize) -> (usize, usize) {
        (
            self.edge_checks[edge] as usize,
            self.edge_bits[edge] as usize,
        )
    }

    /// The (check, bit) of every edge, in order.
    pub fn all_ends(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        (0..self.edges()).map(|edge| self.ends(edge))
    }

    /// The edges of a check.
    #[inline]
    pub fn edges_of_check(&self, check: usize) -> Range<usize> {
        self.check_starts[check] as usize..self.check_starts[check + 1] as usize
    }

    /// The edges of a bit, by rising check.
    #[inline]
    pub fn edges_of_bit(&self, bit: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.bit_edges[self.bit_starts[bit] as usize..self.bit_starts[bit + 1] as usize]
            .iter()
            .map(|&edge| edge as usize)
    }

    /// The bits of a check, once for each edge.
    #[inline]
    pub fn bits_of(&self, check: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.edge_bits[self.edges_of_check(check)]
            .iter()
            .map(|&bit| bit as usize)
    }

    /// The edges of each bit in turn.
    #[inline]
    pub(crate) fn columns(&self) -> impl Iterator<Item = &[u32]> {
        self.bit_starts
            .windows(2)
            .map(|ends| &self.bit_edges[ends[0] as usize..ends[1] as usize])
    }

    /// The bits of each check in turn.
    #[inline]
    pub(crate) fn rows(&self) -> impl Iterator<Item = &[u32]> {
        self.check_starts
            .windows(2)
            .map(|ends| &self.edge_bits[ends[0] as usize..ends[1] as usize])
    }

    /// The same in one list.
    pub(crate) fn edge_bits(&self) -> &[u32] {
        &self.edge_bits
    }

    pub(crate) fn largest_check_degree(&self) -> usize {
        self.rows().map(<[_]>::len).max().unwrap_or(0)
    }

    /// The checks of a bit, once for each edge.
    pub fn checks_of(&self, bit: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.edges_of_bit(bit)
            .map(|edge| self.edge_checks[edge] as usize)
    }

    /// The number of edges between a check and a bit.
    pub fn weight(&self, check: usize, bit: usize) -> usize {
        self.bits_of(check).filter(|&other| other == bit).count()
    }

    /// The most edges between any two nodes. Above 1 the graph must be lifted to be a code.
    pub fn largest_weight(&self) -> usize {
        let longest = |check| {
            self.edge_bits[self.edges_of_check(check)]
                .chunk_by(u32::eq)
                .map(<[_]>::len)
                .max()
        };
        (0..self.checks()).filter_map(longest).max().unwrap_or(0)
    }

    /// Whether the signs of the bits' LLRs satisfy a check; `None` while one of its bits has the LLR 0.
    pub fn is_satisfied(&self, check: usize, llrs: &[f64]) -> Option<bool> {
        self.bits_of(check).try_fold(true, |even, bit| {
            (llrs[bit] != 0.0).then_some(even ^ (llrs[bit] < 0.0))
        })
    }

    /// Whether they satisfy every check.
    pub fn is_codeword(&self, llrs: &[f64]) -> bool {
        (0..self.checks()).all(|check| self.is_satisfied(check, llrs) == Some(true))
    }

    pub(crate) fn transposed(&self) -> Self {
        Self::new(
            self.bits(),
            self.checks(),
            self.all_ends().map(|(check, bit)| (bit, check)),
        )
    }
}
