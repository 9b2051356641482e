//! The fields in which a student answers.

use super::reader::Open;
use super::{value, work, written};
use crate::shell::Running;
use crate::shell::address::Address;
use std::rc::Rc;
use tannerlab_lesson::{Answers, Question, Solution, Step, number, seed_of};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

/// The student's work and the step on show, as fields find them in their context.
#[derive(Clone, PartialEq)]
pub struct Homework {
    pub address: Address,
    pub open: Open,
    /// From 1.
    pub number: usize,
    pub answers: Rc<Answers>,
    /// Whether the step's answer is in sight.
    pub is_revealed: bool,
    /// Hears that the work has changed.
    pub on_change: Callback<()>,
}

impl Homework {
    pub fn step(&self) -> &Step {
        &self.open.lesson.steps[self.number - 1]
    }

    fn answer(&self, label: &str, text: String) {
        work::change(&self.open, |answers| {
            let given = &mut answers.step_mut(&self.step().title).answers;
            match text.is_empty() {
                true => given.remove(label),
                false => given.insert(label.into(), text),
            };
        });
        work::keep_state(&self.open, self.number, &self.address.page().link);
        self.on_change.emit(());
    }

    /// Opens the step as its author wrote it.
    pub fn reset_step(&self) {
        let link = written(&self.address, &self.open, self.number);
        work::keep_state(&self.open, self.number, &link);
        self.address.open(link);
    }

    /// Another name has other instances, so the states of the old ones go.
    fn rename(&self, name: &str) {
        let is_same_seed = seed_of(name) == seed_of(&self.answers.student);
        let steps = self.open.lesson.steps.iter();
        work::change(&self.open, |answers| {
            answers.student = name.trim().into();
            for step in steps.filter(|step| step.is_personal() && !is_same_seed) {
                answers.step_mut(&step.title).state = None;
            }
        });
        if !is_same_seed {
            if self.step().is_personal() {
                self.reset_step();
            }
            self.address.forget_lesson(&self.open.name);
        }
        self.on_change.emit(());
    }

    /// Whether the lab has the seeds of the student's name, where the step asks for them.
    fn shows_own_instance(&self) -> bool {
        let page = self.address.page();
        let experiment = &page.link.experiment;
        let seed = seed_of(&self.answers.student).to_string();
        let has = |key: &&str| experiment.lab().parameters.iter().any(|p| p.name == *key);
        let mut keys = self.step().state.personal_keys().filter(has);
        keys.all(|key| experiment.text(key) == seed)
    }

    /// What the student must know before answering a step with instances of their own.
    pub fn instance(&self) -> Html {
        let homework = self.clone();
        html! {
            <div class="instance" aria-live="off">
                <Name />
                if self.answers.student.is_empty() {
                    <p class="note">{"Your name picks your own instance of this problem."}</p>
                } else if self.shows_own_instance() {
                    <p class="note">{format!("Your instance has the seed {}.", seed_of(&self.answers.student))}</p>
                } else {
                    <p class="error">
                        {"The lab does not show your instance. "}
                        <button class="small" onclick={move |_| homework.reset_step()}>{"Show it"}</button>
                    </p>
                }
            </div>
        }
    }
}

fn typed(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// The student's name. It counts once the field is left, as each letter would make another instance.
#[component]
pub fn Name() -> Html {
    let homework = use_context::<Homework>().expect("the step provides it");
    let draft = use_state(|| None);
    let outdated = use_state(Vec::new);
    let value = (*draft).clone().unwrap_or(homework.answers.student.clone());
    let oninput = {
        let draft = draft.setter();
        move |event: InputEvent| draft.set(Some(typed(&event)))
    };
    let onchange = {
        let outdated = outdated.setter();
        move |event: Event| {
            // An accent can be typed within its letter or after it, and both must give one seed.
            let name = String::from(js_sys::JsString::from(typed(&event)).normalize("NFC"));
            let answers = &homework.answers;
            let is_outdated = |step: &Step| {
                let own = answers.step(&step.title);
                step.is_personal()
                    && own.is_some_and(|own| !own.answers.is_empty())
                    && seed_of(&name) != seed_of(&answers.student)
            };
            let steps = homework.open.lesson.steps.iter().zip(1..);
            let steps = steps.filter(|(step, _)| is_outdated(step));
            outdated.set(steps.map(|(_, number)| number.to_string()).collect());
            homework.rename(&name);
            draft.set(None);
        }
    };
    html! {
        <>
            <label class="student">
                {"Your name"}
                <input type="text" autocomplete="name" maxlength="100" {value} {oninput} {onchange} />
            </label>
            if !outdated.is_empty() {
                <p class="error" role="alert">
                    {format!("This name has other instances, so answer again in step {}.", outdated.join(", "))}
                </p>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub question: Question,
}

/// What the page says of a number, and the class of those words.
fn verdict(solution: &Solution, typed: &str, student: &str) -> (&'static str, String) {
    if typed.trim().is_empty() {
        return ("error", "Enter a number first.".into());
    }
    if let Err(cause) = number::read(typed, &solution.unit) {
        return ("error", format!("{cause}."));
    }
    let tolerance = solution.tolerance;
    let value = value::known(&solution.expected, student);
    match value.map(|value| solution.accepts(typed, value?)) {
        _ if !solution.can_check => ("note", "Your answer is noted.".into()),
        None => ("note", "Computing…".into()),
        Some(Ok(true)) => ("right", format!("✓ Right: it is {tolerance}.")),
        Some(Ok(false)) => ("error", format!("✗ Not yet: it is not {tolerance}.")),
        Some(Err(cause)) => ("error", format!("This cannot be checked: {cause}.")),
    }
}

#[derive(Properties, PartialEq)]
struct NumberProps {
    homework: Homework,
    label: String,
    solution: Solution,
}

#[component]
fn NumberField(
    NumberProps {
        homework,
        label,
        solution,
    }: &NumberProps,
) -> Html {
    let student = &homework.answers.student;
    let text = homework.answers.answer(&homework.step().title, label);
    let submitted = use_state(|| None);
    let attempt = (text.to_owned(), student.clone());
    let is_submitted = submitted.as_ref() == Some(&attempt);
    let has_left = use_state_eq(|| true);
    let is_told = solution.can_check && homework.is_revealed;
    let is_needed = is_told || solution.can_check && is_submitted;
    let redraw = use_force_update();
    let wanted = is_needed.then(|| (solution.expected.clone(), student.clone()));
    use_memo(wanted, |wanted| {
        let (expected, student) = wanted.clone()?;
        Some(Running::spawn(async move {
            value::compute(&expected, &student).await;
            redraw.force_update();
        }))
    });
    let lacks_name = homework.step().is_personal() && student.is_empty();
    let is_unreadable = !text.is_empty() && number::read(text, &solution.unit).is_err();
    let (class, words) = match is_submitted || is_unreadable && *has_left {
        _ if lacks_name => ("note", "Enter your name first.".into()),
        true => verdict(solution, text, student),
        false => (
            "note",
            format!("The answer must be {}.", solution.tolerance),
        ),
    };
    let truth = match value::known(&solution.expected, student) {
        Some(Ok(value)) => format!("True value: {} {}", number::write(value), solution.unit),
        Some(Err(cause)) => format!("There is no true value: {cause}."),
        None => "Computing…".into(),
    };
    let oninput = {
        let homework = homework.clone();
        let label = label.clone();
        let has_left = has_left.setter();
        move |event: InputEvent| {
            has_left.set(false);
            homework.answer(&label, typed(&event));
        }
    };
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        submitted.set(Some(attempt.clone()));
    };
    html! {
        <form class="question" aria-live="off" {onsubmit}>
            <label>
                <span>{label}</span>
                <input
                    type="text"
                    autocomplete="off"
                    maxlength="100"
                    disabled={lacks_name}
                    value={text.to_owned()}
                    {oninput}
                    onblur={move |_| has_left.set(true)}
                />
                {&solution.unit}
            </label>
            if solution.can_check { <button class="small" disabled={lacks_name}>{"Check"}</button> }
            <p {class} role="status">{words}</p>
            if is_told { <p class="truth">{truth}</p> }
        </form>
    }
}

/// Outside a step, as in a list of results, it is only its label.
#[component]
pub fn QuestionField(Props { question }: &Props) -> Html {
    let label = question.label.clone();
    let Some(homework) = use_context::<Homework>() else {
        return html! { <p>{label}</p> };
    };
    if let Some(solution) = question.solution.clone() {
        return html! { <NumberField {homework} {label} {solution} /> };
    }
    let value = (homework.answers.answer(&homework.step().title, &label)).to_owned();
    let oninput = move |event: InputEvent| {
        let field = event.target_unchecked_into::<HtmlTextAreaElement>();
        homework.answer(&label, field.value());
    };
    html! {
        <label class="question words" aria-live="off">
            {&question.label}
            <textarea rows="3" {value} {oninput} />
        </label>
    }
}
