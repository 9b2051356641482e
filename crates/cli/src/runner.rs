//! Runs an experiment on several threads.

use indicatif::{ProgressBar, ProgressStyle};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock};
use tannerlab_engine::experiment::{Experiment, Simulation, Table};

const BAR: &str = "{wide_bar} {human_pos} of {human_len} trials, {eta} left";

pub fn run(experiment: &Experiment, threads: usize) -> (Table, Simulation) {
    let simulation = Simulation::new(experiment);
    // The bar draws on stderr, and only if that is a terminal.
    let bar = ProgressBar::new(simulation.trials_planned())
        .with_style(ProgressStyle::with_template(BAR).expect("the template is valid"));
    let simulation = Mutex::new(simulation);
    let lock = || simulation.lock().expect("no thread panics");
    let next_job = || lock().next_job(|_| 1);
    let analyses = vec![OnceLock::new(); experiment.cases()];
    let next_case = AtomicUsize::new(0);

    let work = || {
        let cases = std::iter::repeat_with(|| next_case.fetch_add(1, Ordering::Relaxed));
        for case in cases.take_while(|&case| case < analyses.len()) {
            analyses[case].get_or_init(|| experiment.analyse(case));
        }
        while let Some(job) = next_job() {
            let tallies = experiment.simulate(&job);
            let mut simulation = lock();
            simulation.absorb(&job, tallies);
            bar.set_length(simulation.trials_planned());
            bar.set_position(simulation.trials_done());
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..threads {
            scope.spawn(work);
        }
    });
    bar.finish_and_clear();

    let analyses: Vec<_> = analyses.into_iter().map(OnceLock::into_inner).collect();
    let simulation = simulation.into_inner().expect("no thread panics");
    (experiment.table(&analyses, &simulation), simulation)
}
