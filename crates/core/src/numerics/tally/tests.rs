use super::*;
use crate::numerics::random::Key;

fn binomial(events: u64, trials: u64) -> Estimate {
    let tally = Tally {
        trials,
        sums: vec![events],
        squares: vec![events.into()],
        ..Tally::default()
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
fn the_factor_gives_the_tabled_points_of_student() {
    for (freedom, t) in [(15.0, 2.131), (30.0, 2.042), (120.0, 1.980)] {
        assert!((student_factor(freedom) / (t / 1.96f64).powi(2) - 1.0).abs() < 1e-3);
    }
}

#[test]
fn no_trial_gives_no_estimate() {
    assert_eq!(Tally::default().estimate(0, 12), None);
}

/// Some codes are far worse than others. Taken as independent, their trials would give
/// intervals that are much too narrow.
#[test]
fn intervals_cover_a_rate_whose_trials_share_codes() {
    let usual = 0.02;
    let bad = 0.3;
    let share = 0.25;
    let truth = usual + share * (bad - usual);
    for trials in [100, 200, 1024, 2048, 5000] {
        let mut covered = [0; 2];
        for seed in 0..400 {
            let mut random = Key::new(seed).generator();
            let mut grouped = Tally::new(trials, 1).in_groups(64);
            let mut alone = Tally::new(trials, 1);
            for first in (0..trials).step_by(64) {
                let size = 64.min(trials - first);
                let rate = if random.unit() < share { bad } else { usual };
                let events = (0..size).filter(|_| random.unit() < rate).count();
                (0..events).for_each(|_| alone.record(0, 1));
                grouped.record_group(size, |tally| tally.record(0, events as u32));
            }
            for (count, tally) in covered.iter_mut().zip([grouped, alone]) {
                let estimate = tally.estimate(0, 1).unwrap();
                *count += u32::from((estimate.low..=estimate.high).contains(&truth));
            }
        }
        assert!(
            covered[0] >= 372 && covered[1] < 240,
            "{trials} trials: {covered:?} of 400"
        );
    }
}

/// Single events, and rare bursts that carry most of the rate, as at an erasure floor.
#[test]
fn intervals_cover_a_bursty_rate() {
    let single = 0.002;
    let burst = 0.001;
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
