//! Does with an experiment all that the page would do first, in a process that is watched.

use peak_alloc::PeakAlloc;
use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::sync::Mutex;
use std::time::{Duration, Instant};
use std::{env, thread};
use tannerlab_engine::analysis::Wave;
use tannerlab_engine::experiment::{Experiment, Link, Role, Simulation, Table};
use tannerlab_engine::system::{Trace, TreeTrace};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// Half of what WebAssembly can address.
const MOST_BYTES: usize = 2 << 30;

/// Whatever has not ended by then hangs. `PATIENCE` sets other seconds.
const PATIENCE: u64 = 600;

/// An error of a stage is a message on the page, which is no fault.
fn record_stage(experiment: &Experiment) {
    if let Some(streams) = experiment.streams() {
        Trace::record(streams.scene());
        let stream = streams.scene().stream();
        let view = experiment.view();
        match (streams.ensemble(), view.as_str()) {
            (Some(ensemble), "pexit-time") => {
                drop(Wave::by_time(ensemble, stream.medium(), stream.steps()))
            }
            (Some(ensemble), "pexit-iteration") => drop(Wave::by_iteration(
                ensemble,
                stream.medium(),
                stream.steps(),
            )),
            _ => {}
        }
    } else if let Some(scene) = experiment.tree() {
        TreeTrace::record(scene);
    } else if let Some(race) = experiment.race() {
        race.loops
            .iter()
            .for_each(|each| drop(each.run(0, &race.actions)));
    } else if let Some(scene) = experiment.fading() {
        drop(scene.record());
    } else if let Some(scene) = experiment.broadcast() {
        scene.record(&mut |share| assert!((0.0..=1.0).contains(&share)));
    } else if let Some(memory) = experiment.memory() {
        memory.scene.record();
    } else if let Some(subject) = experiment.subject() {
        match experiment.view().as_str() {
            "densities" => drop(subject.densities()),
            "protograph" => drop(subject.fronts()),
            _ => drop(subject.chart()),
        }
    } else if let Some(decoding) = experiment.decoding() {
        drop(decoding.at(1));
    }
}

/// The theory and one batch of the first case and of the last.
fn first_results(experiment: &Experiment) -> Table {
    let is_end = |case: usize| case == 0 || case + 1 == experiment.cases();
    let analyses: Vec<_> = (0..experiment.cases())
        .map(|case| is_end(case).then(|| experiment.analyse(case)))
        .collect();
    let mut simulation = Simulation::new(experiment);
    for _ in 0..experiment.cases() {
        if let Some(job) = simulation.next_job(|_| 1).filter(|job| is_end(job.case())) {
            simulation.absorb(&job, experiment.simulate(&job));
        }
    }
    experiment.table(&analyses, &simulation)
}

fn check(table: &Table) {
    let rows = || table.series.iter().flat_map(|series| &series.rows);
    assert!(
        rows().all(|row| row.len() == table.columns.len()),
        "a row does not fit the columns"
    );

    assert!(
        !format!("{table:?}").contains("NaN"),
        "a label or a note holds NaN"
    );
    let mut has_result = false;
    for (index, column) in table.columns.iter().enumerate() {
        // A compared value may be the infinity of "no limit".
        let is_sound = |cell: f64| cell.is_finite() || column.role == Role::Key && cell > 0.0;
        assert!(
            rows().filter_map(|row| row[index]).all(is_sound),
            "{} is not finite",
            column.name
        );
        has_result |=
            ![Role::Key, Role::X].contains(&column.role) && rows().any(|row| row[index].is_some());
        for row in rows().filter(|_| column.role == Role::Simulated) {
            if let [Some(mean), Some(low), Some(high)] = row[index..index + 3] {
                assert!(
                    low <= mean && mean <= high,
                    "{} is {mean}, outside {low} to {high}",
                    column.name
                );
            }
        }
    }
    assert!(
        has_result || !table.notes.is_empty(),
        "there is no result, and no note says why"
    );
}

#[test]
#[ignore = "the other tests start it, with a link on its input"]
fn one() {
    let Some(_) = env::var_os("IS_PROBE") else {
        return;
    };
    let link: Link = std::io::read_to_string(std::io::stdin())
        .unwrap()
        .parse()
        .unwrap();
    thread::spawn(|| {
        while HEAP.peak_usage() < MOST_BYTES {
            thread::sleep(Duration::from_millis(20));
        }
        eprintln!("it takes over {MOST_BYTES} bytes");
        std::process::exit(1);
    });
    let plotted = link.experiment.without_stage();
    if plotted.prepare().is_ok() {
        check(&first_results(&plotted));
    }
    eprintln!("The result is done.");
    record_stage(&link.experiment);
    println!("peak {}", HEAP.peak_usage() >> 20);
}

/// The seconds and the mebibytes that it took.
fn watch(link: &str) -> Result<(f64, u64), String> {
    let patience = env::var("PATIENCE").map_or(PATIENCE, |text| text.parse().unwrap());
    let mut child = Command::new(env::current_exe().unwrap())
        .args(["--exact", "probe::one", "--ignored", "--nocapture"])
        .env("IS_PROBE", "1")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(link.as_bytes())
        .unwrap();
    let start = Instant::now();
    let mut said = String::new();
    while child.try_wait().unwrap().is_none() {
        if start.elapsed().as_secs() >= patience {
            said = format!("It has not ended after {patience} s. ");
            child.kill().unwrap();
            break;
        }
        thread::sleep(Duration::from_millis(3));
    }
    child
        .stderr
        .take()
        .unwrap()
        .read_to_string(&mut said)
        .unwrap();
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    let peak = output
        .split_once("peak ")
        .and_then(|(_, rest)| rest.lines().next()?.parse().ok());
    peak.map(|peak| (start.elapsed().as_secs_f64(), peak))
        .ok_or(said.replace('\n', " "))
}

/// Prints a line for each that works, which `scripts/stress-page.mjs` reads.
pub fn all(experiments: Vec<Experiment>) {
    let mut links: Vec<_> = experiments
        .into_iter()
        .map(|each| Link::from(each).brief())
        .collect();
    links.sort();
    links.dedup();
    assert!(!links.is_empty());
    let queue = Mutex::new(links.iter());
    let faults = Mutex::new(Vec::new());
    let next = || queue.lock().unwrap().next();
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(link) = next() {
                    match watch(link) {
                        Ok((seconds, mebibytes)) => {
                            println!("{seconds:.2} s\t{mebibytes} MiB\t{link}")
                        }
                        Err(fault) => {
                            println!("FAULT\t{fault}\t{link}");
                            faults.lock().unwrap().push(link);
                        }
                    }
                }
            });
        }
    });
    let faults = faults.into_inner().unwrap();
    assert!(
        faults.is_empty(),
        "{} of {} failed: {faults:#?}",
        faults.len(),
        links.len()
    );
}
