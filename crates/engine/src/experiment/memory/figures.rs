//! The plots that need no simulation.

use super::build::{self, Scale};
use super::series::Curves;
use super::{Memory, optimum};
use crate::Error;
use crate::analysis::SourceExit;
use crate::experiment::lab::Study;
use crate::experiment::settings::Settings;
use crate::experiment::{Analysis, Column, Mark, Role, Series, Table};
use crate::numerics::{Tally, ln_normal};
use crate::system::{MemoryScene, TrellisRun};

/// A place in the tunnel binds if an iteration there closes less than this share of the gap to 1.
const TIGHT: f64 = 0.004;

/// A density is not drawn below this.
const FAINT: f64 = 1e-7;

/// The heights of each line at all places, and what there is to say. A height that is not finite is none.
pub type Lines = Result<(Vec<Vec<f64>>, Option<String>), Error>;

#[derive(Debug)]
struct Figure {
    title: &'static str,
    /// The name in CSV and the label, of x and of y.
    axes: [(&'static str, &'static str); 2],
    places: Vec<f64>,
    names: &'static [&'static str],
    compute: fn(&Settings, &[f64]) -> Lines,
}

#[derive(Debug)]
pub struct Figures {
    memory: Memory,
    figure: Figure,
    curves: Curves,
}

fn evenly(from: f64, to: f64, steps: u32) -> Vec<f64> {
    (0..=steps)
        .map(|step| {
            libm::round(1e9 * (from + (to - from) * f64::from(step) / f64::from(steps))) / 1e9
        })
        .collect()
}

fn lines(places: &[f64], functions: &[&dyn Fn(f64) -> f64]) -> Vec<Vec<f64>> {
    functions
        .iter()
        .map(|function| places.iter().copied().map(function).collect())
        .collect()
}

/// For order 2, both bits before have the LLR.
fn priors(settings: &Settings, places: &[f64]) -> Lines {
    let source = build::source(settings);
    let lines = lines(
        places,
        &[&|llr| source.prior(&[llr; 2]), &|llr| {
            source.jensen_prior(&[llr; 2])
        }],
    );
    let gaps = lines[0]
        .iter()
        .zip(&lines[1])
        .zip(places)
        .map(|((a, b), llr)| ((a - b).abs(), llr));
    let (gap, llr) = gaps
        .max_by(|a, b| (a.0 + 1e-12 * a.1).total_cmp(&(b.0 + 1e-12 * b.1)))
        .expect("there are places");
    Ok((
        lines,
        Some(format!(
            "The rules differ by up to {gap:.3}, near L = {llr:.1}."
        )),
    ))
}

fn states(settings: &Settings, places: &[f64]) -> Lines {
    let run = TrellisRun::example(&Vec::from_iter(
        settings
            .sweep("observations")
            .iter()
            .map(|&seen| seen as usize),
    ));
    let (steps, best) = (places.len(), run.survivors.best(places.len()));
    let path = Vec::from_iter(
        run.survivors
            .states(steps, best)
            .iter()
            .map(usize::to_string),
    )
    .join(", ");
    let note = format!(
        "The likeliest path is {path}, with ln P = {:.3}. All paths together have ln P = {:.3}.",
        run.survivors.metrics(steps)[best],
        run.passes.ln_likelihood()
    );
    Ok((
        (0..3)
            .map(|state| {
                (1..=steps)
                    .map(|step| run.passes.posterior(step)[state])
                    .collect()
            })
            .collect(),
        Some(note),
    ))
}

fn tunnel(settings: &Settings, places: &[f64]) -> Lines {
    let (classes, scale) = (
        build::classes(settings)?.expect("a design has degrees"),
        Scale::of(settings)?,
    );
    let (exit, blind, variance) = (
        SourceExit::new(settings.real("p")),
        SourceExit::new(0.5),
        scale.variance(settings.real("at-db")),
    );
    let lines = lines(
        places,
        &[&|x| exit.next(&classes, variance, x) - x, &|x| {
            blind.next(&classes, variance, x) - x
        }],
    );
    let [with, without] = [exit, blind].map(|exit| {
        exit.threshold(&classes)
            .map_or("none".into(), |variance| scale.describe(variance))
    });
    let stable = classes
        .stable_variance()
        .map_or("at any SNR".into(), |variance| {
            format!("from {}", scale.describe(variance))
        });
    Ok((
        lines,
        Some(format!(
            "Rate {:.4}. The threshold is {with}, and without the source {without}. It is stable {stable}.",
            classes.rate()
        )),
    ))
}

fn horns(settings: &Settings, places: &[f64]) -> Lines {
    let (p, mean, half) = (
        settings.real("p"),
        settings.real("mean"),
        (places[1] - places[0]) / 2.0,
    );
    let density = |may_differ| {
        move |llr: f64| {
            let [low, high] = [llr - half, llr + half]
                .map(|end| SourceExit::prior_below(p, mean, may_differ, end));
            (high - low).max(0.0) / (2.0 * half)
        }
    };
    Ok((
        lines(
            places,
            &[&density(true), &density(false), &|llr| {
                libm::exp(ln_normal(llr - mean, 2.0 * mean))
            }],
        ),
        None,
    ))
}

fn trace(settings: &Settings, places: &[f64]) -> Lines {
    let link = build::link(settings, 0.0)?;
    let values = MemoryScene::noise(&link, places.len());
    let line = |bursts_only: bool| {
        values
            .iter()
            .map(|&(z, is_burst)| {
                if is_burst || !bursts_only {
                    z / libm::sqrt(link.variance)
                } else {
                    f64::NAN
                }
            })
            .collect()
    };
    Ok((vec![line(true), line(false)], None))
}

fn density(settings: &Settings, places: &[f64]) -> Lines {
    let noise = build::noise(settings, 1.0)?;
    let mut lines = lines(
        places,
        &[&|z| noise.density(z), &|z| noise.poisson_density(z), &|z| {
            libm::exp(ln_normal(z, 1.0))
        }],
    );
    lines
        .iter_mut()
        .flatten()
        .filter(|density| **density < FAINT)
        .for_each(|density| *density = f64::NAN);
    Ok((
        lines,
        noise
            .threshold()
            .map(|threshold| format!("The threshold is z₀ = {threshold:.3} σ₀.")),
    ))
}

fn llr(settings: &Settings, places: &[f64]) -> Lines {
    let noise = build::noise(
        settings,
        Scale::of(settings)?.variance(settings.real("at-db")),
    )?;
    Ok((
        lines(
            places,
            &[
                &|y| noise.weighted_llr(y),
                &|y| noise.approximate_llr(y),
                &|y| noise.threshold_llr(y),
            ],
        ),
        None,
    ))
}

impl Figure {
    fn new(settings: &Settings) -> Result<Self, Error> {
        let counting = |from: usize, to: usize| (from..=to).map(|place| place as f64).collect();
        let figure = |title, axes, places, names, compute| {
            Ok(Self {
                title,
                axes,
                places,
                names,
                compute,
            })
        };
        match settings.choice("plot") {
            "priors" => figure(
                "The rules for priors",
                [("llr", "LLR L of the bit before"), ("prior", "prior")],
                evenly(-8.0, 8.0, 160),
                &["Dec-1", "Dec-2"][..],
                priors as _,
            ),
            "states" => {
                let places = counting(1, settings.sweep("observations").len());
                figure(
                    "States, by BCJR",
                    [("step", "step"), ("probability", "probability")],
                    places,
                    &["state 0", "state 1", "state 2"],
                    states,
                )
            }
            "tunnel" => {
                let axes = [("x", "information x"), ("gain", "gain in one iteration")];
                figure(
                    "The EXIT tunnel",
                    axes,
                    evenly(0.0, SourceExit::END, 333),
                    &["with the source", "without"],
                    tunnel,
                )
            }
            "horns" => {
                let reach = libm::log(settings.real("p") / (1.0 - settings.real("p")))
                    .abs()
                    .max(0.5);
                let names = &["prior", "if neighbours always agreed", "neighbour's LLR"];
                figure(
                    "The density of a prior",
                    [("llr", "LLR"), ("density", "density")],
                    evenly(-1.5 * reach, 3.0 * reach, 135),
                    names,
                    horns,
                )
            }
            "optimum" => {
                let axes = [("degree", "degree"), ("share", "share of all edges")];
                figure(
                    "Optimised degrees",
                    axes,
                    counting(2, settings.size("largest-degree")),
                    &["information bits", "parity bits"],
                    optimum::degrees,
                )
            }
            "trace" => figure(
                "A trace of the noise",
                [("time", "time"), ("noise", "noise z/σ₀")],
                counting(1, 400),
                &["in a burst", "all"],
                trace,
            ),
            "density" => {
                let reach =
                    libm::ceil(3.0 * libm::sqrt(build::noise(settings, 1.0)?.variances()[1]))
                        .clamp(6.0, 40.0);
                let names = &["two states", "Poisson sum", "background alone"];
                figure(
                    "The density of the noise",
                    [("z", "noise z/σ₀"), ("density", "density")],
                    evenly(-reach, reach, 200),
                    names,
                    density,
                )
            }
            _ => figure(
                "LLR against y",
                [("y", "received value y"), ("llr", "LLR")],
                evenly(-8.0, 8.0, 320),
                &["weighted", "approximate", "threshold"],
                llr,
            ),
        }
    }
}

/// The narrowest places of a tunnel that is all but closed there.
fn binding(series: &Series) -> Vec<Mark> {
    let point = |row: &Vec<Option<f64>>| {
        Some((
            row[row.len() - 2]?,
            row[row.len() - 1]? / (1.0 - row[row.len() - 2]?),
        ))
    };
    let points: Vec<_> = series.rows.iter().filter_map(point).collect();
    let narrow = points
        .chunk_by(|a, b| (a.1 < TIGHT) == (b.1 < TIGHT))
        .filter(|run| run[0].1 < TIGHT);
    let least = narrow.flat_map(|run| {
        let is_dip = move |&index: &usize| {
            [index.wrapping_sub(1), index + 1]
                .iter()
                .all(|&other| run.get(other).is_none_or(|near| near.1 > run[index].1))
        };
        (0..run.len()).filter(is_dip).map(move |index| run[index].0)
    });
    least
        .map(|x| Mark {
            label: "binding".into(),
            x,
        })
        .collect()
}

impl Figures {
    pub fn new(settings: &Settings, memory: Memory) -> Result<Self, Error> {
        Ok(Self {
            memory,
            figure: Figure::new(settings)?,
            curves: Curves::new(settings)?,
        })
    }
}

impl Study for Figures {
    fn memory(&self) -> Option<&Memory> {
        Some(&self.memory)
    }

    fn cases(&self) -> usize {
        self.curves.all.len()
    }

    fn analyse(&self, case: usize) -> Analysis {
        let (curve, places) = (&self.curves.all[case], &self.figure.places);
        let (lines, note) = (self.figure.compute)(&curve.settings, places)
            .unwrap_or_else(|error| (Vec::new(), Some(format!("Nothing is found: {error}."))));
        let line = |line: &Vec<f64>| {
            Vec::from_iter(
                (0..places.len())
                    .map(|place| line.get(place).copied().filter(|height| height.is_finite())),
            )
        };
        let named = |note: String| {
            if curve.case.is_empty() {
                note
            } else {
                format!("{}: {note}", curve.case)
            }
        };
        Analysis {
            values: lines.iter().flat_map(line).collect(),
            notes: note
                .map(|note| named(note.replace(" -", " −")))
                .into_iter()
                .collect(),
        }
    }

    fn table(&self, analyses: &[Option<Analysis>], _: &[&Tally]) -> Table {
        let Figure {
            title,
            axes: [x, y],
            ref places,
            names,
            ..
        } = self.figure;
        let (mut series, plot) = (Vec::new(), self.curves.all[0].settings.choice("plot"));
        for (curve, analysis) in self.curves.all.iter().zip(analyses) {
            for (line, name) in names.iter().enumerate() {
                let height =
                    |place: usize| *analysis.as_ref()?.values.get(line * places.len() + place)?;
                let mut own = self.curves.series(
                    curve,
                    name,
                    places
                        .iter()
                        .enumerate()
                        .map(|(place, &x)| vec![Some(x), height(place)]),
                );
                if plot == "tunnel" && line == 0 {
                    own.marks = binding(&own);
                }
                series.push(own);
            }
        }
        let columns = self.curves.columns([
            Column::new(x.0, x.1, "", Role::X),
            Column::new(y.0, y.1, "", Role::Theory),
        ]);
        Table {
            is_linear: plot != "density",
            case_column: Some("case"),
            ..Table::new(title, y.1, columns, series, analyses)
        }
    }
}
