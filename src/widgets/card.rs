//! The frame of a panel.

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
