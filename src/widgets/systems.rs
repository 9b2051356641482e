//! The choice among the systems of a lab.

use crate::shell::address::Page;
use tannerlab_engine::experiment::{Link, Preset};
use yew::prelude::*;

/// A button for each system, which opens it as the user left it, or else its first preset. The lab has one topic of presets for each.
pub fn systems(page: &Page) -> Html {
    let experiment = &page.link.experiment;
    let firsts = experiment
        .lab()
        .presets
        .chunk_by(|a, b| a.topic == b.topic)
        .map(|presets| &presets[0]);
    let button = |(system, first): (usize, &'static Preset)| {
        let address = page.address.clone();
        let is_present = experiment.settings().system_index() == Some(system);
        let lab = experiment.lab();
        let is_there = move |link: &Link| {
            link.experiment.lab() == lab
                && link.experiment.settings().system_index() == Some(system)
        };
        let onclick = move |_| {
            if !is_present
                && let Some(link) = address
                    .as_left(is_there)
                    .or_else(|| Link::preset(first.name).ok())
            {
                address.open_alike(link);
            }
        };
        html! { <button aria-pressed={is_present.to_string()} {onclick}>{first.topic}</button> }
    };
    html! { <div class="tabs systems" role="group" aria-label="System">{for firsts.enumerate().map(button)}</div> }
}
