//! The answers to one lesson, with a row for each student.

use crate::shell::Running;
use crate::shell::address::Address;
use crate::shell::browser::{download, site, window};
use crate::shell::file_name::file_name;
use crate::shell::files::{Content, Files};
use crate::shell::lessons::reader::{self, Open};
use crate::shell::lessons::{Reading, start, value, work};
use crate::widgets::text::counted;
use std::rc::Rc;
use tannerlab_engine::experiment::Bookmark;
use tannerlab_lesson::{
    Answers, Cell, Column, Gradebook, Key, Mark, Row, Step, Submission, number,
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub address: Address,
    /// At least one.
    pub submissions: Vec<Rc<Submission>>,
    /// Hears that the user goes on in the lesson.
    pub on_leave: Callback<()>,
}

/// The user's own copy of a lesson: the site's of that name, or else one of that title that is open or stored.
async fn find(name: String, title: String, at_hand: Option<Open>) -> Option<Open> {
    let is_on_site = !reader::is_own(&name) && Bookmark::new(&name, 1).is_ok();
    if is_on_site && let Ok(open) = reader::load(&(name, None)).await {
        return Some(open);
    }
    let is_it = |open: &Open| open.lesson.title == title;
    match at_hand.filter(is_it) {
        Some(open) => Some(open),
        None => reader::load_stored().await.ok().filter(is_it),
    }
}

async fn compute(open: Open, submissions: Vec<Rc<Submission>>, redraw: UseForceUpdateHandle) {
    for submission in submissions {
        let questions = open.lesson.steps.iter().flat_map(Step::questions);
        for solution in questions.filter_map(|question| question.solution.as_ref()) {
            if value::known(&solution.expected, &submission.answers.student).is_none() {
                value::compute(&solution.expected, &submission.answers.student).await;
                redraw.force_update();
            }
        }
    }
}

fn is_computed(open: &Open, answers: &Answers) -> bool {
    let questions = open.lesson.steps.iter().flat_map(Step::questions);
    let mut solutions = questions.filter_map(|question| question.solution.as_ref());
    solutions.all(|solution| value::known(&solution.expected, &answers.student).is_some())
}

/// Makes a submission the work of this browser, after asking if there is other work.
fn go_on(address: &Address, open: &Open, answers: &Answers) -> bool {
    let old = work::load(open);
    let question = "Replace the work that this browser has for the lesson?";
    let may =
        !old.is_begun() || old == *answers || window().confirm_with_message(question) == Ok(true);
    if may {
        work::replace(open, answers.clone());
        start(address, &open.name);
    }
    may
}

fn cell((Cell { text, marked }, column): (&Cell, &Column)) -> Html {
    if column.label.is_none() {
        return html! { <td>if !text.is_empty() { <a href={text.clone()} target="_blank">{"Open"}</a> }</td> };
    }
    let mark = marked.map(|(mark, value)| {
        let (class, sign) = if mark == Mark::Right { ("right", "✓") } else { ("error", "✗") };
        html! { <div {class}>{format!("{sign} {}; true value {}", mark.name(), number::write(value))}</div> }
    });
    html! { <td><div class="typed">{text}</div>{mark}</td> }
}

fn heading(column: &Column) -> Html {
    html! {
        <th scope="col">
            <div class="note">{&column.step}</div>
            {column.label.as_deref().unwrap_or("State of the lab")}
        </th>
    }
}

#[component]
pub fn Class(props: &Props) -> Html {
    let files = use_context::<Files>().expect("the app provides it");
    let reading = use_context::<Reading>().expect("the app provides it");
    let Answers { lesson, title, .. } = &props.submissions[0].answers;
    let found = use_state(|| None);
    let wanted = (lesson.clone(), title.clone(), reading.open().cloned());
    use_memo(wanted, |(name, title, at_hand)| {
        let search = find(name.clone(), title.clone(), at_hand.clone());
        let found = found.setter();
        Running::spawn(async move { found.set(Some(search.await)) })
    });
    let open = (*found).clone().flatten();
    // A student who opens their own file should not see the true values by accident.
    let is_asked = use_state(|| false);
    let redraw = use_force_update();
    let job = open.clone().filter(|_| *is_asked);
    use_memo((job, props.submissions.clone()), |(open, submissions)| {
        let work = compute(open.clone()?, submissions.clone(), redraw);
        Some(Running::spawn(work))
    });
    let submissions = Vec::from_iter(props.submissions.iter().map(|each| &**each));
    let value = |expected: &_, student: &str| value::known(expected, student).filter(|_| *is_asked);
    let key = open.as_ref().map(|open| Key {
        lesson: &open.lesson,
        fingerprint: &open.fingerprint,
        value: &value,
    });
    let book = Gradebook::new(&submissions, key);
    let has_marks = *is_asked && book.numbers() > 0;
    let is_waiting = |each: &&&Submission| {
        open.as_ref()
            .is_some_and(|open| !is_computed(open, &each.answers))
    };
    let waiting = submissions.iter().filter(is_waiting).count();
    let is_busy = found.is_none() || has_marks && waiting > 0;
    let csv = (file_name(&["answers", title], "csv"), book.to_csv(&site()));
    let row = |row: &Row| {
        let Submission { origin, answers } = row.submission;
        let resume = open.clone().map(|open| {
            let address = props.address.clone();
            let answers = answers.clone();
            let on_leave = props.on_leave.clone();
            let onclick = move |_| {
                if go_on(&address, &open, &answers) {
                    on_leave.emit(());
                }
            };
            html! { <button class="link" {onclick}>{"Go on with this work"}</button> }
        });
        html! {
            <tr>
                <th scope="row">
                    <div class="typed">{&answers.student}</div>
                    {for row.remarks.iter().map(|remark| html! { <div class="error">{remark}</div> })}
                </th>
                if has_marks { <td class="score">{row.right.map(|right| format!("{right} of {}", book.numbers()))}</td> }
                {for row.cells.iter().zip(&book.columns).map(cell)}
                <td><div class="note typed">{origin}</div>{resume}</td>
            </tr>
        }
    };
    html! {
        <section class="class">
            <div class="buttons">
                <h3>{format!("{title}: {}", counted(book.rows.len(), "submission"))}</h3>
                if book.numbers() > 0 && !*is_asked {
                    <button class="primary" onclick={let is_asked = is_asked.setter(); move |_| is_asked.set(true)}>{"Mark the numbers"}</button>
                }
                <button disabled={is_busy} onclick={move |_| download(&csv.0, &csv.1)}>{"Export CSV"}</button>
                if is_busy { <span class="note">{format!("Computing… {} of {} done", submissions.len() - waiting, submissions.len())}</span> }
            </div>
            if matches!(*found, Some(None)) {
                <label class="caution">
                    {"To have the numbers marked, open your file of this lesson: "}
                    <input type="file" multiple=true onchange={files.on_pick(Some(Content::Lesson))} />
                </label>
            }
            <div class="rows" tabindex="0" role="group" aria-label={format!("Answers to {title}")}>
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{"Student"}</th>
                            if has_marks { <th scope="col">{"Right"}</th> }
                            {for book.columns.iter().map(heading)}
                            <th scope="col">{"From"}</th>
                        </tr>
                    </thead>
                    <tbody>{for book.rows.iter().map(row)}</tbody>
                </table>
            </div>
        </section>
    }
}
