//! The cases of an experiment: its own settings and the further ones, each at every compared value
//! and, in the feedback lab, beside the run without feedback.

use super::chart::{self, Chart};
use super::{build, parameters};
use crate::Error;
use crate::experiment::settings::Settings;
use crate::experiment::value::Value;
use crate::experiment::{Kind, Parameter, Section};
use crate::system::{Remedy, Stream};

const MOST_CASES: usize = 32;
const MOST_POINTS: usize = 20_000;

#[derive(Debug)]
pub(super) struct Case {
    pub stream: Stream,
    pub chart: Box<dyn Chart>,
    /// The compared parameter's value, if that is a number.
    pub value: Option<f64>,
    pub label: String,
    /// The label without the compared value.
    pub curve: String,
}

fn describe(settings: &Settings, parameter: &Parameter) -> String {
    let value = settings.get(parameter.name);
    match (parameter.name, parameter.kind, parameter.rank(value)) {
        ("decoder", ..) => build::stream(settings)
            .map_or("", |stream| stream.decoder.name())
            .into(),
        ("snr-db", ..) => format!("{value} dB"),
        (_, Kind::Choice(choices), Some(place)) => choices[place as usize].1.into(),
        _ => parameter.describe(value),
    }
}

fn check_used(settings: &Settings, parameter: &Parameter) -> Result<(), Error> {
    if settings.uses(parameter) {
        return Ok(());
    }
    let needs = parameter
        .only_with
        .join(", or ")
        .replace('&', " and ")
        .replace('=', " = ")
        .replace('|', " or ");
    Err(Error::new(format!(
        "{} makes no difference with these settings; it needs {needs}",
        parameter.name
    )))
}

/// The settings with each set of further changes, and the parameters that those name.
fn variants(settings: &Settings) -> Result<(Vec<Settings>, Vec<&'static Parameter>), Error> {
    let Value::Variants(sets) = settings.get("also") else {
        panic!("also holds variants")
    };
    let mut named = Vec::new();
    for (name, _) in sets.iter().flatten() {
        let parameter = settings.parameter(name)?;
        let is_compared = matches!(settings.get("compare"), Value::Comparison(compared, _) if compared.name == name);
        let is_free = parameter.affects_result()
            && (parameter.section != Section::Plot || name == "recursion")
            && !matches!(name.as_str(), "trials" | "without");
        if is_compared || !is_free {
            return Err(Error::new(format!(
                "{name} is {}",
                if is_compared {
                    "compared already"
                } else {
                    "the same for all curves"
                }
            )));
        }
        named.extend((!named.contains(&parameter)).then_some(parameter));
    }
    let own = settings.with(&[("also", "")])?;
    let mut variants = vec![own.clone()];
    for changes in sets {
        let variant = own.with(changes)?;
        changes
            .iter()
            .try_for_each(|(name, _)| check_used(&variant, variant.parameter(name)?))?;
        variants.push(variant);
    }
    Ok((variants, named))
}

/// The parameters that set the cases apart.
struct Differences {
    compared: Option<&'static Parameter>,
    varied: Vec<&'static Parameter>,
}

impl Differences {
    /// `ending` names a run without feedback, to which the protocol's parameters do not matter.
    fn case(
        &self,
        settings: &Settings,
        stream: Stream,
        ending: Option<String>,
    ) -> Result<Case, Error> {
        let matters =
            |parameter: &&Parameter| ending.is_none() || parameter.section != Section::Feedback;
        let value = self
            .compared
            .and_then(|compared| settings.get(compared.name).number());
        let chart = chart::new(settings, stream, value)?;
        let varied = self
            .varied
            .iter()
            .copied()
            .filter(|parameter| matters(parameter) && settings.uses(parameter));
        let mut curve: Vec<_> = varied
            .map(|parameter| describe(settings, parameter))
            .chain(ending.clone())
            .collect();
        let compared = self
            .compared
            .filter(|compared| matters(compared) || chart.is_summary());
        if curve.is_empty() && (compared.is_none() || chart.is_summary()) {
            let subject = if compared == Some(&parameters::K) {
                &parameters::FAMILY
            } else {
                &parameters::K
            };
            curve.push(if acts(&stream) {
                "with feedback".into()
            } else {
                describe(settings, subject)
            });
        }
        let label: Vec<_> = compared
            .map(|compared| describe(settings, compared))
            .into_iter()
            .chain(curve.clone())
            .collect();
        Ok(Case {
            stream,
            chart,
            value: compared.and(value),
            label: label.join(", "),
            curve: curve.join(", "),
        })
    }
}

fn acts(stream: &Stream) -> bool {
    stream
        .feedback
        .is_some_and(|feedback| feedback.remedy != Remedy::Nothing)
}

/// The cases, and the compared parameter.
pub(super) fn all(settings: &Settings) -> Result<(Option<&'static Parameter>, Vec<Case>), Error> {
    let (variants, varied) =
        variants(settings).map_err(|error| Error::new(format!("in also, {error}")))?;
    let differences = Differences {
        compared: settings.cases("compare").0,
        varied,
    };
    differences
        .compared
        .map_or(Ok(()), |compared| check_used(settings, compared))
        .map_err(|error| Error::new(format!("in compare, {error}")))?;
    let (mut acting, mut baselines) = (Vec::new(), Vec::new());
    for settings in variants
        .iter()
        .flat_map(|variant| variant.cases("compare").1)
    {
        let own = differences.case(&settings, build::stream(&settings)?, None)?;
        if let Some((stream, ending)) = build::baseline(&settings, &own.stream)?
            .filter(|_| acts(&own.stream) && own.chart.has_baseline())
        {
            baselines.push(differences.case(&settings, stream, Some(ending))?);
        }
        acting.push(own);
    }
    let mut cases = Vec::<Case>::new();
    for case in acting.into_iter().chain(baselines) {
        if cases.iter().all(|other| other.label != case.label) {
            cases.push(case);
        }
    }
    match cases.iter().map(|case| case.chart.points()).sum() {
        _ if cases.len() > MOST_CASES => Err(Error::new(format!(
            "the plot would have {} cases, over the limit of {MOST_CASES}: list fewer values in compare or also",
            cases.len()
        ))),
        0..=MOST_POINTS => Ok((differences.compared, cases)),
        points => Err(Error::new(format!(
            "the plot would have {points} points, over the limit of {MOST_POINTS}: list fewer values in block, times or compare"
        ))),
    }
}
