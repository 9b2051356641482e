//! The source as a state diagram that can be edited.

use super::memory;
use crate::shell::address::{Entry, Page};
use crate::widgets::card::Card;
use crate::widgets::states::diagram;
use crate::widgets::stems::Stems;

use yew::prelude::*;

/// The source, to be edited. Its states are lit by `shares`, or else by their stationary ones.
pub fn of_source(page: &Page, shares: Option<Vec<f64>>) -> Html {
    let (experiment, source, address) = (
        &page.link.experiment,
        memory(page).scene.source(),
        page.address.clone(),
    );
    let (chain, names) = (
        source.chain(),
        Vec::from_iter((0..2 * source.order()).map(|state| source.name(state))),
    );
    let parameters: &[(&'static str, &str)] = match (
        experiment.text("system").as_str(),
        experiment.text("source").as_str(),
    ) {
        ("source", "order-1") => &[("p1", "0→0"), ("p2", "1→1")],
        ("source", "order-2") => &[
            ("p00", "00→0"),
            ("p10", "10→0"),
            ("p01", "01→0"),
            ("p11", "11→0"),
        ],
        _ => &[("p", "repeat")],
    };
    let bars = Vec::from_iter(parameters.iter().map(|&(name, label)| {
        (
            label.to_owned(),
            experiment.number(name).unwrap_or_default(),
        )
    }));
    let on_drag = move |(index, chance): (usize, f64)| {
        drop(address.edit(
            &[(parameters[index].0, chance.to_string())],
            Entry::Drag(parameters[index].0),
        ))
    };
    html! {
        <Card class="matrix chain" title="The source" subtitle={format!("entropy {:.3} bits", source.entropy())}>
            {diagram(chain.rows().into(), names, shares.unwrap_or_else(|| chain.stationary()))}
            <Stems title="Probabilities" {bars} range={[0.01, 0.99]} {on_drag} />
        </Card>
    }
}
