//! Belief propagation on many frames at once, one in each lane of a vector.
//!
//! A lane takes the next frame as soon as its own ends. No lane hears of another, so the width of
//! the vectors, which is chosen at run time, changes no result.

mod arithmetic;
mod float;
mod short;
mod tanh;
#[cfg(test)]
mod tests;
mod turn;

pub(crate) use arithmetic::Precision;
pub(crate) use tanh::Floats;
pub(super) use tanh::{
    LONGEST_UNSCALED, MANTISSA_BITS, ROUNDER, both, ln_ratio, power_of_two, tanh_rule, with_bit,
};

use super::{Propagation, Schedule};
use crate::graph::Graph;
use crate::numerics::gf2::ones;
use crate::numerics::{Generator, TabledNormal};
use arithmetic::{Arithmetic, Element, with_arithmetic};
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};
use std::ops::Range;
use turn::Turn;

/// The bits that are searched for errors at a time.
const STRETCH: usize = 32;

/// So many checks rule out that a word with many errors is a codeword.
const FIRST_CHECKS: usize = 24;

/// Where frames come from and where they go.
#[doc(hidden)]
pub trait Frames {
    /// Whether each is the all-zero word, as in a simulation: the arithmetic is symmetric to the last bit,
    /// so any other codeword would meet the same errors.
    const ARE_ZEROS: bool = true;

    /// The bits of a frame.
    fn length(&self) -> usize;
    /// Writes the LLR of each bit.
    fn receive(&self, frame: u64, llrs: &mut [f64]);

    /// If those LLRs are just draws from a table, which is the same for all frames: it, and what they are drawn from.
    fn tabled(&self, _frame: u64) -> Option<(TabledNormal, Generator)> {
        None
    }

    /// Takes a frame that has ended, in any order, with its beliefs unless they are known to be right.
    fn finish(&mut self, frame: u64, iterations: usize, flawed: Option<&[f64]>);
}

/// Decodes frames just as a [`BeliefDecoder`](super::BeliefDecoder) of that precision does.
pub(crate) fn decode_in_lanes(
    level: Level,
    graph: &Graph,
    (settings, precision): (Propagation, Precision),
    numbers: Range<u64>,
    frames: &mut impl Frames,
) {
    with_arithmetic!(precision, arithmetic => dispatch!(level, simd =>
        Lanes::new(simd, graph, settings, arithmetic).run(numbers, frames)
    ))
}

/// Any frames on their way through the kernel, each with its iterations.
struct Batch(Vec<(Vec<f64>, usize)>);

impl Frames for Batch {
    const ARE_ZEROS: bool = false;

    fn length(&self) -> usize {
        self.0[0].0.len()
    }

    fn receive(&self, frame: u64, llrs: &mut [f64]) {
        llrs.copy_from_slice(&self.0[frame as usize].0);
    }

    fn finish(&mut self, frame: u64, iterations: usize, beliefs: Option<&[f64]>) {
        self.0[frame as usize] = (beliefs.unwrap_or_default().into(), iterations);
    }
}

/// The beliefs and the iterations of frames that need not be the all-zero word. `None` for 16-bit integers, which
/// need a known channel.
pub(super) fn decode_in_floats(
    graph: &Graph,
    (settings, precision): (Propagation, Precision),
    frames: &[Vec<f64>],
) -> Option<Vec<(Vec<f64>, usize)>> {
    let mut batch = Batch(frames.iter().map(|llrs| (llrs.clone(), 0)).collect());
    let numbers = 0..frames.len() as u64;
    match precision {
        Precision::MinSum(arithmetic) => dispatch!(Level::new(), simd =>
            Lanes::new(simd, graph, settings, arithmetic).run(numbers, &mut batch)
        ),
        Precision::SumProduct(arithmetic) => dispatch!(Level::new(), simd =>
            Lanes::new(simd, graph, settings, arithmetic).run(numbers, &mut batch)
        ),
        Precision::Short(_) => return None,
    }
    Some(batch.0)
}

struct Lanes<'a, S: Simd, A: Arithmetic<S>> {
    simd: S,
    graph: &'a Graph,
    settings: Propagation,
    arithmetic: A,
    /// The degree and the number of each stretch of checks that have one degree.
    runs: Vec<(usize, usize)>,
    beliefs: Vec<A::Vector>,
    to_bits: Vec<A::Vector>,
    /// For flooding: the channel's values, and the beliefs as the iteration began.
    channel: Vec<A::Vector>,
    before: Vec<A::Vector>,
    /// Room for the widest check.
    room: Vec<A::Vector>,
    /// The lanes with a wrong bit, up to the end of each stretch of bits.
    wrong_so_far: Vec<u64>,
}

impl<'a, S: Simd, A: Arithmetic<S>> Lanes<'a, S, A> {
    #[inline(always)]
    fn new(simd: S, graph: &'a Graph, settings: Propagation, arithmetic: A) -> Self {
        let zero = A::Vector::splat(simd, Default::default());
        let flooded = graph.bits() * usize::from(settings.schedule == Schedule::Flooding);
        let widest = graph.largest_check_degree();
        let degrees = Vec::from_iter(graph.rows().map(<[u32]>::len));
        Self {
            simd,
            graph,
            settings,
            arithmetic,
            runs: (degrees
                .chunk_by(|a, b| a == b)
                .map(|run| (run[0], run.len())))
            .collect(),
            beliefs: vec![zero; graph.bits()],
            to_bits: vec![zero; graph.edges()],
            channel: vec![zero; flooded],
            before: vec![zero; flooded],
            room: vec![zero; 5 * widest],
            wrong_so_far: vec![0; graph.bits().div_ceil(STRETCH)],
        }
    }

    /// Sets of lanes are the bits of a word.
    #[inline(always)]
    fn run<F: Frames>(&mut self, mut numbers: Range<u64>, frames: &mut F) {
        let mut flawed = Vec::new();
        let mut llrs = vec![0.0; self.graph.bits()];
        let mut elements = vec![Default::default(); self.graph.bits()];
        // The element of each of the table's cells, if enough values are drawn to pay for that.
        let values = (numbers.end - numbers.start).saturating_mul(self.graph.bits() as u64);
        let arithmetic = self.arithmetic;
        let cells = (frames.tabled(numbers.start).filter(|_| values > 1 << 17))
            .map(|(normal, _)| normal.cells(|llr| arithmetic.received(llr)));
        // Each lane's frame, and the round in which it came.
        let mut held = vec![(0, 0); A::Vector::LEN];
        let mut free = u64::MAX >> (64 - A::Vector::LEN);
        let mut busy = 0;
        let mut round = 0u64;
        let mut fresh = 0;
        loop {
            let mut filled = 0;
            for (lane, frame) in ones(free).zip(&mut numbers) {
                let lane = lane % A::Vector::LEN;
                if let Some((cells, (normal, mut random))) =
                    cells.as_deref().zip(frames.tabled(frame))
                {
                    normal.draw(
                        &mut random,
                        &mut self.beliefs,
                        |belief, cell| belief.as_mut_slice()[lane] = cells[cell],
                        &|belief, llr| belief.as_mut_slice()[lane] = arithmetic.received(llr),
                    );
                } else {
                    frames.receive(frame, &mut llrs);
                    self.fill(lane, &llrs, &mut elements);
                }
                for (channel, belief) in self.channel.iter_mut().zip(&self.beliefs) {
                    channel.as_mut_slice()[lane] = belief.as_slice()[lane];
                }
                held[lane] = (frame, round);
                filled |= 1 << lane;
            }
            (busy, fresh) = (busy | filled, fresh | filled);
            if busy == 0 {
                return;
            }
            // A frame may arrive as a codeword, and then it takes no iteration.
            let mut ended = self.stopping(filled);
            if ended.0 == 0 {
                self.iterate(std::mem::take(&mut fresh));
                round += 1;
                ended = self.stopping(busy);
            }
            let (stopped, right) = ended;
            let spent = |lane: usize| (round - held[lane].1) as usize;
            free = ones(busy)
                .filter(|&lane| spent(lane) == self.settings.iterations)
                .fold(stopped, |set, lane| set | 1 << lane);
            for lane in ones(free) {
                let is_flawed = !F::ARE_ZEROS || right >> lane & 1 == 0;
                if is_flawed {
                    self.read(lane, &mut flawed);
                }
                frames.finish(held[lane].0, spent(lane), is_flawed.then_some(&flawed));
            }
            busy &= !free;
        }
    }

    #[inline(always)]
    fn fill(&mut self, lane: usize, llrs: &[f64], elements: &mut [Element<S, A>]) {
        let beliefs = &mut self.beliefs[..];
        let arithmetic = self.arithmetic;
        let lane = lane % A::Vector::LEN;
        // On its own, the first loop is vectorised.
        for (element, &llr) in elements.iter_mut().zip(llrs) {
            *element = arithmetic.received(llr);
        }
        for (belief, &element) in beliefs.iter_mut().zip(&*elements) {
            belief.as_mut_slice()[lane] = element;
        }
    }

    #[inline(always)]
    fn read(&self, lane: usize, llrs: &mut Vec<f64>) {
        let llr = |belief: &A::Vector| self.arithmetic.llr(belief.as_slice()[lane]);
        llrs.clear();
        llrs.extend(self.beliefs.iter().map(llr));
    }

    /// Among some lanes: those that stop early, and those whose bits are all right.
    #[inline(always)]
    fn stopping(&mut self, among: u64) -> (u64, u64) {
        if among == 0 || !self.settings.stops_early {
            return (0, 0);
        }
        let zero = Element::<S, A>::default();
        let mut least = self.beliefs[0];
        let mut wrong = 0;
        for (beliefs, so_far) in self.beliefs.chunks(STRETCH).zip(&mut self.wrong_so_far) {
            for &belief in beliefs {
                least = least.min(belief);
            }
            wrong = least.simd_le(zero).to_bitmask() & among;
            *so_far = wrong;
            if wrong == among {
                break;
            }
        }
        // A wrong word may be another codeword, but mostly one of the first checks rules that out.
        let mut codewords = wrong;
        let mut unsatisfied = A::Vector::splat(self.simd, zero);
        for (check, bits) in self.graph.rows().enumerate() {
            if check % 4 == 0 {
                codewords &= !unsatisfied.simd_lt(zero).to_bitmask();
                if check == FIRST_CHECKS {
                    for lane in ones(codewords) {
                        codewords ^= u64::from(self.fails_at_wrong_bit(lane)) << lane;
                    }
                }
                if codewords == 0 {
                    break;
                }
            }
            let mut signs = A::Vector::splat(self.simd, zero);
            for &bit in bits {
                signs ^= self.beliefs[bit as usize];
            }
            unsatisfied |= signs;
        }
        codewords &= !unsatisfied.simd_lt(zero).to_bitmask();
        for lane in ones(codewords) {
            let is_undecided = |(_, bit): (usize, usize)| {
                self.arithmetic.llr(self.beliefs[bit].as_slice()[lane]) == 0.0
            };
            codewords ^= u64::from(self.graph.all_ends().any(is_undecided)) << lane;
        }
        (among & !wrong | codewords, among & !wrong)
    }

    /// Whether a check of a lane's first wrong bit fails. In a word with few errors, one nearly always does.
    #[inline(always)]
    fn fails_at_wrong_bit(&self, lane: usize) -> bool {
        let zero = Element::<S, A>::default();
        let belief = |bit: usize| self.beliefs[bit].as_slice()[lane % A::Vector::LEN];
        let clean = (self.wrong_so_far.iter()).take_while(|&wrong| wrong >> lane & 1 == 0);
        let fails =
            |check| (self.graph.bits_of(check)).fold(false, |odd, bit| odd ^ (belief(bit) < zero));
        (clean.count() * STRETCH..self.beliefs.len())
            .find(|&bit| belief(bit) <= zero)
            .is_some_and(|bit| self.graph.checks_of(bit).any(fails))
    }

    /// The messages of `fresh` lanes are those of their last frames, and are read as zeros.
    #[inline(always)]
    fn iterate(&mut self, fresh: u64) {
        let kept = <A::Vector as SimdBase<S>>::Mask::from_bitmask(self.simd, !fresh);
        let zero = A::Vector::splat(self.simd, Default::default());
        let kept = kept.select(!zero, zero);
        let floods = self.settings.schedule == Schedule::Flooding;
        if floods {
            std::mem::swap(&mut self.before, &mut self.beliefs);
            self.beliefs.copy_from_slice(&self.channel);
        }
        let mut turn = Turn {
            arithmetic: self.arithmetic,
            kept,
            before: &self.before,
            beliefs: &mut self.beliefs,
            room: &mut self.room,
        };
        let mut rest = &mut self.to_bits[..];
        let mut all_bits = self.graph.edge_bits();
        for &(degree, checks) in &self.runs {
            let edges = ..degree * checks;
            let (bits, to_bits) = (all_bits.split_off(edges).zip(rest.split_off_mut(edges)))
                .expect("each edge has a message");
            match floods {
                true => turn.take_all::<S, true>(degree, bits, to_bits),
                false => turn.take_all::<S, false>(degree, bits, to_bits),
            }
        }
    }
}
