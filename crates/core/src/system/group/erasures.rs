//! The erasures of the lanes of a group, a step at a time.

use super::GROUP;
use crate::channel::{Losses, Medium};
use crate::numerics::Key;
use crate::system::stream::Source;
use crate::system::{Stream, StreamChannel};

pub(super) enum Erasures<'a> {
    /// All lanes at once, on a channel without memory. The last field has those that are used.
    Sliced(&'a Stream, Key, u64),
    /// Each lane has those of its own trial.
    Apart(Vec<Losses>),
    /// One lane, with room for its LLRs.
    Single(Box<StreamChannel>, Vec<f64>),
}

impl<'a> Erasures<'a> {
    pub fn of_group(stream: &'a Stream, first: u64, trials: u64) -> Self {
        let lanes = Vec::from_iter((first..first + trials).map_while(|trial| stream.losses(trial)));
        match lanes.is_empty() {
            true => Self::Sliced(
                stream,
                stream.key(first, Source::Lanes),
                u64::MAX >> (GROUP - trials),
            ),
            false => Self::Apart(lanes),
        }
    }

    pub fn of_trial(stream: &Stream, trial: u64) -> Self {
        Self::Single(
            StreamChannel::new(stream, trial).into(),
            vec![0.0; stream.step_length()],
        )
    }

    /// Sets the lanes in which each bit of a step is erased. The words must be 0 before. A wide group has cheaper draws.
    pub fn draw(&mut self, time: usize, is_wide: bool, words: &mut [u64]) {
        match self {
            Self::Sliced(stream, key, used) => {
                let Medium::Erasure(channel) = stream.medium else {
                    panic!("only erasures are peeled")
                };
                channel.erase_lanes(
                    key.child(time as u64),
                    stream.lifting_size(),
                    is_wide,
                    words,
                );
                words.iter_mut().for_each(|lanes| *lanes &= *used);
            }
            Self::Apart(lanes) => {
                for (lane, losses) in lanes.iter_mut().enumerate() {
                    let erased = losses.next(words.len());
                    (words.iter_mut().zip(erased))
                        .for_each(|(word, is_erased)| *word |= u64::from(is_erased) << lane);
                }
            }
            Self::Single(channel, llrs) => {
                channel.transmit_zeros(llrs.len(), llrs);
                (words.iter_mut().zip(llrs)).for_each(|(word, llr)| *word = u64::from(*llr == 0.0));
            }
        }
    }
}
