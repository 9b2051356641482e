//! The equalisers that feed back decisions or search a trellis, and the receiver of a precoded signal.

use super::decided;
use crate::channel::Interference;
use crate::decoder::odds::{Floats, Register, Wide, chances, even, exp, narrowed, of_llr, times};
use crate::system::{MemoryLink, MemoryReceiver};
use fearless_simd::prelude::*;

pub(super) struct Echoes<F> {
    tactic: MemoryReceiver,
    echoes: Vec<f32>,
    precision: f32,
    /// The decided symbols.
    symbols: Vec<F>,
    /// For BCJR: the channel's [outputs](Interference::outputs), and the likelihood of each branch in each step.
    outputs: Vec<Vec<f64>>,
    likelihoods: Vec<F>,
    known: Vec<[F; 2]>,
    register: Register<F>,
}

/// The likelihood of a symbol at some `offset` modulo 4, by its images that are near, as e^−a times b.
#[inline(always)]
fn images<S: Simd, F: Floats<S>>(precision: f32, offset: F) -> (F, F) {
    let (low, high) = (offset - 4.0, offset + 4.0);
    let [a, b, c] = [low * low, offset * offset, high * high];
    let least: F = a.ints().min(b.ints()).min(c.ints()).bitcast();
    let half = 0.5 * precision;
    let sum = exp((least - a) * half) + exp((least - b) * half) + exp((least - c) * half);
    (least * half, sum)
}

#[inline(always)]
fn unwrap<S: Simd, F: Floats<S>>(precision: f32, received: &[F], heard: &mut [Wide<S, F>]) {
    for (heard, &y) in heard.iter_mut().zip(received) {
        let value = y - (y * 0.25).round_ties_even() * 4.0;
        let (zero, one) = (
            images(precision, value - 1.0),
            images(precision, value + 1.0),
        );
        *heard = times(of_llr(one.0 - zero.0), zero.1 / one.1);
    }
}

impl<F> Echoes<F> {
    /// `None` for any other receiver.
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, link: &MemoryLink, channel: &Interference) -> Option<Self>
    where
        F: Floats<S>,
    {
        use MemoryReceiver::*;
        let echoes = &channel.taps()[1..];
        matches!(
            link.tactic,
            Feedback | DecodeFirst | EqualiseFirst | Turbo | Precoding
        )
        .then_some(Self {
            tactic: link.tactic,
            echoes: echoes.iter().map(|&echo| echo as f32).collect(),
            precision: (1.0 / link.variance) as f32,
            symbols: Vec::new(),
            outputs: channel.outputs(),
            likelihoods: Vec::new(),
            known: Vec::new(),
            // The first outputs do not depend on the state before the frame.
            register: Register::new(vec![F::splat(simd, 1.0); 1 << echoes.len()]),
        })
    }

    /// Whether it listens to the decoder.
    pub fn refreshes(&self) -> bool {
        !matches!(
            self.tactic,
            MemoryReceiver::Feedback | MemoryReceiver::Precoding
        )
    }

    /// Replaces what was `heard` of each received value.
    #[inline(always)]
    pub fn detect<S: Simd>(
        &mut self,
        is_first: bool,
        received: &[F],
        told: &[Wide<S, F>],
        heard: &mut [Wide<S, F>],
    ) where
        F: Floats<S>,
    {
        match self.tactic {
            MemoryReceiver::Turbo => return self.equalise(is_first, received, told, heard),
            MemoryReceiver::Precoding => return unwrap(self.precision, received, heard),
            _ => {}
        }
        let cancels = !is_first || self.tactic != MemoryReceiver::DecodeFirst;
        let feeds_back = self.tactic == MemoryReceiver::Feedback;
        let echoes = if cancels { &self.echoes[..] } else { &[] };
        self.symbols.resize(received.len(), received[0]);
        for (time, ((heard, &y), &told)) in heard.iter_mut().zip(received).zip(told).enumerate() {
            let mut rest = y;
            for (&symbol, &echo) in self.symbols[..time].iter().rev().zip(echoes) {
                rest -= symbol * echo;
            }
            self.symbols[time] = decided(is_first, if feeds_back { rest } else { y }, *heard, told);
            *heard = of_llr(rest * (2.0 * self.precision));
        }
    }

    #[inline(always)]
    fn equalise<S: Simd>(
        &mut self,
        is_first: bool,
        received: &[F],
        told: &[Wide<S, F>],
        heard: &mut [Wide<S, F>],
    ) where
        F: Floats<S>,
    {
        let simd = received[0].token();
        let branches = self.outputs[0].len();
        if is_first {
            self.likelihoods
                .resize(branches * received.len(), received[0]);
            for (step, (each, &y)) in self
                .likelihoods
                .chunks_exact_mut(branches)
                .zip(received)
                .enumerate()
            {
                let mut least = F::Ints::splat(simd, i32::MAX);
                for (square, &output) in each
                    .iter_mut()
                    .zip(&self.outputs[step.min(self.echoes.len())])
                {
                    *square = (y - output as f32) * (y - output as f32);
                    least = least.min(square.ints());
                }
                for square in each {
                    *square = exp((least.bitcast::<F>() - *square) * (0.5 * self.precision));
                }
            }
        }
        self.known.resize(told.len(), [received[0]; 2]);
        for (known, &told) in self.known.iter_mut().zip(told) {
            *known = chances(narrowed::<S, F>(told), F::splat(simd, 1.0));
        }
        let likelihoods = &self.likelihoods[..];
        self.register.extrinsic(
            &self.known,
            #[inline(always)]
            |step, branch| likelihoods[step * branches + branch],
            #[inline(always)]
            |step, [zero, one]| heard[step] = times(even::<S, F>(simd), zero / one),
        );
    }
}
