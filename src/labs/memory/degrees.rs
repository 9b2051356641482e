//! The degrees of both classes as bars to drag, beside the tunnel that they leave.

use super::asides::Aside;
use super::task::Optimise;
use super::{Props, memory, stage};
use crate::shell::address::{Address, Entry, Page};
use crate::shell::task::Build;
use crate::shell::{Running, use_message};
use crate::widgets::card::stage_body;
use crate::widgets::result::{plotted, use_sketch};
use crate::widgets::stems::Stems;
use crate::widgets::text::sentence;
use tannerlab_engine::experiment::{Changes, Choice, Link, Panel, Table, graph_changes};
use tannerlab_engine::graph::Graph;
use tannerlab_engine::labs::graphs;
use tannerlab_engine::labs::memory::level;
use tannerlab_engine::labs::memory::parameters::{
    FRAME_ERRORS, Focus, Plot, RATE, SNR_DB, STAGE_DB,
};
use yew::prelude::*;

/// Higher degrees get a bar only while they are in use.
const USUAL: usize = 15;

fn show_in_graphs(address: &Address, graph: &Graph) -> Result<(), tannerlab_engine::Error> {
    let mut changes = graph_changes(graph, "zigzag PEG");
    changes.push(graphs::parameters::View::Cycles.chosen());
    let mut link = Link::from(graphs::LAB.defaults().with(&changes)?);
    link.presentation.mode = address.page().presentation().mode;
    address.open(link);
    Ok(())
}

#[derive(Properties, PartialEq)]
pub struct ToolsProps {
    pub page: Page,
    /// Hears what is going on, or what was refused.
    pub on_news: Callback<Option<String>>,
}

/// What can be done with a design.
#[component]
pub fn Tools(ToolsProps { page, on_news }: &ToolsProps) -> Html {
    let work = use_mut_ref(|| None);
    // An answer for older settings must not overwrite an edit.
    use_memo(page.subject(), |_| drop(work.take()));
    let optimise = {
        let page = page.clone();
        let on_news = on_news.clone();
        let work = work.clone();
        move |_| {
            let task = Optimise(
                memory(&page).optimiser().expect("a design has degrees"),
                page.get(RATE),
            );
            let address = page.address.clone();
            let on_news = on_news.clone();
            on_news.emit(Some("Optimising…".into()));
            work.replace(Some(Running::task(task, move |found| {
                let taken = found.and_then(|(classes, variance)| {
                    address.edit(
                        &memory(&address.page()).with_optimum(&classes, variance),
                        Entry::New,
                    )
                });
                on_news.emit(
                    taken
                        .err()
                        .map(|error| format!("Nothing is changed: {error}.")),
                );
            })));
        }
    };
    let simulate = {
        let page = page.clone();
        let on_news = on_news.clone();
        move |_| {
            let mut link = (*page.link).clone();
            let level = page.get(level(link.experiment.settings()));
            let from = (2.0 * level).floor().clamp(-20.0, 35.0) / 2.0;
            let levels = (0..=5).map(|step| from + 0.5 * f64::from(step));
            match link.experiment.with(&[
                Plot::Ber.chosen(),
                SNR_DB.to(levels.collect()),
                STAGE_DB.to(level),
                FRAME_ERRORS.to(Some(30)),
                Focus::Plot.chosen(),
            ]) {
                Ok(experiment) => {
                    link.experiment = experiment;
                    page.address.open(link);
                }
                Err(error) => on_news.emit(Some(error.to_string())),
            }
        }
    };
    let page = page.clone();
    let on_news = on_news.clone();
    let send = move |_| {
        let address = page.address.clone();
        let on_news = on_news.clone();
        on_news.emit(Some("Building the code…".into()));
        work.replace(Some(Running::task(
            Build(memory(&page).scene.recipe().clone()),
            move |built| {
                let refusal = show_in_graphs(&address, &built.graph).err();
                on_news.emit(refusal.map(|error| error.to_string()));
            },
        )));
    };
    html! {
        <div class="tools actions">
            <button class="small" onclick={optimise}>{"Optimise"}</button>
            <button class="small" onclick={simulate}>{"Simulate"}</button>
            <button class="small" onclick={send}>{"Open as a Tanner graph"}</button>
        </div>
    }
}

/// The note of the tunnel, with its first sentence in bold.
fn caption(table: &Table) -> Html {
    let notes = table.notes.concat();
    let (verdict, figures) = notes.split_at(notes.find(". ").map_or(0, |end| end + 2));
    sentence(&["", verdict, figures])
}

#[component]
pub fn DegreesStage(Props { page }: &Props) -> Html {
    let own = memory(page);
    let (news, on_news) = use_message(page);
    let tunnel = use_sketch(own.aside(&page.link.experiment, Plot::Tunnel.name()).ok());
    let shares = own
        .classes
        .as_ref()
        .expect("a design has degrees")
        .within_classes();
    let mut degrees = Vec::from_iter(2..=USUAL);
    for &(degree, _) in shares.iter().flatten() {
        if let Err(place) = degrees.binary_search(&degree) {
            degrees.insert(place, degree);
        }
    }
    let stems = |(class, title): (usize, &'static str)| {
        let share = |degree: usize| {
            shares[class]
                .iter()
                .find(|entry| entry.0 == degree)
                .map_or(0.0, |entry| entry.1)
        };
        let bars = Vec::from_iter(
            degrees
                .iter()
                .map(|&degree| (degree.to_string(), share(degree))),
        );
        let address = page.address.clone();
        let degrees = degrees.clone();
        let on_news = on_news.clone();
        let on_drag = move |(index, share): (usize, f64)| {
            let changes: Changes = memory(&address.page())
                .with_share(class, degrees[index], share)
                .unwrap_or_default();
            on_news.emit(
                address
                    .edit(&changes, Entry::Drag(title))
                    .err()
                    .map(|error| format!("The bar cannot go further: {error}.")),
            );
        };
        html! { <Stems {title} {bars} range={[0.0, 1.0]} {on_drag} /> }
    };
    let is_plotted = page.is(Plot::Tunnel) && page.lone_panel() != Some(Panel::Stage);
    let scene = html! {
        <div class="scene waves upright">
            <div>{for ["Information bits by degree", "Parity bits by degree"].into_iter().enumerate().map(stems)}</div>
            if !is_plotted { <div><h3>{"The EXIT tunnel"}</h3>{tunnel.as_deref().map(plotted)}</div> }
        </div>
    };
    let said = news
        .as_deref()
        .map(|news| sentence(&[news]))
        .or_else(|| tunnel.as_deref().map(caption))
        .unwrap_or_else(|| sentence(&["Computing…"]));
    let hint = "drag a bar to change the fraction of edges at that degree";
    let tools = html! { <Tools page={page.clone()} {on_news} /> };
    html! {
        <>
            {stage(page, "Degree distributions", tools, stage_body(hint.into(), html! {}, scene, said, None))}
            <Aside page={page.clone()} class="matrix" plot={Plot::Priors} />
            <Aside page={page.clone()} class="unknown" plot={Plot::Horns} />
        </>
    }
}
