//! A result depends on the seed and the trial count alone. These tests run natively and in wasm.

#[path = "../../engine/tests/common/mod.rs"]
mod common;

use common::{experiment, simulate};
use tannerlab_engine::experiment::{Run, Simulation};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

/// The command wrote these files natively.
#[test]
fn stored_counts_come_out_again_with_one_worker_or_four() {
    for file in [
        include_str!("../../engine/tests/formats/result-1.json"),
        include_str!("../../engine/tests/formats/result-1-variants.json"),
        include_str!("../../engine/tests/formats/result-1-families.json"),
        include_str!("../../engine/tests/formats/result-1-feedback.json"),
        include_str!("../../engine/tests/formats/result-1-tree.json"),
        include_str!("../../engine/tests/formats/result-1-control.json"),
        include_str!("../../engine/tests/formats/result-1-cart.json"),
        include_str!("../../engine/tests/formats/result-1-aircraft.json"),
        include_str!("../../engine/tests/formats/result-1-block-imported.json"),
        include_str!("../../engine/tests/formats/result-1-block-protograph.json"),
        include_str!("../../engine/tests/formats/result-1-block-degrees.json"),
        include_str!("../../engine/tests/formats/result-2.json"),
        include_str!("../../engine/tests/formats/result-2-source.json"),
        include_str!("../../engine/tests/formats/result-2-impulse.json"),
        include_str!("../../engine/tests/formats/result-2-isi.json"),
        include_str!("../../engine/tests/formats/result-2-min-sum.json"),
        include_str!("../../engine/tests/formats/result-2-float-min-sum.json"),
        include_str!("../../engine/tests/formats/result-2-sum-product.json"),
        include_str!("../../engine/tests/formats/result-2-harq.json"),
        include_str!("../../engine/tests/formats/result-2-multicast.json"),
        include_str!("../../engine/tests/formats/result-2-quantisers.json"),
        include_str!("../../engine/tests/formats/result-2-joint.json"),
        include_str!("../../engine/tests/formats/result-2-picture.json"),
        include_str!("../../engine/tests/formats/result-2-rare-stream.json"),
        include_str!("../../engine/tests/formats/result-2-rare-block.json"),
        include_str!("../../engine/tests/formats/result-3-stable.json"),
        include_str!("../../engine/tests/formats/result-3-min-sum.json"),
        include_str!("../../engine/tests/formats/result-3-wide-groups.json"),
        include_str!("../../engine/tests/formats/result-3-settling.json"),
        include_str!("../../engine/tests/formats/result-3-turbo.json"),
        include_str!("../../engine/tests/formats/result-3-compressed.json"),
        include_str!("../../engine/tests/formats/result-3-harq.json"),
        include_str!("../../engine/tests/formats/result-3-impulse.json"),
        include_str!("../../engine/tests/formats/result-3-isi.json"),
    ] {
        let stored = Run::read(file.as_bytes()).unwrap();
        for workers in [1, 4] {
            assert_eq!(
                simulate(&stored.experiment, workers).tallies(),
                stored.simulation.tallies()
            );
        }
    }
}

#[test]
fn a_stored_shard_merges_with_one_of_today() {
    let stored = Run::read(include_bytes!("../../engine/tests/formats/shard-1.json")).unwrap();
    let experiment = stored.experiment.clone();
    let mut first = Simulation::of_shard(&experiment, "1/2".parse().unwrap()).unwrap();
    while let Some(job) = first.next_job(|_| 1) {
        first.absorb(&job, experiment.simulate(&job));
    }
    let today = Run::read(experiment.shard_json(&first).as_bytes()).unwrap();
    let merged = Run::merge(vec![("stored".into(), stored), ("today".into(), today)]).unwrap();
    assert_eq!(
        merged.simulation.tallies(),
        simulate(&experiment, 1).tallies()
    );
}

#[test]
fn another_seed_gives_other_counts() {
    let [a, b] =
        ["seed=1&trials=500", "seed=2&trials=500"].map(|query| simulate(&experiment(query), 1));
    assert_ne!(a.tallies(), b.tallies());
}

#[test]
fn a_stopped_run_equals_a_shorter_one_and_can_go_on() {
    let whole = experiment("trials=6000");
    let mut simulation = Simulation::new(&whole);
    let [first, lost, early] = [2, 1, 1].map(|size| simulation.next_job(|_| size).unwrap());
    for job in [&early, &first] {
        simulation.absorb(job, whole.simulate(job));
    }
    simulation.recall_jobs();
    let done = simulation.trials_done();
    assert!((1..6000).contains(&done));
    assert_eq!(
        simulation.tallies(),
        simulate(&experiment(&format!("trials={done}")), 1).tallies()
    );

    while let Some(job) = simulation.next_job(|_| 3) {
        simulation.absorb(&job, whole.simulate(&job));
    }
    // An answer that comes twice counts once.
    simulation.absorb(&lost, whole.simulate(&lost));
    assert_eq!(simulation.tallies(), simulate(&whole, 1).tallies());
}
