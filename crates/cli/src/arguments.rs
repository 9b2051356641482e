//! The command line. Each lab's subcommand is made from its parameter declarations.

use crate::source;
use clap::{Arg, ArgMatches, Command, value_parser};
use std::error::Error;
use tannerlab_engine::experiment::{Experiment, LABS, Lab, Parameter};

/// The parameters that `run` can override, which every lab has.
const OVERRIDES: [&str; 2] = ["trials", "seed"];

pub enum Request {
    List,
    Run {
        experiment: Experiment,
        threads: usize,
        format: Format,
    },
}

pub enum Format {
    Table,
    Csv,
    Json,
}

fn flag(parameter: &Parameter) -> Arg {
    Arg::new(parameter.name)
        .long(parameter.name)
        .value_name(if parameter.unit.is_empty() {
            "VALUE".into()
        } else {
            parameter.unit.to_uppercase()
        })
        // A negative value should be told its range, not be taken for a flag.
        .allow_negative_numbers(true)
        .help(format!("{}. Takes {}", parameter.help, parameter.allowed()))
}

fn flags_of(lab: &Lab) -> impl Iterator<Item = &'static Parameter> + use<> {
    lab.parameters
        .iter()
        .filter(|parameter| parameter.affects_result())
}

fn output_flags() -> [Arg; 2] {
    [
        Arg::new("threads")
            .long("threads")
            .value_name("N")
            .value_parser(value_parser!(u16).range(1..=1024))
            .allow_negative_numbers(true)
            .help("Threads to use; the result does not depend on it [default: one per core]"),
        Arg::new("format")
            .long("format")
            .value_name("FORMAT")
            .value_parser(["table", "csv", "json"])
            .default_value("table")
            .help("How to print the result"),
    ]
}

fn command() -> Command {
    let lab_command = |lab: &&Lab| {
        let with_default = |p: &Parameter| {
            flag(p)
                .default_value(p.default)
                .hide_default_value(p.default.is_empty())
        };
        Command::new(lab.name)
            .about(lab.summary)
            .args(flags_of(lab).map(with_default))
            .args(output_flags())
    };
    let source = Arg::new("source")
        .value_name("PRESET|FILE|LINK")
        .required(true)
        .help("A name from `tannerlab list`, an experiment or result file, or a link in quotes");
    let run = Command::new("run")
        .about("Run a preset, a file or a link from the page")
        .arg(source)
        .args(
            flags_of(LABS[0])
                .filter(|p| OVERRIDES.contains(&p.name))
                .map(flag),
        )
        .args(output_flags());
    Command::new("tannerlab")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Runs the experiments of the Tannerlab page natively")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(Command::new("list").about("List the presets"))
        .subcommand(run)
        .subcommands(LABS.iter().map(lab_command))
}

fn given<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    matches
        .try_get_one::<String>(name)
        .ok()?
        .map(String::as_str)
}

/// Exits by itself on a usage error and for `--help`.
pub fn parse() -> Result<Request, Box<dyn Error>> {
    let matches = command().get_matches();
    let (name, matches) = matches.subcommand().expect("a subcommand is required");
    let start = match name {
        "list" => return Ok(Request::List),
        "run" => source::open(given(matches, "source").expect("the source is required"))?,
        lab => Lab::named(lab)?.defaults(),
    };
    let changes: Vec<_> = flags_of(start.lab())
        .filter_map(|p| Some((p.name, given(matches, p.name)?)))
        .collect();
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    Ok(Request::Run {
        experiment: start.with(&changes)?,
        threads: matches
            .get_one::<u16>("threads")
            .map_or_else(cores, |&threads| threads.into()),
        format: match given(matches, "format") {
            Some("csv") => Format::Csv,
            Some("json") => Format::Json,
            _ => Format::Table,
        },
    })
}
