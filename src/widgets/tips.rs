//! Explanations that appear on hover or focus.
//!
//! An element gives its own in `data-tip` or, with formulas, in a hidden child of the class `meaning`.
//! A field has that of its label.

use crate::shell::browser::{document, target, window};
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::{Element, Event};

const ID: &str = "tip";
const GAP: f64 = 8.0;

/// What the event wants explained.
fn subject(event: &Event) -> Option<Element> {
    let target = target(event)?;
    let is_focus = event.type_() == "focusin";
    let own = target.closest("[data-tip]").ok()?;
    match event.type_().as_str() {
        _ if is_focus && own.is_none() && target.matches(":focus-visible") == Ok(true) => target
            .closest(".field")
            .ok()??
            .query_selector("[data-tip]")
            .ok()?,
        "focusin" | "pointerover" => own,
        _ => None,
    }
}

/// Beside a field, where it hides no other, and else below or above its subject.
fn show(tip: &Element, subject: &Element) -> Result<(), JsValue> {
    tip.set_text_content(subject.get_attribute("data-tip").as_deref());
    if let Some(meaning) = subject.query_selector(".meaning")? {
        let copy = meaning.clone_node_with_deep(true)?;
        while let Some(child) = copy.first_child() {
            tip.append_child(&child)?;
        }
    }
    tip.set_attribute("style", "")?;
    tip.remove_attribute("hidden")?;
    let field = subject.closest(".field")?;
    let near = field.as_ref().unwrap_or(subject).get_bounding_client_rect();
    let own = tip.get_bounding_client_rect();
    let root = document().document_element().ok_or(JsValue::NULL)?;
    let right = f64::from(root.client_width()) - own.width() - GAP;
    let bottom = f64::from(root.client_height()) - own.height() - GAP;
    let [x, y] = match field {
        Some(_) if near.right() + GAP <= right => [near.right() + GAP, near.top().min(bottom)],
        _ if near.bottom() + GAP <= bottom => [near.left().min(right), near.bottom() + GAP],
        _ => [near.left().min(right), near.top() - own.height() - GAP],
    };
    tip.set_attribute("style", &format!("left: {x}px; top: {y}px"))
}

/// Any key, Escape among them, puts the explanation away.
pub fn listen() -> [EventListener; 6] {
    let tip = document().create_element("div").expect("a div can be made");
    for (name, value) in [("id", ID), ("role", "tooltip"), ("hidden", "")] {
        drop(tip.set_attribute(name, value));
    }
    drop(document().body().map(|body| body.append_child(&tip)));
    let described = Rc::new(Cell::new(None::<Element>));
    [
        "pointerover",
        "focusin",
        "focusout",
        "keydown",
        "input",
        "wheel",
    ]
    .map(|kind| {
        let tip = tip.clone();
        let described = described.clone();
        EventListener::new_with_options(
            &window(),
            kind,
            EventListenerOptions::run_in_capture_phase(),
            move |event| {
                drop(
                    described
                        .take()
                        .map(|old| old.remove_attribute("aria-describedby")),
                );
                let Some(subject) = subject(event)
                    .filter(|subject| subject.matches(".opener:has(+ :popover-open)") != Ok(true))
                else {
                    return drop(tip.set_attribute("hidden", ""));
                };
                drop(show(&tip, &subject));
                let undescribed =
                    target(event).filter(|target| !target.has_attribute("aria-describedby"));
                described.set(
                    undescribed
                        .inspect(|target| drop(target.set_attribute("aria-describedby", ID))),
                );
            },
        )
    })
}
