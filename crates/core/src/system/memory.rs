//! A block code beside a source or a channel with memory.

mod codewords;
mod detector;
mod example;
mod exchange;
mod lanes;
mod sender;
mod trace;

pub use codewords::Candidate;
pub use example::TrellisRun;
pub use exchange::Exchange;
pub use trace::{MemoryScene, MemoryTrace, ReceiverState, ReceiverTrace};

use super::Kernel;
use crate::channel::{GaussianMixture, Interference, MarkovSource, Middleton};
use crate::code::{BlockCode, Recipe};
use crate::decoder::{BeliefDecoder, Precision, Propagation, Rule, Schedule};
use detector::SoftDetector;
use fearless_simd::Level;
use sender::{Sender, Sent};
use serde::{Deserialize, Serialize};

/// What the channel adds to Gaussian noise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Impairment {
    None,
    Impulses(Middleton),
    Echoes(Interference),
}

/// What a receiver does about the memory. Names and equation numbers are those of Islam (2022).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum MemoryReceiver {
    /// Nothing.
    Plain,
    /// Each source bit hears from those before it, (3.3).
    Dec1,
    /// The same by (3.12).
    Dec2,
    /// Each hears from both sides.
    BothWays,
    /// The BCJR algorithm on the source takes turns with the decoder.
    Serial,
    /// LLRs over both states of the noise, (5.17).
    Weighted,
    /// The same by their larger terms, (5.19).
    Approximate,
    /// A threshold picks each state, (5.18).
    Threshold,
    /// The Viterbi algorithm finds the bursts anew after each iteration.
    Viterbi,
    /// Its shortcut (5.23) does.
    OneStep,
    /// The BCJR algorithm weighs the states anew after each iteration.
    ForwardBackward,
    /// It is told the states, or the echoes are left out.
    Genie,
    /// Decision feedback, and then decoding.
    Feedback,
    /// The decoder's decisions cancel the echoes, from its second iteration.
    DecodeFirst,
    /// The same, with the signs of the received values in the first.
    EqualiseFirst,
    /// The BCJR equaliser takes turns with the decoder.
    Turbo,
    /// The inverse filter, and then decoding.
    ZeroForcing,
    /// The linear filter of least squared error, and then decoding.
    Mmse,
    /// The sender subtracts the echoes.
    Precoding,
    /// The exact LLR of each received value under the noise's true law.
    Matched,
}

/// A frame's source bits and noise follow from the seed and its number, so all receivers meet the same.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct MemoryLink {
    /// Its first `k` bits are the source's.
    pub recipe: Recipe,
    pub k: usize,
    pub source: MarkovSource,
    /// Whether only their compressed form is sent.
    pub is_compressed: bool,
    pub impairment: Impairment,
    /// The law of the impulses, unless it is the two-state model that most receivers assume.
    pub mixture: Option<GaussianMixture>,
    /// Of the Gaussian noise, or of the background.
    pub variance: f64,
    pub is_interleaved: bool,
    pub tactic: MemoryReceiver,
    pub iterations: usize,
    /// The iterations that a pass over the source's trellis follows.
    pub rounds: usize,
    pub seed: u64,
    pub kernel: Kernel,
}

impl MemoryLink {
    /// The first bits of a word, which are not sent.
    fn unsent(&self) -> usize {
        if self.is_compressed { self.k } else { 0 }
    }

    fn decoder<'a>(&self, code: &'a BlockCode) -> BeliefDecoder<'a> {
        let settings = Propagation {
            rule: Rule::SumProduct,
            schedule: Schedule::Flooding,
            iterations: self.iterations,
            stops_early: true,
        };
        let precision = self.kernel.is_vector().then_some(Precision::SUM_PRODUCT);
        BeliefDecoder::new(code.graph(), settings).with_precision(precision)
    }

    /// Shows the beliefs, and the front that they came from: at the start and after each iteration.
    fn receive(
        &self,
        decoder: &mut BeliefDecoder,
        sent: &Sent,
        mut show: impl FnMut(&[f64], &SoftDetector),
    ) {
        let mut detector = SoftDetector::new(self, sent);
        let mut own = vec![0.0; sent.word.len()];
        detector.write(&mut own);
        show(&own, &detector);
        let refresh = |done: usize, beliefs: &[f64], own: &mut [f64]| {
            show(beliefs, &detector);
            detector
                .refresh(done, beliefs)
                .then(|| detector.write(own))
                .is_some()
        };
        if decoder.decode_with(&own, refresh, |_, _, _| {}) > 0 {
            show(&decoder.messages().beliefs, &detector);
        }
    }

    fn wrong(&self, sent: &Sent, beliefs: &[f64]) -> usize {
        beliefs[..self.k]
            .iter()
            .zip(&sent.word)
            .filter(|&(&llr, &bit)| (llr < 0.0) != bit)
            .count()
    }

    /// For each frame, the wrong source bits at the start and after each iteration that it took.
    pub fn simulate(&self, frames: std::ops::Range<u64>, mut count: impl FnMut(u64, &[u32])) {
        let code = self.recipe.build();
        if self.kernel == Kernel::Fast {
            return lanes::simulate(Level::new(), self, &code, frames, &mut count);
        }
        let mut decoder = self.decoder(&code);
        let sender = Sender::new(self, &code);
        for frame in frames {
            let sent = sender.send(frame, None);
            let mut errors = Vec::new();
            self.receive(&mut decoder, &sent, |beliefs, _| {
                errors.push(self.wrong(&sent, beliefs) as u32)
            });
            count(frame, &errors);
        }
    }

    /// A rough count of the steps for each sent bit, up to the end of an iteration: two for each edge,
    /// one for each tap or neighbour, and one for each branch in each pass over a trellis.
    pub fn work(&self, n: usize, iterations: usize) -> f64 {
        let taps = match &self.impairment {
            Impairment::Echoes(channel) => channel.taps().len(),
            _ => 1,
        };
        let rate = self.k as f64 / n as f64;
        let states = 1 << self.source.order();
        let later = iterations.saturating_sub(1);
        let detector = match self.tactic {
            MemoryReceiver::Dec1 | MemoryReceiver::Dec2 => rate * (states * later) as f64,
            MemoryReceiver::BothWays => rate * (2 * states * later) as f64,
            MemoryReceiver::Serial => rate * (6 * states * later.min(self.rounds)) as f64,
            MemoryReceiver::Weighted | MemoryReceiver::Approximate | MemoryReceiver::Matched => 4.0,
            MemoryReceiver::Viterbi => (4 * (later + 1)) as f64,
            MemoryReceiver::OneStep => (2 * (later + 1)) as f64,
            MemoryReceiver::ForwardBackward => (12 * (later + 1)) as f64,
            MemoryReceiver::DecodeFirst | MemoryReceiver::EqualiseFirst => {
                (taps * (later + 1)) as f64
            }
            MemoryReceiver::Turbo => ((3 << taps) * (later + 1)) as f64,
            MemoryReceiver::ZeroForcing | MemoryReceiver::Mmse => (3 * taps) as f64,
            MemoryReceiver::Feedback | MemoryReceiver::Precoding => taps as f64,
            MemoryReceiver::Plain | MemoryReceiver::Threshold | MemoryReceiver::Genie => 1.0,
        };
        detector + 2.0 * (iterations as u64 * self.recipe.rough_edges()) as f64 / n as f64
    }
}
