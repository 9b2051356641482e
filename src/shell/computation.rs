//! The analysis and the simulation of one experiment, run in the pool.

use super::browser::now;
use super::pool::{self, Running};
use super::task::{Analyse, Simulate, WriteResult};
use futures::future::join_all;
use gloo_timers::future::TimeoutFuture;
use std::cell::RefCell;
use std::rc::Rc;
use tannerlab_engine::experiment::{Analysis, Experiment, Simulation, Table};

/// Jobs are sized to take about this long: messages then cost little, and Stop comes soon.
const JOB_MS: f64 = 100.0;

const MOST_REMEMBERED: usize = 64;

thread_local! {
    /// The last analyses by their keys, oldest first. A slider moves one of the compared cases, and
    /// the others need not be computed again.
    static REMEMBERED: RefCell<Vec<(String, Analysis)>> = RefCell::default();
}

async fn analyse(task: Analyse) -> Option<Analysis> {
    let key = task.0.analysis_key(task.1);
    let place = REMEMBERED.with_borrow(|known| {
        known
            .iter()
            .position(|(other, _)| Some(other) == key.as_ref())
    });
    let analysis = match place {
        Some(place) => REMEMBERED.with_borrow_mut(|known| known.remove(place).1),
        None => pool::run(task).await?,
    };
    REMEMBERED.with_borrow_mut(|known| {
        known.extend(key.map(|key| (key, analysis.clone())));
        known.drain(..known.len().saturating_sub(MOST_REMEMBERED));
    });
    Some(analysis)
}

/// Dropping it ends its work.
pub(super) struct Computation {
    pub experiment: Experiment,
    /// Whether the user has stopped it, so that only the user starts it again.
    pub was_stopped: bool,
    progress: Rc<RefCell<Progress>>,
    on_progress: Rc<dyn Fn()>,
    _analysis: Running,
    simulation: Option<Running>,
}

struct Progress {
    analyses: Vec<Option<Analysis>>,
    simulation: Simulation,
    is_running: bool,
    /// The batches in a job of each case.
    job_sizes: Vec<u64>,
    /// `None` when it is out of date.
    table: Option<Rc<Table>>,
}

impl Computation {
    /// Starts the analysis. The simulation waits for [`Self::run`].
    pub fn new(experiment: Experiment, on_progress: Rc<dyn Fn()>) -> Self {
        let progress = Rc::new(RefCell::new(Progress {
            analyses: vec![None; experiment.cases()],
            simulation: Simulation::new(&experiment),
            is_running: false,
            job_sizes: vec![1; experiment.cases()],
            table: None,
        }));
        let fill_in = |case| {
            let (task, progress, on_progress) = (
                Analyse(experiment.clone(), case),
                progress.clone(),
                on_progress.clone(),
            );
            async move {
                let analysis = analyse(task).await;
                let mut progress = progress.borrow_mut();
                (progress.analyses[case], progress.table) = (analysis, None);
                on_progress();
            }
        };
        let analyses = join_all((0..experiment.cases()).map(fill_in));
        let _analysis = Running::spawn(async {
            // The stage's tasks for the same edit get to the workers first.
            TimeoutFuture::new(5).await;
            analyses.await
        });
        Self {
            experiment,
            was_stopped: false,
            progress,
            on_progress,
            _analysis,
            simulation: None,
        }
    }

    /// Simulates what is left.
    pub fn run(&mut self) {
        let (done, planned) = self.trials();
        if self.is_running() || done == planned {
            return;
        }
        (self.was_stopped, self.progress.borrow_mut().is_running) = (false, true);
        let feed = |_| {
            feed_worker(
                self.experiment.clone(),
                self.progress.clone(),
                self.on_progress.clone(),
            )
        };
        let feeders = join_all((0..pool::size()).map(feed));
        let (progress, on_progress) = (self.progress.clone(), self.on_progress.clone());
        self.simulation = Some(Running::spawn(async move {
            feeders.await;
            progress.borrow_mut().is_running = false;
            on_progress();
        }));
    }

    pub fn stop(&mut self) {
        self.was_stopped |= self.is_running();
        self.suspend();
    }

    pub fn suspend(&mut self) {
        self.simulation = None;
        let mut progress = self.progress.borrow_mut();
        progress.is_running = false;
        progress.simulation.recall_jobs();
    }

    /// Stops, and puts other counts in place of its own.
    pub fn reset(&mut self, simulation: Simulation) {
        self.suspend();
        let mut progress = self.progress.borrow_mut();
        (progress.simulation, progress.table) = (simulation, None);
    }

    pub fn is_running(&self) -> bool {
        self.progress.borrow().is_running
    }

    pub fn is_analysed(&self) -> bool {
        self.progress.borrow().analyses.iter().all(Option::is_some)
    }

    pub fn trials_a_case(&self) -> u64 {
        self.progress.borrow().simulation.trials_a_case()
    }

    /// Done and planned.
    pub fn trials(&self) -> (u64, u64) {
        let simulation = &self.progress.borrow().simulation;
        (simulation.trials_done(), simulation.trials_planned())
    }

    pub fn file(&self) -> WriteResult {
        let progress = self.progress.borrow();
        WriteResult(
            self.experiment.clone(),
            progress.analyses.clone(),
            progress.simulation.clone(),
        )
    }

    pub fn table(&self) -> Rc<Table> {
        let Progress {
            analyses,
            simulation,
            table,
            ..
        } = &mut *self.progress.borrow_mut();
        table
            .get_or_insert_with(|| Rc::new(self.experiment.table(analyses, simulation)))
            .clone()
    }
}

/// Keeps one worker busy until no job is left.
async fn feed_worker(
    experiment: Experiment,
    progress: Rc<RefCell<Progress>>,
    on_progress: Rc<dyn Fn()>,
) {
    let next_job = || {
        let Progress {
            simulation,
            job_sizes,
            ..
        } = &mut *progress.borrow_mut();
        simulation.next_job(|case| job_sizes[case])
    };
    while let Some(job) = next_job() {
        let start = now();
        let Some(tallies) = pool::run(Simulate(experiment.clone(), job.clone())).await else {
            return;
        };
        let mut progress = progress.borrow_mut();
        progress.job_sizes[job.case()] = job.next_size((now() - start) / JOB_MS);
        progress.simulation.absorb(&job, tallies);
        progress.table = None;
        on_progress();
    }
}
