//! A message that goes away with the settings that it is about.

use super::address::Page;
use yew::prelude::*;

/// The message, if the settings are still those at which it was given, and what takes the next.
#[hook]
pub fn use_message(page: &Page) -> (Option<String>, Callback<Option<String>>) {
    let last = use_mut_ref(|| None);
    let redraw = use_force_update();
    let say = {
        let last = last.clone();
        use_callback(
            page.address.clone(),
            move |text: Option<String>, address| {
                let next = text.map(|text| (address.page().subject(), text));
                if last.replace(next.clone()) != next {
                    redraw.force_update();
                }
            },
        )
    };
    let mut last = last.borrow_mut();
    last.take_if(|(subject, _)| *subject != page.subject());
    (last.as_ref().map(|(_, text)| text.clone()), say)
}
