use super::{Branch, Move, Observer, Searcher, Tree};
use crate::code::Label;
use std::collections::BinaryHeap;

/// With more nodes than this, all but the best path are forgotten.
const MOST_NODES: usize = 1 << 20;

/// Algorithm 1 of Khina, Halbawi and Hassibi. The stack is kept from step to step, which ends where
/// a new start from the root would.
pub(super) struct Stack {
    /// Each node's parent and label. The root is first.
    nodes: Vec<(u32, Label)>,
    leaves: BinaryHeap<Leaf>,
    best: Leaf,
    /// The labels and the nodes on the way to the best leaf, and how many of them the last search has left as they were.
    path: Vec<Label>,
    way: Vec<u32>,
    kept: usize,
    branches: Vec<Branch>,
}

/// The fields are in the order in which they decide.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Leaf {
    metric: i64,
    depth: u32,
    luck: u32,
    node: u32,
}

impl Stack {
    pub fn new() -> Self {
        Self {
            nodes: vec![(0, 0)],
            leaves: [Leaf::default()].into(),
            best: Leaf::default(),
            path: Vec::new(),
            way: Vec::new(),
            kept: 0,
            branches: Vec::new(),
        }
    }

    fn go_to(&mut self, leaf: Leaf) {
        self.best = leaf;
        let mut depth = leaf.depth as usize;
        self.path.resize(depth, 0);
        self.way.resize(depth, 0);
        let mut node = leaf.node;
        while depth > 0 && self.way[depth - 1] != node {
            depth -= 1;
            self.way[depth] = node;
            (node, self.path[depth]) = self.nodes[node as usize];
        }
        self.kept = self.kept.min(depth);
    }

    fn keep_only_the_best(&mut self) {
        self.nodes.truncate(1);
        self.nodes.extend((0..).zip(self.path.iter().copied()));
        self.way = (1..=self.best.depth).collect();
        self.best.node = self.best.depth;
        self.leaves = [self.best].into();
    }
}

impl Searcher for Stack {
    fn search(&mut self, tree: &Tree, cap: usize, oldest: usize, observe: Observer) -> bool {
        let time = tree.tables.len();
        let mut expanded = 0;
        let mut is_capped = false;
        self.kept = self.path.len();
        while let Some(&leaf) = self.leaves.peek() {
            if (leaf.depth as usize) < oldest && self.leaves.len() > 1 {
                self.leaves.pop();
                continue;
            }
            self.go_to(leaf);
            if leaf.depth as usize == time || expanded == cap {
                return is_capped || (leaf.depth as usize) < time;
            }
            if self.nodes.len() > MOST_NODES {
                self.keep_only_the_best();
                is_capped = true;
            }
            self.leaves.pop();
            tree.expand(&self.path, leaf.metric, &mut self.branches);
            expanded += 1;
            observe(&self.path, Move::Expand(&self.branches));
            for &Branch {
                label,
                metric,
                luck,
                ..
            } in &self.branches
            {
                self.leaves.push(Leaf {
                    metric,
                    depth: leaf.depth + 1,
                    luck,
                    node: self.nodes.len() as u32,
                });
                self.nodes.push((self.best.node, label));
            }
        }
        true
    }

    fn kept(&self) -> usize {
        self.kept
    }

    fn best(&self) -> (&[Label], i64) {
        (&self.path, self.best.metric)
    }
}
