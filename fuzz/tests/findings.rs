//! Replays every input at which the fuzzer has found a fault, and its starting points.

#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::path::Path;
use tannerlab_fuzz::READERS;

/// For each file of a reader in a folder, whether it is accepted.
fn replay(folder: &str) -> Vec<(String, bool)> {
    let mut verdicts = Vec::new();
    for (name, read) in READERS {
        let files = fs::read_dir(
            Path::new(env!("CARGO_MANIFEST_DIR"))
                .join(folder)
                .join(name),
        );
        for path in files.into_iter().flatten().map(|file| file.unwrap().path()) {
            println!("{}", path.display());
            verdicts.push((
                path.file_name().unwrap().display().to_string(),
                read(&fs::read(&path).unwrap()).is_some(),
            ));
        }
    }
    verdicts
}

#[test]
fn every_seed_is_read() {
    let verdicts = replay("seeds");
    assert!(
        verdicts.len() > 5 && verdicts.iter().all(|verdict| verdict.1),
        "{verdicts:?}"
    );
}

#[test]
fn a_finding_is_read_or_refused_as_its_name_says() {
    for (name, is_read) in replay("findings") {
        assert_eq!(is_read, name.starts_with("read-"), "{name}");
    }
}
