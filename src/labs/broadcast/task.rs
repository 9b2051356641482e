//! The task of the broadcast lab.

use crate::shell::task::{Task, report_progress};
use serde::{Deserialize, Serialize};
use tannerlab_engine::system::broadcast::{BroadcastFilm, BroadcastScene};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordBroadcast(pub BroadcastScene);

impl Task for RecordBroadcast {
    type Output = BroadcastFilm;

    fn run(&self) -> BroadcastFilm {
        self.0.record(&mut report_progress)
    }
}
