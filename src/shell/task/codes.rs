//! The tasks of the labs of block codes.

use super::Task;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use tannerlab_engine::Error;
use tannerlab_engine::analysis::{Densities, Front, Outcome};
use tannerlab_engine::code::Recipe;
use tannerlab_engine::experiment::Subject;
use tannerlab_engine::graph::Graph;
use tannerlab_engine::system::{Decoding, Moment};

/// Codes up to this many edges are built and decoded within a frame.
const SMALL: u64 = 200;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Build(pub Recipe);

#[derive(Clone, Serialize, Deserialize)]
pub struct Built {
    pub graph: Rc<Graph>,
    pub base: Rc<Graph>,
    pub z: usize,
}

impl Task for Build {
    type Output = Built;

    fn run(&self) -> Built {
        let code = self.0.build();
        Built {
            graph: code.graph().clone().into(),
            base: code.base().clone().into(),
            z: code.z(),
        }
    }

    fn is_quick(&self) -> bool {
        self.0.rough_edges() <= SMALL
    }
}

/// A step of a decoding.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Inspect(pub Decoding, pub usize);

impl Task for Inspect {
    type Output = Result<Moment, Error>;

    fn run(&self) -> Self::Output {
        self.0.at(self.1)
    }

    fn is_quick(&self) -> bool {
        self.0.recipe().rough_edges() <= SMALL
            && self
                .0
                .propagation()
                .is_none_or(|settings| settings.iterations <= 100)
    }

    fn can_wait_for(&self, running: &Self) -> bool {
        self.0.recipe() == running.0.recipe()
    }
}

/// The mutual information in a real decoding.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Measure(pub Decoding);

impl Task for Measure {
    type Output = Result<Vec<[f64; 2]>, Error>;

    fn run(&self) -> Self::Output {
        self.0.information()
    }

    fn can_wait_for(&self, running: &Self) -> bool {
        self.0.recipe() == running.0.recipe()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct EvolveDensities(pub Subject);

impl Task for EvolveDensities {
    type Output = Result<(Vec<Densities>, Outcome), Error>;

    fn run(&self) -> Self::Output {
        self.0.densities()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct EvolveFronts(pub Subject);

impl Task for EvolveFronts {
    type Output = Result<(Vec<Front>, Outcome, bool), Error>;

    fn run(&self) -> Self::Output {
        self.0.fronts()
    }
}
