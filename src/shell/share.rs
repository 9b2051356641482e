//! Ways to pass the page on: a QR code for the room, and an iframe for a course page.

use super::address::Props;
use super::browser::{site, window};
use super::route::Route;
use crate::widgets::field::{Select, options_of};
use crate::widgets::lines::Lines;
use crate::widgets::svg::path;
use qrcodegen::{QrCode, QrCodeEcc};
use tannerlab_engine::experiment::{Link, Mode, Panel, Presentation};
use yew::prelude::*;

/// The light border that readers need, in modules.
const QUIET: i32 = 4;

/// A denser code than this cannot be read from a seat.
const EASY_SIZE: i32 = 77;

const BARS: [(&str, &str); 4] = [
    ("transport", "Play and Step"),
    ("views", "View buttons"),
    ("presets", "Presets"),
    ("run", "Run and Stop"),
];
const PANELS: [(&str, &str); 3] = [
    ("stage", "the stage"),
    ("plot", "the result"),
    ("both", "both"),
];

/// The code of the present link, as an ordinary page.
#[component]
pub fn Qr(Props { page }: &Props) -> Html {
    let mut link = (*page.link).clone();
    link.presentation.mode = Mode::Page;
    if link.presentation.lesson.is_none() {
        link.presentation = Presentation::default();
    }
    let url = match &page.route {
        Route::Lab => site() + &link.brief(),
        other => site() + &other.to_string(),
    };
    let Ok(code) = QrCode::encode_text(&url, QrCodeEcc::Low) else {
        return html! { <p class="error">{format!("This link has {} characters, and a QR code holds 2953. An imported matrix, an overlay or your own lesson makes a link long. Pass on the link itself, or a file.", url.len())}</p> };
    };
    let mut dark = path();
    for (x, y) in (0..code.size())
        .flat_map(|y| (0..code.size()).map(move |x| (x, y)))
        .filter(|&(x, y)| code.get_module(x, y))
    {
        dark.rectangle([x + QUIET, y + QUIET].map(f64::from), 1.0, 1.0);
    }
    let host = window().location().hostname().unwrap_or_default();
    html! {
        <>
            <svg class="qr" role="img" aria-label="QR code of this link" viewBox={format!("0 0 {0} {0}", code.size() + 2 * QUIET)}>{dark.draw("")}</svg>
            <p class="address">{site()}</p>
            if ["localhost", "127.0.0.1", "[::1]"].contains(&host.as_str()) {
                <p class="note">{"This address leads only to your own computer. Phones need the page on a host."}</p>
            }
            if code.size() > EASY_SIZE { <p class="note">{"The link is long, so phones must come close."}</p> }
        </>
    }
}

fn iframe(link: &Link) -> Option<String> {
    let address = (site() + &link.shareable().ok()?)
        .replace('&', "&amp;")
        .replace('"', "%22");
    Some(format!(
        "<iframe src=\"{address}\" title=\"Tannerlab\" width=\"100%\" height=\"560\" loading=\"lazy\"></iframe>"
    ))
}

#[component]
pub fn Share(Props { page }: &Props) -> Html {
    let chosen = use_state(|| vec!["transport"]);
    let panel = use_state(|| {
        if page.first_panel() == Panel::Plot {
            "plot"
        } else {
            "stage"
        }
        .to_owned()
    });
    let mut link = (*page.link).clone();
    link.presentation = Presentation::default();
    link.presentation.mode = Mode::Embed;
    link.presentation.controls.clone_from(&chosen);
    link.presentation.panel = Some(match panel.as_str() {
        "stage" => Panel::Stage,
        "plot" => Panel::Plot,
        _ => Panel::Both,
    });
    let parameters = crate::widgets::form::on_show(&page.link.experiment)
        .filter(|p| !p.rare)
        .map(|p| (p.name, p.label));
    let choice = |(name, label): (&'static str, &'static str)| {
        let checked = chosen.contains(&name);
        let chosen = chosen.clone();
        let onchange = move |_| {
            chosen.set(
                chosen
                    .iter()
                    .copied()
                    .filter(|&other| other != name)
                    .chain((!checked).then_some(name))
                    .collect(),
            )
        };
        html! { <label><input type="checkbox" {checked} {onchange} />{label}</label> }
    };
    let value = (*panel).clone();
    let on_change = move |name| panel.set(name);
    html! {
        <div class="share">
            <section>
                <h2>{"Follow on a phone"}</h2>
                <Qr page={page.clone()} />
            </section>
            <section hidden={page.route != Route::Lab}>
                <h2>{"Embed it in your page"}</h2>
                <p><label for="embedded">{"Show "}</label><Select id="embedded" options={options_of(&PANELS)} {value} {on_change} /></p>
                <fieldset class="choices"><legend>{"with these controls"}</legend>{for BARS.into_iter().chain(parameters).map(choice)}</fieldset>
                if let Some(text) = iframe(&link) { <Lines name="the iframe" {text} /> } else { <p class="error">{"This experiment does not fit into a link."}</p> }
            </section>
        </div>
    }
}
