//! The tasks that read and write files.

use super::Task;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use tannerlab_engine::Error;
use tannerlab_engine::code::Recipe;
use tannerlab_engine::experiment::{
    Analysis, CurveFile, Experiment, Run, Shard, Simulation, import_changes,
};
use tannerlab_engine::graph::{FileFormat, Import, ImportOptions};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Loaded {
    pub name: String,
    pub bytes: Rc<[u8]>,
}

/// One experiment, result or checkpoint, or all the shards of a run.
#[derive(Serialize, Deserialize)]
pub struct ReadRuns(pub Vec<Loaded>);

impl Task for ReadRuns {
    type Output = Result<Run, String>;

    fn run(&self) -> Self::Output {
        let read = |Loaded { name, bytes }: &Loaded| match Run::read(bytes) {
            Ok(run) => Ok((name.clone(), run)),
            Err(error) => Err(format!("{name}: {error}")),
        };
        let mut runs: Vec<_> = self.0.iter().map(read).collect::<Result<_, _>>()?;
        match &runs[..] {
            [(_, run)] if run.simulation.shard() == Shard::WHOLE => Ok(runs.remove(0).1),
            _ => Run::merge(runs).map_err(|error| error.to_string()),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct ReadCurves(pub Loaded);

impl Task for ReadCurves {
    type Output = Result<CurveFile, Error>;

    fn run(&self) -> Self::Output {
        CurveFile::read(&self.0.name, &self.0.bytes)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReadMatrix {
    pub file: Loaded,
    pub options: ImportOptions,
}

/// With the changes that make it the code.
pub type Matrix = (Import, Vec<(String, String)>);

impl Task for ReadMatrix {
    type Output = Result<Matrix, Error>;

    fn run(&self) -> Self::Output {
        let import = Import::read(&self.file.bytes, self.options)?;
        let changes = import_changes(&import, &self.file.name, self.options.z)
            .into_iter()
            .map(|(name, text)| (name.into(), text))
            .collect();
        Ok((import, changes))
    }
}

#[derive(Serialize, Deserialize)]
pub struct WriteMatrix(pub Recipe, pub FileFormat);

impl Task for WriteMatrix {
    /// The text, and what it leaves out.
    type Output = Result<(String, Option<String>), Error>;

    fn run(&self) -> Self::Output {
        let code = self.0.build();
        Ok((code.graph().write(self.1)?, code.graph().lost_in(self.1)))
    }
}

#[derive(Serialize, Deserialize)]
pub struct WriteResult(pub Experiment, pub Vec<Option<Analysis>>, pub Simulation);

impl Task for WriteResult {
    type Output = String;

    fn run(&self) -> String {
        self.0.result_json(&self.0.table(&self.1, &self.2), &self.2)
    }
}
