//! Import of a code by drop, file picker or paste, and its export.

use super::field::TextBox;
use crate::shell::Running;
use crate::shell::address::{Address, Entry, Page};
use crate::shell::browser::{download, save_experiment, window};
use crate::shell::task::{Content, ReadFile, WriteFile};
use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use tannerlab_engine::code::Recipe;
use tannerlab_engine::experiment::Experiment;
use tannerlab_engine::graph::{FileFormat, Graph, ImportOptions};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, Element, File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
}

/// What became of the last file.
#[derive(Clone, Default, PartialEq)]
struct Report {
    text: String,
    is_error: bool,
    /// The file, while it can be read again with another lifting size or orientation.
    file: Option<ReadFile>,
    takes_z: bool,
    is_transposed: Option<bool>,
    has_shifts: Option<bool>,
    /// The code that came of the file. Once another is chosen, the report is out of date.
    recipe: Option<Recipe>,
}

impl Report {
    fn saying(text: impl ToString, is_error: bool) -> Self {
        Self {
            text: text.to_string(),
            is_error,
            ..Self::default()
        }
    }
}

fn recipe(page: &Page) -> Recipe {
    page.link
        .experiment
        .decoding()
        .expect("the lab has a code")
        .recipe()
        .clone()
}

fn accept(
    address: &Address,
    file: &ReadFile,
    content: Content,
) -> Result<Report, tannerlab_engine::Error> {
    match content {
        Content::Experiment(experiment) => {
            address.open(experiment.into());
            Ok(Report::saying(format!("{} is open.", file.name), false))
        }
        Content::Matrix(import, changes) => {
            let changes: Vec<_> = changes
                .iter()
                .map(|(name, text)| (name.as_str(), text))
                .collect();
            address.edit(&changes, Entry::New)?;
            let (m, n) = (import.graph.checks(), import.graph.bits());
            let text = format!(
                "{} was read as {}, {m} × {n}. {}",
                file.name,
                import.format,
                import.notes.join(" ")
            );
            Ok(Report {
                text,
                is_error: false,
                file: Some(file.clone()),
                takes_z: import.takes_z,
                is_transposed: import.is_transposed,
                has_shifts: import.has_shifts,
                recipe: Some(recipe(&address.page())),
            })
        }
    }
}

fn pasted(text: String) -> ReadFile {
    ReadFile {
        name: "pasted text".into(),
        bytes: text.into_bytes().into(),
        options: ImportOptions::default(),
    }
}

/// Of a file that is too large, only enough is loaded to tell.
fn load(file: File, read: Callback<ReadFile>, report: UseStateSetter<Report>) {
    wasm_bindgen_futures::spawn_local(async move {
        let load = async {
            JsFuture::from(
                file.slice_with_i32_and_i32(0, Experiment::LARGEST_FILE as i32 + 1)?
                    .array_buffer(),
            )
            .await
        };
        match load.await {
            Ok(buffer) => read.emit(ReadFile {
                name: file.name(),
                bytes: Uint8Array::new(&buffer).to_vec().into(),
                options: ImportOptions::default(),
            }),
            Err(_) => report.set(Report::saying(
                format!("{} cannot be opened. Is it a folder?", file.name()),
                true,
            )),
        }
    });
}

/// Takes what is dropped on the page, or pasted outside a field.
fn listen(read: Callback<ReadFile>, report: UseStateSetter<Report>) -> [EventListener; 3] {
    ["dragover", "drop", "paste"].map(|kind| {
        let (read, report) = (read.clone(), report.clone());
        EventListener::new_with_options(
            &window(),
            kind,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let is_in_field = event
                    .target()
                    .and_then(|target| target.dyn_into::<Element>().ok())
                    .is_some_and(|target| target.matches("input[type=text], textarea") == Ok(true));
                let data = event
                    .dyn_ref::<DragEvent>()
                    .and_then(DragEvent::data_transfer)
                    .or_else(|| event.dyn_ref::<ClipboardEvent>()?.clipboard_data());
                let (file, text) = (
                    data.as_ref().and_then(|data| data.files()?.get(0)),
                    data.and_then(|data| data.get_data("text").ok()),
                );
                // A spreadsheet puts a picture of its cells on the clipboard beside their text.
                match (file, text.filter(|text| !text.is_empty())) {
                    (Some(file), text) if kind == "drop" || text.is_none() => {
                        load(file, read.clone(), report.clone())
                    }
                    _ if is_in_field => return,
                    (_, Some(text)) if kind == "paste" => read.emit(pasted(text)),
                    _ => {}
                }
                event.prevent_default();
            },
        )
    })
}

fn options(report: &UseStateHandle<Report>, read: &Callback<ReadFile>) -> Html {
    let Some(file) = report.file.clone() else {
        return html! {};
    };
    let (last, report, with_z) = ((**report).clone(), report.clone(), read.clone());
    let flipped = ReadFile {
        options: ImportOptions {
            transpose: last.is_transposed.map(|is| !is),
            ..file.options
        },
        ..file.clone()
    };
    let other = ReadFile {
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
        Some(z) => with_z.emit(ReadFile {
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
                <button class="small" onclick={read.reform(move |_| other.clone())}>{if has_shifts { "Read as edges" } else { "Read as shifts" }}</button>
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
        let (address, work) = (page.address.clone(), work.clone());
        use_callback(report.clone(), move |file: ReadFile, report| {
            let (address, report) = (address.clone(), report.clone());
            work.replace(Some(Running::task(file.clone(), move |content| {
                let kept = Some((*report).clone())
                    .filter(|last| {
                        last.file
                            .as_ref()
                            .is_some_and(|last| last.bytes == file.bytes)
                    })
                    .unwrap_or_default();
                let refuse = |error| Report {
                    text: format!("{}: {error}. The code is unchanged.", file.name),
                    is_error: true,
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
    use_effect_with((read.clone(), report.setter()), |(read, report)| {
        let listeners = listen(read.clone(), report.clone());
        || drop(listeners)
    });
    let on_file = {
        let (read, report) = (read.clone(), report.setter());
        move |event: Event| {
            let input = event.target_unchecked_into::<HtmlInputElement>();
            input
                .files()
                .and_then(|files| files.get(0))
                .into_iter()
                .for_each(|file| load(file, read.clone(), report.clone()));
            // The same file can then be chosen again, once it is mended.
            input.set_value("");
        }
    };
    let export = |(format, extension): (FileFormat, &'static str)| {
        let (address, work, report) = (page.address.clone(), work.clone(), report.setter());
        let onclick = move |_| {
            let (recipe, report) = (recipe(&address.page()), report.clone());
            work.replace(Some(Running::task(
                WriteFile(recipe, format),
                move |written| match written {
                    Ok((text, loss)) => {
                        download(&format!("code.{extension}"), &text);
                        report.set(Report::saying(loss.unwrap_or_default(), false));
                    }
                    Err(error) => report.set(Report::saying(error, true)),
                },
            )));
        };
        html! { <button class="small" aria-label={format!("Export {extension}")} {onclick}>{format!(".{extension}")}</button> }
    };
    let (address, text) = (page.address.clone(), area.clone());
    let is_current = report
        .recipe
        .as_ref()
        .is_none_or(|made| *made == recipe(page));
    html! {
        <div class="files">
            <details>
                <summary>{"Import or export"}</summary>
                <p class="note">{"alist, .qc, Matrix Market, a 5G table, a matrix from a spreadsheet, MATLAB or NumPy, or a saved experiment. Drop it on the page, or:"}</p>
                <input type="file" aria-label="Import a file" onchange={on_file} />
                <textarea ref={area} rows="2" aria-label="Paste a matrix" placeholder="paste it here" spellcheck="false" />
                <button class="small" onclick={read.reform(move |_| pasted(text.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default()))}>{"Import the text"}</button>
                <div class="tools">
                    <span class="note">{"Export"}</span>
                    {for FileFormat::ALL.map(export)}
                    <button class="small" onclick={move |_| save_experiment(&address.page().link.experiment)}>{"Save experiment"}</button>
                </div>
            </details>
            <p class={classes!("report", if report.is_error { "error" } else { "note" })} role="status">if is_current { {&report.text} }</p>
            if is_current { {options(&report, &read)} }
        </div>
    }
}
