//! The links that carry labels: perfect, uncoded, by a block code, by a baseline, by a stream code or by a tree code.

mod held;
mod stream;
mod wire;

pub(super) use held::Held;
pub(super) use wire::Wire;

use super::Scheme;
use crate::channel::symbol;
use crate::code::{Label, TreeCode};
use crate::decoder::SequentialDecoder;
use crate::numerics::gf2::Span;
use crate::numerics::random::{Generator, Key};
use crate::system::baseline::Arrivals;
use crate::system::stream::Source;
use crate::system::tree::bits_of;
use crate::system::{Baseline, ReturnLink, Stream, TreeEnsemble};
use serde::{Deserialize, Serialize};
use stream::StreamCoded;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum LinkCode {
    Perfect,
    Uncoded,
    /// A new random linear code for each label, with ML decoding. It sends `n` bits a step, and
    /// takes one label in `interval` steps.
    Block {
        n: usize,
        interval: usize,
    },
    /// It sends `n` bits a step.
    Baseline {
        baseline: Baseline,
        n: usize,
        return_link: ReturnLink,
    },
    /// `is_block` says that its checks stay within their step.
    Stream {
        stream: Stream,
        is_block: bool,
    },
    /// A label goes as `parts` steps of the code, its high or its low bits first.
    Tree {
        ensemble: TreeEnsemble,
        parts: usize,
        is_high_first: bool,
    },
}

/// Both ends of a link.
pub(super) trait LabelLink {
    /// Sends the newest label, and writes down what the receiver now holds of it and of earlier
    /// ones. Returns whether the decoder met a cap.
    fn carry(&mut self, label: u64, wire: &mut Wire, held: &mut Held) -> bool;

    /// A copy between two steps, unless it is a baseline or a tree code.
    fn fork(&self) -> Option<Box<dyn LabelLink>> {
        None
    }

    /// From the coming step on, it has the code of another trial.
    fn branch(&mut self, _seed: u64, _trial: u64) {}

    /// The erased bits that its decoder may yet recover.
    fn unknown(&self) -> usize {
        0
    }
}

impl LinkCode {
    pub fn interval(&self) -> usize {
        if let Self::Block { interval, .. } = self {
            *interval
        } else {
            1
        }
    }

    /// Whether later steps can bring or correct any earlier label.
    pub fn mends(&self) -> bool {
        matches!(
            self,
            Self::Stream {
                is_block: false,
                ..
            } | Self::Tree { .. }
                | Self::Baseline {
                    baseline: Baseline::Retransmission,
                    ..
                }
        )
    }

    /// The bits of a step without feedback, for labels of so many.
    pub fn step_length(&self, bits: usize) -> usize {
        match *self {
            Self::Perfect => 0,
            Self::Uncoded => bits,
            Self::Block { n, .. } | Self::Baseline { n, .. } => n,
            Self::Stream { stream, .. } => stream.step_length(),
            Self::Tree {
                ensemble, parts, ..
            } => ensemble.n * parts,
        }
    }
}

impl Scheme {
    pub(super) fn label_link(self, steps: usize, seed: u64, trial: u64) -> Box<dyn LabelLink> {
        let bits = self.quantiser.bits;
        match self.link_code {
            LinkCode::Baseline {
                baseline,
                n,
                return_link,
            } => {
                let key = Key::new(seed).child(trial).child(Source::Return as u64);
                Box::new(Simple {
                    arrivals: Arrivals::new(
                        baseline,
                        bits,
                        return_link,
                        self.medium.latency(),
                        key,
                    ),
                    zeros: vec![false; n],
                    labels: Vec::new(),
                })
            }
            LinkCode::Perfect => Box::new(Uncoded(None)),
            LinkCode::Uncoded => Box::new(Uncoded(Some(bits))),
            LinkCode::Block { n, interval } => Box::new(BlockCoded {
                n,
                interval,
                bits,
                code: Key::new(seed).child(trial).child(0).generator(),
                label: 0,
                received: Vec::new(),
            }),
            LinkCode::Stream { stream, .. } => Box::new(StreamCoded::new(&stream, bits, trial)),
            LinkCode::Tree {
                ensemble,
                parts,
                is_high_first,
            } => {
                let (code, decoder) = ensemble.draw(steps * parts, seed, trial);
                let mut shifts: Vec<_> = (0..bits).step_by(ensemble.k).collect();
                if is_high_first {
                    shifts.reverse();
                }
                Box::new(TreeCoded {
                    code,
                    decoder,
                    shifts,
                    sent: Vec::new(),
                })
            }
        }
    }
}

/// The bits of a label that go over the channel as they are; `None` if it needs no channel.
struct Uncoded(Option<usize>);

impl LabelLink for Uncoded {
    fn fork(&self) -> Option<Box<dyn LabelLink>> {
        Some(Box::new(Self(self.0)))
    }

    fn carry(&mut self, label: u64, wire: &mut Wire, held: &mut Held) -> bool {
        let arrived = self.0.map_or(Some(label), |bits| {
            let llrs = wire.send(&bits_of(label, bits));
            wire.decide(&llrs)
        });
        held.set(held.steps(), arrived);
        false
    }
}

/// A baseline, which gives a label once it has all its bits.
struct Simple {
    arrivals: Arrivals,
    zeros: Vec<bool>,
    labels: Vec<u64>,
}

impl LabelLink for Simple {
    fn carry(&mut self, label: u64, wire: &mut Wire, held: &mut Held) -> bool {
        let open = self.labels.len() - self.arrivals.window();
        self.labels.push(label);
        let llrs = wire.send(&self.zeros);
        self.arrivals
            .step(&Vec::from_iter(llrs.iter().map(|&llr| llr == 0.0)));
        for (index, &label) in self.labels.iter().enumerate().skip(open) {
            held.set(
                index + 1,
                (self.arrivals.misses(index + 1) == 0).then_some(label),
            );
        }
        false
    }
}

#[derive(Clone)]
struct BlockCoded {
    n: usize,
    interval: usize,
    bits: usize,
    /// Gives the rows of the generator, which both ends know.
    code: Generator,
    label: u64,
    /// The rows of the present packet, with their LLRs.
    received: Vec<(u64, f64)>,
}

impl BlockCoded {
    fn decode(&self) -> Option<u64> {
        let heard = || self.received.iter().filter(|(_, llr)| *llr != 0.0);
        let mut span = Span::default();
        heard().for_each(|&(row, llr)| _ = span.add(row, llr < 0.0));
        // If all bits agree with one label, none is likelier. Erasures always end here.
        let agreement = |label: u64| {
            heard().map(move |&(row, llr)| llr * symbol((row & label).count_ones() % 2 == 1))
        };
        let label = span.solution(self.bits)?;
        if agreement(label).all(|llr| llr > 0.0) {
            return Some(label);
        }
        (0..1 << self.bits)
            .map(|label| (agreement(label).sum::<f64>(), label))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, label)| label)
    }
}

impl LabelLink for BlockCoded {
    fn fork(&self) -> Option<Box<dyn LabelLink>> {
        Some(Box::new(self.clone()))
    }

    fn branch(&mut self, seed: u64, trial: u64) {
        self.code = Key::new(seed).child(trial).child(0).generator();
    }

    fn unknown(&self) -> usize {
        self.received.iter().filter(|(_, llr)| *llr == 0.0).count()
    }

    fn carry(&mut self, label: u64, wire: &mut Wire, held: &mut Held) -> bool {
        if self.received.is_empty() {
            self.label = label;
        }
        // The code is systematic.
        let places = self.received.len()..self.received.len() + self.n;
        let rows: Vec<_> = places
            .map(|place| {
                if place < self.bits {
                    1 << place
                } else {
                    self.code.word() >> (64 - self.bits)
                }
            })
            .collect();
        let word: Vec<_> = rows
            .iter()
            .map(|row| (row & self.label).count_ones() % 2 == 1)
            .collect();
        self.received.extend(rows.into_iter().zip(wire.send(&word)));
        if self.received.len() == self.n * self.interval {
            let as_received = || {
                wire.decide(&Vec::from_iter(
                    self.received[..self.bits].iter().map(|row| row.1),
                ))
            };
            held.set(
                held.steps() + 1 - self.interval,
                self.decode().or_else(as_received),
            );
            self.received.clear();
        }
        false
    }
}

struct TreeCoded {
    code: TreeCode,
    decoder: SequentialDecoder,
    /// Where each part lies in a label, in the order of sending.
    shifts: Vec<usize>,
    sent: Vec<Label>,
}

impl LabelLink for TreeCoded {
    fn carry(&mut self, label: u64, wire: &mut Wire, held: &mut Held) -> bool {
        let mut is_capped = false;
        let mut kept = usize::MAX;
        for shift in &self.shifts {
            self.sent
                .push((label >> shift & ((1 << self.code.k()) - 1)) as Label);
            is_capped |= self.decoder.receive(
                &wire.send(&bits_of(self.code.word(&self.sent), self.code.n())),
                |_, _| {},
            );
            kept = kept.min(self.decoder.kept() / self.shifts.len());
        }
        let mut labels = (self.decoder.path().chunks_exact(self.shifts.len())).skip(kept);
        let joined = |parts: &[Label]| {
            parts
                .iter()
                .zip(&self.shifts)
                .map(|(&part, shift)| u64::from(part) << shift)
                .sum()
        };
        (kept + 1..=held.steps()).for_each(|step| held.set(step, labels.next().map(joined)));
        is_capped
    }
}
