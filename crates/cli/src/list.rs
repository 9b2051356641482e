//! `tannerlab list`: the presets, or those that a search finds.

use tannerlab_engine::experiment::{LABS, Preset};
use tannerlab_engine::search::Index;

/// The best come first. It says how a misspelt word was read.
fn search(query: &str) -> Vec<&'static Preset> {
    let mut index = Index::default();
    for lab in LABS {
        for preset in lab.presets {
            index.add_preset(preset, lab, preset);
        }
    }
    let found = index.find(query);
    if let Some(reading) = found.reading() {
        say!("note: {reading}");
    }
    if found.entries.is_empty() {
        say!("note: no preset has all the words of {query:?}");
    }
    found.entries.into_iter().copied().collect()
}

/// One preset a line, its name first.
pub fn presets(query: &str) -> String {
    let presets = match query.trim() {
        "" => Vec::from_iter(LABS.iter().flat_map(|lab| lab.presets)),
        query => search(query),
    };
    let width = presets.iter().map(|preset| preset.name.len()).max();
    let width = width.unwrap_or(0);
    let line = |preset: &Preset| match preset.figure {
        "" => format!("{:width$}  {}\n", preset.name, preset.title),
        figure => format!("{:width$}  {}; {figure}\n", preset.name, preset.title),
    };
    presets.into_iter().map(line).collect()
}
