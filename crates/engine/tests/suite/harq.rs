//! Hybrid ARQ and multicast: simulation against formula, the finite codes, and the edges of the lab.

use crate::common;

use crate::common::{column, linked, table};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tannerlab_engine::experiment::{Experiment, Link, Table};
use tannerlab_engine::system::HarqTrace;

fn harq(query: &str) -> Experiment {
    linked(&format!("harq?{query}"))
}

fn values(query: &str, name: &str) -> Vec<f64> {
    column(&table(&harq(query)), name)
}

fn film(query: &str) -> HarqTrace {
    harq(query).fading().unwrap().record().unwrap()
}

/// For each simulated point: the formula, and the two ends of the interval.
fn intervals(result: &Table) -> Vec<[f64; 3]> {
    let [formula, low, high] = ["formula", "ci_low", "ci_high"].map(|name| column(result, name));
    let points = (0..low.len()).map(|row| [formula[row], low[row], high[row]]);
    points.filter(|point| !point[1].is_nan()).collect()
}

#[test]
fn every_simulation_agrees_with_its_formula() {
    for query in [
        "compare=protocol:sr-1,sr-m",
        "snr-db=10&rates=0.09,0.1,0.19,0.95",
        "snr-db=-5&blocks=32&rates=0.1,0.2",
        "plot=delay&rates=0.1,0.5,0.7&compare=protocol:sr-1,sr-m",
        "plot=variance&rates=0.2,0.6,0.7&compare=protocol:sr-1",
        "plot=outage&rates=0.25,0.6",
        "plot=slots",
        "plot=success&rate=0.55",
        "system=multicast&along=users&audiences=1,19,20,60&fraction=0.05&compare=scheme:sr&first-rate=1.5",
        "system=multicast&users=3&first-rates=0.5,7.5,33,60&plot=delay",
        "system=multicast&users=2&scheme=sr&first-rates=1,3.5&plot=delay",
        "system=multicast&users=30&rule=peak&along=fraction&fractions=0.1,0.6&counted=delivered",
        "system=multicast&plot=empty&packets=200&fraction=0.05",
    ] {
        let points = intervals(&table(&harq(&format!("{query}&trials=10000"))));
        assert!(points.len() > 1, "{query}");
        for [formula, low, high] in points {
            // Twice the interval is about four standard errors.
            let more = (high - low) / 2.0;
            assert!(
                (low - more..=high + more).contains(&formula),
                "{query}: {formula} against {low} to {high}"
            );
        }
    }
}

#[test]
fn a_rate_that_never_decodes_has_no_throughput_and_an_unbounded_delay() {
    for protocol in ["ir", "sr-1", "sr-m"] {
        let query = format!("rates=1&snr-db=30&protocol={protocol}&trials=200");
        assert_eq!(
            [values(&query, "formula"), values(&query, "throughput")],
            [[0.0]; 2]
        );
        for plot in ["delay", "variance"] {
            let result = table(&harq(&format!("{query}&plot={plot}")));
            assert!(column(&result, "formula")[0].is_nan() && column(&result, plot)[0].is_nan());
            assert!(result.notes[0].ends_with("the throughput is 0 and the delay unbounded."));
        }
    }
    for query in ["scheme=sr&first-rates=40", "users=inf&first-rates=1"] {
        let result = table(&harq(&format!("system=multicast&{query}&trials=20")));
        assert_eq!(column(&result, "formula"), [0.0]);
        assert!(result.notes[0].ends_with("the delay is unbounded."));
    }
    let HarqTrace::Crowd(crowd) = film("system=multicast&scheme=sr&first-rate=40") else {
        panic!()
    };
    assert!(crowd.operation.delay.is_infinite() && crowd.rounds.iter().all(|round| !round.is_last));
}

/// The values are from an independent implementation.
#[test]
fn the_corrected_formulas_give_their_known_values() {
    let users = "system=multicast&along=users&rule=peak&fraction=0.01&curves=theory&audiences";
    for (query, expected, tolerance) in [
        ("rates=0.7&plot=variance&curves=theory".into(), 111.04, 0.3),
        (format!("{users}=99"), 0.690, 0.001),
        (format!("{users}=100"), 0.743, 0.001),
        (format!("{users}=1000000"), 0.7173, 0.001),
        (format!("{users}=1000000&back-off=0.05"), 0.7479, 0.001),
        (format!("{users}=5&slots=50&plot=rate"), 53.157, 0.005),
        (
            "system=multicast&along=users&rule=gap&audiences=100&plot=delay".into(),
            111.3,
            0.3,
        ),
    ] {
        let value = values(&query, "formula")[0];
        assert!((value - expected).abs() < tolerance, "{query}: {value}");
    }
}

#[test]
fn two_users_of_selective_repeat_follow_their_markov_chain() {
    // The higher rates take the integral in place of the sum.
    for rate in [0.2, 1.0, 3.0, 3.3, 4.0, 5.0f64] {
        let a = -(-(rate.exp2() - 1.0) / 10f64.powf(0.3)).exp_m1();
        let throughput = values(
            &format!("system=multicast&scheme=sr&users=2&first-rates={rate}&curves=theory"),
            "formula",
        )[0];
        assert!(
            (throughput / (rate * (1.0 - a * a) / (1.0 + 2.0 * a)) - 1.0).abs() < 1e-6,
            "{rate}"
        );
    }
}

#[test]
fn the_printed_evolution_beats_capacity_and_the_capped_one_does_not() {
    let at = |coding| {
        values(
            &format!("snr-db=10&rates=0.3&coding={coding}&trials=3000"),
            "throughput",
        )[0]
    };
    let [random, printed, capped] = ["random", "tunnel", "capped"].map(at);
    assert!(
        (printed - 0.844).abs() < 0.01 && (capped - 0.741).abs() < 0.005 && capped < random + 1e-3,
        "{printed}, {capped}"
    );
}

#[test]
fn the_ensemble_of_each_rate_has_that_rate_and_comes_near_capacity() {
    for tenths in 1..=9 {
        let rate = f64::from(tenths) / 10.0;
        let HarqTrace::Tunnel(tunnel) = film(&format!("system=ldpc&blocks=1&gains=1&rate={rate}"))
        else {
            panic!()
        };
        assert!((tunnel.line - rate).abs() < 1e-4);
        let below = tunnel.openings[0].threshold_db.unwrap() - 0.7;
        let HarqTrace::Tunnel(short) = film(&format!(
            "system=ldpc&blocks=1&gains={}&snr-db=0&rate={rate}",
            10f64.powf(below / 10.0)
        )) else {
            panic!()
        };
        assert!(short.openings[0].information < rate, "{rate}");
    }
}

#[test]
fn the_ring_and_the_outer_repeat_each_win_back_most_of_the_loss() {
    let query = "system=ldpc&snr-db=10&coding=finite&n=4000&along=tolerance&tolerances=0,0.5&compare=ring:on&trials=80";
    let [plain, outer, ring, both] = values(query, "throughput")[..] else {
        panic!()
    };
    assert!(
        outer > plain + 0.05 && ring > plain + 0.05 && (both - ring).abs() < 0.02 && both < 0.75,
        "{plain} {outer} {ring} {both}"
    );
}

#[test]
fn the_test_saves_runs_and_the_work_follows_the_count_of_operations() {
    let query = "system=ldpc&coding=finite&ring=on&stop=never&n=1000&iterations=50&rates=0.3&plot=price&compare=test:grid,after-first,iterated&trials=60";
    let result = table(&harq(query));
    let [throughput, work, runs] = ["throughput", "work", "runs"].map(|name| column(&result, name));
    // (2-48) with 3500 edges, and (2-47) with one degree of checks and three of bits.
    let [decoder, test] = [
        (26.0 * 2.0 * 3500.0 + 2000.0) * 50.0,
        (4.0 + 3.0 * 32.0 + 3.0) * 100.0,
    ]
    .map(|operations| operations / 1e6);
    assert!(
        (work[0] / (runs[0] * decoder) - 1.0).abs() < 1e-3
            && (work[1] - work[2] - test).abs() < 1e-4
    );
    assert!(runs[1] < runs[0] / 2.0 && runs[1] == runs[2] && (runs[3] - runs[1]).abs() < 0.2);
    assert!(
        throughput
            .iter()
            .all(|each| (each - throughput[0]).abs() < 0.01)
    );
    let wary = values(
        "system=ldpc&coding=finite&ring=on&n=1000&test=grid&along=margin&margins=0,4&plot=work&trials=40",
        "runs",
    );
    assert!(wary[1] < wary[0] && wary[1] < 1.1);
}

#[test]
fn the_stage_replays_the_trials_of_the_simulation() {
    let query = "system=ldpc&coding=finite&n=500&test=iterated&tolerance=0.3&stage=packet&plot=slots&trials=12";
    let slots = |trial| match film(&format!("{query}&packet={trial}")) {
        HarqTrace::Replay(replay) => replay.slots.len(),
        _ => panic!(),
    };
    let undecoded: f64 = values(query, "outage")[..9].iter().sum();
    assert!(((0..12).map(slots).sum::<usize>() as f64 - 12.0 * (1.0 + undecoded)).abs() < 1e-9);

    let query = "system=multicast&users=50&fraction=0.1&first-rates=4&plot=delay&trials=20";
    let HarqTrace::Crowd(crowd) = film(query) else {
        panic!()
    };
    assert!((crowd.rounds.len() as f64 - 20.0 * values(query, "delay")[0]).abs() < 1e-9);
}

#[test]
fn what_only_moves_the_stage_leaves_the_result_alone() {
    assert_eq!(
        harq("rate=0.7&n=300").without_stage(),
        harq("v=2").without_stage()
    );
    assert_ne!(
        harq("rate=0.7&plot=slots").without_stage(),
        harq("plot=slots").without_stage()
    );
    assert_eq!(
        harq("rate=0.7&snr-db=5").command().unwrap(),
        "tannerlab harq --snr-db 5"
    );
}

#[test]
fn a_protocol_names_only_the_curves_that_follow_it() {
    let result = table(&harq(
        "compare=coding:random,capped&also=protocol:sr-1&rates=0.3&trials=2",
    ));
    let is_mislabelled = |name: &String| name.contains("capped") && name.contains("repeat");
    assert_eq!(result.series.len(), 3);
    assert!(
        !result
            .series
            .iter()
            .any(|series| is_mislabelled(&series.case))
    );
}

#[test]
fn a_refusal_names_the_cause() {
    for (query, expected) in [
        ("plot=peaks", "plot = peaks does not suit system = link"),
        ("system=multicast&users=0", "at least 1, or inf"),
        (
            "system=multicast&along=users&audiences=2.5",
            "whole numbers",
        ),
        (
            "system=ldpc&plot=work",
            "needs the code model “finite-length LDPC”",
        ),
        ("system=ldpc&plot=region", "R × M below 2"),
        ("coding=tunnel&rates=0.99", "at most 0.95"),
        (
            "coding=tunnel&ensemble=own&lambda=6&rho=3",
            "give the rate -1.000",
        ),
        (
            "coding=finite&n=100&rates=0.9",
            "too few for bits of degree 12",
        ),
        (
            "coding=finite&ring=on&ensemble=own&lambda=2:0.9,3:0.1&rho=6",
            "share of degree-2 bits below 1 − R",
        ),
        ("compare=rate:0.1", "rate makes no difference"),
        ("also=system:ldpc", "the same for all curves"),
    ] {
        let error = format!("#/harq?{query}")
            .parse::<Link>()
            .unwrap_err()
            .to_string();
        assert!(error.contains(expected), "{query}: {error}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_mix_of_extremes_is_refused_or_gives_numbers(system in "link|ldpc|multicast", changes in proptest::collection::vec(common::ends::extremes("harq", &["n", "grid", "trials", "system"]), 20)) {
        let start = harq(&format!("system={system}&n=200&grid=20&trials=2&rates=0.2,0.7&fractions=0.1"));
        let experiment = changes.iter().fold(start, |last, change| last.edited(std::slice::from_ref(change)).unwrap_or(last));
        let result = table(&experiment.without_stage());
        prop_assert!(result.series.iter().flat_map(|series| &series.rows).flatten().flatten().all(|value| value.is_finite()));
        let shown = format!("{:?}", experiment.fading().unwrap().record());
        prop_assert!(!shown.contains("NaN"));
    }

    #[test]
    fn the_bound_lies_below_the_throughput_and_that_below_capacity(snr in -10.0..30.0, rate in 0.01..1.0, blocks in 1..12) {
        let query = format!("snr-db={snr}&rates={rate}&blocks={blocks}&curves=theory");
        let [exact, bound, whole] = ["", "&formula=chernoff", "&protocol=sr-m"].map(|other| values(&format!("{query}{other}"), "formula")[0]);
        let HarqTrace::Sums(sums) = film(&format!("snr-db={snr}&blocks=1&stage=sums")) else { panic!() };
        prop_assert!(bound <= exact + 1e-9 && whole <= exact + 1e-9 && exact < sums.moments[0], "{bound} {whole} {exact}");
    }
}
