//! The settings of all cases: the experiment's own and the further ones, each at every compared value.

use super::{Case, CasePlot};
use crate::Error;
use crate::experiment::standard::{ALSO, COMPARE};
use crate::experiment::{OneOf, Parameter, Settings};

pub struct Variants {
    /// For the own settings and for each further set, the settings at each compared value.
    pub rows: Vec<Vec<Settings>>,
    pub compared: Option<&'static Parameter>,
    varied: Vec<&'static Parameter>,
}

/// How a case is to be named.
pub struct Naming<'a> {
    /// Whether a parameter makes a difference to it.
    pub matters: &'a dyn Fn(&Parameter) -> bool,
    /// A lab's own words for some values.
    pub special: fn(&Settings, &Parameter) -> Option<String>,
    /// What follows the parameters.
    pub ending: Option<String>,
    /// The name if there is nothing else to say.
    pub alone: String,
}

fn check_used(settings: &Settings, parameter: &Parameter) -> Result<(), Error> {
    let needs = match settings.uses(parameter) {
        true if settings.is_plotted(parameter) => return Ok(()),
        true => parameter.plotted_with,
        false => parameter.used_with,
    };
    let part = |part: &OneOf| format!("{} = {}", part.parameter, part.choices.join(" or "));
    let clause = |parts: &&[OneOf]| Vec::from_iter(parts.iter().map(part)).join(" and ");
    Err(Error::new(format!(
        "{} makes no difference with these settings; it needs {}",
        parameter.name,
        Vec::from_iter(needs.iter().map(clause)).join(", or ")
    )))
}

/// After an edit, ends a comparison of a parameter that is no longer in use, and drops the further
/// curves that change such a parameter, or the compared one. Each may have kept another in use.
pub fn drop_idle_curves(settings: &mut Settings) {
    let compared = settings.get(COMPARE).map(|(compared, _)| compared);
    if compared.is_some_and(|compared| !settings.matters(compared)) {
        settings.set(COMPARE, None);
        return drop_idle_curves(settings);
    }
    let mut sets = settings.get(ALSO);
    let count = sets.len();
    settings.set(ALSO, Vec::new());
    sets.retain(|changes| {
        settings.with(changes).is_ok_and(|variant| {
            let is_free = |parameter| variant.matters(parameter) && Some(parameter) != compared;
            changes
                .iter()
                .all(|(name, _)| variant.parameter(name).is_ok_and(is_free))
        })
    });
    let has_dropped = sets.len() < count;
    settings.set(ALSO, sets);
    if has_dropped {
        drop_idle_curves(settings);
    }
}

impl Variants {
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let mut own = settings.clone();
        own.set(ALSO, Vec::new());
        let (compared, cases) = own.cases();
        let within = |name: &'static str| move |error| Error::new(format!("in {name}, {error}"));
        if let Some(compared) = compared {
            check_used(settings, compared).map_err(within(COMPARE.name()))?;
        }
        let mut variants = Self {
            rows: vec![cases],
            compared,
            varied: Vec::new(),
        };
        for changes in settings.get(ALSO) {
            variants.add(&own, &changes).map_err(within(ALSO.name()))?;
        }
        Ok(variants)
    }

    fn add(&mut self, own: &Settings, changes: &[(String, String)]) -> Result<(), Error> {
        let variant = own.with(changes)?;
        for (name, _) in changes {
            let parameter = own.parameter(name)?;
            if !(parameter.affects_result() && parameter.is_per_curve) {
                return Err(Error::new(format!("{name} is the same for all curves")));
            } else if self.compared.is_some_and(|compared| compared.name == name) {
                return Err(Error::new(format!("{name} is compared already")));
            }
            check_used(&variant, parameter)?;
            self.varied
                .extend((!self.varied.contains(&parameter)).then_some(parameter));
        }
        self.rows.push(variant.cases().1);
        Ok(())
    }

    pub fn all(&self) -> impl Iterator<Item = &Settings> {
        self.rows.iter().flatten()
    }

    /// The parameters that the further sets change.
    pub fn varied(&self) -> &[&'static Parameter] {
        &self.varied
    }

    pub fn case(&self, settings: &Settings, plot: Box<dyn CasePlot>, naming: Naming) -> Case {
        let describe = |parameter: &Parameter| {
            (naming.special)(settings, parameter).unwrap_or_else(|| settings.in_words(parameter))
        };
        // What only another compared case uses does not name this one.
        let mut own = settings.clone();
        own.set(COMPARE, None);
        let varied = self
            .varied
            .iter()
            .copied()
            .filter(|parameter| (naming.matters)(parameter) && own.uses(parameter));
        let mut curve: Vec<_> = varied.map(describe).chain(naming.ending.clone()).collect();
        let compared = self
            .compared
            .filter(|compared| (naming.matters)(compared) || plot.is_summary());
        if curve.is_empty() && (compared.is_none() || plot.is_summary()) {
            curve.push(naming.alone.clone());
        }
        let label: Vec<_> = compared
            .map(describe)
            .into_iter()
            .chain(curve.clone())
            .collect();
        Case {
            plot,
            value: compared.and_then(|compared| settings.number(compared)),
            label: label.join(", "),
            curve: curve.join(", "),
        }
    }
}
