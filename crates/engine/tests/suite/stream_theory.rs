//! The formulas for streams against simulation, and against what the thesis conjectures.

use crate::common::{column, experiment, linked, table};
use tannerlab_engine::system::Trace;

/// Holds a column against the simulation, which may be off by four standard errors and a share.
fn assert_agrees(route: &str, simulated: &str, theory: &str, share: f64) {
    let table = table(&linked(route));
    let [mean, low, high, theory] =
        [simulated, "ci_low", "ci_high", theory].map(|name| column(&table, name));
    for (row, theory) in theory.into_iter().enumerate() {
        let allowed = high[row] - low[row] + share * theory;
        assert!(
            (mean[row] - theory).abs() <= allowed,
            "{route}, row {row}: {} for {theory}",
            mean[row]
        );
    }
}

#[test]
fn long_blocks_follow_their_recursions() {
    for (query, share) in [
        ("family=sc-ldpc&lambda=0.3&k=1000&steps=10&trials=40", 0.03),
        (
            "family=ordinary-ra&epsilon=0.4&k=2000&steps=7&trials=30",
            0.03,
        ),
        ("channel=awgn&k=600&steps=7&trials=30", 0.05),
        (
            "channel=awgn&k=400&theta=2&m=3&snr-db=-1&steps=6&trials=30",
            0.1,
        ),
        (
            "channel=awgn&family=sc-ldpc&lambda=0.3&snr-db=1.5&k=500&steps=8&trials=20",
            0.1,
        ),
    ] {
        assert_agrees(&format!("anytime?block=5&{query}"), "rate", "pexit", share);
    }
}

#[test]
fn the_exact_law_of_the_worst_pattern_is_the_simulated_one() {
    for route in [
        "anytime?plot=growth-step&k=6&epsilon=1/3&also=m:3;kappa:2;memory:5&steps=20&trials=5000",
        "anytime?plot=growth&k=4&epsilon=1/2&also=m:3;kappa:3;memory:2&trials=100000",
        "feedback?plot=growth&protocol=rate-by-count&k=4&epsilon=3/4&threshold=3&compare=gamma:1,2&without=plain&steps=10&trials=30000",
    ] {
        assert_agrees(
            &format!("{route}&channel=static-bec"),
            "probability",
            "exact",
            0.0,
        );
    }
}

#[test]
fn the_window_follows_its_law_on_the_static_bec() {
    let table = table(&experiment(
        "channel=static-bec&k=20&epsilon=1/4&steps=30&plot=window-law&trials=3000",
    ));
    let [seen, law] = ["probability", "law"].map(|name| column(&table, name));
    assert!((seen.iter().sum::<f64>() - 1.0).abs() < 1e-9);
    assert!(
        seen.iter()
            .zip(law)
            .all(|(seen, law)| (seen - law).abs() < 0.02)
    );
}

#[test]
fn messages_behave_as_the_thesis_conjectures() {
    for epsilon in [0.1, 0.3, 0.45] {
        let values = |query: &str| {
            column(
                &table(&experiment(&format!(
                    "plot=messages&steps=60&epsilon={epsilon}&{query}"
                ))),
                "information",
            )
        };
        // Conjecture 3.1: older checks and older blocks tell no less, at every iteration.
        for message in ["check-gap", "block-gap"] {
            assert!(
                values(&format!(
                    "message={message}&row=1:7:57&block=1:5:56&iterations=60"
                ))
                .iter()
                .all(|&gap| gap > -1e-15)
            );
        }
        // Conjecture 3.2: with age the messages rise to 1 − ε and to 1.
        for (query, limit) in [
            ("along=check&block=1", 1.0 - epsilon),
            ("along=block&message=to-check", 1.0),
        ] {
            let by_age = values(query);
            assert!(
                by_age.is_sorted_by(|a, b| a <= &(b + 1e-15)) && (by_age[59] - limit).abs() < 1e-12,
                "{query}"
            );
        }
        // Conjecture 3.3: each step of delay then gains the factor ε.
        let errors = column(
            &table(&experiment(&format!(
                "steps=60&epsilon={epsilon}&block=1&curves=pexit"
            ))),
            "pexit",
        );
        assert!((errors[59] / errors[58] - epsilon).abs() < 1e-9);
    }
}

#[test]
fn the_recursions_stay_finite_at_the_ends_of_their_ranges() {
    for family in [
        "ldpc",
        "sc-ra",
        "sc-ra&recursion=printed&sockets=poisson",
        "ordinary-ra&q=1&a=1",
        "sc-ldpc&dv=1&dc=2",
        "sc-ldpc&lambda=5",
    ] {
        for channel in [
            "bec&epsilon=0",
            "bec&epsilon=1",
            "awgn&snr-db=-10",
            "awgn&snr-db=20",
            "bsc&crossover=0",
            "bsc&crossover=0.5",
        ] {
            let table = table(&experiment(&format!(
                "family={family}&channel={channel}&trials=3"
            )));
            assert!(
                column(&table, "pexit")
                    .iter()
                    .chain(&column(&table, "rate"))
                    .all(|p| (0.0..=1.0).contains(p)),
                "{family}, {channel}"
            );
        }
    }
}

#[test]
fn the_lower_bound_has_stairs_and_a_floor_and_lies_below_theory_and_simulation() {
    let heights = |query: &str| {
        let table = table(&experiment(&format!(
            "{query}&k=8&block=1&steps=9&trials=300"
        )));
        let guide = table.series[0].guide.clone().unwrap();
        for (delay, height) in guide.heights.iter().enumerate() {
            for name in ["pexit", "ci_high"] {
                assert!(
                    height - 1e-9 <= column(&table, name)[delay].log10(),
                    "{query}: {name} at {delay}"
                );
            }
        }
        guide.heights
    };
    let powers = |query| Vec::from_iter(heights(query).iter().map(|height| -height.round() as u8));
    assert_eq!(powers("epsilon=0.1&kappa=3"), [2, 2, 2, 3, 3, 3, 4, 4, 4]);
    assert_eq!(
        powers("epsilon=0.1&memory=2&m=3"),
        [3, 5, 7, 7, 7, 7, 7, 7, 7]
    );
    for (theta, has_bound) in [(1, true), (2, false)] {
        let fixed = table(&experiment(&format!(
            "channel=static-bec&epsilon=0.1&k=10&theta={theta}&trials=1"
        )));
        assert_eq!(fixed.series[0].guide.is_some(), has_bound);
    }
    // At 0 dB, 4 and 9 copies of a bit err with Q(2) and Q(3).
    let noisy = heights("channel=awgn&snr-db=0");
    for (delay, expected) in [(2, 0.022_750_13), (7, 0.001_349_898)] {
        assert!((10f64.powf(noisy[delay]) / expected - 1.0).abs() < 1e-6);
    }
    assert_eq!(heights("channel=awgn&snr-db=3&theta=2&kappa=2").len(), 9);
}

#[test]
fn the_ones_of_each_variant_are_those_of_its_matrix() {
    for (query, expected) in [
        ("", 780),
        ("theta=2", 1440),
        ("kappa=2", 480),
        ("m=3", 1560),
        ("memory=4", 600),
    ] {
        let experiment = experiment(&format!("k=12&steps=10&{query}"));
        let trace = Trace::record(experiment.streams().unwrap().scene());
        let mut counted = 0;
        trace.for_each_edge(1..=10, 1, |_, _| counted += 1);
        assert_eq!(
            (trace.ones(10), counted),
            (Some(expected), expected),
            "{query}"
        );
    }
}

/// Fig. 4.9 of Grosjean (2016), under the settings of its caption.
#[test]
fn past_the_memory_of_six_the_floor_is_lower_but_is_reached_later() {
    let table = table(&linked(
        "anytime?preset=best-memory&channel=static-bec&compare=memory:4,6,8,14&trials=20000",
    ));
    let rates = column(&table, "rate");
    let at = |delay: usize| Vec::from_iter(rates.chunks(101).map(|curve| curve[delay]));
    let early = at(20);
    let floors = at(100);
    assert!(floors[0] > floors[1] && floors[1] > floors[2], "{floors:?}");
    assert!(floors[3] > 5.0 * floors[1], "{floors:?}");
    assert!(early[2] > early[1], "{early:?}");
}
