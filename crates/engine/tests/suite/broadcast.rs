//! The broadcast lab: optima, simulation against formula, whole chains, and its edges.

use crate::common;

use crate::common::{column, linked, table};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tannerlab_engine::analysis::{Layering, ScalarQuantiser};
use tannerlab_engine::experiment::{Experiment, Link};
use tannerlab_engine::system::broadcast::{BroadcastTrace, Picture, PictureRun};

fn broadcast(query: &str) -> Experiment {
    linked(&format!("broadcast?{query}"))
}

/// The cells of a column that have a value.
fn values(query: &str, name: &str) -> Vec<f64> {
    column(&table(&broadcast(query)), name)
        .into_iter()
        .filter(|value| !value.is_nan())
        .collect()
}

fn film(experiment: &Experiment) -> BroadcastTrace {
    experiment
        .broadcast()
        .unwrap()
        .record(&mut |share| assert!((0.0..=1.0).contains(&share)))
}

fn design(query: &str) -> [Layering; 2] {
    let BroadcastTrace::Layers(designs) = film(&broadcast(&format!("stage=layers&{query}"))) else {
        panic!()
    };
    designs
}

fn pictures(experiment: &Experiment) -> (Picture, [PictureRun; 3]) {
    let BroadcastTrace::Pictures(original, _, runs) = film(experiment) else {
        panic!()
    };
    (original, *runs)
}

/// The values are from an independent implementation.
#[test]
fn the_schemes_have_their_known_means() {
    for (query, expected) in [
        (
            "kappa=1&mean-snrs=10",
            [1.417, 1.423, 1.503, 1.890, 1.890, 2.714],
        ),
        (
            "kappa=1&mean-snrs=30",
            [5.388, 5.461, 6.328, 6.870, 6.367, 8.727],
        ),
        (
            "kappa=2&mean-snrs=30",
            [9.284, 9.635, 11.375, 10.244, 8.475, 16.232],
        ),
    ] {
        let means = values(
            &format!("{query}&compare=scheme:progressive,superposition,hybrid,robust"),
            "formula",
        );
        assert!(
            means.len() == 6
                && means
                    .iter()
                    .zip(expected)
                    .all(|(mean, expected)| (mean - expected).abs() < 1e-3),
            "{query}: {means:?}"
        );
    }
}

#[test]
fn receivers_that_try_each_codeword_get_the_mean_of_the_formula() {
    for query in [
        "compare=scheme:progressive,superposition,hybrid,robust&kappa=2&mean-snrs=-5,12,33",
        "plot=split&eta=1.5",
        "plot=cliff&snr-db=40",
    ] {
        let result = table(&broadcast(&format!("{query}&trials=20000")));
        let [formula, low, high] =
            ["formula", "ci_low", "ci_high"].map(|name| column(&result, name));
        let points = Vec::from_iter((0..low.len()).filter(|&row| !low[row].is_nan()));
        // Twice the interval is about four standard errors.
        assert!(
            points.len() > 8
                && points
                    .iter()
                    .all(|&row| (formula[row] - (low[row] + high[row]) / 2.0).abs()
                        < high[row] - low[row]),
            "{query}"
        );
    }
}

#[test]
fn rotation_gives_every_source_the_gaussian_quality() {
    let last = |query: &str| values(&format!("system=quantisers&trials=12&{query}"), "rsnr_db")[11];
    let [gaussian, laplacian, uniform, unrotated] = [
        "",
        "source=laplacian",
        "source=uniform",
        "source=laplacian&rotation=off",
    ]
    .map(last);
    assert!(
        [gaussian, laplacian, uniform]
            .iter()
            .all(|level| (level - 16.1).abs() < 0.25)
            && (unrotated - 13.9).abs() < 0.3,
        "{gaussian} {laplacian} {uniform} {unrotated}"
    );
}

/// The gains of one feed-forward stage are from an independent implementation.
#[test]
fn soft_reconstruction_gains_little_and_a_recursive_encoder_loses_much() {
    let query = "system=quantisers&plot=noisy&stages=1&informations=0.9,0.99,1&compare=encoder:recursive&also=reconstruction:soft&trials=40";
    let levels = values(query, "rsnr_db");
    let [hard, recursive, soft, soft_recursive] = levels.as_chunks::<3>().0[..] else {
        panic!()
    };
    assert!(
        (soft[0] - hard[0] - 0.22).abs() < 0.04 && (soft[1] - hard[1] - 0.02).abs() < 0.01,
        "{levels:?}"
    );
    assert!(
        recursive[1] < hard[1] - 0.3
            && soft_recursive[0] > 0.0
            && [recursive, soft, soft_recursive]
                .iter()
                .all(|other| (other[2] - hard[2]).abs() < 1e-6),
        "{levels:?}"
    );
}

#[test]
fn every_channel_code_fails_below_capacity_and_delivers_well_above_it() {
    for (code, depths, above) in [("ldpc", 12, 5), ("turbo", 6, 5), ("convolutional", 6, 8)] {
        let result = table(&broadcast(&format!(
            "system=quantisers&plot=staircase&channel-code={code}&k=600&interleaver=2000&above-limit=-2,{above}&trials=1&curves=simulation"
        )));
        let errors = column(&result, "bit_errors");
        let levels = column(&result, "rsnr_db");
        let stages = column(&result, "stages");
        for point in 0..depths {
            assert!(
                errors[2 * point] > 0.01 && errors[2 * point + 1] < 1e-3,
                "{code}: {errors:?}"
            );
            assert!(
                (levels[2 * point + 1] / stages[2 * point] - 1.25).abs() < 0.4,
                "{code}: {levels:?}"
            );
        }
    }
}

#[test]
fn both_chains_reach_the_quantiser_on_a_good_channel_and_neither_beats_capacity() {
    let result = table(&broadcast(
        "system=joint&samples=4000&snrs=-1,6&compare=chain:separate&trials=2",
    ));
    let [levels, errors, eta] = ["rsnr_db", "bit_errors", "eta"].map(|name| column(&result, name));
    assert!(
        errors[0] > 0.02
            && errors[2] > 0.02
            && errors[1] + errors[3] == 0.0
            && levels[1] == levels[3]
            && (levels[1] - 11.54).abs() < 0.15
    );
    assert!(eta[..4].iter().all(|eta| (eta - 0.316).abs() < 5e-4));
    let soft = values(
        "system=joint&samples=4000&snrs=-1&reconstruction=soft&trials=2",
        "rsnr_db",
    )[0];
    // Wrong centroids are worse than the mean of the source, and a posterior mean is not.
    assert!(levels[0] < 0.0 && soft > 0.0, "{soft}");
}

#[test]
fn one_wrong_bit_costs_one_sample_or_the_rest_of_the_block() {
    let BroadcastTrace::Damage(_, [joint, separate]) = film(&broadcast(
        "system=joint&stage=damage&samples=2000&esn0-db=8&flip=100",
    )) else {
        panic!()
    };
    assert_eq!([joint.wrong, joint.changed, separate.wrong], [1; 3]);
    assert!(separate.changed > 1200 && separate.estimates[0][..90] == separate.estimates[1][..90]);
    let BroadcastTrace::Flip(_, [forward, recursive]) =
        film(&broadcast("system=quantisers&stage=flip"))
    else {
        panic!()
    };
    // The generators have 23 ones.
    assert!(forward.changed == 23 && recursive.changed > 1000);
}

#[test]
fn the_tunnel_is_open_where_decoding_succeeds() {
    for (query, succeeds) in [
        ("esn0-db=0.2", false),
        ("esn0-db=1.6", true),
        ("plane=2&esn0-db=0.2", false),
        ("plane=2&esn0-db=2.5", true),
        ("esn0-db=6&prior=off&plane=2", false),
    ] {
        let BroadcastTrace::Transfer(transfer) = film(&broadcast(&format!(
            "system=joint&stage=exit&samples=20000&{query}"
        ))) else {
            panic!()
        };
        let is_open = transfer.curves[0]
            .iter()
            .filter(|point| point[0] < 0.9)
            .all(|[heard, learnt]| learnt > heard);
        assert_eq!(
            [is_open, transfer.path.last().unwrap().1 < 10],
            [succeeds; 2],
            "{query}"
        );
    }
}

#[test]
fn the_stage_shows_the_first_trial_of_the_simulation() {
    let query =
        "system=picture&side=64&crossover=0.045&crossovers=0.045&compare=chain:separate&trials=1";
    let (_, [clean, joint, separate]) = pictures(&broadcast(query));
    let simulated = values(query, "psnr_db");
    assert!(
        (joint.psnr_db - simulated[0]).abs() < 1e-4
            && (separate.psnr_db - simulated[1]).abs() < 1e-4
            && joint.uses == separate.uses
    );
    assert_eq!(clean.psnr_db, values(query, "formula")[0]);
}

/// Its arithmetic code is so short that even the turbo code's rate of 1/3 leaves uses over.
#[test]
fn a_nearly_white_picture_gets_equal_uses_in_both_schemes() {
    let mut rgba = [255; 4 * 128 * 128];
    rgba[4 * 5000..4 * 5004].fill(0);
    let white = Picture::from_rgba(128, &rgba).unwrap();
    let own = broadcast("system=picture")
        .with(&[("picture", white.packed("white.png"))])
        .unwrap();
    let (_, [_, joint, separate]) = pictures(&own);
    let (_, [.., longest]) = pictures(
        &own.with(&[("separate-length", "given"), ("separate-rate", "0.34")])
            .unwrap(),
    );
    assert!(
        joint.uses > 11 * longest.uses / 10,
        "{} and {}",
        joint.uses,
        longest.uses
    );
    assert_eq!(separate.uses, joint.uses);
}

#[test]
fn the_planes_of_a_picture_take_given_rates() {
    let uses = |query: &str| {
        pictures(&broadcast(&format!(
            "system=picture&side=64&picture-rates=given&{query}"
        )))
        .1[1]
            .uses
    };
    // Each plane has 32 × 32 bits, and only its parity bits are sent.
    assert_eq!(uses("picture-plane-rates=0.5"), 6 * 1024);
    assert_eq!(uses(""), 140 + 576 + 1202 + 1303 + 289 + 140);
}

#[test]
fn an_own_picture_travels_in_a_file_and_never_in_a_link() {
    let picture = Picture::from_rgba(3, &[255, 0, 0, 255, 9, 9, 9, 0, 0, 255, 0, 255]).unwrap();
    let own = broadcast("system=picture")
        .with(&[("picture", picture.packed("<b>\n.png"))])
        .unwrap();
    assert_eq!(
        (&picture.pixels[..], own.picture_name().unwrap().as_str()),
        (&[76, 9, 150][..], "<b>.png")
    );
    assert_eq!(
        pictures(&Experiment::read(own.to_json().as_bytes()).unwrap()).0,
        picture
    );
    assert!(own.command().is_none());
    let short = Link::from(own).shareable().unwrap_err();
    assert!(
        short
            .parse::<Link>()
            .unwrap_err()
            .to_string()
            .contains("it had a picture")
    );
    assert!(
        Picture::from_rgba(513, &[0; 4 * 513]).is_err()
            && Picture::from_rgba(0, &[]).is_err()
            && Picture::from_rgba(2, &[0; 12]).is_err()
    );
}

#[test]
fn each_ratio_of_samples_to_uses_has_its_own_bound() {
    for further in ["compare=eta:1", "also=eta:1"] {
        let result = table(&broadcast(&format!("{further}&curves=theory")));
        let bounds = result
            .series
            .iter()
            .filter(|series| series.case.starts_with("Shannon bound, "));
        assert_eq!(bounds.count(), 2, "{further}");
    }
}

#[test]
fn a_picture_is_not_compared_with_a_chain_that_cannot_carry_it() {
    let refusal = "#/broadcast?system=picture&compare=chain:trellis"
        .parse::<Link>()
        .unwrap_err();
    assert!(
        refusal
            .to_string()
            .contains("chain = trellis does not suit system = picture"),
        "{refusal}"
    );
}

#[test]
fn a_refusal_names_the_cause() {
    for (query, expected) in [
        ("plot=exit", "plot = exit does not suit system = schemes"),
        (
            "system=picture&chain=trellis",
            "chain = trellis does not suit",
        ),
        ("system=quantisers&k=1001", "a multiple of 4, such as 1000"),
        (
            "system=quantisers&plot=staircase&channel-code=turbo&depths=1,2",
            "it has rates for 4, 6, 8, 9, 10, 11",
        ),
        ("system=joint&plot=exit&plane=4", "have only 3"),
        ("system=picture&picture=AQFh", "a whole packed picture"),
    ] {
        let error = format!("#/broadcast?{query}")
            .parse::<Link>()
            .unwrap_err()
            .to_string();
        assert!(error.contains(expected), "{query}: {error}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(10), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn layers_use_all_time_and_power_and_stay_under_the_bound(snr in -10.0..40.0, eta in 1.0..10.0f64, kappa in 1..=2, rate in 0.03..0.6f64) {
        let query = format!("snr-db={snr}&eta={eta}&kappa={kappa}&layer-rate={rate}");
        let [[sliced, bound], [stacked, _], [single, _], [hybrid, _], [robust, _]] = ["progressive", "superposition", "single", "hybrid", "robust"].map(|scheme| design(&format!("{query}&scheme={scheme}")));
        let sum = |design: &Layering, of: fn(f64, f64) -> f64| design.layers.iter().map(|layer| of(layer.time, layer.power / design.snr())).sum::<f64>();
        for total in [sum(&sliced, |time, _| time), sum(&sliced, |time, power| time * power), sum(&stacked, |_, power| power)] {
            prop_assert!((total - 1.0).abs() < 1e-6, "{total}");
        }
        // Equal slices make any single layer whose rate is a multiple of theirs.
        let multiple = (single.rate / rate).floor().clamp(1.0, 200.0) * rate;
        let cliff = (10.0 * ((eta * multiple).exp2() - 1.0).log10()).clamp(-10.0, 45.0);
        let [plain, _] = design(&format!("{query}&tuning=hand&cliff-db={cliff}"));
        prop_assert!((plain.rate - multiple).abs() > 1e-9 || sliced.mean() <= plain.mean() + 1e-9, "{} {}", sliced.mean(), plain.mean());
        prop_assert!(stacked.mean() <= sliced.mean() + 1e-9 || stacked.layers.len() == Layering::MOST_LAYERS);
        prop_assert!(hybrid.mean() <= robust.mean() + 1e-6 && single.mean() <= plain.mean() + 1e-9);
        prop_assert!([sliced, stacked, single, hybrid].iter().all(|design| design.mean() >= bound.mean() - 1e-9));
    }

    #[test]
    fn no_thresholds_beat_the_best_scalar_quantiser(thresholds in proptest::collection::vec(-3.0..3.0, 1..12)) {
        let quantiser = ScalarQuantiser::new(&thresholds);
        let best = ScalarQuantiser::best_rsnr_db(quantiser.entropy());
        prop_assert!(quantiser.rsnr_db() <= best + 0.01 && best <= 6.03 * quantiser.entropy());
    }

    #[test]
    fn a_picture_of_any_size_comes_back(width in 1..40usize, height in 1..40usize, slope in 0..3usize) {
        let grey = |place: usize| [(40 + slope * (place % width + place / width)) as u8; 4];
        let picture = Picture::from_rgba(width, &Vec::from_iter((0..width * height).flat_map(grey))).unwrap();
        let own = broadcast("system=picture&crossover=0&separate-length=given&separate-rate=0.5").with(&[("picture", picture.packed(""))]).unwrap();
        let (_, [clean, _, separate]) = pictures(&own);
        prop_assert!(clean.psnr_db > 38.0 && clean.picture == separate.picture && clean.picture.pixels.len() == width * height, "{}", clean.psnr_db);
    }

    #[test]
    fn any_mix_of_extremes_is_refused_or_gives_numbers(
        system in "schemes|quantisers|joint|picture",
        changes in proptest::collection::vec(common::ends::extremes("broadcast", &["k", "samples", "side", "interleaver", "trials", "system"]), 25),
    ) {
        let start = broadcast(&format!("system={system}&k=64&scales=given&samples=100&side=16&interleaver=256&trials=1&depths=4,12&above-limit=1&snrs=1&crossovers=0.02"));
        let experiment = changes.iter().fold(start, |last, change| last.edited(std::slice::from_ref(change)).unwrap_or(last));
        prop_assert!(table(&experiment.without_stage()).series.iter().flat_map(|series| &series.rows).flatten().flatten().all(|value| value.is_finite()));
        let shown = format!("{:?}", film(&experiment));
        prop_assert!(!shown.contains("NaN"));
    }
}
