//! Streaming from a buffer, in which each lost packet drains one place for good.

use crate::analysis::buffer_size;
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};

const USERS: u64 = 40;
const MOST_TIMES: u64 = 100;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Playout {
    /// θ.
    pub packets: u64,
    /// x.
    pub loss: f64,
    /// p₀.
    pub risk: f64,
    pub seed: u64,
}

/// The playout buffers of some users of a multicast stream, as lost packets drain them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Buffers {
    /// Numbers of packets from 0 to θ, each with the least buffer that is safe for so long.
    pub sizes: Vec<[f64; 2]>,
    /// For each user, the packets lost by those times.
    pub losses: Vec<Vec<u32>>,
}

impl Playout {
    /// Up to 100 even times, the last of which is θ.
    pub fn times(&self) -> impl Iterator<Item = u64> + use<> {
        let packets = self.packets;
        let count = self.packets.min(MOST_TIMES);
        (1..=count).map(move |place| place * packets / count)
    }

    /// Whether each packet of a trial is lost.
    pub fn losses(&self, trial: u64) -> impl Iterator<Item = bool> + use<> {
        let mut random = Key::new(self.seed).child(trial).generator();
        let loss = self.loss;
        (0..self.packets).map(move |_| random.unit() < loss)
    }

    pub fn buffers(&self) -> Buffers {
        let times = Vec::from_iter([0].into_iter().chain(self.times()));
        let user = |trial| {
            let mut losses = self.losses(trial);
            let mut lost = vec![0];
            for span in times.windows(2) {
                let more = losses
                    .by_ref()
                    .take((span[1] - span[0]) as usize)
                    .filter(|&is_lost| is_lost)
                    .count();
                lost.push(lost[lost.len() - 1] + more as u32);
            }
            lost
        };
        Buffers {
            sizes: times
                .iter()
                .map(|&time| [time as f64, buffer_size(time, self.loss, self.risk)])
                .collect(),
            losses: (0..USERS).map(user).collect(),
        }
    }
}
