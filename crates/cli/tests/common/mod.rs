#![allow(dead_code)] // Each test binary uses its own share.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tannerlab"));
    command
        .current_dir(path(""))
        .args(arguments.split_whitespace());
    command
}

pub fn tannerlab(arguments: &str) -> Output {
    command(arguments).output().unwrap()
}

pub fn succeeded(output: Output) -> String {
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

pub fn printed(arguments: &str) -> String {
    succeeded(tannerlab(arguments))
}

pub fn write(name: &str, text: &str) {
    std::fs::write(path(name), text).unwrap();
}
