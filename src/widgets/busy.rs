//! How far the workers are with what the stage waits for.

use crate::shell::progress;
use gloo_timers::callback::Interval;
use yew::prelude::*;

/// It appears only once the wait is long enough to notice.
#[component]
pub fn Busy() -> Html {
    let share = use_state_eq(|| None);
    use_memo((), |()| {
        let share = share.setter();
        Interval::new(120, move || share.set(Some(progress())))
    });
    html! { if let Some(share) = *share { <progress class="busy" aria-label="Progress of the stage" value={share.map(|share| share.to_string())} /> } }
}
