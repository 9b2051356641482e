mod channel;
mod draws;
mod rules;

pub(super) use channel::InFlight;
pub use channel::{ReturnLink, StreamChannel};
pub(super) use draws::Draws;
pub use draws::Lineage;

use super::{Baseline, Detector, Feedback, LARGEST_M, Remedy};
use crate::Error;
use crate::analysis::{Ensemble, StreamEnsemble};
use crate::channel::{ErasureChannel, Medium};
use crate::code::{AnytimeProtograph, Bit, Construction, Family, HORIZON, Lifting};
use crate::decoder::{Decoder, Effort, ErasureDecoder};
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// A code, a channel, a decoder and perhaps a feedback protocol, run for a number of steps.
///
/// Each trial has its own code, noise and data, all derived from the seed and the trial's number.
/// Trials can therefore run in any order and anywhere. The noise does not depend on the
/// decoder or the protocol, except that a packet which feedback adds moves later losses on by one.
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
    pub return_link: ReturnLink,
    /// A baseline with its bits in a step. Simulations run it in place of the code; it has no ends and no trace.
    #[doc(hidden)]
    pub baseline: Option<(Baseline, usize)>,
    #[doc(hidden)]
    pub termination: Option<Termination>,
    #[doc(hidden)]
    pub steps: usize,
    #[doc(hidden)]
    pub seed: u64,
    #[doc(hidden)]
    pub kernel: Kernel,
    #[doc(hidden)]
    pub lineage: Option<Lineage>,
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
    /// The vector kernel, whose sum-product lets go of the blocks that it is sure of.
    Fast,
}

impl Kernel {
    pub fn is_vector(self) -> bool {
        matches!(self, Self::Vector | Self::Fast)
    }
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
    Return = 5,
}

impl Source {
    fn key(self, seed: u64, trial: u64) -> Key {
        Key::new(seed).child(trial).child(self as u64)
    }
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

    /// A stream of any code, channel and decoder that go together, in an expanding window. A block has `k`
    /// information bits, which the columns of a protograph share.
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
            return_link: ReturnLink::default(),
            baseline: None,
            termination: None,
            steps,
            seed,
            kernel: Kernel::Scalar,
            lineage: None,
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

    /// The same stream, whose feedback is late or lossy.
    pub fn with_return_link(mut self, link: ReturnLink) -> Result<Self, Error> {
        self.return_link = link;
        self.checked()
    }

    /// The LLRs with which the bits of step `time` arrive in a trial, as the [`Sender`](super::Sender) gave them.
    ///
    /// On a channel with memory it goes through all earlier steps, and takes them to have the usual length. A
    /// [`StreamChannel`] follows the real ones.
    pub fn transmit(&self, trial: u64, time: usize, sent: &[bool]) -> Vec<f64> {
        StreamChannel::after(self, trial, time.saturating_sub(1)).transmit(sent)
    }

    /// The steps by which an interleaver delays each block. The ends count blocks, so the receiver's step t is over
    /// that many steps after the sender's.
    pub fn latency(&self) -> usize {
        self.medium.latency()
    }

    /// The blocks that go out between one that the receiver has decoded and the one that answers its request.
    pub fn request_delay(&self) -> usize {
        self.return_link.delay() + self.latency()
    }

    /// The copies of each node of a protograph.
    pub fn lifting_size(&self) -> usize {
        self.k / self.family.columns()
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
        if self.family.is_systematic() || self.baseline.is_some() {
            self.k
        } else {
            self.step_length()
        }
    }

    /// The bits that a step sends unless feedback asks for more.
    pub fn step_length(&self) -> usize {
        self.baseline
            .map_or(self.k + self.family.checks(self.k), |(_, bits)| bits)
    }

    /// Its code, if that is one of the papers' and there is a recursion for it. None covers a dense or a thinned code.
    pub fn ensemble(&self) -> Option<Ensemble> {
        match self.family {
            Family::Coupled(code) => Some(Ensemble::Coupled(code)),
            _ => self
                .family
                .variant()
                .filter(|code| code.thinning.is_none())
                .map(|code| code.protograph.into()),
        }
    }

    /// Its code, if there is a recursion for that.
    pub fn theory(&self) -> Option<StreamEnsemble> {
        let own = self.family.own_protograph().map(StreamEnsemble::from);
        own.or(self.ensemble().map(StreamEnsemble::from))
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
        self.baseline.is_none()
            && self.steps > self.widest_window()
            && self.sliding != Some(self.widest_window())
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
        let code = self
            .family
            .variant()
            .filter(|code| code.thinning.is_none() && self.lineage.is_none())?;
        Some(code.lifting(self.k, self.key(trial, Source::Code)))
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
        self.only_peels() && self.lifting(0).is_some()
    }

    /// Whether its receiver peels all that has come, and has no other help.
    pub(super) fn only_peels(&self) -> bool {
        self.peels_one_way()
            && self.termination.is_none()
            && self.steps <= self.widest_window().min(HORIZON)
    }

    /// Whether its receiver peels, and never answers.
    pub(super) fn peels_one_way(&self) -> bool {
        self.decoder == Decoder::Peeling && self.feedback.is_none() && self.baseline.is_none()
    }

    /// The fast kernel spares work on large LLRs, unless a detector reads their sizes. The rare sampler has another kernel.
    pub(super) fn effort(&self) -> Effort {
        match self.feedback.map(|feedback| feedback.detector) {
            _ if self.kernel != Kernel::Fast || self.medium.erases() => Effort::Full,
            Some(Detector::Reliability { .. }) => Effort::Full,
            Some(Detector::Doubt { .. }) => Effort::Settling,
            _ => Effort::Lenient,
        }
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
        let mut losses = self.losses(trial);
        for time in 1..=self.steps {
            if let Some(losses) = &mut losses {
                erased.clear();
                erased.extend(losses.next(self.step_length()));
            } else {
                let mut random = noise.child(time as u64).generator();
                for group in erased.chunks_mut(self.k) {
                    channel.erase(&mut random, group, [false, true]);
                }
            }
            decoder.step(&erased);
            if after_step(time, decoder).is_break() {
                break;
            }
        }
    }

    /// The random information bits of a step.
    pub(super) fn data(&self, trial: u64, time: usize) -> Vec<bool> {
        let mut random = self.key(trial, Source::Data).child(time as u64).generator();
        (0..self.k).map(|_| random.bit()).collect()
    }

    pub(super) fn key(&self, trial: u64, source: Source) -> Key {
        source.key(self.seed, trial)
    }
}
