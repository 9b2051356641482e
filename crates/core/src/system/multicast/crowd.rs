//! The first packets of a multicast, user by user.

use crate::Error;
use crate::analysis::{Multicast, Operation, Outage};
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};

const MOST_USERS: u64 = 1000;
const MOST_SLOTS: usize = 400;
const MOST_PACKETS: u64 = 20;

/// The first packets of a simulated multicast, slot by slot, for up to 1000 users.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MulticastRun {
    /// The users on show.
    pub users: usize,
    /// How many of them may be left behind.
    pub tolerated: usize,
    /// By formula, for all users.
    pub operation: Operation,
    /// Numbers of slots with their chances.
    pub delays: Vec<[f64; 2]>,
    /// a: the chance that one slot alone is not enough for a user.
    pub slot_outage: f64,
    /// The slots, in order.
    pub rounds: Vec<Round>,
}

/// A slot of a [`MulticastRun`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Round {
    /// The packet, from 1.
    pub packet: usize,
    /// Its slots so far.
    pub slot: usize,
    /// How full each user's bucket is; 255 only once it has decoded.
    pub levels: Vec<u8>,
    /// Whether the sender moves on.
    pub is_last: bool,
}

impl MulticastRun {
    /// The chain of equation (3-5), for two users under selective repeat. Its states are the users who
    /// wait: 2, 1 and 0.
    pub fn chain_of_two(&self) -> [[f64; 3]; 3] {
        let a = self.slot_outage;
        [
            [a * a, 2.0 * a * (1.0 - a), (1.0 - a) * (1.0 - a)],
            [0.0, a, 1.0 - a],
            [1.0, 0.0, 0.0],
        ]
    }
}

impl Multicast {
    pub(super) fn operation(&self, outage: &Outage) -> Result<Operation, Error> {
        self.operate(outage)
            .ok_or_else(|| Error::new("no rate comes that close to capacity"))
    }

    pub(crate) fn crowd(&self, seed: u64) -> Result<MulticastRun, Error> {
        let outage = Outage::new(self.fading);
        let users = self.users.unwrap_or(u64::MAX).min(MOST_USERS);
        let operation = self.operation(&outage)?;
        let mut rounds = Vec::new();
        let rate = operation.rate;
        if rate.is_infinite() {
            return Err(Error::new(
                "the best rate is endless here, and so is its delay",
            ));
        }
        for trial in 0..MOST_PACKETS {
            let first = rounds.len();
            let slots = self.serve(
                rate,
                users,
                MOST_SLOTS - first,
                Key::new(seed).child(trial),
                |levels| {
                    let levels = levels
                        .iter()
                        .map(|&level| {
                            if level > rate {
                                u8::MAX
                            } else {
                                (254.0 * level / rate) as u8
                            }
                        })
                        .collect();
                    rounds.push(Round {
                        packet: trial as usize + 1,
                        slot: rounds.len() - first + 1,
                        levels,
                        is_last: false,
                    });
                },
            );
            if let Some(slots) = slots {
                rounds[first + slots - 1].is_last = true;
            }
        }
        Ok(MulticastRun {
            users: users as usize,
            tolerated: self.tolerated(users) as usize,
            operation,
            delays: self.delay_law(&outage, rate),
            slot_outage: self.fading.below(rate),
            rounds,
        })
    }
}
