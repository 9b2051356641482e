//! The step of a lesson, beside the lab.

use super::{Reading, link, prose, reader, start, turn_to};
use crate::shell::Running;
use crate::shell::address::{Address, Props};
use crate::shell::browser::on_keys;
use tannerlab_engine::experiment::Bookmark;
use tannerlab_lesson::{Lesson, State};
use web_sys::Element;
use yew::prelude::*;

fn close(address: &Address) {
    address.amend(|link| {
        let presentation = &mut link.presentation;
        (
            presentation.lesson,
            presentation.panel,
            presentation.controls,
        ) = Default::default();
    });
}

#[derive(Properties, PartialEq)]
struct StepProps {
    address: Address,
    bookmark: Bookmark,
    reading: Reading,
}

impl StepProps {
    fn lesson(&self) -> &Lesson {
        let lesson = self
            .reading
            .of(&self.bookmark.name)
            .and_then(|lesson| lesson.as_ref().ok());
        lesson.expect("a step is shown only of a lesson that is read")
    }
}

#[component]
fn Step(props: &StepProps) -> Html {
    let lesson = props.lesson();
    let name = props.bookmark.name.clone();
    let count = lesson.steps.len();
    let number = props.bookmark.step.min(lesson.steps.len());
    let step = &lesson.steps[number - 1];
    let revealed = use_state(|| None);
    let is_hidden = !step.answer.is_empty() && *revealed != Some((name.clone(), number));
    let following = use_state(|| None);
    use_memo(name.clone(), |name| {
        let name = name.clone();
        let following = following.setter();
        Running::spawn(async move {
            let course = reader::course().await.unwrap_or_default();
            following.set(course.into_iter().skip_while(|other| *other != name).nth(1));
        })
    });
    let go = |number: usize| -> Option<Callback<()>> {
        let address = props.address.clone();
        let name = name.clone();
        let state = lesson.steps.get(number.checked_sub(1)?)?.state.clone();
        Some(Callback::from(move |()| {
            turn_to(&address, &state, &name, number)
        }))
    };
    let next_lesson = (*following).clone().map(|next| {
        let address = props.address.clone();
        Callback::from(move |()| start(&address, &next))
    });
    let back = go(number - 1);
    let next = go(number + 1).or(next_lesson);
    let reveal = {
        let revealed = revealed.setter();
        let place = (name.clone(), number);
        Callback::from(move |()| revealed.set(Some(place.clone())))
    };
    let forward = if is_hidden {
        Some(reveal.clone())
    } else {
        next.clone()
    };
    use_effect_with([back.clone(), forward], |moves| {
        let moves = moves.clone();
        let keys = on_keys(move |event| {
            let pressed = ["PageUp", "PageDown"]
                .iter()
                .position(|key| *key == event.key());
            pressed
                .inspect(|&key| moves[key].iter().for_each(|go| go.emit(())))
                .is_some()
        });
        || drop(keys)
    });
    let body = use_node_ref();
    let answer = use_node_ref();
    use_effect_with(
        (number, is_hidden, body.clone(), answer.clone()),
        |(.., body, answer)| match answer.cast::<Element>() {
            Some(answer) => answer.scroll_into_view_with_scroll_into_view_options(&nearest()),
            None => body
                .cast::<Element>()
                .iter()
                .for_each(|body| body.set_scroll_top(0)),
        },
    );
    let on_jump = {
        let address = props.address.clone();
        let name = name.clone();
        Callback::from(move |state: State| address.open(link(&address, &state, &name, number)))
    };
    let address = props.address.clone();
    let finish = Callback::from(move |()| close(&address));
    let onward = match (number < count, &next) {
        (true, _) => "Next step",
        (_, Some(_)) => "Next lesson",
        _ => "Finish",
    };
    html! {
        <>
            <p class="note">{&lesson.title}</p>
            <div ref={body} class="prose" aria-live="polite" tabindex="-1">
                <h2>{&step.title}</h2>
                {prose::draw(&step.text, &on_jump)}
                if !(step.task.is_empty() && step.answer.is_empty()) {
                    <div class="task">
                        {prose::draw(&step.task, &on_jump)}
                        if !step.answer.is_empty() {
                            <button class="small" aria-expanded={(!is_hidden).to_string()} onclick={move |_| if is_hidden { reveal.emit(()) } else { revealed.set(None) }}>
                                {if is_hidden { "Show the answer" } else { "Hide the answer" }}
                            </button>
                            if !is_hidden { <div ref={answer} class="answer">{prose::draw(&step.answer, &on_jump)}</div> }
                        }
                    </div>
                }
            </div>
            <div class="paging">
                <button class={classes!(back.is_none().then_some("idle"))} title="Key: PageUp" onclick={back.unwrap_or_default().reform(drop)}>{"Previous"}</button>
                <span class="note">{format!("{number} of {count}")}</span>
                <button class="primary" title="Key: PageDown" onclick={next.unwrap_or(finish).reform(drop)}>{onward}</button>
            </div>
        </>
    }
}

fn nearest() -> web_sys::ScrollIntoViewOptions {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    options
}

#[component]
pub fn LessonPanel(Props { page }: &Props) -> Html {
    let reading = use_context::<Reading>().expect("the app provides it");
    let (address, Some(bookmark)) = (page.address.clone(), page.presentation().lesson.clone())
    else {
        return html! {};
    };
    let content = match reading.of(&bookmark.name) {
        Some(Ok(_)) => html! { <Step address={address.clone()} {bookmark} {reading} /> },
        Some(Err(cause)) => {
            html! { <p class="error" role="alert">{format!("The lesson “{}” cannot be opened: {cause}.", bookmark.name)}</p> }
        }
        None => html! { <p class="note">{"Loading the lesson…"}</p> },
    };
    html! {
        <section class="lesson" aria-label="Lesson">
            <button class="icon close" aria-label="Close the lesson" onclick={move |_| close(&address)}>{"×"}</button>
            {content}
        </section>
    }
}
