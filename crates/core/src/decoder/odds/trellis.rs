//! The BCJR and Viterbi algorithms on frames in the lanes of a vector.

use super::{Floats, ONE, not_rare, within};
use fearless_simd::prelude::*;

/// The trellis of a shift register. A branch is the last bits, newest in the lowest place, and a state is all but the oldest.
pub(crate) struct Register<F> {
    /// The chance of each state before the first step.
    start: Vec<F>,
    alphas: Vec<F>,
}

/// Scales values to a sum near 1. The bits of a float are nearly its logarithm, so that needs no division.
#[inline(always)]
fn rescale<S: Simd, F: Floats<S>>(values: &[F], scaled: &mut [F]) {
    let mut total = values[0];
    for &value in &values[1..] {
        total += value;
    }
    let factor: F = (F::Ints::splat(total.token(), 2 * ONE) - total.ints()).bitcast();
    for (scaled, &value) in scaled.iter_mut().zip(values) {
        *scaled = not_rare(value * factor);
    }
}

impl<F> Register<F> {
    pub fn new(start: Vec<F>) -> Self {
        Self {
            start,
            alphas: Vec::new(),
        }
    }

    /// The BCJR algorithm. A branch has a `weight` in each step, times what is `known` there of its newest bit. `tell`
    /// gets each step, last first, with what all else says for a 0 and for a 1. No factor may be rarer than
    /// [`chances`](super::chances) are.
    #[inline(always)]
    pub fn extrinsic<S: Simd>(
        &mut self,
        known: &[[F; 2]],
        weight: impl Fn(usize, usize) -> F,
        tell: impl FnMut(usize, [F; 2]),
    ) where
        F: Floats<S>,
    {
        self.alphas
            .resize(known.len() * self.start.len(), self.start[0]);
        // Two states stay in registers.
        match self.start[..] {
            [a, b] => passes([a, b], &mut self.alphas, known, weight, tell),
            _ => passes(self.start.clone(), &mut self.alphas, known, weight, tell),
        }
    }
}

#[inline(always)]
fn passes<S: Simd, F: Floats<S>>(
    start: impl AsMut<[F]> + Clone,
    alphas: &mut [F],
    known: &[[F; 2]],
    weight: impl Fn(usize, usize) -> F,
    mut tell: impl FnMut(usize, [F; 2]),
) {
    let (mut values, mut next) = (start.clone(), start);
    let (values, next) = (values.as_mut(), next.as_mut());
    let states = values.len();
    let simd = values[0].token();
    let zero = F::splat(simd, 0.0);
    for (step, (kept, known)) in alphas.chunks_exact_mut(states).zip(known).enumerate() {
        kept.copy_from_slice(values);
        for (state, next) in next.iter_mut().enumerate() {
            let [a, b] = [state, state + states];
            *next = values[a / 2] * (weight(step, a) * known[a % 2])
                + values[b / 2] * (weight(step, b) * known[b % 2]);
        }
        rescale(next, values);
    }
    values.fill(F::splat(simd, 1.0));
    for (step, (alphas, known)) in alphas.chunks_exact(states).zip(known).enumerate().rev() {
        let mut sums = [zero; 2];
        for (state, (next, &alpha)) in next.iter_mut().zip(alphas).enumerate() {
            let [a, b] = [2 * state, 2 * state + 1];
            let if_zero = weight(step, a) * values[a & (states - 1)];
            let if_one = weight(step, b) * values[b & (states - 1)];
            sums = [sums[0] + alpha * if_zero, sums[1] + alpha * if_one];
            *next = if_zero * known[0] + if_one * known[1];
        }
        tell(step, sums);
        rescale(next, values);
    }
}

/// The Viterbi algorithm on a chain of two states. It takes the logarithms of the chain's `transitions`, and of the odds of
/// state 1 at the `start`. Each step holds the logarithm of the odds that it gives to state 1. That is replaced by a
/// number which is positive where the likeliest path is in that state.
#[inline(always)]
pub(crate) fn likeliest_states<S: Simd, F: Floats<S>>(
    start: f32,
    transitions: [[f32; 2]; 2],
    steps: &mut [F],
) {
    /// A lead of this size decides any step, and a larger one would round the transitions away.
    const LEAD: f32 = 1e3;
    let simd = steps[0].token();
    let [from_zero, from_one] = transitions;
    // What a branch into each state gains if it comes from state 1.
    let [into_zero, into_one] =
        [0, 1].map(|state| F::splat(simd, from_one[state] - from_zero[state]));
    // Only the lead of the best path into state 1 over that into state 0 is kept.
    let mut lead = F::splat(simd, start);
    for step in &mut *steps {
        *step = within(lead + *step, LEAD);
        let zero: F = (*step + into_zero).ints().max(0).bitcast();
        let one: F = (*step + into_one).ints().max(0).bitcast();
        lead = one - zero + (from_zero[1] - from_zero[0]);
    }
    let mut gain = F::splat(simd, 0.0);
    for step in steps.iter_mut().rev() {
        *step += gain;
        gain = step.simd_gt(0.0).select(into_one, into_zero);
    }
}
