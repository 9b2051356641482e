//! The task of the broadcast lab.

use crate::shell::task::{Task, report_progress};
use serde::{Deserialize, Serialize};
use tannerlab_engine::system::broadcast::{BroadcastScene, BroadcastTrace};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordBroadcast(pub BroadcastScene);

impl Task for RecordBroadcast {
    type Output = BroadcastTrace;

    fn run(&self) -> BroadcastTrace {
        self.0.record(&mut report_progress)
    }
}
