//! A plot of curves in SVG, with a read-out under the pointer.

mod area;
mod axis;
mod curve;
mod numbers;

pub use axis::{Axis, Scale};
pub use curve::{Colour, Curve, Point, Style, add_bound, bars, curve};

use super::card::{Source, use_source};
use super::keys::{self, Keys, use_keys};
use super::size::{Size, pointer, use_size};
use super::svg::{Xy, path};
use area::Area;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Debug, PartialEq)]
pub struct Figure {
    pub x: Axis,
    pub y: Axis,
    pub curves: Vec<Curve>,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    pub figure: Rc<Figure>,
    /// An x to light.
    #[prop_or_default]
    pub mark: Option<f64>,
    /// Hears of the curve under the pointer, and of its x.
    #[prop_or_default]
    pub on_hover: Callback<Option<(usize, f64)>>,
    /// Hears of the x of a point that is clicked.
    #[prop_or_default]
    pub on_pick: Option<Callback<f64>>,
    /// Whether a drag with the mouse picks too, by its x alone.
    #[prop_or_default]
    pub is_draggable: bool,
    /// Hears that a drag is over, at the latest when the next begins.
    #[prop_or_default]
    pub on_release: Callback<()>,
}

impl Figure {
    fn places(&self, size: Size) -> Vec<Xy> {
        let area = Area::new(&self.x, &self.y, size);
        self.named_points()
            .map(|(_, point)| area.place(point.x, point.shown()))
            .collect()
    }

    /// The visible point nearest to a place, with its curve, if one is within reach.
    fn nearest(&self, size: Size, [x, y]: Xy) -> Option<(usize, Point)> {
        let area = Area::new(&self.x, &self.y, size);
        let named = self
            .curves
            .iter()
            .enumerate()
            .filter(|(_, curve)| !curve.label.is_empty());
        let points =
            named.flat_map(|(index, curve)| curve.points.iter().map(move |&point| (index, point)));
        let distances = points
            .filter(|(_, point)| point.shown() >= self.y.from)
            .map(|(index, point)| {
                let place = area.place(point.x, point.shown());
                ((place[0] - x).hypot(place[1] - y), (index, point))
            });
        let (distance, nearest) = distances.min_by(|a, b| a.0.total_cmp(&b.0))?;
        (distance < 4.0 * size.em).then_some(nearest)
    }

    /// The x of that point, if a click may pick it.
    fn picked(&self, size: Size, at: Xy) -> Option<f64> {
        let (curve, point) = self.nearest(size, at)?;
        (!self.curves[curve].style.is_inert).then_some(point.x)
    }

    /// The x of the points that lie nearest to a place, at any height.
    fn nearest_x(&self, size: Size, [x, _]: Xy) -> Option<f64> {
        let area = Area::new(&self.x, &self.y, size);
        let distance = |value: &f64| (area.place(*value, 0.0)[0] - x).abs();
        self.named_points()
            .map(|(_, point)| point.x)
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    fn read_out(&self, size: Size, (curve, point): (usize, Point)) -> Html {
        let place @ [x, y] = Area::new(&self.x, &self.y, size).place(point.x, point.shown());
        let value = match point.interval.map(|ends| ends.map(|end| self.y.text(end))) {
            Some([_, high]) if point.is_bound() => format!("none seen, so below {high} (95 %)"),
            Some([low, high]) => format!("{} (95 %: {low} to {high})", self.y.text(point.y)),
            None => self.y.text(point.y),
        };
        // Sliding the box by its share of the width keeps it inside the plot.
        let slide = 100.0 * x / size.width;
        let lift = if y > size.height / 2.0 {
            "calc(-100% - 0.8em)"
        } else {
            "0.8em"
        };
        html! {
            <>
                <svg aria-hidden="true">{path().circle(place, 0.45 * size.em).draw("ring")}</svg>
                <div class="read-out" style={format!("left: {x}px; top: {y}px; translate: -{slide}% {lift}")}>
                    {&self.curves[curve].label}<br />
                    {format!("{}: {}", self.x.label, self.x.text(point.x))}<br />
                    <b>{value}</b>
                </div>
            </>
        }
    }
}

#[component]
pub fn Plot(
    Props {
        title,
        figure,
        mark,
        on_hover,
        on_pick,
        is_draggable,
        on_release,
    }: &Props,
) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let place = use_state_eq(|| None);
    let shows_numbers = use_source(&node, Source::Plot(title.clone(), figure.clone()));
    let Keys { onkeydown, onblur } = use_keys(&node, {
        let figure = figure.clone();
        Rc::new(move |_| size.map(|size| figure.places(size)).unwrap_or_default())
    });
    let drawing = use_memo((figure.clone(), size), |(figure, size)| {
        let area = Area::new(&figure.x, &figure.y, (*size)?);
        let curves = figure
            .curves
            .iter()
            .map(|curve| curve.draw(&area))
            .collect();
        Some(html! { <>{area.axes()}{area.clip(curves)}</> })
    });
    let onpointermove: Callback<PointerEvent> = {
        let node = node.clone();
        let place = place.setter();
        let figure = figure.clone();
        let on_hover = on_hover.clone();
        let on_drag = on_pick.clone().filter(|_| *is_draggable);
        move |event: PointerEvent| {
            let at = pointer(&node, &event);
            if let Some(on_drag) = on_drag
                .as_ref()
                .filter(|_| event.buttons() == 1 && event.pointer_type() == "mouse")
                && let Some(x) = size
                    .zip(at)
                    .and_then(|(size, at)| figure.nearest_x(size, at))
            {
                on_drag.emit(x);
            }
            place.set(at);
            let nearest = size.zip(at).and_then(|(size, at)| figure.nearest(size, at));
            on_hover.emit(nearest.map(|(curve, point)| (curve, point.x)));
        }
    }
    .into();
    let onpointerleave = {
        let place = place.setter();
        let on_hover = on_hover.clone();
        // A finger leaves as it lifts, and its read-out stays until the next touch.
        move |event: PointerEvent| {
            if event.pointer_type() != "touch" {
                place.set(None);
                on_hover.emit(None);
            }
        }
    };
    let onclick = on_pick
        .clone()
        .map(|on_pick| {
            let node = node.clone();
            let figure = figure.clone();
            let is_draggable = *is_draggable;
            // A drag ends in a click, which must leave its value as it is.
            let picked = move |(size, at)| match is_draggable {
                true => figure.nearest_x(size, at),
                false => figure.picked(size, at),
            };
            let on_release = on_release.clone();
            move |event: MouseEvent| {
                if let Some(x) = size.zip(pointer(&node, &event)).and_then(&picked) {
                    on_pick.emit(x);
                }
                on_release.emit(());
            }
        })
        .map(Callback::from);
    let onpointerdown = {
        let on_release = on_release.clone();
        onpointermove.reform(move |event| {
            on_release.emit(());
            event
        })
    };
    let is_pickable = size
        .zip(*place)
        .is_some_and(|(size, at)| figure.picked(size, at).is_some());
    let mut lit = path();
    if let Some((size, x)) = size.zip(mark.filter(|&x| (0.0..=1.0).contains(&figure.x.share(x)))) {
        lit.line(&Area::new(&figure.x, &figure.y, size).rule(x));
    }
    let read_out = size
        .zip(*place)
        .and_then(|(size, at)| Some(figure.read_out(size, figure.nearest(size, at)?)));
    if shows_numbers {
        return html! { <div ref={node} class="figure plot">{figure.numbers()}</div> };
    }
    let class = classes!(
        "figure",
        "plot",
        (on_pick.is_some() && is_pickable).then_some("clickable")
    );
    html! {
        <div ref={node} {class} tabindex="0" role="application" aria-label={keys::HELP} {onkeydown} {onblur} {onclick} {onpointerdown} {onpointermove} {onpointerleave}>
            <svg role="img" aria-label={title}>{lit.draw("mark")}{(*drawing).clone()}</svg>
            <div role="status">{read_out}</div>
        </div>
    }
}
