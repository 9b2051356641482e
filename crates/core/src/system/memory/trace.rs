//! One frame through several receivers, for the stage.

use super::codewords::{self, Candidate};
use super::{Impairment, MemoryLink, MemoryReceiver, Sender, Sent, TrellisRun};
use crate::channel::{Interference, MarkovSource, Middleton, symbol};
use crate::code::Recipe;
use serde::{Deserialize, Serialize};

/// A trace keeps the values of so many bits, from the first.
const KEPT: usize = 2304;

/// Up to so many information bits, all codewords are tried.
const FEW: usize = 8;

/// What the stage of the memory lab shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MemoryScene {
    #[doc(hidden)]
    pub link: MemoryLink,
    #[doc(hidden)]
    pub frame: u64,
    /// Whether a drawing is sent in place of the source's bits.
    #[doc(hidden)]
    pub sends_drawing: bool,
    #[doc(hidden)]
    pub slips: Vec<usize>,
    /// What is seen of the thesis's example, if that takes the source's place on the trellis.
    #[doc(hidden)]
    pub observations: Option<Vec<usize>>,
}

/// A frame, and what each receiver makes of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MemoryTrace {
    /// The codeword.
    pub word: Vec<bool>,
    /// The symbols, in the order of sending.
    pub symbols: Vec<f32>,
    /// What arrives for them.
    pub received: Vec<f32>,
    /// Whether each lies in a burst.
    pub bursts: Vec<bool>,
    /// The source bits in a row, when they are shown as a picture.
    pub width: usize,
    /// For a tiny code, the codeword that agrees best with the channel's LLRs, and the sum of their products.
    pub likeliest: Option<(Vec<bool>, f64)>,
    /// For a tiny code in Gaussian noise, all codewords, the most probable first.
    pub candidates: Vec<Candidate>,
    /// The chosen receiver, and then those to hold it against.
    pub reels: Vec<ReceiverTrace>,
}

/// What one receiver makes of a frame.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReceiverTrace {
    /// The receiver.
    pub tactic: MemoryReceiver,
    /// At the start, and after each iteration that it took.
    pub stills: Vec<ReceiverState>,
}

/// A receiver after an iteration.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReceiverState {
    /// The LLR of each bit.
    pub beliefs: Vec<f32>,
    /// The part of it that is from the channel, in the order of sending.
    pub channel: Vec<f32>,
    /// The part that is from the source's memory, for each source bit.
    pub prior: Vec<f32>,
    /// For each received value: the chance that it lies in a burst, or what is left without its echoes.
    pub estimate: Vec<f32>,
    /// The wrong source bits of the whole frame.
    pub wrong: usize,
}

impl ReceiverTrace {
    /// The last, for a receiver that has stopped by then.
    pub fn still(&self, iteration: usize) -> &ReceiverState {
        &self.stills[iteration.min(self.stills.len() - 1)]
    }
}

fn kept(values: &[f64]) -> Vec<f32> {
    values
        .iter()
        .take(KEPT)
        .map(|&value| value as f32)
        .collect()
}

/// A face, row by row.
fn drawing(count: usize, width: usize) -> Vec<bool> {
    let height = count.min(KEPT).div_ceil(width);
    let pixel = |index: usize| {
        let [x, y] = [(index % width, width), (index / width % height, height)]
            .map(|(place, side)| (2 * place + 1) as f64 / side as f64 - 1.0);
        let is_eye = libm::hypot(x.abs() - 0.34, y + 0.3) < 0.17;
        let is_mouth = y > 0.15 && (0.42..0.62).contains(&libm::hypot(x, y));
        libm::hypot(x, y) < 0.92 && !is_eye && !is_mouth
    };
    (0..count).map(pixel).collect()
}

impl MemoryScene {
    /// The code.
    pub fn recipe(&self) -> &Recipe {
        &self.link.recipe
    }

    /// The source bits of a frame.
    pub fn k(&self) -> usize {
        self.link.k
    }

    /// The first bits of a codeword that are not sent: the source's, if they are compressed.
    pub fn unsent(&self) -> usize {
        self.link.unsent()
    }

    /// The source.
    pub fn source(&self) -> &MarkovSource {
        &self.link.source
    }

    /// The variance of the Gaussian noise.
    pub fn variance(&self) -> f64 {
        self.link.variance
    }

    /// The noise, if it has impulses.
    pub fn impulses(&self) -> Option<&Middleton> {
        match &self.link.impairment {
            Impairment::Impulses(noise) => Some(noise),
            _ => None,
        }
    }

    /// The channel, if it has echoes.
    pub fn echoes(&self) -> Option<&Interference> {
        match &self.link.impairment {
            Impairment::Echoes(channel) => Some(channel),
            _ => None,
        }
    }

    /// The times at which decision feedback is made to err, from 0.
    pub fn slips(&self) -> &[usize] {
        &self.slips
    }

    /// Whether the trellis is that of the thesis's example, and not the source's.
    pub fn is_example(&self) -> bool {
        self.observations.is_some()
    }

    /// The example, or else a few bits of the source in noise.
    pub fn trellis(&self) -> TrellisRun {
        self.observations.as_deref().map_or_else(
            || TrellisRun::of_source(&self.link, self.frame),
            TrellisRun::example,
        )
    }

    /// Sends the frame to the chosen receiver, and to those that it is held against.
    pub fn record(&self) -> MemoryTrace {
        let own = &self.link;
        let code = self.link.recipe.build();
        let width = libm::ceil(libm::sqrt(own.k.min(KEPT) as f64)) as usize;
        let message = self.sends_drawing.then(|| drawing(own.k, width));
        let send = |link: &MemoryLink| Sent {
            slips: self.slips.clone(),
            is_shown: true,
            ..Sender::new(link, &code).send(self.frame, message.as_deref())
        };
        let rivals = match own.impairment {
            Impairment::None => &[MemoryReceiver::Plain][..],
            Impairment::Impulses(_) if own.mixture.is_some() => {
                &[MemoryReceiver::Threshold, MemoryReceiver::Matched]
            }
            Impairment::Impulses(_) => &[
                MemoryReceiver::Threshold,
                MemoryReceiver::OneStep,
                MemoryReceiver::Viterbi,
            ],
            Impairment::Echoes(_) => &[MemoryReceiver::Feedback],
        };
        let receiver_trace = |tactic: MemoryReceiver| {
            let link = MemoryLink {
                tactic,
                ..own.clone()
            };
            let mut stills = Vec::new();
            let sent = send(&link);
            link.receive(&mut link.decoder(&code), &sent, |beliefs, detector| {
                let [beliefs_kept, channel, prior, estimate] = [
                    beliefs,
                    &detector.channel,
                    &detector.prior,
                    &detector.estimate,
                ]
                .map(kept);
                stills.push(ReceiverState {
                    beliefs: beliefs_kept,
                    channel,
                    prior,
                    estimate,
                    wrong: link.wrong(&sent, beliefs),
                });
            });
            ReceiverTrace { tactic, stills }
        };
        let sent = send(own);
        MemoryTrace {
            reels: [own.tactic]
                .into_iter()
                .chain(rivals.iter().copied().filter(|&rival| rival != own.tactic))
                .map(receiver_trace)
                .collect(),
            likeliest: (own.k <= FEW).then(|| codewords::likeliest(own, &sent)),
            candidates: if own.k <= FEW {
                codewords::ranked(own, &sent)
            } else {
                Vec::new()
            },
            symbols: sent
                .order
                .iter()
                .take(KEPT)
                .map(|&bit| symbol(sent.word[bit]) as f32)
                .collect(),
            received: kept(&sent.received),
            bursts: sent.bursts.iter().copied().take(KEPT).collect(),
            word: sent.word,
            width,
        }
    }

    /// The first values of the noise in the first frame, and whether each lies in a burst.
    #[doc(hidden)]
    pub fn noise(link: &MemoryLink, count: usize) -> Vec<(f64, bool)> {
        let code = link.recipe.build();
        let sent = Sender::new(link, &code).send(0, None);
        let values = sent
            .order
            .iter()
            .zip(&sent.received)
            .map(|(&bit, y)| y - symbol(sent.word[bit]));
        values
            .zip(sent.bursts.iter().copied())
            .take(count)
            .collect()
    }
}
