//! The card on stability: what the runs did, and then what theory does and does not promise.

use super::Snapshot;
use crate::widgets::card::Card;
use crate::widgets::text::{counted, grouped};
use tannerlab_engine::experiment::{Condition, Series, Table};
use tannerlab_engine::system::Plant;
use yew::prelude::*;

const MOST_NAMED: usize = 3;

const CAVEAT: &str = "The conditions below guarantee stability only for infinite block length and bounded noise. A real loop can diverge although they are met, or stay stable although they are not.";

/// Those of the plot or, until it has any, the one on the stage.
fn runs(table: &Table, snapshot: &Snapshot) -> String {
    let within = format!("Within {}", counted(snapshot.steps(), "step"));
    let simulated = Vec::from_iter(table.series.iter().filter(|series| series.diverged[1] > 0));
    if simulated.is_empty() {
        let lost = Vec::from_iter(
            (0..4)
                .filter(|&lane| snapshot.run.output[lane].has_diverged)
                .map(|lane| snapshot.names[lane].as_str()),
        );
        return match lost.is_empty() {
            true => format!("{within}, no link diverges in the animated run."),
            false => format!(
                "{within}, these diverge in the animated run: {}.",
                lost.join(", ")
            ),
        };
    }
    let lost = Vec::from_iter(simulated.iter().filter(|series| series.diverged[0] > 0));
    let describe = |series: &&&Series| {
        format!(
            "{} of {} with {}",
            grouped(series.diverged[0]),
            grouped(series.diverged[1]),
            series.case
        )
    };
    let named = Vec::from_iter(lost.iter().take(MOST_NAMED).map(describe)).join("; ");
    match lost.len() {
        0 => format!(
            "{within}, none of the plot’s {} runs diverged.",
            grouped(simulated.iter().map(|series| series.diverged[1]).sum())
        ),
        1..=MOST_NAMED => format!("{within}, these diverged: {named}."),
        all => format!(
            "{within}, these diverged: {named}; and some of {}.",
            counted(all - MOST_NAMED, "more curve")
        ),
    }
}

pub fn card(conditions: &[Condition], table: &Table, snapshot: Option<&Snapshot>) -> Html {
    let row = |Condition {
                   subject,
                   holds,
                   text,
                   ..
               }: &Condition| {
        let verdict = match holds {
            Some(true) => ": condition met. ",
            Some(false) => ": condition not met. ",
            None => ". ",
        };
        html! { <p><b>{*subject}{verdict}</b>{text}</p> }
    };
    let is_controlled =
        snapshot.is_some_and(|snapshot| !matches!(snapshot.plant(), Plant::Aircraft(_)));
    html! {
        <Card class="matrix conditions" title="Stability">
            <div class="listing" tabindex="0" role="group" aria-label="Runs and theory">
                <p class="runs"><b>{"These runs. "}</b>{snapshot.map_or("Computing…".into(), |snapshot| runs(table, snapshot))}</p>
                if is_controlled { <p class="note">{CAVEAT}</p> }
                {for conditions.iter().map(row)}
            </div>
        </Card>
    }
}
