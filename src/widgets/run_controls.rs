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

pub fn run_controls(results: &Results) -> Html {
    let status = results.status;
    let has_nothing =
        status.planned == 0 && results.trials_a_curve[0] == 0 && !results.can_simulate;
    let not_run = match status.is_running {
        true => Some("The simulation is running already"),
        false => has_nothing
            .then_some("This plot is computed from formulas, so there is nothing to simulate"),
    };
    let not_stopped = (!status.is_running).then_some("No simulation is running");
    // Neither is ever disabled, which would throw the keyboard's focus off it.
    let button = |name: &str, hindrance: Option<&'static str>, act: &Callback<()>| {
        html! { <button class={hindrance.map_or("primary", |_| "idle")} data-tip={hindrance} onclick={act.reform(drop)}>{name}</button> }
    };
    html! {
        <div class="run">
            {button("Run", not_run, &results.run)}
            {button("Stop", not_stopped, &results.stop)}
            <progress aria-label="Trials done" max={status.planned.max(1).to_string()} value={status.done.to_string()} />
            <p>{describe(results)}</p>
        </div>
    }
}
