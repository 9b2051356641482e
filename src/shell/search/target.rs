//! Where a result of the search leads.

use crate::shell::address::Address;
use crate::shell::browser::window;
use crate::shell::reveal::reveal;
use crate::shell::route::Route;
use crate::widgets::form::on_show;
use tannerlab_engine::experiment::standard::VIEW;
use tannerlab_engine::experiment::{
    Bookmark, Experiment, Kind, Lab, Link, OneOf, Parameter, Preset, Section,
};

/// The parameters of a lab that its form can show.
pub fn with_fields(lab: &Lab) -> impl Iterator<Item = &'static Parameter> {
    let parameters = lab.parameters.iter();
    parameters.filter(|p| p.section != Section::View && p.kind != Kind::Matrix)
}

pub enum Target {
    Lab(&'static Lab),
    Preset(&'static Preset),
    /// With one of its choices to make, or none.
    Parameter(&'static Lab, &'static Parameter, Option<&'static str>),
    /// The name of a lesson, and a step from 1.
    Lesson(String, usize),
    Page(Route),
}

/// An experiment with some choices made, if the form then has the parameter's field.
fn showing(
    start: &Experiment,
    parameter: &Parameter,
    changes: &[(&str, &str)],
) -> Option<Experiment> {
    let edited = start.edited(changes).ok()?;
    let is_shown = on_show(&edited).any(|shown| shown.name == parameter.name);
    is_shown.then_some(edited)
}

/// A link whose form has a parameter's field: the first of the user's `own` and the presets that has it, or
/// else the first that has it after the choices that the parameter needs.
fn link_with(
    lab: &Lab,
    parameter: &Parameter,
    choice: Option<&str>,
    own: Option<Link>,
) -> Option<Link> {
    let presets = lab
        .presets
        .iter()
        .filter_map(|preset| Link::preset(preset.name).ok());
    let starts = own.into_iter().chain(presets);
    let view = parameter
        .stage
        .filter(|view| !view.is_empty())
        .map(|view| (VIEW, view));
    let first = |part: &OneOf| (part.parameter, part.choices[0]);
    let clauses = parameter
        .used_with
        .iter()
        .map(|clause| clause.iter().map(first).collect());
    std::iter::once(Vec::new())
        .chain(clauses)
        .find_map(|mut changes| {
            changes.extend(
                view.into_iter()
                    .chain(choice.map(|choice| (parameter.name, choice))),
            );
            starts.clone().find_map(|mut link| {
                link.experiment = showing(&link.experiment, parameter, &changes)?;
                Some(link)
            })
        })
}

impl Target {
    pub fn open(&self, address: &Address) {
        let here = address.page().link;
        match self {
            Self::Lab(lab) => address.go_to(lab),
            Self::Preset(preset) => {
                address.open(Link::preset(preset.name).expect("presets are valid"))
            }
            &Self::Parameter(lab, parameter, choice) => {
                let is_own = |link: &Link| link.experiment.lab() == lab;
                let own = Some((*here).clone())
                    .filter(is_own)
                    .or_else(|| address.as_left(is_own));
                match link_with(lab, parameter, choice, own) {
                    Some(link) => address.open(link),
                    None => address.go_to(lab),
                }
                reveal(format!(".sidebar [id='{}']", parameter.name));
            }
            Self::Lesson(name, step) => {
                let mut bookmark = Bookmark::new(name, *step).expect("it is on the shelf");
                bookmark.is_bare = true;
                address.amend(|link| link.presentation.lesson = Some(bookmark));
            }
            Self::Page(route) => drop(window().location().set_hash(&route.to_string())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use tannerlab_engine::experiment::LABS;

    #[test]
    fn every_setting_that_is_found_leads_to_its_field() {
        let mut lost = Vec::new();
        for lab in LABS {
            for parameter in with_fields(lab) {
                if link_with(lab, parameter, None, None).is_none() {
                    lost.push((lab.name, parameter.name));
                }
            }
        }
        assert_eq!(lost, []);
    }
}
