//! A multicast as its users grow from one to a million.

use crate::Error;
use crate::analysis::{Delivery, Multicast, Operation, Outage, RateRule, turning_points};
use serde::{Deserialize, Serialize};

/// The peaks that are listed.
const PEAKS: usize = 12;

/// The throughput over users and rates, and what it tends to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Limits {
    /// The ergodic capacity C, in bits a symbol.
    pub capacity: f64,
    /// x_d, below which incremental redundancy only approaches C, and x_u, above which one slot beats two.
    pub turning_points: [f64; 2],
    /// The numbers of users, two to a decade.
    pub users: Vec<u64>,
    /// The rates, six to a decade.
    pub rates: Vec<f64>,
    /// For each number of users, the throughput at each rate.
    pub throughputs: Vec<Vec<f64>>,
    /// And the rate that reaches the target, if one does.
    pub contour: Vec<Option<f64>>,
    /// And how it runs at the chosen rate, with the chances of its numbers of slots.
    pub chosen: Vec<(Operation, Vec<[f64; 2]>)>,
    /// How endless users run at that rate.
    pub limit: Operation,
    /// R(k)/(k + 1), from one slot on.
    pub peaks: Vec<f64>,
    /// The slots of the highest peak; `None` if the peaks only approach C.
    pub best: Option<usize>,
}

impl Multicast {
    /// The target falls short of capacity by the share `gap`.
    pub(crate) fn limits(&self, gap: f64) -> Result<Limits, Error> {
        if let Delivery::Fixed(_) = self.delivery {
            return Err(Error::new(
                "without feedback, the number of users makes no difference",
            ));
        }
        let outage = &Outage::new(self.fading);
        let rate = self.operation(outage)?.rate.min(1e4);
        let users = Vec::from_iter(
            (0..=12).map(|place| libm::round(libm::exp10(f64::from(place) / 2.0)) as u64),
        );
        let rates = Vec::from_iter((-3..=18).map(|place| libm::exp10(f64::from(place) / 6.0)));
        let each = || {
            users.iter().map(|&count| Self {
                users: Some(count),
                rule: RateRule::Gap(gap),
                ..*self
            })
        };
        Ok(Limits {
            capacity: outage.mean,
            turning_points: turning_points(outage),
            throughputs: each()
                .map(|one| {
                    rates
                        .iter()
                        .map(|&rate| one.at_rate(outage, rate).throughput)
                        .collect()
                })
                .collect(),
            contour: each().map(|one| one.rate(outage)).collect(),
            chosen: each()
                .map(|one| (one.at_rate(outage, rate), one.delay_law(outage, rate)))
                .collect(),
            limit: Self {
                users: None,
                ..*self
            }
            .at_rate(outage, rate),
            peaks: (1..=PEAKS)
                .map(|slots| self.peak(outage, slots) / slots as f64)
                .collect(),
            best: self.best_slots(outage),
            users,
            rates,
        })
    }
}
