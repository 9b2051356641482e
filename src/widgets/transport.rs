//! The bar under a stage, and its keys.

use super::field::{Select, options_of};
use super::playback::{Command, Playback};
use crate::shell::address::{Entry, Page};
use crate::shell::browser::window;
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[derive(Properties, PartialEq, Clone)]
pub struct Props {
    pub page: Page,
    pub playback: Playback,
    /// The position in words.
    pub position: AttrValue,
}

impl Props {
    fn toggle(&self) -> Command {
        if self.playback.is_playing {
            Command::Pause
        } else {
            Command::Play
        }
    }

    fn change_speed(&self, by: isize) {
        let experiment = &self.page.link.experiment;
        let speeds = experiment.lab().choices("speed");
        let present = speeds
            .iter()
            .position(|(name, _)| *name == experiment.text("speed"));
        if let Some((name, _)) = present.and_then(|index| speeds.get(index.checked_add_signed(by)?))
        {
            self.page.address.choose("speed", name, Entry::Same);
        }
    }

    /// Leaves alone the keys that the focused control has a use for.
    fn press(&self, event: &KeyboardEvent) {
        let target = event
            .target()
            .and_then(|target| target.dyn_into::<Element>().ok());
        let is_in = |selector| {
            target
                .as_ref()
                .is_some_and(|target| target.matches(selector) == Ok(true))
        };
        if event.ctrl_key()
            || event.meta_key()
            || event.alt_key()
            || is_in("input:not([type=range]), select, textarea")
        {
            return;
        }
        let command = |command| self.playback.command.emit(command);
        match event.key().as_str() {
            " " if !is_in("button, summary") => command(self.toggle()),
            "+" | "=" => self.change_speed(1),
            "-" => self.change_speed(-1),
            _ if is_in("input, [tabindex]") => return,
            "ArrowRight" => command(Command::Move(1)),
            "ArrowLeft" => command(Command::Move(-1)),
            "Home" => command(Command::Seek(0)),
            "End" => command(Command::Seek(usize::MAX)),
            _ => return,
        }
        event.prevent_default();
    }
}

/// A button that the mouse has pressed gives up the focus, or Space would press it again.
fn release_button(click: &Event) {
    let is_by_mouse = click
        .dyn_ref::<MouseEvent>()
        .is_some_and(|click| click.detail() > 0);
    let focused = window()
        .document()
        .and_then(|document| document.active_element());
    if let Some(button) =
        focused.filter(|element| is_by_mouse && element.matches("button, summary") == Ok(true))
    {
        let _ = button.unchecked_into::<HtmlElement>().blur();
    }
}

#[component]
pub fn Transport(props: &Props) -> Html {
    use_effect_with(props.clone(), |props| {
        let props = props.clone();
        let press = move |event: &Event| {
            event
                .dyn_ref()
                .into_iter()
                .for_each(|event| props.press(event))
        };
        let keys = EventListener::new_with_options(
            &window(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            press,
        );
        || drop(keys)
    });
    use_effect_with((), |()| {
        let release = EventListener::new(&window(), "click", release_button);
        || drop(release)
    });
    let Playback {
        frame,
        frames,
        is_playing,
        command,
    } = &props.playback;
    let button = |name: &str, class: &'static str, key: &'static str, action: Command| {
        html! { <button {class} title={format!("Key: {key}")} onclick={command.reform(move |_| action)}>{name}</button> }
    };
    let seek = |event: InputEvent| {
        Command::Seek(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as usize,
        )
    };
    let scrubber = use_node_ref();
    {
        // Set after `max`, which would otherwise clamp it.
        let scrubber = scrubber.clone();
        use_effect_with((*frame, *frames), move |(frame, _)| {
            scrubber
                .cast::<HtmlInputElement>()
                .iter()
                .for_each(|input| input.set_value_as_number(*frame as f64));
        });
    }
    let (experiment, address) = (&props.page.link.experiment, props.page.address.clone());
    html! {
        <div class="transport">
            {button("Reset", "", "Home", Command::Seek(0))}
            {button("Back", "", "←", Command::Move(-1))}
            {button(if *is_playing { "Pause" } else { "Play" }, "primary", "Space", props.toggle())}
            {button("Step", "", "→", Command::Move(1))}
            <input
                ref={scrubber}
                type="range"
                aria-label="Position"
                aria-valuetext={&props.position}
                min="0"
                max={frames.saturating_sub(1).to_string()}
                oninput={command.reform(seek)}
            />
            <span class="position">{&props.position}</span>
            <Select
                id="speed"
                label="Speed"
                options={options_of(experiment.lab().choices("speed"))}
                value={experiment.text("speed")}
                on_change={move |speed: String| address.choose("speed", &speed, Entry::Same)}
            />
        </div>
    }
}
