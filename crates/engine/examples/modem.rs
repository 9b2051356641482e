//! A modulator of one's own: 4-PAM with Gray labels, in Gaussian noise.

use tannerlab_engine::Error;
use tannerlab_engine::channel::{GaussianChannel, Modem, from_decibels};
use tannerlab_engine::code::Recipe;
use tannerlab_engine::decoder::{BeliefDecoder, Schedule, SumProduct};
use tannerlab_engine::graph::Standard;
use tannerlab_engine::system::BlockLink;

/// The levels of the labels 00, 01, 10 and 11. Their mean energy is 5.
const LEVELS: [f64; 4] = [3.0, 1.0, -3.0, -1.0];

struct Pam4;

impl Modem for Pam4 {
    fn modulate(&self, bits: &[bool]) -> Vec<f64> {
        let level = |pair: &[bool]| LEVELS[2 * usize::from(pair[0]) + usize::from(pair[1])];
        bits.chunks(2).map(level).collect()
    }

    /// The max-log LLR: each value of a bit counts by its nearest level.
    fn demodulate(&self, received: &[f64], variance: f64, llrs: &mut [f64]) {
        for (pair, y) in llrs.chunks_mut(2).zip(received) {
            let [a, b, c, d] = LEVELS.map(|level| -(y - level).powi(2) / (2.0 * variance));
            pair[0] = a.max(b) - c.max(d);
            pair[1] = a.max(c) - b.max(d);
        }
    }
}

fn main() -> Result<(), Error> {
    let code = Recipe::standard(Standard::Ccsds)?.build();
    let rule = SumProduct::default();
    let mut decoder = BeliefDecoder::with_rule(code.graph(), rule, Schedule::Layered, 20);
    let bit_energy = 5.0 / (2.0 * code.rate()?);
    println!("ebn0_db,frames,frame_errors");
    for ebn0_db in [3.0, 4.5, 6.0] {
        let sigma = (bit_energy / from_decibels(ebn0_db) / 2.0).sqrt();
        let channel = GaussianChannel { modem: Pam4, sigma };
        let rates = BlockLink::new(&*code, &channel, 1)?.run(&mut decoder, 500, None);
        println!("{ebn0_db},{},{}", rates.frames(), rates.frame_errors());
    }
    Ok(())
}
