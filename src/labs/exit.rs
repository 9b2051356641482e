//! The EXIT lab: three analyses in motion, and their thresholds.

mod chart;
mod densities;
mod fronts;

use super::Props;
use crate::shell::address::Page;
use crate::shell::results::{Results, use_results};
use crate::widgets::card::{Card, tabs};
use crate::widgets::plot::Figure;
use crate::widgets::result::result_files;
use crate::widgets::scene::{abreast, titled_plot};
use crate::widgets::sidebar::sidebar;

use tannerlab_engine::analysis::Outcome;
use tannerlab_engine::experiment::{Column, Series};
use yew::prelude::*;

/// Plots side by side, each under its title.
fn plots<const N: usize>(figures: [(&'static str, Figure); N]) -> Html {
    abreast(figures.map(|(title, figure)| titled_plot(title, figure)))
}

fn ending(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Decoded => " Decoding succeeds.",
        Outcome::Stuck => " Nothing moves any more: decoding is stuck.",
        Outcome::Capped => " The cap on iterations is hit before it settles.",
    }
}

fn thresholds(page: &Page, results: &Results) -> Html {
    let (table, name) = (
        &results.current,
        page.link.experiment.code_name().unwrap_or_default(),
    );
    let row = |series: &Series| {
        let is_explained = table
            .notes
            .iter()
            .any(|note| note.starts_with(&series.case));
        let cell = |(value, column): (&Option<f64>, &Column)| {
            let digits = if column.unit.is_empty() { 4 } else { 3 };
            html! { <td>{value.map_or(if is_explained { "none" } else { "…" }.into(), |value| format!("{value:.digits$} {}", column.unit).replace('-', "−"))}</td> }
        };
        html! { <tr><th scope="row">{&series.case}</th>{for series.rows[0].iter().zip(&table.columns).map(cell)}</tr> }
    };
    html! {
        <Card class="thresholds" files={result_files(page, results)} title={table.title.clone()} subtitle={format!("The worst channel on which an endless code like this one ({name}) decodes. Only P-EXIT sees more than the degrees.")}>
            <table>
                <thead><tr><td />for column in &table.columns { <th scope="col">{column.label}</th> }</tr></thead>
                <tbody>{for table.series.iter().map(row)}</tbody>
            </table>
            <div>for note in &table.notes { <p class="note">{note}</p> }</div>
        </Card>
    }
}

#[component]
pub fn Lab(Props { page }: &Props) -> Html {
    let (results, experiment) = (use_results(page), &page.link.experiment);
    let (title, stage) = match experiment.text("stage").as_str() {
        "densities" => (
            "Density evolution",
            html! { <densities::DensitiesStage page={page.clone()} /> },
        ),
        "protograph" => (
            "P-EXIT",
            html! { <fronts::FrontsStage page={page.clone()} /> },
        ),
        _ => (
            "EXIT chart",
            html! { <chart::ChartStage page={page.clone()} /> },
        ),
    };
    html! {
        <div class="lab">
            {sidebar(page, None)}
            <main class="panels of-exit">
                <Card class="stage" {title} tools={tabs(page, |_| true)}>{stage}</Card>
                {thresholds(page, &results)}
            </main>
        </div>
    }
}
