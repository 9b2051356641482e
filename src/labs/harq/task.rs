//! The task of the HARQ lab.

use crate::shell::task::Task;
use serde::{Deserialize, Serialize};
use tannerlab_engine::Error;
use tannerlab_engine::system::{FadingFilm, FadingScene};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordFading(pub FadingScene);

impl Task for RecordFading {
    type Output = Result<FadingFilm, Error>;

    fn run(&self) -> Self::Output {
        self.0.record()
    }
}
