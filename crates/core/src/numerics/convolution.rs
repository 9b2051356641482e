/// The convolution of two sequences, with some zeros at its end. It takes several terms at a time, so
/// that a sum stays in a register, and skips runs of zeros in the first.
pub(crate) fn convolution(first: &[f64], second: &[f64]) -> Vec<f64> {
    const TERMS: usize = 8;
    let padded = [&[0.0; TERMS - 1], second, &[0.0; TERMS - 1]].concat();
    let mut sums = vec![0.0; first.len() + padded.len()];
    for (shift, some) in (0..).step_by(TERMS).zip(first.chunks(TERMS)) {
        let factors: [f64; TERMS] =
            std::array::from_fn(|term| some.get(term).copied().unwrap_or(0.0));
        if factors == [0.0; TERMS] {
            continue;
        }
        for (sum, others) in sums[shift..]
            .iter_mut()
            .zip(padded.array_windows::<TERMS>())
        {
            *sum = (0..TERMS).fold(*sum, |sum, term| {
                sum + factors[term] * others[TERMS - 1 - term]
            });
        }
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Key;

    #[test]
    fn it_equals_the_plain_double_sum() {
        let mut random = Key::new(1).generator();
        for (short, long) in [(1, 1), (3, 20), (8, 8), (41, 9)] {
            let first = Vec::from_iter((0..short).map(|n| {
                if (8..20).contains(&n) {
                    0.0
                } else {
                    random.unit()
                }
            }));
            let second = Vec::from_iter((0..long).map(|_| random.unit()));
            let sums = convolution(&first, &second);
            assert!(sums.len() >= short + long - 1);
            for (place, sum) in sums.into_iter().enumerate() {
                let terms = (0..short.min(place + 1))
                    .filter_map(|n| Some(first[n] * second.get(place - n)?));
                assert!(
                    (sum - terms.sum::<f64>()).abs() < 1e-12,
                    "{short}, {long} at {place}"
                );
            }
        }
    }
}
