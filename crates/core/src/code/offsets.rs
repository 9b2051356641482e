use crate::Error;
use crate::numerics::random::Generator;
use serde::{Deserialize, Serialize};

/// The law of the number of steps between a bit of a coupled code and one of its checks.
///
/// ```
/// use tannerlab_core::code::Offsets;
///
/// let law = Offsets::exponential(0.2, Some(20))?;
/// assert!(((0..20).map(|k| law.probability(k)).sum::<f64>() - 1.0).abs() < 1e-12);
/// assert_eq!(Offsets::uniform(4).probability(3), 0.25);
/// # Ok::<(), tannerlab_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offsets {
    /// 0 for the uniform law.
    pub(crate) lambda: f64,
    pub(crate) span: Option<usize>,
}

impl Offsets {
    /// Pr(k) ∝ e^(−λk) for k below the coupling length γ, which `None` leaves unlimited: (7) and
    /// (8) of Noor-A-Rahim et al. (2018).
    pub fn exponential(lambda: f64, span: Option<usize>) -> Result<Self, Error> {
        match (lambda > 0.0 && lambda.is_finite(), span) {
            (false, _) => Err(Error::new(format!("lambda = {lambda} must be positive"))),
            (_, Some(0)) => Err(Error::new(
                "coupling = 0 leaves a bit no check: it must be at least 1",
            )),
            _ => Ok(Self { lambda, span }),
        }
    }

    /// Equal chances for the offsets below γ, which is taken as at least 1.
    pub fn uniform(span: usize) -> Self {
        Self {
            lambda: 0.0,
            span: Some(span.max(1)),
        }
    }

    /// The unnormalised weight of the offsets from `from` to before `to`.
    fn weight(&self, from: usize, to: Option<usize>) -> f64 {
        let end = |end: Option<usize>| end.map_or(f64::INFINITY, |end| end as f64);
        let count = (end(to).min(end(self.span)) - from as f64).max(0.0);
        if self.lambda == 0.0 {
            return count;
        }
        libm::exp(-self.lambda * from as f64) * -libm::expm1(-self.lambda * count)
    }

    /// Pr(k).
    pub fn probability(&self, offset: usize) -> f64 {
        self.weight(offset, Some(offset + 1)) / self.weight(0, None)
    }

    /// The probability of an offset of at least this.
    pub(crate) fn tail(&self, offset: usize) -> f64 {
        self.weight(offset, None) / self.weight(0, None)
    }

    /// A function that draws offsets.
    pub(super) fn sampler(self) -> impl Fn(&mut Generator) -> usize {
        let total = self.weight(0, None);
        let last = self.span.map_or(usize::MAX, |span| span - 1);
        move |random| {
            let share = random.unit() * total;
            let offset = if self.lambda == 0.0 {
                share
            } else {
                -libm::log1p(-share) / self.lambda
            };
            (offset as usize).min(last)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Key;

    #[test]
    fn draws_follow_the_law() {
        for law in [
            Offsets::exponential(0.3, None).unwrap(),
            Offsets::exponential(0.1, Some(5)).unwrap(),
            Offsets::uniform(4),
        ] {
            let draw = law.sampler();
            let mut random = Key::new(1).generator();
            let mut seen = [0.0; 8];
            (0..100_000).for_each(|_| seen[draw(&mut random).min(7)] += 1.0);
            for (offset, count) in seen.into_iter().enumerate() {
                let expected = 1e5
                    * if offset < 7 {
                        law.probability(offset)
                    } else {
                        law.tail(7)
                    };
                assert!(
                    (count - expected).abs() <= 4.0 * expected.sqrt(),
                    "{law:?} at {offset}"
                );
            }
        }
    }
}
