//! Checks the engine against values from papers and from independent implementations.
//!
//! The cases are read from this folder, or from the one named by `REFERENCE_DIR`.

#![cfg(not(target_arch = "wasm32"))]

mod anytime_ldpc;
mod broadcast;
mod cases;
#[path = "../common/mod.rs"]
mod common;
mod control;
mod memory;
mod multicast;
mod runs;
mod sc_ra;
mod tree_codes;

#[test]
fn anytime_ldpc() {
    cases::check_file("anytime-ldpc.json", anytime_ldpc::compute);
}

#[test]
fn sc_ra() {
    cases::check_file("sc-ra.json", sc_ra::compute);
}

#[test]
fn tree_codes() {
    cases::check_file("tree-codes.json", tree_codes::compute);
}

#[test]
fn memory() {
    cases::check_file("memory.json", memory::compute);
}

#[test]
fn multicast() {
    cases::check_file("multicast.json", multicast::compute);
}
