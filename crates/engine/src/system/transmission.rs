use crate::Error;
use crate::channel::{Channel, ChannelKind};
use crate::code::{BlockCode, Recipe};
use crate::decoder::{BeliefDecoder, Frames, Messages, Precision, Propagation, decode_in_lanes};
use crate::graph::Graph;
use crate::numerics::Tally;
use crate::numerics::random::Key;
use fearless_simd::Level;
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
    /// Whether it is decoded in the arithmetic of the vector kernel.
    pub(crate) is_vector: bool,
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

impl Counter {
    pub const COUNT: usize = 4;
}

impl Transmission {
    fn channel(&self, code: &BlockCode) -> Result<Channel, Error> {
        Ok(self.kind.at(self.setting, code.rate()?))
    }

    fn key(&self, frame: u64) -> Key {
        Key::new(self.seed).child(frame)
    }

    fn precision(
        &self,
        code: &BlockCode,
        settings: Propagation,
    ) -> Result<Option<Precision>, Error> {
        let channel = self.channel(code)?;
        Ok(self
            .is_vector
            .then(|| Precision::new(code.graph(), channel, settings.rule)))
    }

    /// The decoder that ends each frame just as the simulation does.
    pub(crate) fn decoder<'a>(
        &self,
        code: &'a BlockCode,
        settings: Propagation,
    ) -> Result<BeliefDecoder<'a>, Error> {
        Ok(BeliefDecoder::new(code.graph(), settings)
            .with_precision(self.precision(code, settings)?))
    }

    /// The codeword of a frame and the LLRs that arrive. A punctured bit has the LLR 0.
    pub(crate) fn send(
        &self,
        code: &BlockCode,
        frame: u64,
    ) -> Result<(Vec<bool>, Vec<f64>), Error> {
        let (graph, key) = (code.graph(), self.key(frame));
        let word = match self.has_random_data {
            true => code
                .encoder()?
                .encode(graph, key.child(0).generator().bits()),
            false => vec![false; graph.bits()],
        };
        let mut llrs = vec![0.0; word.len()];
        self.channel(code)?
            .send(&word, &mut key.child(1).generator(), &mut llrs);
        (0..word.len())
            .filter(|&bit| graph.is_punctured(bit))
            .for_each(|bit| llrs[bit] = 0.0);
        Ok((word, llrs))
    }

    /// A tally for each batch of `batch_size` frames. The vectors are those of `level`.
    pub(crate) fn simulate(
        &self,
        level: Level,
        settings: Propagation,
        frames: Range<u64>,
        batch_size: u64,
    ) -> Result<Vec<Tally>, Error> {
        let code = self.recipe.build();
        let Some(precision) = self.precision(&code, settings)? else {
            return self.simulate_one_by_one(&code, settings, frames, batch_size);
        };
        let mut count = Count::new(self, &code, frames.clone(), batch_size)?;
        decode_in_lanes(
            level,
            code.graph(),
            (settings, precision),
            frames,
            &mut count,
        );
        Ok(count.tallies)
    }

    fn simulate_one_by_one(
        &self,
        code: &BlockCode,
        settings: Propagation,
        frames: Range<u64>,
        batch_size: u64,
    ) -> Result<Vec<Tally>, Error> {
        let (mut count, mut decoder) = (
            Count::new(self, code, frames.clone(), batch_size)?,
            self.decoder(code, settings)?,
        );
        for frame in frames {
            let (word, llrs) = self.send(code, frame)?;
            let iterations = decoder.decode(&llrs, |_, _, _| {});
            count
                .tally(frame)
                .record(Counter::Iterations as usize, iterations as u32);
            count.errors(frame, decoder.messages(), &llrs, |bit| word[bit]);
        }
        Ok(count.tallies)
    }
}

/// The tallies of consecutive batches.
struct Count<'a> {
    transmission: &'a Transmission,
    graph: &'a Graph,
    channel: Channel,
    information: Vec<usize>,
    punctured: Vec<usize>,
    first: u64,
    batch_size: u64,
    tallies: Vec<Tally>,
}

impl<'a> Count<'a> {
    fn new(
        transmission: &'a Transmission,
        code: &'a BlockCode,
        frames: Range<u64>,
        batch_size: u64,
    ) -> Result<Self, Error> {
        let graph = code.graph();
        let starts = frames.clone().step_by(batch_size as usize);
        Ok(Self {
            transmission,
            graph,
            channel: transmission.channel(code)?,
            information: code.encoder()?.information_bits().collect(),
            punctured: (0..graph.bits())
                .filter(|&bit| graph.is_punctured(bit))
                .collect(),
            first: frames.start,
            batch_size,
            tallies: starts
                .map(|start| Tally::new(batch_size.min(frames.end - start), Counter::COUNT))
                .collect(),
        })
    }

    fn tally(&mut self, frame: u64) -> &mut Tally {
        &mut self.tallies[((frame - self.first) / self.batch_size) as usize]
    }

    fn errors(
        &mut self,
        frame: u64,
        messages: &Messages,
        llrs: &[f64],
        sent: impl Fn(usize) -> bool,
    ) {
        // A tie goes to the channel's value. With none, the bit is lost on the BEC, and elsewhere
        // it is guessed, rightly every other time.
        let is_error = |bit: usize| match (messages.beliefs[bit], llrs[bit]) {
            (0.0, 0.0) => {
                self.channel.kind() == ChannelKind::Bec || (frame + bit as u64).is_multiple_of(2)
            }
            (0.0, llr) | (llr, _) => (llr < 0.0) != sent(bit),
        };
        let errors = self
            .information
            .iter()
            .filter(|&&bit| is_error(bit))
            .count();
        if errors > 0 {
            let is_undetected = messages.is_codeword(self.graph);
            let tally = self.tally(frame);
            tally.record(Counter::FrameErrors as usize, 1);
            tally.record(Counter::BitErrors as usize, errors as u32);
            tally.record(Counter::Undetected as usize, is_undetected.into());
            tally.note_failure(frame);
        }
    }
}

impl Frames for Count<'_> {
    #[inline(always)]
    fn receive(&self, frame: u64, llrs: &mut [f64]) {
        let mut random = self.transmission.key(frame).child(1).generator();
        self.channel.send_zeros(&mut random, llrs);
        self.punctured.iter().for_each(|&bit| llrs[bit] = 0.0);
    }

    fn finish(&mut self, frame: u64, iterations: usize, flawed: Option<&Messages>) {
        self.tally(frame)
            .record(Counter::Iterations as usize, iterations as u32);
        if let Some(messages) = flawed {
            let mut llrs = vec![0.0; self.graph.bits()];
            self.receive(frame, &mut llrs);
            self.errors(frame, messages, &llrs, |_| false);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::experiment::Link;

    #[test]
    fn zeros_in_lanes_count_as_random_codewords_one_by_one() {
        for code in ["code=ccsds", "code=nr-bg2&nr-z=3", "code=hamming"] {
            for channel in [
                "ebn0-db=1.5",
                "channel=bsc&crossover=0.13",
                "channel=bec&epsilon=0.7",
            ] {
                for decoder in [
                    "decoder=sum-product",
                    "decoder=min-sum&scale=0.8&schedule=layered",
                    "decoder=min-sum&early-stop=off",
                ] {
                    let query = format!("#/block?{code}&{channel}&{decoder}&iterations=6");
                    let link: Link = query.parse().unwrap();
                    let decoding = link.experiment.decoding().unwrap();
                    let (sent, settings) = (&decoding.transmission, decoding.propagation.unwrap());
                    assert!(sent.has_random_data && sent.is_vector);
                    let tallies = sent.simulate(Level::new(), settings, 7..100, 40).unwrap();
                    let code = sent.recipe.build();
                    assert_eq!(
                        sent.simulate_one_by_one(&code, settings, 7..100, 40)
                            .as_ref(),
                        Ok(&tallies),
                        "{query}"
                    );
                    assert!(
                        tallies.iter().any(|tally| !tally.failures().is_empty()),
                        "{query}"
                    );
                }
            }
        }
    }
}
