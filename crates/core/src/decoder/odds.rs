//! Sum-product on the odds P(0)/P(1) in place of their logarithms, in single precision.
//!
//! It follows the rule of the vector kernel, but an edge needs no exponential and no logarithm. That suits flooding, in
//! which each bit multiplies its messages afresh in every iteration. As there, every operation is exactly defined.

mod flooding;
mod frames;
mod trellis;

pub(crate) use super::lanes::Floats;
pub(crate) use flooding::{Flooding, Wiring};
pub(crate) use frames::FrameLanes;
pub(crate) use trellis::{Register, likeliest_states};

use super::lanes::{LONGEST_UNSCALED, MANTISSA_BITS, ROUNDER, both, power_of_two, with_bit};
use fearless_simd::prelude::*;
use std::f32::consts::LOG2_E;

/// The bits of the float 1. Positive floats compare as their bits do.
const ONE: i32 = 127 << MANTISSA_BITS;

/// e⁻⁴⁰: a check takes no sign for surer than this.
const LEAST_WRONG: f32 = 4.248_354e-18;

/// A belief is cut off at this power of two, above two such signs.
const LARGEST_POWER: i32 = 116;

/// No [`chances`] are below the inverse of this power of two, so a product of three does not underflow.
const RARE: i32 = 40;

/// Odds of any size, as a factor near 1 and a power of two.
#[derive(Clone, Copy)]
pub(crate) struct Odds<F, I> {
    pub factor: F,
    pub power: I,
}

/// Those of a vector of floats `F`.
pub(crate) type Wide<S, F> = Odds<F, <F as Floats<S>>::Ints>;

#[inline(always)]
pub(crate) fn even<S: Simd, F: Floats<S>>(simd: S) -> Wide<S, F> {
    Odds {
        factor: F::splat(simd, 1.0),
        power: F::Ints::splat(simd, 0),
    }
}

/// An LLR beyond ±10⁶ is taken as that.
#[inline(always)]
pub(crate) fn of_llr<S: Simd, F: Floats<S>>(llr: F) -> Wide<S, F> {
    let (factor, whole) = power_of_two(within(llr, 1e6) * LOG2_E);
    Odds {
        factor,
        power: whole.ints() - ROUNDER.to_bits().cast_signed(),
    }
}

/// `by` must lie within 2^±125.
#[inline(always)]
pub(crate) fn times<S: Simd, F: Floats<S>>(odds: Wide<S, F>, by: F) -> Wide<S, F> {
    let product = (odds.factor * by).ints();
    Odds {
        factor: (product & ((1 << MANTISSA_BITS) - 1) | ONE).bitcast(),
        power: odds.power + ((product - ONE) >> MANTISSA_BITS),
    }
}

/// The product of two odds as a float. Beyond an LLR of 80, its size is lost.
#[inline(always)]
pub(crate) fn joined<S: Simd, F: Floats<S>>(a: Wide<S, F>, b: Wide<S, F>) -> F {
    narrowed(Odds {
        factor: a.factor * b.factor,
        power: a.power + b.power,
    })
}

/// The same for one.
#[inline(always)]
pub(crate) fn narrowed<S: Simd, F: Floats<S>>(odds: Wide<S, F>) -> F {
    let power = odds.power.max(-LARGEST_POWER).min(LARGEST_POWER);
    (odds.factor.ints() + (power << MANTISSA_BITS)).bitcast()
}

/// e^x, but not below the rarest of [`chances`].
#[inline(always)]
pub(crate) fn exp<S: Simd, F: Floats<S>>(x: F) -> F {
    not_rare(narrowed::<S, F>(of_llr(x)))
}

#[inline(always)]
fn not_rare<S: Simd, F: Floats<S>>(value: F) -> F {
    value.ints().max(ONE - (RARE << MANTISSA_BITS)).bitcast()
}

/// Cuts values off at ±`limit`.
#[inline(always)]
pub(crate) fn within<S: Simd, F: Floats<S>>(values: F, limit: f32) -> F {
    let size = values.abs().ints().min(limit.to_bits().cast_signed());
    (size | values.ints() & i32::MIN).bitcast()
}

/// The larger of two positive numbers.
#[inline(always)]
pub(crate) fn larger<S: Simd, F: Floats<S>>(a: F, b: F) -> F {
    a.ints().max(b.ints()).bitcast()
}

/// Two positive numbers in proportion, with the larger near 1.
#[inline(always)]
pub(crate) fn chances<S: Simd, F: Floats<S>>(zero: F, one: F) -> [F; 2] {
    let [zero, one] = [zero.ints(), one.ints()];
    let excess = (zero.max(one) - ONE) & (-1 << MANTISSA_BITS);
    let least = ONE - (RARE << MANTISSA_BITS);
    [
        (zero - excess).max(least).bitcast(),
        (one - excess).max(least).bitcast(),
    ]
}

/// −1 where the odds favour a 1, and else 0.
#[inline(always)]
pub(crate) fn decisions<S: Simd, F: Floats<S>>(odds: F) -> F::Ints {
    (odds.ints() - ONE) >> 31
}

/// An edge of the check that is at work.
#[derive(Clone, Copy)]
struct Edge<F> {
    /// The odds that what it hears has the wrong sign, with that sign.
    heard: F,
    /// The odds of an even and of an odd number of wrong signs on the edges before it.
    before: (F, F),
}

impl<F> Edge<F> {
    #[inline(always)]
    fn any<S: Simd>(simd: S) -> Self
    where
        F: Floats<S>,
    {
        let any = F::splat(simd, 1.0);
        Self {
            heard: any,
            before: (any, any),
        }
    }

    /// Takes a bit's belief without what the check has `told` it.
    #[inline(always)]
    fn hear<S: Simd>(&mut self, belief: F, told: F)
    where
        F: Floats<S>,
    {
        let [belief, told] = [belief.ints(), told.ints()];
        let high: F = belief.max(told).bitcast();
        let wrong = larger(belief.min(told).bitcast(), high * LEAST_WRONG) / high;
        self.heard = (wrong.ints() | (belief - told) & i32::MIN).bitcast();
    }
}

/// Runs `work` on room for the edges of a check. With a usual degree, the compiler keeps them in registers.
#[inline(always)]
fn with_edges<F: Copy>(room: &mut [Edge<F>], degree: usize, mut work: impl FnMut(&mut [Edge<F>])) {
    match degree {
        _ if cfg!(small) => work(&mut room[..degree]),
        4 => work(&mut [room[0]; 4]),
        5 => work(&mut [room[0]; 5]),
        6 => work(&mut [room[0]; 6]),
        7 => work(&mut [room[0]; 7]),
        _ => work(&mut room[..degree]),
    }
}

/// even/odd, or its inverse where `signs` is negative.
#[inline(always)]
fn ratio<S: Simd, F: Floats<S>>((even, odd): (F, F), signs: F::Ints) -> F {
    let inverts = signs.simd_lt(0);
    let [even, odd] = [even.ints(), odd.ints()];
    inverts.select(odd, even).bitcast::<F>() / inverts.select(even, odd).bitcast::<F>()
}

/// Answers each edge of a check from what the others have heard. `tell` gets the edge and its message.
#[inline(always)]
fn answer<S: Simd, F: Floats<S>>(edges: &mut [Edge<F>], mut tell: impl FnMut(usize, F)) {
    let scales = edges.len() > LONGEST_UNSCALED;
    let (first, middle, last) = match edges {
        [] => return,
        [only] => return tell(0, F::splat(only.heard.token(), 1.0 / LEAST_WRONG)),
        [first, middle @ .., last] => (first.heard, middle, last.heard),
    };
    let one = F::splat(first.token(), 1.0);
    let mut signs = first.ints() ^ last.ints();
    let mut before = (one, first.abs());
    for edge in &mut *middle {
        edge.before = before;
        before = with_bit(before, edge.heard.abs(), scales);
        signs ^= edge.heard.ints();
    }
    tell(middle.len() + 1, ratio(before, signs ^ last.ints()));
    let mut after = (one, last.abs());
    for (index, edge) in middle.iter().enumerate().rev() {
        let others = both(edge.before, after);
        tell(index + 1, ratio(others, signs ^ edge.heard.ints()));
        after = with_bit(after, edge.heard.abs(), scales);
    }
    tell(0, ratio(after, signs ^ first.ints()));
}

/// Multiplies odds by the `message` at each place.
#[inline(always)]
fn product<S: Simd, F: Floats<S>, P>(
    mut odds: Wide<S, F>,
    places: &[P],
    message: impl Fn(&P) -> F,
) -> Wide<S, F> {
    let (pairs, last) = places.as_chunks();
    for [a, b] in pairs {
        odds = times(odds, message(a) * message(b));
    }
    for place in last {
        odds = times(odds, message(place));
    }
    odds
}

#[cfg(test)]
mod tests;
