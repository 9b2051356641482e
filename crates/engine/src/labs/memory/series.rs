//! The curves that are compared, and their names.

use super::build;
use super::parameters::*;
use super::receivers::Receivers;
use crate::Error;
use crate::experiment::comparison::Variants;
use crate::experiment::{Column, Parameter, Role, Series, Settings};

/// These hold for a whole plot.
const COMMON: &[Parameter] = parameters![SNR_DB, AXIS, FRAME_ERRORS, LARGEST_DEGREE, OBSERVATIONS];

#[derive(Debug)]
pub struct Curves {
    pub all: Vec<Curve>,
    /// The compared parameter, if it is a number. It then has a column.
    key: Option<&'static Parameter>,
}

#[derive(Debug)]
pub struct Curve {
    pub settings: Settings,
    /// Empty if nothing sets it apart.
    pub case: String,
    /// The compared number, where further sets give the cases.
    member: String,
}

impl Curves {
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let variants = Variants::new(settings)?;
        if let Some(common) = variants
            .varied()
            .iter()
            .find(|parameter| COMMON.contains(parameter))
        {
            return Err(Error::new(format!(
                "“{}” must be the same for all curves",
                common.label
            )));
        }
        let key = variants
            .compared
            .filter(|compared| settings.number(compared).is_some());
        let curve = |settings: &Settings| {
            build::link(settings, 0.0)?;
            // A repeat probability says that the source is symmetric.
            let has_p =
                settings.uses(&P.parameter) && variants.varied().iter().any(|varied| P.is(varied));
            let varied =
                variants.varied().iter().copied().filter(|parameter| {
                    settings.uses(parameter) && !(has_p && SOURCE.is(parameter))
                });
            let is_member = key.is_some() && variants.rows.len() > 1;
            let named = varied.chain(variants.compared.filter(|_| !is_member));
            let words = |parameter: &Parameter| {
                if ITERATIONS.is(parameter) {
                    format!("{} iterations", settings.get(ITERATIONS))
                } else {
                    settings.in_words(parameter)
                }
            };
            Ok(Curve {
                settings: settings.clone(),
                case: named.map(words).collect::<Vec<_>>().join(", "),
                member: key.filter(|_| is_member).map(words).unwrap_or_default(),
            })
        };
        Ok(Self {
            all: variants.all().map(curve).collect::<Result<_, Error>>()?,
            key,
        })
    }

    /// The column of the compared number, and then the others.
    pub fn columns(&self, others: impl IntoIterator<Item = Column>) -> Vec<Column> {
        self.key
            .map(|key| Column::new(key.name, key.label, key.unit, Role::Key))
            .into_iter()
            .chain(others)
            .collect()
    }

    /// `name` tells several series of one curve apart.
    pub fn series(
        &self,
        curve: &Curve,
        name: &str,
        rows: impl Iterator<Item = Vec<Option<f64>>>,
    ) -> Series {
        let key = self.key.map(|key| curve.settings.number(key));
        let rows = rows
            .map(|row| key.into_iter().chain(row).collect())
            .collect();
        let receivers = Receivers::of(&curve.settings);
        let (case, member) = match ([&curve.case, &curve.member].map(String::as_str), name) {
            (["", _], "") => (receivers.label(receivers.chosen).into(), String::new()),
            ([case, member], "") => (case.into(), member.into()),
            (words, name) => (
                Vec::from_iter(
                    words
                        .into_iter()
                        .chain([name])
                        .filter(|word| !word.is_empty()),
                )
                .join(", "),
                String::new(),
            ),
        };
        Series {
            member,
            ..Series::plain(&case, rows)
        }
    }
}
