use super::Threshold;
use super::measure::Measure;
use super::thinned::Thinned;
use crate::Error;
use crate::channel::{Channel, ChannelKind};
use crate::code::Recipe;
use crate::graph::Graph;
use crate::numerics::{bisect, either};
use serde::{Deserialize, Serialize};
use std::num::NonZero;
use std::ops::Range;

/// One run makes at most this many iterations, and about this many edge updates.
const MOST_ITERATIONS: usize = 40_000;
const BUDGET: usize = 15_000_000;

/// A bit counts as decoded when its information is this close to 1.
const DECODED: f64 = 1e-9;

/// No erasure is taken as rarer than this, which keeps products away from slow subnormal numbers.
const RAREST: f64 = 1e-150;

/// A sliding window moves on at this loss. It cannot wait for [`DECODED`], as its first position
/// leans on later ones that are still open.
const WINDOW_TARGET: f64 = 1e-6;

/// P-EXIT for any protograph (Liva and Chiani, 2007): one mutual information on each edge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProtographExit {
    graph: Graph,
    /// The positions of a coupled chain, which share the bits evenly; 1 if it is none.
    positions: usize,
    /// The positions that a sliding window covers.
    window: Option<usize>,
}

/// The state of P-EXIT after some iterations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PexitSnapshot {
    /// The iterations so far.
    pub iteration: usize,
    /// The mean 1 − I of the bits of each position or, without a chain, of each bit.
    pub losses: Vec<f64>,
    /// The positions that a sliding window is at.
    pub window: Option<Range<usize>>,
}

/// How a run of an analysis ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    /// Every bit becomes known.
    Decoded,
    /// It stops short of that.
    Stuck,
    /// It was still moving at the cap on iterations.
    Capped,
}

struct Run<'a> {
    graph: &'a Graph,
    measure: Measure,
    channel: f64,
    /// On the BEC a message is the chance of an erasure. In noise it is a reliability, or to a check
    /// its dual, which is what a check adds up.
    to_bits: Vec<f64>,
    to_checks: Vec<f64>,
    /// The reliability of each bit.
    beliefs: Vec<f64>,
    scratch: Vec<(usize, f64)>,
}

struct Node<'a, E> {
    edges: E,
    heard: &'a [f64],
    sent: &'a mut [f64],
    scratch: &'a mut Vec<(usize, f64)>,
}

impl<E: Iterator<Item = usize>> Node<'_, E> {
    /// Along each edge it sends `own` joined with all other edges, and it returns the whole. It joins
    /// from both ends, since taking a large term out again would wipe out the small ones.
    fn spread(
        self,
        [own, nothing]: [f64; 2],
        join: impl Fn(f64, f64) -> f64,
        send: impl Fn(f64) -> f64,
    ) -> f64 {
        self.scratch.clear();
        let total = self.edges.fold(own, |before, edge| {
            self.scratch.push((edge, before));
            join(before, self.heard[edge])
        });
        self.scratch
            .iter()
            .rev()
            .fold(nothing, |after, &(edge, before)| {
                self.sent[edge] = send(join(before, after));
                join(after, self.heard[edge])
            });
        total
    }
}

impl<'a> Run<'a> {
    fn new(graph: &'a Graph, channel: Channel) -> Self {
        let (measure, channel) = Measure::of(channel);
        let silence = vec![f64::from(measure == Measure::Erasure); graph.edges()];
        let mut run = Self {
            graph,
            measure,
            channel,
            to_bits: silence.clone(),
            to_checks: silence,
            beliefs: vec![0.0; graph.bits()],
            scratch: Vec::new(),
        };
        run.update_bits(0..graph.bits());
        run
    }

    fn update_bits(&mut self, bits: Range<usize>) {
        let erased = self.measure.loss(self.channel);
        for bit in bits {
            let is_sent = !self.graph.is_punctured(bit);
            let node = Node {
                edges: self.graph.edges_of_bit(bit),
                heard: &self.to_bits,
                sent: &mut self.to_checks,
                scratch: &mut self.scratch,
            };
            self.beliefs[bit] = match self.measure {
                Measure::Erasure => {
                    let all = node.spread(
                        [if is_sent { erased } else { 1.0 }, 1.0],
                        |a, b| (a * b).max(RAREST),
                        |all| all,
                    );
                    -libm::log(all)
                }
                measure => node.spread(
                    [if is_sent { self.channel } else { 0.0 }, 0.0],
                    |a, b| a + b,
                    |sum| measure.dual(sum),
                ),
            };
        }
    }

    /// Returns whether any belief that is short of `goal` has grown.
    fn iterate(&mut self, checks: &[usize], bits: Range<usize>, goal: f64) -> bool {
        let sum = |run: &Self| {
            run.beliefs[bits.clone()]
                .iter()
                .map(|belief| belief.min(goal))
                .sum::<f64>()
        };
        let before = sum(self);
        for &check in checks {
            let node = Node {
                edges: self.graph.edges_of_check(check),
                heard: &self.to_checks,
                sent: &mut self.to_bits,
                scratch: &mut self.scratch,
            };
            match self.measure {
                Measure::Erasure => node.spread([0.0; 2], either, |any| any),
                measure => node.spread([0.0; 2], |a, b| a + b, |sum| measure.dual(sum)),
            };
        }
        self.update_bits(bits.clone());
        sum(self) - before > 1e-7
    }
}

impl ProtographExit {
    /// The most edges that a protograph may have.
    pub const MOST_EDGES: usize = 20_000;

    /// The analysis of a code's protograph, which for a coupled code is the whole chain. That may be decoded
    /// in a sliding `window` of so many positions. It runs on the BEC and on BI-AWGN.
    pub fn new(recipe: &Recipe, window: Option<NonZero<usize>>) -> Result<Self, Error> {
        let (graph, positions) = recipe
            .protograph()
            .ok_or_else(|| Error::new("irregular degrees have no protograph"))?;
        if graph.edges() > Self::MOST_EDGES {
            return Err(Error::new(format!(
                "the protograph has {} edges, over the limit of {}",
                graph.edges(),
                Self::MOST_EDGES
            )));
        }
        super::check_rate(graph.design_rate())?;
        recipe.check_protected()?;
        Ok(Self {
            graph,
            positions,
            window: window.map(NonZero::get),
        })
    }

    /// Whether this is a coupled chain.
    pub fn is_chain(&self) -> bool {
        self.positions > 1
    }

    /// The design rate.
    pub fn rate(&self) -> f64 {
        self.graph.design_rate()
    }

    /// Decodes all at once down to `loss`, or to [`WINDOW_TARGET`] position by position, in a window
    /// whose checks reach no later bit.
    fn run(
        &self,
        channel: Channel,
        loss: f64,
        mut observe: impl FnMut(&Run, Option<Range<usize>>),
    ) -> Outcome {
        let graph = &self.graph;
        let mut run = Run::new(&self.graph, channel);
        let window = self.window.filter(|&window| window < self.positions);
        let (stops, loss) = if window.is_some() {
            (self.positions, WINDOW_TARGET)
        } else {
            (1, loss)
        };
        let size = graph.bits() / stops;
        let goal = run.measure.reliability(loss);
        let mut budget = BUDGET;
        for first in 0..stops {
            let span = first..(first + window.unwrap_or(1)).min(stops);
            let bits = span.start * size..span.end * size;
            let checks: Vec<_> = (0..graph.checks())
                .filter(|&check| {
                    graph
                        .bits_of(check)
                        .last()
                        .is_some_and(|last| bits.contains(&last))
                })
                .collect();
            let work = checks
                .iter()
                .map(|&check| graph.bits_of(check).len())
                .sum::<usize>()
                .max(1);
            observe(&run, window.map(|_| span.clone()));
            for iteration in 0.. {
                if run.beliefs[bits.start..][..size]
                    .iter()
                    .all(|&belief| belief >= goal)
                {
                    break;
                } else if iteration == MOST_ITERATIONS || budget < work {
                    return Outcome::Capped;
                }
                budget -= work;
                let has_moved = run.iterate(&checks, bits.clone(), goal);
                observe(&run, window.map(|_| span.clone()));
                if !has_moved {
                    return Outcome::Stuck;
                }
            }
        }
        Outcome::Decoded
    }

    /// Up to 400 evenly spaced moments of decoding, and how it ends.
    pub fn snapshots(&self, channel: Channel) -> (Vec<PexitSnapshot>, Outcome) {
        let size = if self.is_chain() {
            self.graph.bits() / self.positions
        } else {
            1
        };
        let mut kept = Thinned::new(400);
        let mut iteration = 0;
        let mut last_window = None;
        let outcome = self.run(channel, DECODED, |run, window| {
            // Moving the window is a moment of its own, but no iteration.
            if last_window
                .replace(window.clone())
                .is_some_and(|last| last == window)
            {
                iteration += 1;
                kept.offer((iteration, run.beliefs.clone(), window));
            } else if iteration == 0 {
                kept.offer((0, run.beliefs.clone(), window));
            }
        });
        let (measure, _) = Measure::of(channel);
        let mean_loss = |beliefs: &[f64]| {
            beliefs
                .iter()
                .map(|&belief| measure.loss(belief))
                .sum::<f64>()
                / size as f64
        };
        let front = |(iteration, beliefs, window): (_, Vec<f64>, _)| PexitSnapshot {
            iteration,
            losses: beliefs.chunks(size).map(mean_loss).collect(),
            window,
        };
        (kept.finish().map(front).collect(), outcome)
    }

    /// The noisiest channel on which every bit is decoded; `None` if an error floor always remains. It
    /// refuses the BSC.
    pub fn threshold(&self, kind: ChannelKind) -> Result<Option<Threshold>, Error> {
        if kind == ChannelKind::Bsc {
            return Err(Error::new(
                "P-EXIT has thresholds only on the BEC and on BI-AWGN",
            ));
        }
        let [best, worst] = super::search_range(kind, self.rate());
        let mut was_capped = false;
        let noise = bisect(best, worst, 2e-5, |noise| {
            let outcome = self.run(kind.with_noise(noise), DECODED, |_, _| {});
            was_capped |= outcome == Outcome::Capped;
            outcome == Outcome::Decoded
        });
        // On a good enough channel a mere floor passes for success. A true threshold has none below it.
        let whole = Self {
            window: None,
            ..self.clone()
        };
        let is_real = whole.run(kind.with_noise(best.max(0.9 * noise)), 1e-30, |_, _| {})
            != Outcome::Stuck
            && noise > best + 1e-4;
        Ok(is_real.then(|| Threshold {
            channel: kind.with_noise(noise),
            is_lower_bound: was_capped,
        }))
    }
}
