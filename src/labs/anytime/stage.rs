//! The stage: its tabs, legend, picture, sentence and transport.

use super::focus::Focus;
use super::grid::Grid;
use super::replay::{Replay, Show, View};
use super::wave::WaveStage;
use super::{caption, graph, protograph};
use crate::shell::address::Page;
use crate::widgets::card::{Card, key, stage_foot, tabs};
use crate::widgets::plot::{Colour, Style};
use crate::widgets::size::{Size, pointer, use_size};
use crate::widgets::svg::{Xy, path};
use crate::widgets::text::grouped;

use std::rc::Rc;
use tannerlab_engine::code::Bit;
use tannerlab_engine::system::BitState;
use yew::prelude::*;

#[derive(Properties, PartialEq, Clone)]
pub struct Props {
    pub page: Page,
    pub show: Show,
    pub focus: Focus,
    pub on_focus: Callback<Focus>,
    pub on_toggle: Callback<Bit>,
    /// Why the last click changed nothing.
    pub refusal: Option<String>,
}

/// The keys to nodes, or else to the bars and sectors that sum them up.
fn legend(has_nodes: bool) -> Html {
    let square = |class| path().square([7.0; 2], 5.0).draw(class);
    let bit = |state| graph::bit_node([7.0; 2], 5.5, state, None);
    let keys = match has_nodes {
        true => [
            bit(BitState::Received),
            bit(BitState::Erased),
            bit(BitState::Recovered),
            square("check"),
            square("check lost"),
        ],
        false => [
            "share-received",
            "share-unknown",
            "share-recovered",
            "share-usable",
            "share-lost",
        ]
        .map(square),
    };
    keys.into_iter()
        .zip(["received", "erased", "recovered", "check", "lost check"])
        .map(|(shape, name)| key(shape, name))
        .collect()
}

/// A picture of the run, and what lies at a place in it.
struct Picture {
    shapes: Html,
    focus_at: Rc<dyn Fn(Xy) -> Focus>,
    has_bits: bool,
}

impl Picture {
    fn new(replay: &Replay, view: View, focus: Focus, size: Size) -> Self {
        let snapshot = replay.snapshot();
        if view == View::Protograph {
            let layout = protograph::Layout::new(size, replay.stream(), replay.time());
            return Self {
                shapes: layout.draw(&snapshot, focus),
                focus_at: Rc::new(move |at| layout.focus_at(at)),
                has_bits: false,
            };
        }
        let grid = Grid::new(size, replay.stream(), replay.time());
        Self {
            shapes: graph::draw(&grid, replay, &snapshot, focus),
            has_bits: !grid.columns.detailed.is_empty(),
            focus_at: Rc::new(move |at| grid.focus_at(at)),
        }
    }
}

#[component]
fn RunStage(props: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let (replay, view) = (
        props.show.replay.clone().expect("the run is recorded"),
        props.show.view,
    );
    let picture = size.map(|size| Picture::new(&replay, view, props.focus, size));
    let has_bits = picture.as_ref().is_some_and(|picture| picture.has_bits);
    let hint = props
        .refusal
        .clone()
        .or_else(|| props.focus.describe(&replay.snapshot()))
        .unwrap_or_else(|| match view {
            View::Protograph => format!("each node stands for k = {} copies", replay.stream().k()),
            _ if has_bits => "click a bit to erase or restore it".into(),
            _ => format!(
                "each bar sums up a block of {} bits",
                grouped(replay.stream().k() as u64)
            ),
        });
    let pointed = {
        let (node, focus_at) = (
            node.clone(),
            picture.as_ref().map(|picture| picture.focus_at.clone()),
        );
        move |event: &MouseEvent| Some(focus_at.as_ref()?(pointer(&node, event)?).within(&replay))
    };
    let (clicked, on_toggle) = (pointed.clone(), props.on_toggle.clone());
    html! {
        <>
            <div class="legend"><span class="hint">{hint}</span>{legend(has_bits)}</div>
            <div
                ref={node}
                class={classes!("scene", "figure", props.focus.clickable().map(|_| "clickable"))}
                onpointermove={props.on_focus.reform(move |event: PointerEvent| pointed(&event).unwrap_or_default())}
                onpointerleave={props.on_focus.reform(|_| Focus::default())}
                onclick={move |event: MouseEvent| clicked(&event).and_then(Focus::clickable).into_iter().for_each(|bit| on_toggle.emit(bit))}
            >
                <svg role="img" aria-label={if view == View::Graph { "Tanner graph" } else { "Protograph" }}>
                    {picture.map(|picture| picture.shapes)}
                </svg>
            </div>
        </>
    }
}

fn wave_legend(steps: usize) -> Html {
    let ramp = |share, block| Style::line(Colour::Ramp(share), "").key(&format!("block {block}"));
    let earlier = Style {
        is_faded: true,
        ..Style::line(Colour::Ink, "thin")
    };
    html! {
        <div class="legend">
            <span class="hint">{"the limit k → ∞, in which chance and short cycles play no part"}</span>
            {ramp(0.0, 1)}{ramp(1.0, steps)}{earlier.key("earlier waves")}
        </div>
    }
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let Show {
        view,
        playback,
        replay,
        wave,
    } = &props.show;
    let (scene, sentence, position) = match (wave, replay) {
        (Some(wave), _) => {
            let (profiles, frame) = (wave.output.profiles(), playback.frame);
            let position = match wave.task.by_iteration {
                true => format!(
                    "iteration {} of {}",
                    profiles[frame].iterations(),
                    profiles[profiles.len() - 1].iterations()
                ),
                false => format!("t = {} of {}", frame + 1, profiles.len()),
            };
            let stage = html! { <WaveStage wave={wave.clone()} {frame} focus={props.focus} on_focus={&props.on_focus} /> };
            (
                html! { <>{wave_legend(wave.task.steps)}{stage}</> },
                caption::of_wave(wave, frame),
                position,
            )
        }
        (_, Some(replay)) if !view.is_pexit() => (
            html! { <RunStage ..props.clone() /> },
            caption::of_run(replay, &replay.snapshot(), *view),
            format!("t = {} of {}", replay.time(), replay.stream().steps()),
        ),
        _ => (
            html! { <><div class="legend" /><div class="scene" /></> },
            html! { {"Computing…"} },
            String::new(),
        ),
    };
    let title = if view.is_pexit() {
        "P-EXIT analysis"
    } else {
        "Expanding-window decoding"
    };
    html! {
        <Card class="stage" {title} tools={tabs(&props.page, |name| View::named(name).timeline() != view.timeline())}>
            {scene}
            {stage_foot(sentence, Some((&props.page, playback, position)))}
        </Card>
    }
}
