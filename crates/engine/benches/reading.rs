//! The time to read a matrix file, at two sizes that differ tenfold.

use std::time::Instant;
use tannerlab_engine::experiment::Link;
use tannerlab_engine::graph::{FileFormat, Import, ImportOptions};

/// The bytes of a random (3,6) code's file, and the least of five times to read it.
fn measure(n: usize, format: FileFormat) -> Result<[f64; 2], tannerlab_engine::Error> {
    let link: Link = format!("#/graphs?code=degrees&n={n}").parse()?;
    let code = link
        .experiment
        .decoding()
        .expect("the lab has a code")
        .recipe()
        .build();
    let text = code.graph().write(format)?;
    let mut least = f64::MAX;
    for _ in 0..5 {
        let start = Instant::now();
        let import = Import::read(text.as_bytes(), ImportOptions::default())?;
        least = least.min(start.elapsed().as_secs_f64());
        assert_eq!(&import.graph, code.graph());
    }
    Ok([text.len() as f64, least])
}

fn main() -> Result<(), tannerlab_engine::Error> {
    println!("\nReading a random (3,6) code, large against small");
    for (format, n) in [
        (FileFormat::Alist, 20_000),
        (FileFormat::MatrixMarket, 20_000),
        (FileFormat::Qc, 800),
    ] {
        // A table with Z = 1 grows with the square of n.
        let factor = if format == FileFormat::Qc { 3 } else { 10 };
        let [small_bytes, small] = measure(n, format)?;
        let [bytes, time] = measure(factor * n, format)?;
        println!(
            "{format:?}: {:.1} × the bytes take {:.1} × the time, at {:.0} MB/s",
            bytes / small_bytes,
            time / small,
            bytes / time / 1e6
        );
    }
    Ok(())
}
