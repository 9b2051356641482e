//! What the detector of growing errors sees at the end of the first trial, Figs. 5.2 and 5.3 of
//! Grosjean (2016).

use super::{Chart, Curve, Heading, Row, Words};
use crate::Error;
use crate::experiment::{Analysis, Column, Role};
use crate::numerics::Tally;
use crate::system::{Detector, Feedback, Runner, Stream, reliability};
use serde::Serialize;
use std::ops::{ControlFlow, RangeInclusive};

#[derive(Serialize)]
pub(super) struct Reliability {
    stream: Stream,
    share: f64,
}

impl Reliability {
    pub fn new(stream: Stream) -> Result<Self, Error> {
        match stream.feedback {
            Some(Feedback {
                detector: Detector::Reliability { share, .. },
                ..
            }) => Ok(Self { stream, share }),
            _ => Err(Error::new(
                "this plot shows the detector for channels with noise, so it needs BI-AWGN or the BSC, and a protocol that only detects or that steps the rate up or down",
            )),
        }
    }

    fn blocks(&self) -> RangeInclusive<usize> {
        self.stream.steps + 1 - self.points()..=self.stream.steps
    }
}

impl Chart for Reliability {
    fn heading(&self, _: Words) -> Heading {
        let analysed = vec![
            Column::new("measured", "measured in the first trial", "", Role::Theory),
            Column::new("bound", "upper bound, eq. (5.2)", "", Role::Theory),
            Column::new("threshold", "alarm threshold", "", Role::Theory),
            Column::new("wrong", "wrong bits", "", Role::Count),
        ];
        Heading {
            is_linear: true,
            analysed,
            ..Heading::new(
                "Reliability at the end of one run",
                "mean |LLR| / 2",
                vec![Column::new("block", "block", "", Role::X)],
                "",
            )
        }
    }

    fn points(&self) -> usize {
        self.stream.steps.min(self.stream.widest_window())
    }

    fn counters(&self) -> usize {
        0
    }

    fn has_theory(&self) -> bool {
        true
    }

    fn analyse(&self) -> Analysis {
        let mut analysis = Analysis::default();
        Runner::new(&self.stream, &[]).run(0, |status| {
            if let Some(beliefs) = status
                .beliefs()
                .filter(|_| status.time() == self.stream.steps)
            {
                for block in self.blocks() {
                    let [measured, bound] = reliability(beliefs, self.stream.medium, block);
                    analysis.values.extend(
                        [
                            measured,
                            bound,
                            self.share * bound,
                            status.misses(block) as f64,
                        ]
                        .map(Some),
                    );
                }
                analysis.notes.push(format!(
                    "the run ends with {} of its information bits wrong.",
                    status.total()
                ));
            }
            ControlFlow::Continue(())
        });
        analysis
    }

    fn curves(&self, _: &Tally) -> Vec<Curve> {
        Curve::lone(self.blocks().map(|block| Row::at(block, None)))
    }

    fn has_baseline(&self) -> bool {
        false
    }
}
