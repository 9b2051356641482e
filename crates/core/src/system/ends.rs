//! The two ends of a stream. They share the [`Stream`] with its seed, and nothing else: bits go one
//! way, and requests the other.

use super::feedback::Protocol;
use super::layout::{Layout, Order};
use super::stream::InFlight;
use super::{Answer, Request, Stream};
use crate::channel::CERTAIN;
use crate::code::{Encoder, SyndromeEncoder};
use crate::decoder::{Beliefs, Cause, Extra, Progress, StreamDecoder};

/// The encoder of a [`Stream`], which sends one block in each step and heeds the receiver's requests.
///
/// ```
/// use tannerlab_core::system::{Receiver, Sender, Stream};
/// use tannerlab_core::{channel::ErasureChannel, code::AnytimeProtograph};
///
/// let code = AnytimeProtograph::new(1, 1, 2, None)?;
/// let stream = &Stream::new(code, 2, ErasureChannel::bec(0.3)?, 10, 1)?;
/// let (mut sender, mut receiver) = (Sender::new(stream, 0), Receiver::new(stream, 0));
/// let sent = sender.send(&[true, false], None);
/// let mut llrs: Vec<_> = sent.iter().map(|&bit| if bit { -9.0 } else { 9.0 }).collect();
/// llrs[0] = 0.0; // erased
/// receiver.receive(&llrs, |_, _| {});
/// assert!(receiver.beliefs().of_block(1)[0] < 0.0);
/// # Ok::<(), tannerlab_core::Error>(())
/// ```
pub struct Sender {
    stream: Stream,
    layout: Layout,
    in_flight: InFlight,
    encoder: Encoder,
    /// Takes the other encoder's place where nothing is ever sent again.
    syndromes: Option<SyndromeEncoder>,
}

impl Sender {
    /// The sender of a trial, which has sent nothing yet.
    pub fn new(stream: &Stream, trial: u64) -> Self {
        let syndromes = stream
            .lifting(trial)
            .filter(|_| stream.feedback.is_none())
            .and_then(SyndromeEncoder::new);
        Self {
            stream: *stream,
            layout: Layout::new(stream, trial),
            in_flight: InFlight::new(stream, trial),
            encoder: Encoder::default(),
            syndromes,
        }
    }

    /// The bits of the next step: its block, and then any that `request` asks for again. Zeros take
    /// the place of `information` in the tail of a terminated stream, and in a code without encoder.
    ///
    /// `request` is that of the receiver's last answer. The stream's [`ReturnLink`](super::ReturnLink) may hold it back or lose it.
    ///
    /// # Panics
    /// If `information` does not hold k bits.
    pub fn send(&mut self, information: &[bool], request: Option<Request>) -> Vec<bool> {
        let request = self.in_flight.pass(self.layout.order.time, request);
        let order = self.layout.order.next(request);
        let k = self.stream.k;
        assert_eq!(information.len(), k, "a block holds k information bits");
        let information = if self.stream.is_tail(order.time) {
            &vec![false; k]
        } else {
            information
        };
        if let Some(encoder) = &mut self.syndromes {
            self.layout.order = order;
            return encoder.encode(information);
        }
        self.layout.lay_out(order, 1);
        if !self.stream.family.is_systematic() {
            return vec![false; self.layout.bits()];
        }
        let mut sent = self.encoder.encode(&self.layout.rows, information);
        sent.extend(
            self.layout
                .repeats
                .iter()
                .map(|&bit| self.encoder.sent(bit)),
        );
        sent
    }
}

/// The decoder of a [`Stream`], which takes the LLRs of one step at a time and may answer with a request.
pub struct Receiver {
    stream: Stream,
    pub(super) layout: Layout,
    /// The order of the coming step.
    next: Order,
    in_flight: InFlight,
    decoder: Box<dyn StreamDecoder>,
    beliefs: Beliefs,
    /// The largest lag of a check without a request.
    memory: Option<usize>,
    /// Known zeros add nothing to a check, so their edges need not be derived.
    skips_known: bool,
}

impl Receiver {
    /// The receiver of a trial, which has received nothing yet.
    pub fn new(stream: &Stream, trial: u64) -> Self {
        let mut in_flight = InFlight::new(stream, trial);
        Self {
            stream: *stream,
            layout: Layout::new(stream, trial),
            next: Order::default().next(in_flight.pass(0, None)),
            in_flight,
            decoder: stream.decoder.start(stream.kernel.is_vector()),
            beliefs: Beliefs::new(stream.counted(), stream.widest_window(), stream.effort()),
            memory: stream.family.memory(),
            skips_known: false,
        }
    }

    /// A faster receiver that is right for the all-zero word only.
    pub(super) fn of_zeros(stream: &Stream, trial: u64) -> Self {
        Self {
            skips_known: true,
            ..Self::new(stream, trial)
        }
    }

    /// A copy between two steps.
    pub(super) fn fork(&self) -> Self {
        Self {
            layout: self.layout.fork(),
            in_flight: self.in_flight.clone(),
            decoder: self.decoder.fork(),
            beliefs: self.beliefs.fork(),
            ..*self
        }
    }

    /// From the coming step on, it has the code and the lost requests of another trial.
    pub(super) fn branch(&mut self, trial: u64) {
        self.layout.draws.branch(trial);
        self.in_flight.draws.branch(trial);
    }

    /// The number of bits in the coming step.
    pub fn expects(&mut self) -> usize {
        if self.layout.order != self.next {
            let oldest = match (self.skips_known, self.stream.medium.erases()) {
                (true, true) => self.beliefs.first_gap(),
                (true, false) => self.beliefs.first_needed(),
                (false, _) => 1,
            };
            self.layout.lay_out(self.next, oldest);
        }
        self.layout.bits()
    }

    /// Decodes the channel's LLRs of the next step, 0 for an erasure, and tells `observe` of its
    /// progress.
    ///
    /// # Panics
    /// If there are not as many as it [`expects`](Self::expects).
    pub fn receive(&mut self, llrs: &[f64], mut observe: impl FnMut(Progress, &Beliefs)) -> Answer {
        assert_eq!(llrs.len(), self.expects(), "the step has that many bits");
        let Layout { rows, repeats, .. } = &self.layout;
        let k = self.stream.k;
        let (block, again) = llrs.split_at(rows.length);
        let zeros = self.stream.revealed_tail(rows.time);
        let replaces = self
            .stream
            .feedback
            .is_some_and(|feedback| feedback.replaces);
        let memory = self.memory;
        let extras: Vec<_> = (repeats.iter().zip(again).map(|(&bit, &llr)| Extra {
            bit,
            llr,
            cause: Cause::Resent,
            replaces,
        }))
        .chain(zeros.map(|bit| Extra {
            bit,
            llr: CERTAIN,
            cause: Cause::Tail,
            replaces: false,
        }))
        .collect();
        self.beliefs.push(block);
        self.decoder
            .decode(rows, &extras, &mut self.beliefs, &mut observe);
        self.beliefs.close_step();
        let answer = self
            .stream
            .feedback
            .map(|feedback| {
                feedback.answer(&self.beliefs, self.stream.medium, rows.length / k, memory)
            })
            .unwrap_or_default();
        self.next = self
            .next
            .next(self.in_flight.pass(rows.time, answer.request));
        answer
    }

    /// What it holds of each bit.
    pub fn beliefs(&self) -> &Beliefs {
        &self.beliefs
    }
}
