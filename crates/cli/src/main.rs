//! The `tannerlab` command. Results go to stdout, and everything else to stderr.

/// As `eprintln!`, which would end the run if stderr is closed or full.
macro_rules! say {
    ($($words:tt)+) => {
        drop(std::io::Write::write_all(&mut std::io::stderr(), (format!($($words)+) + "\n").as_bytes()))
    };
}

mod arguments;
mod checkpoint;
mod code;
mod list;
mod progress;
mod report;
mod runner;
mod source;

use arguments::{Format, Request};
use checkpoint::Checkpoint;
use std::error::Error;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;
use tannerlab_engine::experiment::{Experiment, Run, Shard, Simulation};

/// As for the usage errors that clap reports.
const BAD_INPUT: u8 = 2;

fn result(
    experiment: &Experiment,
    simulation: &Simulation,
    threads: usize,
    format: Format,
) -> String {
    let table = runner::table(experiment, simulation, threads);
    table.notes.iter().for_each(|note| say!("note: {note}"));
    match format {
        Format::Table => report::table(&table),
        Format::Csv => table.to_csv(),
        Format::Json => experiment.result_json(&table, simulation),
    }
}

fn answer() -> Result<String, Box<dyn Error>> {
    Ok(match arguments::parse()? {
        Request::List(query) => list::presets(&query),
        Request::Info(experiment, format) => code::info(&experiment, format),
        Request::Export(experiment, format) => code::export(&experiment, format)?,
        Request::Merge(paths, format) => {
            let runs = paths
                .into_iter()
                .map(|path| source::read_run(&path).map(|run| (path, run)));
            let run = Run::merge(runs.collect::<Result<_, _>>()?)?;
            result(&run.experiment, &run.simulation, arguments::cores(), format)
        }
        Request::Run {
            experiment,
            threads,
            format,
            shard,
            checkpoint,
            saved,
            skips_trials,
        } => {
            experiment.prepare()?;
            if skips_trials {
                return Ok(result(
                    &experiment,
                    &Simulation::new(&experiment),
                    threads,
                    format,
                ));
            }
            let (checkpoint, start) = Checkpoint::open(
                checkpoint,
                &experiment,
                shard.unwrap_or(Shard::WHOLE),
                saved,
            )?;
            let simulation = runner::simulate(&experiment, start, threads, checkpoint);
            match shard {
                Some(_) => experiment.shard_json(&simulation),
                None => result(&experiment, &simulation, threads, format),
            }
        }
    })
}

fn main() -> ExitCode {
    let output = match answer() {
        Ok(output) => output,
        Err(error) => {
            say!("error: {error}");
            return ExitCode::from(BAD_INPUT);
        }
    };
    match std::io::stdout().write_all(output.as_bytes()) {
        // A reader such as `head` may leave early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            say!("error: cannot write the result: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
