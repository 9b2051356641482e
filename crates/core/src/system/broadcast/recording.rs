//! Runs what the stage shows. It is the first trial of the simulation.

mod chains;
mod quantisers;

use super::{
    Arrival, BroadcastTrace, Cells, Damage, Dpcm, IndexLink, Law, Multistage, Original, Picture,
    PictureRun, Protection, Receivers, Sampled, distortion, trial_key,
};
use crate::analysis::{Broadcast, ScalarQuantiser, Sharing, rsnr_db};
use crate::channel::{Channel, from_decibels};
use crate::numerics::random::Key;
use chains::{Progress, both, plane_runs, planes, transfer, wrong};
use quantisers::{carried, flip, stages};
use serde::{Deserialize, Serialize};

/// The samples of a waveform that are shown.
const SHOWN: usize = 240;

/// What the stage of the broadcast lab is to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BroadcastScene {
    #[doc(hidden)]
    pub subject: BroadcastView,
    #[doc(hidden)]
    pub seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum BroadcastView {
    Receivers(Broadcast),
    Layers(Broadcast),
    Stages(Multistage),
    /// With the sample at which a bit flips.
    Flip(Multistage, usize),
    Cells(Cells, super::Law),
    Carried(IndexLink, Channel),
    /// Each of these three with its samples.
    Planes(Cells, usize, Protection, Channel),
    Transfer(Cells, usize, Protection, Channel),
    /// And the sample at which a bit flips.
    Damage(Cells, usize, Protection, Channel, usize),
    Pictures(Original, Dpcm, Protection, Channel),
    Compressed(Original, Dpcm),
}

fn start(waveform: &[f64]) -> Vec<f64> {
    waveform.iter().copied().take(SHOWN).collect()
}

fn damage(source: &[f64], estimates: [Vec<f64>; 2], wrong: usize) -> Damage {
    Damage {
        changed: estimates[0]
            .iter()
            .zip(&estimates[1])
            .filter(|(before, after)| before != after)
            .count(),
        rsnr_db: estimates
            .each_ref()
            .map(|each| rsnr_db(distortion(source, each))),
        estimates: estimates.map(|each| start(&each)),
        wrong,
    }
}

fn receivers(broadcast: Broadcast, key: Key) -> Receivers {
    const SIDE: usize = 64;
    let picture = Original::StillLife(SIDE).picture();
    let noise = Law::Gaussian.draw(SIDE * SIDE, key);
    let greys = Vec::from_iter(picture.pixels.iter().map(|&grey| f64::from(grey)));
    let mean = greys.iter().sum::<f64>() / greys.len() as f64;
    let variance = distortion(&greys, &vec![mean; greys.len()]);
    let gains = Vec::from_iter((-5..3).map(|place| from_decibels(3.0 * f64::from(place))));
    let seen = |lost: f64| {
        let spread = libm::sqrt(variance * lost * (1.0 - lost).max(0.0));
        Picture::painted(SIDE, SIDE, |x, y| {
            mean + (1.0 - lost) * (greys[y * SIDE + x] - mean) + spread * noise[y * SIDE + x]
        })
    };
    let rows = [
        Sharing::Single,
        Sharing::Progressive,
        Sharing::Superposition,
        Sharing::Hybrid,
        Sharing::Bound,
    ]
    .map(|sharing| {
        let design = Broadcast {
            sharing,
            ..broadcast
        }
        .design();
        let pictures = gains
            .iter()
            .map(|&gain| seen(design.distortion(gain)))
            .collect();
        (design, pictures)
    });
    Receivers {
        rows: rows.into(),
        gains,
    }
}

fn decoded(original: &Picture, dpcm: Dpcm, indices: &[usize]) -> PictureRun {
    let picture = dpcm.decode(indices, original);
    PictureRun {
        psnr_db: rsnr_db(original.distortion(&picture)),
        picture,
        wrong: 0,
        uses: 0,
    }
}

impl BroadcastScene {
    /// What can be shown at once, if this one takes long.
    pub fn preview(&self) -> Option<Self> {
        let BroadcastView::Pictures(original, dpcm, ..) = &self.subject else {
            return None;
        };
        Some(Self {
            subject: BroadcastView::Compressed(original.clone(), *dpcm),
            seed: 0,
        })
    }

    /// Runs it. `report` hears what share is done, where that takes long.
    pub fn record(&self, report: &mut dyn FnMut(f64)) -> BroadcastTrace {
        let key = trial_key(self.seed, 0);
        let sampled = |cells: &Cells, count| Sampled::new(&cells.quantiser(), count, key.child(0));
        match self.subject {
            BroadcastView::Receivers(broadcast) => {
                BroadcastTrace::Receivers(receivers(broadcast, key))
            }
            BroadcastView::Layers(broadcast) => BroadcastTrace::Layers(
                [
                    broadcast,
                    Broadcast {
                        sharing: Sharing::Bound,
                        ..broadcast
                    },
                ]
                .map(Broadcast::design),
            ),
            BroadcastView::Stages(ref quantiser) => stages(quantiser, key),
            BroadcastView::Flip(ref quantiser, sample) => flip(quantiser, sample, key),
            BroadcastView::Cells(ref cells, law) => {
                // The best quantisers are known only for the Gaussian source.
                let entropies = (0..=32)
                    .filter(|_| law == super::Law::Gaussian)
                    .map(|eighths| f64::from(eighths) / 8.0);
                BroadcastTrace::Cells(
                    cells.quantiser_for(law),
                    entropies
                        .map(|entropy| [entropy, ScalarQuantiser::best_rsnr_db(entropy)])
                        .collect(),
                )
            }
            BroadcastView::Carried(ref index_link, channel) => {
                BroadcastTrace::Carried(carried(index_link, channel, key))
            }
            BroadcastView::Planes(ref cells, count, ref protection, channel) => {
                let sampled = sampled(cells, count);
                plane_runs(
                    &sampled,
                    protection,
                    channel,
                    key.child(1),
                    Progress::new(report, sampled.indices.planes()),
                )
            }
            BroadcastView::Transfer(ref cells, count, ref protection, channel) => {
                BroadcastTrace::Transfer(transfer(
                    &sampled(cells, count).indices,
                    protection,
                    channel,
                    key,
                    report,
                ))
            }
            BroadcastView::Damage(ref cells, count, ref protection, channel, sample) => {
                let sampled = sampled(cells, count);
                let damage = |arrival: Arrival| {
                    damage(
                        &sampled.source,
                        [&sampled.indices.values, &arrival.values]
                            .map(|values| sampled.hard(values)),
                        wrong(&arrival),
                    )
                };
                BroadcastTrace::Damage(
                    start(&sampled.source),
                    both(
                        &sampled.indices,
                        protection,
                        channel,
                        key.child(1),
                        Some(sample.min(count - 1)),
                        report,
                    )
                    .map(damage),
                )
            }
            BroadcastView::Compressed(ref original, dpcm) => {
                let original = original.picture();
                let run = decoded(&original, dpcm, &dpcm.encode(&original).values);
                BroadcastTrace::Compressed(original, run)
            }
            BroadcastView::Pictures(ref original, dpcm, ref protection, channel) => {
                let original = original.picture();
                let indices = dpcm.encode(&original);
                let run = |values: &[usize], wrong, uses| PictureRun {
                    wrong,
                    uses,
                    ..decoded(&original, dpcm, values)
                };
                let [joint, separate] =
                    both(&indices, protection, channel, key.child(1), None, report)
                        .map(|arrival| run(&arrival.values, wrong(&arrival), arrival.uses));
                let runs = Box::new([run(&indices.values, 0, 0), joint, separate]);
                BroadcastTrace::Pictures(original, planes(protection, &indices, channel), runs)
            }
        }
    }
}
