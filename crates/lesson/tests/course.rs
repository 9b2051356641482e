//! The shipped lessons open, and the numbers that they quote are the engine's.

#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use tannerlab_engine::experiment::{Experiment, LABS, Simulation, Table};
use tannerlab_lesson::{Expected, Kind, Lesson, Node, Source, Step};

fn file(name: &str) -> Vec<u8> {
    fs::read(format!("../../static/lessons/{name}")).unwrap()
}

fn lesson(name: &str) -> Lesson {
    let lesson = Lesson::read(&file(name), &file("glossary.md"))
        .and_then(|lesson| lesson.check().map(|()| lesson));
    lesson.unwrap_or_else(|cause| panic!("{name}: {cause}"))
}

fn course() -> Vec<String> {
    String::from_utf8(file("index.txt"))
        .unwrap()
        .lines()
        .map(String::from)
        .collect()
}

fn table(experiment: &Experiment, is_simulated: bool) -> Table {
    let mut simulation = Simulation::new(experiment);
    while let Some(job) = simulation.next_job(|_| 1).filter(|_| is_simulated) {
        simulation.absorb(&job, experiment.simulate(&job));
    }
    let analyses: Vec<_> = (0..experiment.cases())
        .map(|case| Some(experiment.analyse(case)))
        .collect();
    experiment.table(&analyses, &simulation)
}

/// A number as a lesson writes it, and the unit of its last digit.
fn quoted(text: &str) -> Option<(f64, f64)> {
    let lowered = text.chars().filter(|c| !c.is_whitespace()).map(|c| {
        match "⁰¹²³⁴⁵⁶⁷⁸⁹⁻−".chars().position(|raised| raised == c) {
            Some(place) => b"0123456789--"[place].into(),
            None => c,
        }
    });
    let text = lowered.collect::<String>().replace('%', "×10-2");
    let (digits, exponent) = text.split_once("×10").unwrap_or((&text, "0"));
    let scale = 10f64.powi(exponent.parse().ok()?);
    let decimals = digits
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    Some((
        digits.parse::<f64>().ok()? * scale,
        scale / 10f64.powi(decimals as i32),
    ))
}

fn wrong_numbers(name: &str) -> Vec<String> {
    let mut tables = Vec::<(_, Table)>::new();
    let mut wrong = Vec::new();
    let mut checked = 0;
    for step in lesson(name).steps {
        for node in step.nodes() {
            let Kind::Quote(source, state) = &node.kind else {
                continue;
            };
            if source == "stage" {
                continue;
            }
            let experiment = state.open().unwrap().experiment.without_stage();
            let cell = Source(source.clone());
            let key = (experiment.clone(), cell.is_simulated(&experiment).unwrap());
            if tables.iter().all(|(known, _)| *known != key) {
                tables.push((key.clone(), table(&key.0, key.1)));
            }
            let value = cell.value_in(&tables.iter().find(|(known, _)| *known == key).unwrap().1);
            match (quoted(&node.plain()), &value) {
                (Some((number, unit)), Ok(value)) if (number - value).abs() <= 0.5 * unit => {
                    checked += 1
                }
                _ => wrong.push(format!(
                    "{name} quotes {} for {source}, which is {value:?}",
                    node.plain()
                )),
            }
        }
    }
    assert!(checked > 0, "{name}");
    wrong
}

#[test]
fn every_quoted_number_is_the_engines_to_its_last_digit() {
    let threads: Vec<_> = course()
        .into_iter()
        .map(|name| std::thread::spawn(move || wrong_numbers(&name)))
        .collect();
    let wrong: Vec<_> = threads
        .into_iter()
        .flat_map(|thread| thread.join().unwrap())
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn each_lab_has_a_lesson_of_five_to_eight_steps_with_a_task_in_each() {
    for lab in LABS {
        let name = format!("{}.md", lab.name);
        assert!(course().contains(&name), "{name}");
        let Lesson { steps, summary, .. } = lesson(&name);
        assert!(
            (5..=8).contains(&steps.len()) && !summary.is_empty(),
            "{name}"
        );
        for step in steps {
            assert_eq!(step.state.open().unwrap().experiment.lab(), *lab);
            assert!(
                ["Predict", "Try"].contains(&step.task[0].plain().as_str())
                    && !step.answer.is_empty(),
                "{}",
                step.title
            );
        }
    }
}

#[test]
fn each_question_of_the_course_and_the_template_has_a_true_value() {
    let mut count = 0;
    for name in course().into_iter().chain(["template.md".into()]) {
        for question in lesson(&name).steps.iter().flat_map(Step::questions) {
            let expected = question.solution.as_ref().map(|own| &own.expected);
            let Some(Expected::Computed(source, state)) = expected else {
                continue;
            };
            let experiment = state.of("Ada").open().unwrap().experiment.without_stage();
            let result = table(&experiment, source.is_simulated(&experiment).unwrap());
            let value = source.value_in(&result);
            assert!(value.clone().is_ok_and(|x| x > 0.0), "{name}: {value:?}");
            count += 1;
        }
    }
    assert!(count > 1);
}

#[test]
fn the_template_is_a_lesson() {
    let Lesson {
        steps,
        picture_files,
        hints,
        ..
    } = lesson("template.md");
    assert!(picture_files.is_empty() && hints.is_empty());
    assert_eq!(steps.iter().flat_map(Step::questions).count(), 3);
    assert_eq!(steps[1].state.open().unwrap().experiment.text("k"), "12");
    assert!(
        steps[0]
            .text
            .iter()
            .map(Node::plain)
            .all(|text| !text.contains("<!--"))
    );
}
