//! A packet on its way to many users, and their buffers: chapter 3 of Sesia (2005).

mod buffers;
mod crowd;
mod limits;

pub use buffers::{Buffers, Playout};
pub use crowd::{MulticastRun, Round};
pub use limits::Limits;

use crate::analysis::{Delivery, Multicast, Outage};
use crate::numerics::first_where;
use crate::numerics::random::Key;

impl Multicast {
    /// Sends one packet to so many users, and gives its slots, or `None` if `longest` are not enough.
    /// `observe` gets the information that each user holds after each slot.
    pub fn serve(
        &self,
        rate: f64,
        users: u64,
        longest: usize,
        key: Key,
        mut observe: impl FnMut(&[f64]),
    ) -> Option<usize> {
        let mut random = key.generator();
        let mut levels = vec![0.0; users as usize];
        let mut waiting = Vec::from_iter(0..levels.len());
        (1..=longest).find(|&slot| {
            waiting.retain(|&user| {
                let kept = if self.delivery == Delivery::Repeated {
                    0.0
                } else {
                    levels[user]
                };
                levels[user] = kept + self.fading.information(self.fading.draw(&mut random));
                levels[user] <= rate
            });
            observe(&levels);
            match self.delivery {
                Delivery::Fixed(length) => slot == length,
                _ => waiting.len() as u64 <= self.tolerated(users),
            }
        })
    }

    /// The likely numbers of slots with their chances, in at most 200 bins that each end at its number.
    pub(crate) fn delay_law(&self, outage: &Outage, rate: f64) -> Vec<[f64; 2]> {
        if self.delay(outage, rate).is_infinite() {
            return Vec::new();
        }
        let waits = |slots| self.waits(outage, rate, slots);
        let [first, last] =
            [0.9999, 0.0001].map(|chance| first_where(|slots| waits(slots) < chance));
        let width = libm::ceil((last - first + 1.0) / 200.0);
        let ends = (0..200).map(|bin| first - 1.0 + f64::from(bin + 1) * width);
        ends.take_while(|&end| end < last + width)
            .map(|end| [end, waits(end - width) - waits(end)])
            .collect()
    }
}
