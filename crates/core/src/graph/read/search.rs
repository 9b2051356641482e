//! Weighs the readings of a file against one another.

use super::stated::Stated;
use super::{Import, ImportSettings, MatrixFormat};
use crate::Arrange;
use crate::Error;
use crate::graph::Graph;
use serde::{Deserialize, Serialize};
use std::fmt;

/// How well a format explains a file. A refusal has evidence too, so that a damaged alist is reported as
/// one, and is not read as something else.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evidence {
    /// It is read so only on demand.
    Unlikely,
    /// It is named beside the reading that is taken.
    Conceivable,
    /// Nothing speaks against it.
    Possible,
    /// The numbers have a structure that would hardly arise otherwise.
    Likely,
    /// The file names the format, or has a header that fits.
    Certain,
}

impl Evidence {
    /// This evidence if something holds, and otherwise the other.
    pub fn when(self, holds: bool, otherwise: Self) -> Self {
        if holds { self } else { otherwise }
    }
}

/// What a file can be read as.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Readings {
    /// The reading that was asked for, or the one that is clearly best.
    pub taken: Option<Import>,
    /// The other readings that may be meant.
    pub others: Vec<Reading>,
    /// Why none was taken.
    pub question: String,
}

/// A reading that was not taken. Its `format` and `name` are the [`ImportSettings`] that take it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The format, if that sets it apart.
    pub format: Option<MatrixFormat>,
    /// The variable or sheet, if that sets it apart.
    pub name: Option<String>,
    /// What it is, in a phrase.
    pub description: String,
    /// Its checks and bits, or `None` while a further setting is needed.
    pub size: Option<[usize; 2]>,
    /// A small picture of H, row by row.
    #[doc(hidden)]
    pub thumbnail: Vec<Vec<bool>>,
}

impl Reading {
    pub(super) fn new(description: String, graph: Option<&Graph>) -> Self {
        const LONGEST_SIDE: usize = 96;
        let thumbnail = |graph: &Graph| {
            let step = graph.bits().max(graph.checks()).div_ceil(LONGEST_SIDE);
            let mut rows =
                vec![vec![false; graph.bits().div_ceil(step)]; graph.checks().div_ceil(step)];
            graph
                .all_ends()
                .for_each(|(check, bit)| rows[check / step][bit / step] = true);
            rows
        };
        Self {
            format: None,
            name: None,
            description,
            size: graph.map(|graph| [graph.checks(), graph.bits()]),
            thumbnail: graph.map(thumbnail).unwrap_or_default(),
        }
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.description)?;
        self.size
            .iter()
            .try_for_each(|[m, n]| write!(f, " ({m} × {n})"))
    }
}

struct Candidate {
    format: MatrixFormat,
    evidence: Evidence,
    outcome: Result<Import, Error>,
}

impl Candidate {
    /// On equal evidence a reading beats a refusal.
    fn rank(&self) -> (Evidence, bool) {
        (self.evidence, self.outcome.is_ok())
    }

    fn reading(&self) -> Reading {
        let graph = self.outcome.as_ref().ok().map(|import| &import.graph);
        Reading {
            format: Some(self.format),
            ..Reading::new(self.format.description().into(), graph)
        }
    }
}

/// What a reader knows beside the numbers.
#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub settings: &'a ImportSettings,
    pub stated: &'a Stated,
}

impl Context<'_> {
    /// The user's lifting size, or else the file's.
    pub fn z(self) -> Option<usize> {
        self.settings.options.z.or(self.stated.z())
    }
}

/// The readings of one table or text so far.
pub(super) struct Search<'a> {
    pub context: Context<'a>,
    candidates: Vec<Candidate>,
}

impl<'a> Search<'a> {
    pub fn new(settings: &'a ImportSettings, stated: &'a Stated) -> Self {
        Self {
            context: Context { settings, stated },
            candidates: Vec::new(),
        }
    }

    pub fn is_demanded(&self, format: MatrixFormat) -> bool {
        self.context.settings.format == Some(format)
    }

    /// Whether the format that will be taken is certain already.
    pub fn is_settled(&self) -> bool {
        let demanded = self.context.settings.format;
        self.candidates.iter().any(|candidate| {
            candidate.evidence == Evidence::Certain
                && demanded.is_none_or(|format| format == candidate.format)
        })
    }

    pub fn offer(
        &mut self,
        format: MatrixFormat,
        evidence: Evidence,
        read: impl FnOnce() -> Result<Import, Error>,
    ) {
        if evidence > Evidence::Unlikely || self.is_demanded(format) {
            self.candidates.push(Candidate {
                format,
                evidence,
                outcome: read().and_then(|import| import.settled(self.context.settings)),
            });
        }
    }

    /// Refuses the file in whatever format is demanded, as its numbers cannot be read.
    pub fn refuse(&mut self, evidence: Evidence, error: Error) {
        let format = self.context.settings.format.unwrap_or(MatrixFormat::Dense);
        self.offer(format, evidence, || Err(error));
    }

    pub fn decide(self) -> Result<Readings, Error> {
        let settings = self.context.settings;
        let mut candidates = self.candidates;
        candidates.arrange_by_key(|candidate| std::cmp::Reverse(candidate.rank()));
        let place = candidates.iter().position(|candidate| {
            settings
                .format
                .is_none_or(|format| format == candidate.format)
        });
        let best = candidates.remove(place.ok_or_else(|| {
            Error::new(match settings.format {
                Some(format) => format!("the file cannot be read as {}", format.description()),
                None => "there is no matrix here: no line holds numbers".into(),
            })
        })?);
        let mut rivals = Vec::<Candidate>::new();
        for candidate in candidates {
            let is_like = |other: &Candidate| {
                let graphs = [other, &candidate].map(|each| {
                    each.outcome
                        .as_ref()
                        .ok()
                        .map(|import| (&import.graph, import.lifting))
                });
                other.format == candidate.format || graphs[0] == graphs[1]
            };
            if candidate.outcome.is_ok() && !is_like(&best) && !rivals.iter().any(is_like) {
                rivals.push(candidate);
            }
        }
        let is_tied =
            settings.format.is_none() && rivals.iter().any(|rival| rival.rank() == best.rank());
        let mut others = Vec::from_iter(rivals.iter().map(Candidate::reading));
        let question = match &best.outcome {
            Ok(_) if is_tied => "the file can be read in several ways".into(),
            Err(error) if best.format == MatrixFormat::Dvb => error.to_string(),
            _ => {
                let mut import = best.outcome?;
                if settings.name.is_some() {
                    import.ignore("name", "the file has no named matrices");
                }
                return Ok(Readings {
                    taken: Some(import),
                    others,
                    question: String::new(),
                });
            }
        };
        others.insert(0, best.reading());
        Ok(Readings {
            taken: None,
            others,
            question,
        })
    }
}
