//! What surrounds every lab: the address, the header, the worker pool and the results.

pub mod address;
pub mod browser;
mod command;
mod computation;
pub mod files;
mod header;
mod history;
mod menu;
mod pool;
pub mod results;
pub mod task;
mod use_task;

pub use pool::Running;
pub use use_task::{Done, use_task};

use crate::labs;
use address::Address;
use files::Files;
use gloo_timers::callback::Timeout;
use header::Header;
use yew::prelude::*;

#[component]
pub fn App() -> Html {
    let redraw = use_force_update();
    let address = use_memo((), |()| Address::new(move || redraw.force_update()));
    let failure = use_state(|| None);
    {
        let failure = failure.setter();
        use_memo((), |()| pool::start(move |cause| failure.set(Some(cause))));
    }
    let opened = use_state(|| None::<Result<String, String>>);
    let files = use_memo((), |()| {
        let opened = opened.setter();
        let files = Files::new(
            (*address).clone(),
            Callback::from(move |report| opened.set(Some(report))),
        );
        (files.listen(), files)
    });
    let page = address.page();
    let (news, refusal) = (
        opened.as_ref().and_then(|report| report.clone().ok()),
        opened.as_ref().and_then(|report| report.clone().err()),
    );
    let forget = {
        let opened = opened.setter();
        Callback::from(move |()| opened.set(None))
    };
    use_effect_with((news.is_some(), page.visit), {
        let forget = forget.clone();
        |&(has_news, _)| {
            let fade = has_news.then(|| Timeout::new(4000, move || forget.emit(())));
            || drop(fade)
        }
    });
    let dismiss = Callback::from(move |()| address.dismiss_problem());
    let reload = Callback::from(|()| drop(browser::window().location().reload()));
    html! {
        <ContextProvider<Files> context={files.1.clone()}>
            <Header page={page.clone()} {news} />
            if let Some(problem) = page.address.problem() {
                {banner("This link cannot be opened", &format!("{problem}. Other settings are shown instead."), "Dismiss", &dismiss)}
            }
            if let Some(cause) = refusal {
                {banner("Nothing was opened", &format!("{cause}."), "Dismiss", &forget)}
            }
            if let Some(cause) = &*failure {
                {banner("Nothing can be computed", &format!("{cause}. Your settings are in the link, so reloading loses none."), "Reload", &reload)}
            }
            {labs::view(page)}
        </ContextProvider<Files>>
    }
}

fn banner(head: &str, text: &str, action: &str, act: &Callback<()>) -> Html {
    html! {
        <div class="banner" role="alert">
            <p><b>{format!("{head}: ")}</b>{text}</p>
            <button onclick={act.reform(drop)}>{action}</button>
        </div>
    }
}
