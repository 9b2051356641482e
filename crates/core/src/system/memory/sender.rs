//! The source, the encoder and the channel of a link with memory.

use super::{Impairment, MemoryLink, MemoryReceiver};
use crate::channel::symbol;
use crate::code::BlockCode;
use crate::numerics::{Key, Walks};

/// One frame. All but the word are in the order of sending.
pub(super) struct Sent {
    pub word: Vec<bool>,
    /// The bit that is sent at each time.
    pub order: Vec<usize>,
    pub received: Vec<f64>,
    pub bursts: Vec<bool>,
    /// That of the noise on each value.
    pub variances: Vec<f64>,
    /// Whether it is for the stage.
    pub is_shown: bool,
    /// The times at which decision feedback is made to err.
    pub slips: Vec<usize>,
}

pub(super) struct Sender<'a> {
    link: &'a MemoryLink,
    code: &'a BlockCode,
    source: Walks,
    /// Those of the two-state noise, with the variance in each state.
    bursts: Option<(Walks, [f64; 2])>,
}

impl<'a> Sender<'a> {
    pub fn new(link: &'a MemoryLink, code: &'a BlockCode) -> Self {
        Self {
            link,
            code,
            source: Walks::new(link.source.chain()),
            bursts: match &link.impairment {
                Impairment::Impulses(noise) => Some((Walks::new(noise.chain()), noise.variances())),
                _ => None,
            },
        }
    }

    /// For each of `n` samples, whether it is an impulse and the variance of its noise.
    fn impulses(&self, n: usize, key: Key) -> (Vec<bool>, Vec<f64>) {
        let mut random = key.generator();
        let variance = self.link.variance;
        match (&self.bursts, self.link.mixture) {
            (Some(_), Some(mixture)) => (0..n)
                .map(|_| mixture.draw_variance(&mut random))
                .map(|factor| (mixture.is_impulse(factor), factor * variance))
                .unzip(),
            (Some((walks, variances)), None) => (walks.walk(n, random).into_iter())
                .map(|state| (state == 1, variances[state]))
                .unzip(),
            (None, _) => (vec![false; n], vec![variance; n]),
        }
    }

    /// With a `message` in place of the source's.
    pub fn send(&self, frame: u64, message: Option<&[bool]>) -> Sent {
        let link = self.link;
        let key = Key::new(link.seed).child(frame);
        let graph = self.code.graph();
        let drawn = || {
            let states = self.source.walk(link.k, key.child(0).generator());
            states.iter().map(|&state| link.source.bit(state)).collect()
        };
        let encoder = self
            .code
            .encoder()
            .expect("a triangular code has an encoder");
        let word = encoder.encode(graph, message.map_or_else(drawn, <[bool]>::to_vec));
        let order = if link.is_interleaved {
            key.child(3).generator().permutation(graph.bits())
        } else {
            (link.unsent()..graph.bits()).collect()
        };
        let symbols: Vec<_> = order.iter().map(|&bit| symbol(word[bit])).collect();
        let mut received = match (&link.impairment, link.tactic) {
            (Impairment::Echoes(channel), MemoryReceiver::Precoding) => {
                channel.apply(&channel.precode(&symbols))
            }
            (Impairment::Echoes(channel), tactic) if tactic != MemoryReceiver::Genie => {
                channel.apply(&symbols)
            }
            _ => symbols,
        };
        let (bursts, variances) = self.impulses(order.len(), key.child(2));
        let mut noise = vec![0.0; order.len()];
        key.child(1).generator().fill_normal(&mut noise);
        for ((y, variance), noise) in received.iter_mut().zip(&variances).zip(noise) {
            *y += variance.sqrt() * noise;
        }
        Sent {
            word,
            order,
            received,
            bursts,
            variances,
            is_shown: false,
            slips: Vec::new(),
        }
    }
}
