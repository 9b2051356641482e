//! The error rates of the code in a matrix file, with their 95 % intervals.
//!
//!     cargo run --release -p tannerlab-engine --example error_curve -- FILE

use std::error::Error;
use tannerlab_engine::channel::ChannelKind;
use tannerlab_engine::code::Recipe;
use tannerlab_engine::decoder::{BeliefDecoder, Schedule, SumProduct};
use tannerlab_engine::graph::{Import, ImportOptions};
use tannerlab_engine::system::BlockLink;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name a matrix file")?;
    let import = Import::read(&std::fs::read(path)?, ImportOptions::default())?;
    for note in &import.notes {
        eprintln!("note: {note}");
    }
    let code = Recipe::from_matrix(&import.graph)?.build();
    let rule = SumProduct::default();
    let mut decoder = BeliefDecoder::with_rule(code.graph(), rule, Schedule::Layered, 30);

    println!("ebn0_db,frames,fer,fer_low,fer_high,ber");
    for ebn0_db in [0.0, 1.0, 2.0, 3.0] {
        let channel = ChannelKind::Awgn.at(ebn0_db, code.rate()?);
        // At most 2000 frames, and no more after 50 frame errors.
        let rates = BlockLink::new(&*code, &channel, 1)?.run(&mut decoder, 2000, Some(50));
        let (fer, ber) = rates.fer().zip(rates.ber()).ok_or("no frame was sent")?;
        print!("{ebn0_db},{},", rates.frames());
        println!(
            "{:.2e},{:.2e},{:.2e},{:.2e}",
            fer.mean, fer.low, fer.high, ber.mean
        );
    }
    Ok(())
}
