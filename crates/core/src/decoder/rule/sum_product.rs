use super::min_sum::smaller;
use super::{CheckRule, MinSum};

/// The sum-product rule: a check answers 2 atanh Π tanh(L/2), over the LLRs L of its other bits.
/// It is exact on a graph without cycles (Gallager, 1962).
#[derive(Clone, Debug, Default)]
pub struct SumProduct {
    scratch: Vec<[f64; 2]>,
}

impl CheckRule for SumProduct {
    #[inline]
    fn answer(&mut self, heard: &[f64], answers: &mut [f64]) {
        MinSum { scale: 1.0 }.answer(heard, answers);
        soften(heard, answers, &mut self.scratch);
    }
}

/// Lowers min-sum's answers to those of sum-product.
///
/// tanh rounds to 1 near |L| = 37. The chance p that a sign is wrong stays exact up to 700, and
/// beyond that, as at an LLR of 0, min-sum's answer stands.
fn soften(heard: &[f64], answers: &mut [f64], scratch: &mut Vec<[f64; 2]>) {
    let odd = |p: f64, q: f64| p + q * (1.0 - 2.0 * p);
    scratch.clear();
    heard.iter().fold(0.0, |before, llr| {
        let own = 1.0 / (1.0 + libm::exp(llr.abs()));
        scratch.push([before, own]);
        odd(before, own)
    });
    answers
        .iter_mut()
        .zip(scratch)
        .rev()
        .fold(0.0, |after, (answer, &mut [before, own])| {
            let wrong = odd(before, after);
            *answer =
                smaller(libm::log((1.0 - wrong) / wrong).abs(), answer.abs()).copysign(*answer);
            odd(after, own)
        });
}
