//! Simulations of streams, through the links that the page runs.

use crate::cases::{Outcome, Params};

use tannerlab_engine::experiment::{Experiment, Link, Simulation};
use tannerlab_engine::numerics::Tally;

pub fn experiment(route: &str) -> Outcome<Experiment> {
    Ok(format!("#/{route}").parse::<Link>()?.experiment)
}

/// The tally of the first case, which is the one with feedback.
pub fn tally(route: &str) -> Outcome<Tally> {
    let experiment = experiment(&format!("{route}&seed=1"))?;
    let mut simulation = Simulation::new(&experiment);
    let job = simulation
        .next_job(|_| u64::MAX)
        .ok_or("nothing is simulated")?;
    simulation.absorb(&job, experiment.simulate(&job));
    Ok(simulation.tallies()[0].clone())
}

/// The mean and standard error of some counters, as shares of `out_of`.
pub fn shares(
    tally: &Tally,
    counters: impl IntoIterator<Item = usize>,
    out_of: usize,
) -> Vec<(f64, f64)> {
    let estimates = counters
        .into_iter()
        .map(|counter| tally.estimate(counter, out_of).unwrap());
    estimates
        .map(|estimate| (estimate.mean, estimate.stderr))
        .collect()
}

/// The last point of a plot against time, for a run of up to 200 steps.
pub fn last(route: &str, plot: &str, steps: usize, out_of: usize) -> Outcome<Vec<(f64, f64)>> {
    Ok(shares(
        &tally(&format!("{route}&steps={steps}&plot={plot}"))?,
        [steps - 1],
        out_of,
    ))
}

/// The errors of a block after some delays.
pub fn errors(route: &str, k: usize, block: usize, delays: Vec<usize>) -> Outcome<Vec<(f64, f64)>> {
    let steps = block + delays.iter().max().ok_or("no time is listed")?;
    Ok(shares(
        &tally(&format!("{route}&block={block}&steps={steps}"))?,
        delays,
        k,
    ))
}

/// As part of a link. `noise` is a probability, or the SNR as a ratio.
pub fn channel(name: &str, noise: f64) -> String {
    match name {
        "awgn" => format!("&channel=awgn&snr-db={}", 10.0 * noise.log10()),
        "bec" => format!("&channel=bec&epsilon={noise}"),
        _ => format!("&channel={name}&crossover={noise}"),
    }
}

pub fn rank(params: &mut Params) -> Outcome<&'static str> {
    Ok(if params.optional("full_rank")? == Some(false) {
        "&rank=any"
    } else {
        ""
    })
}
