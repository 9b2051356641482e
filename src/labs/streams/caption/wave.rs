//! The sentence under the decoding wave.

use super::super::task::Evolve;
use super::blocks;
use crate::shell::Done;
use crate::widgets::text::{from_log10, grouped, sentence};
use yew::prelude::*;

pub fn of_wave(wave: &Done<Evolve>, frame: usize) -> Html {
    /// The front of the wave is the last block that is missed less often than this.
    const CLEAR: f64 = 1e-3;
    let profiles = wave.output.profiles();
    let profile = &profiles[frame];
    let time = profile.time();
    let iterations = profile.iterations();
    let is_capped = !profile.settled() && (!wave.task.by_iteration || frame + 1 == profiles.len());
    let snapshot = match wave.task.by_iteration {
        true if iterations == 0 => {
            return sentence(&[
                "",
                "Before the first iteration",
                ", every bit is as the channel left it.",
            ]);
        }
        true if profile.settled() => {
            format!(
                "The analysis converges at iteration {}",
                grouped(iterations)
            )
        }
        true => format!("After iteration {}", grouped(iterations)),
        false => format!("After step {time}"),
    };
    let front = match (1..=time)
        .take_while(|&block| profile.error(block) < CLEAR)
        .count()
    {
        0 => "no block is below 10⁻³".into(),
        1 => "only that block is below 10⁻³".into(),
        clear => format!("{} are below 10⁻³", blocks(1, clear)),
    };
    let rest = format!(
        "{} block 1 is {} with probability {}, and {front}.{}",
        if wave.task.by_iteration && profile.settled() {
            ":"
        } else {
            ","
        },
        if wave.task.medium.erases() {
            "erased"
        } else {
            "wrong"
        },
        from_log10(profile.log10_error(1)),
        if is_capped {
            " The iteration limit was reached, so these are upper bounds."
        } else {
            ""
        }
    );
    sentence(&["", &snapshot, &rest])
}
