use crate::graph::Graph;
use std::collections::VecDeque;

/// Peels a block code: a check with one erased bit gives that bit back. An LLR of 0 is an erasure.
///
/// `observe` gets the round and the edge of each recovery, after the bit is written. The bits that
/// stay erased are the largest stopping set within the erasures.
pub fn peel(graph: &Graph, llrs: &mut [f64], mut observe: impl FnMut(usize, usize, &[f64])) {
    let erased = |check| graph.bits_of(check).filter(|&bit| llrs[bit] == 0.0).count();
    let mut unknown: Vec<_> = (0..graph.checks()).map(erased).collect();
    let mut ready: VecDeque<_> = (0..graph.checks())
        .filter(|&check| unknown[check] == 1)
        .map(|check| (check, 1))
        .collect();
    while let Some((check, round)) = ready.pop_front() {
        let Some(edge) = graph
            .edges_of_check(check)
            .find(|&edge| llrs[graph.ends(edge).1] == 0.0)
        else {
            continue;
        };
        let ones = graph.bits_of(check).filter(|&bit| llrs[bit] < 0.0).count();
        let bit = graph.ends(edge).1;
        llrs[bit] = crate::channel::CERTAIN * if ones % 2 == 0 { 1.0 } else { -1.0 };
        observe(round, edge, llrs);
        for other in graph.checks_of(bit) {
            unknown[other] -= 1;
            ready.extend((unknown[other] == 1).then_some((other, round + 1)));
        }
    }
}
