//! Codes named on the command line, and `tannerlab code`.

use crate::arguments::{Format, given};
use crate::source::read_file;
use clap::{Arg, ArgMatches};
use std::error::Error;
use std::path::Path;
use tannerlab_engine::experiment::{Changes, Choice, Experiment, Simulation, import_changes};
use tannerlab_engine::graph::{FileFormat, Import, ImportOptions};
use tannerlab_engine::labs::shared::codes::parameters::{Code, NR_Z, Z};
use tannerlab_engine::system::Decoding;

/// The flags that settle what a file leaves open.
pub fn file_flags() -> [Arg; 2] {
    let question = |name: &'static str, help: &'static str| {
        Arg::new(name)
            .long(name)
            .value_name("yes|no")
            .value_parser(["yes", "no"])
            .ignore_case(true)
            .hide_possible_values(true)
            .help(help)
    };
    [
        question(
            "transpose",
            "Whether a file holds the transpose of H [default: if it has more rows than columns]",
        ),
        question(
            "shifts",
            "Whether a file's entries up to 9 are circulant shifts, and not numbers of parallel edges \
             [default: if one is above 3]",
        ),
    ]
}

/// The changes that make a name of the catalogue, or a file, the code of an experiment, and whether they take `--z`.
pub fn choose(
    start: &Experiment,
    code: &str,
    matches: &ArgMatches,
) -> Result<(Changes, bool), Box<dyn Error>> {
    let with_z = given(matches, Z.name())
        .map(|z| start.with(&[(Z.name(), z)]))
        .transpose()?;
    let z = with_z.map(|experiment| experiment.settings().get(Z));
    if let Some(code) = Code::named(&code.to_lowercase())
        .filter(|named| named.name() == code || !Path::new(code).exists())
    {
        let nr_z = z.filter(|_| code == Code::NrBg2).map(|z| NR_Z.to(z));
        return Ok((
            [code.chosen()].into_iter().chain(nr_z).collect(),
            code == Code::NrBg2,
        ));
    }
    let names = Vec::from_iter(Code::ALL.iter().map(|code| code.name()));
    let bytes = read_file(code)?
        .ok_or_else(|| format!("{code:?} is no file, and none of {}", names.join(", ")))?;
    let [transpose, shifts] = ["transpose", "shifts"]
        .map(|flag| given(matches, flag).map(|answer| answer.eq_ignore_ascii_case("yes")));
    let options = ImportOptions {
        z,
        transpose,
        shifts,
    };
    let import = Import::read(&bytes, options).map_err(|error| format!("{code}: {error}"))?;
    import.notes.iter().for_each(|note| say!("note: {note}"));
    let name = Path::new(code)
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    Ok((import_changes(&import, &name, z), import.takes_z))
}

pub fn info(experiment: &Experiment, format: Format) -> String {
    let table = experiment.table(&[Some(experiment.analyse(0))], &Simulation::new(experiment));
    table.notes.iter().for_each(|note| say!("note: {note}"));
    let cells = table.columns.iter().zip(&table.series[0].rows[0]);
    let fields: Vec<_> = cells
        .map(|(column, value)| (column.name, value.map(|value| value.to_string())))
        .collect();
    let each = |missing: &str, text: fn(&str, &str) -> String, between| {
        fields
            .iter()
            .map(|(name, value)| text(name, value.as_deref().unwrap_or(missing)))
            .collect::<Vec<_>>()
            .join(between)
    };
    match format {
        Format::Table => each("none", |name, value| format!("{name:6} {value}\n"), ""),
        Format::Csv => format!(
            "{}\n{}\n",
            each("", |name, _| name.into(), ","),
            each("", |_, value| value.into(), ",")
        ),
        Format::Json => format!(
            "{{{}}}\n",
            each("null", |name, value| format!("\"{name}\": {value}"), ", ")
        ),
    }
}

pub fn export(experiment: &Experiment, format: FileFormat) -> Result<String, Box<dyn Error>> {
    let code = experiment
        .stage::<Decoding>()
        .expect("the lab has a code")
        .recipe()
        .build();
    code.graph()
        .lost_in(format)
        .iter()
        .for_each(|loss| say!("note: {loss}"));
    Ok(code.graph().write(format)?)
}
