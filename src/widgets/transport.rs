//! The bar under a stage, and its keys.

use super::field::{Select, options_of};
use super::playback::{Command, Playback};
use crate::shell::address::{Entry, Page};
use crate::shell::browser::{is_on, on_keys};
use tannerlab_engine::experiment::standard::{SPEED, Speed};
use tannerlab_engine::experiment::{Choice, Mode, Panel};
use web_sys::HtmlInputElement;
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
        let next = (self.page.get(SPEED) as usize).checked_add_signed(by);
        if let Some(&speed) = next.and_then(|index| Speed::ALL.get(index)) {
            self.page.address.choose(speed, Entry::Same);
        }
    }

    /// Leaves alone the keys that the focused control has a use for.
    fn press(&self, event: &KeyboardEvent) -> bool {
        let presentation = self.page.presentation();
        let is_clicked = presentation.mode == Mode::Present && presentation.lesson.is_none();
        let command = |command| self.playback.command.emit(command);
        match event.key().as_str() {
            _ if self.page.lone_panel() == Some(Panel::Plot) => return false,
            "PageDown" if is_clicked => command(Command::Move(1)),
            "PageUp" if is_clicked => command(Command::Move(-1)),
            _ if is_on(event, "input:not([type=range]), select, textarea") => return false,
            " " if !is_on(event, "button, summary") => command(self.toggle()),
            "+" | "=" => self.change_speed(1),
            "-" => self.change_speed(-1),
            _ if is_on(event, "input, [tabindex='0']:not(.term)") => return false,
            "ArrowRight" => command(Command::Move(1)),
            "ArrowLeft" => command(Command::Move(-1)),
            "Home" => command(Command::Seek(0)),
            "End" => command(Command::Seek(usize::MAX)),
            _ => return false,
        }
        true
    }
}

#[component]
pub fn Transport(props: &Props) -> Html {
    crate::shell::lessons::use_remote(&props.playback);
    use_effect_with(props.clone(), |props| {
        let props = props.clone();
        let keys = on_keys(move |event| props.press(event));
        || drop(keys)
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
    let address = props.page.address.clone();
    html! {
        <div class="transport">
            {button("Reset", "", "Home", Command::Seek(0))}
            {button("Back", "", "←", Command::Move(-1))}
            {button(if *is_playing { "Pause" } else { "Play" }, "primary", "Space", props.toggle())}
            {button("Step", "", "→", Command::Move(1))}
            <div class="scrubber">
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
                    options={options_of(Speed::ENTRIES)}
                    value={props.page.get(SPEED).name()}
                    on_change={move |name: String| address.choose(Speed::named(&name).expect("it is an option"), Entry::Same)}
                />
            </div>
        </div>
    }
}
