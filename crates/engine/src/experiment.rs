//! Experiments as values. A link, a file, a preset, a worker's job and the command's flags all
//! come down to an [`Experiment`], which is validated when it is made and valid ever after.

mod anytime;
mod block;
mod broadcast;
mod codes;
mod common;
mod control;
mod exit;
mod feedback;
mod file;
mod graphs;
mod harq;
mod lab;
mod link;
mod memory;
mod overlay;
mod parameter;
mod presentation;
mod run;
mod settings;
mod shard;
mod sheet;
mod simulation;
mod streams;
mod systems;
mod table;
mod tree;
mod value;
mod version;

pub use codes::{Changes, graph_changes, import_changes, protograph_changes};
pub use control::{Condition, Race};
pub use exit::Subject;
pub use lab::{Analysis, LABS, Lab, Preset};
pub use link::Link;
pub use memory::Memory;
pub use overlay::{CurveFile, Overlay};
pub use parameter::{BASE_SIZE, Kind, Parameter, Section};
pub use presentation::{Bookmark, Mode, Panel, Presentation};
pub use run::Run;
pub use shard::Shard;
pub use simulation::{Job, Simulation};
pub use streams::Streams;
pub use table::{Column, Guide, Mark, Role, Series, Table};

use crate::Error;
use crate::numerics::Tally;
use crate::system::broadcast::BroadcastScene;
use crate::system::{Decoding, FadingScene, TreeScene};
use lab::Study;
use serde::{Deserialize, Serialize};
use settings::Settings;
use std::any::Any;
use std::sync::{Arc, OnceLock};

/// A lab with a valid value for each of its parameters.
///
/// It has one or more *cases*, one for each value of a compared parameter. Each case has an
/// analysis and a simulation, which [`Self::table`] puts together.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(into = "file::Document", try_from = "file::Document")]
pub struct Experiment {
    settings: Settings,
    study: Arc<dyn Study>,
    /// What [`Self::without_stage`] has found; `None` if that is the experiment itself.
    plotted: Arc<OnceLock<Option<Self>>>,
}

impl PartialEq for Experiment {
    fn eq(&self, other: &Self) -> bool {
        self.settings == other.settings
    }
}

impl Experiment {
    fn new(settings: Settings) -> Result<Self, Error> {
        Ok(Self {
            study: (settings.lab().build)(&settings)?,
            plotted: Arc::default(),
            settings,
        })
    }

    /// The experiment with the named parameters set from text.
    pub fn with<N: AsRef<str>, T: AsRef<str>>(&self, changes: &[(N, T)]) -> Result<Self, Error> {
        Self::new(self.settings.with(changes)?)
    }

    /// As [`Self::with`], for an edit on the page. What the edit leaves outside the run, such as
    /// clicked bits or the position of playback, is dropped or moved instead of being refused.
    pub fn edited<N: AsRef<str>, T: AsRef<str>>(&self, changes: &[(N, T)]) -> Result<Self, Error> {
        let mut settings = self.settings.with(changes)?;
        (self.lab().fit_stage)(&mut settings);
        // What the edit itself names must hold as it was typed.
        Self::new(settings.with(changes)?)
    }

    /// The experiment without what only the stage shows, such as which of the compared values is
    /// on it. If two of these are equal, so are their results.
    pub fn without_stage(&self) -> Self {
        let build = || {
            let settings = self.plotted_settings()?;
            (settings != self.settings)
                .then(|| Self::new(settings))
                .transpose()
        };
        let plotted = self
            .plotted
            .get_or_init(|| build().expect("the stage's defaults suit every run"));
        plotted.as_ref().unwrap_or(self).clone()
    }

    fn plotted_settings(&self) -> Result<Settings, Error> {
        let stage = self
            .lab()
            .parameters
            .iter()
            .filter(|parameter| !self.settings.is_plotted(parameter));
        let defaults: Vec<_> = stage
            .map(|parameter| (parameter.name, parameter.default))
            .collect();
        self.settings
            .with(&defaults)
            .map(Settings::with_sorted_comparisons)
    }

    /// The lab.
    pub fn lab(&self) -> &'static Lab {
        self.settings.lab()
    }

    /// A parameter's value in the form that links use.
    ///
    /// # Panics
    /// If the lab has no such parameter.
    pub fn text(&self, name: &str) -> String {
        self.settings.get(name).to_string()
    }

    /// A parameter's value if it is one number.
    ///
    /// # Panics
    /// If the lab has no such parameter.
    pub fn number(&self, name: &str) -> Option<f64> {
        self.settings.get(name).number()
    }

    /// What sets this experiment's result apart from that of `other`, such as `ε = 0.3`.
    pub fn differences(&self, other: &Self) -> Vec<String> {
        let differs = |p: &&Parameter| self.settings.get(p.name) != other.settings.get(p.name);
        let parameters = self
            .lab()
            .parameters
            .iter()
            .filter(|p| self.settings.matters(p));
        parameters
            .filter(differs)
            .map(|p| p.describe(self.settings.get(p.name)))
            .collect()
    }

    /// The command that runs it, with a flag for each setting that is not the default. `None` if it
    /// holds an imported matrix or picture, which needs a file.
    pub fn command(&self) -> Option<String> {
        let mut command = format!("tannerlab {}", self.lab().name);
        let defaults = Settings::defaults(self.lab());
        for p in self
            .lab()
            .parameters
            .iter()
            .filter(|p| self.settings.matters(p))
        {
            let text = self.text(p.name);
            let is_word = |c: char| c.is_ascii_alphanumeric() || "-./:,".contains(c);
            match p.kind {
                _ if self.settings.get(p.name) == defaults.get(p.name) => {}
                Kind::Matrix | Kind::Picture => return None,
                _ if !text.is_empty() && text.chars().all(is_word) => {
                    command += &format!(" --{} {text}", p.name)
                }
                _ => command += &format!(" --{} \"{text}\"", p.name),
            }
        }
        Some(command)
    }

    /// What the stage shows, in a lab of streams.
    pub fn streams(&self) -> Option<&Streams> {
        self.stage()
    }

    /// What the stage shows, in the tree lab.
    pub fn tree(&self) -> Option<&TreeScene> {
        self.stage()
    }

    /// What the stage shows, in the control lab.
    pub fn race(&self) -> Option<&Race> {
        self.stage()
    }

    /// What the stage shows, in the HARQ lab.
    pub fn fading(&self) -> Option<&FadingScene> {
        self.stage()
    }

    /// What the stage shows, in the broadcast lab.
    pub fn broadcast(&self) -> Option<&BroadcastScene> {
        self.stage()
    }

    /// The name of the user's own picture, if it holds one.
    pub fn picture_name(&self) -> Option<String> {
        let parameter = self
            .lab()
            .parameters
            .iter()
            .find(|p| p.kind == Kind::Picture)?;
        let value = self.settings.get(parameter.name);
        (*value != value::Value::Nothing).then(|| parameter.describe(value))
    }

    fn stage<S: 'static>(&self) -> Option<&S> {
        (&*self.study as &dyn Any)
            .downcast_ref::<sheet::Sheet<S>>()
            .map(|sheet| &sheet.stage)
    }

    /// Whether a parameter matters, given the others.
    pub fn uses(&self, parameter: &Parameter) -> bool {
        self.settings.uses(parameter)
    }

    /// The frame that the stage decodes, in a lab of block codes.
    pub fn decoding(&self) -> Option<&Decoding> {
        self.study.decoding()
    }

    /// What the stage analyses, in the EXIT lab.
    pub fn subject(&self) -> Option<&Subject> {
        self.study.subject()
    }

    /// What the stage shows, in the memory lab.
    pub fn memory(&self) -> Option<&Memory> {
        self.study.memory()
    }

    /// The view of the stage that is on show, in a lab that has several.
    pub fn view(&self) -> String {
        self.settings.view().into()
    }

    /// Whether one of a parameter's choices suits the other settings.
    pub fn offers(&self, name: &str, choice: &str) -> bool {
        self.settings.offers(name, choice)
    }

    /// The block code in a word or two, in a lab that has one.
    pub fn code_name(&self) -> Option<String> {
        self.decoding().map(|_| codes::name(&self.settings))
    }

    /// This experiment with the block code of another, if both have one.
    pub fn with_code_of(&self, other: &Self) -> Option<Self> {
        self.decoding().zip(other.decoding())?;
        self.edited(&codes::ALL.map(|parameter| (parameter.name, other.text(parameter.name))))
            .ok()
    }

    /// Does what must come before a run, such as building the code, and says if no run is possible.
    pub fn prepare(&self) -> Result<(), Error> {
        self.study.prepare()
    }

    /// The number of cases.
    pub fn cases(&self) -> usize {
        self.study.cases()
    }

    /// Computes the theory of a case, which can take seconds.
    pub fn analyse(&self, case: usize) -> Analysis {
        self.study.analyse(case)
    }

    /// Cases of any experiments that have the same key have the same analysis.
    pub fn analysis_key(&self, case: usize) -> Option<String> {
        self.study.analysis_key(case)
    }

    /// Runs a job of a [`Simulation`] and returns a tally for each of its batches.
    pub fn simulate(&self, job: &Job) -> Vec<Tally> {
        let (size, total) = (self.study.batch_size(job.case), self.study.trials());
        self.study.simulate(
            job.case,
            job.batches.start * size..total.min(job.batches.end * size),
        )
    }

    /// The result so far. `analyses` has an entry for each case, `None` if it is not ready.
    pub fn table(&self, analyses: &[Option<Analysis>], simulation: &Simulation) -> Table {
        self.study.table(analyses, &simulation.tallies())
    }
}
