//! The `tannerlab` command. Results go to stdout, and everything else to stderr.

mod arguments;
mod report;
mod runner;
mod source;

use arguments::{Format, Request};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

/// As for the usage errors that clap reports.
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let output = match arguments::parse() {
        Ok(Request::List) => report::presets(),
        Ok(Request::Run {
            experiment,
            threads,
            format,
        }) => {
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
