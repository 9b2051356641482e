//! A result and its pins as files, just as the command writes them.

use crate::shell::address::Page;
use crate::shell::browser::download;
use crate::shell::file_name;
use crate::shell::results::Results;
use crate::shell::run_task;
use crate::shell::task::WriteResult;
use crate::widgets::text::grouped;
use std::rc::Rc;
use tannerlab_engine::experiment::{Experiment, Table};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
struct Props {
    page: Page,
    results: Results,
}

/// It goes on when the menu is closed.
fn task_to_file(task: WriteResult, name: String) {
    wasm_bindgen_futures::spawn_local(async move {
        run_task(task)
            .await
            .iter()
            .for_each(|json| download(&name, json))
    });
}

fn row(
    name: String,
    file_name: impl Fn(&str) -> String,
    experiment: Experiment,
    table: &Rc<Table>,
    results: &Results,
) -> Html {
    let button = |extension: &'static str| {
        let experiment = experiment.clone();
        let table = table.clone();
        let file = results.file.clone();
        let name_of_file = file_name(extension);
        let onclick = move |_| match (extension, name_of_file.clone()) {
            ("csv", name) => download(&name, &table.to_csv()),
            (_, name) => file
                .emit(experiment.clone())
                .into_iter()
                .for_each(|task| task_to_file(task, name.clone())),
        };
        let format = extension.to_ascii_uppercase();
        html! { <button class="small" aria-label={format!("{name} as {format}")} disabled={!results.are_all_analysed} {onclick}>{format}</button> }
    };
    html! { <p><span>{&name}</span>{button("csv")}{button("json")}</p> }
}

#[component]
fn ResultFiles(Props { page, results }: &Props) -> Html {
    let current = page.link.experiment.without_stage();
    let status = results.status;
    let name_of =
        |pin: &Experiment| format!("Pinned {}", pin.differences_in_words(&current).join(", "));
    let pins = page
        .link
        .pins
        .iter()
        .zip(&results.pins)
        .filter(|(pin, _)| **pin != current);
    html! {
        <>
            {row("Result".into(), |extension| file_name::of_link(&page.link, &results.current.title, extension), current.clone(), &results.current, results)}
            for (pin, table) in pins { {row(name_of(pin), |extension| file_name::of_experiment(pin, &format!("{} {}", name_of(pin), table.title), extension), pin.clone(), table, results)} }
            if !results.are_all_analysed {
                <p class="note">{"The theory is still being computed."}</p>
            } else if status.done < status.planned {
                <p class="note">{format!("So far these hold {} of {} trials.", grouped(status.done), grouped(status.planned))}</p>
            }
        </>
    }
}

pub fn result_files(page: &Page, results: &Results) -> Html {
    html! { <ResultFiles page={page.clone()} results={results.clone()} /> }
}
