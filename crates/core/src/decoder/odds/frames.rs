//! Frames of one code, one in each lane of a vector. No lane hears of another, so the width changes no result.

use super::{Edge, Floats, ONE, Wide, answer, even, joined, product, with_edges};
use crate::graph::Graph;
use fearless_simd::prelude::*;

/// A decoder beside a detector, which may change each bit's own odds between two iterations.
pub(crate) struct FrameLanes<'a, S: Simd, F: Floats<S>> {
    simd: S,
    graph: &'a Graph,
    to_bits: Vec<F>,
    room: Vec<Edge<F>>,
    /// For each bit: its own odds, what its checks say, and the product of the two.
    pub own: Vec<Wide<S, F>>,
    pub extrinsic: Vec<Wide<S, F>>,
    pub beliefs: Vec<F>,
}

impl<'a, S: Simd, F: Floats<S>> FrameLanes<'a, S, F> {
    #[inline(always)]
    pub fn new(simd: S, graph: &'a Graph) -> Self {
        let one = F::splat(simd, 1.0);
        Self {
            simd,
            graph,
            to_bits: vec![one; graph.edges()],
            room: vec![Edge::any(simd); graph.largest_check_degree()],
            own: vec![even::<S, F>(simd); graph.bits()],
            extrinsic: vec![even::<S, F>(simd); graph.bits()],
            beliefs: vec![one; graph.bits()],
        }
    }

    /// Forgets the messages of the last frames.
    #[inline(always)]
    pub fn restart(&mut self) {
        self.to_bits.fill(F::splat(self.simd, 1.0));
        self.extrinsic.fill(even::<S, F>(self.simd));
    }

    /// Takes the own odds of the first so many bits into their beliefs.
    #[inline(always)]
    pub fn believe(&mut self, bits: usize) {
        for ((belief, &own), &told) in self.beliefs[..bits]
            .iter_mut()
            .zip(&self.own)
            .zip(&self.extrinsic)
        {
            *belief = joined(own, told);
        }
    }

    /// Those among some lanes in which every check holds, with all its bits decided. Lanes are the bits of a word.
    #[inline(always)]
    pub fn codewords(&self, mut among: u64) -> u64 {
        for bits in self.graph.rows() {
            let mut signs = F::Ints::splat(self.simd, 0);
            let mut undecided = signs.simd_lt(0);
            for &bit in bits {
                let excess = self.beliefs[bit as usize].ints() - ONE;
                signs ^= excess;
                undecided |= excess.simd_eq(0);
            }
            among &= !(signs.simd_lt(0) | undecided).to_bitmask();
            if among == 0 {
                break;
            }
        }
        among
    }

    /// One iteration of flooding.
    #[inline(always)]
    pub fn iterate(&mut self) {
        let beliefs = &self.beliefs[..];
        let mut first = 0;
        for bits in self.graph.rows() {
            with_edges(
                &mut self.room,
                bits.len(),
                #[inline(always)]
                |edges| {
                    let to_bits = &mut self.to_bits[first..][..edges.len()];
                    let bits = &bits[..edges.len()];
                    for ((edge, &bit), &told) in edges.iter_mut().zip(bits).zip(&*to_bits) {
                        edge.hear(beliefs[bit as usize], told);
                    }
                    answer(
                        edges,
                        #[inline(always)]
                        |edge, odds| to_bits[edge] = odds,
                    );
                },
            );
            first += bits.len();
        }
        let to_bits = &self.to_bits[..];
        let bits = self
            .beliefs
            .iter_mut()
            .zip(&mut self.extrinsic)
            .zip(&self.own);
        for (((belief, told), &own), edges) in bits.zip(self.graph.columns()) {
            *told = product(
                even::<S, F>(self.simd),
                edges,
                #[inline(always)]
                |&edge| to_bits[edge as usize],
            );
            *belief = joined(own, *told);
        }
    }
}
