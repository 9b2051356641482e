use super::{Frame, Trace};
use crate::code::{Bit, Check};
use crate::decoder::Recovery;

/// What the receiver knows at one frame of a trace.
#[derive(Clone, Debug)]
pub struct Snapshot<'a> {
    trace: &'a Trace,
    index: usize,
    blocks: Vec<BlockState>,
}

/// What the receiver knows of a bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BitState {
    /// It has not been sent yet.
    Unsent,
    /// The channel delivered it.
    Received,
    /// The channel erased it. Parity bits stay so: recovering one would help no other bit.
    Erased,
    /// The channel erased it and a check gave it back.
    Recovered,
}

/// The counts of a block that has arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BlockState {
    /// Information bits that are still unknown.
    pub unknown: usize,
    /// Information bits that were erased and have been recovered.
    pub recovered: usize,
    /// Checks that are useless because their parity bit was erased.
    pub lost_checks: usize,
}

/// What happens in a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event<'a> {
    /// Nothing has been sent.
    Start,
    /// The newest block arrives.
    Arrival,
    /// One recovery or, for large k, all those of one round.
    Recoveries(&'a [Recovery]),
    /// No check has exactly one unknown bit, so the decoder waits for the next block.
    End,
}

impl Trace {
    /// The state at `frames()[index]`.
    pub fn snapshot(&self, index: usize) -> Snapshot<'_> {
        let frame = self.frames[index];
        let arrived = (1..=frame.time).map(|block| self.erasures_in(block));
        let mut blocks: Vec<_> = arrived
            .map(|(unknown, lost_checks)| BlockState {
                unknown,
                recovered: 0,
                lost_checks,
            })
            .collect();
        for recovery in &self.recoveries[..frame.recovered] {
            let block = &mut blocks[recovery.bit.block - 1];
            block.unknown -= 1;
            block.recovered += 1;
        }
        Snapshot {
            trace: self,
            index,
            blocks,
        }
    }
}

impl<'a> Snapshot<'a> {
    /// The trace that this is a moment of.
    pub fn trace(&self) -> &'a Trace {
        self.trace
    }

    /// The time t, which is also the number of blocks that have arrived.
    pub fn time(&self) -> usize {
        self.frame().time
    }

    fn frame(&self) -> Frame {
        self.trace.frames[self.index]
    }

    /// What has just happened.
    pub fn event(&self) -> Event<'a> {
        let frame = self.frame();
        if frame.event == 0 {
            return if frame.time == 0 {
                Event::Start
            } else {
                Event::Arrival
            };
        }
        match &self.trace.recoveries[self.trace.frames[self.index - 1].recovered..frame.recovered] {
            [] => Event::End,
            recoveries => Event::Recoveries(recoveries),
        }
    }

    /// The blocks that have arrived; block i is at index i − 1.
    pub fn blocks(&self) -> &[BlockState] {
        &self.blocks
    }

    /// The state of a bit.
    pub fn bit(&self, bit: Bit) -> BitState {
        let column = self.trace.column(bit);
        let recovery = self.trace.recovered_by[column];
        if bit.block > self.time() {
            BitState::Unsent
        } else if !self.trace.erased[column] {
            BitState::Received
        } else if recovery.is_some_and(|at| (at as usize) < self.frame().recovered) {
            BitState::Recovered
        } else {
            BitState::Erased
        }
    }

    /// Whether a check's parity bit was received, without which the check can recover nothing.
    pub fn is_usable(&self, check: Check) -> bool {
        let parity = Bit {
            block: check.block,
            index: self.trace.stream.k() + check.index,
        };
        self.bit(parity) == BitState::Received
    }

    /// The unknown information bits in all blocks.
    pub fn unknown(&self) -> usize {
        self.blocks.iter().map(|block| block.unknown).sum()
    }

    /// The window ω: the blocks from the oldest with an unknown information bit to the newest.
    pub fn window(&self) -> usize {
        self.blocks
            .iter()
            .skip_while(|block| block.unknown == 0)
            .count()
    }

    /// The window that the decoder is working in. It is set when a block arrives and shrinks to ω
    /// only when the step ends.
    pub fn working_window(&self) -> usize {
        let arrival = self.trace.frames[self.index - self.frame().event];
        match self.event() {
            Event::Recoveries(_) => {
                let recovered = &self.trace.recoveries[arrival.recovered..self.frame().recovered];
                let reach = recovered
                    .iter()
                    .map(|recovery| self.time() + 1 - recovery.bit.block);
                reach.fold(self.window(), usize::max)
            }
            _ => self.window(),
        }
    }
}
