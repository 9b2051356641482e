//! The Tanner graph alone, playing in a loop, for the front page.

use super::stage::RunStage;
use super::{caption, use_stage};
use crate::shell::address::Props;
use crate::widgets::playback::Command;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// How long the last frame stays before the run starts again.
const REST_MS: u32 = 3000;

#[component]
pub fn Showcase(Props { page }: &Props) -> Html {
    let stage = use_stage(page);
    let playback = stage.show.playback.clone();
    // Whether the run came to its end by itself, and not by Pause or a click on a bit.
    let was_playing = use_mut_ref(|| false);
    let is_at_end = playback.frame + 1 == playback.frames;
    if playback.is_playing || !is_at_end {
        was_playing.replace(playback.is_playing);
    }
    let is_resting = !playback.is_playing && *was_playing.borrow();
    use_effect_with(
        (is_resting, playback.command.clone()),
        |(is_resting, command)| {
            let command = command.clone();
            let clock =
                is_resting.then(|| Timeout::new(REST_MS, move || command.emit(Command::Play)));
            || drop(clock)
        },
    );
    let Some(replay) = &stage.show.replay else {
        return html! { <div class="scene" /> };
    };
    let sentence = caption::of_run(replay, stage.show.view);
    let (name, command) = match playback.is_playing || is_resting {
        true => ("Pause", Command::Pause),
        false => ("Play", Command::Play),
    };
    let onclick = playback.command.reform(move |_| {
        was_playing.replace(false);
        command
    });
    html! {
        <>
            <RunStage ..stage />
            <div class="showcase-foot">
                <p class="caption"><span>{sentence}</span></p>
                <button class="small" {onclick}>{name}</button>
            </div>
        </>
    }
}
