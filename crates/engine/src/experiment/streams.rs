//! What the anytime lab and the feedback lab share: streams as cases, and their plots.

pub(super) mod build;
mod chart;
mod clicks;
pub(super) mod parameters;
pub(super) mod plots;
mod wording;

use super::settings::Settings;
use super::sheet::{self, Case, Naming, Sheet, Variants};
use super::value::Value;
use super::{Parameter, Section};
use crate::Error;
use crate::analysis::Ensemble;
use crate::system::{Remedy, Scene, Stream};
use chart::Charted;

/// What the stage of a lab of streams shows.
#[derive(Debug)]
pub struct Streams {
    scene: Scene,
    baseline: Option<(Scene, String)>,
    ensemble: Option<Ensemble>,
}

pub(super) fn check_within_run(name: &str, time: usize, steps: usize) -> Result<(), Error> {
    if time <= steps {
        return Ok(());
    }
    Err(Error::new(format!(
        "{name} = {time} lies past the end of the run, as steps = {steps}"
    )))
}

/// Moves a position of playback that lies past the end.
pub(super) fn fit_position(settings: &mut Settings, steps: usize) {
    if settings.optional("t") > Some(steps as u64) {
        settings.set("t", Value::Integer(steps as u64));
        settings.set("event", Value::Nothing);
    }
}

pub(super) fn fit_stage(settings: &mut Settings) {
    sheet::drop_idle_curves(settings);
    if let Ok(stream) = build::stream(settings) {
        fit_position(settings, stream.steps);
        clicks::drop_outside(settings, &stream);
    }
}

fn acts(stream: &Stream) -> bool {
    stream
        .feedback
        .is_some_and(|feedback| feedback.remedy != Remedy::Nothing)
}

/// `ending` names a run without feedback, to which the protocol's parameters do not matter.
fn case(
    variants: &Variants,
    settings: &Settings,
    stream: Stream,
    ending: Option<String>,
) -> Result<Case, Error> {
    let is_baseline = ending.is_some();
    let naming = Naming {
        matters: &|parameter: &Parameter| !is_baseline || parameter.section != Section::Feedback,
        special: |settings, name| {
            Some(
                build::stream(settings)
                    .ok()
                    .filter(|_| name == "decoder")?
                    .decoder
                    .name()
                    .into(),
            )
        },
        ending,
        alone: match variants.compared {
            _ if acts(&stream) => "with feedback".into(),
            Some(compared) if compared.name == "k" => "this code".into(),
            _ => format!("k = {}", stream.k),
        },
    };
    Ok(variants.case(settings, Box::new(Charted::new(settings, stream)?), naming))
}

pub(super) fn study(settings: &Settings) -> Result<Sheet<Streams>, Error> {
    let stream = build::stream(settings)?;
    check_within_run(
        "t",
        settings.optional("t").unwrap_or(0) as usize,
        stream.steps,
    )?;
    let (forced, variants, own) = (
        clicks::forced(settings, &stream)?,
        Variants::new(settings)?,
        chart::new(settings, stream)?,
    );
    let (mut streams, mut cases, mut baselines) = (Vec::new(), Vec::new(), Vec::new());
    for settings in variants.all() {
        let stream = build::stream(settings)?;
        cases.push(case(&variants, settings, stream, None)?);
        if let Some((baseline, name)) =
            build::baseline(settings, &stream)?.filter(|_| acts(&stream) && own.has_baseline())
        {
            baselines.push(case(&variants, settings, baseline, Some(name))?);
        }
        streams.push(stream);
    }
    cases.append(&mut baselines);
    let stage = Streams {
        baseline: build::baseline(settings, &stream)?.map(|(stream, name)| {
            (
                Scene {
                    stream,
                    forced: forced.clone(),
                },
                name,
            )
        }),
        ensemble: build::ensemble(settings, &stream),
        scene: Scene { stream, forced },
    };
    Sheet::new(
        settings,
        stage,
        cases,
        own.heading(wording::words(&streams)),
        wording::facts(&streams),
    )
}

impl Streams {
    /// The run that the stage shows.
    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    /// In the feedback lab, the same noise without feedback, and the name of that run.
    pub fn baseline(&self) -> Option<(&Scene, &str)> {
        self.baseline
            .as_ref()
            .map(|(scene, name)| (scene, name.as_str()))
    }

    /// The stage's code, if there is a recursion for it.
    pub fn ensemble(&self) -> Option<Ensemble> {
        self.ensemble
    }
}
