//! P-EXIT in motion: each block's mutual information, and the decoding wave.

use super::focus::Focus;
use super::task::Evolve;
use crate::shell::Done;
use crate::widgets::plot::{Axis, Colour, Curve, Figure, Plot, Point, Scale, Style};
use std::rc::Rc;
use tannerlab_engine::analysis::Profile;
use yew::prelude::*;

/// Of more blocks than this, evenly spaced ones get a trajectory.
const MOST_TRAJECTORIES: usize = 40;

/// The earlier moments that stay behind the wave.
const GHOSTS: usize = 8;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub wave: Done<Evolve>,
    pub frame: usize,
    pub focus: Focus,
    pub on_focus: Callback<Focus>,
}

/// The blocks that were analysed.
pub fn blocks(wave: &Done<Evolve>) -> usize {
    wave.output.profiles().last().map_or(0, Profile::time)
}

impl Props {
    fn stride(&self) -> usize {
        blocks(&self.wave).div_ceil(MOST_TRAJECTORIES)
    }

    fn snapshot(&self, profile: &Profile) -> String {
        match self.wave.task.by_iteration {
            true => format!("iteration {}", profile.iterations()),
            false => format!("t = {}", profile.time()),
        }
    }

    fn trajectories(&self) -> Figure {
        let profiles = self.wave.output.profiles();
        let steps = &blocks(&self.wave);
        let Evolve {
            by_iteration,
            medium,
            ..
        } = &self.wave.task;
        let is_long = *by_iteration && profiles[profiles.len() - 1].iterations() > 300;
        let x = |profile: &Profile| match (by_iteration, is_long) {
            (false, _) => profile.time() as f64,
            (true, false) => profile.iterations() as f64,
            (true, true) => (profile.iterations() as f64).log10(),
        };
        let trajectory = |block: usize, style| {
            let since = profiles[..=self.frame]
                .iter()
                .filter(|profile| profile.time() >= block && x(profile).is_finite());
            let points = since
                .map(|profile| Point::at(x(profile), profile.information(block)))
                .collect();
            Curve {
                label: format!("block {block}"),
                style,
                points,
            }
        };
        let ramp = |block| {
            Style::line(
                Colour::Ramp((block - 1) as f64 / (steps - 1).max(1) as f64),
                "thin",
            )
        };
        let mut curves: Vec<_> = (1..=*steps)
            .step_by(self.stride())
            .map(|block| trajectory(block, ramp(block)))
            .collect();
        curves.extend(
            self.focus
                .block()
                .filter(|block| block <= steps)
                .map(|block| Curve {
                    label: String::new(),
                    ..trajectory(block, Style::line(Colour::Ink, "thick"))
                }),
        );
        // It starts from the channel's own information.
        let least = (medium.law().capacity().min(0.9) * 10.0).floor() / 10.0;
        Figure {
            x: Axis::new(
                if *by_iteration {
                    "iteration"
                } else {
                    "time t (steps)"
                },
                if is_long { Scale::Log } else { Scale::Whole },
                profiles.iter().map(x),
            ),
            y: Axis::new("mutual information I (bits)", Scale::Real, [least, 1.0]),
            curves,
        }
    }

    fn wave(&self, scale: Scale) -> Figure {
        let profiles = self.wave.output.profiles();
        let is_log = scale == Scale::Log;
        let curve = |profile: &Profile, label, style| {
            let height = |block| {
                if is_log {
                    profile.log10_error(block)
                } else {
                    profile.error(block)
                }
            };
            Curve {
                label,
                style,
                points: (1..=profile.time())
                    .map(|block| Point::at(block as f64, height(block)))
                    .collect(),
            }
        };
        let now = &profiles[self.frame];
        let last = &profiles[profiles.len() - 1];
        let earlier = profiles[..self.frame]
            .iter()
            .step_by(profiles.len().div_ceil(GHOSTS));
        let mut curves: Vec<_> = earlier
            .map(|profile| curve(profile, String::new(), Style::FAINT))
            .collect();
        if !is_log {
            curves.push(curve(
                now,
                String::new(),
                Style::line(Colour::Series(1), "area"),
            ));
        }
        curves.push(curve(
            now,
            self.snapshot(now),
            Style::line(Colour::Series(1), "").marked(0),
        ));
        let heights = match is_log {
            true => (1..=last.time())
                .map(|block| last.log10_error(block))
                .chain([0.0])
                .collect(),
            false => vec![0.0, self.wave.task.medium.law().error_rate()],
        };
        Figure {
            x: Axis::new("block", Scale::Whole, [1.0, last.time() as f64]),
            y: Axis::new(
                if self.wave.task.medium.erases() {
                    "erasure probability 1 − I"
                } else {
                    "error probability"
                },
                scale,
                heights,
            ),
            curves,
        }
    }
}

#[component]
pub fn WaveStage(props: &Props) -> Html {
    let focus_on = |block: Option<usize>| {
        block
            .map(|block| Focus::on_bit(block, 0, true))
            .unwrap_or_default()
    };
    let stride = props.stride();
    let by_curve = props.on_focus.reform(move |hit: Option<(usize, f64)>| {
        focus_on(hit.map(|(curve, _)| 1 + curve * stride))
    });
    let by_x = props
        .on_focus
        .reform(move |hit: Option<(usize, f64)>| focus_on(hit.map(|(_, x)| x as usize)));
    let mark = props.focus.block().map(|block| block as f64);
    let panel = |title: &'static str, figure: Figure, mark: Option<f64>, on_hover: &Callback<_>| {
        html! { <div><h3>{title}</h3><Plot {title} figure={Rc::new(figure)} {mark} {on_hover} /></div> }
    };
    html! {
        <div class="scene waves">
            {panel("Mutual information of each block", props.trajectories(), None, &by_curve)}
            {panel("The decoding wave", props.wave(Scale::Real), mark, &by_x)}
            {panel("The wave on a log scale", props.wave(Scale::Log), mark, &by_x)}
        </div>
    }
}
