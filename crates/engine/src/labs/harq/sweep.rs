//! What one user gets, along the rate, the tolerance or the margin.

use super::parameters::*;
use super::{DELAY, THROUGHPUT, build, with_round_values};
use crate::Error;
use crate::analysis::BlockExit;
use crate::experiment::comparison::{CasePlot, Curve, Heading, Row, heading};
use crate::experiment::{Analysis, Column, Role, Settings};
use crate::numerics::{Estimate, Tally};
use crate::system::{Harq, Packet};
use serde::Serialize;
use std::ops::Range;

/// A packet that needs more new starts leaves its point without a variance.
const MOST_STARTS: u64 = 20;

/// Beyond so many times M slots, a delay would flatten the rest of its plot.
const LONGEST_SHOWN: f64 = 5.0;

/// The counters of a point. Those of p(1) to p(M) follow, in a plot of them.
const PARTS: usize = 0;
const TAKEN: usize = 1;
const BOTH: usize = 2;
const WORK: usize = 3;
const RUNS: usize = 4;
const COUNTERS: usize = 5;

/// And those of a point of the variance.
const SQUARES: usize = 0;
const CAPPED: usize = 1;

#[derive(Clone, Copy, PartialEq, Serialize)]
pub enum Quantity {
    Throughput,
    Delay,
    Variance,
    /// The delay against the throughput.
    Trade,
    Outage,
    Work,
    /// The throughput against the work.
    Price,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
enum Axis {
    Rate,
    Tolerance,
    Margin,
}

#[derive(Serialize)]
struct Sweep {
    link: Harq,
    formula: Formula,
    quantity: Quantity,
    along: Axis,
    listed: Vec<f64>,
    simulates: bool,
}

fn heading_of(quantity: Quantity, along: Axis) -> Heading {
    let (against, x) = match along {
        Axis::Tolerance => (
            "the tolerance",
            Column::new(
                "tolerance",
                "tolerated fraction of wrong subpackets δ/nₚ",
                "",
                Role::X,
            ),
        ),
        Axis::Margin => (
            "the test margin",
            Column::new("margin_db", "test margin Δ", "dB", Role::X),
        ),
        Axis::Rate => (
            "the code rate",
            Column::new("code_rate", "code rate R", "bits/symbol", Role::X),
        ),
    };
    let of = |title: &str, quantity, name| {
        heading(
            &format!("{title} against {against}"),
            quantity,
            x.clone(),
            name,
        )
    };
    let traced = Column {
        role: Role::Count,
        ..x.clone()
    };
    let runs = Column::new("runs", "decoder runs", "", Role::Count);
    match quantity {
        Quantity::Delay => of("Delay", DELAY, "delay"),
        Quantity::Variance => Heading {
            is_linear: false,
            ..of("Variance of the delay", "variance (slots²)", "variance")
        },
        Quantity::Outage => Heading {
            leading: vec![Column::new("slots", "slots m", "", Role::Key), x.clone()],
            ..of("Outage", "outage probability p(m)", "outage")
        },
        Quantity::Work => Heading {
            counts: vec![runs],
            ..of("Complexity", "operations per codeword (millions)", "work")
        },
        Quantity::Price => Heading {
            counts: vec![
                Column::new("work", "operations per codeword", "millions", Role::X),
                runs,
            ],
            ..heading(
                "Throughput against complexity",
                THROUGHPUT,
                traced,
                "throughput",
            )
        },
        Quantity::Trade => Heading {
            is_linear: false,
            analysed: vec![
                Column::new("throughput", "throughput", "bits/symbol", Role::X),
                Column::new("delay", "formula", "", Role::Theory),
            ],
            ..heading("Delay against throughput", DELAY, traced, "")
        },
        Quantity::Throughput => of("Throughput", THROUGHPUT, "throughput"),
    }
}

pub fn plot(
    settings: &Settings,
    quantity: Quantity,
    simulates: bool,
) -> Result<(Heading, Box<dyn CasePlot>), Error> {
    let link = build::link(settings);
    let (along, list) = match settings.choice() {
        Along::Rate => (Axis::Rate, RATES),
        Along::Tolerance => (Axis::Tolerance, TOLERANCES),
        Along::Margin => (Axis::Margin, MARGINS),
        Along::Users | Along::Fraction => unreachable!("only a multicast has these"),
    };
    let mut listed = settings.get(list);
    match &link.degrees {
        _ if along != Axis::Rate || link.coding == Coding::Random => {}
        Some(own) => listed = vec![own.design_rate()],
        None => listed.truncate(
            listed
                .partition_point(|&rate| rate <= Harq::HIGHEST_LDPC_RATE)
                .max(1),
        ),
    }
    let sweep = Sweep {
        link,
        formula: settings.choice(),
        quantity,
        along,
        listed,
        simulates: simulates && quantity != Quantity::Trade,
    };
    sweep
        .listed
        .iter()
        .try_for_each(|&x| build::check(&sweep.at(x)))?;
    Ok((heading_of(quantity, along), Box::new(sweep)))
}

/// The slots until a packet has decoded, with its new starts.
fn delay(link: &Harq, exit: &BlockExit, trial: u64, side: u64) -> Option<usize> {
    let mut slots = 0;
    (0..MOST_STARTS * (link.blocks / link.longest()) as u64).find_map(|start| {
        let ending = link.send(
            exit,
            &Packet::new(link, link.key(trial).child(side).child(start)),
        );
        slots += ending.slots;
        ending.is_acknowledged.then_some(slots)
    })
}

impl Sweep {
    fn at(&self, x: f64) -> Harq {
        let mut link = self.link.clone();
        match self.along {
            Axis::Tolerance => link.finite.tolerance = x,
            Axis::Margin => link.finite.margin_db = x,
            Axis::Rate => link.rate = x,
        }
        link
    }

    fn xs(&self) -> Vec<f64> {
        if self.has_theory() && self.along == Axis::Rate {
            with_round_values(&self.listed)
        } else {
            self.listed.clone()
        }
    }

    /// The m of each curve of p(m).
    fn outages(&self) -> Range<usize> {
        1..1 + usize::from(self.quantity == Quantity::Outage) * self.link.longest()
    }

    fn stride(&self) -> usize {
        COUNTERS + self.outages().len()
    }

    fn longest_shown(&self) -> f64 {
        LONGEST_SHOWN * self.link.blocks as f64
    }

    /// Half the squared difference of two delays has the variance as its mean.
    fn count_variance(&self, link: &Harq, first: usize, trials: Range<u64>, tally: &mut Tally) {
        let exit = link.exit();
        for trial in trials {
            let Some((one, other)) = delay(link, &exit, trial, 0).zip(delay(link, &exit, trial, 1))
            else {
                return tally.record(first + CAPPED, 1);
            };
            tally.record(first + SQUARES, one.abs_diff(other).pow(2) as u32);
        }
    }

    fn throughput(link: &Harq, first: usize, tally: &Tally) -> Option<Estimate> {
        let parts = link.parts() as f64;
        let longest = link.longest() as f64;
        let fewest = if link.protocol == Arq::Incremental {
            libm::ceil(link.bits() - 0.01).max(1.0)
        } else {
            longest
        };
        let ratio = tally.ratio(
            [PARTS, TAKEN, BOTH].map(|counter| first + counter),
            [[0.0, longest], [parts, fewest]],
        )?;
        Some(ratio.mapped(0.0, link.bits() / parts))
    }

    fn row(&self, slots: usize, x: f64, tally: &Tally) -> Row {
        let point = self
            .listed
            .iter()
            .position(|&other| other == x)
            .filter(|_| tally.trials() > 0);
        let point = point.map(|point| (self.at(x), point * self.stride()));
        let work = |(link, first): &(Harq, usize)| {
            Some(
                tally
                    .mean(first + WORK, None)?
                    .mapped(0.0, link.work_unit() / 1e6),
            )
        };
        let estimate = point
            .as_ref()
            .and_then(|point @ (link, first)| match self.quantity {
                Quantity::Delay => Self::throughput(link, *first, tally)?
                    .dividing(link.bits())
                    .filter(|delay| delay.mean <= self.longest_shown()),
                Quantity::Variance => tally
                    .mean(first + SQUARES, None)
                    .filter(|_| tally.sums()[first + CAPPED] == 0)
                    .map(|squares| squares.mapped(0.0, 0.5)),
                Quantity::Outage => tally.estimate(first + COUNTERS + slots - 1, 1),
                Quantity::Work => work(point),
                Quantity::Throughput | Quantity::Trade | Quantity::Price => {
                    Self::throughput(link, *first, tally)
                }
            });
        let runs = point
            .as_ref()
            .map(|(_, first)| tally.sums()[first + RUNS] as f64 / tally.trials() as f64);
        Row {
            leading: (slots > 0)
                .then_some(slots as f64)
                .into_iter()
                .chain([x])
                .collect(),
            estimates: vec![estimate],
            counts: match self.quantity {
                Quantity::Work => vec![runs],
                Quantity::Price => vec![point.as_ref().and_then(work).map(|work| work.mean), runs],
                Quantity::Throughput
                | Quantity::Delay
                | Quantity::Variance
                | Quantity::Trade
                | Quantity::Outage => Vec::new(),
            },
        }
    }
}

impl CasePlot for Sweep {
    fn points(&self) -> usize {
        self.xs().len() * self.outages().len().max(1)
    }

    fn batch_size(&self) -> Option<u64> {
        self.simulates.then(|| build::batch_size(&self.link))
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let mut tally = Tally::new(trials.end - trials.start, self.listed.len() * self.stride());
        let points = (0..)
            .step_by(self.stride())
            .zip(self.listed.iter().map(|&x| self.at(x)));
        if self.quantity == Quantity::Variance {
            points.for_each(|(first, link)| {
                self.count_variance(&link, first, trials.clone(), &mut tally)
            });
            return tally;
        }
        let points = Vec::from_iter(
            points.map(|(first, link)| (first, link.exit(), link.work_unit(), link)),
        );
        for trial in trials {
            let mut packet = Packet::new(&self.link, self.link.key(trial));
            for (first, exit, unit, link) in &points {
                if self.along == Axis::Rate && link.coding == Coding::Finite {
                    packet = Packet::new(link, link.key(trial));
                }
                let ending = link.send(exit, &packet);
                let counts = [
                    ending.parts,
                    ending.slots,
                    ending.parts + ending.slots,
                    libm::round(ending.work / unit) as usize,
                    ending.runs,
                ];
                let undecoded = self
                    .outages()
                    .map(|slots| usize::from(ending.is_undecoded_after(slots)));
                (*first..)
                    .zip(counts.into_iter().chain(undecoded))
                    .for_each(|(counter, count)| tally.record(counter, count as u32));
            }
        }
        tally
    }

    fn has_theory(&self) -> bool {
        self.link.coding == Coding::Random
    }

    fn analyse(&self) -> Analysis {
        let outage = self.link.outage();
        let xs = self.xs();
        if self.quantity == Quantity::Outage {
            let all = Vec::from_iter(
                xs.iter()
                    .map(|&x| self.at(x).undecoded(&outage, self.formula)),
            );
            let values = self
                .outages()
                .flat_map(|slots| all.iter().map(move |undecoded| Some(undecoded[slots])));
            return Analysis {
                values: values.collect(),
                notes: Vec::new(),
            };
        }
        let mut values = Vec::new();
        let mut never = None;
        for &x in &xs {
            let renewal = self.at(x).renewal(&outage, self.formula);
            let shown = |value| (renewal.delay <= self.longest_shown()).then_some(value);
            match self.quantity {
                Quantity::Delay => values.push(shown(renewal.delay)),
                Quantity::Variance => values.push(shown(renewal.variance)),
                Quantity::Trade => values.extend([Some(renewal.throughput), shown(renewal.delay)]),
                Quantity::Throughput | Quantity::Outage | Quantity::Work | Quantity::Price => {
                    values.push(Some(renewal.throughput))
                }
            }
            never = never.or(renewal.delay.is_infinite().then(|| self.at(x).rate));
        }
        let cut = format!("delays over {} slots are left out.", self.longest_shown());
        let never = never.map(|rate| format!("from R = {rate} on no packet decodes, so the throughput is 0 and the delay unbounded."));
        Analysis {
            notes: never
                .filter(|_| xs.len() == 1 || self.quantity != Quantity::Throughput)
                .into_iter()
                .chain(values.contains(&None).then_some(cut))
                .collect(),
            values,
        }
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        let xs = self.xs();
        let rows = |slots| xs.iter().map(move |&x| self.row(slots, x, tally));
        match self.outages() {
            all if all.is_empty() => Curve::lone(rows(0)),
            all => all
                .map(|slots| Curve {
                    name: format!("m = {slots}"),
                    rows: rows(slots).collect(),
                    ..Curve::default()
                })
                .collect(),
        }
    }

    fn notes(&self, tally: &Tally) -> Vec<String> {
        let is_lacking = |&x: &f64| self.row(0, x, tally).estimates[0].is_none();
        let lacks = matches!(self.quantity, Quantity::Delay | Quantity::Variance)
            && tally.trials() > 0
            && self.listed.iter().any(is_lacking);
        Vec::from_iter(
            lacks.then(|| "points at which too few packets arrive have no simulated value.".into()),
        )
    }
}
