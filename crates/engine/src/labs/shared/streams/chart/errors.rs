//! The share of a block's information bits that are erased or wrong.

use super::bound::lower_bound;
use super::{
    Batch, Chart, Curve, Heading, Reading, Row, TIME, Words, data_blocks, listed, wave_notes,
};
use crate::Error;
use crate::analysis::{ObservedChannel, StreamEnsemble, Wave};
use crate::channel::ChannelKind;
use crate::decoder::Decoder;
use crate::experiment::{Analysis, Column, Guide, Role, Settings};
use crate::labs::shared::streams::plots::{BLOCK, TIMES, has_estimate};
use crate::labs::shared::streams::wording::threshold;
use crate::numerics::Tally;
use crate::system::Stream;
use serde::Serialize;
use std::ops::ControlFlow;

/// What runs along the horizontal axis.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
pub(super) enum Axis {
    Delay,
    Time,
    Bits,
    Block,
}

#[derive(Serialize)]
pub(super) struct Errors {
    stream: Stream,
    ensemble: Option<StreamEnsemble>,
    axis: Axis,
    /// The block that each curve follows or, along blocks, the time at which it is taken.
    members: Vec<usize>,
    has_estimate: bool,
}

impl Errors {
    pub fn new(
        settings: &Settings,
        stream: Stream,
        ensemble: Option<StreamEnsemble>,
        axis: Axis,
    ) -> Result<Self, Error> {
        let members = match axis {
            Axis::Block => listed(settings, TIMES, stream.steps, &stream)?,
            Axis::Delay | Axis::Time | Axis::Bits => {
                listed(settings, BLOCK, data_blocks(&stream).div_ceil(2), &stream)?
            }
        };
        Ok(Self {
            stream,
            ensemble,
            axis,
            members,
            has_estimate: has_estimate(settings),
        })
    }

    /// The blocks and times of a curve.
    fn points_of(
        &self,
        member: usize,
    ) -> impl ExactSizeIterator<Item = (usize, usize)> + Clone + use<> {
        let along_blocks = self.axis == Axis::Block;
        let range = if along_blocks {
            1..member.min(data_blocks(&self.stream)) + 1
        } else {
            member..self.stream.steps + 1
        };
        range.map(move |n| {
            if along_blocks {
                (n, member)
            } else {
                (member, n)
            }
        })
    }

    /// In the order of the tally's counters. Those of the bits sent by each time follow.
    fn all_points(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        self.members
            .iter()
            .flat_map(|&member| self.points_of(member))
    }

    fn guide(&self, block: usize) -> Option<Guide> {
        let from = match self.axis {
            Axis::Delay => 0,
            Axis::Time => block,
            Axis::Bits | Axis::Block => return None,
        };
        lower_bound(&self.stream, self.ensemble?, block, from as f64)
    }
}

impl Chart for Errors {
    fn heading(&self, words: Words) -> Heading {
        let block = |role| Column::new("block", "block", "", role);
        let (against, key, x) = match self.axis {
            Axis::Delay => (
                "against delay",
                (self.members.len() > 1).then(|| block(Role::Key)),
                Column::new("delay", "delay", "steps", Role::X),
            ),
            Axis::Time => ("against time", Some(block(Role::Key)), TIME),
            Axis::Bits => (
                "against bits sent",
                Some(block(Role::Key)),
                Column::new("bits", "mean bits sent", "", Role::X),
            ),
            Axis::Block => (
                "of each block",
                Some(Column {
                    role: Role::Key,
                    ..TIME
                }),
                block(Role::X),
            ),
        };
        let theory = Column::new("pexit", words.theory, "", Role::Theory);
        let estimate = Column::new("estimate", "finite-length estimate", "", Role::Theory);
        Heading {
            analysed: [theory]
                .into_iter()
                .chain(self.has_estimate.then_some(estimate))
                .collect(),
            ..Heading::new(
                format!("{} rate {against}", words.capitalised),
                format!("bit {} rate", words.miss),
                key.into_iter().chain([x]).collect(),
                "rate",
            )
        }
    }

    fn points(&self) -> usize {
        self.members
            .iter()
            .map(|&member| self.points_of(member).len())
            .sum()
    }

    fn counters(&self) -> usize {
        self.points()
            + if self.axis == Axis::Bits {
                self.stream.steps
            } else {
                0
            }
    }

    fn simulate(&self, batch: &mut Batch) {
        let mut due = vec![Vec::new(); self.stream.steps + 1];
        for (counter, (block, time)) in self.all_points().enumerate() {
            due[time].push((counter, block));
        }
        let points = self.points();
        let last = due.iter().rposition(|due| !due.is_empty()).unwrap_or(0);
        let watched = match self.axis {
            Axis::Block => due[last].iter().map(|&(_, block)| block).collect(),
            Axis::Delay | Axis::Time | Axis::Bits => self.members.clone(),
        };
        let ends_early = self.stream.medium.erases() && self.axis != Axis::Bits;
        batch.run(&watched, |status, (), tally| {
            let time = status.time();
            for &(counter, block) in &due[time] {
                match status.misses(block) {
                    0 => {}
                    misses => tally.record(counter, misses as u32),
                }
            }
            if self.axis == Axis::Bits {
                tally.record(points + time - 1, status.bits_sent() as u32);
            }
            // Once every plotted block is known, only zeros are left to count.
            let is_known = || {
                time - status.window() >= watched[watched.len() - 1]
                    && watched.iter().all(|&block| status.misses(block) == 0)
            };
            if time == last || ends_early && is_known() {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
    }

    fn readings(&self) -> Option<Vec<Reading>> {
        [Axis::Delay, Axis::Time].contains(&self.axis).then(|| {
            self.all_points()
                .map(|(block, time)| (vec![block], time))
                .collect()
        })
    }

    fn is_additive(&self) -> bool {
        true
    }

    fn has_theory(&self) -> bool {
        self.ensemble.is_some()
    }

    fn could_have_theory(&self) -> bool {
        true
    }

    fn analyse(&self) -> Analysis {
        let ensemble = self.ensemble.expect("it has a theory");
        let wave = Wave::by_time(ensemble, self.stream.medium, self.stream.steps);
        let method = ensemble.method();
        let points = || {
            self.all_points()
                .map(|(block, time)| wave.profiles().get(time - 1).map(|at| (at, block)))
        };
        let mut notes = wave_notes(&wave, method, self.all_points().map(|(_, time)| time));
        if points()
            .flatten()
            .any(|(at, block)| at.error(block) == 0.0 && at.log10_error(block).is_finite())
        {
            notes.push(format!("{method} values below 1e-308 are given as 0."));
        }
        if self
            .stream
            .sliding
            .is_some_and(|window| window < self.stream.steps)
            || self.stream.decoder == Decoder::MaximumLikelihood
        {
            notes.push(format!(
                "{method} describes message passing in an expanding window, not this decoder."
            ));
        }
        if self.stream.medium.law().kind() == ChannelKind::Bsc {
            notes.push(format!(
                "{method} treats the BSC's messages as Gaussian, so it is only an approximation."
            ));
        }
        notes.extend(
            self.stream
                .family
                .own_protograph()
                .map(|code| threshold(code, self.stream.medium.law())),
        );
        let channel = self.stream.medium.law();
        let is_bec = self.stream.medium == channel.into() && channel.kind() == ChannelKind::Bec;
        if self.has_estimate && !is_bec {
            notes.push("There is no finite-length estimate for this channel, as it needs independent erasures.".into());
        }
        let observed = (self.has_estimate && is_bec).then(|| {
            ObservedChannel::new(
                ensemble,
                channel.noise(),
                self.stream.step_length(),
                self.stream.steps,
            )
        });
        let values = points()
            .zip(self.all_points())
            .flat_map(|(point, (block, time))| {
                let estimate = self
                    .has_estimate
                    .then(|| observed.as_ref()?.error(block, time));
                [point.map(|(at, block)| at.error(block))]
                    .into_iter()
                    .chain(estimate)
            });
        Analysis {
            values: values.collect(),
            notes,
        }
    }

    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        let points = self.points();
        let mut counters = 0..;
        let bits = |time: usize| match tally.sums().get(points + time - 1) {
            Some(&sum) => sum as f64 / tally.trials() as f64,
            None => (time * self.stream.step_length()) as f64,
        };
        let mut curve = |member: usize| {
            let row = |((block, time), counter): ((usize, usize), usize)| {
                let x = match self.axis {
                    Axis::Delay => (time - block) as f64,
                    Axis::Time => time as f64,
                    Axis::Bits => bits(time),
                    Axis::Block => block as f64,
                };
                let key =
                    (self.axis != Axis::Delay || self.members.len() > 1).then_some(member as f64);
                Row {
                    leading: key.into_iter().chain([x]).collect(),
                    estimates: vec![tally.estimate(counter, self.stream.counted())],
                    counts: Vec::new(),
                }
            };
            Curve {
                name: format!(
                    "{} {member}",
                    if self.axis == Axis::Block {
                        "t ="
                    } else {
                        "block"
                    }
                ),
                guide: self.guide(member).filter(|_| member == self.members[0]),
                marks: Vec::new(),
                rows: self.points_of(member).zip(&mut counters).map(row).collect(),
            }
        };
        self.members.iter().map(|&member| curve(member)).collect()
    }
}
