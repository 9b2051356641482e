//! Min-sum and sum-product in 32-bit floats, which the lanes hold as their bits.

use super::arithmetic::{Arithmetic, two_least};
use super::tanh::{SURE, tanh_rule};
use crate::channel::CERTAIN;
use fearless_simd::prelude::*;

const SIGN: i32 = i32::MIN;

#[inline(always)]
fn float<S: Simd>(bits: S::i32s) -> S::f32s {
    bits.bitcast()
}

#[inline(always)]
fn bits<S: Simd>(float: S::f32s) -> S::i32s {
    float.bitcast()
}

macro_rules! in_floats {
    () => {
        type Vector = S::i32s;

        #[inline(always)]
        fn element(self, llr: f64) -> i32 {
            (llr as f32).to_bits().cast_signed()
        }

        #[inline(always)]
        fn llr(self, element: i32) -> f64 {
            f32::from_bits(element.cast_unsigned()).into()
        }

        #[inline(always)]
        fn plus(a: S::i32s, b: S::i32s) -> S::i32s {
            bits::<S>(float::<S>(a) + float::<S>(b))
        }

        #[inline(always)]
        fn minus(a: S::i32s, b: S::i32s) -> S::i32s {
            bits::<S>(float::<S>(a) - float::<S>(b))
        }
    };
}

/// With its scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct FloatMinSum(pub(super) f32);

impl<S: Simd> Arithmetic<S> for FloatMinSum {
    in_floats!();

    /// Sizes compare as their bits do.
    #[inline(always)]
    fn answer(self, heard: &[S::i32s], answers: &mut [S::i32s], _: &mut [[S::i32s; 3]]) {
        let Some(simd) = heard.first().map(S::i32s::token) else {
            return;
        };
        let cap = bits::<S>(S::f32s::splat(simd, CERTAIN as f32));
        let [least, second, signs] = two_least(
            heard,
            cap,
            #[inline(always)]
            |llr| llr & !SIGN,
        );
        let usual = bits::<S>(float::<S>(least) * self.0);
        let other = bits::<S>(float::<S>(second) * self.0);
        for (answer, &llr) in answers.iter_mut().zip(heard) {
            *answer = (llr & !SIGN).simd_eq(least).select(other, usual) ^ (signs ^ llr) & SIGN;
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct FloatSumProduct;

impl<S: Simd> Arithmetic<S> for FloatSumProduct {
    in_floats!();

    #[inline(always)]
    fn answer(self, heard: &[S::i32s], answers: &mut [S::i32s], scratch: &mut [[S::i32s; 3]]) {
        tanh_rule::<S, S::f32s, _>(SURE, heard, answers, scratch);
    }
}
