//! The degree distributions in use, which follow the rate unless they are the user's own.

use crate::shell::address::Page;
use crate::widgets::card::Card;
use tannerlab_engine::graph::Distribution;
use tannerlab_engine::system::{HarqScene, HarqView};
use yew::prelude::*;

fn table(nodes: &str, fractions: &Distribution) -> Html {
    html! {
        <table>
            <thead><tr><th scope="col">{nodes}</th><th scope="col">{"fraction of the edges"}</th></tr></thead>
            <tbody>for (degree, fraction) in fractions { <tr><td>{degree}</td><td>{format!("{fraction:.4}")}</td></tr> }</tbody>
        </table>
    }
}

pub fn card(page: &Page, class: &'static str) -> Html {
    let (HarqView::Tunnel(link, _) | HarqView::Replay(link, _) | HarqView::Pairs(link, _)) =
        &page.stage::<HarqScene>().0
    else {
        return html! {};
    };
    let ensemble = link.ensemble();
    html! {
        <Card {class} title="The LDPC ensemble" subtitle={format!("design rate {:.3}", ensemble.design_rate())}>
            <div class="listing" tabindex="0" role="group" aria-label="Degree distributions">
                {table("bit degree", &ensemble.sent)}
                {table("check degree", &ensemble.rho)}
            </div>
        </Card>
    }
}
