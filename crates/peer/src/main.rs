//! Runs ldpc-toolbox's own simulation, with one worker, on the alist that comes on stdin.
//!
//! It takes a decoder's name, Eb/N0 in dB, the most iterations and the seconds to run for. It prints
//! the frames, the frame errors, the bit errors and the seconds that it took.

#![cfg_attr(target_arch = "wasm32", no_main)]
#![cfg(not(target_arch = "wasm32"))]

use ldpc_toolbox::decoder::factory::DecoderImplementation;
use ldpc_toolbox::simulation::ber::{BerTest, BerTestParameters};
use ldpc_toolbox::simulation::modulation::Bpsk;
use ldpc_toolbox::sparse::SparseMatrix;
use std::error::Error;
use std::time::Duration;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [decoder, ebn0_db, iterations, seconds] = &arguments[..] else {
        return Err("usage: tannerlab-peer DECODER EBN0_DB ITERATIONS SECONDS < ALIST".into());
    };
    let parameters = BerTestParameters {
        h: SparseMatrix::from_alist(&std::io::read_to_string(std::io::stdin())?)?,
        decoder_implementation: decoder.parse::<DecoderImplementation>()?,
        puncturing_pattern: None,
        interleaving_columns: None,
        max_frame_errors: u64::MAX,
        min_run_time: None,
        max_run_time: Some(Duration::try_from_secs_f64(seconds.parse()?)?),
        max_iterations: iterations.parse()?,
        ebn0s_db: &[ebn0_db.parse()?],
        reporter: None,
        bch_max_errors: 0,
        num_workers: 1,
    };
    for point in BerTest::<Bpsk>::new(parameters)?.run()? {
        let errors = point.ldpc;
        let seconds = point.elapsed.as_secs_f64();
        println!(
            "{} {} {} {seconds}",
            point.num_frames, errors.frame_errors, errors.bit_errors
        );
    }
    Ok(())
}
