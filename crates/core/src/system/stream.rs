mod rules;

use super::{Detector, Feedback, LARGEST_M, Remedy};
use crate::Error;
use crate::analysis::Ensemble;
use crate::channel::{ErasureChannel, Medium, symbol};
use crate::code::{AnytimeProtograph, Bit, Construction, Family, HORIZON, Lifting};
use crate::decoder::{Decoder, ErasureDecoder};
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// A code, a channel, a decoder and perhaps a feedback protocol, run for a number of steps.
///
/// Each trial has its own code, noise and data, all derived from the seed and the trial's number.
/// Trials can therefore run in any order and anywhere. The noise of a step does not depend on the
/// decoder or the protocol.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stream {
    #[doc(hidden)]
    pub family: Family,
    #[doc(hidden)]
    pub k: usize,
    #[doc(hidden)]
    pub medium: Medium,
    #[doc(hidden)]
    pub decoder: Decoder,
    /// The blocks of a sliding window; `None` lets the window expand.
    #[doc(hidden)]
    pub sliding: Option<usize>,
    #[doc(hidden)]
    pub feedback: Option<Feedback>,
    #[doc(hidden)]
    pub termination: Option<Termination>,
    #[doc(hidden)]
    pub steps: usize,
    #[doc(hidden)]
    pub seed: u64,
    #[doc(hidden)]
    pub kernel: Kernel,
}

/// How trials are computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Kernel {
    /// Peeling in groups that share a code, and sum-product in single precision.
    Vector,
    Scalar,
    /// The textbook decoder, which counts just what the scalar kernel does.
    Plain,
}

/// The information ends, and the remaining steps send blocks of zeros.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Termination {
    pub length: usize,
    /// Whether the decoder learns of the zeros only in the last step, from the closing checks.
    pub is_late: bool,
}

/// The independent sources of chance in a trial.
#[derive(Clone, Copy)]
pub(super) enum Source {
    Code = 0,
    Channel = 1,
    Data = 2,
    Feedback = 3,
    /// The erasures of the group that begins with the trial.
    Lanes = 4,
}

impl Stream {
    /// `steps` blocks of `k` information bits in the anytime LDPC code, peeled in an expanding
    /// window.
    pub fn new(
        protograph: AnytimeProtograph,
        k: usize,
        channel: ErasureChannel,
        steps: usize,
        seed: u64,
    ) -> Result<Self, Error> {
        Self::of_family(
            protograph.into(),
            k,
            channel.into(),
            Decoder::Peeling,
            steps,
            seed,
        )
    }

    /// A stream of any code, channel and decoder that go together, in an expanding window.
    pub fn of_family(
        family: Family,
        k: usize,
        medium: Medium,
        decoder: Decoder,
        steps: usize,
        seed: u64,
    ) -> Result<Self, Error> {
        Self {
            family,
            k,
            medium,
            decoder,
            sliding: None,
            feedback: None,
            termination: None,
            steps,
            seed,
            kernel: Kernel::Scalar,
        }
        .checked()
    }

    /// The same stream, decoded in a sliding window of so many blocks.
    pub fn with_window(mut self, blocks: usize) -> Result<Self, Error> {
        self.sliding = Some(blocks);
        self.checked()
    }

    /// The same stream with a feedback protocol.
    pub fn with_feedback(mut self, detector: Detector, remedy: Remedy) -> Result<Self, Error> {
        self.feedback = Some(Feedback {
            detector,
            remedy,
            replaces: false,
        });
        self.checked()
    }

    /// The LLRs with which the bits of step `time` arrive in a trial, as the [`Sender`](super::Sender) gave them.
    pub fn transmit(&self, trial: u64, time: usize, sent: &[bool]) -> Vec<f64> {
        let varies_rate = self.feedback.is_some_and(|feedback| feedback.varies_rate());
        let length = if varies_rate {
            sent.len()
        } else {
            self.step_length().min(sent.len())
        };
        let mut llrs = vec![0.0; sent.len()];
        self.transmit_zeros(trial, time, length, &mut llrs);
        llrs.iter()
            .zip(sent)
            .map(|(llr, &bit)| llr * symbol(bit))
            .collect()
    }

    /// The ensemble of the code.
    pub fn family(&self) -> Family {
        self.family
    }

    /// The information bits that a step sends.
    pub fn k(&self) -> usize {
        self.k
    }

    /// The leading bits of a block on which errors are counted: its k information bits or, if the
    /// code is not systematic, all.
    pub fn counted(&self) -> usize {
        if self.family.is_systematic() {
            self.k
        } else {
            self.step_length()
        }
    }

    /// The bits that a step sends unless feedback asks for more.
    pub fn step_length(&self) -> usize {
        self.k + self.family.checks(self.k)
    }

    /// Its code, if there is a recursion for that. None covers a dense or a thinned code.
    pub fn ensemble(&self) -> Option<Ensemble> {
        match self.family {
            Family::Ldpc(code) => code.thinning.is_none().then(|| code.protograph.into()),
            Family::Coupled(code) => Some(Ensemble::Coupled(code)),
            Family::Toeplitz(_) => None,
        }
    }

    /// The most bits that a step sends.
    #[doc(hidden)]
    pub fn longest_step(&self) -> usize {
        match self
            .feedback
            .map_or(Remedy::Nothing, |feedback| feedback.remedy)
        {
            Remedy::RateByCount | Remedy::RateByStep => LARGEST_M * self.k,
            Remedy::Block => 2 * self.step_length(),
            Remedy::Repeat(copies) => self.step_length() + copies,
            Remedy::ReachBack => self.step_length() + 1,
            Remedy::Nothing | Remedy::Join(_) => self.step_length(),
        }
    }

    /// The channel.
    pub fn medium(&self) -> Medium {
        self.medium
    }

    /// The decoder.
    pub fn decoder(&self) -> Decoder {
        self.decoder
    }

    /// The most blocks that the decoder works on: its sliding window, or else its cap.
    pub fn widest_window(&self) -> usize {
        self.sliding
            .unwrap_or(usize::MAX)
            .min(self.decoder.widest_window())
    }

    /// Whether it is the cap that limits the window within the run.
    pub fn may_meet_cap(&self) -> bool {
        self.steps > self.widest_window() && self.sliding != Some(self.widest_window())
    }

    /// The number of steps.
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// Whether a block is one of the zeros that terminate the stream.
    pub fn is_tail(&self, block: usize) -> bool {
        self.termination.is_some_and(|end| block > end.length)
    }

    /// The bits that the decoder learns to be zeros in a step.
    pub(super) fn revealed_tail(&self, time: usize) -> impl Iterator<Item = Bit> + use<> {
        let blocks = match self.termination.filter(|_| self.is_tail(time)) {
            Some(Termination { is_late: false, .. }) => time..time + 1,
            Some(Termination { length, .. }) if time == self.steps => length + 1..time + 1,
            _ => 0..0,
        };
        let k = self.k;
        blocks.flat_map(move |block| (0..k).map(move |index| Bit { block, index }))
    }

    /// The ones in the parity-check matrix after the last step, without feedback. For other codes
    /// than the anytime LDPC code it is an estimate.
    pub fn edges(&self) -> u64 {
        self.family.edges(self.k, self.steps)
    }

    /// The code of a trial, if it is the anytime LDPC code of fixed rate.
    pub fn lifting(&self, trial: u64) -> Option<Lifting> {
        match self.family {
            Family::Ldpc(code) if code.thinning.is_none() => {
                Some(code.lifting(self.k, self.key(trial, Source::Code)))
            }
            _ => None,
        }
    }

    pub(super) fn construction(&self, trial: u64) -> Box<dyn Construction> {
        // No trial has the last number.
        self.family.construction(
            self.k,
            self.steps,
            self.key(u64::MAX, Source::Code),
            self.key(trial, Source::Code),
        )
    }

    /// Whether [`Self::run`] decodes it just as its own receiver does.
    pub(super) fn is_plain(&self) -> bool {
        let is_open_ended = self.feedback.is_none() && self.termination.is_none();
        self.decoder == Decoder::Peeling
            && self.lifting(0).is_some()
            && is_open_ended
            && self.steps <= self.widest_window().min(HORIZON)
    }

    /// Peels a trial's erasures, calling `after_step` with the time until it breaks.
    ///
    /// # Panics
    /// Unless it is an anytime LDPC code on an erasure channel.
    pub fn run<D: ErasureDecoder>(
        &self,
        trial: u64,
        decoder: &mut D,
        mut after_step: impl FnMut(usize, &D) -> ControlFlow<()>,
    ) {
        let (Some(lifting), Medium::Erasure(channel)) = (self.lifting(trial), self.medium) else {
            panic!("only the anytime LDPC code on an erasure channel is peeled this way")
        };
        decoder.restart(lifting);
        let mut erased = vec![false; self.step_length()];
        let noise = self.key(trial, Source::Channel);
        for time in 1..=self.steps {
            let mut random = noise.child(time as u64).generator();
            erased
                .chunks_mut(self.k)
                .for_each(|group| channel.erase(&mut random, group, [false, true]));
            decoder.step(&erased);
            if after_step(time, decoder).is_break() {
                break;
            }
        }
    }

    /// The LLRs with which a step of zeros arrives. Its block has `length` bits, and the rest are
    /// sent again.
    pub(super) fn transmit_zeros(&self, trial: u64, time: usize, length: usize, llrs: &mut [f64]) {
        let mut random = self
            .key(trial, Source::Channel)
            .child(time as u64)
            .generator();
        let (block, again) = llrs.split_at_mut(length);
        self.medium.transmit_zeros(self.k, &mut random, block);
        self.medium.transmit_zeros(usize::MAX, &mut random, again);
    }

    /// The random information bits of a step.
    pub(super) fn data(&self, trial: u64, time: usize) -> Vec<bool> {
        let mut random = self.key(trial, Source::Data).child(time as u64).generator();
        (0..self.k).map(|_| random.bit()).collect()
    }

    pub(super) fn key(&self, trial: u64, source: Source) -> Key {
        Key::new(self.seed).child(trial).child(source as u64)
    }
}
