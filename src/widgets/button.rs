//! A button that can say why it does nothing.

use yew::prelude::*;

/// A small button. While it has a `hindrance` it ignores clicks and gives that in place of its `tip`. It is never
/// disabled, so the keyboard and a finger can reach the reason too.
pub fn guarded(
    label: &str,
    class: &'static str,
    hindrance: Option<String>,
    tip: &str,
    onclick: impl Fn(MouseEvent) + 'static,
) -> Html {
    let is_idle = hindrance.is_some();
    let onclick = (!is_idle).then(|| Callback::from(onclick));
    let tip = hindrance.or_else(|| (!tip.is_empty()).then(|| tip.into()));
    html! {
        <button class={classes!(class, is_idle.then_some("idle"))} aria-disabled={is_idle.then_some("true")} data-tip={tip} {onclick}>{label}</button>
    }
}
