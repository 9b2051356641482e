//! Bars that can be dragged. Each is an upright slider, and so works by keys and by touch too.

use super::text::fixed;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    /// The name under each bar, and its value.
    pub bars: Vec<(String, f64)>,
    /// The least and the largest value.
    pub range: [f64; 2],
    /// The bars from this index on are drawn faintly.
    #[prop_or(usize::MAX)]
    pub faint_from: usize,
    /// Gets the index and the value.
    pub on_drag: Callback<(usize, f64)>,
}

#[component]
pub fn Stems(
    Props {
        title,
        bars,
        range: [from, to],
        faint_from,
        on_drag,
    }: &Props,
) -> Html {
    let share = |value: f64| (100.0 * (value - from) / (to - from)).clamp(0.0, 100.0);
    let bar = |(index, (name, value)): (usize, &(String, f64))| {
        let oninput = on_drag.reform(move |event: InputEvent| {
            (
                index,
                event
                    .target_unchecked_into::<HtmlInputElement>()
                    .value_as_number(),
            )
        });
        let style = format!(
            "--from: {:.1}%; --to: {:.1}%",
            share(value.min(0.0)),
            share(value.max(0.0))
        );
        html! {
            <label class={(index >= *faint_from).then_some("faint")}>
                <span aria-hidden="true">if *value != 0.0 { {fixed(*value, 2).replacen("0.", ".", usize::from(value.abs() < 1.0))} }</span>
                <input type="range" aria-label={format!("{title}, {name}")} min={from.to_string()} max={to.to_string()} step="0.01" value={value.to_string()} {style} {oninput} />
                <span aria-hidden="true">{name}</span>
            </label>
        }
    };
    html! { <div class="stems" role="group" aria-label={title}><h3>{title}</h3><div>{for bars.iter().enumerate().map(bar)}</div></div> }
}
