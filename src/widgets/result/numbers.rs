//! Results as tables of numbers.

use crate::widgets::text::{from_log10, grouped};
use tannerlab_engine::experiment::{Role, Table};
use yew::prelude::*;

/// More would slow the page down while a simulation rewrites them.
const MOST_ROWS: usize = 1500;

fn cell(value: Option<f64>, role: Role, is_linear: bool) -> Html {
    let text = value.map(|value| match role {
        Role::Key | Role::X if value.is_infinite() => "∞".into(),
        Role::Key | Role::Count if value.fract() == 0.0 => value.to_string(),
        Role::X => ((value * 1e4).round() / 1e4).to_string(),
        _ if is_linear && value.abs() >= 1e-3 => format!("{value:.4}"),
        _ if value < 0.0 => format!("−{}", from_log10((-value).log10())),
        _ => from_log10(value.log10()),
    });
    html! { <td title={value.map(|value| format!("{value:e}"))}>{text}</td> }
}

/// That of a pin has its name.
fn one(table: &Table, pin: Option<&str>, most_rows: usize) -> Html {
    let rows = || {
        table
            .series
            .iter()
            .flat_map(|series| series.rows.iter().map(|row| (&series.case, row)))
    };
    let is_idle = |column: usize| {
        table.columns[column].role == Role::Key && rows().all(|(_, row)| row[column].is_none())
    };
    let shown = Vec::from_iter((0..table.columns.len()).filter(|&column| !is_idle(column)));
    let count = rows().count();
    html! {
        <>
            <table>
                if let Some(pin) = pin { <caption>{"pinned: "}{pin}</caption> }
                <thead><tr>if table.case_column.is_some() { <th scope="col">{"case"}</th> } for &column in &shown { <th scope="col">{table.columns[column].label}</th> }</tr></thead>
                <tbody>
                    for (case, row) in rows().take(most_rows) {
                        <tr>if table.case_column.is_some() { <th scope="row">{case}</th> }{for shown.iter().map(|&column| cell(row[column], table.columns[column].role, table.is_linear))}</tr>
                    }
                </tbody>
            </table>
            if count > most_rows {
                <p>{format!("The first {most_rows} of {} rows. Export has all of them as CSV.", grouped(count as u64))}</p>
            }
        </>
    }
}

pub fn numbers(current: &Table, pins: &[(&Table, &str)]) -> Html {
    html! {
        <div class="figure">
            <div class="numbers" tabindex="0" role="group" aria-label="Numbers">
                {one(current, None, MOST_ROWS)}
                {for pins.iter().map(|&(table, name)| one(table, Some(name), MOST_ROWS / pins.len()))}
            </div>
        </div>
    }
}
