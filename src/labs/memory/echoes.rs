//! The first samples of a frame without their echoes, beside a histogram of all.

use super::trace::Snapshot;
use crate::shell::address::Entry;
use crate::widgets::card::key;
use crate::widgets::keys::{self, Keys, use_keys};
use crate::widgets::plot::{Axis, Colour, Curve, Figure, Plot, Point, Scale, Style};
use crate::widgets::size::{Size, pointer, use_size};
use crate::widgets::svg::{label, path};
use crate::widgets::text::llr;
use std::rc::Rc;
use tannerlab_engine::labs::memory::parameters::SLIPS;
use tannerlab_engine::system::MemoryReceiver;
use yew::prelude::*;

const BINS: usize = 48;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub snapshot: Snapshot,
}

fn takes_slips(snapshot: &Snapshot) -> bool {
    snapshot.trace().reels[0].tactic == MemoryReceiver::Feedback
}

pub fn hint(snapshot: &Snapshot) -> &'static str {
    if takes_slips(snapshot) {
        "click a sample to force a wrong decision"
    } else {
        "each sample moves when its echoes are subtracted"
    }
}

pub fn legend() -> Html {
    let dot = |class| path().circle([7.0; 2], 4.5).draw(class);
    html! { <>{key(dot("node holds"), "received")}{key(dot("node zero"), "equalised 0")}{key(dot("node one"), "equalised 1")}{key(dot("node wrong"), "wrong decision")}</> }
}

/// Beyond the largest value without noise.
fn reach(snapshot: &Snapshot) -> f64 {
    let scene = snapshot.scene();
    scene.echoes().map_or(1.0, |channel| {
        channel.taps().iter().map(|tap| tap.abs()).sum()
    }) + (2.0 * scene.variance().sqrt()).max(0.8)
}

fn slips(snapshot: &Snapshot) -> Vec<usize> {
    snapshot
        .scene()
        .slips()
        .iter()
        .copied()
        .filter(|_| takes_slips(snapshot))
        .collect()
}

fn histogram(snapshot: &Snapshot) -> Figure {
    let trace = snapshot.trace();
    let reach = reach(snapshot);
    let step = 2.0 * reach / BINS as f64;
    let curve = |label: &str, style, values: &[f32], symbol: f32| {
        let mut counts = [0.0; BINS];
        for (&value, _) in values
            .iter()
            .zip(&trace.symbols)
            .filter(|&(&value, &sent)| sent == symbol && f64::from(value).abs() < reach)
        {
            counts[((f64::from(value) + reach) / step) as usize % BINS] += 1.0;
        }
        Curve {
            label: label.into(),
            style,
            points: (0..BINS)
                .map(|bin| Point::at((bin as f64 + 0.5) * step - reach, counts[bin]))
                .collect(),
        }
    };
    let pair = |values: &[f32]| {
        [("equalised 0", 0, 1.0), ("equalised 1", 2, -1.0)].map(|(name, colour, symbol)| {
            curve(
                name,
                Style::line(Colour::Series(colour), "thick"),
                values,
                symbol,
            )
        })
    };
    let received = [("received 0", 1.0), ("received 1", -1.0)]
        .map(|(name, symbol)| curve(name, Style::FAINT, &trace.received, symbol));
    // The last iteration sets the height, so that the picture holds still.
    let ends = [
        received.clone(),
        pair(&trace.reels[0].still(usize::MAX).estimate),
    ]
    .concat();
    let heights = ends
        .iter()
        .flat_map(|curve| &curve.points)
        .map(|point| 1.1 * point.y)
        .chain([0.0]);
    Figure {
        x: Axis::new("sample value", Scale::Real, [-reach, reach]),
        y: Axis::new("samples", Scale::Whole, heights),
        curves: [received, pair(&snapshot.still().estimate)].concat(),
    }
}

/// The samples that fit, and the place of each.
fn columns(size: Size, snapshot: &Snapshot) -> (usize, impl Fn(usize) -> f64 + use<>) {
    let count = (((size.width - 2.0 * size.em) / (1.5 * size.em)) as usize)
        .clamp(1, snapshot.trace().received.len());
    (count, move |time| {
        2.0 * size.em + (time as f64 + 0.5) * (size.width - 2.0 * size.em) / count as f64
    })
}

fn samples(size: Size, snapshot: &Snapshot) -> Html {
    let trace = snapshot.trace();
    let (count, x) = columns(size, snapshot);
    let reach = reach(snapshot);
    let slips = slips(snapshot);
    let em = size.em;
    let y = |value: f32| {
        (size.height - 1.6 * em) / 2.0 * (1.0 - (f64::from(value) / reach).clamp(-1.0, 1.0))
            + 0.2 * em
    };
    let [
        mut grid,
        mut moves,
        mut received,
        mut zeros,
        mut ones,
        mut wrong,
        mut forced,
    ] = [(); 7].map(|()| path());
    for time in 0..count {
        let before = trace.received[time];
        let after = snapshot.still().estimate[time];
        moves.line(&[[x(time), y(before)], [x(time), y(after)]]);
        received.circle([x(time), y(before)], 0.22 * em);
        let shapes = match (after < 0.0) != slips.contains(&time) {
            is_one if is_one != (trace.symbols[time] < 0.0) => &mut wrong,
            true => &mut ones,
            false => &mut zeros,
        };
        shapes.circle([x(time), y(after)], 0.38 * em);
        if slips.contains(&time) {
            forced.circle([x(time), y(after)], 0.7 * em);
        }
    }
    let tick = |level: f32| {
        grid.line(&[[2.0 * em, y(level)], [size.width, y(level)]]);
        label("end", [1.6 * em, y(level)], llr(level.into(), 0))
    };
    let ticks: Html = [-1.0, 0.0, 1.0].into_iter().map(tick).collect();
    html! {
        <>
            {grid.draw("grid")}{ticks}{moves.draw("stem")}{received.draw("node holds")}
            {zeros.draw("node zero")}{ones.draw("node one")}{wrong.draw("node wrong")}{forced.draw("forced")}
            {for (4..count).step_by(5).map(|time| label("", [x(time), size.height - 0.6 * em], time + 1))}
        </>
    }
}

#[component]
pub fn Echoes(Props { snapshot }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let places = Vec::from_iter(size.into_iter().flat_map(|size| {
        let (count, x) = columns(size, snapshot);
        (0..count).map(move |time| [x(time), size.height / 2.0])
    }));
    let Keys { onkeydown, onblur } = use_keys(&node, {
        let places = places.clone();
        Rc::new(move |_| places.clone())
    });
    let figure = node.clone();
    let address = snapshot.page.address.clone();
    let old = slips(snapshot);
    let toggle = move |event: MouseEvent| {
        let [x, _] = pointer(&figure, &event)?;
        let time = (0..places.len()).min_by(|&a, &b| {
            (places[a][0] - x)
                .abs()
                .total_cmp(&(places[b][0] - x).abs())
        })?;
        let new = old
            .iter()
            .copied()
            .filter(|&other| other != time)
            .chain((!old.contains(&time)).then_some(time));
        address
            .edit(&[SLIPS.to(new.map(|time| time + 1).collect())], Entry::New)
            .ok()
    };
    let is_live = takes_slips(snapshot);
    let picture = html! { <svg role="img" aria-label="The first samples">{size.map(|size| samples(size, snapshot))}</svg> };
    html! {
        <div class="scene waves">
            <div>
                <h3>{"The first samples"}</h3>
                <div
                    ref={node}
                    class={classes!("figure", "samples", is_live.then_some("clickable"))}
                    tabindex={is_live.then_some("0")}
                    role={is_live.then_some("application")}
                    aria-label={is_live.then_some(keys::HELP)}
                    {onkeydown}
                    {onblur}
                    onclick={move |event| _ = is_live.then(|| toggle(event))}
                >
                    {picture}
                </div>
            </div>
            <div><h3>{"All samples, by the bit that was sent"}</h3><Plot title="Histogram of the samples" figure={Rc::new(histogram(snapshot))} /></div>
        </div>
    }
}
