mod abreast;
mod single;

pub(super) use abreast::Abreast;
pub(super) use single::Single;

use super::{Beliefs, Extra, Progress, StreamDecoder};
use crate::code::{Bit, Rows};
use std::collections::VecDeque;

/// No check says more than this. It takes a bit whose LLR is larger as certain.
const SURE: f64 = 28.0;

/// A message has moved if it changes by more than this.
const TOLERANCE: f64 = 0.05;

/// Belief propagation on a growing graph. Any block that a message moves is worked on again, as long
/// as it is in the window. Only the fast kernel leaves settled blocks out of its new checks.
pub(super) struct SumProduct<C: Checks> {
    iterations: usize,
    restarts: bool,
    /// The steps of the window, oldest first.
    slots: VecDeque<Slot<C>>,
    /// The first column whose checks have yet to hear of a change.
    moved: usize,
    buffers: C::Buffers,
}

#[derive(Clone)]
struct Slot<C> {
    /// The first column of the step's block, and all that the channel has said of its bits.
    column: usize,
    channel: Vec<f64>,
    /// The oldest block that its checks answer.
    oldest: usize,
    checks: C,
}

/// The checks of a step, with their messages. Bits before column `start` are given up: they are
/// heard, but not answered.
pub(super) trait Checks: Clone + 'static {
    type Buffers: Default;

    /// From the parity of each check's settled bits, and the check and the column of each other edge.
    fn new(parities: &[bool], columns: &[(usize, usize)]) -> Self;

    fn forget(&mut self, start: usize);

    /// Lets each check answer, and returns the first column that has moved. In flooding, checks
    /// hear the beliefs as they were `before` the iteration.
    fn answer(
        &mut self,
        buffers: &mut Self::Buffers,
        before: Option<&[f64]>,
        start: usize,
        beliefs: &mut Beliefs,
    ) -> usize;
}

impl<C: Checks> SumProduct<C> {
    pub fn new(iterations: usize, restarts: bool) -> Self {
        Self {
            iterations,
            restarts,
            slots: VecDeque::new(),
            moved: 0,
            buffers: C::Buffers::default(),
        }
    }

    fn add_rows(&mut self, rows: &Rows, beliefs: &mut Beliefs) {
        let mut parities = vec![false; rows.checks];
        let mut columns = Vec::with_capacity(rows.edges.len());
        let mut oldest = rows.time;
        for &(check, bit) in &rows.edges {
            beliefs.count_edge(bit);
            match beliefs.is_settled(bit) {
                true => parities[check] ^= beliefs.llr(bit) < 0.0,
                false => {
                    columns.push((check, beliefs.column(bit)));
                    oldest = oldest.min(bit.block);
                }
            }
        }
        let column = beliefs.column(Bit {
            block: rows.time,
            index: 0,
        });
        self.slots.push_back(Slot {
            column,
            channel: beliefs.of_block(rows.time).to_vec(),
            oldest,
            checks: C::new(&parities, &columns),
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
            slot.checks.forget(start);
        }
    }

    fn iterate(&mut self, before: Option<&[f64]>, beliefs: &mut Beliefs) {
        let from = if before.is_some() { 0 } else { self.moved };
        let start = self.slots[0].column;
        self.moved = usize::MAX;
        let first = (self.slots).partition_point(|slot| slot.column + slot.channel.len() <= from);
        for slot in self.slots.range_mut(first..) {
            beliefs.first_changed = beliefs.first_changed.min(slot.oldest);
            self.moved =
                self.moved.min(
                    slot.checks
                        .answer(&mut self.buffers, before, start, beliefs),
                );
        }
    }
}

impl<C: Checks> StreamDecoder for SumProduct<C> {
    fn fork(&self) -> Box<dyn StreamDecoder> {
        Box::new(Self {
            slots: self.slots.clone(),
            buffers: C::Buffers::default(),
            ..*self
        })
    }

    fn decode(
        &mut self,
        rows: &Rows,
        extras: &[Extra],
        beliefs: &mut Beliefs,
        observe: &mut dyn FnMut(Progress, &Beliefs),
    ) {
        self.add_rows(rows, beliefs);
        let start = beliefs.start();
        let extras = extras.iter().filter(|extra| extra.bit.block >= start);
        for &Extra { bit, .. } in extras.clone().filter(|extra| extra.replaces) {
            let place = beliefs.column(bit) - beliefs.base;
            beliefs.llrs[place] -=
                std::mem::take(&mut self.slots[bit.block - start].channel[bit.index]);
        }
        for &Extra { bit, llr, .. } in extras {
            let column = beliefs.column(bit);
            self.slots[bit.block - start].channel[bit.index] += llr;
            beliefs.llrs[column - beliefs.base] += llr;
            self.moved = self.moved.min(column);
            beliefs.first_changed = beliefs.first_changed.min(bit.block);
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
