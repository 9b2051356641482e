//! The size of a figure's box, and the pointer within it.

use super::svg::Xy;
use crate::shell::browser;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// In CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    /// The font size. Margins and nodes scale with it, so that figures grow on a large screen.
    pub em: f64,
}

/// `None` until the element is laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<Size> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let element: Element = node.cast().expect("the node is an element");
        let observed = element.clone();
        let measure = move || {
            let width = element.client_width().into();
            let height = element.client_height().into();
            let em = browser::style(&element, "font-size")
                .trim_end_matches("px")
                .parse()
                .unwrap_or(14.0);
            setter.set((width > 0.0 && height > 0.0).then_some(Size { width, height, em }));
        };
        measure();
        let measure = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref())
            .expect("the callback is a function");
        observer.observe(&observed);
        move || {
            observer.disconnect();
            drop(measure);
        }
    });
    *size
}

/// Where in an element the pointer is.
pub fn pointer(node: &NodeRef, event: &MouseEvent) -> Option<Xy> {
    let bounds = node.cast::<Element>()?.get_bounding_client_rect();
    Some([
        f64::from(event.client_x()) - bounds.left(),
        f64::from(event.client_y()) - bounds.top(),
    ])
}
