#![allow(dead_code)] // Each test binary uses its own share.

use tannerlab_engine::experiment::{Experiment, Link, Simulation, Table};

pub fn experiment(query: &str) -> Experiment {
    format!("#/anytime?{query}")
        .parse::<Link>()
        .unwrap()
        .experiment
}

/// Simulates as a pool would: each round hands out a job to every worker, and they answer in
/// reverse order.
pub fn simulate(experiment: &Experiment, workers: u64) -> Simulation {
    let mut simulation = Simulation::new(experiment);
    loop {
        let jobs: Vec<_> = (1..=workers)
            .map_while(|size| simulation.next_job(|_| size))
            .collect();
        if jobs.is_empty() {
            return simulation;
        }
        for job in jobs.iter().rev() {
            simulation.absorb(job, experiment.simulate(job));
        }
    }
}

pub fn table(experiment: &Experiment) -> Table {
    let analyses: Vec<_> = (0..experiment.cases())
        .map(|i| Some(experiment.analyse(i)))
        .collect();
    experiment.table(&analyses, &simulate(experiment, 1))
}
