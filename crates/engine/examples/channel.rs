//! A channel of one's own: the Z-channel, on which a 1 may arrive as a 0, but a 0 never as a 1.

use rand::RngExt;
use tannerlab_engine::Error;
use tannerlab_engine::channel::{BlockChannel, CERTAIN};
use tannerlab_engine::code::Recipe;
use tannerlab_engine::decoder::{BeliefDecoder, Schedule, SumProduct};
use tannerlab_engine::graph::Standard;
use tannerlab_engine::numerics::Generator;
use tannerlab_engine::system::BlockLink;

/// It holds the chance that a 1 arrives as a 0.
struct ZChannel(f64);

impl BlockChannel for ZChannel {
    fn transmit(&self, bits: &[bool], random: &mut Generator, llrs: &mut [f64]) {
        for (llr, &bit) in llrs.iter_mut().zip(bits) {
            let arrives_as_one = bit && !random.random_bool(self.0);
            // An LLR is ln P(y | 0)/P(y | 1).
            *llr = if arrives_as_one {
                -CERTAIN
            } else {
                -self.0.ln()
            };
        }
    }
}

fn main() -> Result<(), Error> {
    let code = Recipe::standard(Standard::Ccsds)?.build();
    let rule = SumProduct::default();
    let mut decoder = BeliefDecoder::with_rule(code.graph(), rule, Schedule::Layered, 20);
    println!("p,frames,frame_errors");
    for p in [0.1, 0.2, 0.3] {
        let rates = BlockLink::new(&*code, &ZChannel(p), 1)?.run(&mut decoder, 500, None);
        println!("{p},{},{}", rates.frames(), rates.frame_errors());
    }
    Ok(())
}
