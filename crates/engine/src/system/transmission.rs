use crate::Error;
use crate::channel::ChannelKind;
use crate::code::{BlockCode, Recipe};
use crate::decoder::{BeliefDecoder, Propagation};
use crate::numerics::Tally;
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Frames of a block code sent over a channel.
///
/// A frame's message and noise follow from the seed and its number. Other decoders and other
/// settings of the channel therefore meet the same draws.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Transmission {
    pub(crate) recipe: Recipe,
    pub(crate) kind: ChannelKind,
    /// As for [`ChannelKind::at`].
    pub(crate) setting: f64,
    pub(crate) has_random_data: bool,
    pub(crate) seed: u64,
}

/// The counters in the tally of a [`Transmission`]. Errors are those in information bits.
#[derive(Clone, Copy)]
pub(crate) enum Counter {
    FrameErrors,
    BitErrors,
    Iterations,
    /// Frame errors in which all checks hold.
    Undetected,
}

impl Transmission {
    /// The codeword of a frame and the LLRs that arrive. A punctured bit has the LLR 0.
    pub(crate) fn send(
        &self,
        code: &BlockCode,
        frame: u64,
    ) -> Result<(Vec<bool>, Vec<f64>), Error> {
        let (graph, key) = (code.graph(), Key::new(self.seed).child(frame));
        let channel = self.kind.at(self.setting, code.rate()?);
        let word = match self.has_random_data {
            true => code
                .encoder()?
                .encode(graph, key.child(0).generator().bits()),
            false => vec![false; graph.bits()],
        };
        let mut llrs = vec![0.0; word.len()];
        channel.send(&word, &mut key.child(1).generator(), &mut llrs);
        (0..word.len())
            .filter(|&bit| graph.is_punctured(bit))
            .for_each(|bit| llrs[bit] = 0.0);
        Ok((word, llrs))
    }

    pub(crate) fn simulate(
        &self,
        settings: Propagation,
        frames: Range<u64>,
    ) -> Result<Tally, Error> {
        let code = self.recipe.build();
        let mut decoder = BeliefDecoder::new(code.graph(), settings);
        let mut tally = Tally::new(frames.end - frames.start, 4);
        for frame in frames {
            let (word, llrs) = self.send(&code, frame)?;
            let iterations = decoder.decode(&llrs, |_, _, _| {});
            tally.record(Counter::Iterations as usize, iterations as u32);
            // A tie goes to the channel's value. With none, the bit is lost on the BEC, and elsewhere
            // it is guessed, rightly every other time.
            let is_error = |bit: usize| match (decoder.messages().beliefs[bit], llrs[bit]) {
                (0.0, 0.0) => {
                    self.kind == ChannelKind::Bec || (frame + bit as u64).is_multiple_of(2)
                }
                (0.0, llr) | (llr, _) => (llr < 0.0) != word[bit],
            };
            let errors = code
                .encoder()?
                .information_bits()
                .filter(|&bit| is_error(bit))
                .count();
            if errors > 0 {
                tally.record(Counter::FrameErrors as usize, 1);
                tally.record(Counter::BitErrors as usize, errors as u32);
                tally.record(
                    Counter::Undetected as usize,
                    decoder.messages().is_codeword(code.graph()).into(),
                );
                tally.note_failure(frame);
            }
        }
        Ok(tally)
    }
}
