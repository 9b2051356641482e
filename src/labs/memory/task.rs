//! The tasks of the memory lab.

use crate::shell::task::Task;
use serde::{Deserialize, Serialize};
use tannerlab_engine::Error;
use tannerlab_engine::analysis::Optimiser;
use tannerlab_engine::graph::TwoClasses;
use tannerlab_engine::system::{MemoryScene, MemoryTrace};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordMemory(pub MemoryScene);

impl Task for RecordMemory {
    type Output = MemoryTrace;

    fn run(&self) -> MemoryTrace {
        self.0.record()
    }

    fn can_wait_for(&self, running: &Self) -> bool {
        self.0.recipe() == running.0.recipe()
    }
}

/// For a rate.
#[derive(Serialize, Deserialize)]
pub struct Optimise(pub Optimiser, pub f64);

impl Task for Optimise {
    type Output = Result<(TwoClasses, f64), Error>;

    fn run(&self) -> Self::Output {
        self.0.for_rate(self.1)
    }
}
