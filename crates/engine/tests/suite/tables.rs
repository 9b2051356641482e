//! The tables of stored links stay as they are.
//!
//! `formats/tables.txt` has the link of each preset and pin at a few trials, after the hash of its CSV. When a
//! wrong result is corrected, take the new line from the message of this test. `LAB` names one lab to check.

use crate::common::table;
use std::sync::Mutex;
use tannerlab_engine::experiment::Link;

/// FNV-1a.
fn hash(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

#[test]
fn every_recorded_table_comes_out_again() {
    let route = std::env::var("LAB").map_or("#/".into(), |lab| format!("#/{lab}?"));
    let queue = Mutex::new(
        include_str!("../formats/tables.txt")
            .lines()
            .filter(|line| line.contains(&route)),
    );
    let next = || queue.lock().unwrap().next();
    let changed = |line: &str| {
        let (_, link) = line.split_once(' ').unwrap();
        let csv = table(&link.parse::<Link>().unwrap().experiment).to_csv();
        Some(format!("{:016x} {link}\n", hash(&csv))).filter(|new| new.trim_end() != line)
    };
    let changed: String = std::thread::scope(|scope| {
        let threads = [(); 4].map(|()| {
            scope.spawn(|| String::from_iter(std::iter::from_fn(next).filter_map(changed)))
        });
        threads.map(|thread| thread.join().unwrap()).concat()
    });
    assert!(changed.is_empty(), "these have changed:\n{changed}");
}
