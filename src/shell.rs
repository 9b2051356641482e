//! What surrounds every lab: the address, the header, the worker pool and the results.

pub mod address;
pub mod browser;
mod computation;
mod header;
mod history;
mod pool;
pub mod results;
pub mod task;
mod use_task;

pub use pool::Running;
pub use use_task::{Done, use_task};

use crate::labs;
use address::Address;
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
    let page = address.page();
    let dismiss = {
        let address = address.clone();
        move |_| address.dismiss_problem()
    };
    let reload = |_| drop(browser::window().location().reload());
    html! {
        <>
            <Header address={(*address).clone()} lab={page.link.experiment.lab()} />
            if let Some(problem) = address.problem() {
                <div class="banner" role="alert">
                    <p><b>{"This link cannot be opened: "}</b>{problem}{". Other settings are shown instead."}</p>
                    <button onclick={dismiss}>{"Dismiss"}</button>
                </div>
            }
            if let Some(cause) = &*failure {
                <div class="banner" role="alert">
                    <p><b>{"Nothing can be computed: "}</b>{cause}{". Your settings are in the link, so reloading loses none."}</p>
                    <button onclick={reload}>{"Reload"}</button>
                </div>
            }
            {labs::view(page)}
        </>
    }
}
