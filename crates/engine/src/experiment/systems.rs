//! Labs that hold several systems, each with its own share of the plots and views.

use super::value::Value;
use super::{Choice, OneOf, Settings};
use crate::Error;

/// The parameter that chooses the view of the stage. Each lab has an enum of its own for it.
pub const VIEW: &str = "stage";
/// As a view, the first of the system.
const AUTOMATIC: &str = "auto";

impl Settings {
    fn chosen_name(&self, parameter: &str) -> &'static str {
        let Value::Choice(name) = self.value(parameter) else {
            panic!("{parameter} is no choice")
        };
        name
    }

    /// The chosen system, and the choices that suit it.
    fn system(&self) -> Option<(&'static OneOf, &'static [OneOf])> {
        let mut systems = self
            .lab()
            .systems
            .clauses
            .iter()
            .filter_map(|clause| clause.split_first());
        systems.find(|(system, _)| system.choices == [self.chosen_name(system.parameter)])
    }

    fn offered(&self) -> impl Iterator<Item = &'static OneOf> + use<> {
        self.system().into_iter().flat_map(|(_, offers)| offers)
    }

    /// The place of the chosen system among those of the lab.
    pub fn system_index(&self) -> Option<usize> {
        let (system, _) = self.system()?;
        self.lab()
            .systems
            .clauses
            .iter()
            .position(|clause| clause[0] == *system)
    }

    /// Whether a choice suits the system.
    pub(super) fn offers(&self, name: &str, choice: &str) -> bool {
        self.offered()
            .all(|offer| offer.parameter != name || offer.choices.contains(&choice))
    }

    /// The parameters whose value does not, with the choices that would.
    fn unsuited(&self) -> impl Iterator<Item = &'static OneOf> {
        self.offered().filter(|offer| {
            let own = self.chosen_name(offer.parameter);
            own != AUTOMATIC && !offer.choices.contains(&own)
        })
    }

    pub(super) fn view_name(&self) -> &'static str {
        match (
            self.chosen_name(VIEW),
            self.offered().find(|offer| offer.parameter == VIEW),
        ) {
            (AUTOMATIC, Some(views)) => views.choices[0],
            (view, _) => view,
        }
    }

    /// The view that is on show, which is never the automatic one.
    pub fn view<V: Choice>(&self) -> V {
        V::named(self.view_name()).expect("these are the lab's views")
    }

    pub(crate) fn check_system(&self) -> Result<(), Error> {
        let (Some(offer), Some((system, _))) = (self.unsuited().next(), self.system()) else {
            return Ok(());
        };
        Err(Error::new(format!(
            "{} = {} does not suit system = {}, which has {}",
            offer.parameter,
            self.chosen_name(offer.parameter),
            system.choices[0],
            offer.choices.join(", ")
        )))
    }

    /// After an edit, leaves what belongs to another system.
    pub(super) fn fit_system(&mut self) {
        for offer in Vec::from_iter(self.unsuited()) {
            let choice = if offer.parameter == VIEW {
                AUTOMATIC
            } else {
                offer.choices[0]
            };
            self.set_value(offer.parameter, Value::Choice(choice));
        }
    }
}
