//! P-EXIT against closed forms and against the recursion as it is printed.

use crate::common;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tannerlab_engine::analysis::{Profile, Wave};
use tannerlab_engine::channel::ErasureChannel;
use tannerlab_engine::code::AnytimeProtograph;

fn base() -> AnytimeProtograph {
    AnytimeProtograph::new(1, 1, 2, None).unwrap()
}

fn fixed_point(protograph: AnytimeProtograph, epsilon: f64, steps: usize) -> Profile {
    let wave = Wave::by_time(protograph, ErasureChannel::bec(epsilon).unwrap(), steps);
    wave.profiles()[steps - 1].clone()
}

/// (3.6) to (3.9) of Grosjean (2016) on the full matrix, from a cold start.
fn printed(code: AnytimeProtograph, epsilon: f64, t: usize, iterations: u64) -> Vec<f64> {
    let w = |s: usize, i: usize| code.weight(s - i) as i32;
    let mut x = vec![vec![epsilon; t]; t];
    let mut p = vec![epsilon; t];
    for _ in 0..iterations {
        let y = |s: usize, i: usize| {
            let known = |j: usize| (1.0 - x[s][j]).powi(w(s, j) - i32::from(j == i));
            1.0 - (1.0 - epsilon) * (0..=s).map(known).product::<f64>()
        };
        let erased = |i: usize| {
            (i..t)
                .map(|s| y(s, i).powi(code.groups() as i32 * w(s, i)))
                .product::<f64>()
        };
        p = (0..t).map(|i| epsilon * erased(i)).collect();
        x = (0..t)
            .map(|s| {
                (0..=s)
                    .map(|i| if w(s, i) > 0 { p[i] / y(s, i) } else { 0.0 })
                    .collect()
            })
            .collect();
    }
    p
}

prop_compose! {
    fn protographs()(theta in 1..=3usize, kappa in 1..=3usize, m in 2..=4usize, memory in proptest::option::of(0..30usize)) -> AnytimeProtograph {
        AnytimeProtograph::new(theta, kappa, m, memory).unwrap()
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn iterations_follow_the_printed_recursion(code in protographs(), epsilon in 0.05..0.9f64, t in 1..12usize) {
        let wave = Wave::by_iteration(code, ErasureChannel::bec(epsilon).unwrap(), t);
        for profile in wave.profiles().iter().take(6) {
            for (block, expected) in (1..).zip(printed(code, epsilon, t, profile.iterations())) {
                prop_assert!((profile.error(block) / expected - 1.0).abs() < 1e-10);
            }
        }
    }

    /// By time, each step starts from the last one's messages and leaves out finished blocks.
    #[test]
    fn a_warm_start_ends_where_a_cold_start_does(code in protographs(), epsilon in 0.01..0.9f64, t in 1..70usize) {
        let cold = Wave::by_iteration(code, ErasureChannel::bec(epsilon).unwrap(), t);
        let cold = cold.profiles().last().unwrap();
        let warm = fixed_point(code, epsilon, t);
        prop_assert!(cold.settled() && warm.settled());
        for block in 1..=t {
            prop_assert!((cold.log10_error(block) - warm.log10_error(block)).abs() < 1e-8);
            let checks: usize = (0..=t - block).map(|lag| code.weight(lag) * code.groups()).sum();
            prop_assert!(warm.log10_error(block) >= (1 + checks) as f64 * epsilon.log10() - 1e-9);
        }
    }
}

#[test]
fn the_slope_is_alpha_even_where_the_probability_underflows() {
    let code = AnytimeProtograph::new(3, 2, 4, None).unwrap();
    let profile = fixed_point(code, 0.1, 1000);
    assert_eq!(profile.error(1), 0.0);
    let slope = (profile.log10_error(501) - profile.log10_error(1)) / 500.0;
    assert!((slope * std::f64::consts::LOG2_10 / code.exponent(0.1) - 1.0).abs() < 1e-9);
}

#[test]
fn the_threshold_is_one_half() {
    let below = fixed_point(base(), 0.499, 80);
    let above = fixed_point(base(), 0.501, 80);
    assert!(below.settled() && above.settled());
    assert_eq!(
        format!("{:.1e} {:.1e}", below.error(1), above.error(1)),
        "3.6e-22 2.8e-3"
    );
}

#[test]
fn a_capped_result_says_so() {
    let table = common::table(&common::experiment(
        "epsilon=0.5&steps=40&plot=block&curves=pexit",
    ));
    assert!(
        table.notes[0].contains("reached its iteration limit"),
        "{:?}",
        table.notes
    );
}

#[test]
fn perfect_and_useless_channels_give_zero_and_one() {
    assert_eq!(fixed_point(base(), 0.0, 5).error(2), 0.0);
    assert_eq!(fixed_point(base(), 0.0, 5).information(2), 1.0);
    assert_eq!(fixed_point(base(), 1.0, 5).error(2), 1.0);
}
