//! Drives every parameter of every lab to the ends of its range and past them. All is taken from the
//! declarations, so a new lab or parameter is covered as it is.
//!
//! A setting inside the range runs in a process of its own, so that a hang or a runaway allocation is
//! reported with its link, as a panic is.

#![cfg(not(target_arch = "wasm32"))]

#[path = "../common/mod.rs"]
mod common;
mod probe;

use common::ends;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use tannerlab_engine::experiment::{Experiment, LABS, Lab, Link, Parameter};

/// The lab's presets, with few trials.
fn starts(lab: &'static Lab) -> Vec<Experiment> {
    let start = |name| {
        let experiment = Link::preset(name).unwrap().experiment;
        experiment.with(&[("trials", "2")]).unwrap_or(experiment)
    };
    lab.presets.iter().map(|it| start(it.name)).collect()
}

/// Each end alone, from up to `tries` presets that use its parameter. The first is the earliest such, and
/// the others are spread over the rest.
fn alone(lab: &'static Lab, tries: usize, ends: fn(&Parameter) -> Vec<String>) -> Vec<Experiment> {
    let starts = starts(lab);
    let mut all = Vec::new();
    for parameter in lab.parameters {
        for end in ends(parameter) {
            let edit = |start: &Experiment| start.edited(&[(parameter.name, &end)]).ok();
            let users = starts.iter().filter(|start| start.uses(parameter));
            let edited: Vec<_> = users.filter_map(edit).collect();
            let stride = edited.len().div_ceil(tries).max(1);
            all.extend(edited.into_iter().step_by(stride));
        }
    }
    all
}

/// Presets after a dozen edits each. As on the page, an edit that is refused leaves the last good state.
fn mixed(lab: &'static Lab, count: usize, ends: fn(&Parameter) -> Vec<String>) -> Vec<Experiment> {
    let changes = |p: &'static Parameter| ends(p).into_iter().map(|end| (p.name, end));
    let changes = select(Vec::from_iter(lab.parameters.iter().flat_map(changes)));
    let mix =
        (select(starts(lab)), prop::collection::vec(changes, 12)).prop_map(|(start, changes)| {
            changes
                .into_iter()
                .fold(start, |last, change| last.edited(&[change]).unwrap_or(last))
        });
    let mut runner = TestRunner::deterministic();
    (0..count)
        .map(|_| mix.new_tree(&mut runner).unwrap().current())
        .collect()
}

#[test]
fn each_value_past_an_end_is_refused_with_its_name_and_range() {
    for lab in LABS {
        let start = lab.defaults();
        for parameter in lab.parameters {
            for text in ends::outside(parameter) {
                let what = format!("{}: {} = {text}", lab.name, parameter.name);
                let error = start
                    .with(&[(parameter.name, &text)])
                    .expect_err(&what)
                    .to_string();
                assert!(
                    error.starts_with(parameter.name) && error.ends_with(&parameter.allowed()),
                    "{what}: {error}"
                );
            }
        }
    }
}

/// One that clashes with another setting or with a limit on the work is refused for that reason.
#[test]
fn each_end_is_within_its_range_and_survives_a_link() {
    for lab in LABS {
        let start = lab.defaults();
        for parameter in lab.parameters {
            for end in ends::ends(parameter) {
                match start.edited(&[(parameter.name, &end)]).map(Link::from) {
                    Ok(link) => assert_eq!(link.to_string().parse::<Link>().unwrap(), link),
                    Err(error) => assert!(
                        !error.to_string().ends_with(&parameter.allowed()),
                        "{}: {error}",
                        lab.name
                    ),
                }
            }
        }
    }
}

#[test]
fn a_sample_of_the_cheap_ends_gives_results() {
    let sample = |lab| {
        alone(lab, 1, ends::cheap_ends)
            .into_iter()
            .step_by(16)
            .chain(mixed(lab, 4, ends::cheap_ends))
    };
    probe::all(LABS.iter().copied().flat_map(sample).collect());
}

#[test]
#[ignore = "takes long; ./dev stress runs it"]
fn all_ends_give_results() {
    let each = |lab| {
        alone(lab, 2, ends::ends)
            .into_iter()
            .chain(mixed(lab, 60, ends::ends))
    };
    probe::all(LABS.iter().copied().flat_map(each).collect());
}
