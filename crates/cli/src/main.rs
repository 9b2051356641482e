//! The `tannerlab` command. Results go to stdout, and everything else to stderr.

mod arguments;
mod code;
mod report;
mod runner;
mod source;

use arguments::{Format, Request};
use std::error::Error;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

/// As for the usage errors that clap reports.
const BAD_INPUT: u8 = 2;

fn answer() -> Result<String, Box<dyn Error>> {
    Ok(match arguments::parse()? {
        Request::List => report::presets(),
        Request::Info(experiment, format) => code::info(&experiment, format),
        Request::Export(experiment, format) => code::export(&experiment, format)?,
        Request::Run {
            experiment,
            threads,
            format,
        } => {
            experiment.prepare()?;
            let (table, simulation) = runner::run(&experiment, threads);
            table
                .notes
                .iter()
                .for_each(|note| eprintln!("note: {note}"));
            match format {
                Format::Table => report::table(&table),
                Format::Csv => table.to_csv(),
                Format::Json => experiment.result_json(&table, &simulation),
            }
        }
    })
}

fn main() -> ExitCode {
    let output = match answer() {
        Ok(output) => output,
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::from(BAD_INPUT);
        }
    };
    match std::io::stdout().write_all(output.as_bytes()) {
        // A reader such as `head` may leave early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("error: cannot write the result: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
