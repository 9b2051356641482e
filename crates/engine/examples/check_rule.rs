//! A check rule of one's own, offset min-sum, against plain min-sum on the same frames.

use tannerlab_engine::Error;
use tannerlab_engine::channel::ChannelKind;
use tannerlab_engine::code::Recipe;
use tannerlab_engine::decoder::{BeliefDecoder, CheckRule, MinSum, Schedule};
use tannerlab_engine::graph::Standard;
use tannerlab_engine::system::BlockLink;

/// Min-sum, with this offset taken off the size of each answer.
struct OffsetMinSum(f64);

impl CheckRule for OffsetMinSum {
    fn answer(&mut self, heard: &[f64], answers: &mut [f64]) {
        MinSum { scale: 1.0 }.answer(heard, answers);
        for answer in answers {
            *answer = (answer.abs() - self.0).max(0.0).copysign(*answer);
        }
    }
}

fn report(name: &str, rule: impl CheckRule) -> Result<(), Error> {
    let code = Recipe::standard(Standard::Wimax)?.build();
    let channel = ChannelKind::Awgn.at(1.5, code.rate()?);
    let mut decoder = BeliefDecoder::with_rule(code.graph(), rule, Schedule::Layered, 20);
    // The seed fixes the messages and the noise.
    let rates = BlockLink::new(&*code, &channel, 1)?.run(&mut decoder, 300, None);
    println!("{name},{},{}", rates.frames(), rates.frame_errors());
    Ok(())
}

fn main() -> Result<(), Error> {
    println!("rule,frames,frame_errors");
    report("min-sum", MinSum { scale: 1.0 })?;
    report("offset min-sum", OffsetMinSum(0.5))
}
