//! The sentence that says what has just happened.

use super::focus::{bit_name, check_name};
use super::replay::{Replay, View};
use crate::shell::Done;
use crate::shell::task::Evolve;
use crate::widgets::text::{counted, from_log10, grouped, sentence};
use tannerlab_engine::decoder::Recovery;
use tannerlab_engine::system::{Event, Snapshot};
use yew::prelude::*;

fn blocks(first: usize, last: usize) -> String {
    if first == last {
        format!("block {first}")
    } else {
        format!("blocks {first} to {last}")
    }
}

fn arrival(snapshot: &Snapshot) -> Html {
    let (time, stream) = (snapshot.time(), snapshot.trace().stream());
    let newest = snapshot.blocks()[time - 1];
    let erased = match (newest.unknown, newest.lost_checks) {
        (0, 0) => " with nothing erased.".into(),
        (unknown, lost) => format!(
            " with {unknown} of {} and {lost} of {} erased.",
            counted(stream.k(), "information bit"),
            counted(stream.step_length() - stream.k(), "parity bit")
        ),
    };
    let window = match snapshot.window() {
        0 => " There is nothing to decode.".into(),
        1 => " The window opens.".into(),
        size => format!(" The window grows to {size} blocks."),
    };
    sentence(&["", &format!("Block {time} arrives"), &(erased + &window)])
}

fn growth(snapshot: &Snapshot) -> Html {
    let (time, protograph) = (snapshot.time(), snapshot.trace().stream().protograph());
    let met: Vec<_> = protograph.blocks_met(time, 1).collect();
    let oldest = met[met.len() - 1];
    let which = match met[..] {
        [newest, next, ..] if newest - next > 1 => {
            format!("{} of {}", met.len(), blocks(oldest, time))
        }
        _ => blocks(oldest, time),
    };
    let edges = if protograph.theta() > 1 {
        format!(" by {} edges each", protograph.theta())
    } else {
        String::new()
    };
    let rest = format!(
        " by an information node and {}, joined to {which}{edges}. Lifting makes k = {} copies of every node.",
        counted(protograph.groups(), "check node"),
        snapshot.trace().stream().k()
    );
    sentence(&["", &format!("At step {time} the protograph grows"), &rest])
}

fn recovery(recovery: &Recovery, k: usize) -> Html {
    let when = match recovery.time - recovery.bit.block {
        0 => ", in the step that sent it.".into(),
        delay => format!(", {} after it was sent.", counted(delay, "step")),
    };
    let (check, bit) = (check_name(recovery.check), bit_name(recovery.bit, k));
    match recovery.round {
        1 => sentence(&[
            "",
            &check.replacen('c', "C", 1),
            " has one unknown neighbour left, so it recovers ",
            &bit,
            &when,
        ]),
        _ => sentence(&[
            "A cascade: now ",
            &check,
            " has one unknown left, and recovers ",
            &bit,
            &when,
        ]),
    }
}

fn round(recoveries: &[Recovery]) -> Html {
    let reached = || recoveries.iter().map(|recovery| recovery.bit.block);
    let range = blocks(reached().min().unwrap_or(0), reached().max().unwrap_or(0));
    let start = format!(
        "In round {}, checks with one unknown neighbour left recover ",
        recoveries[0].round
    );
    sentence(&[
        &start,
        &counted(recoveries.len(), "bit"),
        &format!(" of {range}."),
    ])
}

/// `before` is the window that the step has worked in.
fn end(snapshot: &Snapshot, before: usize) -> Html {
    let (time, window) = (snapshot.time(), snapshot.window());
    let last = if time == snapshot.trace().stream().steps() {
        " The run ends here."
    } else {
        ""
    };
    if window == 0 {
        let verb = if before == 0 {
            "stays closed"
        } else {
            "closes"
        };
        return sentence(&[
            "",
            &format!("Every information bit up to block {time} is known"),
            &format!(", so the window {verb}.{last}"),
        ]);
    }
    let rest = format!(
        " left, back to block {}. The window {} {}.{last}",
        time + 1 - window,
        if window < before {
            "shrinks to"
        } else {
            "stays at"
        },
        counted(window, "block")
    );
    sentence(&[
        "No usable check has exactly one unknown neighbour: ",
        &counted(snapshot.unknown(), "unknown bit"),
        &rest,
    ])
}

pub fn of_run(replay: &Replay, snapshot: &Snapshot, view: View) -> Html {
    let stream = replay.stream();
    match snapshot.event() {
        Event::Start => sentence(&[&format!(
            "Nothing is sent yet. Each step will send {} and {}.",
            counted(stream.k(), "information bit"),
            counted(stream.step_length() - stream.k(), "parity bit")
        )]),
        Event::Arrival if view == View::Protograph => growth(snapshot),
        Event::Arrival => arrival(snapshot),
        Event::Recoveries([one]) => recovery(one, stream.k()),
        Event::Recoveries(many) => round(many),
        Event::End => end(
            snapshot,
            replay.trace().snapshot(replay.frame - 1).working_window(),
        ),
    }
}

pub fn of_wave(wave: &Done<Evolve>, frame: usize) -> Html {
    /// The front of the wave is the last block that is erased less often than this.
    const CLEAR: f64 = 1e-3;
    let profiles = wave.output.profiles();
    let profile = &profiles[frame];
    let (time, iterations) = (profile.time(), profile.iterations());
    let is_capped = !profile.settled() && (!wave.task.by_iteration || frame + 1 == profiles.len());
    let moment = match wave.task.by_iteration {
        true if iterations == 0 => {
            return sentence(&[
                "",
                "Before the first iteration",
                ", every bit is as the channel left it: erased with probability ε.",
            ]);
        }
        true if profile.settled() => format!(
            "At iteration {} nothing moves any more",
            grouped(iterations)
        ),
        true => format!("After iteration {}", grouped(iterations)),
        false => format!("After step {time}"),
    };
    let front = match (1..=time)
        .take_while(|&block| profile.erasure(block) < CLEAR)
        .count()
    {
        0 => "no block is below 10⁻³".into(),
        1 => "it alone is below 10⁻³".into(),
        clear => format!("{} are below 10⁻³", blocks(1, clear)),
    };
    let rest = format!(
        "{} block 1 is erased with probability {}, and {front}.{}",
        if wave.task.by_iteration && profile.settled() {
            ":"
        } else {
            ","
        },
        from_log10(profile.log10_erasure(1)),
        if is_capped {
            " The cap on iterations was hit, so these are upper bounds."
        } else {
            ""
        }
    );
    sentence(&["", &moment, &rest])
}
