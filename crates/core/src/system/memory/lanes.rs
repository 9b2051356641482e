//! The fast kernel of the receivers with memory: a frame in each lane of a vector, in single precision.
//!
//! The frames of a vector begin together, and wait for the slowest. The tests hold each receiver against [`SoftDetector`].

mod bursts;
mod echoes;
mod prior;
#[cfg(test)]
mod tests;

use super::{Impairment, MemoryLink, MemoryReceiver, Sender, Sent, SoftDetector};
use crate::code::BlockCode;
use crate::decoder::LinearEqualiser;
use crate::decoder::odds::{Floats, FrameLanes, Wide, decisions, even, joined, of_llr, within};
use crate::numerics::gf2::ones;
use bursts::Bursts;
use echoes::Echoes;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};
use prior::Prior;
use std::ops::Range;

/// Hands `count` each frame with its wrong source bits, at the start and after each iteration that it took.
pub(super) fn simulate(
    level: Level,
    link: &MemoryLink,
    code: &BlockCode,
    frames: Range<u64>,
    count: &mut dyn FnMut(u64, &[u32]),
) {
    #[inline(always)]
    fn run<S: Simd>(
        simd: S,
        link: &MemoryLink,
        code: &BlockCode,
        frames: Range<u64>,
        count: &mut dyn FnMut(u64, &[u32]),
    ) {
        let mut receivers = Receivers::<S, S::f32s>::new(simd, link, code);
        let sender = Sender::new(link, code);
        for first in frames.clone().step_by(S::f32s::LEN) {
            let numbers = first..frames.end.min(first + S::f32s::LEN as u64);
            let sent = Vec::from_iter(numbers.clone().map(|frame| sender.send(frame, None)));
            for (frame, errors) in numbers.zip(receivers.receive(&sent)) {
                count(frame, &errors);
            }
        }
    }
    dispatch!(level, simd => run(simd, link, code, frames, count))
}

/// What reads the channel.
enum Detector<'a, F> {
    /// It takes symbols in Gaussian noise of this variance, perhaps after a filter.
    Gaussian(f64, Option<LinearEqualiser<'a>>),
    Bursts(Bursts<F>),
    Echoes(Echoes<F>),
    /// A [`SoftDetector`] takes each frame by itself, once.
    Plain,
}

struct Receivers<'a, S: Simd, F: Floats<S>> {
    simd: S,
    link: &'a MemoryLink,
    decoder: FrameLanes<'a, S, F>,
    detector: Detector<'a, F>,
    prior: Option<Prior<S, F>>,
    /// The received values, or what a filter or a plain detector makes of them. None is beyond ±10⁶.
    received: Vec<F>,
    /// With an interleaver: the odds from the channel and from the decoder, in the order of sending.
    heard: Vec<Wide<S, F>>,
    told: Vec<Wide<S, F>>,
    /// −1 where a source bit is 1.
    words: Vec<F::Ints>,
}

impl<'a, S: Simd, F: Floats<S>> Receivers<'a, S, F> {
    #[inline(always)]
    fn new(simd: S, link: &'a MemoryLink, code: &'a BlockCode) -> Self {
        use MemoryReceiver::{Genie, Mmse, Plain, ZeroForcing};
        let detector = match (&link.impairment, link.tactic) {
            (Impairment::None, _) | (_, Plain) | (Impairment::Echoes(_), Genie) => {
                Some(Detector::Gaussian(link.variance, None))
            }
            (Impairment::Echoes(channel), Mmse | ZeroForcing) => {
                let n = code.graph().bits() - link.unsent();
                let filter = LinearEqualiser::new(channel, n, link.variance, link.tactic == Mmse);
                Some(Detector::Gaussian(filter.variance, Some(filter)))
            }
            (Impairment::Impulses(noise), _) => {
                Bursts::new(simd, link, noise).map(Detector::Bursts)
            }
            (Impairment::Echoes(channel), _) => {
                Echoes::new(simd, link, channel).map(Detector::Echoes)
            }
        };
        let interleaved = code.graph().bits() * usize::from(link.is_interleaved);
        Self {
            simd,
            link,
            decoder: FrameLanes::new(simd, code.graph()),
            detector: detector.unwrap_or(Detector::Plain),
            prior: Prior::new(simd, link),
            received: Vec::new(),
            heard: vec![even::<S, F>(simd); interleaved],
            told: vec![even::<S, F>(simd); interleaved],
            words: vec![F::Ints::splat(simd, 0); link.k],
        }
    }

    /// For each frame, its wrong source bits at the start and after each iteration.
    #[inline(always)]
    fn receive(&mut self, sent: &[Sent]) -> Vec<Vec<u32>> {
        let link = self.link;
        let refreshes = match &self.detector {
            Detector::Gaussian(..) | Detector::Plain => false,
            Detector::Bursts(bursts) => bursts.refreshes(),
            Detector::Echoes(echoes) => echoes.refreshes(),
        };
        self.take(sent);
        let mut errors = vec![Vec::new(); sent.len()];
        let mut busy = u64::MAX >> (64 - sent.len());
        for done in 0..=link.iterations {
            let is_first = done == 0;
            if !is_first {
                self.count(busy, &mut errors);
                busy &= !self.decoder.codewords(busy);
                if busy == 0 || done == link.iterations {
                    break;
                }
            }
            let mut changed = 0;
            if is_first || refreshes {
                self.detect(sent, is_first);
                changed = self.decoder.own.len();
            }
            if let Some(prior) = &mut self.prior {
                prior.update(done, &self.decoder.beliefs, &mut self.decoder.own);
                changed = changed.max(link.k);
            }
            self.decoder.believe(changed);
            if is_first {
                self.count(busy, &mut errors);
                busy &= !self.decoder.codewords(busy);
            }
            self.decoder.iterate();
        }
        errors
    }

    #[inline(always)]
    fn take(&mut self, sent: &[Sent]) {
        self.decoder.restart();
        self.decoder.own[..self.link.unsent()].fill(even::<S, F>(self.simd));
        for (lane, sent) in sent.iter().enumerate() {
            for (word, &bit) in self.words.iter_mut().zip(&sent.word) {
                word.as_mut_slice()[lane % F::LEN] = -i32::from(bit);
            }
        }
        for (lane, sent) in sent.iter().enumerate() {
            let values = match &self.detector {
                Detector::Plain => &SoftDetector::new(self.link, sent).channel,
                Detector::Gaussian(_, Some(filter)) => &filter.estimate(&sent.received),
                _ => &sent.received,
            };
            self.received.resize(values.len(), F::splat(self.simd, 0.0));
            for (vector, &value) in self.received.iter_mut().zip(values) {
                vector.as_mut_slice()[lane % F::LEN] = value as f32;
            }
        }
        for vector in &mut self.received {
            *vector = within(*vector, 1e6);
        }
    }

    /// Gives each bit that was sent its odds from the channel.
    #[inline(always)]
    fn detect(&mut self, sent: &[Sent], is_first: bool) {
        let FrameLanes { own, extrinsic, .. } = &mut self.decoder;
        let unsent = self.link.unsent();
        let (heard, told) = match self.link.is_interleaved {
            false => (&mut own[unsent..], &extrinsic[unsent..]),
            true => {
                for (lane, sent) in sent.iter().enumerate() {
                    for (told, &bit) in self.told.iter_mut().zip(&sent.order) {
                        copy_lane::<S, F>(lane, &extrinsic[bit], told);
                    }
                }
                (&mut self.heard[..], &self.told[..])
            }
        };
        match &mut self.detector {
            Detector::Plain => scale(&self.received, 1.0, heard),
            Detector::Gaussian(variance, _) => scale(&self.received, 2.0 / *variance, heard),
            Detector::Bursts(bursts) => bursts.detect(is_first, &self.received, told, heard),
            Detector::Echoes(echoes) => echoes.detect(is_first, &self.received, told, heard),
        }
        for (lane, sent) in sent.iter().enumerate() {
            for (heard, &bit) in self.heard.iter().zip(&sent.order) {
                copy_lane::<S, F>(lane, heard, &mut own[bit]);
            }
        }
    }

    #[inline(always)]
    fn count(&self, lanes: u64, errors: &mut [Vec<u32>]) {
        let mut wrong = F::Ints::splat(self.simd, 0);
        for (&belief, &word) in self.decoder.beliefs.iter().zip(&self.words) {
            wrong -= decisions(belief) ^ word;
        }
        ones(lanes).for_each(|lane| errors[lane].push(wrong.as_slice()[lane].cast_unsigned()));
    }
}

/// The odds of values whose LLRs are `gain` times them.
#[inline(always)]
fn scale<S: Simd, F: Floats<S>>(values: &[F], gain: f64, odds: &mut [Wide<S, F>]) {
    for (odds, &value) in odds.iter_mut().zip(values) {
        *odds = of_llr(value * gain as f32);
    }
}

#[inline(always)]
fn copy_lane<S: Simd, F: Floats<S>>(lane: usize, from: &Wide<S, F>, to: &mut Wide<S, F>) {
    let lane = lane % F::LEN;
    to.factor.as_mut_slice()[lane] = from.factor.as_slice()[lane];
    to.power.as_mut_slice()[lane] = from.power.as_slice()[lane];
}

/// The symbol that is decided for a received value `y`: by its sign at first, and later by what was `heard` of it and
/// what the decoder has `told`.
#[inline(always)]
fn decided<S: Simd, F: Floats<S>>(is_first: bool, y: F, heard: Wide<S, F>, told: Wide<S, F>) -> F {
    let signs = match is_first {
        true => y.ints(),
        false => decisions(joined(heard, told)),
    };
    (signs & i32::MIN | 1f32.to_bits().cast_signed()).bitcast()
}
