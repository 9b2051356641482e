//! The command line. Each lab's subcommand is made from its parameter declarations.

use crate::{code, source};
use clap::parser::ValueSource;
use clap::{Arg, ArgMatches, Command, value_parser};
use std::error::Error;
use tannerlab_engine::experiment::standard::{CURVES, Curves, SEED, TRIALS};
use tannerlab_engine::experiment::{
    Choice, Experiment, Kind, LABS, Lab, OneOf, Parameter, Run, Shard, Simulation,
};
use tannerlab_engine::graph::FileFormat;
use tannerlab_engine::labs::graphs;
use tannerlab_engine::labs::shared::codes::parameters::{CODE, Z};

/// The parameters that `run` can override.
const OVERRIDES: [&str; 2] = [TRIALS.name(), SEED.name()];

/// The lab whose flags `tannerlab code` takes.
static CODE_LAB: &Lab = &graphs::LAB;

pub enum Request {
    /// The presets that have some words, or all.
    List(String),
    Run {
        experiment: Experiment,
        threads: usize,
        format: Format,
        shard: Option<Shard>,
        checkpoint: Option<String>,
        /// The counts of the file that is run, as far as they hold.
        saved: Option<Box<Simulation>>,
        /// For `--curves theory` in a lab that has no such setting.
        skips_trials: bool,
    },
    Merge(Vec<String>, Format),
    Info(Experiment, Format),
    Export(Experiment, FileFormat),
}

pub enum Format {
    Table,
    Csv,
    Json,
}

/// What a parameter is, and then its values. Each choice has a line with what its name stands for.
fn help(parameter: &Parameter) -> String {
    let values = match parameter.kind {
        Kind::Choice(choices) => {
            let width = choices
                .iter()
                .map(|(name, _)| name.len())
                .max()
                .unwrap_or(0);
            let line = |&(name, label): &(&str, &str)| match name == label {
                true => format!("\n  {name}"),
                false => format!("\n  {name:width$}  {label}"),
            };
            let or_file = match CODE.is(parameter) {
                true => "a matrix file, or ",
                false => "",
            };
            format!(
                "{or_file}one of:{}\n",
                String::from_iter(choices.iter().map(line))
            )
        }
        _ => parameter.allowed(),
    };
    format!("{}. The value is {values}", parameter.help)
}

fn flag(parameter: &Parameter) -> Arg {
    Arg::new(parameter.name)
        .long(parameter.name)
        .value_name(if parameter.unit.is_empty() {
            "VALUE".into()
        } else {
            parameter.unit.to_uppercase()
        })
        // A negative value should be read, not be taken for a flag.
        .allow_negative_numbers(true)
        .allow_hyphen_values(matches!(
            parameter.kind,
            Kind::Real(..) | Kind::Reals(..) | Kind::Sweep(..)
        ))
        .hide(matches!(parameter.kind, Kind::Matrix | Kind::Picture))
        .help(help(parameter))
}

fn flags_of(lab: &Lab) -> impl Iterator<Item = &'static Parameter> + use<> {
    lab.parameters
        .iter()
        .filter(|parameter| parameter.affects_result())
}

fn lab_flags(lab: &Lab) -> impl Iterator<Item = Arg> + use<> {
    let with_default = |p: &Parameter| {
        flag(p)
            .default_value(p.default)
            .hide_default_value(p.default.is_empty())
    };
    flags_of(lab).map(with_default).chain(
        (!lab.choices(CODE.name()).is_empty())
            .then(code::file_flags)
            .into_iter()
            .flatten(),
    )
}

fn has_curves(lab: &Lab) -> bool {
    !lab.choices(CURVES.name()).is_empty()
}

/// The flag for a lab whose page always shows both.
fn curves_flag(lab: &Lab) -> Option<Arg> {
    let flag = Arg::new(CURVES.name())
        .long(CURVES.name())
        .value_name("VALUE")
        .value_parser(["both", "theory", "simulation"])
        .ignore_case(true);
    (!has_curves(lab)).then(|| flag.help("Whether to compute the theory alone, or to simulate too"))
}

fn format_flag() -> Arg {
    Arg::new("format")
        .long("format")
        .value_name("FORMAT")
        .value_parser(["table", "csv", "json"])
        .ignore_case(true)
        .default_value("table")
        .help("How to print the result")
}

fn output_flags() -> [Arg; 4] {
    let threads = Arg::new("threads")
        .long("threads")
        .value_name("N")
        .value_parser(value_parser!(u16).range(1..=1024))
        .allow_negative_numbers(true)
        .help("The number of threads. The result does not depend on it [default: one per core]");
    let shard = Arg::new("shard")
        .long("shard")
        .value_name("I/N")
        .allow_hyphen_values(true)
        .help("Run only part I of N of the trials, with I from 1, and print JSON for `tannerlab merge`");
    let checkpoint = Arg::new("checkpoint")
        .long("checkpoint")
        .value_name("FILE")
        .help("A file in which the run is saved every few seconds. If it exists, the run goes on from it");
    [threads, format_flag(), shard, checkpoint]
}

fn code_command() -> Command {
    let with_code = |name, about| {
        let file = Arg::new(CODE.name())
            .value_name("FILE")
            .required(true)
            .help("A matrix file, or a value that --code takes in a lab");
        Command::new(name)
            .about(about)
            .arg(file)
            .args(lab_flags(CODE_LAB).filter(|flag| flag.get_id() != CODE.name()))
    };
    let to = Arg::new("to")
        .long("to")
        .value_name("FORMAT")
        .value_parser(FileFormat::ALL.map(|(_, name)| name))
        .ignore_case(true)
        .default_value("alist")
        .help("The format to write");
    Command::new("code")
        .about("Describe or convert a parity-check matrix")
        .subcommand_required(true)
        .subcommand(
            with_code(
                "info",
                "Print n, m, edges, rank, k, girth, the bits sent and the rate",
            )
            .arg(format_flag()),
        )
        .subcommand(with_code("export", "Print the matrix in another format").arg(to))
}

fn command() -> Command {
    let lab_command = |lab: &&Lab| {
        Command::new(lab.name)
            .about(lab.summary)
            .args(lab_flags(lab))
            .args(curves_flag(lab))
            .args(output_flags())
    };
    let source = Arg::new("experiment")
        .value_name("PRESET|FILE|LINK")
        .required(true)
        .help("A name from `tannerlab list`, an experiment or result file, a checkpoint to go on from, or a link in quotes");
    let run = Command::new("run")
        .about("Run a preset, a file or a link from the page")
        .arg(source)
        .args(
            flags_of(LABS[0])
                .filter(|p| OVERRIDES.contains(&p.name))
                .map(flag),
        )
        .args(output_flags());
    let files = Arg::new("files")
        .value_name("FILE")
        .required(true)
        .num_args(1..)
        .help("The files that the runs with --shard have printed, in any order");
    let merge = Command::new("merge")
        .about("Join the shards of a run into its result")
        .arg(files)
        .arg(format_flag());
    let words = Arg::new("words")
        .value_name("WORD")
        .num_args(0..)
        .help("Words that each preset must have, such as a topic, an author or \"Fig. 4.9\"");
    let list = Command::new("list")
        .about("List the presets, or search them")
        .arg(words);
    Command::new("tannerlab")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Runs the experiments of the Tannerlab page natively")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(list)
        .subcommand(run)
        .subcommand(merge)
        .subcommand(code_command())
        .subcommands(LABS.iter().map(lab_command))
}

/// What the user has typed for a flag.
pub fn given<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    let value = matches.try_get_one::<String>(name).ok()??;
    (matches.value_source(name) == Some(ValueSource::CommandLine)).then_some(value)
}

/// Applies the flags, and says which of them change nothing.
fn with_flags(start: &Experiment, matches: &ArgMatches) -> Result<Experiment, Box<dyn Error>> {
    let typed: Vec<_> = flags_of(start.lab())
        .filter_map(|p| Some((p, given(matches, p.name)?)))
        .collect();
    let mut changes: Vec<_> = typed
        .iter()
        .map(|&(p, text)| (p.name, text.to_owned()))
        .collect();
    let code = given(matches, CODE.name())
        .map(|code| code::choose(start, code, matches))
        .transpose()?;
    let takes_z = code.as_ref().is_some_and(|(_, takes_z)| *takes_z);
    if let Some((code, _)) = code {
        changes.retain(|(name, _)| *name != CODE.name());
        changes.splice(..0, code);
    }
    let experiment = start.with(&changes)?;
    let is_simulated = Simulation::new(&experiment).trials_a_case() > 0;
    for &(parameter, text) in &typed {
        let name = parameter.name;
        if !experiment.uses(parameter) {
            let flag = |part: &OneOf| format!("--{} {}", part.parameter, part.choices.join("|"));
            let needed = parameter
                .used_with
                .iter()
                .map(|clause| Vec::from_iter(clause.iter().map(flag)).join(" "));
            if !(takes_z && Z.is(parameter)) {
                say!(
                    "note: --{name} is ignored, as it needs {}",
                    Vec::from_iter(needed).join(" or ")
                );
            }
        } else if !experiment.settings().matters(parameter) {
            say!("note: --{name} is ignored, as this plot does not depend on it");
        } else if TRIALS.is(parameter) && !is_simulated {
            say!("note: --{name} is ignored, as nothing is simulated");
        } else if let Some(reading) = parameter.reading(text) {
            say!("note: --{name} {reading}");
        }
    }
    for name in OVERRIDES {
        if given(matches, name).is_some() && typed.iter().all(|(p, _)| p.name != name) {
            say!("note: --{name} is ignored, as this lab simulates nothing");
        }
    }
    Ok(experiment)
}

fn format(matches: &ArgMatches) -> Format {
    match given(matches, "format").map(str::to_lowercase).as_deref() {
        Some("csv") => Format::Csv,
        Some("json") => Format::Json,
        _ => Format::Table,
    }
}

/// The counts of a saved run that hold for the run that is asked for. It says how many those are.
fn continued(
    run: &Run,
    source: &str,
    experiment: &Experiment,
    shard: Option<Shard>,
) -> Option<Box<Simulation>> {
    let kept = run.continued(experiment, shard.unwrap_or(Shard::WHOLE));
    let had = run.simulation.trials_done();
    match kept.as_ref().map(Simulation::trials_done) {
        None => say!(
            "note: the flags ask for another run than that of {source}, \
             so it starts from the first trial"
        ),
        Some(done) if done < had => say!(
            "note: only {done} of the {had} trials in {source} are whole batches of this run; \
             the others are run again"
        ),
        Some(done) => say!("note: going on from {source}, at {done} trials"),
    }
    kept.map(Box::new)
}

/// Exits by itself on a usage error and for `--help`.
pub fn parse() -> Result<Request, Box<dyn Error>> {
    let matches = command().get_matches();
    let (name, matches) = matches.subcommand().expect("a subcommand is required");
    let (start, saved) = match (name, matches.subcommand()) {
        ("list", _) => {
            let words = matches.get_many::<String>("words").unwrap_or_default();
            return Ok(Request::List(Vec::from_iter(words.cloned()).join(" ")));
        }
        ("merge", _) => {
            let files = matches
                .get_many::<String>("files")
                .expect("files are required");
            return Ok(Request::Merge(files.cloned().collect(), format(matches)));
        }
        ("run", _) => source::open(given(matches, "experiment").expect("the source is required"))?,
        (_, Some((action, matches))) => {
            let experiment = with_flags(&CODE_LAB.defaults(), matches)?;
            let to = FileFormat::ALL.into_iter().find(|(_, name)| {
                given(matches, "to").is_some_and(|to| to.eq_ignore_ascii_case(name))
            });
            return Ok(match action {
                "info" => Request::Info(experiment, format(matches)),
                _ => Request::Export(
                    experiment,
                    to.map_or(FileFormat::Alist, |(format, _)| format),
                ),
            });
        }
        (lab, None) => (Lab::named(lab)?.defaults(), None),
    };
    let experiment = with_flags(&start, matches)?;
    let shard = given(matches, "shard")
        .map(str::parse::<Shard>)
        .transpose()?;
    // The file of a shard goes on where it was, unless the flags ask for another run.
    let own_shard = saved.as_ref().map(|run| run.simulation.shard());
    let is_same =
        experiment == start && own_shard.is_some_and(|own| shard.is_none_or(|shard| shard == own));
    let shard = shard.or(own_shard.filter(|&own| is_same && own != Shard::WHOLE));
    let source = given(matches, "experiment");
    let checkpoint = given(matches, "checkpoint").or(source.filter(|_| is_same));
    let saved = saved
        .zip(source)
        .filter(|_| !is_same || checkpoint != source)
        .and_then(|(run, source)| continued(&run, source, &experiment, shard));
    let curves = given(matches, CURVES.name())
        .filter(|_| !has_curves(experiment.lab()))
        .and_then(|text| Curves::named(&text.to_lowercase()));
    if curves == Some(Curves::Simulation) {
        say!("note: --curves simulation is ignored, as this lab always gives its theory");
    }
    if curves == Some(Curves::Theory) && (shard.is_some() || checkpoint.is_some()) {
        return Err(
            "--curves theory simulates nothing, so it has no shard and no checkpoint".into(),
        );
    }
    if let Some(format) = given(matches, "format")
        .filter(|&format| shard.is_some() && !format.eq_ignore_ascii_case("json"))
    {
        return Err(format!(
            "a shard is printed as JSON: give --format {format} to `tannerlab merge` instead"
        )
        .into());
    }
    Ok(Request::Run {
        experiment,
        threads: matches
            .get_one::<u16>("threads")
            .map_or_else(cores, |&threads| threads.into()),
        format: format(matches),
        shard,
        checkpoint: checkpoint.map(String::from),
        saved,
        skips_trials: curves == Some(Curves::Theory),
    })
}

pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}
