//! Sequential decoding of tree codes.

mod fano;
mod stack;

use crate::channel::CERTAIN;
use crate::code::{Label, TreeCode};
use crate::numerics::ln_sum;
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};

/// Metrics are whole multiples of this part of a bit, so that equal ones are equal everywhere.
const GRID: f64 = (1u64 << 32) as f64;

/// The metric of a code bit that the channel rules out. Sixty-four of them still fit.
const IMPOSSIBLE: i64 = -1 << 56;

/// An algorithm of sequential decoding.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Search {
    /// The best of all paths so far is extended.
    Stack,
    /// One path moves back and forth above a threshold, which changes in steps of this Δ, in bits.
    Fano(f64),
}

/// The settings of a sequential decoder.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sequential {
    /// The algorithm.
    pub search: Search,
    /// B: a code bit adds log₂ w(z|c)/p(z) − B to the metric.
    pub bias: f64,
    /// The most nodes that are expanded in a step.
    pub cap: usize,
    /// A node that lies more steps than this behind the newest is never expanded again.
    pub backtrack: Option<usize>,
}

/// A branch that the received bits allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Branch {
    /// Its information bits.
    pub label: Label,
    /// Its code bits.
    pub word: u64,
    metric: i64,
    /// Breaks ties.
    pub(crate) luck: u32,
}

impl Branch {
    /// That of the path up to its end, in bits.
    pub fn metric(&self) -> f64 {
        self.metric as f64 / GRID
    }
}

/// What a search has just done, at the end of a path.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move<'a> {
    /// It has computed these branches.
    Expand(&'a [Branch]),
    /// Fano's path has grown, and has this threshold.
    Forward(f64),
    /// It has stepped back.
    Back(f64),
    /// It could do neither, and has lowered the threshold to this.
    Lower(f64),
}

type Observer<'a> = &'a mut dyn FnMut(&[Label], Move);

/// The code tree with the metrics of what has been received.
struct Tree {
    code: TreeCode,
    /// For each step and each four code bits, the metric of their sixteen values.
    tables: Vec<Vec<[i64; 16]>>,
    /// G₁ times each label.
    present: Vec<u64>,
    /// Breaks ties, such that a node is the same at every visit.
    luck: Key,
}

impl Tree {
    fn receive(&mut self, llrs: &[f64], bias: f64) {
        let metric = |llr: f64| match llr {
            _ if llr <= -CERTAIN => IMPOSSIBLE,
            _ => libm::round(GRID * (1.0 - bias - ln_sum(-llr, 0.0) * std::f64::consts::LOG2_E))
                as i64,
        };
        let table = |llrs: &[f64]| {
            let metrics: Vec<_> = llrs
                .iter()
                .map(|&llr| [metric(llr), metric(-llr)])
                .collect();
            std::array::from_fn(|bits| {
                metrics
                    .iter()
                    .enumerate()
                    .map(|(place, metrics)| metrics[bits >> place & 1])
                    .sum()
            })
        };
        self.tables.push(llrs.chunks(4).map(table).collect());
    }

    fn gain(&self, depth: usize, word: u64) -> i64 {
        self.tables[depth]
            .iter()
            .enumerate()
            .map(|(n, table)| table[(word >> (4 * n) & 15) as usize])
            .sum()
    }

    /// The branches that follow a path of this metric.
    fn expand(&self, path: &[Label], metric: i64, branches: &mut Vec<Branch>) {
        let past = self.code.past(path);
        let luck = self.luck.child(path.len() as u64).child(past);
        branches.clear();
        for (label, present) in (0..=Label::MAX).zip(&self.present) {
            let word = past ^ present;
            let gain = self.gain(path.len(), past ^ present);
            if gain > IMPOSSIBLE / 2 {
                branches.push(Branch {
                    label,
                    word,
                    metric: metric + gain,
                    luck: luck.child(label.into()).generator().word() as u32,
                });
            }
        }
    }
}

/// What both algorithms offer.
trait Searcher {
    /// Searches until a path is as long as what has been received. Returns whether a cap ended it.
    /// It goes back no further than depth `oldest`.
    fn search(&mut self, tree: &Tree, cap: usize, oldest: usize, observe: Observer) -> bool;

    /// The first labels of the path that the last search has left as they were.
    fn kept(&self) -> usize;

    /// The best path so far, and its metric.
    fn best(&self) -> (&[Label], i64);
}

/// The stack decoder or the Fano decoder, taking a stream step by step.
///
/// Of equal paths the deeper goes first, and then chance decides, so no message is favoured.
pub struct SequentialDecoder {
    tree: Tree,
    settings: Sequential,
    searcher: Box<dyn Searcher>,
}

impl SequentialDecoder {
    /// A decoder at the root. `seed` breaks its ties.
    pub fn new(code: TreeCode, settings: Sequential, seed: u64) -> Self {
        let present = (0..1u32 << code.k())
            .map(|label| code.present(label as Label))
            .collect();
        let searcher: Box<dyn Searcher> = match settings.search {
            Search::Stack => Box::new(stack::Stack::new()),
            Search::Fano(spacing) => Box::new(fano::Fano::new(((spacing * GRID) as i64).max(1))),
        };
        Self {
            tree: Tree {
                code,
                tables: Vec::new(),
                present,
                luck: Key::new(seed),
            },
            settings,
            searcher,
        }
    }

    /// Takes the next step's n LLRs, and tells `observe` of each move. Returns whether the step met
    /// a cap on work or memory, or found no path. The path may then be short, and the next step goes on.
    ///
    /// # Panics
    /// If there are not n LLRs.
    pub fn receive(&mut self, llrs: &[f64], mut observe: impl FnMut(&[Label], Move)) -> bool {
        assert_eq!(llrs.len(), self.tree.code.n(), "a step has n bits");
        self.tree.receive(llrs, self.settings.bias);
        let Sequential { cap, backtrack, .. } = self.settings;
        let oldest = backtrack.map_or(0, |limit| self.tree.tables.len().saturating_sub(limit + 1));
        self.searcher.search(&self.tree, cap, oldest, &mut observe)
    }

    /// The estimate of all steps so far.
    pub fn path(&self) -> &[Label] {
        self.searcher.best().0
    }

    /// How many of its first labels the last step has left as they were.
    pub(crate) fn kept(&self) -> usize {
        self.searcher.kept()
    }

    /// Its metric, in bits.
    pub fn metric(&self) -> f64 {
        self.searcher.best().1 as f64 / GRID
    }

    /// What a word would add to a path's metric in a step that has been received, from 1.
    pub(crate) fn gain(&self, time: usize, word: u64) -> f64 {
        self.tree.gain(time - 1, word) as f64 / GRID
    }
}
