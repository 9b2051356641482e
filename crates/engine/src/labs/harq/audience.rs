//! What a multicast achieves, along its users, its rate or the share that it leaves behind.

use super::parameters::*;
use super::{DELAY, THROUGHPUT, build, with_round_values};
use crate::Error;
use crate::analysis::{Delivery, Multicast, Operation, Outage, RateRule};
use crate::experiment::comparison::{CasePlot, Curve, Heading, Row, heading, merged};
use crate::experiment::{Analysis, Choice, Column, Role, Settings};
use crate::numerics::{Estimate, Key, Tally};
use serde::Serialize;
use std::ops::Range;
use std::sync::OnceLock;

/// More users are left to the formula.
const MOST_SIMULATED: u64 = 1000;

/// A packet is given up after so many slots of all users together.
const MOST_DRAWS: u64 = 100_000;

#[derive(Clone, Copy, PartialEq, Serialize)]
pub enum Quantity {
    Throughput,
    Delay,
    Rate,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
enum Axis {
    Users,
    Fraction,
    Rate,
}

#[derive(Serialize)]
struct Audience {
    multicast: Multicast,
    quantity: Quantity,
    along: Axis,
    listed: Vec<f64>,
    /// Whether the throughput is the user's, (1 − x)η.
    is_delivered: bool,
    seed: u64,
    /// That of each listed value, if it is simulated.
    #[serde(skip)]
    rates: OnceLock<Vec<Option<f64>>>,
}

pub fn plot(
    settings: &Settings,
    quantity: Quantity,
) -> Result<(Heading, Box<dyn CasePlot>), Error> {
    let (along, against, list, x) = match settings.choice() {
        Along::Tolerance | Along::Margin => unreachable!("a multicast has neither"),
        Along::Users => (
            Axis::Users,
            "the number of users",
            AUDIENCES,
            Column::new("users", "users N", "", Role::X),
        ),
        Along::Fraction => (
            Axis::Fraction,
            "the fraction unserved",
            FRACTIONS,
            Column::new("fraction", "fraction of users unserved x", "", Role::X),
        ),
        Along::Rate => (
            Axis::Rate,
            "the rate",
            FIRST_RATES,
            Column::new("first_rate", "first-slot rate R", "bits/symbol", Role::X),
        ),
    };
    let listed = settings.get(list);
    if along == Axis::Users && listed.iter().any(|users| users.fract() != 0.0) {
        return Err(Error::new(
            "the simulated numbers of users must be whole numbers",
        ));
    }
    let is_delivered = settings.is(Counted::Delivered);
    let (title, label) = match quantity {
        Quantity::Delay => ("Delay", DELAY),
        Quantity::Rate => ("Rate", "first-slot rate R (bits/symbol)"),
        Quantity::Throughput if is_delivered => {
            ("A user’s throughput", "(1 − x) × throughput (bits/symbol)")
        }
        Quantity::Throughput => ("Throughput", THROUGHPUT),
    };
    let heading = Heading {
        is_linear: quantity == Quantity::Throughput,
        is_log_x: along == Axis::Users,
        ..heading(
            &format!("{title} against {against}"),
            label,
            x,
            settings.get(PLOT).name(),
        )
    };
    let audience = Audience {
        multicast: build::multicast(settings)?,
        quantity,
        along,
        listed,
        is_delivered,
        seed: settings.get(SEED),
        rates: OnceLock::new(),
    };
    Ok((heading, Box::new(audience)))
}

/// Why the curve of a fixed code goes no further than the rate `highest`.
fn end_of_fixed_code(fraction: f64, highest: f64) -> String {
    if fraction == 0.0 {
        return "there is no curve, as a fixed code fails for some users at any rate. Raise the fraction unserved x above 0.".into();
    }
    format!(
        "above R = {highest:.3} the fixed code fails for more than the fraction x of the users, so its curve ends there."
    )
}

impl Audience {
    fn at(&self, x: f64) -> Multicast {
        match self.along {
            Axis::Users => Multicast {
                users: Some(x as u64),
                ..self.multicast
            },
            Axis::Fraction => Multicast {
                fraction: x,
                ..self.multicast
            },
            Axis::Rate => Multicast {
                rule: RateRule::Given(x),
                ..self.multicast
            },
        }
    }

    /// Along the users, a curve jumps wherever xN is whole, and so it takes both sides of such places.
    fn xs(&self) -> Vec<f64> {
        let fraction = self.multicast.fraction;
        let is_solved = matches!(self.multicast.rule, RateRule::Gap(_));
        let decade = if is_solved { 6 } else { 24 };
        let even = (0..=6 * decade)
            .map(|place| libm::round(libm::exp10(f64::from(place) / f64::from(decade))));
        let with_jump = |users: f64| {
            let jump = if fraction > 0.0 && !is_solved {
                libm::ceil(libm::ceil(fraction * users - 1e-9) / fraction - 1e-9)
            } else {
                0.0
            };
            [users, jump - 1.0, jump]
        };
        match self.along {
            Axis::Users => merged(&self.listed, even.flat_map(with_jump)),
            Axis::Fraction if is_solved => self.listed.clone(),
            Axis::Fraction | Axis::Rate => with_round_values(&self.listed),
        }
    }

    /// The users at a listed value, if it is simulated.
    fn simulated(&self, x: f64) -> Option<u64> {
        let Multicast {
            users,
            rule,
            delivery,
            ..
        } = self.at(x);
        let is_random = self.quantity != Quantity::Rate && !matches!(delivery, Delivery::Fixed(_));
        users.filter(|&users| {
            users <= MOST_SIMULATED && is_random && !matches!(rule, RateRule::Gap(_))
        })
    }

    fn rates(&self) -> &[Option<f64>] {
        self.rates.get_or_init(|| {
            let outage = Outage::new(self.multicast.fading);
            let rate = |&x: &f64| self.simulated(x).and_then(|_| self.at(x).rate(&outage));
            self.listed
                .iter()
                .map(|x| rate(x).filter(|rate| rate.is_finite()))
                .collect()
        })
    }

    fn share(&self, x: f64) -> f64 {
        if self.is_delivered {
            1.0 - self.at(x).fraction
        } else {
            1.0
        }
    }

    /// A point has two counters: its slots, and the batches in which a packet was given up.
    fn estimate(&self, point: usize, tally: &Tally) -> Option<Estimate> {
        let rate = tally
            .sums()
            .get(2 * point + 1)
            .filter(|&&capped| capped == 0)
            .and_then(|_| self.rates()[point])?;
        // Every packet takes its first slot.
        let delay = tally.mean(2 * point, None)?.mapped(1.0, 1.0);
        if self.quantity == Quantity::Delay {
            Some(delay)
        } else {
            delay.dividing(rate * self.share(self.listed[point]))
        }
    }
}

impl CasePlot for Audience {
    fn points(&self) -> usize {
        self.xs().len()
    }

    fn batch_size(&self) -> Option<u64> {
        self.listed
            .iter()
            .any(|&x| self.simulated(x).is_some())
            .then_some(10)
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let mut tally = Tally::new(trials.end - trials.start, 2 * self.listed.len());
        for (point, &x) in self
            .listed
            .iter()
            .enumerate()
            .filter(|_| !trials.is_empty())
        {
            let Some((users, rate)) = self.simulated(x).zip(self.rates()[point]) else {
                continue;
            };
            let serve = |trial| {
                self.at(x).serve(
                    rate,
                    users,
                    (MOST_DRAWS / users) as usize,
                    Key::new(self.seed).child(trial),
                    |_| {},
                )
            };
            let is_capped = trials.clone().any(|trial| {
                serve(trial)
                    .map(|slots| tally.record(2 * point, slots as u32 - 1))
                    .is_none()
            });
            tally.record(2 * point + 1, is_capped.into());
        }
        tally
    }

    fn has_theory(&self) -> bool {
        true
    }

    fn analyse(&self) -> Analysis {
        let outage = Outage::new(self.multicast.fading);
        let mut analysis = Analysis::default();
        // Along the users, only the gap makes the rate depend on them.
        let is_common =
            self.along == Axis::Users && !matches!(self.multicast.rule, RateRule::Gap(_));
        let common = is_common.then(|| self.multicast.rate(&outage)).flatten();
        for x in self.xs() {
            if let (Axis::Rate, Delivery::Fixed(slots)) = (self.along, self.multicast.delivery) {
                let highest = self.multicast.peak(&outage, slots);
                let value = match self.quantity {
                    Quantity::Throughput => x / slots as f64 * self.share(x),
                    Quantity::Delay => slots as f64,
                    Quantity::Rate => x,
                };
                analysis.values.push((x <= highest).then_some(value));
                analysis.notes = vec![end_of_fixed_code(self.multicast.fraction, highest)];
                continue;
            }
            let operation = common.map_or_else(
                || self.at(x).operate(&outage),
                |rate| Some(self.at(x).at_rate(&outage, rate)),
            );
            let value = operation.map(
                |Operation {
                     rate,
                     delay,
                     throughput,
                     ..
                 }| match self.quantity {
                    Quantity::Delay => delay,
                    Quantity::Rate => rate,
                    Quantity::Throughput => throughput * self.share(x),
                },
            );
            analysis
                .values
                .push(value.filter(|value| value.is_finite()));
            let note = match operation {
                None => "where a value is missing, no rate comes that close to capacity.",
                Some(Operation {
                    rate: f64::INFINITY,
                    ..
                }) => {
                    "where the best throughput is the capacity, it is only approached, with unbounded rate and delay."
                }
                Some(Operation {
                    delay: f64::INFINITY,
                    ..
                }) => "where the throughput is 0, the delay is unbounded.",
                _ => continue,
            };
            analysis.notes = vec![note.into()];
        }
        analysis
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        let row = |x: f64| {
            let point = self.listed.iter().position(|&other| other == x);
            Row::of(x, point.and_then(|point| self.estimate(point, tally)))
        };
        Curve::lone(self.xs().into_iter().map(row))
    }

    fn notes(&self, tally: &Tally) -> Vec<String> {
        let is_capped = tally
            .sums()
            .iter()
            .skip(1)
            .step_by(2)
            .any(|&capped| capped > 0);
        Vec::from_iter(is_capped.then(|| {
            format!(
                "points at which a packet took over {MOST_DRAWS}/N slots have no simulated value."
            )
        }))
    }
}
