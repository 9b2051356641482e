//! Files that the user picks or drops. Experiments, results and shards open in any lab.

use super::address::Address;
use super::browser::window;
use super::pool::Running;
use super::task::{Loaded, ReadRuns};
use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use std::cell::RefCell;
use std::rc::Rc;
use tannerlab_engine::experiment::Experiment;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, File, FileList, HtmlInputElement};
use yew::prelude::*;

/// The handle, which views find in their context.
#[derive(Clone)]
pub struct Files(Rc<Shared>);

struct Shared {
    address: Address,
    /// Hears what became of the files.
    report: Callback<Result<String, String>>,
    importer: RefCell<Option<Callback<Loaded>>>,
    reading: RefCell<Option<Running>>,
}

impl PartialEq for Files {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// Of a file that is too large, only enough is loaded to tell.
async fn load(file: File) -> Result<Loaded, String> {
    let start = file.slice_with_i32_and_i32(0, Experiment::LARGEST_FILE as i32 + 1);
    let buffer = async { JsFuture::from(start?.array_buffer()).await }.await;
    let buffer =
        buffer.map_err(|_| format!("{} cannot be read, and may be a folder", file.name()))?;
    Ok(Loaded {
        name: file.name(),
        bytes: Uint8Array::new(&buffer).to_vec().into(),
    })
}

pub fn is_in_field(event: &Event) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.matches("input[type=text], textarea") == Ok(true))
}

impl Files {
    pub(super) fn new(address: Address, report: Callback<Result<String, String>>) -> Self {
        Self(Rc::new(Shared {
            address,
            report,
            importer: RefCell::default(),
            reading: RefCell::default(),
        }))
    }

    /// Names what takes a file that holds no experiment.
    pub fn set_importer(&self, importer: Option<Callback<Loaded>>) {
        self.0.importer.replace(importer);
    }

    /// Takes what is dropped on the page, other than text into a field.
    pub(super) fn listen(&self) -> [EventListener; 2] {
        ["dragover", "drop"].map(|kind| {
            let (files, options) = (self.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&window(), kind, options, move |event| {
                let data = event
                    .dyn_ref::<DragEvent>()
                    .and_then(DragEvent::data_transfer);
                match data
                    .and_then(|data| data.files())
                    .filter(|list| list.length() > 0)
                {
                    Some(list) if kind == "drop" => files.load(&list),
                    _ if is_in_field(event) => return,
                    _ => {}
                }
                event.prevent_default();
            })
        })
    }

    /// For the change event of a file input.
    pub fn on_pick(&self) -> Callback<Event> {
        let files = self.clone();
        Callback::from(move |event: Event| {
            let input = event.target_unchecked_into::<HtmlInputElement>();
            input.files().iter().for_each(|list| files.load(list));
            // The same file can then be chosen again, once it is mended.
            input.set_value("");
        })
    }

    pub fn load(&self, list: &FileList) {
        let loading = (0..list.length())
            .filter_map(|index| list.get(index))
            .map(load);
        let (files, loading) = (self.clone(), futures::future::try_join_all(loading));
        spawn_local(async move {
            match loading.await {
                Ok(loaded) => files.open(loaded),
                Err(cause) => files.0.report.emit(Err(cause)),
            }
        });
    }

    pub fn open(&self, loaded: Vec<Loaded>) {
        let importer = self.0.importer.borrow().clone();
        let success = match (&loaded[..], importer) {
            ([], _) => return,
            ([file], Some(importer)) if !Experiment::is_in(&file.bytes) => {
                return importer.emit(file.clone());
            }
            ([file], _) => format!("{} is open", file.name),
            (shards, _) => format!("{} shards are merged", shards.len()),
        };
        let (address, report) = (self.0.address.clone(), self.0.report.clone());
        let reading = Running::task(ReadRuns(loaded), move |run| {
            report.emit(run.map(|run| address.open_run(run)).map(|()| success));
        });
        self.0.reading.replace(Some(reading));
    }
}
