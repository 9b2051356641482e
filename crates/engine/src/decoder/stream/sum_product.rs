use super::{Beliefs, Extra, Progress, StreamDecoder};
use crate::code::{Bit, Rows};
use crate::decoder::Rule;
use std::collections::VecDeque;

/// No check says more than this. It takes a bit whose LLR is larger as certain.
const SURE: f64 = 28.0;

/// A message has moved if it changes by more than this.
const TOLERANCE: f64 = 0.05;

/// Belief propagation on a growing graph. No block is ever taken as finished: any that a message
/// moves is worked on again, as long as it is in the window.
#[derive(Default)]
pub(super) struct SumProduct {
    iterations: usize,
    restarts: bool,
    /// The steps of the window, oldest first.
    slots: VecDeque<Slot>,
    /// The first column whose checks have yet to hear of a change.
    moved: usize,
    node: CheckNode,
}

struct Slot {
    /// The first column of the step's block, and all that the channel has said of its bits.
    column: usize,
    channel: Vec<f64>,
    /// Where each check's edges end.
    ends: Vec<usize>,
    edges: Vec<Edge>,
}

#[derive(Clone, Copy, Default)]
struct Edge {
    column: usize,
    to_bit: f64,
}

/// Buffers for one check at a time.
#[derive(Default)]
struct CheckNode {
    heard: Vec<f64>,
    unsure: Vec<f64>,
    answers: Vec<f64>,
    scratch: Vec<[f64; 2]>,
}

impl CheckNode {
    /// Answers what is in `heard`, and adds the change to the bits from column `start` on. Returns
    /// the first column that has moved.
    fn answer(&mut self, edges: &mut [Edge], start: usize, beliefs: &mut Beliefs) -> usize {
        // Certain bits act as one, which spares most of the work in a long check.
        let mut certain = SURE;
        self.unsure.clear();
        for &llr in &self.heard {
            if llr.abs() < SURE {
                self.unsure.push(llr);
            } else {
                certain *= llr.signum();
            }
        }
        self.unsure.push(certain);
        self.answers.resize(self.unsure.len(), 0.0);
        Rule::SumProduct.answer(&self.unsure, &mut self.answers, &mut self.scratch);
        let to_certain = certain.signum() * self.answers[self.unsure.len() - 1].clamp(-SURE, SURE);
        let (mut next, mut moved) = (0, usize::MAX);
        for (edge, &llr) in edges.iter_mut().zip(&self.heard) {
            let is_unsure = llr.abs() < SURE;
            let answer = if is_unsure {
                self.answers[next]
            } else {
                to_certain * llr.signum()
            };
            next += usize::from(is_unsure);
            if edge.column >= start {
                let (belief, change) = (
                    &mut beliefs.llrs[edge.column - beliefs.base],
                    answer - edge.to_bit,
                );
                if change.abs() > TOLERANCE
                    && (belief.abs() < SURE || (*belief + change).abs() < SURE)
                {
                    moved = moved.min(edge.column);
                }
                *belief += change;
                edge.to_bit = answer;
            }
        }
        moved
    }
}

impl SumProduct {
    pub fn new(iterations: usize, restarts: bool) -> Self {
        Self {
            iterations,
            restarts,
            ..Self::default()
        }
    }

    fn add_rows(&mut self, rows: &Rows, beliefs: &mut Beliefs) {
        let mut ends = vec![0; rows.checks];
        rows.edges.iter().for_each(|&(check, _)| ends[check] += 1);
        ends.iter_mut()
            .fold(0, |start, count| start + std::mem::replace(count, start));
        let mut edges = vec![Edge::default(); rows.edges.len()];
        for &(check, bit) in &rows.edges {
            edges[ends[check]].column = beliefs.column(bit);
            ends[check] += 1;
            beliefs.count_edge(bit);
        }
        let column = beliefs.column(Bit {
            block: rows.time,
            index: 0,
        });
        self.slots.push_back(Slot {
            column,
            channel: beliefs.of_block(rows.time).to_vec(),
            ends,
            edges,
        });
        self.slots
            .drain(..self.slots.len() - (rows.time + 1 - beliefs.start()));
        self.moved = self.moved.min(column);
    }

    fn forget_messages(&mut self, beliefs: &mut Beliefs) {
        let start = self.slots[0].column;
        for slot in &mut self.slots {
            beliefs.llrs[slot.column - beliefs.base..][..slot.channel.len()]
                .copy_from_slice(&slot.channel);
            slot.edges
                .iter_mut()
                .filter(|edge| edge.column >= start)
                .for_each(|edge| edge.to_bit = 0.0);
        }
    }

    /// In flooding, checks hear the beliefs as they were `before` the iteration.
    fn iterate(&mut self, before: Option<&[f64]>, beliefs: &mut Beliefs) {
        let from = if before.is_some() { 0 } else { self.moved };
        let (start, base) = (self.slots[0].column, beliefs.base);
        self.moved = usize::MAX;
        for slot in self
            .slots
            .iter_mut()
            .filter(|slot| slot.column + slot.channel.len() > from)
        {
            let mut begin = 0;
            for &end in &slot.ends {
                let (edges, llrs) = (&mut slot.edges[begin..end], before.unwrap_or(&beliefs.llrs));
                let heard = |edge: &Edge| llrs[edge.column - base] - edge.to_bit;
                self.node.heard.clear();
                self.node.heard.extend(edges.iter().map(heard));
                self.moved = self.moved.min(self.node.answer(edges, start, beliefs));
                begin = end;
            }
        }
    }
}

impl StreamDecoder for SumProduct {
    fn decode(
        &mut self,
        rows: &Rows,
        extras: &[Extra],
        beliefs: &mut Beliefs,
        observe: &mut dyn FnMut(Progress, &Beliefs),
    ) {
        self.add_rows(rows, beliefs);
        let start = beliefs.start();
        for &Extra { bit, llr, .. } in extras.iter().filter(|extra| extra.bit.block >= start) {
            let column = beliefs.column(bit);
            self.slots[bit.block - start].channel[bit.index] += llr;
            beliefs.llrs[column - beliefs.base] += llr;
            self.moved = self.moved.min(column);
        }
        observe(Progress::Iterated(0), beliefs);
        if self.restarts {
            self.forget_messages(beliefs);
        }
        for iteration in 1..=self.iterations {
            if !self.restarts && self.moved == usize::MAX {
                break;
            }
            let before = self.restarts.then(|| beliefs.llrs.clone());
            self.iterate(before.as_deref(), beliefs);
            observe(Progress::Iterated(iteration), beliefs);
        }
    }
}
