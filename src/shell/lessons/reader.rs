//! Fetches lessons, and has the reader of Markdown read them.

use super::OWN;
use crate::shell::browser::window;
use crate::shell::reader::ask;
use crate::shell::task::{Loaded, Task};
use futures::future::join_all;
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use tannerlab_engine::experiment::Bookmark;
use tannerlab_engine::text;
use tannerlab_lesson::Lesson;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Response, Storage};

/// It holds the text of the user's own lesson, which is a versioned format.
const STORAGE_KEY: &str = "tannerlab-lesson";

type Lessons = Vec<Result<Lesson, String>>;

#[derive(Serialize, Deserialize)]
pub struct ReadLessons {
    files: Vec<Result<Vec<u8>, String>>,
    glossary: Vec<u8>,
}

impl Task for ReadLessons {
    type Output = Lessons;

    fn run(&self) -> Lessons {
        let read = |file: &Result<Vec<u8>, String>| Lesson::read(file.as_ref()?, &self.glossary);
        self.files.iter().map(read).collect()
    }
}

/// A file of the site's folder of lessons.
pub async fn fetch(name: &str) -> Result<Vec<u8>, String> {
    let path = format!("lessons/{name}");
    let unreached = |_| format!("{path} cannot be reached");
    let response: Response = JsFuture::from(window().fetch_with_str(&path))
        .await
        .map_err(unreached)?
        .unchecked_into();
    if !response.ok() {
        return Err(format!("this site has no file {path}"));
    }
    let buffer = JsFuture::from(response.array_buffer().map_err(unreached)?)
        .await
        .map_err(unreached)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

async fn read(files: Vec<Result<Vec<u8>, String>>) -> Lessons {
    let count = files.len();
    let glossary = fetch("glossary.md").await.unwrap_or_default();
    let lessons = ask(&ReadLessons { files, glossary }).await;
    lessons.unwrap_or_else(|cause| vec![Err(cause.into()); count])
}

async fn read_checked(file: Vec<u8>) -> Result<Lesson, String> {
    let lesson = read(vec![Ok(file)]).await.remove(0)?;
    lesson.check().map(|()| lesson)
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

async fn bytes_of(name: &str) -> Result<Vec<u8>, String> {
    if name != OWN {
        return fetch(&format!("{name}.md")).await;
    }
    let text = storage().and_then(|storage| storage.get_item(STORAGE_KEY).ok()?);
    text.map(String::into_bytes)
        .ok_or_else(|| "it came from a file, which you can open under Lessons".into())
}

pub async fn load(name: &str) -> Result<Lesson, String> {
    read_checked(bytes_of(name).await?).await
}

/// Reads the user's file and, where the browser allows, keeps it for a reload.
pub async fn adopt(file: &Loaded) -> Result<Lesson, String> {
    let lesson = read_checked(file.bytes.to_vec()).await?;
    if let (Some(storage), Ok(text)) = (storage(), text::decode(&file.bytes)) {
        drop(
            storage
                .set_item(STORAGE_KEY, &text)
                .or_else(|_| storage.remove_item(STORAGE_KEY)),
        );
    }
    Ok(lesson)
}

/// The names in `index.txt`, in order.
pub async fn course() -> Result<Vec<String>, String> {
    let index = text::decode(&fetch("index.txt").await?).map_err(|error| error.to_string())?;
    let lines = index
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'));
    let name =
        |line: &str| Bookmark::new(line.trim_end_matches(".md"), 1).map(|bookmark| bookmark.name);
    lines
        .map(name)
        .collect::<Result<_, _>>()
        .map_err(|error| format!("in lessons/index.txt, {error}"))
}

/// The lessons of the course, and then the user's own.
pub async fn shelf() -> Result<Vec<(String, Result<Lesson, String>)>, String> {
    let mut names = course().await?;
    names.extend(bytes_of(OWN).await.ok().map(|_| OWN.into()));
    let lessons = read(join_all(names.iter().map(|name| bytes_of(name))).await).await;
    Ok(names.into_iter().zip(lessons).collect())
}
