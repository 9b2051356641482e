use super::Precision;
use crate::channel::CERTAIN;
use crate::graph::Graph;
use serde::{Deserialize, Serialize};

/// What a check tells a bit, given the LLRs L of its other bits.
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

/// What a decoder has just done.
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
        graph.bits_of(check).try_fold(true, |even, bit| {
            (self.beliefs[bit] != 0.0).then_some(even ^ (self.beliefs[bit] < 0.0))
        })
    }

    pub(crate) fn is_codeword(&self, graph: &Graph) -> bool {
        (0..graph.checks()).all(|check| self.satisfies(graph, check) == Some(true))
    }

    /// Whether a bit is decided wrongly, or not at all.
    pub fn misses(&self, bit: usize, sent: bool) -> bool {
        self.beliefs[bit] == 0.0 || (self.beliefs[bit] < 0.0) != sent
    }
}

impl Rule {
    /// Answers each edge of a check from the others. No answer exceeds [`CERTAIN`].
    pub(super) fn answer(self, heard: &[f64], answers: &mut [f64], scratch: &mut Vec<[f64; 2]>) {
        let (mut least, mut second, mut sign) = (CERTAIN, CERTAIN, 1.0f64);
        for &llr in heard {
            let size = llr.abs();
            second = smaller(second, if size > least { size } else { least });
            least = smaller(least, size);
            sign *= 1.0f64.copysign(llr);
        }
        let scale = if let Self::MinSum(scale) = self {
            scale
        } else {
            1.0
        };
        for (answer, &llr) in answers.iter_mut().zip(heard) {
            *answer =
                (scale * if llr.abs() == least { second } else { least }).copysign(sign * llr);
        }
        if self == Self::SumProduct {
            soften(heard, answers, scratch);
        }
    }
}

/// Unlike `f64::min`, this is one instruction.
#[inline]
fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// Lowers min-sum's answers to those of sum-product.
///
/// tanh rounds to 1 near |L| = 37. The chance p that a sign is wrong stays exact up to 700, and
/// beyond that, as at an LLR of 0, min-sum's answer stands.
fn soften(heard: &[f64], answers: &mut [f64], scratch: &mut Vec<[f64; 2]>) {
    let odd = |p: f64, q: f64| p + q * (1.0 - 2.0 * p);
    scratch.clear();
    heard.iter().fold(0.0, |before, llr| {
        let own = 1.0 / (1.0 + libm::exp(llr.abs()));
        scratch.push([before, own]);
        odd(before, own)
    });
    answers
        .iter_mut()
        .zip(scratch)
        .rev()
        .fold(0.0, |after, (answer, &mut [before, own])| {
            let wrong = odd(before, after);
            *answer =
                smaller(libm::log((1.0 - wrong) / wrong).abs(), answer.abs()).copysign(*answer);
            odd(after, own)
        });
}

/// Belief propagation on a Tanner graph.
#[derive(Clone, Debug)]
pub struct BeliefDecoder<'a> {
    graph: &'a Graph,
    settings: Propagation,
    /// `None` for double precision.
    precision: Option<Precision>,
    /// With a precision, the checks by rising degree.
    by_degree: Vec<usize>,
    messages: Messages,
    scratch: Vec<[f64; 2]>,
}

impl<'a> BeliefDecoder<'a> {
    /// A decoder that can be used for any number of frames.
    pub fn new(graph: &'a Graph, settings: Propagation) -> Self {
        Self {
            graph,
            settings,
            precision: None,
            by_degree: Vec::new(),
            messages: Messages::default(),
            scratch: Vec::new(),
        }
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

    /// As [`Self::decode_with`], with a stopping rule that is asked after each iteration.
    pub(crate) fn decode_until(
        &mut self,
        own: &[f64],
        mut refresh: impl FnMut(usize, &[f64], &mut [f64]) -> bool,
        mut observe: impl FnMut(usize, Phase, &Messages),
        mut stops: impl FnMut(&[f64]) -> bool,
    ) -> usize {
        let (
            graph,
            Propagation {
                rule,
                schedule,
                iterations,
                stops_early,
            },
        ) = (self.graph, self.settings);
        let (messages, precision) = (&mut self.messages, self.precision);
        let round = |llr| precision.map_or(llr, |precision| precision.round(llr));
        let mut channel: Vec<_> = own.iter().map(|&llr| round(llr)).collect();
        let mut fresh = channel.clone();
        messages.start(graph, &channel);
        observe(0, Phase::Received, messages);
        for iteration in 1..=iterations {
            if stops_early && messages.is_codeword(graph) {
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
                let (heard, answers) = (
                    &messages.to_checks[edges.clone()],
                    &mut messages.to_bits[edges],
                );
                match precision {
                    _ if abreast.is_some() => {}
                    Some(precision) => precision.answer(heard, answers),
                    None => rule.answer(heard, answers, &mut self.scratch),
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

#[cfg(test)]
mod tests {
    use super::*;

    fn answers<const N: usize>(rule: Rule, heard: [f64; N]) -> [f64; N] {
        let mut answers = [0.0; N];
        rule.answer(&heard, &mut answers, &mut Vec::new());
        answers
    }

    #[test]
    fn sum_product_is_the_tanh_rule() {
        let heard = [1.2, -0.4, 6.0, -2.5];
        let all: f64 = heard.iter().map(|llr| f64::tanh(llr / 2.0)).product();
        for (answer, llr) in answers(Rule::SumProduct, heard).into_iter().zip(heard) {
            assert!((answer - 2.0 * (all / f64::tanh(llr / 2.0)).atanh()).abs() < 1e-12);
        }
        assert!(
            (answers(Rule::SumProduct, [1.0, 200.0, 200.0])[0] - (200.0 - 2f64.ln())).abs() < 1e-12
        );
        assert_eq!(
            answers(Rule::SumProduct, [0.0, 900.0, -1e9]),
            [-900.0, 0.0, 0.0]
        );
        assert_eq!(answers(Rule::SumProduct, [-3.0]), [CERTAIN]);
    }

    #[test]
    fn min_sum_scales_the_smallest_of_the_others() {
        assert_eq!(
            answers(Rule::MinSum(0.5), [4.0, -1.0, 2.0]),
            [-0.5, 1.0, -0.5]
        );
        assert_eq!(answers(Rule::MinSum(1.0), [1.0, 1.0, 3.0]), [1.0; 3]);
    }
}
