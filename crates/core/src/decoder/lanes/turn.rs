//! The inner loop of the vector kernel, in which checks hear their bits and answer them.

use super::arithmetic::Arithmetic;
use fearless_simd::prelude::*;

/// What each check works on in its turn.
pub(super) struct Turn<'a, A, V> {
    pub arithmetic: A,
    /// All ones in the lanes whose messages count.
    pub kept: V,
    /// In flooding, the beliefs as the iteration began.
    pub before: &'a [V],
    pub beliefs: &'a mut [V],
    /// Five vectors for each edge of the widest check.
    pub room: &'a mut [V],
}

impl<A, V> Turn<'_, A, V> {
    /// Takes checks of one degree.
    #[inline(always)]
    pub fn take_all<S: Simd, const FLOODS: bool>(
        &mut self,
        degree: usize,
        bits: &[u32],
        to_bits: &mut [V],
    ) where
        A: Arithmetic<S, Vector = V>,
        V: SimdInt<S>,
    {
        match degree {
            0 => {}
            _ if cfg!(small) => self.take_run::<S, FLOODS, 0>(degree, bits, to_bits),
            4 => self.take_run::<S, FLOODS, 4>(degree, bits, to_bits),
            5 => self.take_run::<S, FLOODS, 5>(degree, bits, to_bits),
            6 => self.take_run::<S, FLOODS, 6>(degree, bits, to_bits),
            7 => self.take_run::<S, FLOODS, 7>(degree, bits, to_bits),
            8 => self.take_run::<S, FLOODS, 8>(degree, bits, to_bits),
            _ => self.take_run::<S, FLOODS, 0>(degree, bits, to_bits),
        }
    }

    /// With a `DEGREE` above 0, a check stays in registers. A browser finds enough of those only in a small function.
    #[inline(never)]
    fn take_run<S: Simd, const FLOODS: bool, const DEGREE: usize>(
        &mut self,
        degree: usize,
        bits: &[u32],
        to_bits: &mut [V],
    ) where
        A: Arithmetic<S, Vector = V>,
        V: SimdInt<S>,
    {
        let kept = self.kept;
        let own = (self.arithmetic, kept);
        let (before, beliefs, room) = (self.before, &mut *self.beliefs, &mut *self.room);
        kept.token().vectorize(
            #[inline(always)]
            move || {
                if DEGREE == 0 {
                    for (bits, to_bits) in bits.chunks(degree).zip(to_bits.chunks_mut(degree)) {
                        take::<S, A, FLOODS>(own, before, beliefs, bits, to_bits, room);
                    }
                    return;
                }
                for (bits, to_bits) in bits
                    .chunks_exact(DEGREE)
                    .zip(to_bits.chunks_exact_mut(DEGREE))
                {
                    // In a copy of the bits no store can change them, so their range is checked only once.
                    let bits: [u32; DEGREE] = bits.try_into().expect("it has that degree");
                    let mut room = [[kept; 5]; DEGREE];
                    take::<S, A, FLOODS>(
                        own,
                        before,
                        beliefs,
                        &bits,
                        to_bits,
                        room.as_flattened_mut(),
                    );
                }
            },
        );
    }
}

#[inline(always)]
fn take<S: Simd, A: Arithmetic<S>, const FLOODS: bool>(
    (arithmetic, kept): (A, A::Vector),
    before: &[A::Vector],
    beliefs: &mut [A::Vector],
    bits: &[u32],
    to_bits: &mut [A::Vector],
    room: &mut [A::Vector],
) {
    let degree = bits.len();
    let to_bits = &mut to_bits[..degree];
    let (heard, rest) = room.split_at_mut(degree);
    let (answers, scratch) = rest.split_at_mut(degree);
    let source = if FLOODS {
        &before[..beliefs.len()]
    } else {
        &*beliefs
    };
    for edge in 0..degree {
        heard[edge] = A::minus(source[bits[edge] as usize], to_bits[edge] & kept);
    }
    arithmetic.answer(heard, answers, &mut scratch.as_chunks_mut().0[..degree]);
    for edge in 0..degree {
        let belief = &mut beliefs[bits[edge] as usize];
        to_bits[edge] = answers[edge];
        *belief = A::plus(if FLOODS { *belief } else { heard[edge] }, answers[edge]);
    }
}
