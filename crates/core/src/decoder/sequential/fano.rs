use super::{Branch, GRID, Move, Observer, Searcher, Tree};
use crate::code::Label;
use std::cmp::Reverse;

/// A step may make this many moves for each expansion that it is allowed.
const MOVES_AN_EXPANSION: usize = 64;

/// The algorithm of Fano (1963). It keeps one path, and finds all others again when it needs them.
pub(super) struct Fano {
    spacing: i64,
    threshold: i64,
    path: Vec<Label>,
    kept: usize,
    /// For each node on the path that is expanded: its branches, best first, and the one to try.
    levels: Vec<(Vec<Branch>, usize)>,
}

impl Fano {
    pub fn new(spacing: i64) -> Self {
        Self {
            spacing,
            threshold: 0,
            path: Vec::new(),
            kept: 0,
            levels: Vec::new(),
        }
    }

    fn metric_at(&self, depth: usize) -> i64 {
        depth
            .checked_sub(1)
            .map_or(0, |above| self.levels[above].0[self.levels[above].1].metric)
    }

    /// One move from an expanded node. `can_step_back` is false at the root, and at the limit.
    fn step(&mut self, can_step_back: bool) -> fn(f64) -> Move<'static> {
        let depth = self.path.len();
        let threshold = self.threshold;
        let (branches, next) = &self.levels[depth];
        if let Some(&ahead) = branches
            .get(*next)
            .filter(|ahead| ahead.metric >= threshold)
        {
            // Only on a first visit is the threshold raised, which is what rules out endless loops.
            if self.metric_at(depth) < threshold + self.spacing {
                self.threshold = ahead.metric - (ahead.metric - threshold) % self.spacing;
            }
            self.path.push(ahead.label);
            Move::Forward
        } else if can_step_back && self.metric_at(depth - 1) >= threshold {
            self.path.pop();
            self.levels.pop();
            self.kept = self.kept.min(depth - 1);
            self.levels[depth - 1].1 += 1;
            Move::Back
        } else {
            self.threshold -= self.spacing;
            self.levels[depth].1 = 0;
            Move::Lower
        }
    }
}

impl Searcher for Fano {
    fn search(&mut self, tree: &Tree, cap: usize, oldest: usize, observe: Observer) -> bool {
        let time = tree.tables.len();
        let mut expanded = 0;
        self.kept = self.path.len();
        for _ in 0..MOVES_AN_EXPANSION * cap {
            let depth = self.path.len();
            if depth == time || self.levels.len() == depth && expanded == cap {
                break;
            }
            if self.levels.len() == depth {
                let mut branches = Vec::new();
                tree.expand(&self.path, self.metric_at(depth), &mut branches);
                branches.sort_by_key(|branch| Reverse((branch.metric, branch.luck)));
                expanded += 1;
                observe(&self.path, Move::Expand(&branches));
                self.levels.push((branches, 0));
            }
            let made = self.step(depth > oldest);
            observe(&self.path, made(self.threshold as f64 / GRID));
        }
        self.path.len() < time
    }

    fn kept(&self) -> usize {
        self.kept
    }

    fn best(&self) -> (&[Label], i64) {
        (&self.path, self.metric_at(self.path.len()))
    }
}
