//! The target of cargo-fuzz. `READER` names the reader.

#![no_main]

use std::sync::LazyLock;
use tannerlab_fuzz::{READERS, Reader};

static READ: LazyLock<Reader> = LazyLock::new(|| {
    let name = std::env::var("READER").unwrap_or_default();
    let reader = READERS.iter().find(|reader| reader.0 == name);
    reader.expect("READER must name a reader").1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    READ(bytes);
});
