//! The settings of all cases: the experiment's own and the further ones, each at every compared value.

use super::{Case, Plot};
use crate::Error;
use crate::experiment::settings::Settings;
use crate::experiment::value::Value;
use crate::experiment::{Kind, Parameter, Section};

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
    pub special: fn(&Settings, &str) -> Option<String>,
    /// What follows the parameters.
    pub ending: Option<String>,
    /// The name if there is nothing else to say.
    pub alone: String,
}

/// A parameter's value, for a legend.
pub fn in_words(settings: &Settings, parameter: &Parameter) -> String {
    let value = settings.get(parameter.name);
    match (parameter.kind, parameter.rank(value)) {
        (Kind::Choice(choices), Some(place)) => choices[place as usize].1.into(),
        _ if parameter.unit == "dB" => format!("{value} dB"),
        _ => parameter.describe(value),
    }
}

fn check_used(settings: &Settings, parameter: &Parameter) -> Result<(), Error> {
    let needs = match settings.uses(parameter) {
        true if settings.is_plotted(parameter) => return Ok(()),
        true => parameter.plotted_with,
        false => parameter.only_with,
    };
    let needs = needs
        .join(", or ")
        .replace('&', " and ")
        .replace('=', " = ")
        .replace('|', " or ");
    Err(Error::new(format!(
        "{} makes no difference with these settings; it needs {needs}",
        parameter.name
    )))
}

/// After an edit, ends a comparison of a parameter that is no longer in use, and drops the further
/// curves that change such a parameter, or the compared one. Each may have kept another in use.
pub fn drop_idle_curves(settings: &mut Settings) {
    let compared = match settings.get("compare") {
        Value::Comparison(compared, _) => Some(*compared),
        _ => None,
    };
    if compared.is_some_and(|compared| !settings.matters(compared)) {
        settings.set("compare", Value::Nothing);
        return drop_idle_curves(settings);
    }
    let mut sets = further_sets(settings).to_vec();
    let count = sets.len();
    settings.set("also", Value::Variants(Vec::new()));
    sets.retain(|changes| {
        settings.with(changes).is_ok_and(|variant| {
            let is_free = |parameter| variant.matters(parameter) && Some(parameter) != compared;
            changes
                .iter()
                .all(|(name, _)| variant.parameter(name).is_ok_and(is_free))
        })
    });
    let has_dropped = sets.len() < count;
    settings.set("also", Value::Variants(sets));
    if has_dropped {
        drop_idle_curves(settings);
    }
}

fn further_sets(settings: &Settings) -> &[Vec<(String, String)>] {
    match settings.get("also") {
        Value::Variants(sets) => sets,
        _ => panic!("also holds variants"),
    }
}

impl Variants {
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let (own, (compared, _)) = (settings.with(&[("also", "")])?, settings.cases("compare"));
        let within = |name: &'static str| move |error| Error::new(format!("in {name}, {error}"));
        compared
            .map_or(Ok(()), |compared| check_used(settings, compared))
            .map_err(within("compare"))?;
        let mut variants = Self {
            rows: vec![own.cases("compare").1],
            compared,
            varied: Vec::new(),
        };
        further_sets(settings)
            .iter()
            .try_for_each(|changes| variants.add(&own, changes))
            .map_err(within("also"))?;
        Ok(variants)
    }

    fn add(&mut self, own: &Settings, changes: &[(String, String)]) -> Result<(), Error> {
        let variant = own.with(changes)?;
        for (name, _) in changes {
            let parameter = own.parameter(name)?;
            let is_free = parameter.affects_result()
                && (parameter.section != Section::Plot
                    || ["recursion", "coding", "protocol", "formula"].contains(&name.as_str()))
                && !matches!(
                    name.as_str(),
                    "trials" | "system" | "without" | "plant" | "component"
                );
            if !is_free || self.compared.is_some_and(|compared| compared.name == name) {
                return Err(Error::new(format!(
                    "{name} is {}",
                    if is_free {
                        "compared already"
                    } else {
                        "the same for all curves"
                    }
                )));
            }
            check_used(&variant, parameter)?;
            self.varied
                .extend((!self.varied.contains(&parameter)).then_some(parameter));
        }
        self.rows.push(variant.cases("compare").1);
        Ok(())
    }

    pub fn all(&self) -> impl Iterator<Item = &Settings> {
        self.rows.iter().flatten()
    }

    /// The parameters that the further sets change.
    pub fn varied(&self) -> &[&'static Parameter] {
        &self.varied
    }

    pub fn case(&self, settings: &Settings, plot: Box<dyn Plot>, naming: Naming) -> Case {
        let describe = |parameter: &Parameter| {
            (naming.special)(settings, parameter.name)
                .unwrap_or_else(|| in_words(settings, parameter))
        };
        // What only another compared case uses does not name this one.
        let mut own = settings.clone();
        own.set("compare", Value::Nothing);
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
            value: compared.and_then(|compared| settings.get(compared.name).number()),
            label: label.join(", "),
            curve: curve.join(", "),
        }
    }
}
