//! A result as a table of numbers.

use crate::widgets::text::{from_log10, grouped};
use tannerlab_engine::experiment::{Column, Role, Table};
use yew::prelude::*;

/// More would slow the page down while a simulation rewrites them.
const MOST_ROWS: usize = 1500;

pub fn numbers(table: &Table) -> Html {
    let rows = || {
        table
            .series
            .iter()
            .flat_map(|series| series.rows.iter().map(|row| (&series.case, row)))
    };
    let cell = |(value, column): (&Option<f64>, &Column)| {
        let text = value.map(|value| match column.role {
            Role::Key | Role::X if value.is_infinite() => "∞".into(),
            Role::Key | Role::Count if value.fract() == 0.0 => value.to_string(),
            Role::X => ((value * 1e4).round() / 1e4).to_string(),
            _ if table.is_linear && value.abs() >= 1e-3 => format!("{value:.4}"),
            _ if value < 0.0 => format!("−{}", from_log10((-value).log10())),
            _ => from_log10(value.log10()),
        });
        html! { <td title={value.map(|value| format!("{value:e}"))}>{text}</td> }
    };
    let count = rows().count();
    html! {
        <div class="figure">
            <div class="numbers" tabindex="0" role="group" aria-label="Numbers">
                <table>
                    <thead><tr>if table.case_column.is_some() { <th scope="col">{"case"}</th> } for column in &table.columns { <th scope="col">{column.label}</th> }</tr></thead>
                    <tbody>
                        for (case, row) in rows().take(MOST_ROWS) {
                            <tr>if table.case_column.is_some() { <th scope="row">{case}</th> }{for row.iter().zip(&table.columns).map(cell)}</tr>
                        }
                    </tbody>
                </table>
                if count > MOST_ROWS {
                    <p>{format!("The first {MOST_ROWS} of {} rows. The command tannerlab run prints all of them from this link.", grouped(count as u64))}</p>
                }
            </div>
        </div>
    }
}
