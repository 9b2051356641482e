//! The traces of the trellis quantiser.

use super::{damage, start};
use crate::analysis::rsnr_db;
use crate::channel::Channel;
use crate::numerics::random::Key;
use crate::system::broadcast::{
    BroadcastTrace, CodedIndices, IndexCode, IndexLink, Multistage, Stage, distortion,
};

fn density(values: &[f64]) -> Vec<[f64; 2]> {
    const WIDTH: f64 = 0.25;
    let deviation = libm::sqrt(distortion(values, &vec![0.0; values.len()]));
    let mut shares = [0.0; 33];
    for bar in values
        .iter()
        .map(|value| value / (deviation * WIDTH) + 16.5)
        .filter(|bar| (0.0..33.0).contains(bar))
    {
        shares[bar as usize] += 1.0 / values.len() as f64;
    }
    (-16..)
        .zip(shares)
        .map(|(bar, share)| [f64::from(bar) * WIDTH, share / WIDTH])
        .collect()
}

pub fn stages(quantiser: &Multistage, key: Key) -> BroadcastTrace {
    let source = quantiser.law.draw(quantiser.k, key.child(0));
    let mut stages = Vec::new();
    quantiser.codebook().quantise(&source, |seen, estimate| {
        stages.push(Stage {
            density: density(seen),
            estimate: start(estimate),
            rate: (stages.len() + 1) as f64 * Multistage::RATE,
            rsnr_db: rsnr_db(distortion(&source, estimate)),
        });
    });
    BroadcastTrace::Stages(start(&source), stages)
}

pub fn flip(quantiser: &Multistage, sample: usize, key: Key) -> BroadcastTrace {
    let source = quantiser.law.draw(quantiser.k, key.child(0));
    let scales = Some(quantiser.alpha_and_delta());
    let flips = [false, true].map(|is_recursive| {
        let codebook = Multistage {
            stages: 1,
            rotates: false,
            is_recursive,
            scales,
            ..*quantiser
        }
        .codebook();
        let index = codebook.quantise(&source, |_, _| {});
        let estimates =
            [None, Some((sample / 4).min(index.len() - 1))].map(|flipped| {
                codebook.reconstruct(
                    &Vec::from_iter(index.iter().enumerate().map(|(place, &bit)| {
                        crate::channel::symbol(bit != (Some(place) == flipped))
                    })),
                    false,
                )
            });
        damage(&source, estimates, 1)
    });
    BroadcastTrace::Flip(start(&source), flips)
}

pub fn carried(index_link: &IndexLink, channel: Channel, key: Key) -> CodedIndices {
    let frame = index_link.send(&index_link.quantiser.codebook(), channel, key);
    let mut wrong = vec![
        0;
        if index_link.index_code == IndexCode::Signs {
            1
        } else {
            index_link.quantiser.stages
        }
    ];
    for (index, bits) in frame
        .is_wrong
        .chunks(index_link.quantiser.bits())
        .enumerate()
    {
        let stage = index % wrong.len();
        wrong[stage] += bits.iter().filter(|&&is_wrong| is_wrong).count();
    }
    CodedIndices {
        waveforms: [&frame.source, &frame.clean, &frame.estimate].map(|each| start(each)),
        rsnr_db: [
            distortion(&frame.source, &frame.clean),
            frame.distortion(),
            IndexLink::bound(index_link.quantiser.law, channel),
        ]
        .map(rsnr_db),
        wrong,
        bits: frame.is_wrong.len(),
    }
}
