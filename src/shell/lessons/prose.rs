//! The nodes of a lesson on the page.

use super::question::QuestionField;
use tannerlab_lesson::{Kind, Node, State};
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, VTag};

fn element(tag: &str, attributes: &[(String, String)], children: Html) -> Html {
    let mut element = VTag::new(tag.to_owned());
    for (name, value) in attributes {
        element.attributes.get_mut_index_map().insert(
            name.clone().into(),
            AttributeOrProperty::Attribute(value.clone().into()),
        );
    }
    if tag != "br" {
        element.add_child(children);
    }
    element.into()
}

pub fn draw(nodes: &[Node], on_jump: &Callback<State>) -> Html {
    let node = |node: &Node| {
        let children = draw(&node.children, on_jump);
        match &node.kind {
            Kind::Text(text) => html! { {text} },
            Kind::Element(tag, attributes) => element(tag, attributes, children),
            Kind::Formula(_) => children,
            Kind::Term(meaning) => html! {
                <span class="term" tabindex="0" data-tip="">{children}<span class="meaning" hidden=true>{draw(meaning, on_jump)}</span></span>
            },
            Kind::Jump(state) => {
                let href = state.of("").link;
                let state = state.clone();
                let on_jump = on_jump.clone();
                let onclick = move |event: MouseEvent| {
                    event.prevent_default();
                    on_jump.emit(state.clone());
                };
                html! { <a class="jump" {href} {onclick}>{children}</a> }
            }
            Kind::Quote(source, state) => {
                html! { <span data-source={source.clone()} data-state={state.link.clone()}>{children}</span> }
            }
            Kind::Picture(source) => html! { <img src={source.clone()} alt={node.plain()} /> },
            Kind::Question(question) => html! { <QuestionField question={(**question).clone()} /> },
        }
    };
    nodes.iter().map(node).collect()
}
