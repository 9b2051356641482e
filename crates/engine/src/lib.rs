//! The mathematics of Tannerlab, free of the web, threads, clocks and files.
//!
//! Each module uses only those before it: [`numerics`], [`channel`], [`graph`], [`code`],
//! [`decoder`], [`analysis`] and [`system`], [`experiment`].
//!
//! Blocks and times count from 1, as in the literature. Positions within a block count from 0.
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

pub mod analysis;
pub mod channel;
pub mod code;
pub mod decoder;
mod error;
pub mod experiment;
pub mod graph;
pub mod numerics;
pub mod system;
mod text;

pub use error::Error;
