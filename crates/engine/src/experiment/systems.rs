//! Labs that hold several systems, each with its own share of the plots and views.

use super::settings::Settings;
use super::value::Value;
use crate::Error;

/// As a view, the first of the system.
pub(super) const AUTOMATIC: &str = "auto";

/// A choice of the parameter `system`.
#[derive(Debug, PartialEq)]
pub(super) struct System {
    pub name: &'static str,
    /// Parameters, each with the choices that suit it.
    pub offers: &'static [(&'static str, &'static [&'static str])],
}

impl Settings {
    fn offered(&self) -> &'static [(&'static str, &'static [&'static str])] {
        let mut systems = self.lab().systems.iter();
        systems
            .find(|system| system.name == self.choice("system"))
            .map_or(&[], |system| system.offers)
    }

    /// Whether a choice suits the system.
    pub fn offers(&self, name: &str, choice: &str) -> bool {
        self.offered()
            .iter()
            .all(|(other, choices)| *other != name || choices.contains(&choice))
    }

    /// The parameters whose value does not, with the choices that would.
    fn unsuited(&self) -> impl Iterator<Item = (&'static str, &'static [&'static str])> {
        let suits = |name| self.choice(name) == AUTOMATIC || self.offers(name, self.choice(name));
        self.offered()
            .iter()
            .copied()
            .filter(move |&(name, _)| !suits(name))
    }

    pub fn view(&self) -> &'static str {
        let views = self.offered().iter().find(|offer| offer.0 == "stage");
        match (self.choice("stage"), views) {
            (AUTOMATIC, Some((_, views))) => views[0],
            (view, _) => view,
        }
    }

    pub fn check_system(&self) -> Result<(), Error> {
        self.unsuited().next().map_or(Ok(()), |(name, choices)| {
            let (own, system) = (self.choice(name), self.choice("system"));
            Err(Error::new(format!(
                "{name} = {own} does not suit system = {system}, which has {}",
                choices.join(", ")
            )))
        })
    }

    /// After an edit, leaves what belongs to another system.
    pub fn fit_system(&mut self) {
        for (name, choices) in Vec::from_iter(self.unsuited()) {
            self.set(
                name,
                Value::Choice(if name == "stage" {
                    AUTOMATIC
                } else {
                    choices[0]
                }),
            );
        }
    }
}
