//! The names of downloads, which say what is in them.

use tannerlab_engine::experiment::{Experiment, Link};

const MOST_WORDS: usize = 16;

/// The letters and digits of some phrases, as words with hyphens between them.
pub fn file_name(phrases: &[&str], extension: &str) -> String {
    let words = phrases
        .iter()
        .flat_map(|phrase| phrase.split(|c: char| !c.is_alphanumeric()))
        .filter(|word| !word.is_empty());
    let words = words
        .take(MOST_WORDS)
        .map(|word| String::from_iter(word.chars().take(12)).to_lowercase());
    format!("{}.{extension}", Vec::from_iter(words).join("-"))
}

/// The name of a file with a `part` of what an experiment shows.
pub fn of_experiment(experiment: &Experiment, part: &str, extension: &str) -> String {
    file_name(
        &[
            "tannerlab",
            experiment.lab().name,
            &experiment.code_name().unwrap_or_default(),
            part,
        ],
        extension,
    )
}

/// The same, by its preset while it is that.
pub fn of_link(link: &Link, part: &str, extension: &str) -> String {
    match link.fitting_preset() {
        Some(preset) => file_name(&["tannerlab", preset.name, part], extension),
        None => of_experiment(&link.experiment, part, extension),
    }
}
