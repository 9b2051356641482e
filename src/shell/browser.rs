//! Small questions to the browser.

use web_sys::{MediaQueryList, Window};

pub fn window() -> Window {
    web_sys::window().expect("the page has a window")
}

/// In milliseconds.
pub fn now() -> f64 {
    js_sys::Date::now()
}

pub fn media(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok()?
}

/// The computed value of a CSS property or variable.
pub fn style(element: &web_sys::Element, property: &str) -> String {
    let style = window().get_computed_style(element).ok().flatten();
    style
        .and_then(|style| style.get_property_value(property).ok())
        .unwrap_or_default()
}
