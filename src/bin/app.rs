//! The page, and the worker that bridges the time until the fast ones are needed.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(raw_module = "./parts.js")]
extern "C" {
    #[wasm_bindgen(js_name = loadNow)]
    fn load_now();
}

/// `tannerlab-split` calls this ahead of any function whose part is not loaded.
#[wasm_bindgen]
pub fn missing_part() {
    load_now();
}

/// The page's script calls this once the first parts are in place.
#[wasm_bindgen]
pub fn run() {
    match web_sys::window() {
        Some(_) => tannerlab::run_app(),
        None => tannerlab::run_first_worker(),
    }
}

fn main() {}
