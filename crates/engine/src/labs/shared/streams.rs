//! What the anytime lab and the feedback lab share: streams as cases, and their plots.

pub(crate) mod build;
mod chart;
mod clicks;
pub mod parameters;
pub mod plots;
pub mod protocols;
mod wording;

use crate::Error;
use crate::analysis::Ensemble;
use crate::experiment::comparison::{Case, Comparison, Naming, Variants, drop_idle_curves};
use crate::experiment::{Parameter, Section, Settings};
use crate::system::{Remedy, Scene, Stream};
use chart::Charted;
use parameters::{DECODER, K};

/// What the stage of a lab of streams shows.
#[derive(Debug)]
pub struct Streams {
    scene: Scene,
    baseline: Option<(Scene, String)>,
    ensemble: Option<Ensemble>,
}

pub(crate) fn fit(settings: &mut Settings) {
    drop_idle_curves(settings);
    if let Ok(stream) = build::stream(settings) {
        settings.fit_position(stream.steps);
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
        special: |settings, parameter| {
            Some(
                build::stream(settings)
                    .ok()
                    .filter(|_| DECODER.is(parameter))?
                    .decoder
                    .name()
                    .into(),
            )
        },
        ending,
        alone: match variants.compared {
            _ if acts(&stream) => "with feedback".into(),
            Some(compared) if K.is(compared) => "this code".into(),
            _ => format!("k = {}", stream.k),
        },
    };
    Ok(variants.case(settings, Box::new(Charted::new(settings, stream)?), naming))
}

pub(crate) fn evaluate(settings: &Settings) -> Result<Comparison<Streams>, Error> {
    let stream = build::stream(settings)?;
    settings.check_position(stream.steps)?;
    let forced = clicks::forced(settings, &stream)?;
    let variants = Variants::new(settings)?;
    let own = chart::new(settings, stream)?;
    let mut streams = Vec::new();
    let mut cases = Vec::new();
    let mut baselines = Vec::new();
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
    Comparison::new(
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
