//! The anytime lab: every stream code without feedback, in theory and by simulation.

pub mod parameters;
mod presets;

use super::shared::streams;
use crate::experiment::{ALWAYS, Lab};
use std::sync::Arc;

pub static LAB: Lab = Lab {
    name: "anytime",
    title: "Anytime codes",
    summary: "Error rate against decoding delay for anytime codes, by simulation and by P-EXIT or density evolution",
    parameters: parameters::ALL,
    presets: presets::ALL,
    systems: ALWAYS,
    build: |settings| Ok(Arc::new(streams::evaluate(settings)?)),
    fit: streams::fit,
};
