//! The figures of a code, and its degree distributions.

use crate::shell::address::Page;
use crate::shell::results::Results;
use crate::widgets::card::Card;
use crate::widgets::result::result_files;
use crate::widgets::text::grouped;
use std::collections::BTreeMap;
use std::rc::Rc;
use tannerlab_engine::experiment::Column;
use tannerlab_engine::graph::Graph;
use yew::prelude::*;

pub fn facts(page: &Page, results: &Results) -> Html {
    let table = &results.current;
    let name = page.link.experiment.code_name().unwrap_or_default();
    let figure = |(column, value): (&Column, &Option<f64>)| {
        let text = match *value {
            Some(rate) if column.name == "rate" => format!("{rate:.4}"),
            Some(count) => grouped(count as u64),
            None if !results.is_analysed => "…".into(),
            None => if column.name == "girth" {
                "no cycle"
            } else {
                "unknown"
            }
            .into(),
        };
        html! { <div><dt>{column.label}</dt><dd data-fact={column.name}>{text}</dd></div> }
    };
    html! {
        <Card class="facts" files={result_files(page, results)} title={table.title.clone()} subtitle={name}>
            <dl>{for table.columns.iter().zip(&table.series[0].rows[0]).map(figure)}</dl>
            <div>for note in &table.notes { <p class="note">{note}</p> }</div>
        </Card>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub graph: Rc<Graph>,
}

fn distribution(nodes: &str, symbol: &str, counts: BTreeMap<usize, usize>, edges: usize) -> Html {
    let row = |(degree, count): (usize, usize)| {
        let share = (degree * count) as f64 / edges.max(1) as f64;
        html! { <tr><td>{degree}</td><td>{grouped(count as u64)}</td><td class="bar" style={format!("--share: {:.1}%", 100.0 * share)}>{format!("{share:.3}")}</td></tr> }
    };
    html! {
        <table>
            <thead><tr><th scope="col">{"degree"}</th><th scope="col">{nodes}</th><th scope="col">{symbol}</th></tr></thead>
            <tbody>{for counts.into_iter().map(row)}</tbody>
        </table>
    }
}

#[component]
pub fn Degrees(Props { graph }: &Props) -> Html {
    html! {
        <Card class="degrees" title="Degree distributions" subtitle="λ and ρ are fractions of the edges">
            <div class="figure">
                <div class="numbers pair" tabindex="0" role="group" aria-label="Degrees">
                    {distribution("bits", "λ", graph.bit_degrees(), graph.edges())}
                    {distribution("checks", "ρ", graph.check_degrees(), graph.edges())}
                </div>
            </div>
        </Card>
    }
}
