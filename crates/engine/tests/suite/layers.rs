//! Who may depend on whom, in the core, the engine and the page.

use std::fs;
use std::path::{Path, PathBuf};
use tannerlab_engine::experiment::LABS;

const ORDER: [&str; 7] = [
    "numerics", "channel", "graph", "code", "decoder", "analysis", "system",
];

/// The files of a module, given by its path from the project's root.
fn files(module: &str) -> Vec<PathBuf> {
    fn within(path: PathBuf) -> Vec<PathBuf> {
        match fs::read_dir(&path) {
            Ok(entries) => entries
                .flat_map(|entry| within(entry.unwrap().path()))
                .collect(),
            Err(_) => vec![path],
        }
    }
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(module);
    assert!(folder.is_dir(), "{module} is gone");
    [vec![folder.with_extension("rs")], within(folder)].concat()
}

/// Source without its comments and its modules of tests, each of which ends at a brace in the first column.
fn without_tests(text: &str) -> String {
    let text = text
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let text = Vec::from_iter(text).join("\n") + "\n";
    let mut parts = text.split("#[cfg(test)]\nmod tests {");
    let first = parts.next().unwrap();
    parts.fold(first.into(), |kept, part| {
        kept + part.split_once("\n}\n").unwrap().1
    })
}

fn source(file: &Path) -> String {
    if file.ends_with("tests.rs") {
        String::new()
    } else {
        without_tests(&fs::read_to_string(file).unwrap())
    }
}

/// What follows each mention of a module: the first name, or nothing.
fn items_of<'a>(module: &str, text: &'a str) -> Vec<&'a str> {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    let mentions = text.match_indices(module).filter_map(|(start, _)| {
        let before = &text[..start];
        let after = &text[start + module.len()..];
        let is_path = before.ends_with("::") || after.starts_with("::");
        let is_whole = !before.ends_with(is_in_name) && !after.starts_with(is_in_name);
        (is_path && is_whole).then(|| {
            after
                .strip_prefix("::")
                .unwrap_or("")
                .split(|c| !is_in_name(c))
                .next()
                .unwrap()
        })
    });
    mentions.collect()
}

#[test]
fn what_follows_a_test_is_still_read() {
    let text = "#[cfg(test)]\nfn helper() {}\n#[cfg(test)]\nmod tests {\n    use crate::labs::a;\n}\nuse crate::{labs::b, mylabs::c};\n";
    assert_eq!(items_of("labs", &without_tests(text)), ["b"]);
}

#[test]
fn no_module_of_the_core_uses_a_later_one() {
    for (place, name) in ORDER.iter().enumerate() {
        for file in files(&format!("crates/core/src/{name}")) {
            for later in &ORDER[place + 1..] {
                let text = source(&file);
                let grouped = text
                    .split("crate::{")
                    .skip(1)
                    .filter_map(|rest| rest.split(';').next());
                let is_used = text.contains(&format!("crate::{later}"))
                    || grouped
                        .flat_map(|names| names.split(|c: char| !c.is_alphanumeric()))
                        .any(|name| name == *later);
                assert!(!is_used, "{file:?} uses {later}");
            }
        }
    }
}

/// `allowed` are the items of the table. A lab's name as text would be a way around it.
fn assert_knows_only_the_table(module: &str, allowed: &[&str]) {
    for file in files(module) {
        let text = source(&file);
        for item in items_of("labs", &text) {
            assert!(allowed.contains(&item), "{file:?} uses labs::{item}");
        }
        for lab in LABS {
            assert!(
                !text.contains(&format!("\"{}\"", lab.name)),
                "{file:?} names the {} lab",
                lab.name
            );
        }
    }
}

#[test]
fn the_framework_knows_labs_by_one_table() {
    assert_knows_only_the_table("crates/engine/src/experiment", &["LABS"]);
}

#[test]
fn the_shell_knows_labs_by_one_table_and_widgets_know_none() {
    assert_knows_only_the_table(
        "src/shell",
        &["view", "entry", "Entry", "TABLE", "TASKS", "Showcase"],
    );
    assert_knows_only_the_table("src/widgets", &[]);
}
