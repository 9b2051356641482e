//! The numbers behind the verdicts of `docs/papers.md` that hang on a reading of the paper.

use crate::common::{column, linked, table};

/// The mean of each curve.
fn means(route: &str, name: &str) -> Vec<f64> {
    let table = table(&linked(route));
    let values = column(&table, name);
    let curves = values.chunks(values.len() / table.series.len());
    curves
        .map(|curve| curve.iter().sum::<f64>() / curve.len() as f64)
        .collect()
}

fn assert_near(found: &[f64], expected: &[f64], share: f64) {
    assert_eq!(found.len(), expected.len());
    assert!(
        found
            .iter()
            .zip(expected)
            .all(|(a, b)| (a / b - 1.0).abs() < share),
        "{found:?} for {expected:?}"
    );
}

#[test]
fn the_revised_track_of_the_aircraft_has_the_order_of_the_paper() {
    let route = "control?preset=aircraft-pitch-error&trials=100";
    // With feedback, the block code, and without feedback.
    assert_near(&means(route, "mean"), &[0.034, 0.067, 0.103], 0.2);
    assert_near(
        &means(&format!("{route}&erased=zero"), "mean"),
        &[0.081, 1.05, 0.44],
        0.2,
    );
}

#[test]
fn the_cart_has_the_published_sizes_with_low_bits_first() {
    let route =
        "control?preset=bins-against-parity&also=&parts=low&rank=any&compare=k:4,5,10&trials=1000";
    assert_near(
        &column(&table(&linked(route)), "mean"),
        &[150.0, 230.0, 860.0],
        0.2,
    );
}

#[test]
fn a_repeat_that_replaces_ties_with_an_edge_and_one_that_adds_beats_it() {
    let route = "feedback?preset=edge-against-repeats&also=protocol:repeat;protocol:repeat,repeats:replace&trials=400";
    let table = table(&linked(route));
    let rates = column(&table, "rate");
    let last = Vec::from_iter(
        rates
            .chunks(rates.len() / table.series.len())
            .map(|curve| curve[curve.len() - 1]),
    );
    assert_near(&[last[2]], &[last[0]], 0.15);
    assert!(last[1] < 0.85 * last[0], "{last:?}");
}

#[test]
fn resending_leaves_no_floor() {
    let table = table(&linked(
        "feedback?preset=resending-makes-it-anytime&block=10&trials=300000",
    ));
    assert_eq!(column(&table, "rate")[table.series[0].rows.len() - 1], 0.0);
}

#[test]
fn the_rate_by_count_is_the_published_one_at_a_gamma_of_four() {
    let rates = column(
        &table(&linked(
            "feedback?preset=rate-follows-the-count&plot=rate&gamma=4&trials=200",
        )),
        "effective_rate",
    );
    assert_near(&[rates[59]], &[0.31], 0.03);
}

#[test]
fn the_optimised_ensembles_have_their_printed_rates() {
    for (ensemble, printed) in [("table-qs1", 0.5098), ("table-qs4", 0.5181)] {
        let design = linked(&format!("memory?system=design&ensemble={ensemble}"));
        let rate = design.memory().unwrap().classes.as_ref().unwrap().rate();
        assert!((rate - printed).abs() < 1e-4, "{rate}");
    }
}

#[test]
fn the_work_that_a_margin_saves_depends_on_the_stopping_rule() {
    let route = "harq?preset=margin-saves-work&margins=0,2&n=2000&trials=30&compare=stop:syndrome";
    let work = column(&table(&linked(route)), "work");
    // With the syndrome check, and with no rule.
    let saved = [1.0 - work[1] / work[0], 1.0 - work[3] / work[2]];
    assert_near(&saved, &[0.77, 0.28], 0.15);
}

#[test]
fn the_exit_threshold_of_the_worst_bit_plane_is_near_1_2_db() {
    for (level, is_open) in [(0.9, false), (1.5, true)] {
        let chart = table(&linked(&format!(
            "broadcast?system=joint&plot=exit&plane=2&esn0-db={level}&samples=20000&trials=2"
        )));
        let points = column(&chart, "from_second")
            .into_iter()
            .zip(column(&chart, "from_first"));
        let narrowest = points
            .take(chart.series[0].rows.len())
            .filter(|&(heard, _)| heard < 0.9)
            .map(|(heard, learnt)| learnt - heard)
            .fold(1.0, f64::min);
        assert_eq!(narrowest > 0.0, is_open, "{narrowest} at {level} dB");
    }
}

/// The means themselves take hundreds of long frames to rank, as separate coding fails so rarely.
#[test]
fn a_wrong_bit_costs_separate_coding_far_more_than_joint_coding() {
    let result = table(&linked(
        "broadcast?preset=one-bit-wrecks-the-block&separate-length=equal&snrs=2.5&samples=2000&trials=100",
    ));
    let [rsnr, ber] = ["rsnr_db", "bit_errors"].map(|name| column(&result, name));
    let distortion = |decibels: f64| 10f64.powf(-decibels / 10.0);
    let [joint, separate] =
        [0, 1].map(|row| (distortion(rsnr[row]) - distortion(11.54)) / ber[row]);
    assert!(
        joint > 0.0 && separate > 100.0 * joint,
        "{joint}, {separate}"
    );
}
