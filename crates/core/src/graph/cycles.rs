//! Short cycles and the girth.

use super::Graph;
use serde::{Deserialize, Serialize};

/// A node of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Node {
    /// A column of H.
    Bit(usize),
    /// A row of H.
    Check(usize),
}

/// The shortest cycles through a node.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cycles {
    /// Their length in edges.
    pub length: usize,
    /// How many there are.
    pub count: u64,
    /// The edges of the first few.
    pub examples: Vec<Vec<usize>>,
}

const MOST_EXAMPLES: usize = 6;
const NONE: u32 = u32::MAX;

/// A search that spreads from one node, level by level. Checks are numbered after the bits.
struct Search<'a> {
    graph: &'a Graph,
    is_removed: Vec<bool>,
    /// The edge by which each node was first reached.
    arrival: Vec<u32>,
    reached: Vec<usize>,
}

impl<'a> Search<'a> {
    fn new(graph: &'a Graph) -> Self {
        let nodes = graph.bits() + graph.checks();
        Self {
            graph,
            is_removed: vec![false; nodes],
            arrival: vec![NONE; nodes],
            reached: Vec::new(),
        }
    }

    /// Each edge of a node, with the node at its other end.
    fn neighbours(graph: &Graph, node: usize) -> impl Iterator<Item = (usize, usize)> {
        let n = graph.bits();
        let of_bit = (node < n).then(|| {
            graph
                .edges_of_bit(node)
                .map(move |edge| (edge, n + graph.ends(edge).0))
        });
        let of_check = node.checked_sub(n).map(|check| {
            graph
                .edges_of_check(check)
                .map(|edge| (edge, graph.ends(edge).1))
        });
        of_bit
            .into_iter()
            .flatten()
            .chain(of_check.into_iter().flatten())
    }

    /// The length of the first closed walk that the search meets, if it is below `limit`. It holds
    /// a cycle, and no cycle through `start` is shorter.
    fn first_closure(&mut self, start: usize, limit: usize) -> Option<usize> {
        self.reached
            .drain(..)
            .for_each(|node| self.arrival[node] = NONE);
        self.reached.push(start);
        let mut level = 0..1;
        let mut length = 2;
        while !level.is_empty() && length < limit {
            for index in level.clone() {
                let node = self.reached[index];
                for (edge, next) in Self::neighbours(self.graph, node) {
                    if self.is_removed[next] || edge as u32 == self.arrival[node] {
                        continue;
                    }
                    if self.arrival[next] != NONE {
                        return Some(length);
                    }
                    self.arrival[next] = edge as u32;
                    self.reached.push(next);
                }
            }
            (level, length) = (level.end..self.reached.len(), length + 2);
        }
        None
    }

    /// Removes nodes, and with them all that are then on no cycle for want of two edges.
    fn remove(&mut self, mut doomed: Vec<usize>, degrees: &mut [usize]) {
        while let Some(node) = doomed.pop() {
            if !std::mem::replace(&mut self.is_removed[node], true) {
                for (_, next) in Self::neighbours(self.graph, node) {
                    degrees[next] -= 1;
                    doomed.extend((degrees[next] == 1).then_some(next));
                }
            }
        }
    }
}

/// How a node is reached along shortest paths that leave the start by one edge.
#[derive(Clone, Copy)]
struct Route {
    branch: usize,
    paths: u64,
    /// The last edge of one such path, and the index of the route before it.
    trail: (usize, Option<usize>),
}

impl Graph {
    /// The length of the shortest cycle, or `None` for a forest.
    pub fn girth(&self) -> Option<usize> {
        let mut search = Search::new(self);
        let mut degrees: Vec<_> = (0..search.arrival.len())
            .map(|node| Search::neighbours(self, node).count())
            .collect();
        search.remove(
            (0..degrees.len())
                .filter(|&node| degrees[node] < 2)
                .collect(),
            &mut degrees,
        );
        let mut girth = None;
        for bit in 0..self.bits() {
            if !search.is_removed[bit] {
                girth = search
                    .first_closure(bit, girth.unwrap_or(usize::MAX))
                    .or(girth);
                search.remove(vec![bit], &mut degrees);
            }
        }
        girth
    }

    /// The shortest cycles through a node, if it is on any.
    ///
    /// Such a cycle is two shortest paths that leave by different edges and meet at its far node.
    pub fn cycles_through(&self, node: Node) -> Option<Cycles> {
        let start = match node {
            Node::Bit(bit) => bit,
            Node::Check(check) => self.bits() + check,
        };
        let mut is_passed = vec![false; self.bits() + self.checks()];
        let mut routes = Vec::<Route>::new();
        let mut level = vec![(start, None)];
        for length in (2..).step_by(2) {
            level.iter().for_each(|&(node, _)| is_passed[node] = true);
            let mut arrivals = Vec::new();
            for &(node, before) in &level {
                for (edge, next) in
                    Search::neighbours(self, node).filter(|&(_, next)| !is_passed[next])
                {
                    let (branch, paths) = before.map_or((edge, 1), |index: usize| {
                        (routes[index].branch, routes[index].paths)
                    });
                    arrivals.push((
                        next,
                        Route {
                            branch,
                            paths,
                            trail: (edge, before),
                        },
                    ));
                }
            }
            arrivals.sort_by_key(|(node, route)| (*node, route.branch));
            arrivals.dedup_by(|(a, later), (b, kept)| {
                let is_same = a == b && later.branch == kept.branch;
                kept.paths = kept
                    .paths
                    .saturating_add(if is_same { later.paths } else { 0 });
                is_same
            });
            if let Some(cycles) = meetings(&arrivals, &routes, length) {
                return Some(cycles);
            }
            level = arrivals
                .iter()
                .zip(routes.len()..)
                .map(|(&(node, _), index)| (node, Some(index)))
                .collect();
            routes.extend(arrivals.into_iter().map(|(_, route)| route));
            if level.is_empty() {
                break;
            }
        }
        None
    }
}

fn meetings(arrivals: &[(usize, Route)], routes: &[Route], length: usize) -> Option<Cycles> {
    let path = |route: &Route| {
        std::iter::successors(Some(route.trail), |(_, before)| {
            Some(routes[(*before)?].trail)
        })
        .map(|(edge, _)| edge)
    };
    let mut cycles = Cycles {
        length,
        count: 0,
        examples: Vec::new(),
    };
    for meeting in arrivals.chunk_by(|a, b| a.0 == b.0) {
        let mut earlier = 0u64;
        for (index, (_, route)) in meeting.iter().enumerate() {
            cycles.count = cycles
                .count
                .saturating_add(earlier.saturating_mul(route.paths));
            earlier = earlier.saturating_add(route.paths);
            let others = meeting[..index]
                .iter()
                .take(MOST_EXAMPLES - cycles.examples.len());
            cycles
                .examples
                .extend(others.map(|(_, other)| path(route).chain(path(other)).collect()));
        }
    }
    (cycles.count > 0).then_some(cycles)
}
