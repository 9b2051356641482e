//! The links that carry labels: perfect, uncoded, by a block code, by a stream code or by a tree code.

use crate::channel::{Medium, symbol};
use crate::code::{Label, TreeCode};
use crate::decoder::SequentialDecoder;
use crate::numerics::gf2::Span;
use crate::numerics::random::{Generator, Key};
use crate::system::tree::bits_of;
use crate::system::{Receiver, Request, Sender, Stream, TreeEnsemble};
use serde::{Deserialize, Serialize};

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

/// The channel during one step.
pub(super) struct StepChannel {
    /// `None` while the link is cut.
    pub medium: Option<Medium>,
    pub random: Generator,
    /// The bits so far, and those that were erased or flipped.
    pub bits: [usize; 2],
    pub fills_erasures: bool,
}

impl StepChannel {
    /// The label that LLRs stand for, if the receiver takes it.
    fn decide(&self, llrs: &[f64]) -> Option<u64> {
        llrs.iter().rev().try_fold(0, |label, &llr| {
            (llr != 0.0 || self.fills_erasures).then_some(label << 1 | u64::from(llr < 0.0))
        })
    }
    fn send(&mut self, bits: &[bool]) -> Vec<f64> {
        let mut llrs = vec![0.0; bits.len()];
        if let Some(medium) = self.medium {
            medium.transmit_zeros(usize::MAX, &mut self.random, &mut llrs);
        }
        self.bits = [
            self.bits[0] + bits.len(),
            self.bits[1] + llrs.iter().filter(|&&llr| llr <= 0.0).count(),
        ];
        llrs.into_iter()
            .zip(bits)
            .map(|(llr, &bit)| llr * symbol(bit))
            .collect()
    }
}

/// Both ends of a link.
pub(super) trait LabelLink {
    /// Sends the newest label, and writes down what the receiver now holds of it and of earlier
    /// ones. Returns whether the decoder met a cap.
    fn carry(&mut self, label: u64, wire: &mut StepChannel, delivered: &mut [Option<u64>]) -> bool;
}

impl LinkCode {
    pub fn interval(&self) -> usize {
        if let Self::Block { interval, .. } = self {
            *interval
        } else {
            1
        }
    }

    /// Whether later steps can bring or correct an earlier label.
    pub fn mends(&self) -> bool {
        matches!(
            self,
            Self::Stream {
                is_block: false,
                ..
            } | Self::Tree { .. }
        )
    }

    pub(super) fn label_link(
        self,
        bits: usize,
        steps: usize,
        seed: u64,
        trial: u64,
    ) -> Box<dyn LabelLink> {
        match self {
            Self::Perfect => Box::new(Uncoded(None)),
            Self::Uncoded => Box::new(Uncoded(Some(bits))),
            Self::Block { n, interval } => Box::new(BlockCoded {
                n,
                interval,
                bits,
                code: Key::new(seed).child(trial).child(0).generator(),
                label: 0,
                received: Vec::new(),
            }),
            Self::Stream { stream, .. } => Box::new(StreamCoded {
                bits,
                sender: Sender::new(&stream, trial),
                receiver: Receiver::new(&stream, trial),
                request: None,
            }),
            Self::Tree {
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
    fn carry(&mut self, label: u64, wire: &mut StepChannel, delivered: &mut [Option<u64>]) -> bool {
        delivered[delivered.len() - 1] = self.0.map_or(Some(label), |bits| {
            let llrs = wire.send(&bits_of(label, bits));
            wire.decide(&llrs)
        });
        false
    }
}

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
    fn carry(&mut self, label: u64, wire: &mut StepChannel, delivered: &mut [Option<u64>]) -> bool {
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
            delivered[delivered.len() - self.interval] = self.decode().or_else(as_received);
            self.received.clear();
        }
        false
    }
}

struct StreamCoded {
    bits: usize,
    sender: Sender,
    receiver: Receiver,
    request: Option<Request>,
}

impl LabelLink for StreamCoded {
    fn carry(&mut self, label: u64, wire: &mut StepChannel, delivered: &mut [Option<u64>]) -> bool {
        let sent = self.sender.send(&bits_of(label, self.bits), self.request);
        self.request = self.receiver.receive(&wire.send(&sent), |_, _| {}).request;
        let beliefs = self.receiver.beliefs();
        for block in beliefs.start()..=beliefs.time() {
            delivered[block - 1] = wire.decide(beliefs.information(block));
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
    fn carry(&mut self, label: u64, wire: &mut StepChannel, delivered: &mut [Option<u64>]) -> bool {
        let mut is_capped = false;
        for shift in &self.shifts {
            self.sent
                .push((label >> shift & ((1 << self.code.k()) - 1)) as Label);
            is_capped |= self.decoder.receive(
                &wire.send(&bits_of(self.code.word(&self.sent), self.code.n())),
                |_, _| {},
            );
        }
        let mut labels = self.decoder.path().chunks_exact(self.shifts.len());
        let joined = |parts: &[Label]| {
            parts
                .iter()
                .zip(&self.shifts)
                .map(|(&part, shift)| u64::from(part) << shift)
                .sum()
        };
        delivered.fill_with(|| labels.next().map(joined));
        is_capped
    }
}
