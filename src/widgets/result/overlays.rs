//! Lays a curve from the user's file over the plot.

use crate::shell::Running;
use crate::shell::address::{Address, Page};
use crate::shell::files::{Content, Files, use_files};
use crate::shell::task::{Loaded, ReadCurves};
use crate::widgets::field::Select;
use crate::widgets::menu::Menu;
use std::rc::Rc;
use tannerlab_engine::experiment::{CurveFile, Link, Overlay, Table};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    pub table: Rc<Table>,
}

/// The last file, the columns that are chosen of it, and what came of them.
#[derive(Clone, PartialEq)]
struct Choice {
    file: Rc<CurveFile>,
    columns: [usize; 2],
    outcome: Result<String, String>,
    /// It stays on the plot while other columns are refused.
    overlay: Option<Overlay>,
}

impl Choice {
    fn new(
        address: &Address,
        file: Rc<CurveFile>,
        columns: [usize; 2],
        mut overlay: Option<Overlay>,
    ) -> Self {
        let mut kept = address.page().link.overlays.clone();
        kept.retain(|other| Some(other) != overlay.as_ref());
        let outcome = file
            .overlay(columns)
            .map_err(|error| error.to_string())
            .and_then(|new| {
                kept.retain(|other| *other != new);
                if kept.len() >= Link::MOST_PINS {
                    return Err(format!(
                        "a plot holds {} overlays; remove one first",
                        Link::MOST_PINS
                    ));
                }
                let [x, y] = columns.map(|column| &file.columns()[column]);
                let news = format!(
                    "{} points of {y} against {x} are on the plot",
                    new.points().len()
                );
                kept.push(overlay.insert(new).clone());
                address.amend(|link| link.overlays = kept);
                Ok(news)
            });
        Self {
            file,
            columns,
            outcome,
            overlay,
        }
    }
}

#[derive(Properties, PartialEq)]
struct PanelProps {
    address: Address,
    choice: UseStateHandle<Option<Choice>>,
}

#[component]
fn OverlayPanel(PanelProps { address, choice }: &PanelProps) -> Html {
    let files = use_context::<Files>().expect("the app provides it");
    let select = |last: &Choice, axis: usize| {
        let address = address.clone();
        let choice = choice.setter();
        let old = last.clone();
        let name = ["x", "y"][axis];
        let on_change = move |column: String| {
            let mut columns = old.columns;
            columns[axis] = column.parse().expect("the options are numbered");
            choice.set(Some(Choice::new(
                &address,
                old.file.clone(),
                columns,
                old.overlay.clone(),
            )));
        };
        let options: Vec<_> = last
            .file
            .columns()
            .iter()
            .enumerate()
            .map(|(index, name)| (index.to_string(), name.clone()))
            .collect();
        html! { <label>{format!("Column for {name} ")}<Select id={format!("overlay-{name}")} {options} value={last.columns[axis].to_string()} {on_change} /></label> }
    };
    html! {
        <>
            <h2><label for="open-curve">{"Overlay your own curve"}</label></h2>
            <p class="note">{"A CSV file with columns in the units of this plot. You can also drop it on the plot."}</p>
            <input id="open-curve" type="file" onchange={files.on_pick(Some(Content::Curve))} />
            if let Some(last) = &**choice {
                <p class="chips">{select(last, 0)}{select(last, 1)}</p>
                <p class={if last.outcome.is_ok() { "note" } else { "error" }} role="status">{last.outcome.clone().unwrap_or_else(|cause| cause)}</p>
            }
        </>
    }
}

#[component]
pub fn Overlays(Props { page, table }: &Props) -> Html {
    let choice = use_state(|| None::<Choice>);
    let work = use_mut_ref(|| None);
    let files = use_context::<Files>().expect("the app provides it");
    let address = page.address.clone();
    let setter = choice.setter();
    let table = table.clone();
    let take = move |loaded: Loaded| {
        let address = address.clone();
        let choice = setter.clone();
        let table = table.clone();
        let files = files.clone();
        let name = loaded.name.clone();
        work.replace(Some(Running::task(ReadCurves(loaded), move |file| {
            let made = file
                .map(|file| Choice::new(&address, file.clone().into(), file.suggest(&table), None));
            let outcome = made
                .as_ref()
                .map_err(ToString::to_string)
                .and_then(|made| made.outcome.clone());
            files.report(outcome.map_err(|cause| format!("{name}: {cause}")));
            choice.set(made.ok());
        })));
    };
    use_files(Content::Curve, take.into());
    use_effect_with(page.link.overlays.clone(), {
        let choice = choice.clone();
        move |overlays| {
            if choice
                .as_ref()
                .and_then(|last| last.overlay.as_ref())
                .is_some_and(|own| !overlays.contains(own))
            {
                choice.set(None);
            }
        }
    });
    html! { <Menu name="Overlay"><OverlayPanel address={page.address.clone()} {choice} /></Menu> }
}
