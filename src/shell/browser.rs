//! Small errands in the browser.

use gloo_timers::callback::Timeout;
use tannerlab_engine::experiment::Experiment;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, HtmlElement, MediaQueryList, Url, Window};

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

/// False if the browser keeps its clipboard from the page, as it does over plain HTTP.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Offers text as a file to save.
pub fn download(name: &str, text: &str) {
    let offer = || {
        let url = Url::create_object_url_with_blob(&Blob::new_with_str_sequence(
            &js_sys::Array::of1(&text.into()),
        )?)?;
        let link = window()
            .document()
            .ok_or(JsValue::NULL)?
            .create_element("a")?;
        link.set_attribute("href", &url)?;
        link.set_attribute("download", name)?;
        link.unchecked_into::<HtmlElement>().click();
        Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
        Ok::<_, JsValue>(())
    };
    offer().expect("every browser can make a link");
}

pub fn experiment_file(experiment: &Experiment) -> String {
    format!("tannerlab-{}.json", experiment.lab().name)
}

pub fn save_experiment(experiment: &Experiment) {
    download(&experiment_file(experiment), &experiment.to_json());
}
