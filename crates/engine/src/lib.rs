//! The mathematics of Tannerlab, free of the web, threads, clocks and files.
//!
//! Each module uses only those before it: [`numerics`], [`channel`], [`graph`], [`code`],
//! [`decoder`], [`analysis`], [`system`], [`experiment`].
//!
//! Blocks and times count from 1, as in the literature. Positions within a block count from 0.
//!
//! # Running an experiment
//!
//! Any link of the page is an [`Experiment`](experiment::Experiment). Its jobs may run in any order
//! and on any thread.
//!
//! ```
//! use tannerlab_engine::experiment::{Link, Simulation};
//!
//! let link: Link = "#/anytime?k=12&epsilon=1/4&steps=10&block=5&trials=500".parse()?;
//! let experiment = link.experiment;
//! let mut simulation = Simulation::new(&experiment);
//! while let Some(job) = simulation.next_job(|_| 1) {
//!     simulation.absorb(&job, experiment.simulate(&job));
//! }
//! let table = experiment.table(&[Some(experiment.analyse(0))], &simulation);
//! assert!(table.to_csv().starts_with("delay,rate,ci_low,ci_high,pexit\n"));
//! # Ok::<(), tannerlab_engine::Error>(())
//! ```
//!
//! # Finding a threshold
//!
//! ```
//! use tannerlab_engine::experiment::{Lab, Simulation};
//!
//! let changes = [("code", "degrees"), ("lambda", "3"), ("rho", "6"), ("channel", "bec")];
//! let experiment = Lab::named("exit")?.defaults().with(&changes)?;
//! let analyses: Vec<_> = (0..experiment.cases()).map(|case| Some(experiment.analyse(case))).collect();
//! let csv = experiment.table(&analyses, &Simulation::new(&experiment)).to_csv();
//! assert!(csv.contains("density evolution,0.5,0.4294"));
//! # Ok::<(), tannerlab_engine::Error>(())
//! ```
//!
//! # Reading a parity-check matrix
//!
//! ```
//! use tannerlab_engine::graph::{Import, ImportOptions};
//!
//! let graph = Import::read(b"1 1 0 1 0 0\n0 1 1 0 1 0\n1 0 1 0 0 1", ImportOptions::default())?.graph;
//! assert_eq!((graph.checks(), graph.bits(), graph.edges()), (3, 6, 9));
//! assert_eq!(graph.bits_of(0).collect::<Vec<_>>(), [0, 1, 3]);
//! # Ok::<(), tannerlab_engine::Error>(())
//! ```

pub mod analysis;
pub mod channel;
pub mod code;
pub mod decoder;
mod error;
pub mod experiment;
pub mod graph;
pub mod numerics;
mod recent;
pub mod system;
pub mod text;

pub use error::Error;
