//! The task of the tree lab.

use crate::shell::task::Task;
use serde::{Deserialize, Serialize};
use tannerlab_engine::system::{TreeScene, TreeTrace};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordTree(pub TreeScene);

impl Task for RecordTree {
    type Output = TreeTrace;

    fn run(&self) -> TreeTrace {
        TreeTrace::record(&self.0)
    }

    fn is_quick(&self) -> bool {
        self.0.stream.steps() << self.0.stream.k() <= 32
    }
}
