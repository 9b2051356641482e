//! The region of convergence, the peaks of a multicast, and its buffers.

use super::parameters::*;
use super::{THROUGHPUT, build};
use crate::Error;
use crate::analysis::{Multicast, Outage, buffer_size};
use crate::channel::from_decibels;
use crate::experiment::comparison::{CasePlot, Curve, Heading, Row, heading};
use crate::experiment::{Analysis, Column, Role, Settings};
use crate::numerics::{Tally, exceeds};
use crate::system::{Harq, Playout, boundary};
use serde::Serialize;
use std::ops::Range;

const PEAKS: u32 = 20;

#[derive(Serialize)]
enum Kind {
    Region(Harq),
    Peaks(Multicast),
    /// E against θ.
    Buffer(Playout),
    /// The chance of running empty against E.
    Empty(Playout),
}

#[derive(Serialize)]
struct Formulas {
    kind: Kind,
    xs: Vec<f64>,
}

fn boxed(
    heading: Heading,
    kind: Kind,
    xs: impl Iterator<Item = f64>,
) -> (Heading, Box<dyn CasePlot>) {
    (
        heading,
        Box::new(Formulas {
            kind,
            xs: xs.collect(),
        }),
    )
}

pub fn region(settings: &Settings) -> Result<(Heading, Box<dyn CasePlot>), Error> {
    let link = Harq {
        coding: Coding::Tunnel,
        protocol: Arq::Incremental,
        ..build::link(settings)
    };
    link.check_ensemble()?;
    if link.bits() >= 2.0 || link.blocks < 2 {
        return Err(Error::new(format!(
            "this plot is about decoding from two blocks, so it needs M ≥ 2 blocks and a product R × M below 2, but that is {:.3}",
            link.bits()
        )));
    }
    let heading = Heading {
        analysed: vec![
            Column::new("tunnel_db", "density evolution", "", Role::Theory),
            Column::new("capacity_db", "capacity", "", Role::Theory),
        ],
        ..heading(
            "The SNRs at which two blocks decode",
            "least SNR β₂ of block 2 (dB)",
            Column::new("first_db", "SNR β₁ of block 1", "dB", Role::X),
            "",
        )
    };
    Ok(boxed(
        heading,
        Kind::Region(link),
        (-60..=60).map(|level| f64::from(level) / 4.0),
    ))
}

pub fn peaks(settings: &Settings) -> Result<(Heading, Box<dyn CasePlot>), Error> {
    let heading = heading(
        "Peak throughput R(k)/(k + 1) at each delay",
        THROUGHPUT,
        Column::new("slots", "delay k + 1", "slots", Role::X),
        "",
    );
    Ok(boxed(
        heading,
        Kind::Peaks(build::multicast(settings)?),
        (1..=PEAKS).map(f64::from),
    ))
}

pub fn buffer(settings: &Settings) -> (Heading, Box<dyn CasePlot>) {
    let playout = build::playout(settings);
    if settings.is(Plot::Buffer) {
        let heading = heading(
            "The buffer size that a stream needs",
            "buffer size E (packets)",
            Column::new("packets", "stream length θ", "packets", Role::X),
            "",
        );
        return boxed(
            heading,
            Kind::Buffer(playout),
            playout.times().map(|time| time as f64),
        );
    }
    let most = buffer_size(playout.packets, playout.loss, playout.risk) as u64;
    let heading = heading(
        "Buffer underflow",
        "probability of underflow within θ packets",
        Column::new("places", "buffer size E", "packets", Role::X),
        "empty",
    );
    let places = (1..=most)
        .rev()
        .step_by(most.div_ceil(100) as usize)
        .map(|places| places as f64);
    boxed(
        Heading {
            is_linear: false,
            ..heading
        },
        Kind::Empty(playout),
        Vec::from_iter(places).into_iter().rev(),
    )
}

impl CasePlot for Formulas {
    fn points(&self) -> usize {
        self.xs.len()
    }

    fn batch_size(&self) -> Option<u64> {
        let Kind::Empty(playout) = self.kind else {
            return None;
        };
        Some((500_000 / playout.packets).min(250))
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let Kind::Empty(playout) = self.kind else {
            return Tally::default();
        };
        let mut tally = Tally::new(trials.end - trials.start, self.points());
        for trial in trials {
            let lost = playout.losses(trial).filter(|&is_lost| is_lost).count() as f64;
            (0..self.xs.partition_point(|&places| places <= lost))
                .for_each(|counter| tally.record(counter, 1));
        }
        tally
    }

    fn has_theory(&self) -> bool {
        true
    }

    fn analyse(&self) -> Analysis {
        let xs = self.xs.iter().copied();
        let mut notes = Vec::new();
        let values = match &self.kind {
            Kind::Region(link) => {
                let exit = link.exit();
                // Below that, the first block is enough alone.
                let at = |level| {
                    boundary(&exit, link.fading, link.bits(), &[from_decibels(level)])
                        .map(|least| least.filter(|&least| least > -20.0))
                };
                xs.flat_map(at).collect()
            }
            Kind::Peaks(multicast) => {
                let outage = Outage::new(multicast.fading);
                notes.push(match multicast.best_slots(&outage) {
                    Some(slots) => format!(
                        "the best delay is k + 1 = {slots}, at R = {:.4}.",
                        multicast.peak(&outage, slots)
                    ),
                    None => format!("the peaks approach capacity, {:.4}.", outage.mean),
                });
                xs.map(|slots| {
                    Some(
                        (multicast.peak(&outage, slots as usize) - multicast.back_off).max(0.0)
                            / slots,
                    )
                })
                .collect()
            }
            Kind::Buffer(playout) => xs
                .map(|packets| Some(buffer_size(packets as u64, playout.loss, playout.risk)))
                .collect(),
            Kind::Empty(playout) => xs
                .map(|places| Some(exceeds(places as u64 - 1, playout.packets, playout.loss)))
                .collect(),
        };
        Analysis { values, notes }
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        let row = |(counter, &x): (usize, &f64)| Row::of(x, tally.estimate(counter, 1));
        Curve::lone(self.xs.iter().enumerate().map(row))
    }
}
