use super::*;
use crate::decoder::{BeliefDecoder, Precision, Propagation, Rule, Schedule};
use crate::graph::Graph;
use crate::numerics::Key;

/// Checks of any degree up to `widest`, and the LLRs of a random word, some erased and some very large.
fn frame(seed: u64, widest: usize) -> (Graph, Vec<f64>) {
    let mut random = Key::new(seed).generator();
    let bits = widest + 1 + random.below(40);
    let checks = 1 + random.below(30);
    let edges = Vec::from_iter((0..checks).flat_map(|check| {
        let order = Key::new(seed)
            .child(check as u64)
            .generator()
            .permutation(bits);
        order
            .into_iter()
            .take(random.below(widest + 1))
            .map(move |bit| (check, bit))
    }));
    let llr = |_| [0.0, 300.0, 3.0, 3.0, 3.0, 12.0][random.below(6)] * random.normal();
    (
        Graph::new(checks, bits, edges),
        (0..bits).map(llr).collect(),
    )
}

#[test]
fn flooding_on_odds_has_the_beliefs_of_the_vector_kernel() {
    for seed in 0..300 {
        let (graph, llrs) = frame(seed, if seed % 30 == 0 { 200 } else { 7 });
        let settings = Propagation {
            rule: Rule::SumProduct,
            schedule: Schedule::Flooding,
            iterations: 1 + seed as usize % 3,
            stops_early: false,
        };
        let mut plain =
            BeliefDecoder::new(&graph, settings).with_precision(Some(Precision::SUM_PRODUCT));
        plain.decode(&llrs, |_, _, _| {});
        let beliefs = &plain.messages().beliefs;
        let wiring = Wiring::new(
            graph.checks(),
            graph.bits(),
            &Vec::from_iter(graph.all_ends()),
        );
        let mut fast = Flooding::new(&wiring, &llrs);
        (0..settings.iterations).for_each(|_| fast.iterate());
        for (odds, &llr) in fast.beliefs().zip(beliefs) {
            let [own, plain] = [libm::log(odds.into()), llr].map(|llr| llr.clamp(-79.0, 79.0));
            assert!((own - plain).abs() < 1e-3, "seed {seed}: {own}, {plain}");
            assert!(
                llr != 0.0 || odds == 1.0,
                "seed {seed}: an erasure is decided"
            );
        }
    }
}
