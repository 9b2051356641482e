//! Runs an experiment on several threads.

use crate::checkpoint::Checkpoint;
use indicatif::{ProgressBar, ProgressStyle};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant};
use tannerlab_engine::experiment::{Experiment, Simulation, Table};

const BAR: &str = "{wide_bar} {human_pos} of {human_len} trials, {eta} left";

/// Jobs are sized to take about this long. A vector kernel idles most of its lanes at the end of each.
const JOB: Duration = Duration::from_millis(100);

const BETWEEN_SAVES: Duration = Duration::from_secs(5);

/// As a shell reports a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

/// Computes the theory, and puts it beside a simulation.
pub fn table(experiment: &Experiment, simulation: &Simulation, threads: usize) -> Table {
    let analyses = vec![OnceLock::new(); experiment.cases()];
    let next = AtomicUsize::new(0);
    let work = || {
        let cases = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for case in cases.take_while(|&case| case < analyses.len()) {
            analyses[case].get_or_init(|| experiment.analyse(case));
        }
    };
    std::thread::scope(|scope| (0..threads).for_each(|_| drop(scope.spawn(work))));
    let analyses: Vec<_> = analyses.into_iter().map(OnceLock::into_inner).collect();
    experiment.table(&analyses, simulation)
}

/// Simulates what is left. From now on Ctrl-C or SIGTERM saves the finished batches and exits.
pub fn simulate(
    experiment: &Experiment,
    simulation: Simulation,
    threads: usize,
    checkpoint: Checkpoint,
) -> Simulation {
    // The bar draws on stderr, and only if that is a terminal.
    let bar = ProgressBar::new(simulation.trials_planned())
        .with_position(simulation.trials_done())
        .with_style(ProgressStyle::with_template(BAR).expect("the template is valid"));
    bar.reset_eta();
    let shared = Arc::new((Mutex::new(simulation), Mutex::new(checkpoint)));
    let lock = || shared.0.lock().expect("no thread panics");
    let save = || {
        let checkpoint = shared.1.lock().expect("no thread panics");
        checkpoint.update(&lock().clone());
    };
    on_interrupt({
        let shared = shared.clone();
        let bar = bar.clone();
        move || {
            bar.finish_and_clear();
            let checkpoint = shared.1.lock().expect("no thread panics");
            checkpoint.rescue(&shared.0.lock().expect("no thread panics"));
            std::process::exit(INTERRUPTED);
        }
    });

    let work = || {
        let mut sizes = vec![1; experiment.cases()];
        let next_job = |sizes: &[u64]| lock().next_job(|case| sizes[case]);
        while let Some(job) = next_job(&sizes) {
            let start = Instant::now();
            let tallies = experiment.simulate(&job);
            sizes[job.case()] = job.next_size(start.elapsed().div_duration_f64(JOB));
            let mut simulation = lock();
            simulation.absorb(&job, tallies);
            bar.set_length(simulation.trials_planned());
            bar.set_position(simulation.trials_done());
        }
    };
    std::thread::scope(|scope| {
        // Nothing is sent: the channel closes when the last thread ends.
        let (working, ended) = mpsc::channel::<()>();
        for working in std::iter::repeat_n(working, threads) {
            scope.spawn(|| {
                work();
                drop(working);
            });
        }
        while ended.recv_timeout(BETWEEN_SAVES) == Err(RecvTimeoutError::Timeout) {
            save();
        }
    });
    bar.finish_and_clear();
    save();
    lock().clone()
}

fn on_interrupt(_handler: impl FnMut() + Send + 'static) {
    #[cfg(not(target_arch = "wasm32"))]
    if let Err(error) = ctrlc::set_handler(_handler) {
        eprintln!("note: an interrupt will not be caught: {error}");
    }
}
