//! Finds the experiment that `tannerlab run` is asked for.

use std::error::Error;
use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;
use tannerlab_engine::experiment::{Experiment, Link};

pub fn open(source: &str) -> Result<Experiment, Box<dyn Error>> {
    if let Ok(link) = Link::preset(source) {
        if let Some(preset) = link.preset.filter(|preset| !preset.note.is_empty()) {
            eprintln!("note: {}", preset.note);
        }
        return Ok(link.experiment);
    }
    if (source.contains('#') || source.contains("://")) && !Path::new(source).exists() {
        return open_link(source);
    }
    let mut bytes = Vec::new();
    let limit = Experiment::LARGEST_FILE as u64 + 1;
    match File::open(source).and_then(|file| file.take(limit).read_to_end(&mut bytes)) {
        Ok(_) => Ok(Experiment::read(&bytes).map_err(|error| format!("{source}: {error}"))?),
        Err(error) if error.kind() == ErrorKind::NotFound => Err(format!(
            "{source:?} is no preset, file or link; `tannerlab list` shows the presets"
        )
        .into()),
        Err(error) => Err(format!("cannot read {source}: {error}").into()),
    }
}

fn open_link(text: &str) -> Result<Experiment, Box<dyn Error>> {
    if !text.contains('#') {
        return Err("the link has no part after #, which is where the experiment is; use “Copy link” on the page".into());
    }
    let link: Link = text.parse()?;
    for pin in link.pins {
        eprintln!(
            "note: a pinned curve is not run; its own link is {}",
            Link::from(pin)
        );
    }
    Ok(link.experiment)
}
