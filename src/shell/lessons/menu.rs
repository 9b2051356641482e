//! The list of lessons.

use super::{OWN, prose, reader, start};
use crate::shell::Running;
use crate::shell::address::Props;
use crate::shell::files::{Content, Files};
use tannerlab_lesson::Lesson;
use yew::prelude::*;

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
                    if name == OWN { <span class="note">{" (from your file)"}</span> }
                    <div class="note">{prose::draw(&lesson.summary, &Callback::noop())}</div>
                </li>
            }
        }
        Err(cause) => html! { <li class="error">{format!("{name}.md: {cause}.")}</li> },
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
            <p class="note">{"A lesson is a Markdown file. "}<a href="lessons/template.md" download="my-lesson.md">{"This template"}</a>{" shows how to write one."}</p>
            <input id="open-lesson" type="file" onchange={files.on_pick(Some(Content::Lesson))} />
        </>
    }
}
