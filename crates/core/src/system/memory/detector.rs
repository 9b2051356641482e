//! The part of a receiver that knows of the memory. It gives the decoder each bit's own LLR.

use super::{Impairment, MemoryLink, MemoryReceiver, Sent};
use crate::channel::{Interference, MarkovSource, Middleton, sign};
use crate::decoder::{HiddenMarkovModel, equalise};
use crate::numerics::{ln_sum, logistic};

/// The zero-forcing filter is held back this little, so that it exists at a null of the channel.
const LEAST_DELTA: f64 = 1e-6;

pub(super) struct SoftDetector<'a> {
    link: &'a MemoryLink,
    sent: &'a Sent,
    /// The LLR of each received value.
    pub channel: Vec<f64>,
    /// For each source bit.
    pub prior: Vec<f64>,
    /// The part of it that comes from the next bit.
    hindsight: Vec<f64>,
    /// For each received value: the chance that it lies in a burst, or what is left without its echoes.
    pub estimate: Vec<f64>,
}

impl<'a> SoftDetector<'a> {
    pub fn new(link: &'a MemoryLink, sent: &'a Sent) -> Self {
        let has_prior = matches!(
            link.tactic,
            MemoryReceiver::Dec1 | MemoryReceiver::Dec2 | MemoryReceiver::BothWays
        );
        let mut detector = Self {
            link,
            sent,
            channel: Vec::new(),
            prior: vec![
                if has_prior {
                    link.source.stationary_llr()
                } else {
                    0.0
                };
                link.k
            ],
            hindsight: vec![0.0; link.k],
            estimate: Vec::new(),
        };
        match &link.impairment {
            Impairment::None => detector.take(sent.received.clone(), link.variance),
            Impairment::Impulses(noise) => detector.find_bursts(noise, None),
            Impairment::Echoes(channel) => detector.equalise(channel, None),
        }
        detector
    }

    pub fn write(&self, own: &mut [f64]) {
        self.sent
            .order
            .iter()
            .zip(&self.channel)
            .for_each(|(&bit, &llr)| own[bit] = llr);
        own.iter_mut()
            .zip(&self.prior)
            .for_each(|(llr, prior)| *llr += prior);
    }

    /// After so many iterations. Says whether anything has changed.
    pub fn refresh(&mut self, done: usize, beliefs: &[f64]) -> bool {
        let in_order = || Vec::from_iter(self.sent.order.iter().map(|&bit| beliefs[bit]));
        match (&self.link.impairment, self.link.tactic) {
            (_, MemoryReceiver::Serial) if done > self.link.rounds => return false,
            (
                _,
                MemoryReceiver::Dec1
                | MemoryReceiver::Dec2
                | MemoryReceiver::BothWays
                | MemoryReceiver::Serial,
            ) => self.predict(&beliefs[..self.link.k]),
            (
                Impairment::Impulses(noise),
                MemoryReceiver::Viterbi | MemoryReceiver::OneStep | MemoryReceiver::ForwardBackward,
            ) => self.find_bursts(noise, Some(&in_order())),
            (
                Impairment::Echoes(channel),
                MemoryReceiver::DecodeFirst | MemoryReceiver::EqualiseFirst | MemoryReceiver::Turbo,
            ) => self.equalise(channel, Some(&in_order())),
            _ => return false,
        }
        true
    }

    /// Takes values for symbols in Gaussian noise.
    fn take(&mut self, values: Vec<f64>, variance: f64) {
        self.channel = values.iter().map(|value| 2.0 * value / variance).collect();
        self.estimate = values;
    }

    /// What the decoder has added to the channel's LLRs.
    fn extrinsic(&self, beliefs: Option<&[f64]>) -> Vec<f64> {
        beliefs.map_or_else(
            || vec![0.0; self.sent.received.len()],
            |beliefs| less(beliefs, &self.channel),
        )
    }

    fn predict(&mut self, beliefs: &[f64]) {
        let source = &self.link.source;
        let from_before = |llrs: &[f64], rule: fn(&_, &[f64]) -> f64| -> Vec<f64> {
            let padded = [&vec![source.stationary_llr(); source.order()], llrs].concat();
            padded
                .windows(source.order())
                .take(llrs.len())
                .map(|before| rule(source, before))
                .collect()
        };
        self.prior = match self.link.tactic {
            MemoryReceiver::Serial => {
                HiddenMarkovModel::source_llrs(source, &less(beliefs, &self.prior))
            }
            MemoryReceiver::Dec1 => from_before(beliefs, MarkovSource::prior),
            MemoryReceiver::Dec2 => {
                let mut prior = from_before(beliefs, MarkovSource::jensen_prior);
                prior[0] = source.stationary_llr();
                prior
            }
            // No bit hears back what it has said itself.
            _ => {
                let foresight = from_before(&less(beliefs, &self.hindsight), MarkovSource::prior);
                let told = less(beliefs, &less(&self.prior, &self.hindsight));
                self.hindsight = told[1..]
                    .iter()
                    .map(|&after| source.hindsight(after))
                    .chain([0.0])
                    .collect();
                foresight
                    .iter()
                    .zip(&self.hindsight)
                    .map(|(a, b)| a + b)
                    .collect()
            }
        };
    }

    /// The receivers that feed back decisions take them from the whole belief, as the thesis does.
    fn find_bursts(&mut self, noise: &Middleton, beliefs: Option<&[f64]>) {
        let received = &self.sent.received;
        let values = || less(received, &signs(beliefs.unwrap_or(received)));
        let chance_alone = |&y: &f64| {
            let [zero, one] = [y - 1.0, y + 1.0].map(noise.terms(noise.weights()));
            logistic(ln_sum(zero[1], one[1]) - ln_sum(zero[0], one[0]))
        };
        let bursts = match self.link.tactic {
            MemoryReceiver::ForwardBackward => {
                let weights =
                    HiddenMarkovModel::burst_weights(noise, received, &self.extrinsic(beliefs));
                (self.channel, self.estimate) = received
                    .iter()
                    .zip(weights)
                    .map(|(&y, (weights, chance))| (noise.mixed_llr(y, weights), chance))
                    .unzip();
                return;
            }
            tactic @ (MemoryReceiver::Weighted | MemoryReceiver::Approximate) => {
                let llr = if tactic == MemoryReceiver::Weighted {
                    Middleton::weighted_llr
                } else {
                    Middleton::approximate_llr
                };
                (self.channel, self.estimate) = received
                    .iter()
                    .map(|y| (llr(noise, *y), chance_alone(y)))
                    .unzip();
                return;
            }
            MemoryReceiver::Threshold => noise.above_threshold(&values()),
            MemoryReceiver::Viterbi => HiddenMarkovModel::bursts(noise, &values()).0,
            MemoryReceiver::OneStep => noise.one_step(&values()),
            MemoryReceiver::Genie => self.sent.bursts.clone(),
            _ => vec![false; received.len()],
        };
        (self.channel, self.estimate) = received
            .iter()
            .zip(bursts)
            .map(|(&y, is_burst)| (noise.llr(y, is_burst), f64::from(is_burst)))
            .unzip();
    }

    fn equalise(&mut self, channel: &Interference, beliefs: Option<&[f64]>) {
        let received = &self.sent.received;
        let variance = self.link.variance;
        match (self.link.tactic, beliefs) {
            (MemoryReceiver::Feedback, _) => {
                self.take(channel.feed_back(received, &self.sent.slips), variance)
            }
            (MemoryReceiver::DecodeFirst, Some(_)) | (MemoryReceiver::EqualiseFirst, _) => self
                .take(
                    channel.cancel(received, &signs(beliefs.unwrap_or(received))),
                    variance,
                ),
            (MemoryReceiver::Turbo, _) => {
                self.channel = equalise(channel, variance, received, &self.extrinsic(beliefs));
                self.estimate = channel.cancel(received, &signs(beliefs.unwrap_or(&self.channel)));
            }
            (tactic @ (MemoryReceiver::ZeroForcing | MemoryReceiver::Mmse), _) => {
                let (values, variance) = channel.invert(
                    received,
                    variance,
                    if tactic == MemoryReceiver::Mmse {
                        variance
                    } else {
                        LEAST_DELTA
                    },
                );
                self.take(values, variance);
            }
            (MemoryReceiver::Precoding, _) => {
                self.estimate = received.iter().copied().map(Interference::wrap).collect();
                self.channel = self
                    .estimate
                    .iter()
                    .map(|&value| Interference::wrapped_llr(value, variance))
                    .collect();
            }
            _ => self.take(received.clone(), variance),
        }
    }
}

fn less(values: &[f64], others: &[f64]) -> Vec<f64> {
    values.iter().zip(others).map(|(a, b)| a - b).collect()
}

fn signs(values: &[f64]) -> Vec<f64> {
    values.iter().copied().map(sign).collect()
}
