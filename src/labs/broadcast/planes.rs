//! The wrong bits of each plane, from its prior to its last iteration.

use super::level;
use crate::labs::shared::staged::{Frames, Shown, picture};
use crate::widgets::card::{Card, square_key};
use crate::widgets::size::Size;
use crate::widgets::svg::{label, path};
use crate::widgets::text::{counted, grouped, sentence};
use tannerlab_engine::system::broadcast::{Plane, PlaneRun};
use yew::prelude::*;

/// So few wrong bits get a ring each.
const HANDFUL: usize = 30;

pub fn frames(runs: &[PlaneRun]) -> Frames {
    let of_plane = |(plane, count): (usize, usize)| {
        (0..count).map(move |event| {
            (
                (plane, event),
                if event == 0 || event + 1 == count {
                    1500
                } else {
                    (4000 / count as u32).min(500)
                },
            )
        })
    };
    (1..)
        .zip(runs.iter().map(|run| run.stills.len()))
        .flat_map(of_plane)
        .collect()
}

/// A plane that is not reached yet has no still.
fn draw(Size { width, height, em }: Size, stills: &[Option<(usize, Vec<bool>)>]) -> Html {
    let pitch = width / stills.len() as f64;
    let wide = 0.94 * pitch;
    let high = (height - 3.2 * em).max(1.0);
    let panel = |(plane, still): (usize, &Option<(usize, Vec<bool>)>)| {
        let middle = (plane as f64 + 0.5) * pitch;
        let origin @ [_, top] = [middle - wide / 2.0, (height - high) / 2.0];
        let [mut wrong, mut rings] = [(); 2].map(|()| path());
        if let Some((count, misses)) = still {
            let columns = (misses.len() as f64 * wide / high).sqrt().ceil() as usize;
            let cell = [
                wide / columns as f64,
                high / misses.len().div_ceil(columns) as f64,
            ];
            for (row, misses) in misses.chunks(columns).enumerate() {
                let mut corner = [origin[0], top + row as f64 * cell[1]];
                for run in misses.chunk_by(bool::eq) {
                    if run[0] {
                        wrong.rectangle(corner, run.len() as f64 * cell[0], cell[1]);
                        (*count <= HANDFUL).then(|| {
                            rings.circle(
                                [0, 1].map(|axis| corner[axis] + cell[axis] / 2.0),
                                0.6 * em + cell[0],
                            )
                        });
                    }
                    corner[0] += run.len() as f64 * cell[0];
                }
            }
        }
        html! {
            <g>
                {path().rectangle(origin, wide, high).draw(if still.is_some() { "right-bits" } else { "blank" })}
                {wrong.draw("wrong-bits")}{rings.draw("ring alarming")}
                {label("strong", [middle, top - 0.8 * em], format!("plane {}", plane + 1))}
                {label("", [middle, top + high + 0.8 * em], still.as_ref().map_or("waiting".into(), |still| grouped(still.0 as u64) + " wrong"))}
            </g>
        }
    };
    stills.iter().enumerate().map(panel).collect()
}

/// The card of the planes' codes.
pub fn codes(planes: impl Iterator<Item = Plane>) -> Html {
    let row = |(
        index,
        Plane {
            entropy,
            bound,
            rate,
            generators: [feedback, forward],
            ..
        },
    ): (usize, Plane)| {
        html! { <tr><td>{index + 1}</td>for value in [entropy, bound, rate] { <td>{format!("{value:.3}")}</td> }<td>{format!("{feedback:o}, {forward:o}")}</td></tr> }
    };
    html! {
        <Card class="matrix" title="The turbo code of each bit plane" subtitle="the bound is for this channel; the generators are in octal, feedback first">
            <div class="listing" tabindex="0" role="group" aria-label="Codes of the planes">
                <table>
                    <thead><tr>for name in ["plane", "entropy (bits)", "bound on the rate", "rate", "generators"] { <th scope="col">{name}</th> }</tr></thead>
                    <tbody>{for planes.enumerate().map(row)}</tbody>
                </table>
            </div>
        </Card>
    }
}

pub fn show(runs: &[PlaneRun], [received, clean]: [f64; 2], plane: usize, event: usize) -> Shown {
    let still = |(index, run): (usize, &PlaneRun)| {
        (index < plane).then(|| {
            run.stills[if index + 1 == plane {
                event
            } else {
                run.stills.len() - 1
            }]
            .clone()
        })
    };
    let stills = Vec::from_iter(runs.iter().enumerate().map(still));
    let run = &runs[plane - 1];
    let earlier = stills[..plane - 1]
        .iter()
        .flatten()
        .map(|still| still.0)
        .sum::<usize>();
    let wrong = run.stills[event].0;
    let is_last = event + 1 == run.stills.len();
    let start = if event == 0 {
        format!("Decided from its prior alone, plane {plane} has ")
    } else {
        format!("After {}, plane {plane} has ", counted(event, "iteration"))
    };
    let end = match (event, earlier) {
        _ if is_last && plane == runs.len() => format!(
            ". The reconstruction SNR is {}, against {} on a noiseless channel.",
            level(received),
            level(clean)
        ),
        (0, 1..) => format!(
            ". That prior rests on {} of earlier planes.",
            counted(earlier, "wrong bit")
        ),
        _ if is_last && wrong > 0 => {
            ". Decoding ends there, and the next plane’s prior inherits these errors.".into()
        }
        _ => ".".into(),
    };
    Shown {
        hint: "each panel shows the first 10 000 bits of a plane".into(),
        legend: html! { <>{square_key("right-bits", "right")}{square_key("wrong-bits", "wrong")}</> },
        scene: picture("The wrong bits of each plane", &stills, |size, stills| {
            draw(size, stills)
        }),
        caption: sentence(&[&start, &counted(wrong, "wrong bit"), &end]),
        position: format!("plane {plane} of {}", runs.len()),
        asides: codes(runs.iter().map(|run| run.plane)),
    }
}
