//! A long stream needs no more memory than a shorter one. The allocator is watched, so this file
//! holds one test only.

#![cfg(not(target_arch = "wasm32"))]

mod common;

use peak_alloc::PeakAlloc;
use tannerlab_engine::experiment::Simulation;
use tannerlab_engine::system::{Receiver, Sender};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

fn peak(work: impl FnOnce()) -> usize {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    work();
    HEAP.peak_usage() - before
}

fn simulated(route: &str, steps: usize) -> usize {
    let experiment = common::linked(&format!("{route}&steps={steps}&plot=window&trials=1"));
    let job = Simulation::new(&experiment).next_job(|_| 1).unwrap();
    peak(|| drop(experiment.simulate(&job)))
}

/// Both ends, on random data, with a quarter of the bits erased.
fn carried(route: &str, steps: usize) -> usize {
    let experiment = common::linked(&format!("{route}&steps={steps}&plot=window"));
    let stream = experiment.streams().unwrap().scene().stream();
    peak(|| {
        let mut sender = Sender::new(stream, 0);
        let mut receiver = Receiver::new(stream, 0);
        let mut coins = common::bits(1);
        (0..steps).fold(None, |request, _| {
            let sent = sender.send(
                &coins.by_ref().take(stream.k()).collect::<Vec<_>>(),
                request,
            );
            let llrs = sent.into_iter().map(|bit| {
                if coins.by_ref().take(2).all(|coin| coin) {
                    0.0
                } else {
                    4.0 - 8.0 * f64::from(bit)
                }
            });
            receiver
                .receive(&llrs.collect::<Vec<_>>(), |_, _| {})
                .request
        });
    })
}

#[test]
fn ten_thousand_steps_take_the_memory_of_a_third_of_them() {
    for route in [
        "feedback?protocol=reach-back",
        "feedback?protocol=rate-by-count&k=2&threshold=3",
        "feedback?protocol=repeat&family=sc-ra&k=16&coupling=20&epsilon=0.42",
        "feedback?protocol=add-edges&family=sc-ra&k=4&channel=awgn&snr-db=5&iterations=5&window=40",
        "anytime?k=6&memory=4",
        "anytime?k=6&memory=8&decoder=ml",
        "anytime?k=4&memory=6&channel=awgn&window=20",
    ] {
        for measure in [simulated, carried] {
            let short = measure(route, 3333);
            let long = measure(route, 10_000);
            // The widest window so far still creeps up, as the logarithm of the time.
            assert!(4 * long < 5 * short, "{route}: {short} bytes, then {long}");
        }
    }
}
