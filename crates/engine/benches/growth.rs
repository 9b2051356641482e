//! How the time and the memory of a simulation grow at ten times the usual k, steps, n and trials.

#![cfg_attr(target_arch = "wasm32", no_main)]
#![cfg(not(target_arch = "wasm32"))]

use peak_alloc::PeakAlloc;
use std::time::Instant;
use tannerlab_engine::Error;
use tannerlab_engine::experiment::{Experiment, Link, Simulation};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const WORK: [(&str, &str, &[&str]); 4] = [
    (
        "Anytime code, BEC",
        "anytime?k=12&epsilon=1/3&steps=40&block=20&trials=30000",
        &["k", "steps", "trials"],
    ),
    (
        "Anytime code, BI-AWGN",
        "anytime?k=12&channel=awgn&snr-db=3&steps=40&block=20&trials=10",
        &["k", "steps", "trials"],
    ),
    (
        "(3,6) code, min-sum",
        "block?code=degrees&n=1000&ebn0-db=2&schedule=layered&decoder=min-sum&scale=0.825&trials=10000",
        &["n", "trials"],
    ),
    (
        "(3,6) code, sum-product",
        "block?code=degrees&n=1000&ebn0-db=2&schedule=layered&trials=4000",
        &["n", "trials"],
    ),
];

/// The seconds and the peak of the heap in bytes, on one thread. A block code is built before.
fn measure(experiment: &Experiment) -> Result<[f64; 2], Error> {
    experiment.prepare()?;
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let start = Instant::now();
    let mut simulation = Simulation::new(experiment);
    while let Some(job) = simulation.next_job(|_| 16) {
        simulation.absorb(&job, experiment.simulate(&job));
    }
    Ok([
        start.elapsed().as_secs_f64(),
        (HEAP.peak_usage() - before) as f64,
    ])
}

fn main() -> Result<(), Error> {
    println!("\nTen times as much, against the usual");
    for (name, route, parameters) in WORK {
        let usual = format!("#/{route}").parse::<Link>()?.experiment;
        for &parameter in parameters {
            let tenfold = 10.0 * usual.number(parameter).expect("it is a number");
            let [time, memory] = measure(&usual)?;
            let [more_time, more_memory] =
                measure(&usual.with(&[(parameter, tenfold.to_string())])?)?;
            println!(
                "{name}, {parameter} = {tenfold}: {:.1} × the time, and {:.1} × the {:.0} KB of memory",
                more_time / time,
                more_memory / memory,
                memory / 1e3
            );
        }
    }
    Ok(())
}
