//! Simulated error rates, against the SNR or against the work.

use super::Memory;
use super::build::{self, Scale};
use super::parameters::*;
use super::series::Curves;
use crate::Error;
use crate::analysis::SourceLimits;
use crate::channel::{ChannelKind, MarkovSource};
use crate::experiment::{Analysis, Column, Evaluation, Mark, Role, Settings, Table};
use crate::labs::shared::block_link::enough_frame_errors;
use crate::numerics::Tally;
use crate::system::MemoryLink;
use crate::text::fixed;
use std::any::Any;
use std::ops::Range;

const MOST_POINTS: usize = 800;

/// The counters: frame errors, iterations, and then the wrong bits, at the end or after each iteration.
const FAILED: usize = 0;
const ITERATED: usize = 1;
const BIT_ERRORS: usize = 2;

/// A case is a point of a curve or, against work, a whole curve.
#[derive(Debug)]
pub struct Rates {
    memory: Memory,
    own: Settings,
    curves: Curves,
    is_against_work: bool,
    frame_errors: Option<u64>,
}

fn source(settings: &Settings) -> MarkovSource {
    build::source(settings).expect("it was checked")
}

impl Rates {
    pub fn new(settings: &Settings, memory: Memory) -> Result<Self, Error> {
        let rates = Self {
            memory,
            own: settings.clone(),
            curves: Curves::new(settings)?,
            is_against_work: settings.is(Plot::Work),
            frame_errors: if settings.is(Plot::Work) {
                None
            } else {
                enough_frame_errors(settings)?
            },
        };
        match rates.cases() {
            ..=MOST_POINTS => Ok(rates),
            points => Err(Error::new(format!(
                "the plot would have {points} points, over the limit of {MOST_POINTS}"
            ))),
        }
    }

    fn points(&self) -> usize {
        if self.is_against_work {
            1
        } else {
            self.own.get(SNR_DB).len()
        }
    }

    fn link(&self, case: usize) -> MemoryLink {
        let settings = &self.curves.all[case / self.points()].settings;
        let decibels = if self.is_against_work {
            settings.get(AT_DB)
        } else {
            settings.get(SNR_DB)[case % self.points()]
        };
        build::link(settings, decibels).expect("no SNR is refused")
    }

    fn rows(&self, case: usize, tally: &Tally) -> Vec<Vec<Option<f64>>> {
        let link = self.link(case);
        let frames = tally.trials() as f64;
        let sum = |counter: usize| tally.sums().get(counter).map(|&sum| sum as f64);
        let ber = |counter| {
            let estimate = match self.own.choice() {
                Allowance::Worst => tally.estimate(counter, link.k),
                Allowance::Likely => tally
                    .sums()
                    .get(FAILED)
                    .and_then(|&failed| tally.estimate_by_failures(counter, link.k, failed)),
            };
            [
                estimate.map(|e| e.mean),
                estimate.map(|e| e.low),
                estimate.map(|e| e.high),
                sum(counter),
                Some(frames),
            ]
        };
        if self.is_against_work {
            let settings = &self.curves.all[case].settings;
            let n = if settings.is(Ensemble::Example) {
                8
            } else {
                settings.get(N)
            };
            let row = |done: usize| {
                [
                    &[Some(link.work(n, done))][..],
                    &ber(BIT_ERRORS + done),
                    &[Some(done as f64)],
                ]
                .concat()
            };
            return (0..=link.iterations).map(row).collect();
        }
        let x = self.own.get(SNR_DB)[case % self.points()];
        vec![
            [
                &[Some(x)][..],
                &ber(BIT_ERRORS),
                &[sum(FAILED), sum(ITERATED).map(|sum| sum / frames)],
            ]
            .concat(),
        ]
    }

    /// The curve that the limits are for: that of the source with the lowest entropy.
    fn walled(&self) -> Option<&Settings> {
        let entropy = |settings: &&Settings| source(settings).entropy();
        let lowest = self
            .curves
            .all
            .iter()
            .map(|curve| &curve.settings)
            .min_by(|a, b| entropy(a).total_cmp(&entropy(b)));
        lowest.filter(|_| {
            !self.is_against_work && matches!(self.own.choice(), System::Source | System::Design)
        })
    }
}

/// At a `rate` of source bits per sent bit, which may be above 1.
fn compressed_limit(source: &MarkovSource, scale: Scale, rate: f64) -> Analysis {
    let entropy = source.entropy();
    let deviation = (rate * entropy < 1.0).then(|| ChannelKind::Awgn.limit(rate * entropy).noise());
    let limit = deviation.map(|deviation| scale.decibels(deviation * deviation));
    let end = limit.map_or("at any SNR".into(), |limit| {
        format!("below {} dB", fixed(limit, 2))
    });
    Analysis {
        values: vec![limit],
        notes: vec![format!(
            "At an entropy rate of {entropy:.3} bits and {rate:.3} source bits per sent bit, no code works {end}."
        )],
    }
}

impl Evaluation for Rates {
    fn stage(&self) -> Vec<&dyn Any> {
        vec![&self.memory]
    }

    fn cases(&self) -> usize {
        self.curves.all.len() * self.points()
    }

    /// The two limits, which the first case finds for all.
    fn analyse(&self, case: usize) -> Analysis {
        let Some(settings) = self.walled().filter(|_| case == 0) else {
            return Analysis::default();
        };
        let source = source(settings);
        let scale = Scale::of(settings).expect("it was checked");
        let rate = build::classes(settings)
            .ok()
            .flatten()
            .map_or(0.5, |classes| classes.rate());
        if build::compression(settings) < 1.0 {
            return compressed_limit(&source, scale, rate / build::compression(settings));
        }
        let limits = SourceLimits::new(&source, rate);
        let [any, systematic] =
            [limits.any_code, limits.systematic].map(|variance| scale.decibels(variance));
        let note = format!(
            "At an entropy rate of {:.3} bits and code rate {rate:.3}, no code works below {} dB, and no systematic one below {} dB.",
            source.entropy(),
            fixed(any, 2),
            fixed(systematic, 2)
        );
        Analysis {
            values: vec![Some(any), Some(systematic)],
            notes: vec![note],
        }
    }

    fn trials(&self) -> u64 {
        self.own.get(TRIALS)
    }

    fn batch_size(&self, _: usize) -> u64 {
        match self.own.is(Ensemble::Example) {
            true => 256,
            false => (8192 / self.own.get(N) as u64).clamp(1, 64),
        }
    }

    fn simulate(&self, case: usize, trials: Range<u64>) -> Vec<Tally> {
        let link = self.link(case);
        let size = self.batch_size(case);
        let counters = self.blank(case).sums().len();
        let mut tallies: Vec<_> = trials
            .clone()
            .step_by(size as usize)
            .map(|first| Tally::new(size.min(trials.end - first), counters))
            .collect();
        link.simulate(trials.clone(), |frame, errors| {
            let tally = &mut tallies[((frame - trials.start) / size) as usize];
            let last = errors.len() - 1;
            tally.record(FAILED, u32::from(errors[last] > 0));
            tally.record(ITERATED, last as u32);
            for (done, counter) in (BIT_ERRORS..counters).enumerate() {
                tally.record(
                    counter,
                    errors[if self.is_against_work {
                        done.min(last)
                    } else {
                        last
                    }],
                );
            }
        });
        tallies
    }

    fn blank(&self, case: usize) -> Tally {
        Tally::new(
            0,
            BIT_ERRORS
                + 1
                + if self.is_against_work {
                    self.curves.all[case].settings.get(ITERATIONS)
                } else {
                    0
                },
        )
    }

    fn enough_events(&self) -> Option<u64> {
        self.frame_errors
    }

    fn table(&self, analyses: &[Option<Analysis>], tallies: &[&Tally]) -> Table {
        let count = |name, label| Column::new(name, label, "", Role::Count);
        let ber = [
            ("ber", "BER", Role::Simulated),
            ("ber_low", "95 % from", Role::Low),
            ("ber_high", "95 % to", Role::High),
        ];
        let (title, x, last) = match self.is_against_work {
            true => (
                "BER against complexity",
                Column::new("work", "complexity", "operations per bit", Role::X),
                vec![count("iterations", "iterations")],
            ),
            false => (
                "BER against SNR",
                self.memory.scale.column(),
                vec![
                    count("frame_errors", "frame errors"),
                    count("mean_iterations", "mean iterations"),
                ],
            ),
        };
        let others = ber
            .map(|(name, label, role)| Column::new(name, label, "", role))
            .into_iter()
            .chain([count("bit_errors", "bit errors"), count("trials", "frames")]);
        let series = |(index, curve)| {
            let cases = index * self.points()..(index + 1) * self.points();
            self.curves.series(
                curve,
                "",
                cases.flat_map(|case| self.rows(case, tallies[case])),
            )
        };
        let mut series: Vec<_> = self.curves.all.iter().enumerate().map(series).collect();
        let [limit, systematic] = [0, 1].map(|index| *analyses[0].as_ref()?.values.get(index)?);
        series[0].marks.extend(systematic.map(|x| Mark {
            label: "limit of a systematic code".into(),
            x,
        }));
        let columns = self
            .curves
            .columns([x].into_iter().chain(others).chain(last));
        let mut table = Table {
            limit,
            case_column: Some("case"),
            ..Table::new(title, "error rate", columns, series, analyses)
        };
        if (self.curves.all.iter()).all(|curve| build::ignores_direct(&curve.settings)) {
            let note = "The uncompressed share is ignored, as the compression is 1.";
            table.notes.push(note.into());
        }
        table
    }
}
