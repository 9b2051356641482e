use super::Experiment;
use crate::numerics::Tally;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::Range;

/// Consecutive batches of one case, for [`Experiment::simulate`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Job {
    pub(super) case: usize,
    pub(super) batches: Range<u64>,
}

impl Job {
    /// The case that it belongs to.
    pub fn case(&self) -> usize {
        self.case
    }
}

/// The bookkeeping of a simulation: it hands out jobs and sums what comes back.
///
/// Batches count only in order, however they arrive. At any moment a case's tally is thus exactly
/// that of a run with fewer trials, whatever the number of workers.
#[derive(Clone, Debug)]
pub struct Simulation {
    trials: u64,
    enough_events: Option<u64>,
    cases: Vec<Ledger>,
}

#[derive(Clone, Debug, Default)]
struct Ledger {
    batches: u64,
    issued: u64,
    counted: u64,
    tally: Tally,
    /// Batches that came back before an earlier one.
    early: BTreeMap<u64, Tally>,
}

impl Simulation {
    /// A simulation with nothing run yet.
    pub fn new(experiment: &Experiment) -> Self {
        let (study, trials) = (&experiment.study, experiment.study.trials());
        let ledger = |case| Ledger {
            batches: trials.div_ceil(study.batch_size(case)),
            ..Ledger::default()
        };
        Self {
            trials,
            enough_events: study.enough_events(),
            cases: (0..study.cases()).map(ledger).collect(),
        }
    }

    /// The next job of the case that is furthest behind, or `None` once all are handed out.
    /// `size` says how many batches a job of a given case should have.
    pub fn next_job(&mut self, size: impl FnOnce(usize) -> u64) -> Option<Job> {
        let share = |ledger: &Ledger| ledger.issued as f64 / ledger.batches as f64;
        let open = self
            .cases
            .iter_mut()
            .enumerate()
            .filter(|(_, ledger)| ledger.issued < ledger.batches);
        let (case, ledger) = open.min_by(|a, b| share(a.1).total_cmp(&share(b.1)))?;
        let first = ledger.issued;
        ledger.issued += size(case).clamp(1, ledger.batches - first);
        Some(Job {
            case,
            batches: first..ledger.issued,
        })
    }

    /// Takes the tallies of a job.
    pub fn absorb(&mut self, job: &Job, tallies: Vec<Tally>) {
        let ledger = &mut self.cases[job.case];
        let counted = ledger.counted;
        ledger.early.extend(
            job.batches
                .clone()
                .zip(tallies)
                .filter(|&(batch, _)| batch >= counted),
        );
        while ledger.counted < ledger.batches
            && let Some(tally) = ledger.early.remove(&ledger.counted)
        {
            ledger.tally.merge(&tally);
            ledger.counted += 1;
            let events = ledger.tally.sums().first();
            if tally.trials() == 0
                || self
                    .enough_events
                    .is_some_and(|enough| events >= Some(&enough))
            {
                (ledger.batches, ledger.issued) = (ledger.counted, ledger.counted);
            }
        }
    }

    /// Gives up on the jobs that are out, so that [`Self::next_job`] hands them out again.
    pub fn recall_jobs(&mut self) {
        for ledger in &mut self.cases {
            ledger.issued = ledger.counted;
            ledger.early.clear();
        }
    }

    /// The trials that count so far, over all cases.
    pub fn trials_done(&self) -> u64 {
        self.cases.iter().map(|ledger| ledger.tally.trials()).sum()
    }

    /// The most trials of one case.
    pub fn trials_a_case(&self) -> u64 {
        self.trials
    }

    /// The trials of the finished simulation, over all cases. It falls when a case ends early.
    pub fn trials_planned(&self) -> u64 {
        let planned = |ledger: &Ledger| {
            if ledger.counted == ledger.batches {
                ledger.tally.trials()
            } else {
                self.trials
            }
        };
        self.cases.iter().map(planned).sum()
    }

    /// The tally of each case.
    pub fn tallies(&self) -> Vec<&Tally> {
        self.cases.iter().map(|ledger| &ledger.tally).collect()
    }
}
