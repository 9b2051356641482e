//! What the stage of the memory lab shows of a frame, against sums that are made here.

use crate::common::linked;
use tannerlab_engine::channel::MarkovSource;
use tannerlab_engine::decoder::HiddenMarkovModel;
use tannerlab_engine::system::MemoryScene;

fn scene(query: &str) -> MemoryScene {
    linked(&format!("memory?{query}"))
        .memory()
        .unwrap()
        .scene
        .clone()
}

#[test]
fn the_nearest_codeword_is_the_likeliest_and_the_source_weighs_each() {
    let mut disagreements = 0;
    for frame in 0..40 {
        let scene = scene(&format!(
            "ensemble=example&stage=llrs&stage-db=-3&p=0.9&frame={frame}"
        ));
        let film = scene.record();
        let variance = scene.variance();
        let all = &film.candidates;
        assert_eq!(all.len(), 16);
        let nearest = all
            .iter()
            .min_by(|a, b| a.euclidean.total_cmp(&b.euclidean))
            .unwrap();
        assert_eq!(nearest.word, film.likeliest.as_ref().unwrap().0);
        disagreements += usize::from(*nearest != all[0]);
        let weight = |word: &[bool]| {
            let prior: f64 = word[..4]
                .windows(2)
                .map(|pair| if pair[0] == pair[1] { 0.9 } else { 0.1 })
                .product();
            let agreement: f64 = word
                .iter()
                .zip(&film.received)
                .map(|(&bit, &y)| f64::from(if bit { -y } else { y }))
                .sum();
            prior * (agreement / variance).exp()
        };
        let total: f64 = all.iter().map(|each| weight(&each.word)).sum();
        for each in all {
            assert!((each.posterior - weight(&each.word) / total).abs() < 1e-5);
            let differing = each
                .word
                .iter()
                .zip(&film.received)
                .filter(|&(&bit, &y)| bit == (y > 0.0));
            assert_eq!(each.hamming, differing.count());
        }
    }
    assert!(disagreements > 0);
    assert!(
        scene("system=isi&ensemble=example")
            .record()
            .candidates
            .is_empty()
    );
}

#[test]
fn the_trellis_answers_what_it_is_told_until_its_rounds_end() {
    for source in ["symmetric", "order-1", "order-2"] {
        let scene = scene(&format!(
            "stage=exchange&n=256&stage-db=-5&rounds=3&iterations=6&source={source}"
        ));
        let (reel, source): (_, &MarkovSource) = (&scene.record().reels[0], scene.source());
        let afters = Vec::from_iter((0..8).map(|iteration| {
            scene
                .exchange(reel, iteration)
                .map(|exchange| exchange.after)
        }));
        assert_eq!(
            afters,
            [
                None,
                None,
                Some(1),
                Some(2),
                Some(3),
                Some(3),
                Some(3),
                Some(3)
            ]
        );
        for iteration in 2..=6 {
            let exchange = scene.exchange(reel, iteration).unwrap();
            for (bit, expected) in HiddenMarkovModel::source_llrs(source, &exchange.told)
                .into_iter()
                .enumerate()
            {
                assert!((exchange.answered[bit] - expected).abs() < 1e-4);
                assert_eq!(
                    exchange.answered[bit],
                    f64::from(reel.stills[iteration].prior[bit])
                );
                let one: f64 = (0..)
                    .zip(&exchange.states[bit])
                    .filter(|&(state, _)| source.bit(state))
                    .map(|(_, chance)| chance)
                    .sum();
                assert!((one - 1.0 / (1.0 + (exchange.told[bit] + expected).exp())).abs() < 1e-9);
            }
        }
    }
}
