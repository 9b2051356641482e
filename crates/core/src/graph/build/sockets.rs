//! The configuration model: every graph of some degrees is about as likely as any other.

use super::{check_sockets, node_degrees};
use crate::graph::{Ensemble, Graph, nodes_per_edge};
use crate::numerics::random::Key;

/// A double edge is swapped away at most so many times, and then becomes a single one.
const MOST_SWAPS: usize = 20;

/// Takes the sockets for `count` bits of degree 2, as in section 2.7.2 of Sesia (2005): each edge in a
/// check of its own where there are enough, and else all in one ring.
fn arrange(sockets: &mut Vec<usize>, checks: usize, count: usize, key: Key) -> Vec<usize> {
    let mut room = vec![0; checks];
    sockets.drain(..).for_each(|check| room[check] += 1);
    let mut order = key.generator().permutation(checks);
    order.retain(|&check| room[check] >= 2);
    let count = count.min(order.len());
    let taken = match 2 * count <= order.len() {
        true => order[..2 * count].to_vec(),
        false => (0..2 * count)
            .map(|end| order[end.div_ceil(2) % count])
            .collect(),
    };
    taken.iter().for_each(|&check| room[check] -= 1);
    sockets.extend((0..checks).flat_map(|check| std::iter::repeat_n(check, room[check])));
    taken
}

/// A graph of `n` bits, none of degree 1, whose degrees come in random order.
pub(crate) fn draw(ensemble: &Ensemble, n: usize, is_arranged: bool, key: Key) -> Graph {
    let (checks, edges) = draw_edges(ensemble, n, is_arranged, key);
    Graph::new(checks, n, edges)
}

/// The number of its checks, and the check and the bit of each edge.
pub(crate) fn draw_edges(
    ensemble: &Ensemble,
    n: usize,
    is_arranged: bool,
    key: Key,
) -> (usize, Vec<(usize, usize)>) {
    let degrees = node_degrees(&ensemble.sent, n);
    let mut owners = Vec::with_capacity(degrees.iter().sum());
    let mut starts = vec![0];
    for (bit, &degree) in degrees.iter().enumerate() {
        owners.resize(owners.len() + degree, bit);
        starts.push(owners.len());
    }
    let checks = (libm::round(owners.len() as f64 * nodes_per_edge(&ensemble.rho)) as usize).max(1);
    let mut sockets = check_sockets(&ensemble.rho, checks, owners.len());
    let mut ends = match is_arranged {
        true => arrange(
            &mut sockets,
            checks,
            degrees.partition_point(|&degree| degree == 2),
            key.child(0),
        ),
        false => Vec::new(),
    };
    let fixed = ends.len();
    key.child(1).generator().shuffle(&mut sockets);
    ends.extend(&sockets);
    let is_double = |ends: &[usize], edge: usize| {
        let own = &ends[starts[owners[edge]]..starts[owners[edge] + 1]];
        own.iter().filter(|&&check| check == ends[edge]).count() > 1
    };
    let mut random = key.child(2).generator();
    for edge in fixed..ends.len() {
        for _ in 0..MOST_SWAPS {
            if !is_double(&ends, edge) {
                break;
            }
            let other = fixed + random.below(sockets.len());
            ends.swap(edge, other);
            if is_double(&ends, other) {
                ends.swap(edge, other);
            }
        }
    }
    let places = key.child(3).generator().permutation(n);
    // The last bit that each check has met.
    let mut met = vec![usize::MAX; checks];
    let mut edges = Vec::from_iter(
        ends.into_iter()
            .zip(owners)
            .map(|(check, bit)| (check, places[bit])),
    );
    edges.retain(|&(check, bit)| std::mem::replace(&mut met[check], bit) != bit);
    (checks, edges)
}
