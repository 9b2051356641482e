//! The unitary discrete Fourier transform, of any length.

type Complex = [f64; 2];

/// Its time grows as the length times the sum of that length's prime factors.
#[derive(Debug)]
pub(crate) struct Fourier {
    /// The powers of e^(−2πi/n).
    turns: Vec<Complex>,
}

impl Fourier {
    pub fn new(length: usize) -> Self {
        let turn = |power: usize| {
            let (sin, cos) = libm::sincos(std::f64::consts::TAU * power as f64 / length as f64);
            [cos, -sin]
        };
        Self {
            turns: (0..length).map(turn).collect(),
        }
    }

    /// Transforms every `stride`-th value, by the splitting of Cooley and Tukey (1965).
    fn split(
        &self,
        values: &[Complex],
        stride: usize,
        result: &mut [Complex],
        scratch: &mut Vec<Complex>,
    ) {
        let length = result.len();
        if length == 1 {
            return result[0] = values[0];
        }
        let factor = (2..length)
            .take_while(|factor| factor * factor <= length)
            .find(|factor| length.is_multiple_of(*factor))
            .unwrap_or(length);
        let rest = length / factor;
        for (start, part) in result.chunks_mut(rest).enumerate() {
            self.split(&values[start * stride..], stride * factor, part, scratch);
        }
        for first in 0..rest {
            scratch.clear();
            scratch.extend(result[first..].iter().step_by(rest));
            for frequency in (first..length).step_by(rest) {
                let mut sum = [0.0; 2];
                let mut power = 0;
                for [re, im] in scratch.iter() {
                    let [cos, sin] = self.turns[power * stride];
                    sum = [sum[0] + re * cos - im * sin, sum[1] + re * sin + im * cos];
                    power += frequency;
                    power -= if power >= length { length } else { 0 };
                }
                result[frequency] = sum;
            }
        }
    }

    /// Takes and gives all real parts, and then all imaginary ones.
    pub fn transform(&self, values: &[f64], is_inverse: bool) -> Vec<f64> {
        let length = self.turns.len();
        let sign = if is_inverse { -1.0 } else { 1.0 };
        let packed =
            Vec::from_iter((0..length).map(|index| [values[index], sign * values[length + index]]));
        let mut result = packed.clone();
        let scale = 1.0 / libm::sqrt(length as f64);
        self.split(&packed, 1, &mut result, &mut Vec::new());
        result
            .iter()
            .map(|value| scale * value[0])
            .chain(result.iter().map(|value| sign * scale * value[1]))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Key;

    #[test]
    fn it_equals_its_definition_and_inverts() {
        for length in [1, 2, 7, 12, 49, 62, 500] {
            let mut values = vec![0.0; 2 * length];
            let fourier = Fourier::new(length);
            Key::new(1).generator().fill_normal(&mut values);
            let spectrum = fourier.transform(&values, false);
            for (frequency, line) in spectrum[..length].iter().enumerate() {
                let term = |time: usize| {
                    let (sin, cos) = (std::f64::consts::TAU * (time * frequency) as f64
                        / length as f64)
                        .sin_cos();
                    values[time] * cos + values[length + time] * sin
                };
                assert!(
                    ((0..length).map(term).sum::<f64>() / (length as f64).sqrt() - line).abs()
                        < 1e-9
                );
            }
            assert!(
                fourier
                    .transform(&spectrum, true)
                    .iter()
                    .zip(&values)
                    .all(|(a, b)| (a - b).abs() < 1e-9)
            );
        }
    }
}
