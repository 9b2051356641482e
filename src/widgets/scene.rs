//! What a stage can hold: a figure that is drawn for its size, and several side by side.

use super::plot::{Figure, Plot};
use super::size::{Size, use_size};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: &'static str,
    pub draw: Callback<Size, Html>,
}

/// A figure that needs only its size.
#[component]
pub fn Scene(Props { name, draw }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    html! { <div ref={node} class="scene figure"><svg role="img" aria-label={*name}>{size.map(|size| draw.emit(size))}</svg></div> }
}

/// One of the figures of [`abreast`].
pub fn titled(title: &str, content: Html) -> Html {
    html! { <div><h3>{title}</h3>{content}</div> }
}

pub fn titled_plot(title: &'static str, figure: Figure) -> Html {
    titled(title, html! { <Plot {title} figure={Rc::new(figure)} /> })
}

pub fn abreast(figures: impl IntoIterator<Item = Html>) -> Html {
    html! { <div class="scene waves">{for figures.into_iter()}</div> }
}
