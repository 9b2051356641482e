//! The task of the control lab.

use crate::shell::task::Task;
use serde::{Deserialize, Serialize};
use tannerlab_engine::system::{Actions, ControlLoop, Trajectory};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunRace {
    pub loops: Box<[ControlLoop; 4]>,
    pub actions: Actions,
}

impl Task for RunRace {
    type Output = [Trajectory; 4];

    fn run(&self) -> [Trajectory; 4] {
        self.loops.map(|each| each.run(0, &self.actions))
    }
}
