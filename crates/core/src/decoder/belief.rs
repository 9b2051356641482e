use super::lanes::decode_in_floats;
use super::one_by_one;
use super::rule::HardwareMinSum;
use super::{BlockDecoder, CheckRule, Frames, Hardware, NamedRule, Precision, decode_in_lanes};
use crate::channel::Channel;
use crate::graph::Graph;
use fearless_simd::Level;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A check rule that links can name: what a check tells a bit, given the LLRs L of its other bits.
/// Any other is a [`CheckRule`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Rule {
    /// 2 atanh Π tanh(L/2), which is exact on a tree.
    SumProduct,
    /// The product of the signs, times the smallest |L|, times this scale.
    MinSum(f64),
}

/// The order of the messages in an iteration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Schedule {
    /// All bits speak, and then all checks.
    Flooding,
    /// Check by check, each hearing what those before it have just said.
    Layered,
}

/// The settings of belief propagation.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Propagation {
    /// The rule at the checks.
    pub rule: Rule,
    /// The schedule.
    pub schedule: Schedule,
    /// The most iterations.
    pub iterations: usize,
    /// Whether to stop once every bit is decided and every check holds.
    pub stops_early: bool,
}

/// The part of an iteration of belief propagation that has just ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phase {
    /// It has taken the channel's values.
    Received,
    /// Every bit has spoken to its checks.
    BitsSent,
    /// One check has heard its bits and answered them.
    Layer(usize),
    /// Every check has answered, which ends an iteration.
    ChecksSent,
}

/// The LLRs in a decoder, each ln P(0)/P(1).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Messages {
    /// From bit to check, for each edge.
    pub to_checks: Vec<f64>,
    /// From check to bit, for each edge.
    pub to_bits: Vec<f64>,
    /// For each bit: its channel value plus all that its checks say.
    pub beliefs: Vec<f64>,
}

impl Messages {
    pub(crate) fn start(&mut self, graph: &Graph, channel: &[f64]) {
        for messages in [&mut self.to_checks, &mut self.to_bits] {
            messages.clear();
            messages.resize(graph.edges(), 0.0);
        }
        channel.clone_into(&mut self.beliefs);
    }

    /// Whether the decisions satisfy a check; `None` while one of its bits has the LLR 0.
    pub fn satisfies(&self, graph: &Graph, check: usize) -> Option<bool> {
        graph.is_satisfied(check, &self.beliefs)
    }

    /// Whether a bit is decided wrongly, or not at all.
    pub fn misses(&self, bit: usize, sent: bool) -> bool {
        self.beliefs[bit] == 0.0 || (self.beliefs[bit] < 0.0) != sent
    }
}

/// Belief propagation on a Tanner graph. A bit sends each check its channel LLR plus the messages of its
/// other checks, and the checks answer by a [`CheckRule`].
///
/// ```
/// use tannerlab_core::decoder::{BeliefDecoder, BlockDecoder, MinSum, Schedule};
/// use tannerlab_core::graph::Graph;
///
/// let parity = Graph::new(1, 3, [(0, 0), (0, 1), (0, 2)]);
/// let mut llrs = [3.0, -1.0, 2.0];
/// let mut decoder = BeliefDecoder::with_rule(&parity, MinSum { scale: 1.0 }, Schedule::Flooding, 10);
/// assert_eq!(decoder.decode_frame(&mut llrs), 1);
/// assert_eq!(llrs, [2.0, 1.0, 1.0]);
/// ```
#[derive(Clone, Debug)]
pub struct BeliefDecoder<'a, R = NamedRule> {
    graph: &'a Graph,
    rule: R,
    /// Its rule is read only to choose a precision.
    settings: Propagation,
    hardware: Hardware,
    /// The arithmetic of the vector kernel, which then has its own form of the rule.
    precision: Option<Precision>,
    /// With a precision, the checks by rising degree.
    by_degree: Vec<usize>,
    messages: Messages,
}

impl<'a> BeliefDecoder<'a> {
    /// A decoder in double precision, which can be used for any number of frames.
    pub fn new(graph: &'a Graph, settings: Propagation) -> Self {
        Self {
            settings,
            ..Self::with_rule(graph, settings.rule.into(), settings.schedule, 0)
        }
    }

    /// The same decoder on the vector kernel, which takes many frames at once in single precision. If
    /// it is told the `channel`, min-sum uses 16-bit integers where they suffice.
    pub fn vectorised(self, channel: Option<Channel>) -> Self {
        let precision = match self.rule {
            NamedRule::Hardware(HardwareMinSum(scale, hardware)) => {
                Precision::of_hardware(self.graph, scale, hardware)
            }
            _ => Some(Precision::new(self.graph, channel, self.settings.rule)),
        };
        self.with_precision(precision)
    }

    /// The same min-sum decoder with an offset or in fixed point. Sum-product has neither, and stays as it is.
    pub fn with_hardware(self, hardware: Hardware) -> Self {
        let (Rule::MinSum(scale), true) = (self.settings.rule, hardware != Hardware::default())
        else {
            return self;
        };
        let decoder = Self {
            rule: NamedRule::Hardware(HardwareMinSum(scale, hardware)),
            hardware,
            ..self
        };
        if decoder.precision.is_some() {
            decoder.vectorised(None)
        } else {
            decoder
        }
    }

    pub(super) fn graph(&self) -> &'a Graph {
        self.graph
    }

    /// The beliefs and the iterations of each frame.
    pub(crate) fn decode_many(&mut self, frames: Vec<Vec<f64>>) -> Vec<(Vec<f64>, usize)> {
        let precision = self.precision.filter(|_| self.settings.iterations > 0);
        precision
            .and_then(|precision| decode_in_floats(self.graph, (self.settings, precision), &frames))
            .unwrap_or_else(|| one_by_one(self, frames))
    }

    /// The decoder that computes just what a lane of the vector kernel does.
    pub(crate) fn with_precision(self, precision: Option<Precision>) -> Self {
        let mut by_degree =
            Vec::from_iter((0..self.graph.checks()).filter(|_| precision.is_some()));
        by_degree.sort_by_key(|&check| self.graph.edges_of_check(check).len());
        Self {
            precision,
            by_degree,
            ..self
        }
    }
}

impl<R: CheckRule> BlockDecoder for BeliefDecoder<'_, R> {
    fn decode_frame(&mut self, llrs: &mut [f64]) -> usize {
        assert_eq!(llrs.len(), self.graph.bits(), "each bit has an LLR");
        let iterations = self.decode(llrs, |_, _, _| {});
        llrs.copy_from_slice(&self.messages.beliefs);
        iterations
    }

    fn decode_as_zeros(&mut self, numbers: Range<u64>, frames: &mut impl Frames) -> bool {
        let Some(precision) = self.precision.filter(|_| self.settings.iterations > 0) else {
            return false;
        };
        assert_eq!(frames.length(), self.graph.bits(), "each bit has an LLR");
        let kernel = (self.settings, precision);
        decode_in_lanes(Level::new(), self.graph, kernel, numbers, frames);
        true
    }
}

impl<'a, R: CheckRule> BeliefDecoder<'a, R> {
    /// A decoder with any check rule. It stops once every check holds, or after so many `iterations`.
    pub fn with_rule(graph: &'a Graph, rule: R, schedule: Schedule, iterations: usize) -> Self {
        Self {
            graph,
            rule,
            settings: Propagation {
                rule: Rule::SumProduct,
                schedule,
                iterations,
                stops_early: true,
            },
            hardware: Hardware::default(),
            precision: None,
            by_degree: Vec::new(),
            messages: Messages::default(),
        }
    }

    /// The state after the last frame.
    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    /// Decodes one LLR for each bit, and returns the iterations that it took. `observe` hears of
    /// each phase, with its iteration.
    pub fn decode(
        &mut self,
        channel: &[f64],
        observe: impl FnMut(usize, Phase, &Messages),
    ) -> usize {
        self.decode_with(channel, |_, _, _| false, observe)
    }

    /// As [`Self::decode`], beside a component that knows more than the code does. Between two
    /// iterations `refresh` gets the number done and the beliefs, may change each bit's own LLR, and
    /// says whether it did. The messages of the checks are kept.
    pub fn decode_with(
        &mut self,
        own: &[f64],
        refresh: impl FnMut(usize, &[f64], &mut [f64]) -> bool,
        observe: impl FnMut(usize, Phase, &Messages),
    ) -> usize {
        self.decode_until(own, refresh, observe, |_| false)
    }

    /// As [`Self::decode_with`]. `stops` gets the beliefs after each iteration, and may end the decoding.
    pub(crate) fn decode_until(
        &mut self,
        own: &[f64],
        mut refresh: impl FnMut(usize, &[f64], &mut [f64]) -> bool,
        mut observe: impl FnMut(usize, Phase, &Messages),
        mut stops: impl FnMut(&[f64]) -> bool,
    ) -> usize {
        let graph = self.graph;
        let Propagation {
            schedule,
            iterations,
            stops_early,
            ..
        } = self.settings;
        let messages = &mut self.messages;
        let precision = self.precision;
        let round = |llr| precision.map_or(llr, |precision| precision.round(llr));
        let mut channel: Vec<_> = own
            .iter()
            .map(|&llr| round(self.hardware.received(llr)))
            .collect();
        // With hard decisions such a rule meets exact ties all the time, and rounding must not break them.
        if precision.is_none() && self.rule.only_selects() && are_hard(own) {
            channel
                .iter_mut()
                .for_each(|llr| *llr = f64::from(*llr as f32));
        }
        let mut fresh = channel.clone();
        messages.start(graph, &channel);
        observe(0, Phase::Received, messages);
        for iteration in 1..=iterations {
            if stops_early && graph.is_codeword(&messages.beliefs) {
                return iteration - 1;
            }
            if iteration > 1 && refresh(iteration - 1, &messages.beliefs, &mut fresh) {
                for ((belief, old), &new) in
                    messages.beliefs.iter_mut().zip(&mut channel).zip(&fresh)
                {
                    *belief = round(*belief - std::mem::replace(old, round(new)) + *old);
                }
            }
            let abreast = precision.filter(|_| schedule == Schedule::Flooding);
            if schedule == Schedule::Flooding {
                (0..graph.checks()).for_each(|check| listen(graph, check, messages, round));
                observe(iteration, Phase::BitsSent, messages);
                messages.beliefs.copy_from_slice(&channel);
            }
            if let Some(precision) = abreast {
                precision.answer_all(
                    graph,
                    &self.by_degree,
                    &messages.to_checks,
                    &mut messages.to_bits,
                );
            }
            for check in 0..graph.checks() {
                if schedule == Schedule::Layered {
                    listen(graph, check, messages, round);
                }
                let edges = graph.edges_of_check(check);
                let heard = &messages.to_checks[edges.clone()];
                let answers = &mut messages.to_bits[edges];
                match precision {
                    _ if abreast.is_some() => {}
                    Some(precision) => precision.answer(heard, answers),
                    None => self.rule.answer(heard, answers),
                }
                for ((bit, heard), answer) in graph.bits_of(check).zip(heard).zip(answers) {
                    let belief = &mut messages.beliefs[bit];
                    let rest = if schedule == Schedule::Layered {
                        *heard
                    } else {
                        *belief
                    };
                    *belief = round(*answer + rest);
                }
                if schedule == Schedule::Layered {
                    observe(iteration, Phase::Layer(check), messages);
                }
            }
            observe(iteration, Phase::ChecksSent, messages);
            if stops(&messages.beliefs) {
                return iteration;
            }
        }
        iterations
    }
}

/// Whether all LLRs but 0 have one size.
fn are_hard(llrs: &[f64]) -> bool {
    let mut sizes = llrs.iter().map(|llr| llr.abs()).filter(|&size| size > 0.0);
    sizes
        .next()
        .is_some_and(|first| sizes.all(|size| size == first))
}

/// Each bit tells a check its belief without what that check said itself.
#[inline]
fn listen(graph: &Graph, check: usize, messages: &mut Messages, round: impl Fn(f64) -> f64) {
    let edges = graph.edges_of_check(check);
    let pairs = messages.to_checks[edges.clone()]
        .iter_mut()
        .zip(&messages.to_bits[edges]);
    for ((to_check, to_bit), bit) in pairs.zip(graph.bits_of(check)) {
        *to_check = round(messages.beliefs[bit] - to_bit);
    }
}
