//! The popover from which a student saves their work.

use super::question::{Homework, Name};
use super::{start, work};
use crate::shell::browser::{download, site, window};
use crate::shell::file_name::file_name;
use crate::shell::files::{Content, Files};
use crate::widgets::lines::Lines;
use yew::prelude::*;

/// What both the student and the lecturer are told.
pub const NO_EXAM: &str = "This is not a secure exam. Whoever has the lesson can work out its answers, \
    and nothing proves who wrote a file or when.";

/// How many questions are answered, and where the others are.
fn progress(homework: &Homework) -> String {
    let mut count = 0;
    let mut open = Vec::new();
    for (step, number) in homework.open.lesson.steps.iter().zip(1..) {
        for question in step.questions() {
            let answer = homework.answers.answer(&step.title, &question.label);
            count += 1;
            open.extend(answer.trim().is_empty().then(|| number.to_string()));
        }
    }
    let answered = format!("Questions answered: {} of {count}.", count - open.len());
    open.dedup();
    match open.len() {
        0 => answered,
        1 => format!("{answered} Step {} has more.", open[0]),
        _ => format!("{answered} Steps {} have more.", open.join(", ")),
    }
}

#[component]
pub fn HandIn() -> Html {
    let homework = use_context::<Homework>().expect("the step provides it");
    let files = use_context::<Files>().expect("the app provides it");
    let open = homework.open.clone();
    // The context does not follow the states, which change with every move of a slider.
    let answers = work::load(&open);
    let has_name = !answers.student.is_empty();
    let link = answers.to_link(homework.address.page().link.experiment.lab().name);
    let save = {
        let open = open.clone();
        move |_| {
            let answers = work::load(&open);
            let name = file_name(&["answers", &answers.student, &answers.title], "json");
            download(&name, &answers.to_json());
        }
    };
    let reset = {
        let homework = homework.clone();
        move |_| homework.reset_step()
    };
    let clear = {
        let address = homework.address.clone();
        let open = open.clone();
        move |_| {
            let question =
                "Delete your name, answers and settings for this lesson from this browser?";
            if window().confirm_with_message(question) == Ok(true) {
                work::replace(&open, work::blank(&open));
                start(&address, &open.name);
            }
        }
    };
    html! {
        <>
            <h2>{"Hand in your answers"}</h2>
            <p>{progress(&homework)}</p>
            <Name />
            <p class="note">
                {"Send your lecturer the file or the link. Either holds your name, your answers, "}
                {"and the lab as you left it in each step. The page itself sends nothing."}
            </p>
            <p class="buttons">
                <button class="primary" disabled={!has_name} onclick={save}>{"Save my answers"}</button>
                if !has_name { <span class="note">{"Enter your name first."}</span> }
            </p>
            {match link.filter(|_| has_name) {
                Some(link) => html! { <Lines name="the link with my answers" text={site() + &link} /> },
                None if has_name => html! { <p class="error">{"Your work is too large for a link, so it must go as a file."}</p> },
                None => html! {},
            }}
            <p class="note">{NO_EXAM}</p>
            <h2>{"Your work so far"}</h2>
            if !work::is_at_risk(&open) { <p class="note">{"This browser keeps it until you delete it."}</p> }
            <p class="buttons">
                <button onclick={move |_| files.open(Vec::new(), Some(Content::Answers))}>{"Open saved answers"}</button>
                <button onclick={reset}>{"Reset this step’s settings"}</button>
                <button onclick={clear}>{"Delete my work"}</button>
            </p>
        </>
    }
}
