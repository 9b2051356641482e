//! The task of the HARQ lab.

use crate::shell::task::Task;
use serde::{Deserialize, Serialize};
use tannerlab_engine::Error;
use tannerlab_engine::system::{HarqScene, HarqTrace};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordHarq(pub HarqScene);

impl Task for RecordHarq {
    type Output = Result<HarqTrace, Error>;

    fn run(&self) -> Self::Output {
        self.0.record()
    }
}
