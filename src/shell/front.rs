//! The front page. Its text is in `index.html`, so that it paints before the WebAssembly arrives; here it
//! gains its live decoding, and takes the user's matrix.

use super::address::{Address, Props};
use super::browser::{document, is_on, is_plain, target};
use super::files::{Content, Files, use_files};
use super::reveal::{reveal, when_there};
use super::task::Loaded;
use crate::labs::Showcase;
use gloo_events::{EventListener, EventListenerOptions};
use tannerlab_engine::experiment::{Lab, Link, Mode};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// The door that leads to the import of a matrix, and the field that it leads to.
const OWN_CODE: &str = "#own-code";
const IMPORT: &str = ".files input[type=file]";

thread_local! {
    /// The page as `index.html` has it.
    static TEXT: Option<Element> = document().get_element_by_id("front");
}

/// Takes the text out of the document, before the app's first drawing would discard it.
pub fn keep_text() {
    TEXT.with(|text| text.iter().for_each(Element::remove));
}

fn part(selector: &str) -> Option<Element> {
    TEXT.with(|text| text.as_ref()?.query_selector(selector).ok()?)
}

/// The link of one of the page's anchors.
fn link_of(anchor: &Element) -> Option<Link> {
    anchor.get_attribute("href")?.parse().ok()
}

fn lab_for_own_code() -> Option<&'static Lab> {
    Some(link_of(&part(OWN_CODE)?)?.experiment.lab())
}

/// A card opens its lab as the user left it, like the menu of labs. With a modifier key it is a plain link.
fn follow(address: &Address, event: &Event) -> Option<()> {
    let click = event.dyn_ref::<MouseEvent>()?;
    let anchor = target(event)?.closest(".lab-cards a, #own-code").ok()??;
    if is_plain(click) {
        event.prevent_default();
        address.go_to(link_of(&anchor)?.experiment.lab());
        if is_on(event, "#own-code, #own-code *") {
            reveal(IMPORT.into());
        }
    }
    Some(())
}

/// The opening stage of the lab that the page's second button leads to.
#[component]
fn LiveDecoding() -> Html {
    let redraw = use_force_update();
    let address = use_memo((), |()| {
        let mut link = link_of(&part("#showcase-link")?)?;
        link.presentation.mode = Mode::Embed;
        Some(Address::detached(link, move || redraw.force_update()))
    });
    html! { if let Some(address) = &*address { <Showcase page={address.page()} /> } }
}

#[component]
pub fn Front(Props { page }: &Props) -> Html {
    super::use_title("Error-correcting codes at work");
    let files = use_context::<Files>().expect("the app provides it");
    let take = use_callback(page.address.clone(), move |file: Loaded, address| {
        let files = files.clone();
        lab_for_own_code()
            .into_iter()
            .for_each(|lab| address.go_to(lab));
        when_there(IMPORT.into(), move |_| {
            files.open(vec![file], Some(Content::Matrix))
        });
    });
    use_files(Content::Matrix, take);
    let text = use_memo(page.address.clone(), |address| {
        let text = TEXT.with(Clone::clone)?;
        let stage = part(".showcase")?;
        stage.set_text_content(None);
        text.remove_attribute("hidden").ok()?;
        let address = address.clone();
        let options = EventListenerOptions::enable_prevent_default();
        let clicks = EventListener::new_with_options(&text, "click", options, move |event| {
            follow(&address, event);
        });
        Some((text, stage, clicks))
    });
    let Some((text, stage, _)) = &*text else {
        return html! {};
    };
    html! { <>{Html::VRef(text.clone().into())}{create_portal(html! { <LiveDecoding /> }, stage.clone())}</> }
}
