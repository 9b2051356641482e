//! The code of other labs and of the tools, which a first view does not load.

use std::cell::RefCell;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::Callback;

#[wasm_bindgen(raw_module = "./parts.js")]
extern "C" {
    /// The compiled parts that are loaded.
    pub(super) fn parts() -> JsValue;
    #[wasm_bindgen(js_name = isWhole)]
    fn is_whole() -> bool;
    #[wasm_bindgen(js_name = loadAll)]
    fn load_all() -> js_sys::Promise;
}

thread_local! {
    pub(super) static ON_FAILURE: RefCell<Callback<()>> = RefCell::default();
}

/// Does something that may need any part: at once if all are there, or else when they are.
pub fn with_all(action: impl FnOnce() + 'static) {
    fn erased(action: Box<dyn FnOnce()>) {
        if is_whole() {
            return action();
        }
        spawn_local(async {
            match JsFuture::from(load_all()).await {
                Ok(_) => action(),
                Err(_) => ON_FAILURE.with_borrow(Clone::clone).emit(()),
            }
        });
    }
    erased(Box::new(action));
}
