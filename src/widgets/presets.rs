//! The choice of preset, and what it has to say.

use super::field::Select;
use crate::shell::address::Props;
use tannerlab_engine::experiment::{Link, Preset};
use yew::prelude::*;

#[component]
pub fn Presets(Props { page }: &Props) -> Html {
    let link = &page.link;
    let topics = link
        .experiment
        .lab()
        .presets
        .chunk_by(|a, b| a.topic == b.topic);
    let listed = |presets: &[Preset]| {
        presets
            .iter()
            .map(|preset| (preset.name.to_owned(), preset.title.to_owned()))
            .collect()
    };
    let mut groups: Vec<(_, Vec<_>)> = topics
        .map(|presets| (presets[0].topic, listed(presets)))
        .collect();
    let mut options = groups
        .pop_if(|(topic, _)| topic.is_empty())
        .unwrap_or_default()
        .1;
    // An entry of its own for edited settings lets the user choose the same preset again.
    let exact = link.preset.filter(|_| !link.departs_from_preset());
    if exact.is_none() {
        let own = link.preset.map_or("Your own settings".into(), |preset| {
            format!("Edited: {}", preset.title)
        });
        options.insert(0, (String::new(), own));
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
