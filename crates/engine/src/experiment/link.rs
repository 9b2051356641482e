use super::settings::Settings;
use super::version::{self, VERSION};
use super::{Experiment, LABS, Lab, Parameter, Preset};
use crate::Error;
use crate::error::quoted;
use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

const LONGEST: usize = 16_000_000;

/// A longer link is cut short by some browsers and shells.
const LONGEST_SHARED: usize = 60_000;
const TOO_LARGE: &str = "too-large";

/// The whole state of the page, as in `#/anytime?v=2&epsilon=0.35&k=5`.
///
/// It is read from a full address or from the part after `#`. A key that is left out takes its
/// value from the `preset`, or else its default. A written link spells out every value, so it
/// keeps its meaning if the preset is revised.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Link {
    /// The experiment on show.
    pub experiment: Experiment,
    /// The preset that it started from.
    pub preset: Option<&'static Preset>,
    /// Experiments of the same lab whose curves stay on the plot.
    pub pins: Vec<Experiment>,
}

impl Link {
    /// The most pins that a link holds.
    pub const MOST_PINS: usize = 6;

    /// The link of a preset of any lab.
    pub fn preset(name: &str) -> Result<Self, Error> {
        let all = LABS
            .iter()
            .flat_map(|lab| lab.presets.iter().map(move |preset| (*lab, preset)));
        let (lab, preset) = all
            .into_iter()
            .find(|(_, preset)| preset.name == name)
            .ok_or_else(|| Error::new(format!("there is no preset {}", quoted(name))))?;
        Self::of_preset(lab, preset, VERSION)
    }

    fn of_preset(lab: &'static Lab, preset: &'static Preset, version: u64) -> Result<Self, Error> {
        let pins = pairs(preset.query)?
            .into_iter()
            .filter(|(name, _)| name == "pin");
        Ok(Self {
            experiment: Experiment::new(version::start(base(lab, Some(preset)), version))?,
            preset: Some(preset),
            pins: pins
                .map(|(_, query)| pin(lab, &query, version))
                .collect::<Result<_, _>>()?,
        })
    }

    /// The part from `#` on. If that is too long to pass on, `Err` holds a short one that says so when
    /// it is opened.
    pub fn shareable(&self) -> Result<String, String> {
        Some(self.to_string())
            .filter(|text| text.len() <= LONGEST_SHARED)
            .ok_or_else(|| format!("#/{}?v={VERSION}&{TOO_LARGE}", self.experiment.lab().name))
    }

    /// Whether a setting that affects the result differs from the preset's.
    pub fn departs_from_preset(&self) -> bool {
        let (settings, lab) = (&self.experiment.settings, self.experiment.lab());
        let base = base(lab, self.preset);
        lab.parameters
            .iter()
            .any(|p| p.affects_result() && settings.get(p.name) != base.get(p.name))
    }
}

impl From<Experiment> for Link {
    fn from(experiment: Experiment) -> Self {
        Self {
            experiment,
            preset: None,
            pins: Vec::new(),
        }
    }
}

/// The settings that a link's keys apply to.
fn base(lab: &'static Lab, preset: Option<&Preset>) -> Settings {
    let changes = pairs(preset.map_or("", |preset| preset.query));
    let mut changes = changes.expect("presets are valid");
    changes.retain(|(name, _)| name != "pin");
    Settings::defaults(lab)
        .with(&changes)
        .expect("presets are valid")
}

fn pin(lab: &'static Lab, query: &str, version: u64) -> Result<Experiment, Error> {
    let start = version::start(Settings::defaults(lab), version);
    let pin = pairs(query).and_then(|changes| Experiment::new(start.with(&changes)?));
    pin.map(|pin| pin.without_stage())
        .map_err(|error| Error::new(format!("in a pinned curve, {error}")))
}

fn pairs(query: &str) -> Result<Vec<(String, String)>, Error> {
    let pairs: Vec<_> = form_urlencoded::parse(query.as_bytes())
        .into_owned()
        .collect();
    let mut seen = BTreeSet::new();
    match pairs
        .iter()
        .find(|(name, _)| name != "pin" && !seen.insert(name))
    {
        Some((name, _)) => Err(Error::new(format!("the link gives {} twice", quoted(name)))),
        None => Ok(pairs),
    }
}

impl FromStr for Link {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text.len() > LONGEST {
            return Err(Error::new(format!(
                "the link is longer than {LONGEST} characters"
            )));
        }
        let fragment = text
            .trim()
            .split_once('#')
            .map_or("", |(_, fragment)| fragment);
        let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let lab = match route.trim_matches('/') {
            "" => LABS[0],
            name => Lab::named(name)?,
        };
        let mut changes = pairs(query)?;
        if changes.is_empty() {
            return Self::preset(lab.presets[0].name);
        }
        let mut take = |key: &str| -> Vec<String> {
            changes
                .extract_if(.., |(name, _)| name == key)
                .map(|(_, text)| text)
                .collect()
        };
        let (version, preset, pins) = (take("v").pop(), take("preset").pop(), take("pin"));
        let version = version.map_or(Ok(VERSION), |text| version::check("link", &text, VERSION))?;
        if changes.iter().any(|(name, _)| name == TOO_LARGE) {
            return Err(Error::new(
                "its code was too large to travel in a link, so ask for the saved experiment file and import that",
            ));
        }
        let preset = preset.map(|name| {
            let preset = lab.presets.iter().find(|preset| preset.name == name);
            preset.ok_or_else(|| {
                Error::new(format!(
                    "the {} lab has no preset {}",
                    lab.name,
                    quoted(&name)
                ))
            })
        });
        let preset = preset.transpose()?;
        if let Some(preset) = preset.filter(|_| changes.is_empty() && pins.is_empty()) {
            return Self::of_preset(lab, preset, version);
        }
        if pins.len() > Self::MOST_PINS {
            return Err(Error::new(format!(
                "the link has {} pins, but may have {}",
                pins.len(),
                Self::MOST_PINS
            )));
        }
        Ok(Self {
            experiment: Experiment::new(
                version::start(base(lab, preset), version).with(&changes)?,
            )?,
            preset,
            pins: pins
                .iter()
                .map(|query| pin(lab, query, version))
                .collect::<Result<_, _>>()?,
        })
    }
}

fn query(experiment: &Experiment, keep: impl Fn(&Parameter, &str) -> bool) -> String {
    let texts = experiment
        .lab()
        .parameters
        .iter()
        .map(|p| (p, experiment.text(p.name)));
    let kept = texts.filter(|(parameter, text)| keep(parameter, text));
    kept.map(|(parameter, text)| format!("{}={text}", parameter.name))
        .collect::<Vec<_>>()
        .join("&")
}

/// Writes the part from `#` on.
impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let lab = self.experiment.lab();
        write!(f, "#/{}?v={VERSION}", lab.name)?;
        if let Some(preset) = self.preset {
            write!(f, "&preset={}", preset.name)?;
        }
        let base = base(lab, self.preset);
        let says_something = |p: &Parameter, text: &str| {
            text != base.get(p.name).to_string() || !text.is_empty() && self.experiment.uses(p)
        };
        write!(f, "&{}", query(&self.experiment, says_something))?;
        for pin in &self.pins {
            let query = query(pin, |p, text| p.affects_result() && text != p.default);
            write!(
                f,
                "&pin={}",
                form_urlencoded::byte_serialize(query.as_bytes()).collect::<String>()
            )?;
        }
        Ok(())
    }
}
