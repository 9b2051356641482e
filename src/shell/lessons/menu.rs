//! The list of lessons.

use super::{prose, reader, start};
use crate::shell::Running;
use crate::shell::address::Props;
use crate::shell::browser::download;
use crate::shell::files::{Content, Files};
use tannerlab_lesson::Lesson;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// It is fetched first, as a browser may go past the service worker for a plain link's download.
async fn save_template(files: Files) {
    match reader::fetch_text("template.md").await {
        Ok(text) => download("my-lesson.md", &text),
        Err(cause) => files.report(Err(cause)),
    }
}

#[component]
pub fn LessonMenu(Props { page }: &Props) -> Html {
    let files = use_context::<Files>().expect("the app provides it");
    let shelf = use_state(|| None);
    use_memo((), |()| {
        let shelf = shelf.setter();
        Running::spawn(async move { shelf.set(Some(reader::shelf().await)) })
    });
    let entry = |(name, lesson): &(String, Result<Lesson, String>)| match lesson {
        Ok(lesson) => {
            let address = page.address.clone();
            let chosen = name.clone();
            html! {
                <li>
                    <button class="link" onclick={move |_| start(&address, &chosen)}>{&lesson.title}</button>
                    if reader::is_own(name) { <span class="note">{" (from your file)"}</span> }
                    <div class="note">{prose::draw(&lesson.summary, &Callback::noop())}</div>
                </li>
            }
        }
        Err(cause) => {
            html! { <li class="error">{format!("{}: {cause}.", reader::file_of(name))}</li> }
        }
    };
    let template = {
        let files = files.clone();
        move |_| spawn_local(save_template(files.clone()))
    };
    let answers = {
        let files = files.clone();
        move |_| files.open(Vec::new(), Some(Content::Answers))
    };
    html! {
        <>
            <h2>{"Lessons"}</h2>
            {match &*shelf {
                Some(Ok(lessons)) => html! { <ol class="shelf">{for lessons.iter().map(entry)}</ol> },
                Some(Err(cause)) => html! { <p class="error">{format!("The lessons cannot be listed: {cause}.")}</p> },
                None => html! { <p class="note">{"Loading…"}</p> },
            }}
            <h2><label for="open-lesson">{"Open your own lesson"}</label></h2>
            <p class="note">{"A lesson is a Markdown file. Choose it together with any pictures that it shows."}</p>
            <p class="buttons">
                <input id="open-lesson" type="file" multiple=true onchange={files.on_pick(Some(Content::Lesson))} />
                <button onclick={template}>{"Save a template"}</button>
                <button onclick={answers}>{"Open students’ answers"}</button>
            </p>
        </>
    }
}
