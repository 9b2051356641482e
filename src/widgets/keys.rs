//! Lets the keyboard stand in for the pointer on a figure: arrows go from item to item, and Enter
//! clicks. It sends the pointer's own events, so a figure needs no second set of handlers.

use super::svg::Xy;
use crate::shell::browser::{document, select, window};
use gloo_events::EventListener;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, PointerEventInit};
use yew::prelude::*;

/// What a screen reader says of such a figure.
pub const HELP: &str = "Figure: arrow keys move from item to item, and Enter clicks";

/// Says where the items of a figure are.
pub type Places = Rc<dyn Fn(&Element) -> Vec<Xy>>;

pub struct Keys {
    pub onkeydown: Callback<KeyboardEvent>,
    pub onblur: Callback<FocusEvent>,
}

/// The nearest place in a direction, where going astray counts threefold.
fn next(places: &[Xy], from: Xy, [right, down]: Xy) -> Option<Xy> {
    let cost = |place: &Xy| {
        let x = place[0] - from[0];
        let y = place[1] - from[1];
        let ahead = x * right + y * down;
        let astray = (x * down - y * right).abs();
        (ahead > 0.5).then_some(ahead + 3.0 * astray)
    };
    let costs = places
        .iter()
        .filter_map(|place| Some((cost(place)?, *place)));
    costs
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, place)| place)
}

fn send(figure: &Element, kind: &str, [x, y]: Xy) {
    let bounds = figure.get_bounding_client_rect();
    let x = bounds.left() + x;
    let y = bounds.top() + y;
    let hit = document()
        .element_from_point(x as f32, y as f32)
        .filter(|hit| kind == "click" && figure.contains(Some(hit)));
    let init = PointerEventInit::new();
    init.set_bubbles(kind != "pointerleave");
    init.set_client_x(x.round() as i32);
    init.set_client_y(y.round() as i32);
    drop(
        PointerEvent::new_with_event_init_dict(kind, &init)
            .map(|event| hit.as_ref().unwrap_or(figure).dispatch_event(&event)),
    );
}

/// The centres of the elements in a figure that a selector names.
pub fn centres(figure: &Element, selector: &str) -> Vec<Xy> {
    let origin = figure.get_bounding_client_rect();
    let centre = |element: Element| {
        let own = element.get_bounding_client_rect();
        [
            own.left() + own.width() / 2.0 - origin.left(),
            own.top() + own.height() / 2.0 - origin.top(),
        ]
    };
    select(figure, selector).into_iter().map(centre).collect()
}

/// The handlers for a figure, which must also have `tabindex="0"`.
#[hook]
pub fn use_keys(node: &NodeRef, places: Places) -> Keys {
    let at = use_mut_ref(|| None);
    let figure = node.clone();
    let left = node.clone();
    let last = at.clone();
    let press = move |event: KeyboardEvent| {
        let figure = figure.cast::<Element>()?;
        let from = *at.borrow();
        let direction = match event.key().as_str() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
            "ArrowLeft" => [-1.0, 0.0],
            "ArrowRight" => [1.0, 0.0],
            "ArrowUp" => [0.0, -1.0],
            "ArrowDown" => [0.0, 1.0],
            "Enter" => return from.map(|at| send(&figure, "click", at)),
            _ => return None,
        };
        event.prevent_default();
        let mut places = places(&figure);
        let size = [figure.client_width(), figure.client_height()].map(f64::from);
        places.retain(|place| (0..2).all(|axis| (0.0..=size[axis]).contains(&place[axis])));
        // The figure may have moved its items since the last key.
        let gap = |place: &Xy| from.map_or(0.0, |[x, y]: Xy| (place[0] - x).hypot(place[1] - y));
        let from = from.and(
            places
                .iter()
                .copied()
                .min_by(|a, b| gap(a).total_cmp(&gap(b))),
        );
        let to = from.map_or(places.first().copied(), |from| {
            next(&places, from, direction).or(Some(from))
        })?;
        at.replace(Some(to));
        // The ring that marks the place on any figure.
        drop(figure.set_attribute(
            "style",
            &format!("--key-x: {}px; --key-y: {}px", to[0], to[1]),
        ));
        send(&figure, "pointermove", to);
        Some(())
    };
    Keys {
        onkeydown: Callback::from(move |event| _ = press(event)),
        onblur: Callback::from(move |_| {
            left.cast()
                .zip(*last.borrow())
                .into_iter()
                .for_each(|(figure, at)| send(&figure, "pointerleave", at))
        }),
    }
}

/// What the mouse has pressed gives up the focus, or it would take Space and the arrows.
fn release_button(click: &Event) {
    let is_by_mouse = click
        .dyn_ref::<MouseEvent>()
        .is_some_and(|click| click.detail() > 0);
    let focused = document().active_element();
    if let Some(button) = focused
        .filter(|element| is_by_mouse && element.matches("button, summary, .figure") == Ok(true))
    {
        let _ = button.unchecked_into::<HtmlElement>().blur();
    }
}

pub fn listen() -> EventListener {
    EventListener::new(&window(), "click", release_button)
}
