//! The window decoder against the plain decoder, on the same trials in the same run.
//!
//! A trial is the whole chain: lifting, channel and all 40 steps of decoding.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};
use tannerlab_engine::decoder::{ErasureDecoder, PlainPeeler, WindowPeeler};
use tannerlab_engine::experiment::Link;
use tannerlab_engine::system::Stream;

const ROUNDS: u64 = 10;
const TRIALS_A_ROUND: u64 = 1000;
const BLOCK: usize = 20;

/// The time spent, and the bits of the watched block that were unknown at delays 0, 5 and 20.
#[derive(Default)]
struct Score {
    time: Duration,
    unknown: [usize; 3],
}

impl Score {
    fn play<D: ErasureDecoder>(&mut self, stream: &Stream, round: u64) {
        let start = Instant::now();
        let mut decoder = D::new(stream.lifting(0).expect("it is the anytime LDPC code"));
        for trial in round * TRIALS_A_ROUND..(round + 1) * TRIALS_A_ROUND {
            stream.run(trial, &mut decoder, |time, decoder| {
                if let Some(slot) = [0, 5, 20].iter().position(|delay| time == BLOCK + delay) {
                    self.unknown[slot] += decoder.unknown_in(BLOCK);
                }
                ControlFlow::Continue(())
            });
        }
        self.time += start.elapsed();
    }
}

fn main() -> Result<(), tannerlab_engine::Error> {
    let link: Link = "#/anytime?k=12&epsilon=1/3&steps=40&seed=1".parse()?;
    let stream = link
        .experiment
        .streams()
        .expect("the link names this lab")
        .scene()
        .stream();
    let (mut plain, mut window) = (Score::default(), Score::default());
    // Taking turns spreads any change in the machine's load over both.
    for round in 0..ROUNDS {
        plain.play::<PlainPeeler>(stream, round);
        window.play::<WindowPeeler>(stream, round);
    }
    let trials = (ROUNDS * TRIALS_A_ROUND) as f64;
    println!("Anytime code on the BEC, k = 12, ε = 1/3, 40 steps, {trials} trials, one thread");
    println!("decoder  trials/s  erasure rate of block {BLOCK} at delays 0, 5, 20");
    for (name, score) in [("plain", &plain), ("window", &window)] {
        let rates = score
            .unknown
            .map(|bits| format!("{:.3e}", bits as f64 / trials / stream.k() as f64));
        println!(
            "{name:7} {:9.0}  {}",
            trials / score.time.as_secs_f64(),
            rates.join("  ")
        );
    }
    println!(
        "window / plain: {:.1} ×",
        plain.time.div_duration_f64(window.time)
    );
    assert_eq!(plain.unknown, window.unknown, "the decoders disagree");
    Ok(())
}
