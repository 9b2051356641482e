//! The popover on which a lecturer opens the answers of a class.

mod table;

use super::hand_in::NO_EXAM;
use crate::shell::address::Props;
use crate::shell::browser::window;
use crate::shell::files::{Content, Files};
use crate::shell::task::Loaded;
use crate::widgets::menu::use_is_open;
use crate::widgets::text::counted;
use std::rc::Rc;
use table::Class;
use tannerlab_lesson::{Answers, Submission};
use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

/// All that has been opened. Nothing of it is stored.
#[derive(Clone, Default)]
struct Inbox {
    submissions: Vec<Rc<Submission>>,
    refusals: Vec<String>,
    /// Those of the last lot that were there already.
    repeats: usize,
}

enum Delivery {
    /// What has been read, each with the name of its file or link.
    Lot(Vec<(String, Result<Answers, String>)>),
    Clear,
}

impl Delivery {
    fn of_files(files: &[Loaded]) -> Self {
        let read = |Loaded { name, bytes }: &Loaded| {
            let outcomes = Answers::read_all(bytes);
            let origins = (1..=outcomes.len()).map(|number| match outcomes.len() {
                1 => name.clone(),
                _ => format!("{name}, link {number}"),
            });
            Vec::from_iter(origins).into_iter().zip(outcomes)
        };
        Self::Lot(files.iter().flat_map(read).collect())
    }
}

impl Reducible for Inbox {
    type Action = Delivery;

    fn reduce(self: Rc<Self>, delivery: Delivery) -> Rc<Self> {
        let Delivery::Lot(lot) = delivery else {
            return Rc::default();
        };
        let mut inbox = (*self).clone();
        inbox.repeats = 0;
        for (origin, outcome) in lot {
            let prefix = format!("{origin}: ");
            inbox.refusals.retain(|old| !old.starts_with(&prefix));
            match outcome {
                Ok(answers) if inbox.submissions.iter().any(|old| old.answers == answers) => {
                    inbox.repeats += 1;
                }
                Ok(answers) => inbox
                    .submissions
                    .push(Submission { origin, answers }.into()),
                Err(cause) => inbox.refusals.push(prefix + &cause),
            }
        }
        inbox.into()
    }
}

impl Inbox {
    /// The submissions to each lesson. Versions of a lecturer's own lesson share its title.
    fn classes(&self) -> Vec<Vec<Rc<Submission>>> {
        let mut classes = Vec::<Vec<Rc<Submission>>>::new();
        for submission in &self.submissions {
            let new = &submission.answers;
            let is_alike = |old: &Answers| {
                old.lesson == new.lesson
                    || old.title == new.title
                        && [old, new]
                            .iter()
                            .all(|each| super::reader::is_own(&each.lesson))
            };
            match classes.iter_mut().find(|class| is_alike(&class[0].answers)) {
                Some(class) => class.push(submission.clone()),
                None => classes.push(vec![submission.clone()]),
            }
        }
        classes
    }
}

/// It opens for files of answers and for a link with answers, and keeps them while it is closed.
#[component]
pub fn Marking(Props { page }: &Props) -> Html {
    let files = use_context::<Files>().expect("the app provides it");
    let inbox = use_reducer(Inbox::default);
    let popover = use_node_ref();
    let field = use_node_ref();
    let is_open = use_is_open(&popover);
    let deliver = use_callback(
        (inbox.dispatcher(), popover.clone()),
        |delivery, (inbox, popover)| {
            inbox.dispatch(delivery);
            if let Some(popover) = popover.cast::<HtmlElement>() {
                drop(popover.show_popover());
                drop(popover.focus());
            }
        },
    );
    use_effect_with((), {
        let files = files.clone();
        let take = deliver.reform(|loaded: Vec<Loaded>| Delivery::of_files(&loaded));
        move |()| files.set_collector(Content::Answers, take)
    });
    // The answers leave the address, or Copy link would pass them on.
    use_effect_with(page.presentation().answers.clone(), {
        let address = page.address.clone();
        let deliver = deliver.clone();
        move |packed| {
            let Some(packed) = packed else { return };
            let mut link = (*address.page().link).clone();
            link.presentation.answers = None;
            address.replace(link);
            let outcome = Answers::from_parcel(packed);
            deliver.emit(Delivery::Lot(vec![("a link".into(), outcome)]));
        }
    });
    let add_links = {
        let field = field.clone();
        move |_| {
            let field = field.cast::<HtmlTextAreaElement>().expect("it is drawn");
            let pasted = Loaded {
                name: "pasted text".into(),
                bytes: field.value().into_bytes().into(),
            };
            let delivery = Delivery::of_files(&[pasted]);
            if matches!(&delivery, Delivery::Lot(lot) if lot.iter().all(|each| each.1.is_ok())) {
                field.set_value("");
            }
            deliver.emit(delivery);
        }
    };
    let clear = {
        let inbox = inbox.dispatcher();
        move |_| {
            if window().confirm_with_message("Empty the table? The files stay as they are.")
                == Ok(true)
            {
                inbox.dispatch(Delivery::Clear);
            }
        }
    };
    let close = {
        let popover = popover.clone();
        Callback::from(move |()| drop(popover.cast::<HtmlElement>().map(|own| own.hide_popover())))
    };
    let class = |submissions: Vec<Rc<Submission>>| {
        let key = submissions[0].answers.lesson.clone();
        html! { <Class {key} address={page.address.clone()} {submissions} on_leave={close.clone()} /> }
    };
    html! {
        <div ref={popover} class="popover marking" popover="auto" role="dialog" aria-label="Answers" tabindex="-1">
            if is_open {
                <button class="icon close" aria-label="Close the answers" onclick={close.reform(drop)}>{"×"}</button>
                <h2>{"Answers"}</h2>
                <p class="note">{NO_EXAM}{" The files stay in this browser, and the table goes when you close the page."}</p>
                <div class="intake">
                    <label>
                        {"Add files of answers"}
                        <input type="file" multiple=true onchange={files.on_pick(Some(Content::Answers))} />
                    </label>
                    <label>{"Or paste any text with links"}<textarea ref={field} rows="1" /></label>
                    <button class="small" onclick={add_links}>{"Add the links"}</button>
                    if !(inbox.submissions.is_empty() && inbox.refusals.is_empty()) {
                        <button class="small" onclick={clear}>{"Empty the table"}</button>
                    }
                </div>
                <div role="status">
                    {for inbox.refusals.iter().map(|cause| html! { <p class="error">{format!("Not opened: {cause}.")}</p> })}
                    if inbox.repeats > 0 {
                        <p class="note">{format!("Left out: {} of what is in the table already.", counted(inbox.repeats, "exact duplicate"))}</p>
                    }
                </div>
                <div>{for inbox.classes().into_iter().map(class)}</div>
            }
        </div>
    }
}
