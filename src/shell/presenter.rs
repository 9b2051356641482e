//! Presenter mode: its bar, which fades while the pointer rests, and its keys.

use super::address::{Address, Page};
use super::browser::{document, is_on, on_keys, window};
use super::share::Qr;
use crate::widgets::menu::Menu;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::cell::Cell;
use std::rc::Rc;
use tannerlab_engine::experiment::{Link, Mode, Panel};
use yew::prelude::*;

const AWAKE_MS: u32 = 3000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    pub shows_settings: UseStateHandle<bool>,
}

/// Where the browser refuses full screen, as on an iPhone, the mode fills the window.
fn fill_screen() {
    let root = document()
        .document_element()
        .filter(|_| document().fullscreen_enabled());
    drop(root.map(|root| root.request_fullscreen()));
}

pub fn enter(address: &Address) {
    fill_screen();
    address.amend(|link| link.presentation.mode = Mode::Present);
}

fn leave(address: &Address) {
    if address.page().presentation().mode == Mode::Present {
        address.amend(|link| {
            link.presentation.mode = Mode::Page;
            link.presentation
                .panel
                .take_if(|_| link.presentation.lesson.is_none());
        });
    }
}

fn move_preset(page: &Page, by: isize) {
    let presets = page.link.experiment.lab().presets;
    let place = presets
        .iter()
        .position(|preset| Some(preset) == page.link.preset);
    let next = place
        .map_or(Some(0), |place| place.checked_add_signed(by))
        .and_then(|place| presets.get(place));
    let as_left = |preset| page.address.as_left(|link| link.preset == Some(preset));
    if let Some(link) =
        next.and_then(|preset| as_left(preset).or_else(|| Link::preset(preset.name).ok()))
    {
        page.address.open_with_pins(link);
    }
}

/// The stage and the lesson have keys of their own. A plot alone has nothing to step, so there
/// the keys go through the presets.
fn press(address: &Address, event: &KeyboardEvent) -> bool {
    let page = address.page();
    let is_typing = is_on(event, "input, select, textarea, [tabindex='0']");
    let is_still = page.lone_panel() == Some(Panel::Plot) && page.presentation().lesson.is_none();
    match event.key().as_str() {
        "Escape" if matches!(document().query_selector(":popover-open"), Ok(None)) => {
            leave(address)
        }
        "f" if !is_typing => fill_screen(),
        "PageDown" if is_still => move_preset(&page, 1),
        "PageUp" if is_still => move_preset(&page, -1),
        "ArrowRight" if is_still && !is_typing => move_preset(&page, 1),
        "ArrowLeft" if is_still && !is_typing => move_preset(&page, -1),
        _ => return false,
    }
    true
}

#[component]
pub fn Presenter(
    Props {
        page,
        shows_settings,
    }: &Props,
) -> Html {
    let is_awake = use_state_eq(|| true);
    use_effect_with(
        (page.address.clone(), is_awake.setter()),
        |(address, is_awake)| {
            let is_awake = is_awake.clone();
            let timer = Rc::new(Cell::new(None));
            let wake = move || {
                let is_awake = is_awake.clone();
                is_awake.set(true);
                timer.set(Some(Timeout::new(AWAKE_MS, move || is_awake.set(false))));
            };
            wake();
            let keyed = address.clone();
            let screened = address.clone();
            let moves = ["pointermove", "pointerdown"].map(|kind| {
                let wake = wake.clone();
                EventListener::new(&window(), kind, move |_| wake())
            });
            let keys = on_keys(move |event| press(&keyed, event));
            let screen = EventListener::new(&document(), "fullscreenchange", move |_| {
                if document().fullscreen_element().is_none() {
                    leave(&screened);
                }
            });
            || {
                drop((moves, keys, screen));
                document()
                    .fullscreen_element()
                    .inspect(|_| document().exit_fullscreen());
            }
        },
    );
    let tab = |(panel, name): (Panel, &str)| {
        let address = page.address.clone();
        let onclick = move |_| address.amend(|link| link.presentation.panel = Some(panel));
        html! { <button aria-pressed={(page.lone_panel() == Some(panel)).to_string()} {onclick}>{name}</button> }
    };
    let address = page.address.clone();
    let toggle = shows_settings.clone();
    let title = page
        .link
        .fitting_preset()
        .filter(|_| page.presentation().lesson.is_none());
    html! {
        <header class={classes!("presenter", is_awake.then_some("awake"))}>
            <h1>{title.map_or(page.link.experiment.lab().title, |preset| preset.title)}</h1>
            <div class="tabs">
                {for [(Panel::Stage, "Stage"), (Panel::Plot, "Result"), (Panel::Both, "Both")].map(tab)}
                <button aria-pressed={shows_settings.to_string()} onclick={move |_| toggle.set(!*toggle)}>{"Settings"}</button>
                <Menu name="QR code"><Qr page={page.clone()} /></Menu>
                <button onclick={|_| fill_screen()} class="fill">{"Full screen"}</button>
                <button onclick={move |_| leave(&address)}>{"Exit"}</button>
            </div>
        </header>
    }
}
