//! The EXIT chart of one bit plane, measured on the real decoders.

use super::build::{self, awgn};
use super::parameters::*;
use super::{Figure, PARTS, record};
use crate::Error;
use crate::channel::Channel;
use crate::experiment::comparison::{CasePlot, Curve, Heading, Row};
use crate::experiment::{Column, Role, Settings};
use crate::numerics::{Estimate, Tally};
use crate::system::broadcast::{Cells, Protection, Sampled, trial_key};
use serde::Serialize;
use std::ops::Range;

#[derive(Serialize)]
struct Chart {
    cells: Cells,
    samples: usize,
    protection: Protection,
    channel: Channel,
    seed: u64,
}

pub fn figure(settings: &Settings) -> Result<Figure, Error> {
    let cells = build::cells(settings);
    let plane = settings.get(PLANE);
    if plane > cells.planes() {
        return Err(Error::new(format!(
            "bit plane {plane} is selected, but the indices of this quantiser have only {}",
            cells.planes()
        )));
    }
    let leading = vec![
        Column::new("decoder", "decoder", "", Role::Key),
        Column::new(
            "from_second",
            "extrinsic information of decoder 2",
            "",
            Role::X,
        ),
    ];
    let chart = Chart {
        cells,
        samples: settings.get(SAMPLES),
        protection: build::protection(settings),
        channel: awgn(settings.get(ESN0_DB)),
        seed: settings.get(SEED),
    };
    let heading = Heading::with_formula(
        "The EXIT chart of a bit plane",
        "extrinsic information of decoder 1",
        leading,
        "from_first",
    );
    Ok(Figure {
        heading,
        plot: Box::new(chart),
        bounds: Vec::new(),
    })
}

impl CasePlot for Chart {
    fn points(&self) -> usize {
        3 * Protection::HEARD.len()
    }

    fn batch_size(&self) -> Option<u64> {
        Some(1)
    }

    fn simulate(&self, trials: Range<u64>) -> Tally {
        let mut tally = Tally::new(trials.end - trials.start, self.points());
        for key in trials.map(|trial| trial_key(self.seed, trial)) {
            let transmission = self.protection.chosen(
                &Sampled::new(&self.cells.quantiser(), self.samples, key.child(0)).indices,
                self.channel,
                key.child(1),
            );
            let learnt = Protection::HEARD
                .into_iter()
                .flat_map(|heard| transmission.transfer(heard, key.child(2)));
            learnt
                .enumerate()
                .for_each(|(counter, information)| record(&mut tally, counter, information));
        }
        tally
    }

    fn has_theory(&self) -> bool {
        false
    }

    /// The second curve is mirrored. Its intervals would lie sideways, and are left out.
    fn curves(&self, tally: &Tally) -> Vec<Curve> {
        let row = |decoder: usize, point: usize| {
            let [heard, learnt] = [0, decoder].map(|which| {
                tally
                    .student(3 * point + which)
                    .map(|estimate| estimate.mapped(0.0, 1.0 / PARTS))
            });
            let [x, y] = if decoder == 1 {
                [heard, learnt]
            } else {
                [learnt, heard.map(|heard| Estimate::bare(heard.mean))]
            };
            Row {
                leading: vec![decoder as f64, x.map_or(f64::NAN, |x| x.mean)],
                ..Row::of(0.0, y)
            }
        };
        let curve = |(decoder, name): (usize, &str)| Curve {
            name: name.into(),
            rows: (0..Protection::HEARD.len())
                .map(|point| row(decoder, point))
                .collect(),
            ..Curve::default()
        };
        (1..).zip(["decoder 1", "decoder 2"]).map(curve).collect()
    }
}
