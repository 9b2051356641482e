//! The noise of a frame, above ribbons of its true and its estimated bursts.

use super::trace::Snapshot;
use crate::widgets::card::square_key;
use crate::widgets::size::Size;
use crate::widgets::svg::{label, path};
use crate::widgets::text::{counted, llr};
use yew::prelude::*;

/// The classes for a chance of a burst, from 1/4 up.
const SHADES: [&str; 4] = ["ribbon faint", "ribbon half", "ribbon most", "ribbon"];

pub fn legend() -> Html {
    html! { <>{square_key("burst-shade", "true burst")}{square_key("ribbon", "detected burst")}{square_key("share-unknown", "detection error")}</> }
}

pub fn verdict(snapshot: &Snapshot) -> String {
    let pairs = snapshot
        .still()
        .estimate
        .iter()
        .zip(&snapshot.trace().bursts);
    let all = pairs.len();
    let mistaken = pairs
        .filter(|&(&chance, &is_burst)| (chance > 0.5) != is_burst)
        .count();
    format!(
        "The first misjudges the state of {mistaken} of {}.",
        counted(all, "sample")
    )
}

pub fn draw(Size { width, height, em }: Size, snapshot: &Snapshot) -> Html {
    let trace = snapshot.trace();
    let left = if width > 60.0 * em {
        10.0 * em
    } else {
        2.6 * em
    };
    let count = trace
        .received
        .len()
        .min(((width - left) / 2.5) as usize)
        .max(1);
    let pitch = (width - left) / count as f64;
    let lane = if left > 3.0 * em { 1.9 * em } else { 2.9 * em };
    let x = |time: usize| left + time as f64 * pitch;
    let bottom = height - lane * (trace.reels.len() + 1) as f64 - 0.4 * em;
    let noise = Vec::from_iter(
        (0..count).map(|time| f64::from(trace.received[time] - trace.symbols[time])),
    );
    let reach = noise
        .iter()
        .fold(3.0, |reach: f64, z| reach.max(z.abs()))
        .asinh();
    let y = |z: f64| bottom / 2.0 * (1.0 - 0.95 * z.asinh() / reach);
    let [mut shaded, mut stems, mut grid] = [(); 3].map(|()| path());
    for (time, &z) in noise.iter().enumerate() {
        stems.line(&[
            [x(time) + pitch / 2.0, y(0.0)],
            [x(time) + pitch / 2.0, y(z)],
        ]);
        if trace.bursts[time] {
            shaded.rectangle([x(time), 0.0], pitch, bottom);
        }
    }
    let levels = [-100.0, -10.0, -1.0, 1.0, 10.0, 100.0f64]
        .into_iter()
        .filter(|level| level.abs().asinh() <= reach);
    let tick = |level: f64| {
        grid.line(&[[left, y(level)], [width, y(level)]]);
        label("end", [left - 0.4 * em, y(level)], llr(level, 0))
    };
    let ticks: Html = levels.map(tick).collect();
    let truth = Vec::from_iter(trace.bursts.iter().map(|&is_burst| f32::from(is_burst)));
    let estimates = trace.reels.iter().map(|receiver_trace| {
        (
            snapshot.name(receiver_trace),
            &receiver_trace.still(snapshot.iteration).estimate,
        )
    });
    let ribbon = |(index, (name, chances)): (usize, (&str, &Vec<f32>))| {
        let top = bottom + 0.4 * em + (index + 1) as f64 * lane - 1.7 * em;
        let mut shades = SHADES.map(|_| path());
        let mut mistaken = path();
        for (time, &chance) in chances.iter().enumerate().take(count) {
            if let Some(shade) = ((4.0 * chance).round() as usize).checked_sub(1) {
                shades[shade].rectangle([x(time), top], pitch, 1.1 * em);
            }
            if (chance > 0.5) != trace.bursts[time] {
                mistaken.rectangle([x(time), top + 1.1 * em], pitch, 0.45 * em);
            }
        }
        html! {
            <g>
                {path().rectangle([left, top], width - left, 1.1 * em).draw("blank")}
                {for shades.iter_mut().zip(SHADES).map(|(shapes, class)| shapes.draw(if index == 0 { "true-bursts" } else { class }))}{mistaken.draw("share-unknown")}
                if left > 3.0 * em { {label("end", [left - 0.4 * em, top + 0.55 * em], name)} } else { {label("start", [left, top - 0.6 * em], name)} }
            </g>
        }
    };
    html! {
        <>
            {shaded.draw("burst-shade")}{grid.draw("grid")}{ticks}{stems.draw("stem")}
            if left > 3.0 * em { {label("start", [0.0, y(0.0)], "noise")} }
            {for [("true bursts", &truth)].into_iter().chain(estimates).enumerate().map(ribbon)}
        </>
    }
}
