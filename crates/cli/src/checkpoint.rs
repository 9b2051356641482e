//! Keeps the finished batches of a run in a file, from which it goes on.

use crate::source::read_file;
use std::error::Error;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tannerlab_engine::experiment::{Experiment, Run, Shard, Simulation};

pub struct Checkpoint {
    experiment: Experiment,
    /// Without one, a file is made only when the run is interrupted.
    path: Option<String>,
}

/// The old file stays whole until the new one is. A symbolic link stays, and its target is replaced.
fn replace(path: &str, text: &str) -> io::Result<()> {
    const MOST_LINKS: usize = 40;
    let targets = std::iter::successors(Some(PathBuf::from(path)), |link| {
        Some(link.parent()?.join(fs::read_link(link).ok()?))
    });
    let path = targets
        .take(MOST_LINKS)
        .last()
        .expect("the path itself is first");
    let temporary = path.with_added_extension(format!("{}.tmp", std::process::id()));
    let mut file = File::create(&temporary)?;
    let written = file
        .write_all(text.as_bytes())
        .and_then(|()| file.sync_all());
    #[cfg(not(target_arch = "wasm32"))]
    drop(file);
    written
        .and_then(|()| fs::rename(&temporary, path))
        .inspect_err(|_| drop(fs::remove_file(&temporary)))
}

/// A file that holds anything but this very run is refused, and left as it is.
fn resume(
    path: &str,
    experiment: &Experiment,
    shard: Shard,
) -> Result<Option<Simulation>, Box<dyn Error>> {
    let refusal = |cause: String| format!("{path} cannot be the checkpoint: {cause}");
    if fs::metadata(path).is_ok_and(|kind| !kind.is_file()) {
        return Err(refusal("it is no ordinary file".into()).into());
    }
    let Some(bytes) = read_file(path)?.filter(|bytes| !bytes.is_empty()) else {
        return Ok(None);
    };
    let run = Run::read(&bytes).map_err(|error| refusal(error.to_string()))?;
    let cause = match experiment.conflict(&run.experiment) {
        _ if !run.is_shard => "it holds something else, which would be lost".into(),
        Some(conflict) => format!("it is of another experiment, with {conflict}"),
        None if run.simulation.shard() != shard => {
            format!("it is of shard {}, not {shard}", run.simulation.shard())
        }
        None => return Ok(Some(run.simulation)),
    };
    Err(refusal(cause).into())
}

impl Checkpoint {
    /// Also gives the simulation to go on with: the file's, or a `saved` one that is further. A file that cannot be written is refused at once.
    pub fn open(
        path: Option<String>,
        experiment: &Experiment,
        shard: Shard,
        saved: Option<Box<Simulation>>,
    ) -> Result<(Self, Simulation), Box<dyn Error>> {
        let mut simulation = saved.map_or_else(
            || Simulation::of_shard(experiment, shard),
            |saved| Ok(*saved),
        )?;
        if let Some(path) = &path {
            if let Some(saved) = resume(path, experiment, shard)?
                .filter(|own| own.trials_done() >= simulation.trials_done())
            {
                say!(
                    "note: going on from {path}, at {} of {} trials",
                    saved.trials_done(),
                    saved.trials_planned()
                );
                simulation = saved;
            }
            replace(path, &experiment.shard_json(&simulation))
                .map_err(|error| format!("cannot write {path}: {error}"))?;
        }
        Ok((
            Self {
                experiment: experiment.clone(),
                path,
            },
            simulation,
        ))
    }

    fn write(&self, path: &str, simulation: &Simulation) -> bool {
        replace(path, &self.experiment.shard_json(simulation))
            .inspect_err(|error| say!("note: cannot write {path}: {error}"))
            .is_ok()
    }

    /// The run goes on even if this fails.
    pub fn update(&self, simulation: &Simulation) {
        if let Some(path) = &self.path {
            self.write(path, simulation);
        }
    }

    /// Saves an interrupted run: to its checkpoint, or to a new file here, or among the temporary files.
    pub fn rescue(&self, simulation: &Simulation) {
        let done = simulation.trials_done();
        let planned = simulation.trials_planned();
        let unused = |folder: &Path| {
            let lab = self.experiment.lab().name;
            let id = std::process::id();
            let mut paths =
                (id..).map(|number| folder.join(format!("tannerlab-{lab}-{number}.json")));
            Some(
                paths
                    .find(|path| !path.exists())?
                    .to_string_lossy()
                    .into_owned(),
            )
        };
        let places = [
            self.path.clone(),
            unused(Path::new("")),
            unused(&std::env::temp_dir()),
        ];
        match places
            .into_iter()
            .flatten()
            .find(|path| done > 0 && self.write(path, simulation))
        {
            Some(path) => say!(
                "note: interrupted at {done} of {planned} trials; `tannerlab run {path}` goes on from there"
            ),
            None => say!("note: interrupted with nothing saved"),
        }
    }
}
