//! What the page says about links, files and workers.

use super::address::Page;
use super::{browser, pool, use_message};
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
    let news = use_state(|| None::<String>);
    let (refusal, refuse) = use_message(page);
    let report = use_callback(
        (news.setter(), refuse.clone()),
        |report: Result<String, String>, (news, refuse)| {
            news.set(report.clone().ok());
            refuse.emit(report.err());
        },
    );
    if let Some(text) = page.address.take_news() {
        news.set(Some(text));
    }
    use_memo((), |()| {
        let failure = failure.setter();
        pool::start(move |cause| failure.set(Some(cause)));
    });
    use_effect_with(((*news).clone(), news.setter()), |(text, news)| {
        let news = news.clone();
        let fade = text
            .is_some()
            .then(|| Timeout::new(NEWS_MS, move || news.set(None)));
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
            if let Some(cause) = refusal {
                {banner("Nothing was opened", &format!("{cause}."), "Dismiss", &refuse.reform(|()| None))}
            }
            if let Some(cause) = &*failure {
                {banner("Nothing can be computed", &format!("{cause}. Your settings are in the link, so reloading loses none."), "Reload", &reload)}
            }
            <p class="news" role="status">{(*news).clone()}</p>
        </>
    };
    (notices, report)
}
