//! How the time and the memory of a simulation grow at ten times the usual k, steps, n and trials.

#![cfg_attr(target_arch = "wasm32", no_main)]
#![cfg(not(target_arch = "wasm32"))]

mod measure;

use measure::{linked, measure};
use tannerlab_engine::Error;

const WORK: [(&str, &str, &[&str]); 8] = [
    (
        "Anytime code, BEC",
        "anytime?k=12&epsilon=1/3&steps=40&block=20&trials=30000",
        &["k", "steps", "trials"],
    ),
    (
        "Anytime code, BI-AWGN",
        "anytime?k=24&channel=awgn&snr-db=4&steps=40&block=20&trials=200",
        &["k", "steps", "trials"],
    ),
    (
        "A stream that gets stuck",
        "anytime?k=3&epsilon=0.4&steps=1000&plot=window&trials=20",
        &["steps"],
    ),
    (
        "Control over the BEC",
        "control?k=20&epsilon=0.2&steps=60&links=stream&trials=500",
        &["steps"],
    ),
    (
        "Control in noise",
        "control?k=5&channel=awgn&snr-db=6&steps=60&links=stream&trials=500",
        &["steps"],
    ),
    (
        "Control by a tree code",
        "control?plant=cart&family=tree&steps=60&links=stream&trials=500",
        &["steps"],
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

fn main() -> Result<(), Error> {
    println!("\nTen times as much, against the usual");
    for (name, route, parameters) in WORK {
        let usual = linked(route)?;
        for &parameter in parameters {
            let tenfold = 10.0 * usual.number(parameter).expect("it is a number");
            let less = measure(&usual, 16)?;
            let more = measure(&usual.with(&[(parameter, tenfold.to_string())])?, 16)?;
            println!(
                "{name}, {parameter} = {tenfold}: {:.1} × the time, and {:.1} × the {:.0} KB of memory",
                more.seconds / less.seconds,
                more.bytes / less.bytes,
                less.bytes / 1e3
            );
        }
    }
    Ok(())
}
