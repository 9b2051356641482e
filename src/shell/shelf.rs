//! What an edit has set aside, because it does not suit the new settings. It comes back when it does.

use tannerlab_engine::Error;
use tannerlab_engine::experiment::{
    Change, Column, Experiment, Kind, Link, Overlay, Parameter, Role, Simulation,
};

/// The horizontal axis of an experiment's plot, and the quantity on the other.
type Axes = (Option<Column>, String);

fn axes(experiment: &Experiment) -> Axes {
    let table = experiment.table(
        &vec![None; experiment.cases()],
        &Simulation::new(experiment),
    );
    (
        table.column(Role::X).map(|x| table.columns[x].clone()),
        table.kind_of_quantity().into(),
    )
}

/// Whether its value is the user's own work, which an edit of another parameter can cut.
fn is_handmade(parameter: &Parameter) -> bool {
    match parameter.kind {
        Kind::Bits | Kind::List(..) => parameter.stage.is_some(),
        kind => kind == Kind::Matrix,
    }
}

#[derive(Default)]
pub struct Shelf {
    /// Each value as it was before it was cut, and what is left of it.
    values: Vec<(Change, String)>,
    overlays: Vec<(Axes, Overlay)>,
    /// What the user has not yet been told.
    pub news: Option<String>,
}

impl Shelf {
    /// As [`Experiment::edited`], with all that fits again.
    pub fn edit<T: AsRef<str>>(
        &mut self,
        from: &Experiment,
        changes: &[(&str, T)],
    ) -> Result<Experiment, Error> {
        let is_untouched = |name: &str| changes.iter().all(|change| change.0 != name);
        let kept = self
            .values
            .iter()
            .filter(|((name, _), left)| is_untouched(name) && from.text(name) == *left);
        let kept = Vec::from_iter(kept.map(|(whole, _)| whole.clone()));
        let edited = from.edited_with(&kept, changes)?;
        self.values.clear();
        for parameter in from
            .lab()
            .parameters
            .iter()
            .filter(|p| is_handmade(p) && is_untouched(p.name))
        {
            let name = parameter.name;
            if !from.settings().differs(edited.settings(), parameter)
                && kept.iter().all(|whole| whole.0 != name)
            {
                continue;
            }
            let before = from.text(name);
            let left = edited.text(name);
            let whole = kept
                .iter()
                .find(|whole| whole.0 == name)
                .map_or(before.clone(), |whole| whole.1.clone());
            if left == whole {
                continue;
            }
            if before == whole && parameter.kind != Kind::Matrix {
                self.news = Some(format!(
                    "Some of “{}” lies outside the run now, and comes back when it fits",
                    parameter.label
                ));
            }
            self.values.push(((name, whole), left));
        }
        Ok(edited)
    }

    /// The values belong to one visit.
    pub fn leave(&mut self) {
        self.values.clear();
    }

    /// Leaves in a link the overlays that were made for the axes of its plot. It has those of the link `before`.
    pub fn sort_overlays(&mut self, before: &Experiment, link: &mut Link) {
        if link.overlays.is_empty() && self.overlays.is_empty()
            || before.without_stage() == link.experiment.without_stage()
        {
            return;
        }
        let [old, new] = [before, &link.experiment].map(axes);
        if old == new {
            return;
        }
        if !link.overlays.is_empty() {
            self.news = Some("Your curves are for other axes, and come back with them".into());
        }
        self.overlays.extend(
            link.overlays
                .drain(..)
                .map(|overlay| (old.clone(), overlay)),
        );
        link.overlays.extend(
            self.overlays
                .extract_if(.., |(axes, _)| *axes == new)
                .map(|(_, overlay)| overlay)
                .take(Link::MOST_PINS),
        );
    }
}
