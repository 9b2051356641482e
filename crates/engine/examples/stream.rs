//! Feeds the decoder of an anytime code step by step, and shows how erased letters come back.

use tannerlab_engine::Error;
use tannerlab_engine::channel::ErasureChannel;
use tannerlab_engine::code::AnytimeProtograph;
use tannerlab_engine::system::{Receiver, Sender, Stream};

const TEXT: &[u8] = b"old bits heal over time";

/// The letter in a block's eight information bits, or `_` while one of them has the LLR 0.
fn letter(llrs: &[f64]) -> char {
    let byte = llrs
        .iter()
        .rfold(0, |byte, &llr| 2 * byte + u8::from(llr < 0.0));
    if llrs.contains(&0.0) {
        '_'
    } else {
        byte.into()
    }
}

fn main() -> Result<(), Error> {
    // One edge to every earlier block, the rate 1/2, and no limit on the memory.
    let code = AnytimeProtograph::new(1, 1, 2, None)?;
    let stream = Stream::new(code, 8, ErasureChannel::bec(0.35)?, TEXT.len(), 1)?;
    let trial = 0;
    let mut sender = Sender::new(&stream, trial);
    let mut receiver = Receiver::new(&stream, trial);

    for (time, byte) in (1..).zip(TEXT) {
        let information: Vec<_> = (0..8).map(|place| byte >> place & 1 == 1).collect();
        let sent = sender.send(&information, None);
        // LLRs from any other channel would do as well, with 0 for an erasure.
        let llrs = stream.transmit(trial, time, &sent);
        receiver.receive(&llrs, |_, _| {});

        let known = (1..=time).map(|block| letter(&receiver.beliefs().of_block(block)[..8]));
        println!("t = {time:2}: {}", String::from_iter(known));
    }
    Ok(())
}
