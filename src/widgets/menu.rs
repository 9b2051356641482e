//! A button with the sheet that it opens.

use gloo_events::EventListener;
use std::sync::atomic::{AtomicU32, Ordering};
use web_sys::HtmlElement;
use yew::prelude::*;

static MADE: AtomicU32 = AtomicU32::new(0);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: AttrValue,
    /// A picture in place of the name.
    #[prop_or_default]
    pub icon: Option<Html>,
    /// The sheet closes when this changes.
    #[prop_or_default]
    pub visit: u32,
    pub children: Html,
}

/// The browser closes the sheet on Escape and on a click beside it. Its content exists only while
/// it is open.
#[component]
pub fn Menu(
    Props {
        name,
        icon,
        visit,
        children,
    }: &Props,
) -> Html {
    let sheet = use_node_ref();
    let is_open = use_state_eq(|| false);
    let id = use_memo((), |()| {
        format!("menu-{}", MADE.fetch_add(1, Ordering::Relaxed))
    });
    use_effect_with((sheet.clone(), is_open.setter()), |(sheet, is_open)| {
        let element = sheet.cast::<HtmlElement>().expect("the sheet is drawn");
        let is_open = is_open.clone();
        let listener = EventListener::new(&element.clone(), "toggle", move |_| {
            is_open.set(element.matches(":popover-open") == Ok(true));
        });
        || drop(listener)
    });
    let open = sheet.cast::<HtmlElement>().filter(|_| *is_open);
    use_effect_with(*visit, move |_| {
        drop(open.map(|sheet| sheet.hide_popover()))
    });
    let (label, tip) = icon.as_ref().map(|_| (name.clone(), name.clone())).unzip();
    html! {
        <>
            <button class={classes!("opener", icon.as_ref().map(|_| "icon"))} popovertarget={(*id).clone()} aria-label={label} data-tip={tip}>
                {icon.clone().unwrap_or_else(|| html! { {name} })}
            </button>
            <div ref={sheet} id={(*id).clone()} class="sheet" popover="auto" role="dialog" aria-label={name}>if *is_open { {children.clone()} }</div>
        </>
    }
}
