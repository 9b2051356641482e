//! The source as a state diagram that can be edited.

use super::memory;
use crate::shell::address::{Entry, Page};
use crate::widgets::card::Card;
use crate::widgets::states::diagram;
use crate::widgets::stems::Stems;

use tannerlab_engine::experiment::Key;
use tannerlab_engine::labs::memory::parameters::*;
use yew::prelude::*;

/// The source, to be edited. Its states are lit by `shares`, or else by their stationary ones.
pub fn of_source(page: &Page, shares: Option<Vec<f64>>) -> Html {
    let source = memory(page).scene.source();
    let address = page.address.clone();
    let chain = source.chain();
    let names = Vec::from_iter((0..2 * source.order()).map(|state| source.name(state)));
    let parameters: &[(Key<f64>, &str)] = match page.get(SOURCE) {
        Source::Order1 if page.is(System::Source) => &[(P1, "0→0"), (P2, "1→1")],
        Source::Order2 if page.is(System::Source) => {
            &[(P00, "00→0"), (P10, "10→0"), (P01, "01→0"), (P11, "11→0")]
        }
        Source::Symmetric | Source::Order1 | Source::Order2 => &[(P, "repeat")],
    };
    let bars = Vec::from_iter(
        parameters
            .iter()
            .map(|&(key, label)| (label.to_owned(), page.get(key))),
    );
    let on_drag = move |(index, chance): (usize, f64)| {
        let (key, _) = parameters[index];
        drop(address.edit(&[key.to(chance)], Entry::Drag(key.name())))
    };
    html! {
        <Card class="matrix chain" title="The source" subtitle={format!("entropy rate {:.3} bits", source.entropy())}>
            {diagram(chain.rows().into(), names, shares.unwrap_or_else(|| chain.stationary()))}
            <Stems title="Probabilities" {bars} range={[0.01, 0.99]} {on_drag} />
        </Card>
    }
}
