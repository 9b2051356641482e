//! The frame of a panel, and the parts that every stage has.

use super::playback::Playback;
use super::transport::Transport;
use crate::shell::address::{Entry, Page};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub class: &'static str,
    pub title: AttrValue,
    #[prop_or_default]
    pub subtitle: AttrValue,
    /// Buttons beside the title.
    #[prop_or_default]
    pub tools: Html,
    pub children: Html,
}

#[component]
pub fn Card(props: &Props) -> Html {
    html! {
        <section class={classes!("card", props.class)} aria-label={&props.title}>
            <header><h2>{&props.title}</h2>{props.tools.clone()}</header>
            if !props.subtitle.is_empty() {
                <p class="subtitle">{&props.subtitle}</p>
            }
            {props.children.clone()}
        </section>
    }
}

/// A button for each view of the stage. A view for which `starts_over` holds plays from its start.
pub fn tabs(page: &Page, starts_over: impl Fn(&str) -> bool) -> Html {
    let experiment = &page.link.experiment;
    let tab = |&(name, label): &(&'static str, &'static str)| {
        let (address, is_present) = (page.address.clone(), experiment.text("stage") == name);
        let mut changes = vec![("stage", name)];
        if !is_present && starts_over(name) {
            changes.extend([("t", ""), ("event", "")]);
        }
        let onclick = move |_| {
            address
                .edit(&changes, Entry::New)
                .expect("any view suits any run")
        };
        html! { <button aria-pressed={is_present.to_string()} {onclick}>{label}</button> }
    };
    html! { <div class="tabs" role="group" aria-label="View">{for experiment.lab().choices("stage").iter().map(tab)}</div> }
}

/// A shape of 14 × 14 with its name, for a legend.
pub fn key(shape: Html, name: &str) -> Html {
    html! { <span class="key"><svg class="swatch narrow" viewBox="0 0 14 14" aria-hidden="true">{shape}</svg>{name}</span> }
}

/// What a stage shows in place of its picture.
pub fn notice(content: impl Into<Html>) -> Html {
    html! { <div class="scene notice">{content.into()}</div> }
}

/// The sentence under a stage and, if it plays, its transport with the position in words.
pub fn stage_foot(caption: Html, transport: Option<(&Page, &Playback, String)>) -> Html {
    let is_playing = transport
        .as_ref()
        .is_some_and(|(_, playback, _)| playback.is_playing);
    html! {
        <>
            <p class="caption" aria-live={if is_playing { "off" } else { "polite" }}><span>{caption}</span></p>
            if let Some((page, playback, position)) = transport { <Transport page={page.clone()} playback={playback.clone()} {position} /> }
        </>
    }
}

/// A stage from its legend down.
pub fn stage_body(
    hint: String,
    legend: Html,
    scene: Html,
    caption: Html,
    transport: Option<(&Page, &Playback, String)>,
) -> Html {
    html! { <><div class="legend"><span class="hint">{hint}</span>{legend}</div>{scene}{stage_foot(caption, transport)}</> }
}
