//! A graph that grows edge by edge.

use super::Method;
use crate::graph::Graph;
use crate::numerics::random::{Generator, Key};

/// The steps that the searches of one construction may take in all. Up to a few thousand bits each
/// search covers the graph; in larger ones it ends early, and all it has not reached counts as far.
const SEARCH_BUDGET: usize = 120_000_000;

/// A check and a bit.
type Edge = (usize, usize);

/// Checks with room for an edge of one kind, each once for every such edge.
pub(super) struct Pool {
    open: Vec<usize>,
    placed: Vec<Edge>,
}

impl Pool {
    pub fn new(checks: impl Iterator<Item = usize>) -> Self {
        Self {
            open: checks.collect(),
            placed: Vec::new(),
        }
    }

    /// Adds room, and keeps later edges from trading places with those so far.
    pub fn widen(&mut self, checks: impl Iterator<Item = usize>) {
        self.open.extend(checks);
        self.placed.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.open.is_empty()
    }
}

pub(super) struct Growth {
    /// The neighbours of each bit, and then of each check.
    neighbours: Vec<Vec<u32>>,
    bits: usize,
    /// From the start of the last search; `u32::MAX` where it did not get.
    distances: Vec<u32>,
    reached: Vec<u32>,
    /// The steps of one search; 0 if cycles are not avoided.
    reach: usize,
    pub random: Generator,
}

impl Growth {
    pub fn new(checks: usize, bits: usize, edges: usize, method: Method, key: Key) -> Self {
        Self {
            neighbours: vec![Vec::new(); bits + checks],
            bits,
            distances: vec![u32::MAX; bits + checks],
            reached: Vec::new(),
            reach: if method == Method::Random {
                0
            } else {
                (SEARCH_BUDGET / edges.max(1)).max(200)
            },
            random: key.generator(),
        }
    }

    pub fn finish(self) -> Graph {
        let (of_bits, of_checks) = self.neighbours.split_at(self.bits);
        let edges = (0..)
            .zip(of_checks)
            .flat_map(|(check, bits)| bits.iter().map(move |&bit| (check, bit as usize)));
        Graph::new(of_checks.len(), of_bits.len(), edges)
    }

    pub fn has(&self, (check, bit): Edge) -> bool {
        self.neighbours[bit].contains(&((self.bits + check) as u32))
    }

    pub fn checks_of(&self, bit: usize) -> Vec<usize> {
        self.neighbours[bit]
            .iter()
            .map(|&node| node as usize - self.bits)
            .collect()
    }

    pub fn add(&mut self, (check, bit): Edge) {
        self.neighbours[bit].push((self.bits + check) as u32);
        self.neighbours[self.bits + check].push(bit as u32);
    }

    pub fn remove(&mut self, (check, bit): Edge) {
        for (node, other) in [(bit, self.bits + check), (self.bits + check, bit)] {
            self.neighbours[node].retain(|&each| each as usize != other);
        }
    }

    /// Always finds the bit's own checks, and goes on for about `reach` steps.
    fn search(&mut self, bit: usize) {
        self.reached
            .drain(..)
            .for_each(|node| self.distances[node as usize] = u32::MAX);
        self.reached.push(bit as u32);
        self.distances[bit] = 0;
        let mut next = 0;
        let mut steps = 0;
        while let Some(&node) = self.reached.get(next).filter(|_| steps <= self.reach) {
            for &other in &self.neighbours[node as usize] {
                if self.distances[other as usize] == u32::MAX {
                    self.distances[other as usize] = self.distances[node as usize] + 1;
                    self.reached.push(other);
                }
            }
            (next, steps) = (next + 1, steps + 1 + self.neighbours[node as usize].len());
        }
    }

    /// One less than the length of the shortest cycle that an edge would close.
    pub fn distance(&mut self, (check, bit): Edge) -> u32 {
        self.search(bit);
        self.distances[self.bits + check]
    }

    /// Joins a bit to a check of the pool: the most distant, and of those the least used.
    pub fn attach(&mut self, bit: usize, pool: &mut Pool) {
        self.search(bit);
        let count = pool.open.len();
        let score = |index: usize| {
            let node = self.bits + pool.open[index];
            (
                self.distances[node],
                std::cmp::Reverse(self.neighbours[node].len()),
            )
        };
        let start = self.random.below(count);
        let apart = (start..count)
            .chain(0..start)
            .filter(|&index| score(index).0 > 1);
        let tried = apart.take(self.reach.max(1));
        let index = tried.max_by_key(|&index| score(index)).unwrap_or(start);
        let (distance, _) = score(index);
        let edge = (pool.open.swap_remove(index), bit);
        // A double edge has distance 1 and a 4-cycle distance 3.
        // The last edges have little choice, so only for them is it worth trading a 6-cycle away.
        let wanted = match (self.reach, count) {
            (0, _) => &[3][..],
            (_, ..30) => &[7, 5, 3],
            _ => &[5, 3],
        };
        if !wanted
            .iter()
            .any(|&least| distance < least && self.swap_in(edge, least, pool))
            && distance > 1
        {
            self.add(edge);
            pool.placed.push(edge);
        }
    }

    /// Lets an edge trade checks with an earlier one, if both then keep the `least` distance.
    fn swap_in(&mut self, (check, bit): Edge, least: u32, pool: &mut Pool) -> bool {
        let count = pool.placed.len();
        let start = self.random.below(count.max(1));
        for index in (start..count)
            .chain(0..start)
            .take(if least > 3 { 30 } else { count })
        {
            let old = pool.placed[index];
            let first = (old.0, bit);
            let second = (check, old.1);
            if self.has(first) || self.has(second) {
                continue;
            }
            self.remove(old);
            let is_far = self.distance(first) >= least;
            self.add(first);
            if is_far && self.distance(second) >= least {
                self.add(second);
                pool.placed[index] = first;
                pool.placed.push(second);
                return true;
            }
            self.remove(first);
            self.add(old);
        }
        false
    }
}
