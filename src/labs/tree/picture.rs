//! The explored part of the code tree, spread out or by metric, under the received bits.

use super::Snapshot;
use super::caption::bits;
use super::layout::Layout;
use crate::widgets::card::key;
use crate::widgets::keys::{self, Keys, centres, use_keys};
use crate::widgets::size::{pointer, use_size};
use crate::widgets::svg::{Path, Xy, label, path, px};
use crate::widgets::text::bit_string;
use std::rc::Rc;
use tannerlab_engine::channel::ChannelKind;
use tannerlab_engine::code::Bit;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub snapshot: Snapshot,
    pub by_metric: bool,
    pub pointed: Option<usize>,
    pub on_hover: Callback<Option<usize>>,
    pub on_flip: Callback<Bit>,
}

pub fn legend(snapshot: &Snapshot, by_metric: bool) -> Html {
    let line = |class| path().line(&[[2.0, 7.0], [11.0, 7.0]]).draw(class);
    let dot = |class| path().circle([7.0; 2], 4.0).draw(class);
    let (digit, fate) = match snapshot.stream().channel().kind() {
        ChannelKind::Bec => ("?", "erased"),
        ChannelKind::Bsc | ChannelKind::Awgn => ("1", "flipped"),
    };
    html! {
        <>
            {key(line("branch truth"), "correct path")}{key(line("branch current"), "current path")}
            {key(dot("tip open"), "not expanded")}
            if by_metric && snapshot.frame().threshold.is_some() { {key(line("threshold"), "threshold")} }
            {key(label("received-bit hit-bit", [7.0; 2], digit), fate)}
        </>
    }
}

impl Props {
    fn received(&self, layout: &Layout) -> Html {
        let em = layout.size.em;
        let (_, line) = layout.head;
        let steps = &self.snapshot.trace().steps;
        let step = |block: usize| {
            let step = &steps[block - 1];
            let centre = layout.x(block) - layout.pitch[0] / 2.0;
            let bit = |(index, &llr): (usize, &f64)| {
                let bit = Bit { block, index };
                let x = centre + 0.72 * em * ((index % line) as f64 - (line - 1) as f64 / 2.0);
                let y = em * (0.7 + 1.15 * (index / line) as f64);
                let class = classes!(
                    "received-bit",
                    step.is_hit(index).then_some("hit-bit"),
                    self.snapshot
                        .recording
                        .task
                        .0
                        .flipped
                        .contains(&bit)
                        .then_some("by-hand")
                );
                let text = if llr == 0.0 {
                    "?"
                } else if llr < 0.0 {
                    "1"
                } else {
                    "0"
                };
                html! { <text {class} x={px(x)} y={px(y)} data-bit={format!("{block}.{}", index + 1)} onclick={self.on_flip.reform(move |_| bit)}>{text}</text> }
            };
            step.llrs.iter().enumerate().map(bit).collect::<Html>()
        };
        (layout.depths.start() + 1..=self.snapshot.frame().time)
            .map(step)
            .collect()
    }

    /// The steps, the margin's names and, by metric, the scale with Fano's threshold.
    fn backdrop(&self, layout: &Layout) -> Html {
        let size = layout.size;
        let frame = self.snapshot.frame();
        let mut rules = path();
        let bottom = size.height - 0.7 * size.em;
        let right = layout.x(*layout.depths.end());
        let mut labels: Vec<_> = layout
            .depths
            .clone()
            .skip(1)
            .map(|time| label("", [layout.x(time) - layout.pitch[0] / 2.0, bottom], time))
            .collect();
        if layout.left > 3.0 * size.em {
            labels.extend([
                label("start", [0.0, 0.7 * size.em], "received"),
                label("start", [0.0, bottom], "step"),
            ]);
            labels.extend(
                self.by_metric
                    .then(|| label("start", [0.0, layout.head.0 + 0.6 * size.em], "metric")),
            );
        }
        for (value, text) in layout
            .axis
            .ticks(size.height / (3.5 * size.em))
            .into_iter()
            .filter(|_| self.by_metric)
        {
            rules.line(&[[layout.left, layout.y(value)], [right, layout.y(value)]]);
            labels.push(label(
                "end",
                [layout.left - 0.6 * size.em, layout.y(value)],
                text,
            ));
        }
        let threshold = frame.threshold.filter(|_| self.by_metric).map(|value| {
            path()
                .line(&[[layout.left, layout.y(value)], [right, layout.y(value)]])
                .draw("threshold")
        });
        html! {
            <g>
                if frame.time > 0 { <rect class="window" rx="6" x={px(layout.x(frame.time - 1))} width={px(layout.pitch[0])} height={px(size.height)} /> }
                {rules.draw("grid")}{labels}{threshold}
            </g>
        }
    }

    fn tree(&self, layout: &Layout) -> Html {
        let trace = self.snapshot.trace();
        let index = self.snapshot.index;
        let em = layout.size.em;
        let nodes = &trace.nodes;
        let stream = self.snapshot.stream();
        let time = self.snapshot.frame().time;
        let [
            mut plain,
            mut truth,
            mut current,
            mut open,
            mut closed,
            mut ring,
        ] = [(); 6].map(|()| path());
        let branch = |lines: &mut Path, node: usize| {
            let ends = layout
                .place(nodes, nodes[node].parent)
                .zip(layout.place(nodes, node));
            ends.into_iter()
                .for_each(|(from, to)| _ = lines.line(&[from, to]));
            ends
        };
        let is_roomy = !self.by_metric && layout.pitch[1] > 1.25 * em;
        let radius = if self.by_metric {
            0.25 * em
        } else {
            (0.3 * layout.pitch[1]).clamp(1.2, 0.3 * em)
        };
        let mut words = Vec::new();
        let mut metrics = Vec::new();
        for (node, own) in nodes
            .iter()
            .enumerate()
            .filter(|(_, node)| node.born <= index)
        {
            let Some(place @ [x, y]) = layout.place(nodes, node) else {
                continue;
            };
            let is_open = own.expanded.is_none_or(|frame| frame > index);
            if is_open { &mut open } else { &mut closed }.circle(place, radius);
            if let Some((from, _)) =
                branch(&mut plain, node).filter(|_| node > 0 && is_roomy && stream.n() <= 8)
            {
                words.push(([0.4 * from[0] + 0.6 * x, 0.4 * from[1] + 0.6 * y], own.word));
            }
            if is_roomy && is_open || Some(node) == self.pointed {
                metrics.push(([x + radius + 2.0, y], own.metric));
            }
            if own.is_true && !self.by_metric {
                branch(&mut truth, node);
            }
        }
        if self.by_metric {
            let metric = |depth: usize| {
                depth
                    .checked_sub(1)
                    .map_or(0.0, |step| trace.steps[step].true_metric)
            };
            truth.line(
                &(*layout.depths.start()..=time)
                    .map(|depth| [layout.x(depth), layout.y(metric(depth))])
                    .collect::<Vec<Xy>>(),
            );
        }
        trace
            .path_to(self.snapshot.frame().node)
            .for_each(|node| _ = branch(&mut current, node));
        for place in [self.snapshot.frame().node]
            .into_iter()
            .chain(self.pointed)
            .filter_map(|node| layout.place(nodes, node))
        {
            ring.circle(place, radius + 0.25 * em);
        }
        // A branch's code bits give way to a metric that lies in the same place.
        let reach = (1.2 + 0.22 * stream.n() as f64) * em;
        let is_clear = |[x, y]: Xy| {
            metrics.iter().all(|([left, height], _)| {
                (left + 1.2 * em - x).abs() > reach || (height - y).abs() > 0.8 * em
            })
        };
        words.retain(|&(place, _)| is_clear(place));
        html! {
            <g>
                {truth.draw("branch truth")}{plain.draw("branch")}{current.draw("branch current")}
                {closed.draw("tip")}{open.draw("tip open")}{ring.draw("ring")}
                <g>{for words.into_iter().map(|(place, word)| label("word halo", place, bit_string(word, stream.n())))}</g>
                <g>{for metrics.into_iter().map(|(place, metric)| label("metric start halo", place, bits(metric)))}</g>
            </g>
        }
    }
}

#[component]
pub fn Picture(props: &Props) -> Html {
    let node = use_node_ref();
    let layout =
        use_size(&node).map(|size| Rc::new(Layout::new(size, &props.snapshot, props.by_metric)));
    let Keys { onkeydown, onblur } = use_keys(&node, {
        let layout = layout.clone();
        let snapshot = props.snapshot.clone();
        Rc::new(move |figure| {
            let nodes = &snapshot.trace().nodes;
            let shown = (0..nodes.len()).filter(|&node| nodes[node].born <= snapshot.index);
            let places = shown.filter_map(|node| layout.as_ref()?.place(nodes, node));
            centres(figure, ".received-bit")
                .into_iter()
                .chain(places)
                .collect()
        })
    });
    let nearest = {
        let node = node.clone();
        let layout = layout.clone();
        let snapshot = props.snapshot.clone();
        move |event: PointerEvent| {
            let layout = layout.as_ref()?;
            let [x, y] = pointer(&node, &event)?;
            let nodes = &snapshot.trace().nodes;
            let shown = (0..nodes.len()).filter(|&node| nodes[node].born <= snapshot.index);
            let distances = shown.filter_map(|node| {
                layout
                    .place(nodes, node)
                    .map(|place| ((place[0] - x).hypot(place[1] - y), node))
            });
            distances
                .filter(|&(distance, _)| distance < layout.size.em)
                .min_by(|a, b| a.0.total_cmp(&b.0))
                .map(|(_, node)| node)
        }
    };
    html! {
        <div ref={node} class="scene figure" tabindex="0" role="application" aria-label={keys::HELP} {onkeydown} {onblur} onpointermove={props.on_hover.reform(nearest)} onpointerleave={props.on_hover.reform(|_| None)}>
            <svg role="img" aria-label="Code tree">
                if let Some(layout) = &layout { {props.backdrop(layout)}{props.tree(layout)}<g>{props.received(layout)}</g> }
            </svg>
        </div>
    }
}
