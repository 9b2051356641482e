//! The form of a lab's parameters.

use super::field::Field;
use crate::shell::address::{Address, Entry, Page};
use std::collections::BTreeMap;
use tannerlab_engine::experiment::{Parameter, Section};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
}

/// Texts that were refused, with the reason. They stay in their fields and are tried again with
/// every edit, so that two values which only fit together can be entered in either order.
#[derive(Default)]
struct Drafts(BTreeMap<&'static str, (String, String)>);

impl Drafts {
    fn submit(&mut self, address: &Address, name: &'static str, text: String, entry: Entry) {
        self.0.remove(name);
        let mut together: Vec<_> = self
            .0
            .iter()
            .map(|(&name, (text, _))| (name, text))
            .collect();
        together.push((name, &text));
        if address.edit(&together, entry).is_ok() {
            self.0.clear();
        } else if let Err(error) = address.edit(&[(name, &text)], entry) {
            self.0.insert(name, (text, error.to_string()));
        }
    }
}

#[component]
pub fn Form(Props { page }: &Props) -> Html {
    let drafts = use_mut_ref(Drafts::default);
    use_memo(page.visit, |_| drop(drafts.take()));
    let redraw = use_force_update();
    let on_edit = {
        let (drafts, address) = (drafts.clone(), page.address.clone());
        use_callback((), move |(name, text, entry), ()| {
            let mut tried = drafts.take();
            tried.submit(&address, name, text, entry);
            drafts.replace(tried);
            redraw.force_update();
        })
    };
    let (experiment, drafts) = (&page.link.experiment, drafts.borrow());
    let field = |parameter: &'static Parameter| {
        let draft = drafts.0.get(parameter.name).cloned();
        let (text, error) = draft.unzip();
        html! {
            <Field
                key={parameter.name}
                {parameter}
                text={text.unwrap_or_else(|| experiment.text(parameter.name))}
                number={experiment.number(parameter.name)}
                error={error.map(AttrValue::from)}
                on_edit={&on_edit}
            />
        }
    };
    let matters = |parameter: &&Parameter| {
        parameter
            .only_with
            .is_none_or(|(name, values)| values.contains(&&*experiment.text(name)))
    };
    let parameters = || experiment.lab().parameters.iter().filter(matters);
    let section = |title: &str, section: Section| {
        let fields = parameters()
            .filter(|p| p.section == section && !p.rare)
            .map(field);
        html! { <fieldset><legend>{title}</legend>{for fields}</fieldset> }
    };
    let rare = || parameters().filter(|parameter| parameter.rare);
    let changed = rare()
        .filter(|p| experiment.text(p.name) != p.default)
        .count();
    html! {
        <>
            {section("Channel", Section::Channel)}
            {section("Code", Section::Code)}
            {section("Plot", Section::Plot)}
            <details>
                <summary>{"More"}if changed > 0 { <span>{format!(" ({changed} set)")}</span> }</summary>
                {for rare().map(field)}
            </details>
            {section("Run", Section::Run)}
        </>
    }
}
