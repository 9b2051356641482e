//! The feedback lab: a stream with a return link, against the same noise without one.

pub mod parameters;
mod presets;

use super::shared::streams;
use crate::experiment::{ALWAYS, Lab};
use std::sync::Arc;

pub static LAB: Lab = Lab {
    name: "feedback",
    title: "Feedback",
    summary: "Error rate, feedback requests, code rate and decoding window of anytime codes with and without feedback",
    parameters: parameters::ALL,
    presets: presets::ALL,
    systems: ALWAYS,
    build: |settings| Ok(Arc::new(streams::evaluate(settings)?)),
    fit: streams::fit,
};
