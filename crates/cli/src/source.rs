//! Finds the experiment that `tannerlab run` is asked for.

use std::error::Error;
use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;
use tannerlab_engine::experiment::{Experiment, Link, Run, Shard};

/// With the shard, if the source is the file of one.
pub fn open(source: &str) -> Result<(Experiment, Option<Shard>), Box<dyn Error>> {
    if let Ok(link) = Link::preset(source) {
        if let Some(preset) = link.preset.filter(|preset| !preset.note.is_empty()) {
            eprintln!("note: {}", preset.note);
        }
        return Ok((without_pins(link), None));
    }
    if (source.contains('#') || source.contains("://")) && !Path::new(source).exists() {
        return Ok((open_link(source)?, None));
    }
    let bytes = read_file(source)?.ok_or_else(|| {
        format!("{source:?} is no preset, file or link; `tannerlab list` shows the presets")
    })?;
    let experiment = Experiment::read(&bytes).map_err(|error| format!("{source}: {error}"))?;
    // A result is run afresh, so its counts do not matter.
    let run = Run::read(&bytes)
        .inspect_err(|error| eprintln!("note: {source} is run from the start, as {error}"));
    Ok((
        experiment,
        run.ok()
            .filter(|run| run.is_shard)
            .map(|run| run.simulation.shard()),
    ))
}

pub fn read_run(path: &str) -> Result<Run, String> {
    let bytes = read_file(path)?.ok_or_else(|| format!("there is no file {path:?}"))?;
    if bytes.is_empty() {
        return Err(format!("{path} is empty: has its run finished?"));
    }
    Run::read(&bytes).map_err(|error| format!("{path}: {error}"))
}

/// `None` if there is no such file. Of one that is too large, only enough is read to tell.
pub fn read_file(path: &str) -> Result<Option<Vec<u8>>, String> {
    let mut bytes = Vec::new();
    let limit = Experiment::LARGEST_FILE as u64 + 1;
    match File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes)) {
        Ok(_) => Ok(Some(bytes)),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(format!("cannot read {path}: {error}")),
    }
}

fn open_link(text: &str) -> Result<Experiment, Box<dyn Error>> {
    if !text.contains('#') {
        return Err("the link has no part after #, which is where the experiment is; use “Copy link” on the page".into());
    }
    Ok(without_pins(text.parse()?))
}

fn without_pins(link: Link) -> Experiment {
    for pin in link.pins {
        eprintln!(
            "note: a pinned curve is not run; its own link is {}",
            Link::from(pin)
        );
    }
    link.experiment
}
