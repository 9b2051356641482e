//! What the page says about links, files and workers.

use super::address::Page;
use super::{browser, pool};
use gloo_timers::callback::Timeout;
use yew::prelude::*;

const NEWS_MS: u32 = 4000;

fn banner(head: &str, text: &str, action: &str, act: &Callback<()>) -> Html {
    html! {
        <div class="banner" role="alert">
            <p><b>{format!("{head}: ")}</b>{text}</p>
            <button onclick={act.reform(drop)}>{action}</button>
        </div>
    }
}

/// The notices, and what takes news or the cause why a file was refused.
#[hook]
pub fn use_notices(page: &Page) -> (Html, Callback<Result<String, String>>) {
    let failure = use_state(|| None);
    let outcome = use_state(|| None::<Result<String, String>>);
    let report = use_callback(outcome.setter(), |report, outcome| {
        outcome.set(Some(report))
    });
    use_memo((), |()| {
        let failure = failure.setter();
        pool::start(move |cause| failure.set(Some(cause)));
    });
    let news = outcome.as_ref().and_then(|outcome| outcome.clone().ok());
    let forget = use_callback(outcome.setter(), |(), outcome| outcome.set(None));
    use_effect_with((news.clone(), forget.clone()), |(news, forget)| {
        let forget = forget.clone();
        let fade = news
            .is_some()
            .then(|| Timeout::new(NEWS_MS, move || forget.emit(())));
        || drop(fade)
    });
    let address = page.address.clone();
    let dismiss = Callback::from(move |()| address.dismiss_problem());
    let reload = Callback::from(|()| drop(browser::window().location().reload()));
    let notices = html! {
        <>
            if let Some(problem) = page.address.problem() {
                {banner("This link cannot be opened", &format!("{problem}. Other settings are shown instead."), "Dismiss", &dismiss)}
            }
            if let Some(Err(cause)) = &*outcome {
                {banner("Nothing was opened", &format!("{cause}."), "Dismiss", &forget)}
            }
            if let Some(cause) = &*failure {
                {banner("Nothing can be computed", &format!("{cause}. Your settings are in the link, so reloading loses none."), "Reload", &reload)}
            }
            <p class="news" role="status">{news}</p>
        </>
    };
    (notices, report)
}
