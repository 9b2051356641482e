//! The step of a lesson, beside the lab.

use super::hand_in::HandIn;
use super::own::{self, PassOn};
use super::question::Homework;
use super::reader::{self, Open};
use super::{Reading, ask_for, clicker, link, prose, start, turn_to, work, written};
use crate::shell::Running;
use crate::shell::address::{Address, Page, Props};
use crate::shell::browser::{document, on_keys, scroll_to};
use crate::shell::files::{Content, Files};
use crate::widgets::menu::Menu;
use gloo_timers::callback::Timeout;
use std::cell::Cell;
use std::rc::Rc;
use tannerlab_engine::experiment::standard::{EVENT, SPEED, T};
use tannerlab_engine::experiment::{Bookmark, Link, Mode};
use tannerlab_lesson::{MOST_STEPS, State};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, ScrollLogicalPosition};
use yew::prelude::*;

/// Focuses an element once the page is drawn, if what had the focus has gone.
fn catch_focus(selector: &'static str) {
    let catch = move || {
        let focused = document().active_element();
        let is_lost = focused.is_none_or(|element| element.tag_name() == "BODY");
        if let (true, Ok(Some(element))) = (is_lost, document().query_selector(selector)) {
            drop(element.unchecked_into::<HtmlElement>().focus());
        }
    };
    Timeout::new(0, catch).forget();
}

fn close(address: &Address, click: &MouseEvent) {
    address.amend(|link| {
        let presentation = &mut link.presentation;
        (
            presentation.lesson,
            presentation.panel,
            presentation.controls,
        ) = Default::default();
    });
    if click.detail() == 0 {
        catch_focus(".lab-bar button");
    }
}

fn bring_into_view(node: &NodeRef) {
    if let Some(element) = node.cast::<Element>() {
        scroll_to(&element, ScrollLogicalPosition::Nearest);
    }
}

/// Whether two links of one visit differ in more than their playback.
fn is_edited(before: &Link, after: &Link) -> bool {
    let parameters = after.experiment.lab().parameters.iter();
    let mut names = parameters
        .map(|parameter| parameter.name)
        .filter(|name| ![T.name(), EVENT.name(), SPEED.name()].contains(name));
    (&before.pins, &before.overlays) != (&after.pins, &after.overlays)
        || before.experiment.lab() != after.experiment.lab()
        || names.any(|name| before.experiment.text(name) != after.experiment.text(name))
}

/// Keeps each edit of the lab with the student's work. An arrival is none, or opening the lesson again would
/// undo that work.
#[hook]
fn use_kept_state(page: &Page, open: &Open, number: usize) {
    let last = use_mut_ref(|| page.clone());
    let open = open.clone();
    use_effect_with(page.clone(), move |page| {
        let before = last.replace(page.clone());
        if before.visit == page.visit && is_edited(&before.link, &page.link) {
            work::keep_state(&open, number, &page.link);
        }
    });
}

/// The names of the lessons before and after one in the course.
#[hook]
fn use_neighbours(name: &str) -> [Option<String>; 2] {
    let course = use_state(Vec::new);
    use_memo((), |()| {
        let course = course.setter();
        Running::spawn(async move { course.set(reader::course().await) })
    });
    let place = course.iter().position(|other| other == name);
    [-1, 1].map(|by| course.get(place?.checked_add_signed(by)?).cloned())
}

#[derive(Properties, PartialEq)]
struct StepProps {
    page: Page,
    bookmark: Bookmark,
    open: Open,
}

/// The ways out of a step.
#[derive(Clone, PartialEq)]
struct Ways {
    address: Address,
    open: Open,
    number: usize,
    neighbours: [Option<String>; 2],
}

impl Ways {
    fn can_go_back(&self) -> bool {
        self.number > 1 || self.neighbours[0].is_some()
    }

    fn back(&self) {
        match &self.neighbours[0] {
            _ if self.number > 1 => turn_to(&self.address, &self.open, self.number - 1),
            Some(name) => ask_for(&self.address, name, MOST_STEPS),
            None => {}
        }
    }

    /// False at the end of the course.
    fn on(&self) -> bool {
        match &self.neighbours[1] {
            _ if self.number < self.open.lesson.steps.len() => {
                turn_to(&self.address, &self.open, self.number + 1);
            }
            Some(name) => start(&self.address, name),
            None => return false,
        }
        true
    }

    /// `reveal` shows or hides the answer, and says whether that has changed anything.
    fn click(&self, key: &str, reveal: impl Fn(bool) -> bool) -> bool {
        let opening = || written(&self.address, &self.open, self.number).experiment;
        match key {
            "PageDown" => _ = clicker::advance(&self.address) || reveal(true) || self.on(),
            "PageUp" if reveal(false) || clicker::rewind(&self.address, &opening()) => {}
            "PageUp" if self.can_go_back() => {
                clicker::enter_from_end();
                self.back();
            }
            _ => return false,
        }
        true
    }

    fn buttons(&self) -> Html {
        let count = self.open.lesson.steps.len();
        let onward = match &self.neighbours[1] {
            _ if self.number < count => "Next step",
            Some(_) => "Next lesson",
            None => "Finish",
        };
        let is_first = self.number == 1;
        let ways = self.clone();
        let back = move |_| {
            if !is_first {
                ways.back();
            }
        };
        let ways = self.clone();
        let on = move |click| {
            if !ways.on() {
                close(&ways.address, &click);
            }
        };
        html! {
            <div class="paging">
                <button class={classes!(is_first.then_some("idle"))} aria-disabled={is_first.then_some("true")} onclick={back}>{"Previous"}</button>
                <span class="note">{format!("{} of {count}", self.number)}</span>
                <button class="primary" title="PageDown plays the stage, shows the answer and goes on; PageUp goes back" onclick={on}>{onward}</button>
            </div>
        }
    }
}

#[component]
fn Step(
    StepProps {
        page,
        bookmark,
        open,
    }: &StepProps,
) -> Html {
    let address = &page.address;
    let number = bookmark.step.min(open.lesson.steps.len());
    let place = (open.name.clone(), number);
    let step = &open.lesson.steps[number - 1];
    let has_answer = !step.answer.is_empty();
    let redraw = use_force_update();
    let revealed = use_memo(place.clone(), |_| {
        Cell::new(clicker::is_entered_from_end() && has_answer)
    });
    let is_revealed = revealed.get();
    let reveal = {
        let redraw = redraw.clone();
        move |wanted: bool| {
            redraw.force_update();
            has_answer && revealed.replace(wanted) != wanted
        }
    };
    let ways = Ways {
        address: address.clone(),
        open: open.clone(),
        number,
        neighbours: use_neighbours(&open.name),
    };
    use_effect_with(ways.clone(), {
        let reveal = reveal.clone();
        move |ways| {
            let ways = ways.clone();
            let keys = on_keys(move |event| ways.click(&event.key(), &reveal));
            || drop(keys)
        }
    });
    use_kept_state(page, open, number);
    let heading = use_node_ref();
    let answer = use_node_ref();
    // An embedded stage would scroll the page around it.
    let is_embedded = page.presentation().mode == Mode::Embed;
    use_effect_with(place.clone(), {
        let heading = heading.clone();
        move |_| {
            if !is_embedded {
                bring_into_view(&heading);
                catch_focus(".prose > h2");
            }
        }
    });
    use_effect_with((place, is_revealed), {
        let answer = answer.clone();
        move |_| bring_into_view(&answer)
    });
    let on_jump = {
        let address = address.clone();
        let open = open.clone();
        Callback::from(move |state: State| {
            let link = link(&address, &open, &state, number);
            work::keep_state(&open, number, &link);
            address.open(link);
        })
    };
    let changes = use_mut_ref(|| 0);
    let answers = use_memo((open.clone(), page.visit, *changes.borrow()), |_| {
        work::load(open)
    });
    let homework = Homework {
        address: address.clone(),
        open: open.clone(),
        number,
        answers: Rc::clone(&answers),
        is_revealed,
        on_change: use_callback((), move |(), ()| {
            *changes.borrow_mut() += 1;
            redraw.force_update();
        }),
    };
    let visit = page.visit;
    html! {
        <ContextProvider<Homework> context={homework.clone()}>
            <p class="note">{&open.lesson.title}</p>
            {own::warnings(open, bookmark)}
            if answers.is_begun() && answers.fingerprint != open.fingerprint {
                <p class="caution">{"This lesson has changed since you last worked on it. Your answers are kept, so look them over."}</p>
            }
            <div class="prose" aria-live="polite">
                <h2 ref={heading} tabindex="-1">{&step.title}</h2>
                <div key={format!("{} {number}", open.name)}>
                    {prose::draw(&step.text, &on_jump)}
                    if step.is_personal() { {homework.instance()} }
                    if !step.task.is_empty() || has_answer {
                        <div class="task">
                            {prose::draw(&step.task, &on_jump)}
                            if has_answer {
                                <button class="small" aria-expanded={is_revealed.to_string()} onclick={move |_| _ = reveal(!is_revealed)}>
                                    {if is_revealed { "Hide the answer" } else { "Show the answer" }}
                                </button>
                            }
                            if is_revealed { <div ref={answer} class="answer">{prose::draw(&step.answer, &on_jump)}</div> }
                        </div>
                    }
                </div>
            </div>
            if work::is_at_risk(open) {
                <p class="caution">{"This browser does not keep your work. Save it under “Hand in” before you leave."}</p>
            }
            if answers.is_begun() && number == open.lesson.steps.len() {
                <p class="note reminder">{"Your answers reach nobody until you save them under “Hand in”, and send them."}</p>
            }
            <div class="errands">
                if open.lesson.is_homework() { <Menu name="Hand in"><HandIn /></Menu> }
                if open.own.is_some() { <Menu name="Pass this lesson on" {visit}><PassOn open={open.clone()} /></Menu> }
            </div>
            {ways.buttons()}
        </ContextProvider<Homework>>
    }
}

#[component]
pub fn LessonPanel(Props { page }: &Props) -> Html {
    let reading = use_context::<Reading>().expect("the app provides it");
    let files = use_context::<Files>().expect("the app provides it");
    let Some(bookmark) = page.presentation().lesson.clone() else {
        return html! {};
    };
    let content = match reading.of(&bookmark) {
        Some(Ok(open)) if !bookmark.is_bare => {
            html! { <Step page={page.clone()} open={open.clone()} {bookmark} /> }
        }
        Some(Err(cause)) if reader::is_own(&bookmark.name) => html! {
            <>
                <p class="error" role="alert">{format!("The lesson cannot be opened: {cause}.")}</p>
                <input type="file" multiple=true aria-label="Open the lesson’s file" onchange={files.on_pick(Some(Content::Lesson))} />
            </>
        },
        Some(Err(cause)) => html! {
            <p class="error" role="alert">{format!("The lesson “{}” cannot be opened: {cause}.", bookmark.name)}</p>
        },
        _ => html! { <p class="note">{"Loading the lesson…"}</p> },
    };
    let address = page.address.clone();
    html! {
        <section class="lesson" aria-label="Lesson">
            <button class="icon close" aria-label="Close the lesson" onclick={move |click| close(&address, &click)}>{"×"}</button>
            {content}
        </section>
    }
}
