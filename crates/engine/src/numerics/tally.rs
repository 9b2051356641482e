use super::beta::beta_quantile;
use serde::{Deserialize, Serialize};

/// Sums of per-trial counts and of their squares. They are integers, so tallies merge exactly.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    trials: u64,
    sums: Vec<u64>,
    squares: Vec<u128>,
    failures: Vec<u64>,
}

const MOST_FAILURES: usize = 20;

/// A simulated rate with its uncertainty across independent trials.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The mean over trials.
    pub mean: f64,
    /// The standard error of the mean.
    pub stderr: f64,
    /// The lower end of the 95 % interval.
    pub low: f64,
    /// The upper end of the 95 % interval; positive even when no event was seen.
    pub high: f64,
}

impl Estimate {
    /// From the sum and the sum of squares of `n` values between 0 and 1.
    fn new(n: f64, sum: f64, squares: f64) -> Self {
        let mean = sum / n;
        let variance = (squares - sum * mean).max(0.0) / (n - 1.0).max(1.0);
        let end = |added: f64, level: f64| {
            let mean = (sum + added) / (n + 1.0);
            let spread = (squares + added) / (n + 1.0) - mean * mean;
            beta_quantile(level, mean, spread / (n + 2.0))
        };
        Self {
            mean,
            stderr: libm::sqrt(variance / n),
            low: end(0.0, 0.025).min(mean),
            high: end(1.0, 0.975).max(mean),
        }
    }

    /// The estimate of `origin` + `factor` × this rate.
    pub(crate) fn mapped(self, origin: f64, factor: f64) -> Self {
        let [mean, low, high] = [self.mean, self.low, self.high].map(|rate| origin + factor * rate);
        Self {
            mean,
            stderr: factor.abs() * self.stderr,
            low: low.min(high),
            high: low.max(high),
        }
    }
}

impl Tally {
    /// `trials` trials of `counters` counters, all at zero until they are recorded.
    pub(crate) fn new(trials: u64, counters: usize) -> Self {
        Self {
            trials,
            sums: vec![0; counters],
            squares: vec![0; counters],
            failures: Vec::new(),
        }
    }

    /// Records one trial's `count` for one counter.
    #[inline]
    pub(crate) fn record(&mut self, counter: usize, count: u32) {
        self.sums[counter] += u64::from(count);
        self.squares[counter] += u128::from(u64::from(count).pow(2));
    }

    pub(crate) fn note_failure(&mut self, trial: u64) {
        self.failures
            .extend((self.failures.len() < MOST_FAILURES).then_some(trial));
    }

    /// The numbers of the first few trials that failed, in a lab that can replay them.
    pub fn failures(&self) -> &[u64] {
        &self.failures
    }

    pub(crate) fn merge(&mut self, other: &Self) {
        other
            .failures
            .iter()
            .for_each(|&trial| self.note_failure(trial));
        self.trials += other.trials;
        self.sums.resize(other.sums.len(), 0);
        self.squares.resize(other.squares.len(), 0);
        self.sums
            .iter_mut()
            .zip(&other.sums)
            .for_each(|(a, b)| *a += b);
        self.squares
            .iter_mut()
            .zip(&other.squares)
            .for_each(|(a, b)| *a += b);
    }

    /// The number of trials.
    pub fn trials(&self) -> u64 {
        self.trials
    }

    /// Each counter's sum over all trials.
    pub fn sums(&self) -> &[u64] {
        &self.sums
    }

    /// The mean of a counter that has no known limit, over the trials that set the flag `among`, or
    /// over all. The interval allows for one more trial as large as the root of all their squares.
    pub(crate) fn mean(&self, counter: usize, among: Option<usize>) -> Option<Estimate> {
        let trials = among
            .map_or(Some(self.trials), |flag| self.sums.get(flag).copied())
            .filter(|&trials| trials > 0)?;
        let (sum, squares) = (self.sums[counter], self.squares[counter]);
        // The margin keeps a lone huge value away from 1, where its variance would be rounding noise.
        let largest = 1.001 * libm::sqrt(squares as f64) + 1.0;
        Some(
            Estimate::new(
                trials as f64,
                sum as f64 / largest,
                squares as f64 / (largest * largest),
            )
            .mapped(0.0, largest),
        )
    }

    /// Among the trials that set the flag `among`, the share that also set the flag `counter`.
    pub(crate) fn share(&self, counter: usize, among: usize) -> Option<Estimate> {
        let (trials, events) = (
            *self.sums.get(among).filter(|&&sum| sum > 0)?,
            self.sums[counter],
        );
        Self {
            trials,
            sums: vec![events],
            squares: vec![events.into()],
            failures: Vec::new(),
        }
        .estimate(0, 1)
    }

    /// The rate of a counter that counts events among `out_of` chances a trial, or `None` before
    /// the first trial.
    ///
    /// Events within a trial come in bursts, so only whole trials are taken as independent. The
    /// interval is that of Gaffke (2005): the mean under Dirichlet weights, after adding one trial
    /// at rate 0 for the lower end or at rate 1 for the upper end. Its law is approximated by the
    /// beta distribution of equal mean and variance. With `out_of = 1` this is exactly the
    /// Clopper–Pearson interval.
    ///
    /// # Panics
    /// It may if a trial counted more than `out_of`.
    pub fn estimate(&self, counter: usize, out_of: usize) -> Option<Estimate> {
        let (n, scale) = (self.trials as f64, out_of as f64);
        let sum = *self.sums.get(counter)? as f64 / scale;
        let squares = self.squares[counter] as f64 / (scale * scale);
        Some(Estimate::new(n, sum, squares))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Key;

    fn binomial(events: u64, trials: u64) -> Estimate {
        let tally = Tally {
            trials,
            sums: vec![events],
            squares: vec![events.into()],
            failures: Vec::new(),
        };
        tally.estimate(0, 1).unwrap()
    }

    /// The ends are from SciPy's `beta.ppf`.
    #[test]
    fn single_events_give_the_clopper_pearson_interval() {
        for (events, trials, low, high) in [
            (0, 1, 0.000000e+00, 9.750000e-01),
            (1, 1, 2.500000e-02, 1.000000e+00),
            (0, 100_000, 0.000000e+00, 3.688811e-05),
            (1, 100_000, 2.531780e-07, 5.571516e-05),
            (3, 10, 6.673951e-02, 6.524529e-01),
            (9, 10, 5.549839e-01, 9.974714e-01),
            (100, 20_000, 4.069996e-03, 6.078049e-03),
            (1_999, 1_000_000, 1.912403e-03, 2.088502e-03),
            (2_500, 1_000_000, 2.403068e-03, 2.599831e-03),
            (500_000, 1_000_000, 4.990195e-01, 5.009805e-01),
            (2, 1_000_000_000_000, 2.422093e-13, 7.224688e-12),
            (1_500, 1_000_000_000_000, 1.425042e-09, 1.577877e-09),
        ] {
            let estimate = binomial(events, trials);
            assert!(
                (estimate.low - low).abs() <= 1e-4 * low,
                "{events}/{trials}: {estimate:?}"
            );
            assert!(
                (estimate.high - high).abs() <= 1e-4 * high,
                "{events}/{trials}: {estimate:?}"
            );
        }
    }

    #[test]
    fn intervals_hold_the_mean_at_every_scale() {
        for trials in (0..=12).map(|power| 10u64.pow(power)) {
            let few = [0, 1, 2, 3, 7, 100, 1999, 2001].map(|events| events.min(trials));
            for events in few.into_iter().flat_map(|events| [events, trials - events]) {
                let Estimate {
                    mean, low, high, ..
                } = binomial(events, trials);
                assert!(
                    0.0 <= low && low <= mean && mean <= high && high <= 1.0 && low < high,
                    "{events}/{trials}"
                );
            }
        }
    }

    #[test]
    fn a_mean_has_an_interval_from_its_first_trial_on() {
        for value in (0..32).map(|power| 1 << power).chain([0, u32::MAX]) {
            let mut tally = Tally::new(0, 1);
            for _ in 0..4 {
                tally.trials += 1;
                tally.record(0, value);
                let Estimate { low, high, .. } = tally.mean(0, None).unwrap();
                assert!(
                    (low..=high).contains(&value.into()),
                    "{value}: {low}, {high}"
                );
            }
        }
    }

    #[test]
    fn no_trial_gives_no_estimate() {
        assert_eq!(Tally::default().estimate(0, 12), None);
    }

    /// Single events, and rare bursts that carry most of the rate, as at an erasure floor.
    #[test]
    fn intervals_cover_a_bursty_rate() {
        let (single, burst) = (0.002, 0.001);
        let truth = (single + 8.0 * burst) / 24.0;
        for (trials, at_most) in [(500, 400), (2000, 400), (100_000, 396)] {
            let covered = (0..400).filter(|&seed| {
                let mut random = Key::new(seed).generator();
                let mut tally = Tally::new(trials, 1);
                for _ in 0..trials {
                    match random.unit() {
                        u if u < burst => tally.record(0, 8),
                        u if u < burst + single => tally.record(0, 1),
                        _ => {}
                    }
                }
                let estimate = tally.estimate(0, 24).unwrap();
                (estimate.low..=estimate.high).contains(&truth)
            });
            let covered = covered.count();
            assert!(
                (372..=at_most).contains(&covered),
                "{trials} trials: {covered} of 400"
            );
        }
    }
}
