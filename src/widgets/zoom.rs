//! Pan and zoom, by wheel, drag or buttons.

use super::size::pointer;
use super::svg::Xy;
use web_sys::Element;
use yew::prelude::*;

/// The part of a picture that is in view. Places are shares of the whole picture's sides.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub scale: f64,
    /// The top left corner.
    pub corner: Xy,
}

impl Default for View {
    fn default() -> Self {
        Self {
            scale: 1.0,
            corner: [0.0; 2],
        }
    }
}

impl View {
    /// Moved by shares of what is in view, but never off the picture.
    fn moved(self, by: Xy) -> Self {
        Self {
            corner: [0, 1].map(|axis| {
                (self.corner[axis] + by[axis] / self.scale).clamp(0.0, 1.0 - 1.0 / self.scale)
            }),
            ..self
        }
    }

    /// What lies at `anchor`, in shares of what is in view, stays there.
    fn zoomed(self, factor: f64, anchor: Xy, most: f64) -> Self {
        let scale = (self.scale * factor).clamp(1.0, most.max(1.0));
        Self { scale, ..self }.moved(anchor.map(|share| share * (scale / self.scale - 1.0)))
    }
}

/// The view and its setter. A picture of another `shape` is shown whole.
#[hook]
pub fn use_view(shape: (usize, usize)) -> (View, Callback<View>) {
    let zoomed = use_state_eq(|| (shape, View::default()));
    let view = (zoomed.0 == shape).then_some(zoomed.1);
    let on_view = Callback::from(move |view| zoomed.set((shape, view)));
    (view.unwrap_or_default(), on_view)
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub view: View,
    /// The largest scale. Up to 1 there is nothing to zoom, and the wheel scrolls the page.
    pub most: f64,
    pub what: &'static str,
    pub on_view: Callback<View>,
    pub children: Html,
}

#[component]
pub fn Zoom(
    Props {
        view,
        most,
        what,
        on_view,
        children,
    }: &Props,
) -> Html {
    let node = use_node_ref();
    let view = *view;
    let most = *most;
    let grip = use_mut_ref(|| None);
    let share = {
        let node = node.clone();
        move |event: &MouseEvent| {
            let [x, y] = pointer(&node, event)?;
            let element = node.cast::<Element>()?;
            Some([
                x / f64::from(element.client_width()),
                y / f64::from(element.client_height()),
            ])
        }
    };
    let onwheel = {
        let share = share.clone();
        let on_view = on_view.clone();
        move |event: WheelEvent| {
            let factor = (-event.delta_y().clamp(-120.0, 120.0) / 300.0).exp();
            if let Some(next) = share(&event)
                .map(|anchor| view.zoomed(factor, anchor, most))
                .filter(|&next| next.scale > 1.0 || next != view)
            {
                event.prevent_default();
                on_view.emit(next);
            }
        }
    };
    let onpointerdown = {
        let share = share.clone();
        let grip = grip.clone();
        move |event: PointerEvent| _ = grip.replace(share(&event).map(|at| (at, view)))
    };
    let onpointermove = {
        let node = node.clone();
        let on_view = on_view.clone();
        move |event: PointerEvent| {
            let held = grip
                .borrow()
                .filter(|_| event.buttons() == 1 && view.scale > 1.0);
            let Some(((from, start), to)) = held.zip(share(&event)) else {
                return;
            };
            if (from[0] - to[0]).hypot(from[1] - to[1]) > 0.012 || start != view {
                // The click that ends a drag then comes here, and not to the picture.
                node.cast::<Element>()
                    .iter()
                    .for_each(|element| drop(element.set_pointer_capture(event.pointer_id())));
                on_view.emit(start.moved([from[0] - to[0], from[1] - to[1]]));
            }
        }
    };
    let button = |text: &str, name: &str, factor: f64| {
        let onclick = on_view.reform(move |_| view.zoomed(factor, [0.5, 0.25], most));
        html! { <button class="small" aria-label={format!("{name} {what}")} {onclick}>{text}</button> }
    };
    html! {
        <div ref={node} class={classes!("figure", "zoom", (view.scale > 1.0).then_some("zoomed"))} {onwheel} {onpointerdown} {onpointermove}>
            {children.clone()}
            if most > 1.0 {
                <div class="tools">{button("+", "Zoom into the", 2.0)}{button("−", "Zoom out of the", 0.5)}{button("fit", "Fit the", 0.0)}</div>
            }
        </div>
    }
}
