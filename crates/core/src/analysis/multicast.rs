//! One sender and many users with feedback, chapter 3 of Sesia (2005).

use super::Outage;
use super::renewal::NEVER;
use crate::channel::Fading;
use crate::numerics::{bisect, exceeds, first_where};
use serde::{Deserialize, Serialize};
use special::Gamma;

/// The best delay is sought up to here.
const LONGEST_PEAK: usize = 256;

/// And a rate for a throughput up to here.
const HIGHEST_RATE: f64 = 1e5;

/// How the users of a [`Multicast`] come by a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Delivery {
    /// A user adds up what all slots bring.
    Incremental,
    /// A user needs one slot that is good enough alone.
    Repeated,
    /// No feedback: one code over so many slots, which fails the tolerated share.
    Fixed(usize),
}

/// How the rate R of the first block is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RateRule {
    /// This rate.
    Given(f64),
    /// R(k), at which endless users just take so many slots.
    Peak(usize),
    /// Just below the R(k) of the highest throughput.
    Best,
    /// Just below the R(k) of the delay that is best for selective repeat.
    LikeRepeated,
    /// The rate that falls short of capacity by this share.
    Gap(f64),
}

/// One sender and N users, each with fades of its own, as in chapter 3 of Sesia (2005).
/// The sender moves on once at most ⌊xN⌋ of N users lack the packet.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Multicast {
    /// The channel of each user.
    pub fading: Fading,
    /// The protocol.
    pub delivery: Delivery,
    /// The number of users N, or `None` for the limit of many.
    pub users: Option<u64>,
    /// The share x of the users that the sender does not wait for.
    pub fraction: f64,
    /// How the rate is chosen.
    pub rule: RateRule,
    /// The bits that are taken off any rate R(k).
    pub back_off: f64,
}

/// The operating point of a [`Multicast`]: its rate, delay and throughput. The rate and the delay may be
/// infinite.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Operation {
    /// R, in bits a symbol of the first block.
    pub rate: f64,
    /// The mean slots of a packet.
    pub delay: f64,
    /// The bits that are sent in a symbol, whether or not all users get them.
    pub throughput: f64,
}

impl Multicast {
    /// The users that may be left behind: ⌊xN⌋.
    pub fn tolerated(&self, users: u64) -> u64 {
        (self.fraction * users as f64 + 1e-9) as u64
    }

    /// The chance that the sender goes on after so many slots. In the limit a tie counts as ½.
    pub fn waits(&self, outage: &Outage, rate: f64, slots: f64) -> f64 {
        let undecoded = match self.delivery {
            _ if slots == 0.0 => return 1.0,
            Delivery::Fixed(length) => return f64::from(slots < length as f64),
            Delivery::Incremental => outage.below(slots as usize, rate),
            Delivery::Repeated => libm::exp(slots * libm::log1p(-self.fading.above(rate))),
        };
        match self.users {
            Some(users) => exceeds(self.tolerated(users), users, undecoded),
            None if (undecoded - self.fraction).abs() <= 1e-9 * self.fraction => 0.5,
            None => f64::from(undecoded > self.fraction),
        }
    }

    /// The mean slots, (3-14) with the limits of its sum corrected.
    pub fn delay(&self, outage: &Outage, rate: f64) -> f64 {
        let success = self.fading.above(rate);
        match (self.delivery, self.users) {
            (Delivery::Fixed(length), _) => return length as f64,
            (_, None) if self.fraction == 0.0 => return f64::INFINITY,
            (Delivery::Repeated, _) if success < NEVER => return f64::INFINITY,
            // A sum of very many terms is an integral: that of an order statistic of exponential times.
            (Delivery::Repeated, Some(users)) => {
                let decay = -libm::log1p(-success);
                let [few, all] = [self.tolerated(users), users].map(|n| (n + 1) as f64);
                if libm::sqrt(few.trigamma() - all.trigamma()) > 50.0 * decay {
                    return (all.digamma() - few.digamma()) / decay + 0.5;
                }
            }
            _ => {}
        }
        let waits = |slots| self.waits(outage, rate, slots);
        let first = first_where(|slots| waits(slots) < 1.0 - 1e-12);
        let later = (0..100_000).map(|more| waits(first + f64::from(more)));
        first + later.take_while(|&chance| chance > 1e-12).sum::<f64>()
    }

    /// R(k): the highest rate at which the limit of many users needs only k + 1 `slots`.
    pub fn peak(&self, outage: &Outage, slots: usize) -> f64 {
        match self.delivery {
            Delivery::Repeated => self
                .fading
                .quantile(libm::pow(self.fraction, 1.0 / slots as f64)),
            _ => outage.quantile(slots, self.fraction),
        }
    }

    /// The slots of the highest peak R(k)/(k + 1). `None` if the peaks only approach capacity.
    pub fn best_slots(&self, outage: &Outage) -> Option<usize> {
        let is_repeated = self.delivery == Delivery::Repeated;
        let (mut best, mut height) = if is_repeated {
            (Some(1), 0.0)
        } else {
            (None, outage.mean)
        };
        for slots in 1..=LONGEST_PEAK {
            // One chance is cheaper than a quantile, and mostly says that the peak is lower.
            if is_repeated || outage.below(slots, slots as f64 * height) < self.fraction {
                let own = self.peak(outage, slots) / slots as f64;
                if own > height {
                    (best, height) = (Some(slots), own);
                }
            }
        }
        best
    }

    fn rate_for(&self, outage: &Outage, throughput: f64) -> Option<f64> {
        let is_short = |rate: f64| rate / self.delay(outage, rate) < throughput;
        let doubled = std::iter::successors(Some(throughput), |rate| Some(2.0 * rate));
        let enough = doubled
            .take_while(|&rate| rate < 2.0 * HIGHEST_RATE)
            .find(|&rate| !is_short(rate))?;
        Some(bisect(enough / 2.0, enough, 1e-4 * enough, is_short))
    }

    /// The rate that the rule chooses, or `None` if none meets it.
    pub fn rate(&self, outage: &Outage) -> Option<f64> {
        let below_peak = |slots: Option<usize>| {
            slots.map_or(f64::INFINITY, |slots| {
                self.peak(outage, slots) * (1.0 - 1e-6) - self.back_off
            })
        };
        let rate = match (self.delivery, self.rule) {
            (Delivery::Fixed(slots), _) => self.peak(outage, slots),
            (_, RateRule::Given(rate)) => rate,
            (_, RateRule::Peak(slots)) => self.peak(outage, slots) - self.back_off,
            (_, RateRule::Gap(gap)) => self.rate_for(outage, (1.0 - gap) * outage.mean)?,
            (_, RateRule::LikeRepeated) => below_peak(
                Self {
                    delivery: Delivery::Repeated,
                    ..*self
                }
                .best_slots(outage),
            ),
            (_, RateRule::Best) => below_peak(self.best_slots(outage)),
        };
        Some(rate.max(0.0))
    }

    /// The delay and the throughput at that rate.
    pub fn operate(&self, outage: &Outage) -> Option<Operation> {
        Some(self.at_rate(outage, self.rate(outage)?))
    }

    /// The delay and the throughput at any rate.
    pub fn at_rate(&self, outage: &Outage, rate: f64) -> Operation {
        if rate.is_infinite() {
            let is_stuck = self.users.is_none() && self.fraction == 0.0;
            return Operation {
                rate,
                delay: rate,
                throughput: if is_stuck { 0.0 } else { outage.mean },
            };
        }
        let delay = self.delay(outage, rate);
        Operation {
            rate,
            delay,
            throughput: rate / delay,
        }
    }
}

/// x_d, the infimum of Theorem 3, and x_u, above which one slot beats two.
pub(crate) fn turning_points(outage: &Outage) -> [f64; 2] {
    let short_of_capacity =
        (1..=LONGEST_PEAK).map(|slots| outage.below(slots, slots as f64 * outage.mean));
    [
        short_of_capacity.fold(0.5, f64::min),
        bisect(0.01, 0.99, 1e-6, |x| {
            2.0 * outage.quantile(1, x) < outage.quantile(2, x)
        }),
    ]
}

/// The fewest places of a buffer that `packets`, each lost with some chance, drain with at most that
/// `risk`: (3-30).
pub fn buffer_size(packets: u64, loss: f64, risk: f64) -> f64 {
    1.0 + first_where(|lost| exceeds(lost as u64, packets, loss) <= risk)
}
