//! Brings a part of the page into sight, once a change of state has drawn it.

use super::browser::{document, scroll_to};
use gloo_timers::future::TimeoutFuture;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, ScrollLogicalPosition};

const PAUSE_MS: u32 = 30;
const MOST_LOOKS: usize = 100;

/// Acts on the element that a selector names, if it comes within a few seconds.
pub fn when_there(selector: String, act: impl FnOnce(Element) + 'static) {
    wasm_bindgen_futures::spawn_local(async move {
        for _ in 0..MOST_LOOKS {
            TimeoutFuture::new(PAUSE_MS).await;
            if let Ok(Some(element)) = document().query_selector(&selector) {
                return act(element);
            }
        }
    });
}

/// Unfolds what hides a control, scrolls to it and gives it the focus.
pub fn reveal(selector: String) {
    when_there(selector, |control| {
        while let Ok(Some(folded)) = control.closest("details:not([open])") {
            drop(folded.set_attribute("open", ""));
        }
        scroll_to(&control, ScrollLogicalPosition::Center);
        drop(control.unchecked_into::<HtmlElement>().focus());
    });
}
