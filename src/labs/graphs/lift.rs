//! Copy and permute: how a protograph becomes a code.

use crate::shell::Done;
use crate::shell::address::{Entry, Page};
use crate::shell::task::{Build, Built};
use crate::widgets::card::{notice, stage_body};
use crate::widgets::playback::use_frames_from;
use crate::widgets::size::{Size, use_size};
use crate::widgets::svg::{Xy, path};
use crate::widgets::text::{counted, sentence};
use tannerlab_engine::experiment::{BASE_SIZE, protograph_changes};
use tannerlab_engine::labs::graphs::parameters::{CHAIN, Z};
use yew::prelude::*;

const MOST_BITS: usize = 160;
const MOST_EDGES: usize = 600;

/// The frames before the first bundle is permuted: the protograph, its copies, and those sorted.
const SORTED: usize = 2;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    pub built: Done<Build>,
}

/// The (check, bit) pairs of the protograph that have edges.
fn bundles(built: &Built) -> Vec<(usize, usize)> {
    let mut bundles: Vec<_> = built.base.all_ends().collect();
    bundles.dedup();
    bundles
}

struct Scene<'a> {
    built: &'a Built,
    size: Size,
    frame: usize,
}

impl Scene<'_> {
    /// Where a lifted node stands among `kinds` kinds.
    fn place(&self, node: usize, kinds: usize, y: f64) -> Xy {
        let z = self.built.z as f64;
        let kinds = kinds as f64;
        let kind = (node / self.built.z) as f64;
        let copy = (node % self.built.z) as f64;
        let within = |index: f64, count: f64| 0.5 + 0.82 * ((index + 0.5) / count - 0.5);
        let share = match self.frame {
            0 => within(kind, kinds),
            1 => (copy + within(kind, kinds)) / z,
            _ => (kind + within(copy, z)) / kinds,
        };
        [share * self.size.width, y]
    }

    fn bit(&self, bit: usize) -> Xy {
        self.place(bit, self.built.base.bits(), 1.8 * self.size.em)
    }

    fn check(&self, check: usize) -> Xy {
        self.place(
            check,
            self.built.base.checks(),
            self.size.height - 1.8 * self.size.em,
        )
    }

    fn draw(&self) -> Html {
        let Built { graph, base, z } = self.built;
        let bundles = bundles(self.built);
        let colour = |bit: usize| format!("color: var(--series-{})", bit / z % 8);
        let edge = |edge: usize| {
            let (check, bit) = graph.ends(edge);
            let turn =
                SORTED + 1 + bundles.partition_point(|&bundle| bundle < (check / z, bit / z));
            let twins: Vec<_> = graph
                .checks_of(bit)
                .filter(|other| other / z == check / z)
                .collect();
            let rank = twins.partition_point(|&other| other < check) as f64
                - (twins.len() - 1) as f64 / 2.0;
            let (end, bow) = if self.frame >= turn {
                (check, 0.0)
            } else {
                (check / z * z + bit % z, 2.4 * self.size.em * rank)
            };
            let from = self.bit(bit);
            let to = self.check(end);
            let via = [
                f64::midpoint(from[0], to[0]) + bow,
                f64::midpoint(from[1], to[1]),
            ];
            html! { <g style={colour(bit)}>{path().arc(from, via, to).draw(if self.frame == turn { "strand moving" } else { "strand" })}</g> }
        };
        let count = if self.frame == 0 {
            base.bits().max(base.checks())
        } else {
            graph.bits().max(graph.checks())
        };
        let radius = (0.33 * self.size.width / count as f64).min(self.size.em);
        let bit = |bit| html! { <g style={colour(bit)}>{path().circle(self.bit(bit), radius).draw(if graph.is_punctured(bit) { "copy punctured" } else { "copy" })}</g> };
        let check = |check| {
            path()
                .square(self.check(check), 0.85 * radius)
                .draw("node holds")
        };
        html! { <g class="lifting"><g>{for (0..graph.edges()).map(edge)}</g><g>{for (0..graph.bits()).map(bit)}</g><g>{for (0..graph.checks()).map(check)}</g></g> }
    }
}

fn caption(built: &Built, frame: usize) -> Html {
    let Built { graph, base, z } = built;
    let bundles = bundles(built);
    let sizes = |bits, checks| format!("{} and {}", counted(bits, "bit"), counted(checks, "check"));
    match frame {
        0 => sentence(&[
            "",
            "The protograph",
            &format!(
                " has {}. Each stands for one type of node.",
                sizes(base.bits(), base.checks())
            ),
        ]),
        1 => sentence(&[
            "",
            &format!("Copy it Z = {z} times."),
            " The copies are still separate codes.",
        ]),
        SORTED => sentence(&[
            "",
            "Put the copies of each node together.",
            " Each edge has become a bundle of Z edges.",
        ]),
        _ => match bundles.get(frame - SORTED - 1) {
            Some((check, bit)) => sentence(&[
                "",
                "Permute the bundle",
                &format!(
                    " between bit {} and check {} of the protograph.",
                    bit + 1,
                    check + 1
                ),
            ]),
            None => sentence(&[
                "",
                &format!(
                    "The lifted graph has {}.",
                    sizes(graph.bits(), graph.checks())
                ),
                " Every node has the degree of its original, and there are no parallel edges.",
            ]),
        },
    }
}

#[component]
fn Animation(Props { page, built }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let count = SORTED + 2 + bundles(&built.output).len();
    let playback = use_frames_from(page, count, 2200, SORTED + 1);
    let picture = size.map(|size| {
        Scene {
            built: &built.output,
            size,
            frame: playback.frame,
        }
        .draw()
    });
    let scene = html! { <div ref={node} class="scene figure"><svg role="img" aria-label="Lifting">{picture}</svg></div> };
    let position = format!("step {} of {count}", playback.frame + 1);
    stage_body(
        "each colour is one bit of the protograph".into(),
        html! {},
        scene,
        caption(&built.output, playback.frame),
        Some((page, &playback, position)),
    )
}

#[component]
pub fn LiftStage(Props { page, built }: &Props) -> Html {
    let Built { graph, base, z } = &*built.output;
    let fits = |z: usize| {
        base.bits().max(base.checks()) * z <= MOST_BITS && base.edges() * z <= MOST_EDGES
    };
    // The catalogue's repeat-accumulate code lacks one edge of a true lifting.
    if *z > 1 && fits(*z) && graph.edges() == base.edges() * z {
        return html! { <Animation page={page.clone()} built={built.clone()} /> };
    }
    let small = (base.largest_weight().max(2)..=base.largest_weight().max(4))
        .rev()
        .find(|&z| fits(z) && base.bits() <= BASE_SIZE[1]);
    let reason = if *z == 1 {
        "This code is its own protograph, with lifting size Z = 1, so there are no copies to show."
            .into()
    } else {
        format!(
            "Lifting is animated up to {MOST_BITS} bits and {MOST_EDGES} edges, and this code has {} and {}.",
            graph.bits(),
            graph.edges()
        )
    };
    let offer = small.filter(|_| base.checks() <= BASE_SIZE[0] && base.largest_weight() <= 9).map(|small| {
        let address = page.address.clone();
        let mut changes = vec![Z.to(small)];
        if built.task.0.own_protograph().is_none() {
            changes.extend(protograph_changes(base).into_iter().chain([CHAIN.to(1)]));
        }
        html! { <button onclick={move |_| drop(address.edit(&changes, Entry::New))}>{format!("Lift its protograph by Z = {small}")}</button> }
    });
    notice(html! { <><p>{reason}</p>{offer}</> })
}
