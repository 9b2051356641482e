//! Run, Stop and the progress of the simulation.

use super::text::{counted, grouped};
use crate::shell::results::{Results, Status};
use yew::prelude::*;

fn describe(results: &Results) -> String {
    let status = results.status;
    let done = grouped(status.done);
    let planned = grouped(status.planned);
    match status {
        Status { planned: 0, .. } if results.trials_a_curve[0] == 0 => if results.can_simulate {
            "Run adds a simulation"
        } else {
            "This plot needs no simulation"
        }
        .into(),
        Status {
            is_running: true, ..
        } => format!(
            "{done} of {planned} trials, {}",
            counted(status.workers, "worker")
        ),
        _ if !status.is_begun && status.done < status.planned => {
            "These settings are not simulated yet".into()
        }
        _ if status.done < status.planned => format!("Stopped at {done} of {planned} trials"),
        _ => format!("Done: {done} trials"),
    }
}

/// Neither button is ever disabled, which would throw the keyboard's focus off it.
pub fn run_controls(results: &Results) -> Html {
    let status = results.status;
    let [run, stop] = if status.is_running {
        ["idle", "primary"]
    } else if status.planned == 0 && results.trials_a_curve[0] == 0 && !results.can_simulate {
        ["idle"; 2]
    } else {
        ["primary", "idle"]
    };
    html! {
        <div class="run">
            <button class={run} onclick={results.run.reform(drop)}>{"Run"}</button>
            <button class={stop} onclick={results.stop.reform(drop)}>{"Stop"}</button>
            <progress aria-label="Trials done" max={status.planned.max(1).to_string()} value={status.done.to_string()} />
            <p>{describe(results)}</p>
        </div>
    }
}
