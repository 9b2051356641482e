//! A button of the header, with the sheet that it opens.

use gloo_events::EventListener;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: &'static str,
    /// The sheet closes on each arrival.
    pub visit: u32,
    pub children: Html,
}

/// The browser closes the sheet on Escape and on a click beside it. Its content exists only while
/// it is open.
#[component]
pub fn Menu(
    Props {
        name,
        visit,
        children,
    }: &Props,
) -> Html {
    let (sheet, is_open) = (use_node_ref(), use_state_eq(|| false));
    let element = {
        let sheet = sheet.clone();
        move || sheet.cast::<HtmlElement>().expect("the sheet is drawn")
    };
    use_effect_with((), {
        let (element, is_open) = (element.clone(), is_open.setter());
        move |()| {
            let listener = EventListener::new(&element(), "toggle", move |_| {
                is_open.set(element().matches(":popover-open") == Ok(true))
            });
            || drop(listener)
        }
    });
    let was_open = *is_open;
    use_effect_with(*visit, move |_| {
        drop(was_open.then(|| element().hide_popover()))
    });
    let id = format!("menu-{}", name.to_lowercase());
    html! {
        <>
            <button popovertarget={id.clone()}>{name}</button>
            <div ref={sheet} {id} class="sheet" popover="auto" role="dialog" aria-label={*name}>if *is_open { {children.clone()} }</div>
        </>
    }
}
