//! The rule of sum-product in single precision, for vectors of any width.
//!
//! It sums the odds of an even and of an odd number of wrong signs. Nothing is subtracted, so
//! nothing cancels, whereas tanh itself would round to 1 at an LLR of 17.

use fearless_simd::prelude::*;
use std::f32::consts::{LN_2, LOG2_E};

/// The most that the rule can take an LLR for: no product of two odds then underflows.
pub(super) const SURE: f32 = 40.0;

pub(in crate::decoder) const MANTISSA_BITS: u32 = 23;

/// Adding it rounds to a whole number, which is left in the lowest bits.
pub(in crate::decoder) const ROUNDER: f32 = (3 << 22) as f32;

/// The sums can double with each edge, so in a longer check they are scaled back as they go.
pub(in crate::decoder) const LONGEST_UNSCALED: usize = 120;

/// Floats in a vector.
pub(crate) trait Floats<S: Simd>: SimdFloat<S, Element = f32> {
    /// Their bits, which compare as their sizes do.
    type Ints: SimdInt<S, Element = i32, ByteVector = Self::ByteVector>;

    fn ints(self) -> Self::Ints;

    fn from_whole(whole: Self::Ints) -> Self;
}

impl<S: Simd, F> Floats<S> for F
where
    F: SimdFloat<S, Element = f32> + SimdCvtFloat<<F::Bits as SimdInt<S>>::Signed>,
    <F::Bits as SimdInt<S>>::Signed: SimdInt<S, Element = i32, ByteVector = F::ByteVector>,
{
    type Ints = <F::Bits as SimdInt<S>>::Signed;

    #[inline(always)]
    fn ints(self) -> Self::Ints {
        self.bitcast()
    }

    #[inline(always)]
    fn from_whole(whole: Self::Ints) -> Self {
        whole.to_float()
    }
}

/// 2^`power` to 3 parts in a million, and exactly 1 for 0. It is a factor near 1, and a whole power plus [`ROUNDER`].
#[inline(always)]
pub(in crate::decoder) fn power_of_two<S: Simd, F: Floats<S>>(power: F) -> (F, F) {
    let whole = power + ROUNDER;
    let x = power - (whole - ROUNDER);
    // The polynomial of least relative error from 2^x on ±1/2.
    let factor =
        (((x * 0.009_582_853 + 0.055_906_426) * x + 0.240_240_99) * x + 0.693_124_2) * x + 1.0;
    (factor, whole)
}

/// e^(−|L|).
#[inline(always)]
fn odds<S: Simd, F: Floats<S>>(llr: F, sure: f32) -> F {
    let size = llr.abs().ints().min(sure.to_bits().cast_signed());
    let (factor, whole) = power_of_two(size.bitcast::<F>() * -LOG2_E);
    (factor.ints() + (whole.ints() << MANTISSA_BITS)).bitcast()
}

/// ln(a/b) to 4·10⁻⁶: a whole power of 2, and the series of 2 atanh for the rest.
#[inline(always)]
pub(in crate::decoder) fn ln_ratio<S: Simd, F: Floats<S>>(a: F, b: F) -> F {
    let power = (a.ints() - b.ints() + (1 << (MANTISSA_BITS - 1))) & (-1 << MANTISSA_BITS);
    let near: F = (b.ints() + power).bitcast();
    let z = (a - near) / (a + near);
    let square = z * z;
    F::from_whole(power) * (LN_2 / (1 << MANTISSA_BITS) as f32)
        + ((square * 0.4 + 2.0 / 3.0) * square + 2.0) * z
}

/// The odds of even and of odd with one more bit.
#[inline(always)]
pub(in crate::decoder) fn with_bit<S: Simd, F: Floats<S>>(
    (even, odd): (F, F),
    own: F,
    scales: bool,
) -> (F, F) {
    let (even, odd) = (even + odd * own, odd + even * own);
    if scales {
        (F::splat(even.token(), 1.0), odd / even)
    } else {
        (even, odd)
    }
}

/// The odds of even and of odd in two sets of bits together.
#[inline(always)]
pub(in crate::decoder) fn both<S: Simd, F: Floats<S>>(
    (even, odd): (F, F),
    other: (F, F),
) -> (F, F) {
    (
        even * other.0 + odd * other.1,
        even * other.1 + odd * other.0,
    )
}

/// What a check tells an edge, from the odds of the others, the product of all signs, and what the edge has said.
#[inline(always)]
fn message<S: Simd, F: Floats<S>>((even, odd): (F, F), signs: F::Ints, heard: F::Ints) -> F::Ints {
    ln_ratio(even, odd).ints() ^ (signs ^ heard) & i32::MIN
}

/// Answers each edge of a check from the others, taking an LLR above `sure` as that. The three
/// lists are equally long, and hold the bits of floats `F`.
#[inline(always)]
pub(in crate::decoder) fn tanh_rule<
    S: Simd,
    F: Floats<S>,
    V: SimdBase<S, ByteVector = F::ByteVector>,
>(
    sure: f32,
    heard: &[V],
    answers: &mut [V],
    scratch: &mut [[V; 3]],
) {
    let Some(simd) = heard.first().map(V::token) else {
        return;
    };
    let degree = heard.len();
    let one = F::splat(simd, 1.0);
    let answers = &mut answers[..degree];
    let scratch = &mut scratch[..degree];
    let scales = degree > LONGEST_UNSCALED;
    if degree == 1 {
        return answers.fill(F::splat(simd, sure).bitcast());
    }
    let last = degree - 1;
    let mut signs = heard[0].bitcast::<F::Ints>() ^ heard[last].bitcast::<F::Ints>();
    let mut before = (one, odds(heard[0].bitcast::<F>(), sure));
    let mut after = (one, odds(heard[last].bitcast::<F>(), sure));
    for edge in 1..last {
        let llr: F = heard[edge].bitcast();
        let own = odds(llr, sure);
        scratch[edge] = [before.0.bitcast(), before.1.bitcast(), own.bitcast()];
        (before, signs) = (with_bit(before, own, scales), signs ^ llr.ints());
    }
    answers[last] = message::<S, F>(before, signs, heard[last].bitcast()).bitcast();
    for edge in (1..last).rev() {
        let [even, odd, own] = scratch[edge];
        let others = both((even.bitcast(), odd.bitcast()), after);
        answers[edge] = message::<S, F>(others, signs, heard[edge].bitcast()).bitcast();
        after = with_bit(after, own.bitcast(), scales);
    }
    answers[0] = message::<S, F>(after, signs, heard[0].bitcast()).bitcast();
}
