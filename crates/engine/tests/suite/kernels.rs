//! The vector kernels give the rates of the scalar ones.

use crate::common;

use crate::common::{column, linked};
use tannerlab_engine::experiment::{Simulation, Table};

fn tables(route: &str) -> [Table; 2] {
    ["vector", "scalar"].map(|kernel| common::table(&linked(&format!("{route}&kernel={kernel}"))))
}

/// Both meet the same noise, so they differ only in the frames that rounding tips over. The bound
/// is one standard deviation of the count itself.
#[test]
fn rounding_costs_a_block_decoder_no_frames() {
    for query in [
        "ebn0-db=1.5&schedule=layered",
        "ebn0-db=1.5&schedule=layered&decoder=min-sum&scale=0.825",
        "code=ccsds&ebn0-db=2.5&decoder=min-sum",
        "code=nr-bg2&nr-z=6&ebn0-db=1&decoder=min-sum&scale=0.75",
        "code=ccsds&channel=bsc&crossover=0.06",
        "code=ccsds&channel=bec&epsilon=0.38",
    ] {
        let [vector, scalar] = tables(&format!("block?{query}&iterations=30&trials=1200"));
        let [errors, expected] = [&vector, &scalar].map(|table| column(table, "frame_errors")[0]);
        assert!(
            expected > 50.0 && (errors - expected).abs() < expected.sqrt(),
            "{query}: {errors} for {expected}"
        );
        let [mean, expected] = [&vector, &scalar].map(|table| column(table, "mean_iterations")[0]);
        assert!(
            (mean / expected - 1.0).abs() < 0.02,
            "{query}: {mean} for {expected}"
        );
    }
}

#[test]
fn a_stream_has_the_same_rates_with_either_kernel() {
    for query in [
        "k=12&epsilon=1/3&trials=20000",
        "k=6&channel=static-bec&epsilon=1/3&memory=4&trials=20000",
        "k=8&family=sc-ra&epsilon=0.4&window=6&trials=4000",
        "k=6&channel=awgn&snr-db=1&trials=600",
        "k=9&family=sc-ra&channel=bsc&crossover=0.07&schedule=fresh&iterations=8&window=6&trials=400",
    ] {
        let tables = tables(&format!(
            "anytime?{query}&steps=12&block=5&curves=simulation"
        ));
        let [vector, scalar] =
            tables.map(|table| ["rate", "ci_low", "ci_high"].map(|name| column(&table, name)));
        assert!(scalar[0][1] > 0.01, "{query}");
        for delay in 0..scalar[0].len() {
            let overlap =
                vector[1][delay] <= scalar[2][delay] && scalar[1][delay] <= vector[2][delay];
            assert!(
                overlap,
                "{query}, delay {delay}: {vector:?} against {scalar:?}"
            );
        }
    }
}

/// The values of a column, with the ends of their intervals, overlap in the two kernels wherever they are given.
fn assert_overlap(route: &str, names: [&str; 3], least: f64) {
    let [fast, scalar] = ["fast", "scalar"].map(|kernel| {
        let table = common::table(&linked(&format!("{route}&kernel={kernel}")));
        names.map(|name| column(&table, name))
    });
    assert!(
        scalar[0].iter().any(|&value| value > least),
        "{route}: {scalar:?}"
    );
    for row in (0..scalar[0].len()).filter(|&row| !scalar[1][row].is_nan()) {
        let overlap = fast[1][row] <= scalar[2][row] && scalar[1][row] <= fast[2][row];
        assert!(overlap, "{route}, row {row}: {fast:?} against {scalar:?}");
    }
}

#[test]
fn tabled_noise_gives_the_rates_of_exact_noise() {
    for query in [
        "code=hamming&ebn0-db=0,5&trials=200000",
        "code=ccsds&ebn0-db=2.5&decoder=min-sum&iterations=10&trials=8000",
    ] {
        assert_overlap(
            &format!("block?{query}&frame-errors=inf"),
            ["fer", "fer_low", "fer_high"],
            0.05,
        );
    }
}

/// A long job looks up the lanes' own numbers, a short one converts LLRs, and a replay sends a random codeword.
#[test]
fn tabled_noise_is_the_same_in_jobs_of_any_size() {
    for decoder in ["decoder=min-sum&schedule=layered", "decoder=sum-product"] {
        let experiment = linked(&format!(
            "block?ebn0-db=1.5&iterations=10&{decoder}&trials=700&frame-errors=inf"
        ));
        let [small, large] = [1, 1000].map(|batches| {
            let mut simulation = Simulation::new(&experiment);
            while let Some(job) = simulation.next_job(|_| batches) {
                simulation.absorb(&job, experiment.simulate(&job));
            }
            simulation.tallies()[0].clone()
        });
        assert!(small == large && !small.failures().is_empty());
    }
}

#[test]
fn wide_groups_and_settled_blocks_change_no_rate_of_a_stream() {
    for query in [
        "k=4&epsilon=0.35&steps=12&block=5&trials=66000",
        "k=3&channel=awgn&snr-db=3&steps=40&block=5,30&trials=500",
        "k=6&channel=bsc&crossover=0.03&steps=40&block=30&trials=300",
        "family=sc-ra&k=16&channel=awgn&snr-db=1.5&steps=25&block=5&trials=150",
    ] {
        assert_overlap(
            &format!("anytime?{query}&curves=simulation"),
            ["rate", "ci_low", "ci_high"],
            0.005,
        );
    }
}

#[test]
fn turbo_decoding_in_windows_has_the_waterfall_of_the_whole_trellis() {
    let route = "broadcast?system=joint&plot=errors&samples=4096&snrs=0.5,1.5,2.5&trials=6";
    assert_overlap(route, ["ber", "ci_low", "ci_high"], 0.01);
}

/// All meet the same noise, so they differ only in the frames that rounding tips over.
#[test]
fn frames_in_lanes_cost_the_receivers_with_memory_no_bits() {
    for query in [
        "prior=dec1&snr-db=-1",
        "prior=ser&source=order-2&snr-db=-1.5",
        "prior=both-ways&snr-db=-2",
        "system=impulse&estimator=forward-backward&snr-db=1",
        "system=isi&equaliser=turbo&snr-db=0",
    ] {
        let [fast, scalar] = ["fast", "scalar"].map(|kernel| {
            let route = format!("memory?{query}&n=512&iterations=8&trials=40&kernel={kernel}");
            column(&common::table(&linked(&route)), "bit_errors")[0]
        });
        assert!(
            scalar > 100.0 && (fast / scalar - 1.0).abs() < 0.02,
            "{query}: {fast} for {scalar}"
        );
    }
}

#[test]
fn the_plain_decoder_counts_just_what_the_scalar_one_does() {
    let [plain, scalar] = ["plain", "scalar"]
        .map(|kernel| common::table(&common::experiment(&format!("trials=300&kernel={kernel}"))));
    assert_eq!(plain.series, scalar.series);
}

/// Nearly all these streams get stuck, and the scalar kernel then hands them to a group.
#[test]
fn a_stuck_stream_counts_the_same_after_it_is_handed_over() {
    for plot in ["plot=window", "plot=time&block=3,90"] {
        let [plain, scalar] = ["plain", "scalar"].map(|kernel| {
            let query = format!("k=2&epsilon=0.4&steps=170&{plot}&trials=12&kernel={kernel}");
            common::table(&common::experiment(&query))
        });
        assert_eq!(plain.series, scalar.series);
    }
}

/// With k = 2 the code matters much, so the 64 trials on one code are far from independent.
#[test]
fn intervals_hold_the_rate_although_lanes_share_a_code() {
    let route = "anytime?k=2&epsilon=0.4&steps=6&block=2&curves=simulation";
    let at_end = |route: String| {
        let table = common::table(&linked(&route));
        ["rate", "ci_low", "ci_high"].map(|name| column(&table, name)[4])
    };
    let [truth, ..] = at_end(format!("{route}&kernel=scalar&trials=1000000&seed=0"));
    let covered = (1..=400).filter(|seed| {
        let [_, low, high] = at_end(format!("{route}&trials=2100&seed={seed}"));
        (low..=high).contains(&truth)
    });
    let covered = covered.count();
    assert!((372..=399).contains(&covered), "{covered} of 400");
}
