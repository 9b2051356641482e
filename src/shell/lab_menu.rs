//! The list of labs, in the order of a course.

use super::address::Props;
use super::browser::is_plain;
use super::route::Route;
use crate::labs::Entry;
use crate::labs::TABLE;
use yew::prelude::*;

#[component]
pub fn LabMenu(Props { page }: &Props) -> Html {
    let present = (page.route == Route::Lab).then(|| page.link.experiment.lab());
    let item = |&Entry { lab, .. }: &Entry| {
        let address = page.address.clone();
        let onclick = move |event: MouseEvent| {
            if is_plain(&event) {
                event.prevent_default();
                address.go_to(lab);
            }
        };
        let is_present = present == Some(lab);
        html! { <li><a href={format!("#/{}", lab.name)} aria-current={is_present.then_some("page")} {onclick}>{lab.title}</a></li> }
    };
    html! {
        <nav aria-label="Labs">
            for group in TABLE.chunk_by(|a, b| a.group == b.group) {
                <div><h2>{group[0].group}</h2><ul>{for group.iter().map(item)}</ul></div>
            }
        </nav>
    }
}
