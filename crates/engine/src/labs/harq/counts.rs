//! What is counted at one rate: the slots of a packet, its bad subpackets, and errors without fading.

use super::build;
use super::parameters::*;
use crate::Error;
use crate::experiment::comparison::{CasePlot, Curve, Heading, Row, estimated, heading};
use crate::experiment::{Analysis, Column, Role, Settings};
use serde::Serialize;

use crate::channel::from_decibels;
use crate::numerics::{Estimate, Tally};
use crate::system::{Harq, Packet};
use std::ops::Range;

type Plotted = Result<(Heading, Box<dyn CasePlot>), Error>;

fn checked_link(settings: &Settings) -> Result<Harq, Error> {
    let link = build::link(settings);
    build::check(&link).map(|()| link)
}

fn row(x: f64, estimates: Vec<Option<Estimate>>) -> Row {
    Row {
        leading: vec![x],
        estimates,
        counts: Vec::new(),
    }
}

/// p(m) or q(m).
#[derive(Serialize)]
struct Slots {
    link: Harq,
    formula: Formula,
    is_success: bool,
    simulates: bool,
}

pub fn slots(settings: &Settings, simulates: bool) -> Plotted {
    let x = Column::new("slots", "slots m", "", Role::X);
    let is_success = settings.is(Plot::Success);
    let heading = match is_success {
        true => heading(
            "Slots until decoding",
            "probability q(m) of decoding in slot m",
            x,
            "success",
        ),
        false => Heading {
            is_linear: false,
            ..heading(
                "Outage against slots",
                "outage probability p(m)",
                x,
                "outage",
            )
        },
    };
    Ok((
        heading,
        Box::new(Slots {
            link: checked_link(settings)?,
            formula: settings.choice(),
            is_success,
            simulates,
        }),
    ))
}

impl CasePlot for Slots {
    fn points(&self) -> usize {
        self.link.longest()
    }

    fn batch_size(&self) -> Option<u64> {
        self.simulates.then(|| build::batch_size(&self.link))
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let mut tally = Tally::new(trials.end - trials.start, self.points());
        let link = &self.link;
        let exit = self.link.exit();
        for ending in trials.map(|trial| link.send(&exit, &Packet::new(link, link.key(trial)))) {
            for slots in 1..=self.points() {
                let is_counted = if self.is_success {
                    ending.is_acknowledged && ending.slots == slots
                } else {
                    ending.is_undecoded_after(slots)
                };
                tally.record(slots - 1, is_counted.into());
            }
        }
        tally
    }

    fn has_theory(&self) -> bool {
        self.link.coding == Coding::Random
    }

    fn analyse(&self) -> Analysis {
        let undecoded = self.link.undecoded(&self.link.outage(), self.formula);
        let value = |pair: &[f64]| {
            Some(if self.is_success {
                (pair[0] - pair[1]).max(0.0)
            } else {
                pair[1]
            })
        };
        Analysis {
            values: undecoded.windows(2).map(value).collect(),
            notes: Vec::new(),
        }
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        Curve::lone(
            (0..self.points()).map(|counter| Row::at(counter + 1, tally.estimate(counter, 1))),
        )
    }
}

/// The law of the bad subpackets after some slots, among the packets whose tunnel is open by then.
#[derive(Serialize)]
struct Subpackets {
    link: Harq,
    slots: usize,
}

/// Besides that for none at all. One more counter has the packets.
const BINS: usize = 20;

pub fn subpackets(settings: &Settings) -> Plotted {
    let link = checked_link(settings)?;
    let slots = settings.get(AFTER);
    if slots > link.blocks {
        return Err(Error::new(format!(
            "{slots} slots cannot be received, as a codeword has only {} blocks",
            link.blocks
        )));
    }
    let x = Column::new(
        "bad",
        "fraction of wrong subpackets (top of bin)",
        "",
        Role::X,
    );
    let heading = heading(
        &format!("Wrong subpackets after {slots} slots"),
        "fraction of packets that pass the DE test",
        x,
        "share",
    );
    Ok((heading, Box::new(Subpackets { link, slots })))
}

impl CasePlot for Subpackets {
    fn points(&self) -> usize {
        BINS + 1
    }

    fn batch_size(&self) -> Option<u64> {
        Some(1)
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let mut tally = Tally::new(trials.end - trials.start, BINS + 2);
        let link = &self.link;
        let exit = self.link.exit();
        let packets = trials.map(|trial| Packet::new(link, link.key(trial)));
        for packet in packets.filter(|packet| exit.is_open(&packet.betas[..self.slots])) {
            tally.record(
                (BINS * packet.attempt(link, self.slots).bad_parts).div_ceil(link.parts()),
                1,
            );
            tally.record(BINS + 1, 1);
        }
        tally
    }

    fn has_theory(&self) -> bool {
        false
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        Curve::lone(
            (0..=BINS).map(|bin| row(bin as f64 / BINS as f64, vec![tally.share(bin, BINS + 1)])),
        )
    }

    fn notes(&self, tally: &Tally) -> Vec<String> {
        let is_shut = tally.sums().get(BINS + 1) == Some(&0);
        Vec::from_iter(is_shut.then(|| {
            format!(
                "no packet has passed the DE test after {} slots.",
                self.slots
            )
        }))
    }
}

/// BER and FER of the whole code, with a new graph in each trial.
#[derive(Serialize)]
struct Errors {
    link: Harq,
    levels: Vec<f64>,
}

pub fn errors(settings: &Settings) -> Plotted {
    let heading = Heading {
        is_linear: false,
        simulated: vec![
            estimated(["fer", "fer_low", "fer_high"], "FER"),
            estimated(["ber", "ber_low", "ber_high"], "BER"),
        ],
        ..heading(
            "Error rates without fading",
            "error rate",
            Column::new("ebn0_db", "Eb/N0", "dB", Role::X),
            "",
        )
    };
    Ok((
        heading,
        Box::new(Errors {
            link: checked_link(settings)?,
            levels: settings.get(EBN0_DB),
        }),
    ))
}

impl CasePlot for Errors {
    fn points(&self) -> usize {
        self.levels.len()
    }

    fn batch_size(&self) -> Option<u64> {
        Some(1)
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let mut tally = Tally::new(trials.end - trials.start, 2 * self.points());
        let link = &self.link;
        for trial in trials {
            for (point, &level) in self.levels.iter().enumerate() {
                let betas =
                    vec![from_decibels(level) * link.bits() / link.blocks as f64; link.blocks];
                let wrong = Packet::on(betas, link.key(trial))
                    .attempt(link, link.blocks)
                    .wrong as u32;
                tally.record(2 * point, wrong.min(1));
                tally.record(2 * point + 1, wrong);
            }
        }
        tally
    }

    fn has_theory(&self) -> bool {
        false
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        let at = |(point, &level): (usize, &f64)| {
            row(
                level,
                vec![
                    tally.estimate(2 * point, 1),
                    tally.estimate(2 * point + 1, self.link.finite.n),
                ],
            )
        };
        Curve::lone(self.levels.iter().enumerate().map(at))
    }
}
