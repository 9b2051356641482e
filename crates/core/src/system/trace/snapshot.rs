use super::{Frame, Trace};
use crate::channel::symbol;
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
    /// It arrived intact, and is taken as it arrived.
    Received,
    /// The channel erased it. A parity bit of the anytime LDPC code stays so, as recovering it
    /// would help no other bit.
    Erased,
    /// It is decided wrongly.
    Wrong,
    /// The channel erased or flipped it, and the decoder has it right.
    Recovered,
}

/// The counts of a block that has arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BlockState {
    /// Information bits that are erased or wrong.
    pub unknown: usize,
    /// Information bits that the decoder has put right.
    pub recovered: usize,
    /// Parity bits that are erased or wrong.
    pub lost_parity: usize,
}

/// What happens in a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event<'a> {
    /// Nothing has been sent.
    Start,
    /// The newest block arrives.
    Arrival,
    /// One recovery by a check or, for large k, all those of one round; or all of another cause.
    Recoveries(&'a [Recovery]),
    /// Sum-product makes an iteration.
    Iteration,
    /// The decoder has done what it can, and waits for the next block.
    End,
}

impl Trace {
    /// The state at `frames()[index]`.
    pub fn snapshot(&self, index: usize) -> Snapshot<'_> {
        let mut snapshot = Snapshot {
            trace: self,
            index,
            blocks: Vec::new(),
        };
        let counted = self.stream.counted();
        let count = |block: usize| {
            let mut state = BlockState {
                unknown: 0,
                recovered: 0,
                lost_parity: 0,
            };
            let step = self.step(block);
            for index in 0..step.length {
                match (snapshot.state(step.column + index), index < counted) {
                    (BitState::Erased | BitState::Wrong, true) => state.unknown += 1,
                    (BitState::Erased | BitState::Wrong, false) => state.lost_parity += 1,
                    (BitState::Recovered, true) => state.recovered += 1,
                    _ => {}
                }
            }
            state
        };
        snapshot.blocks = (1..=snapshot.time()).map(count).collect();
        snapshot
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

    /// The iterations of sum-product in this step so far.
    pub fn iterations(&self) -> usize {
        self.frame().iterations
    }

    /// What has just happened.
    pub fn event(&self) -> Event<'a> {
        let frame = self.frame();
        let frames = &self.trace.frames;
        match frame {
            Frame { time: 0, .. } => Event::Start,
            Frame { event: 0, .. } => Event::Arrival,
            _ if frames
                .get(self.index + 1)
                .is_none_or(|next| next.event == 0) =>
            {
                Event::End
            }
            Frame {
                iterations: 1.., ..
            } => Event::Iteration,
            _ => Event::Recoveries(
                &self.trace.recoveries[frames[self.index - 1].recovered..frame.recovered],
            ),
        }
    }

    /// The blocks that have arrived; block i is at index i − 1.
    pub fn blocks(&self) -> &[BlockState] {
        &self.blocks
    }

    /// The LLR of a column that has been sent, positive if it is right; `None` with erasures.
    fn margin(&self, column: usize) -> Option<f32> {
        let picture = self.trace.pictures.get(self.index)?;
        let newest = self.trace.step(self.time());
        let place = (column + picture.len()).checked_sub(newest.column + newest.length);
        Some(place.map_or_else(|| self.trace.last[column], |place| picture[place]))
    }

    fn state(&self, column: usize) -> BitState {
        let is_recovered = || {
            self.trace.recovered_by[column].is_some_and(|at| (at as usize) < self.frame().recovered)
        };
        match self.margin(column) {
            Some(..=0.0) => BitState::Wrong,
            _ if self.trace.arrived[column] > 0.0 => BitState::Received,
            None if !is_recovered() => BitState::Erased,
            _ => BitState::Recovered,
        }
    }

    /// The state of a bit.
    pub fn bit(&self, bit: Bit) -> BitState {
        if bit.block > self.time() {
            BitState::Unsent
        } else {
            self.state(self.trace.column(bit))
        }
    }

    /// Sum-product's LLR of a bit that has been sent, ln P(0)/P(1).
    pub fn llr(&self, bit: Bit) -> Option<f64> {
        let column = (bit.block <= self.time()).then(|| self.trace.column(bit))?;
        self.margin(column)
            .map(|margin| f64::from(margin) * symbol(self.trace.sent[column]))
    }

    /// Whether a check can still tell anything. In the anytime LDPC code it is lost with its parity.
    pub fn is_usable(&self, check: Check) -> bool {
        let parity = Bit {
            block: check.block,
            index: self.trace.stream.k() + check.index,
        };
        check.block <= self.time()
            && !(self.trace.has_private_parity() && self.bit(parity) == BitState::Erased)
    }

    /// The information bits in all blocks that are erased or wrong.
    pub fn unknown(&self) -> usize {
        self.blocks.iter().map(|block| block.unknown).sum()
    }

    /// The blocks that the decoder may still change.
    fn reach(&self) -> usize {
        self.time().min(self.trace.stream.widest_window())
    }

    /// Those of the [`unknown`](Self::unknown) bits that have left the decoder's reach.
    pub fn given_up(&self) -> usize {
        self.blocks[..self.time() - self.reach()]
            .iter()
            .map(|block| block.unknown)
            .sum()
    }

    /// The window ω: the blocks from the oldest with an erased or wrong information bit to the
    /// newest, as far as the decoder reaches.
    pub fn window(&self) -> usize {
        self.blocks[self.time() - self.reach()..]
            .iter()
            .skip_while(|block| block.unknown == 0)
            .count()
    }

    /// The window that the decoder is working in. With erasures it is set when a block arrives and
    /// shrinks to ω only when the step ends. Sum-product cannot tell when a block is done.
    pub fn working_window(&self) -> usize {
        let arrival = self.trace.frames[self.index - self.frame().event];
        match self.event() {
            _ if !self.trace.stream.medium.erases() => self.reach(),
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
