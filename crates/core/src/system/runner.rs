//! Trials for a simulation.
//!
//! They send the all-zero word, which needs no sender: the codes are linear and the noise acts on
//! the sign that was sent, so every word meets the same errors. The tests check that on random data.

use super::baseline::Arrivals;
use super::splitting::Tilt;
use super::stream::Source;
use super::{Answer, Baseline, Group, Kernel, Receiver, Stream, StreamChannel};
use crate::decoder::{Beliefs, ErasureDecoder, PlainPeeler, WindowPeeler};
use std::ops::ControlFlow;

/// A trial whose window has so many blocks is taken over by a [`Group`], in which it costs less.
const STUCK: usize = 64;

/// A trial after a step, as one who knows the data sees it.
#[doc(hidden)]
pub trait Status {
    fn time(&self) -> usize;

    /// The information bits of a block that are erased or wrong.
    fn misses(&self, block: usize) -> usize;

    /// The blocks from the oldest with a miss to the newest, as far as the decoder reaches.
    fn window(&self) -> usize;

    /// The misses in the window.
    fn total(&self) -> usize {
        (self.time() + 1 - self.window()..=self.time())
            .map(|block| self.misses(block))
            .sum()
    }

    fn bits_sent(&self) -> usize;

    fn answer(&self) -> Answer {
        Answer::default()
    }

    /// What the receiver holds, unless the decoder follows erasures alone.
    fn beliefs(&self) -> Option<&Beliefs> {
        None
    }
}

struct Peeled<'a, D> {
    time: usize,
    decoder: &'a D,
    window: fn(&D) -> usize,
    step_length: usize,
}

impl<D: ErasureDecoder> Status for Peeled<'_, D> {
    fn time(&self) -> usize {
        self.time
    }

    fn misses(&self, block: usize) -> usize {
        self.decoder.unknown_in(block)
    }

    fn window(&self) -> usize {
        (self.window)(self.decoder)
    }

    fn bits_sent(&self) -> usize {
        self.time * self.step_length
    }
}

/// A trial in the stream's own receiver.
pub(super) struct Received<'a> {
    stream: &'a Stream,
    pub receiver: Receiver,
    /// The watched blocks that have left the decoder's reach, with their misses.
    given_up: Vec<(usize, usize)>,
    bits_sent: usize,
    answer: Answer,
}

impl<'a> Received<'a> {
    pub fn new(stream: &'a Stream, trial: u64) -> Self {
        Self {
            stream,
            receiver: Receiver::of_zeros(stream, trial),
            given_up: Vec::new(),
            bits_sent: 0,
            answer: Answer::default(),
        }
    }

    pub fn fork(&self) -> Self {
        Self {
            receiver: self.receiver.fork(),
            given_up: self.given_up.clone(),
            ..*self
        }
    }

    /// `llrs` is room to work in, and `watched` is as in a [`Runner`]. It returns the weight of the step.
    pub fn step(
        &mut self,
        channel: &mut StreamChannel,
        tilt: Option<&Tilt>,
        llrs: &mut Vec<f64>,
        watched: &[usize],
    ) -> f64 {
        let weight = channel.carry(&mut self.receiver, tilt, llrs);
        self.answer = self.receiver.receive(llrs, |_, _| {});
        self.bits_sent += llrs.len();
        let left = self.time().saturating_sub(self.stream.widest_window());
        if watched.binary_search(&left).is_ok() {
            self.given_up.push((left, self.misses(left)));
        }
        weight
    }
}

impl Status for Received<'_> {
    fn time(&self) -> usize {
        self.receiver.beliefs().time()
    }

    fn misses(&self, block: usize) -> usize {
        let beliefs = self.receiver.beliefs();
        if block + self.stream.widest_window() < self.time() {
            let found = self
                .given_up
                .binary_search_by_key(&block, |&(block, _)| block);
            found.map_or(0, |place| self.given_up[place].1)
        } else if self.stream.medium.erases() {
            beliefs.unknown_in(block)
        } else {
            beliefs
                .information(block)
                .iter()
                .filter(|&&llr| llr <= 0.0)
                .count()
        }
    }

    fn window(&self) -> usize {
        let beliefs = self.receiver.beliefs();
        if self.stream.medium.erases() {
            return beliefs.open_blocks().len();
        }
        (beliefs.start()..=self.time())
            .skip_while(|&block| self.misses(block) == 0)
            .count()
    }

    fn bits_sent(&self) -> usize {
        self.bits_sent
    }

    fn answer(&self) -> Answer {
        self.answer
    }

    fn beliefs(&self) -> Option<&Beliefs> {
        Some(self.receiver.beliefs())
    }
}

impl Status for (&Arrivals, usize) {
    fn time(&self) -> usize {
        self.0.time()
    }

    fn misses(&self, block: usize) -> usize {
        self.0.misses(block)
    }

    fn window(&self) -> usize {
        self.0.window()
    }

    fn bits_sent(&self) -> usize {
        self.time() * self.1
    }
}

/// Runs trials of a stream one by one, by the fastest decoder that suits it.
#[doc(hidden)]
pub struct Runner<'a> {
    stream: &'a Stream,
    /// The blocks that may be asked about after they have left the decoder's reach, in order.
    watched: &'a [usize],
    peeler: Option<Peeler>,
}

enum Peeler {
    Window(WindowPeeler),
    Plain(PlainPeeler),
}

impl<'a> Runner<'a> {
    pub fn new(stream: &'a Stream, watched: &'a [usize]) -> Self {
        Self {
            stream,
            watched,
            peeler: stream
                .lifting(0)
                .filter(|_| stream.is_plain())
                .map(|lifting| match stream.kernel {
                    Kernel::Plain => Peeler::Plain(PlainPeeler::new(lifting)),
                    _ => Peeler::Window(WindowPeeler::new(lifting)),
                }),
        }
    }

    /// Calls `after_step` until it breaks.
    pub fn run(&mut self, trial: u64, mut after_step: impl FnMut(&dyn Status) -> ControlFlow<()>) {
        let stream = self.stream;
        if let Some((baseline, bits)) = stream.baseline {
            return stream.run_baseline(trial, baseline, bits, after_step);
        }
        let may_sleep = Group::<2>::lets_sleep(stream) && stream.lineage.is_none();
        // A group starts the trial again, which does not pay near the end.
        let is_stuck = |status: &dyn Status| {
            may_sleep && status.time() + STUCK < stream.steps && status.window() == STUCK
        };
        let take_over = |time, after_step: &mut dyn FnMut(&dyn Status) -> ControlFlow<()>| {
            Group::<2>::take_over(stream, trial, time, &mut |group| after_step(group))
        };
        match &mut self.peeler {
            Some(Peeler::Window(decoder)) => {
                let mut stuck = None;
                stream.peel(trial, decoder, WindowPeeler::window, |status| {
                    after_step(status)?;
                    stuck = is_stuck(status).then(|| status.time());
                    stuck.map_or(ControlFlow::Continue(()), |_| ControlFlow::Break(()))
                });
                return stuck.map_or((), |time| take_over(time, &mut after_step));
            }
            Some(Peeler::Plain(decoder)) => {
                return stream.peel(trial, decoder, PlainPeeler::window, after_step);
            }
            None => {}
        }
        let mut llrs = Vec::new();
        let mut channel = StreamChannel::new(stream, trial);
        let mut state = Received::new(stream, trial);
        for _ in 0..stream.steps {
            state.step(&mut channel, None, &mut llrs, self.watched);
            if after_step(&state).is_break() {
                break;
            }
            if is_stuck(&state) {
                return take_over(state.time(), &mut after_step);
            }
        }
    }
}

impl Stream {
    fn run_baseline(
        &self,
        trial: u64,
        baseline: Baseline,
        bits: usize,
        mut after_step: impl FnMut(&dyn Status) -> ControlFlow<()>,
    ) {
        let key = self.key(trial, Source::Return);
        let mut arrivals = Arrivals::new(baseline, self.k, self.return_link, self.latency(), key);
        let mut channel = StreamChannel::new(self, trial);
        let (mut llrs, mut erased) = (vec![0.0; bits], Vec::new());
        for _ in 0..self.steps {
            channel.transmit_zeros(bits, &mut llrs);
            erased.clear();
            erased.extend(llrs.iter().map(|&llr| llr == 0.0));
            arrivals.step(&erased);
            if after_step(&(&arrivals, bits)).is_break() {
                break;
            }
        }
    }

    fn peel<D: ErasureDecoder>(
        &self,
        trial: u64,
        decoder: &mut D,
        window: fn(&D) -> usize,
        mut after_step: impl FnMut(&dyn Status) -> ControlFlow<()>,
    ) {
        let step_length = self.step_length();
        self.run(trial, decoder, |time, decoder| {
            after_step(&Peeled {
                time,
                decoder,
                window,
                step_length,
            })
        });
    }
}
