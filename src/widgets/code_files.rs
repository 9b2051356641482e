//! Import of a code by drop, file picker or paste, and its export.

use super::field::TextBox;
use crate::shell::Running;
use crate::shell::address::{Address, Entry, Page, Props};
use crate::shell::browser::{download, save_experiment, window};
use crate::shell::file_name::file_name;
use crate::shell::files::{Content, Files, is_in_field, use_files};
use crate::shell::task::{Loaded, Matrix, ReadMatrix, WriteMatrix};
use gloo_events::{EventListener, EventListenerOptions};
use tannerlab_engine::code::Recipe;
use tannerlab_engine::graph::{FileFormat, Graph, ImportOptions};
use tannerlab_engine::system::Decoding;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

/// What became of the last file.
#[derive(Clone, Default, PartialEq)]
struct Report {
    text: String,
    is_error: bool,
    /// The file, while it can be read again with another lifting size or orientation.
    file: Option<ReadMatrix>,
    takes_z: bool,
    is_transposed: Option<bool>,
    has_shifts: Option<bool>,
    /// The code at the time. Once another is chosen, the report is out of date.
    recipe: Option<Recipe>,
}

impl Report {
    fn saying(recipe: Recipe, text: impl ToString, is_error: bool) -> Self {
        Self {
            text: text.to_string(),
            is_error,
            recipe: Some(recipe),
            ..Self::default()
        }
    }
}

fn recipe(page: &Page) -> Recipe {
    page.stage::<Decoding>().recipe().clone()
}

fn accept(
    address: &Address,
    read: &ReadMatrix,
    (import, changes): Matrix,
) -> Result<Report, tannerlab_engine::Error> {
    let changes: Vec<_> = changes
        .iter()
        .map(|(name, text)| (name.as_str(), text))
        .collect();
    address.edit(&changes, Entry::New)?;
    let m = import.graph.checks();
    let n = import.graph.bits();
    Ok(Report {
        text: format!(
            "{} was read as {}, {m} × {n}. {}",
            read.file.name,
            import.format,
            import.notes.join(" ")
        ),
        is_error: false,
        file: Some(read.clone()),
        takes_z: import.takes_z,
        is_transposed: import.is_transposed,
        has_shifts: import.has_shifts,
        recipe: Some(recipe(&address.page())),
    })
}

fn paste(files: &Files, text: String) {
    files.open(
        vec![Loaded {
            name: "pasted text".into(),
            bytes: text.into_bytes().into(),
        }],
        None,
    );
}

/// Takes what is pasted outside a field.
fn listen(files: Files) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), "paste", options, move |event| {
        let Some(data) = event
            .dyn_ref::<ClipboardEvent>()
            .and_then(ClipboardEvent::clipboard_data)
        else {
            return;
        };
        // A spreadsheet puts a picture of its cells on the clipboard beside their text.
        match data.get_data("text").ok().filter(|text| !text.is_empty()) {
            None => data.files().iter().for_each(|list| files.load(list, None)),
            Some(_) if is_in_field(event) => return,
            Some(text) => paste(&files, text),
        }
        event.prevent_default();
    })
}

fn options(report: &UseStateHandle<Report>, read: &Callback<ReadMatrix>) -> Html {
    let Some(file) = report.file.clone() else {
        return html! {};
    };
    let last = (**report).clone();
    let report = report.clone();
    let with_z = read.clone();
    let flipped = ReadMatrix {
        options: ImportOptions {
            transpose: last.is_transposed.map(|is| !is),
            ..file.options
        },
        ..file.clone()
    };
    let other = ReadMatrix {
        options: ImportOptions {
            shifts: last.has_shifts.map(|has| !has),
            ..file.options
        },
        ..file.clone()
    };
    let z = file.options.z.map(|z| z.to_string()).unwrap_or_default();
    let on_change = move |text: String| match text
        .trim()
        .parse()
        .ok()
        .filter(|z| (1..=Graph::MOST_NODES).contains(z))
    {
        Some(z) => with_z.emit(ReadMatrix {
            options: ImportOptions {
                z: Some(z),
                ..file.options
            },
            ..file.clone()
        }),
        None => report.set(Report {
            text: format!(
                "Z is “{text}”, but must be a whole number from 1 to {}",
                Graph::MOST_NODES
            ),
            is_error: true,
            ..(*report).clone()
        }),
    };
    html! {
        <div class="field">
            if last.takes_z { <label for="file-z">{"Lift the file by "}<i>{"Z"}</i></label><TextBox id="file-z" text={z} placeholder="none" error={None::<AttrValue>} {on_change} /> }
            if let Some(has_shifts) = last.has_shifts {
                <button class="small" onclick={read.reform(move |_| other.clone())}>{if has_shifts { "Read as a protograph" } else { "Read as circulant shifts" }}</button>
            }
            if last.is_transposed.is_some() { <button class="small" onclick={read.reform(move |_| flipped.clone())}>{"Transpose"}</button> }
        </div>
    }
}

#[component]
pub fn CodeFiles(Props { page }: &Props) -> Html {
    let report = use_state(Report::default);
    let work = use_mut_ref(|| None);
    let area = use_node_ref();
    let read = {
        let address = page.address.clone();
        let work = work.clone();
        use_callback(report.clone(), move |file: ReadMatrix, report| {
            let address = address.clone();
            let report = report.clone();
            work.replace(Some(Running::task(file.clone(), move |content| {
                let kept = Some((*report).clone())
                    .filter(|last| {
                        last.file
                            .as_ref()
                            .is_some_and(|last| last.file == file.file)
                    })
                    .unwrap_or_default();
                let refuse = |error| Report {
                    text: format!("{}: {error}. The code is unchanged.", file.file.name),
                    is_error: true,
                    recipe: Some(recipe(&address.page())),
                    ..kept
                };
                report.set(
                    content
                        .and_then(|content| accept(&address, &file, content))
                        .unwrap_or_else(refuse),
                );
            })));
        })
    };
    let take = use_callback(read.clone(), |file, read| {
        read.emit(ReadMatrix {
            file,
            options: ImportOptions::default(),
        })
    });
    let files = use_files(Content::Matrix, take);
    use_memo((), |()| listen(files.clone()));
    let export = |(format, extension): (FileFormat, &'static str)| {
        let address = page.address.clone();
        let work = work.clone();
        let report = report.setter();
        let onclick = move |_| {
            let recipe = recipe(&address.page());
            let name = file_name(
                &[
                    "code",
                    &address
                        .page()
                        .link
                        .experiment
                        .code_name()
                        .unwrap_or_default(),
                ],
                extension,
            );
            let report = report.clone();
            work.replace(Some(Running::task(
                WriteMatrix(recipe.clone(), format),
                move |written| match written {
                    Ok((text, loss)) => {
                        download(&name, &text);
                        report.set(Report::saying(recipe, loss.unwrap_or_default(), false));
                    }
                    Err(error) => report.set(Report::saying(recipe, error, true)),
                },
            )));
        };
        html! { <button class="small" aria-label={format!("Export {extension}")} {onclick}>{format!(".{extension}")}</button> }
    };
    let address = page.address.clone();
    let text = area.clone();
    let is_current = report
        .recipe
        .as_ref()
        .is_none_or(|made| *made == recipe(page));
    html! {
        <div class="files">
            <details>
                <summary>{"Import or export"}</summary>
                <p class="note">{"Drop a parity-check matrix on the page, choose its file, or paste it. It may be an alist, .qc or Matrix Market file, a 5G table, or a matrix from a spreadsheet, MATLAB or NumPy."}</p>
                <input id="code-file" type="file" aria-label="Import a file" onchange={files.on_pick(None)} />
                <textarea ref={area} rows="2" aria-label="Paste a matrix" placeholder="paste a matrix here" spellcheck="false" />
                <button class="small" onclick={move |_| paste(&files, text.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default())}>{"Import the text"}</button>
                <div class="tools">
                    <span class="note">{"Export"}</span>
                    {for FileFormat::ALL.map(export)}
                    <button class="small" onclick={move |_| save_experiment(&address.page().link)}>{"Save experiment"}</button>
                </div>
            </details>
            <p class={classes!("report", if report.is_error { "error" } else { "note" })} role="status">if is_current { {&report.text} }</p>
            if is_current { {options(&report, &read)} }
        </div>
    }
}
