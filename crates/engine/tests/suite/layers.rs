//! The engine's modules depend on one another in one direction.

use std::fs;
use std::path::Path;

const ORDER: [&str; 8] = [
    "numerics",
    "channel",
    "graph",
    "code",
    "decoder",
    "analysis",
    "system",
    "experiment",
];

/// Without comments and unit tests.
fn source(path: &Path) -> String {
    if path.is_dir() {
        return fs::read_dir(path)
            .unwrap()
            .map(|entry| source(&entry.unwrap().path()))
            .collect();
    }
    let text = fs::read_to_string(path).unwrap();
    let lines = text
        .lines()
        .take_while(|&line| line != "#[cfg(test)]" && !path.ends_with("tests.rs"));
    lines
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect()
}

#[test]
fn no_module_uses_a_later_one() {
    for (place, name) in ORDER.iter().enumerate() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(name);
        let text = source(&folder) + &source(&folder.with_extension("rs"));
        assert!(place == 0 || text.contains("crate::numerics"));
        for later in &ORDER[place + 1..] {
            assert!(
                !text.contains(&format!("crate::{later}")),
                "{name} uses {later}"
            );
        }
    }
}
