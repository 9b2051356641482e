//! Constructions: coupling, lifting, and graphs of given degrees.

mod compression;
mod growth;
mod sockets;
mod zigzag;

pub(crate) use compression::{SOURCE_DEGREE, compressing};
pub(crate) use sockets::{draw, draw_edges};
pub(crate) use zigzag::zigzag;

use super::degrees::nodes_per_edge;
use super::{Distribution, Ensemble, Graph, circulant};
use crate::Arrange;
use crate::numerics::random::Key;
use growth::{Growth, Pool};
use serde::{Deserialize, Serialize};

/// A construction: how the edges of a graph are placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Method {
    /// At random, avoiding only double edges.
    Random,
    /// In circulants, each with the shift that closes the longest cycle among those tried.
    Circulant,
    /// Progressive edge growth (Hu, Eleftheriou and Arnold, 2005): each edge goes to the most
    /// distant check that has room.
    Peg,
}

/// A terminated chain of `length` copies. Each bit deals its edges in turn to the checks of its own
/// position and of the `width` − 1 after it. Checks that get no edge are left out.
pub(crate) fn couple(base: &Graph, length: usize, width: usize) -> Graph {
    if length == 1 {
        return base.clone();
    }
    let m = base.checks();
    let n = base.bits();
    let edges_of = |bit: usize| {
        (0..)
            .zip(base.checks_of(bit % n))
            .map(move |(turn, check)| ((bit / n + turn % width) * m + check, bit))
    };
    let edges: Vec<_> = (0..length * n).flat_map(edges_of).collect();
    let mut used: Vec<_> = edges.iter().map(|&(check, _)| check).collect();
    used.sort_unstable();
    used.dedup();
    let renumbered = edges
        .iter()
        .map(|&(check, bit)| (used.partition_point(|&other| other < check), bit));
    Graph::new(used.len().max(1), length * n, renumbered)
        .punctured(|bit| base.is_punctured(bit % n))
}

/// Copies a protograph `z` times and permutes each edge's copies. `z` is at least its largest weight.
pub(crate) fn lift(base: &Graph, z: usize, method: Method, key: Key) -> Graph {
    let mut growth = Growth::new(
        base.checks() * z,
        base.bits() * z,
        base.edges() * z,
        method,
        key,
    );
    let mut columns: Vec<_> = (0..base.bits()).collect();
    columns.arrange_by_key(|&column| base.checks_of(column).len());
    // Crowded parallel edges leave no room to swap a double edge away, but distinct shifts always fit.
    let is_crowded = base.largest_weight() > 1 && z < 3 * base.largest_weight();
    for column in columns {
        if method == Method::Circulant || is_crowded {
            base.checks_of(column)
                .for_each(|row| add_circulant(&mut growth, row, column, z));
            continue;
        }
        let mut pools: Vec<_> = base
            .checks_of(column)
            .map(|row| Pool::new(row * z..(row + 1) * z))
            .collect();
        for bit in column * z..(column + 1) * z {
            pools.iter_mut().for_each(|pool| growth.attach(bit, pool));
        }
    }
    growth.finish().punctured(|bit| base.is_punctured(bit / z))
}

fn add_circulant(growth: &mut Growth, row: usize, column: usize, z: usize) {
    const TRIES: usize = 24;
    let edges = |shift| circulant::ends((row, column, shift), z);
    let first = |shift| (row * z, column * z + shift);
    let mut shifts: Vec<_> = (0..z).filter(|&shift| !growth.has(first(shift))).collect();
    growth.random.shuffle(&mut shifts);
    let mut best = (0, shifts[0]);
    for &shift in shifts.iter().take(TRIES) {
        edges(shift).for_each(|edge| growth.add(edge));
        // All edges of a circulant lie on cycles of the same lengths.
        growth.remove(first(shift));
        let distance = growth.distance(first(shift));
        edges(shift).skip(1).for_each(|edge| growth.remove(edge));
        best = if distance > best.0 {
            (distance, shift)
        } else {
            best
        };
        if distance == u32::MAX {
            break;
        }
    }
    edges(best.1).for_each(|edge| growth.add(edge));
}

/// The rising degrees of `nodes` nodes that follow a distribution as nearly as whole numbers can.
fn node_degrees(distribution: &Distribution, nodes: usize) -> Vec<usize> {
    let mut degrees = Vec::new();
    let mut share = 0.0;
    for &(degree, of_edges) in distribution {
        share += of_edges / degree as f64 / nodes_per_edge(distribution);
        degrees.resize(libm::round(share * nodes as f64) as usize, degree);
    }
    degrees
}

/// Each of `m` checks once for every edge that it takes.
fn check_sockets(rho: &Distribution, m: usize, edges: usize) -> Vec<usize> {
    let degrees = node_degrees(rho, m);
    let widest = degrees.iter().copied().max().unwrap_or(0);
    // Rounding leaves a few sockets too many or too few. This order spreads that over the checks.
    let mut sockets = Vec::with_capacity(edges);
    for rank in (1..=widest).rev() {
        sockets.extend((0..degrees.len()).filter(|&check| degrees[check] >= rank));
    }
    sockets.truncate(edges);
    sockets.extend((0..m).cycle().take(edges - sockets.len()));
    sockets
}

/// A graph of `n` bits from an ensemble. High degrees come first, so that they carry the information.
pub(crate) fn from_degrees(ensemble: &Ensemble, n: usize, method: Method, key: Key) -> Graph {
    let bit_degrees = node_degrees(&ensemble.sent, n);
    let edges: usize = bit_degrees.iter().sum();
    let m = (libm::round(edges as f64 * nodes_per_edge(&ensemble.rho)) as usize).max(1);
    let mut pool = Pool::new(check_sockets(&ensemble.rho, m, edges).into_iter());
    let mut growth = Growth::new(m, n, edges, method, key);
    for (bit, degree) in (0..n).rev().zip(bit_degrees) {
        (0..degree).for_each(|_| growth.attach(bit, &mut pool));
    }
    growth.finish()
}
