//! Min-sum in 16-bit integers.

use super::arithmetic::{Arithmetic, two_least};
use crate::channel::{Channel, ChannelKind};
use crate::graph::Graph;
use fearless_simd::prelude::*;

/// The levels of a typical LLR from the channel. Min-sum is the same at any scale.
const TYPICAL: f64 = 256.0;

/// No value from the channel is larger, as a normal draw stays below 14.
const LARGEST_RECEIVED: usize = 14 * TYPICAL as usize;

/// Up to this degree of a bit, a message can be over nine times the typical LLR.
const LARGEST_DEGREE: usize = 12;

/// Messages are capped so that no sum of them overflows. Saturating the sums instead would lose
/// what a layered decoder must subtract again.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Short {
    /// In an LLR of 1.
    levels: f64,
    cap: i16,
    /// 1 − scale, in units of 2⁻¹⁵.
    loss: i16,
}

/// Whether two bits of degree 1 are joined by bits of degree 2. They form a light codeword, and where its LLRs
/// round to a sum of 0, min-sum stays undecided for good.
fn has_open_chain(graph: &Graph) -> bool {
    let degree = |bit: usize| graph.edges_of_bit(bit).len();
    let checks_of = |bit: usize| graph.edges_of_bit(bit).map(|edge| graph.ends(edge).0);
    let mut is_reached = vec![false; graph.checks()];
    (0..graph.bits())
        .filter(|&bit| degree(bit) == 1)
        .flat_map(checks_of)
        .any(|start| {
            let is_joined = is_reached[start];
            let mut open = vec![start];
            while let Some(check) = open.pop() {
                if !std::mem::replace(&mut is_reached[check], true) {
                    open.extend(
                        graph
                            .bits_of(check)
                            .filter(|&bit| degree(bit) == 2)
                            .flat_map(checks_of),
                    );
                }
            }
            is_joined
        })
}

impl Short {
    /// `None` where 16 bits do not suffice.
    pub(super) fn new(graph: &Graph, channel: Channel, scale: f64) -> Option<Self> {
        let degree = (0..graph.bits())
            .map(|bit| graph.edges_of_bit(bit).len())
            .fold(1, usize::max);
        let (typical, largest, suffices) = match channel.kind() {
            // Without a scale, all messages of hard decisions are whole multiples of the channel's LLR.
            ChannelKind::Bsc if scale == 1.0 && degree > LARGEST_DEGREE => {
                (1.0, 1, degree <= LARGEST_DEGREE * TYPICAL as usize)
            }
            kind => (
                TYPICAL,
                LARGEST_RECEIVED,
                degree <= LARGEST_DEGREE && !(kind == ChannelKind::Awgn && has_open_chain(graph)),
            ),
        };
        suffices.then(|| Self {
            levels: typical / channel.typical_llr().max(1e-9),
            cap: ((i16::MAX as usize - largest) / degree) as i16,
            loss: libm::round((1.0 - scale) * 32768.0) as i16,
        })
    }

    #[inline(always)]
    fn scaled<S: Simd>(self, sizes: S::i16s) -> S::i16s {
        let simd = sizes.token();
        #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
        if let Some(wasm) = simd.level().as_wasm_simd128() {
            use fearless_simd::i16x8;
            let a = i16x8::from_slice(wasm, sizes.as_slice());
            let b = i16x8::splat(wasm, self.loss);
            let lost: i16x8<_> =
                std::arch::wasm32::i16x8_q15mulr_sat(a.into(), b.into()).simd_into(wasm);
            return sizes - S::i16s::from_slice(simd, lost.as_slice());
        }
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = simd.level().as_avx2().filter(|_| S::i16s::LEN == 16) {
            use fearless_simd::i16x16;
            use std::arch::x86_64::{__m256i, _mm256_mulhrs_epi16};
            fearless_simd::kernel!(
                #[inline(always)]
                fn product(avx2: Avx2, a: __m256i, b: __m256i) -> __m256i {
                    _mm256_mulhrs_epi16(a, b)
                }
            );
            let a = i16x16::from_slice(avx2, sizes.as_slice());
            let b = i16x16::splat(avx2, self.loss);
            let lost: i16x16<_> = product(avx2, a.into(), b.into()).simd_into(avx2);
            return sizes - S::i16s::from_slice(simd, lost.as_slice());
        }
        let (low, high) = sizes.widening_mul(S::i16s::splat(simd, self.loss));
        sizes - ((low + (1 << 14)) >> 15).relaxed_narrow((high + (1 << 14)) >> 15)
    }
}

impl<S: Simd> Arithmetic<S> for Short {
    type Vector = S::i16s;

    #[inline(always)]
    fn element(self, llr: f64) -> i16 {
        /// Adding it rounds to a whole number, which is left in the lowest bits.
        const ROUNDER: f64 = (3u64 << 51) as f64;
        (llr * self.levels + ROUNDER).to_bits() as i16
    }

    #[inline(always)]
    fn llr(self, element: i16) -> f64 {
        f64::from(element) / self.levels
    }

    #[inline(always)]
    fn plus(a: S::i16s, b: S::i16s) -> S::i16s {
        a + b
    }

    #[inline(always)]
    fn minus(a: S::i16s, b: S::i16s) -> S::i16s {
        a - b
    }

    #[inline(always)]
    fn answer(self, heard: &[S::i16s], answers: &mut [S::i16s], _: &mut [[S::i16s; 3]]) {
        let Some(simd) = heard.first().map(S::i16s::token) else {
            return;
        };
        let [least, second, signs] = two_least(
            heard,
            S::i16s::splat(simd, self.cap),
            #[inline(always)]
            |llr| llr.abs(),
        );
        let usual = signed::<S>(self.scaled::<S>(least), signs);
        let other = signed::<S>(self.scaled::<S>(second), signs);
        for (answer, &llr) in answers.iter_mut().zip(heard) {
            *answer = signed::<S>(llr.abs().simd_eq(least).select(other, usual), llr);
        }
    }
}

/// `values`, negated where `signs` is negative.
#[inline(always)]
fn signed<S: Simd>(values: S::i16s, signs: S::i16s) -> S::i16s {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = (values.token().level().as_avx2()).filter(|_| S::i16s::LEN == 16) {
        use fearless_simd::i16x16;
        use std::arch::x86_64::{__m256i, _mm256_sign_epi16};
        fearless_simd::kernel!(
            #[inline(always)]
            fn sign(avx2: Avx2, a: __m256i, b: __m256i) -> __m256i {
                _mm256_sign_epi16(a, b)
            }
        );
        let a = i16x16::from_slice(avx2, values.as_slice());
        // That instruction gives 0 for a sign of 0.
        let b = i16x16::from_slice(avx2, signs.as_slice()) | 1;
        let signed: i16x16<_> = sign(avx2, a.into(), b.into()).simd_into(avx2);
        return S::i16s::from_slice(values.token(), signed.as_slice());
    }
    let negative = signs >> 15;
    (values ^ negative) - negative
}
