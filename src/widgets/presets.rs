//! The choice of preset, and what it has to say.

use super::field::Select;
use crate::shell::address::{Page, Props};
use tannerlab_engine::experiment::{Link, Preset};
use yew::prelude::*;

/// A preset's name, and its title with the figure that it follows.
fn option(preset: &Preset) -> (String, String) {
    let label = match preset.source() {
        Some((paper, place)) => format!("{} · {place}, {}", preset.title, paper.author),
        None => preset.title.into(),
    };
    (preset.name.into(), label)
}

/// The presets to start with, and then the others by topic.
fn groups(page: &Page) -> Vec<(&'static str, Vec<(String, String)>)> {
    let presets = page.link.experiment.lab().presets.iter();
    let (starters, others): (Vec<&Preset>, Vec<&Preset>) =
        presets.partition(|preset| page.starters().contains(&preset.name));
    let listed = |presets: &[&Preset]| Vec::from_iter(presets.iter().copied().map(option));
    let topics = others
        .chunk_by(|a, b| a.topic == b.topic)
        .map(|presets| match presets[0].topic {
            "" => ("More", listed(presets)),
            topic => (topic, listed(presets)),
        });
    [("Start here", listed(&starters))]
        .into_iter()
        .chain(topics)
        .collect()
}

#[component]
pub fn Presets(Props { page }: &Props) -> Html {
    let link = &page.link;
    let groups = groups(page);
    let mut options = Vec::new();
    // An entry of its own for edited settings lets the user choose the same preset again.
    let exact = link.preset.filter(|_| !link.departs_from_preset());
    if exact.is_none() {
        let own = link.preset.map_or("Your own settings".into(), |preset| {
            format!("Edited: {}", preset.title)
        });
        options.push((String::new(), own));
    }
    let address = page.address.clone();
    let on_change = Callback::from(move |name: String| {
        Link::preset(&name)
            .into_iter()
            .for_each(|link| address.open_with_pins(link))
    });
    let is_outdated = link.fitting_preset().is_none();
    html! {
        <div class="presets">
            <Select id="preset" label="Preset" {options} {groups} value={exact.map_or("", |preset| preset.name)} on_change={&on_change} />
            if let Some(preset) = link.preset {
                // Its room stays after an edit, or a slider would jump away under the pointer.
                <div class={classes!("about", is_outdated.then_some("outdated"))}>
                    <div>
                        <p>{preset.summary}</p>
                        if !preset.figure.is_empty() {
                            <p class="note"><cite>{preset.figure}</cite>{". "}{preset.note}</p>
                        }
                    </div>
                    if is_outdated {
                        <p>{"These are your own settings. "}<button class="link" onclick={on_change.reform(move |_| preset.name.into())}>{"Return to the preset"}</button></p>
                    }
                </div>
            }
        </div>
    }
}
