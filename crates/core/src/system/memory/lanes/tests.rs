use super::super::*;
use super::simulate;
use crate::graph::{Ensemble, TwoClasses};
use MemoryReceiver::*;

const FRAMES: u64 = 45;

/// Every receiver, at a noise where it loses some frames, on random source bits.
fn links() -> Vec<MemoryLink> {
    let ensemble = Ensemble::new(
        &vec![(2, 0.3), (3, 0.4), (8, 0.3)],
        &vec![(6, 0.6), (7, 0.4)],
    );
    let classes = TwoClasses::of_ensemble(&ensemble);
    let k = classes.k(256);
    let source = |zeros: &[f64]| MarkovSource::new(zeros).unwrap();
    let plain = MemoryLink {
        recipe: Recipe::zigzag(classes, 256, false, 1).unwrap(),
        k,
        source: source(&[0.5, 0.5]),
        is_compressed: false,
        impairment: Impairment::None,
        mixture: None,
        variance: 0.6,
        is_interleaved: false,
        tactic: Plain,
        iterations: 12,
        rounds: 5,
        seed: 3,
        kernel: Kernel::Vector,
    };
    let mut links = Vec::new();
    let mut add = |link: MemoryLink, tactics: &[MemoryReceiver]| {
        links.extend(tactics.iter().map(|&tactic| MemoryLink {
            tactic,
            ..link.clone()
        }));
    };
    let of_source = |zeros: &[f64]| MemoryLink {
        source: source(zeros),
        variance: 0.9,
        ..plain.clone()
    };
    add(
        of_source(&[0.9, 0.2]),
        &[Plain, Dec1, Dec2, BothWays, Serial],
    );
    add(of_source(&[0.999, 0.001]), &[Dec1, BothWays, Serial]);
    add(
        of_source(&[0.9, 0.7, 0.4, 0.1, 0.8, 0.3, 0.6, 0.05]),
        &[Dec1, Dec2, Serial],
    );
    let compressed = MemoryLink {
        recipe: plain.recipe.clone().compressing(2 * k, k / 4).unwrap(),
        k: 2 * k,
        is_compressed: true,
        variance: 0.5,
        ..of_source(&[0.97, 0.04])
    };
    add(compressed, &[Dec1, Serial]);
    let detectors = [
        Plain,
        Weighted,
        Approximate,
        Threshold,
        Viterbi,
        OneStep,
        ForwardBackward,
        Genie,
        Matched,
    ];
    for (gamma, length, is_interleaved, alpha) in [
        (0.01, 10.0, false, None),
        (1e-6, 1.0, false, None),
        (0.3, 4.0, true, None),
        (0.5, 1.2, false, Some(1.2)),
    ] {
        let link = MemoryLink {
            impairment: Impairment::Impulses(Middleton::new(0.1, gamma, length, 0.5).unwrap()),
            mixture: alpha.map(|alpha| GaussianMixture::stable(alpha).unwrap()),
            variance: 0.5,
            is_interleaved,
            ..plain.clone()
        };
        add(link, &detectors);
    }
    for (echoes, variance) in [
        (&[][..], 0.6),
        (&[0.5], 0.6),
        (&[0.9, -0.6, 0.3], 0.7),
        (&[1.5], 0.01),
    ] {
        let link = MemoryLink {
            impairment: Impairment::Echoes(Interference::new(echoes)),
            variance,
            ..plain.clone()
        };
        add(
            link,
            &[
                Feedback,
                DecodeFirst,
                EqualiseFirst,
                Turbo,
                Mmse,
                ZeroForcing,
                Precoding,
                Genie,
            ],
        );
    }
    links
}

fn in_lanes(level: Level, link: &MemoryLink, frames: std::ops::Range<u64>) -> Vec<Vec<u32>> {
    let mut all = Vec::new();
    simulate(
        level,
        link,
        &link.recipe.build(),
        frames,
        &mut |_, errors| all.push(errors.to_vec()),
    );
    all
}

#[test]
fn each_receiver_makes_the_errors_of_the_plain_detector_in_every_iteration() {
    for link in links() {
        let mut plain = Vec::new();
        link.simulate(0..FRAMES, |_, errors| plain.push(errors.to_vec()));
        let fast = in_lanes(Level::new(), &link, 0..FRAMES);
        // Rounding can turn a bit that is on the edge, and a frame that does not converge then goes its own way.
        let unlike = plain.iter().zip(&fast).filter(|(a, b)| a != b).count();
        assert_eq!(fast.len(), plain.len());
        assert!(
            unlike <= 2,
            "{unlike} frames: {:?} on {:?}, {:?}",
            link.tactic,
            link.impairment,
            link.source
        );
    }
}

#[test]
fn a_frame_does_not_depend_on_the_width_or_on_its_neighbours() {
    for link in links() {
        assert_eq!(
            in_lanes(Level::new(), &link, 0..14)[3..],
            in_lanes(Level::baseline(), &link, 3..14)
        );
    }
}
