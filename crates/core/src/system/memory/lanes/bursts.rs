//! The detectors of impulse noise. All work with the odds that a sample of the noise gives to a burst.

use super::{decided, scale};
use crate::channel::Middleton;
use crate::decoder::odds::{
    Floats, Register, Wide, chances, exp, joined, larger, likeliest_states, of_llr, times,
};
use crate::system::{MemoryLink, MemoryReceiver};
use fearless_simd::prelude::*;

pub(super) struct Bursts<F> {
    tactic: MemoryReceiver,
    /// A sample z gives a burst the log odds a + bz².
    evidence: [f32; 2],
    /// In each state, the LLR of a received value over that value.
    gains: [f32; 2],
    /// The chances of the states, and of each after each.
    shares: [f32; 2],
    transitions: [[f32; 2]; 2],
    register: Register<F>,
    /// For each sample, a number that is positive in a burst.
    states: Vec<F>,
    /// For each sample and each symbol, the odds against a burst.
    calms: Vec<[F; 2]>,
    seen: Vec<[F; 2]>,
}

/// A chance of 0 has a logarithm that no evidence of a step outweighs.
fn ln(chance: f32) -> f32 {
    libm::logf(chance).max(-2e3)
}

impl<F> Bursts<F> {
    /// `None` for the receivers that do not weigh the two states.
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, link: &MemoryLink, noise: &Middleton) -> Option<Self>
    where
        F: Floats<S>,
    {
        use MemoryReceiver::*;
        let tactic = match link.tactic {
            Matched if link.mixture.is_none() => Weighted,
            Weighted | Approximate | Threshold | Viterbi | OneStep | ForwardBackward => link.tactic,
            _ => return None,
        };
        let [calm, burst] = noise.variances();
        let chain = noise.chain();
        let shares = noise.weights().map(|share| share as f32);
        Some(Self {
            tactic,
            evidence: [0.5 * libm::log(calm / burst), 0.5 / calm - 0.5 / burst].map(|x| x as f32),
            gains: [calm, burst].map(|variance| (2.0 / variance) as f32),
            shares,
            transitions: [0, 1].map(|from| [0, 1].map(|to| chain.rows()[from][to] as f32)),
            register: Register::new(vec![F::splat(simd, shares[0]), F::splat(simd, shares[1])]),
            states: Vec::new(),
            calms: Vec::new(),
            seen: Vec::new(),
        })
    }

    /// Whether it listens to the decoder.
    pub fn refreshes(&self) -> bool {
        use MemoryReceiver::*;
        matches!(self.tactic, Viterbi | OneStep | ForwardBackward)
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
        use MemoryReceiver::*;
        match self.tactic {
            Threshold | Viterbi | OneStep => self.decide(is_first, received, told, heard),
            _ => self.weigh(is_first, received, told, heard),
        }
    }

    /// Picks a state for each sample, from what the decisions leave of it.
    #[inline(always)]
    fn decide<S: Simd>(
        &mut self,
        is_first: bool,
        received: &[F],
        told: &[Wide<S, F>],
        heard: &mut [Wide<S, F>],
    ) where
        F: Floats<S>,
    {
        let simd = received[0].token();
        let [least, slope] = self.evidence;
        self.states.resize(received.len(), received[0]);
        for (((state, &y), &heard), &told) in
            self.states.iter_mut().zip(received).zip(&*heard).zip(told)
        {
            let noise = y - decided(is_first, y, heard, told);
            *state = noise * noise * slope + least;
        }
        let transitions = self.transitions.map(|row| row.map(ln));
        let usual = ln(self.shares[1]) - ln(self.shares[0]);
        if self.tactic == MemoryReceiver::Viterbi {
            likeliest_states(usual, transitions, &mut self.states);
        } else {
            let [after_calm, after_burst] = match self.tactic {
                MemoryReceiver::OneStep => transitions.map(|[calm, burst]| burst - calm),
                _ => [usual; 2],
            };
            let mut expected = F::splat(simd, usual);
            for state in &mut self.states {
                let is_above_threshold = (*state + usual).simd_gt(0.0);
                *state += expected;
                expected = is_above_threshold
                    .select(F::splat(simd, after_burst), F::splat(simd, after_calm));
            }
        }
        let [calm, burst] = self.gains;
        for ((heard, &y), state) in heard.iter_mut().zip(received).zip(&self.states) {
            *heard = of_llr(state.simd_gt(0.0).select(y * burst, y * calm));
        }
    }

    /// Takes each value's odds in a burst, and corrects them for the chance that there is none.
    #[inline(always)]
    fn weigh<S: Simd>(
        &mut self,
        is_first: bool,
        received: &[F],
        told: &[Wide<S, F>],
        heard: &mut [Wide<S, F>],
    ) where
        F: Floats<S>,
    {
        let simd = received[0].token();
        let [least, slope] = self.evidence;
        if is_first {
            self.calms.clear();
            for &y in received {
                let [zero, one] = [y - 1.0, y + 1.0];
                self.calms.push([
                    exp(zero * zero * -slope - least),
                    exp(one * one * -slope - least),
                ]);
            }
        }
        scale(received, self.gains[1].into(), heard);
        if self.tactic != MemoryReceiver::ForwardBackward {
            let [calm, burst] = self.shares;
            let burst = F::splat(simd, burst);
            for (heard, &[zero, one]) in heard.iter_mut().zip(&self.calms) {
                let correction = match self.tactic {
                    MemoryReceiver::Approximate => {
                        larger(zero * calm, burst) / larger(one * calm, burst)
                    }
                    _ => (zero * calm + burst) / (one * calm + burst),
                };
                *heard = times(*heard, correction);
            }
            return;
        }
        self.seen.resize(received.len(), [received[0]; 2]);
        for (((seen, &heard), &told), calms) in
            self.seen.iter_mut().zip(&*heard).zip(told).zip(&self.calms)
        {
            let [zero, one] = chances(joined(heard, told), F::splat(simd, 1.0));
            *seen = chances(zero * calms[0] + one * calms[1], zero + one);
        }
        let transitions = self
            .transitions
            .map(|row| row.map(|chance| chance.max(1e-12)));
        let calms = &self.calms[..];
        self.register.extrinsic(
            &self.seen,
            #[inline(always)]
            |_, branch| F::splat(simd, transitions[branch / 2 % 2][branch % 2]),
            #[inline(always)]
            |step, [calm, burst]| {
                let [calm, burst] = chances(calm, burst);
                let [zero, one] = calms[step];
                heard[step] = times(heard[step], (zero * calm + burst) / (one * calm + burst));
            },
        );
    }
}
