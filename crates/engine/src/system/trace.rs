mod snapshot;

pub use snapshot::{BitState, BlockState, Event, Snapshot};

use super::Stream;
use crate::code::{Bit, Encoder, Lifting};
use crate::decoder::{Receiver, Recovery};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// With more bits in a block, a frame shows a whole round of recoveries instead of one.
const LARGEST_K_BIT_BY_BIT: usize = 32;

/// The trial that a trace shows.
const TRIAL: u64 = 0;

/// The first trial of a stream, with the fate of some bits chosen by hand.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub(crate) stream: Stream,
    /// Bits that are erased (true) or delivered (false) whatever the channel does.
    pub(crate) forced: BTreeMap<Bit, bool>,
}

impl Scene {
    /// The stream.
    pub fn stream(&self) -> &Stream {
        &self.stream
    }

    /// Whether a bit's fate was chosen by hand.
    pub fn is_forced(&self, bit: Bit) -> bool {
        self.forced.contains_key(&bit)
    }

    /// Whether the channel, left to itself, erases a bit.
    pub(crate) fn channel_erases(&self, bit: Bit) -> bool {
        let mut erased = vec![false; self.stream.step_length()];
        self.stream.erasures(TRIAL, bit.block, &mut erased);
        erased[bit.index]
    }
}

impl From<Stream> for Scene {
    fn from(stream: Stream) -> Self {
        Self {
            stream,
            forced: BTreeMap::new(),
        }
    }
}

/// A record of random data going through the real encoder, channel and receiver, which can be
/// replayed in either direction.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    stream: Stream,
    /// For each column of H.
    sent: Vec<bool>,
    erased: Vec<bool>,
    /// Where in `recoveries` each column's bit is, if it is ever recovered.
    recovered_by: Vec<Option<u32>>,
    recoveries: Vec<Recovery>,
    frames: Vec<Frame>,
}

/// A moment of a trace. The first is before anything is sent. Each step then has an arrival,
/// any number of recoveries, and an end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frame {
    /// The step.
    pub time: usize,
    /// The frame's number within the step; the arrival is 0.
    pub event: usize,
    /// The recoveries made so far.
    recovered: usize,
}

impl Trace {
    /// Runs a scene.
    pub fn record(scene: &Scene) -> Self {
        let stream = scene.stream;
        let mut trace = Self {
            stream,
            sent: Vec::new(),
            erased: Vec::new(),
            recovered_by: vec![None; stream.steps() * stream.step_length()],
            recoveries: Vec::new(),
            frames: vec![Frame {
                time: 0,
                event: 0,
                recovered: 0,
            }],
        };
        let mut encoder = Encoder::new(trace.lifting());
        let mut receiver = Receiver::new(trace.lifting());
        for time in 1..=stream.steps() {
            let sent = encoder.encode(&stream.data(TRIAL, time));
            let mut erased = vec![false; sent.len()];
            stream.erasures(TRIAL, time, &mut erased);
            let step = Bit {
                block: time,
                index: 0,
            }..Bit {
                block: time + 1,
                index: 0,
            };
            scene
                .forced
                .range(step)
                .for_each(|(bit, &erase)| erased[bit.index] = erase);
            let received: Vec<_> = sent
                .iter()
                .zip(&erased)
                .map(|(&bit, &erased)| (!erased).then_some(bit))
                .collect();

            let earlier = trace.recoveries.len();
            receiver.receive(&received, |recovery| {
                let column = trace.column(recovery.bit);
                trace.recovered_by[column] = Some(trace.recoveries.len() as u32);
                trace.recoveries.push(recovery);
            });
            trace.sent.extend(sent);
            trace.erased.extend(erased);
            trace.add_frames(time, earlier);
        }
        trace
    }

    fn add_frames(&mut self, time: usize, earlier: usize) {
        let by_round = self.stream.k() > LARGEST_K_BIT_BY_BIT;
        let shown = self.recoveries[earlier..].chunk_by(|a, b| by_round && a.round == b.round);
        let mut recovered = earlier;
        let sizes = [0].into_iter().chain(shown.map(<[_]>::len)).chain([0]);
        self.frames.extend(sizes.enumerate().map(|(event, size)| {
            recovered += size;
            Frame {
                time,
                event,
                recovered,
            }
        }));
    }

    fn column(&self, bit: Bit) -> usize {
        (bit.block - 1) * self.stream.step_length() + bit.index
    }

    /// The stream.
    pub fn stream(&self) -> &Stream {
        &self.stream
    }

    /// The code that was used.
    pub fn lifting(&self) -> Lifting {
        self.stream.lifting(TRIAL)
    }

    /// The value that a bit was sent with.
    pub fn sent(&self, bit: Bit) -> bool {
        self.sent[self.column(bit)]
    }

    /// Whether a bit was erased on the way.
    pub fn erased(&self, bit: Bit) -> bool {
        self.erased[self.column(bit)]
    }

    /// How an information bit is recovered, if it is before the trace ends.
    pub fn recovery_of(&self, bit: Bit) -> Option<&Recovery> {
        Some(&self.recoveries[self.recovered_by[self.column(bit)]? as usize])
    }

    /// The frames, in order.
    pub fn frames(&self) -> &[Frame] {
        &self.frames
    }

    /// s_t for t = 1, 2, …: the information bits that are unknown at the end of each step.
    pub fn unknown_after_steps(&self) -> Vec<usize> {
        let mut erased = 0;
        let steps = self.frames[1..].chunk_by(|a, b| a.time == b.time);
        let ends = steps.map(|frames| frames[frames.len() - 1]);
        ends.map(|end| {
            erased += self.erasures_in(end.time).0;
            erased - end.recovered
        })
        .collect()
    }

    /// The erased information bits and parity bits of a block.
    fn erasures_in(&self, block: usize) -> (usize, usize) {
        let step =
            &self.erased[self.column(Bit { block, index: 0 })..][..self.stream.step_length()];
        let count = |bits: &[bool]| bits.iter().filter(|&&erased| erased).count();
        let (information, parity) = step.split_at(self.stream.k());
        (count(information), count(parity))
    }
}
