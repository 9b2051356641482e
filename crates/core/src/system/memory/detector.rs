//! The part of a receiver that knows of the memory. It gives the decoder each bit's own LLR.

use super::{Impairment, MemoryLink, MemoryReceiver, Sent};
use crate::channel::{Interference, Middleton, sign};
use crate::decoder::{BurstDetector, Equaliser, HiddenMarkovModel, LinearEqualiser};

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
    /// The LLR of a source bit of which nothing is known.
    stationary: f64,
    /// These are made when they are first needed. The model is that of the source or of the noise.
    model: Option<HiddenMarkovModel>,
    bursts: Option<BurstDetector<'a>>,
    equaliser: Option<Equaliser>,
}

impl<'a> SoftDetector<'a> {
    pub fn new(link: &'a MemoryLink, sent: &'a Sent) -> Self {
        let has_prior = matches!(
            link.tactic,
            MemoryReceiver::Dec1 | MemoryReceiver::Dec2 | MemoryReceiver::BothWays
        );
        let stationary = match has_prior {
            true => link.source.stationary_llr(),
            false => 0.0,
        };
        let mut detector = Self {
            link,
            sent,
            channel: Vec::new(),
            prior: vec![stationary; link.k],
            hindsight: vec![0.0; link.k],
            estimate: Vec::new(),
            stationary,
            model: None,
            bursts: None,
            equaliser: None,
        };
        match &link.impairment {
            Impairment::None => detector.take(sent.received.clone(), link.variance),
            Impairment::Impulses(noise) => detector.find_bursts(noise, None),
            Impairment::Echoes(channel) => detector.equalise(channel, None),
        }
        detector
    }

    pub fn write(&self, own: &mut [f64]) {
        own[..self.link.unsent()].fill(0.0);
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
        let from_before = |llrs: &[f64], is_exact: bool| {
            let padded = [
                &vec![self.stationary; source.order()],
                &llrs[..llrs.len() - 1],
            ]
            .concat();
            source.priors(&padded, is_exact)
        };
        self.prior = match self.link.tactic {
            MemoryReceiver::Serial => (self.model)
                .get_or_insert_with(|| HiddenMarkovModel::stationary(&source.chain()))
                .answer(source, &less(beliefs, &self.prior)),
            MemoryReceiver::Dec1 => from_before(beliefs, true),
            MemoryReceiver::Dec2 => {
                let mut prior = from_before(beliefs, false);
                prior[0] = self.stationary;
                prior
            }
            // No bit hears back what it has said itself.
            _ => {
                let foresight = from_before(&less(beliefs, &self.hindsight), true);
                let told = less(beliefs, &less(&self.prior, &self.hindsight));
                self.hindsight = source.hindsights(&told[1..]);
                self.hindsight.push(0.0);
                foresight
                    .iter()
                    .zip(&self.hindsight)
                    .map(|(a, b)| a + b)
                    .collect()
            }
        };
    }

    /// The receivers that feed back decisions take them from the whole belief, as the thesis does.
    fn find_bursts(&mut self, noise: &'a Middleton, beliefs: Option<&[f64]>) {
        let received = &self.sent.received;
        let values = || less(received, &signs(beliefs.unwrap_or(received)));
        let variance = self.link.variance;
        let bursts = match (self.link.tactic, self.link.mixture) {
            (MemoryReceiver::ForwardBackward, _) => {
                let known = self.extrinsic(beliefs);
                (self.channel, self.estimate) = (self.bursts)
                    .get_or_insert_with(|| BurstDetector::new(noise, received))
                    .judge(&known);
                return;
            }
            (MemoryReceiver::Matched, Some(mixture)) => {
                let densities = mixture.densities();
                let judge = |&y: &f64| densities.judge(y, variance);
                (self.channel, self.estimate) = received.iter().map(judge).unzip();
                return;
            }
            (
                tactic @ (MemoryReceiver::Weighted
                | MemoryReceiver::Approximate
                | MemoryReceiver::Matched),
                _,
            ) => {
                let is_exact = tactic != MemoryReceiver::Approximate;
                let llr = noise.mixed_llrs(noise.weights(), is_exact);
                // Only the stage shows the chance of a burst.
                let chance = |y| {
                    if self.sent.is_shown {
                        noise.burst_chance(y)
                    } else {
                        0.0
                    }
                };
                let judge = |&y: &f64| (llr(y), chance(y));
                (self.channel, self.estimate) = received.iter().map(judge).unzip();
                return;
            }
            (MemoryReceiver::Genie, _) => {
                let llr = |(y, variance): (&f64, &f64)| 2.0 * y / variance;
                self.channel = received.iter().zip(&self.sent.variances).map(llr).collect();
                self.estimate = self.sent.bursts.iter().copied().map(f64::from).collect();
                return;
            }
            (MemoryReceiver::Threshold, _) => noise.above_threshold(&values()),
            (MemoryReceiver::Viterbi, _) => {
                let model = (self.model)
                    .get_or_insert_with(|| HiddenMarkovModel::stationary(&noise.chain()));
                model.likeliest_bursts(noise, &values()).0
            }
            (MemoryReceiver::OneStep, _) => noise.one_step(&values()),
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
                let known = self.extrinsic(beliefs);
                self.channel = (self.equaliser)
                    .get_or_insert_with(|| Equaliser::new(channel, variance, received))
                    .llrs(&known);
                self.estimate = channel.cancel(received, &signs(beliefs.unwrap_or(&self.channel)));
            }
            (tactic @ (MemoryReceiver::ZeroForcing | MemoryReceiver::Mmse), _) => {
                let is_mmse = tactic == MemoryReceiver::Mmse;
                let filter = LinearEqualiser::new(channel, received.len(), variance, is_mmse);
                self.take(filter.estimate(received), filter.variance);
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
