//! Runs what the stage shows. It is the first trial of the simulation.

use super::protection::Arrival;
use super::{
    BroadcastFilm, Carriage, Carried, Carrier, Cells, Damage, Dpcm, Indices, Law, Multistage,
    Original, Picture, PictureRun, Plane, PlaneRun, Protection, Receivers, Sampled, Stage,
    Transfer, distortion, trial_key,
};
use crate::analysis::{Broadcast, ScalarQuantiser, Sharing, rsnr_db};
use crate::channel::{Channel, from_decibels};
use crate::code::BitPlanes;
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};

/// The samples of a waveform that are shown.
const SHOWN: usize = 240;

/// What the stage of the broadcast lab is to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BroadcastScene {
    pub(crate) subject: Subject,
    pub(crate) seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Subject {
    Receivers(Broadcast),
    Layers(Broadcast),
    Stages(Multistage),
    /// With the sample at which a bit flips.
    Flip(Multistage, usize),
    Cells(Cells),
    Carried(Carriage, Channel),
    /// Each of these three with its samples.
    Planes(Cells, usize, Protection, Channel),
    Transfer(Cells, usize, Protection, Channel),
    /// And the sample at which a bit flips.
    Damage(Cells, usize, Protection, Channel, usize),
    Pictures(Original, Dpcm, Protection, Channel),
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
    let (picture, noise) = (
        Original::StillLife(SIDE).picture(),
        Law::Gaussian.draw(SIDE * SIDE, key),
    );
    let greys = Vec::from_iter(picture.pixels.iter().map(|&grey| f64::from(grey)));
    let mean = greys.iter().sum::<f64>() / greys.len() as f64;
    let (variance, gains) = (
        distortion(&greys, &vec![mean; greys.len()]),
        Vec::from_iter((-5..3).map(|place| from_decibels(3.0 * f64::from(place)))),
    );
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

fn density(values: &[f64]) -> Vec<[f64; 2]> {
    const WIDTH: f64 = 0.25;
    let (deviation, mut shares) = (
        libm::sqrt(distortion(values, &vec![0.0; values.len()])),
        [0.0; 33],
    );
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

fn stages(quantiser: &Multistage, key: Key) -> BroadcastFilm {
    let (source, mut stages) = (quantiser.law.draw(quantiser.k, key.child(0)), Vec::new());
    quantiser.codebook().quantise(&source, |seen, estimate| {
        stages.push(Stage {
            density: density(seen),
            estimate: start(estimate),
            rsnr_db: rsnr_db(distortion(&source, estimate)),
        });
    });
    BroadcastFilm::Stages(start(&source), stages)
}

fn flip(quantiser: &Multistage, sample: usize, key: Key) -> BroadcastFilm {
    let (source, scales) = (
        quantiser.law.draw(quantiser.k, key.child(0)),
        Some(quantiser.alpha_and_delta()),
    );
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
    BroadcastFilm::Flip(start(&source), flips)
}

fn carried(carriage: &Carriage, channel: Channel, key: Key) -> Carried {
    let frame = carriage.send(&carriage.quantiser.codebook(), channel, key);
    let mut wrong = vec![
        0;
        if carriage.carrier == Carrier::Signs {
            1
        } else {
            carriage.quantiser.stages
        }
    ];
    for (index, bits) in frame.is_wrong.chunks(carriage.quantiser.bits()).enumerate() {
        let stage = index % wrong.len();
        wrong[stage] += bits.iter().filter(|&&is_wrong| is_wrong).count();
    }
    Carried {
        waveforms: [&frame.source, &frame.clean, &frame.estimate].map(|each| start(each)),
        rsnr_db: [
            distortion(&frame.source, &frame.clean),
            frame.distortion(),
            Carriage::bound(carriage.quantiser.law, channel),
        ]
        .map(rsnr_db),
        wrong,
        bits: frame.is_wrong.len(),
    }
}

fn planes(protection: &Protection, indices: &Indices, channel: Channel) -> Vec<Plane> {
    let entropies = indices.entropies();
    let plane = |(plane, rate): (usize, f64)| Plane {
        entropy: entropies[plane],
        bound: BitPlanes::rate_bound(entropies[plane], channel),
        rate,
        generators: protection.generators(plane, entropies[plane]),
    };
    protection
        .rates(&entropies)
        .into_iter()
        .enumerate()
        .map(plane)
        .collect()
}

fn misses<'a>(bits: &'a [bool], odds: &'a [f64]) -> impl Iterator<Item = bool> + 'a {
    bits.iter()
        .zip(odds)
        .map(|(&bit, &odds)| bit != (odds < 1.0))
}

/// Tells how far some decoders in a row have come. None knows how many iterations it will take, so each
/// iteration covers a share of what is left to it.
struct Progress<'a> {
    report: &'a mut dyn FnMut(f64),
    decoders: usize,
    done: f64,
}

impl Progress<'_> {
    fn tick(&mut self, decoder: usize) {
        let from = self.done.max(decoder as f64);
        self.done = from + 0.12 * (decoder as f64 + 1.0 - from);
        (self.report)(self.done / self.decoders as f64);
    }
}

fn plane_runs(
    sampled: &Sampled,
    protection: &Protection,
    channel: Channel,
    key: Key,
    mut progress: Progress,
) -> BroadcastFilm {
    let indices = &sampled.indices;
    let mut runs = Vec::from_iter(
        planes(protection, indices, channel)
            .into_iter()
            .map(|plane| PlaneRun {
                plane,
                stills: Vec::new(),
            }),
    );
    let bits = Vec::from_iter((0..runs.len()).map(|plane| indices.bits(plane)));
    let arrival = protection.joint(indices, channel, key, &mut |plane, odds| {
        let misses = || misses(&bits[plane], odds);
        runs[plane].stills.push((
            misses().filter(|&is_wrong| is_wrong).count(),
            misses().take(10_000).collect(),
        ));
        progress.tick(plane);
    });
    let estimates = [
        sampled.estimate(&arrival, protection.is_soft),
        sampled.hard(&indices.values),
    ];
    BroadcastFilm::Planes(
        runs,
        estimates.map(|each| rsnr_db(distortion(&sampled.source, &each))),
    )
}

fn transfer(
    indices: &Indices,
    protection: &Protection,
    channel: Channel,
    key: Key,
    report: &mut dyn FnMut(f64),
) -> Transfer {
    let (passage, mut curves, mut path) = (
        protection.chosen(indices, channel, key.child(1)),
        [Vec::new(), Vec::new()],
        Vec::new(),
    );
    for bits in Protection::HEARD {
        let [heard, first, second] = passage.transfer(bits, key.child(2));
        curves[0].push([heard, first]);
        curves[1].push([second, heard]);
        report(0.6 * heard);
    }
    passage.code.decode_observed(
        &passage.llrs,
        &passage.priors,
        protection.iterations,
        &mut |[first, second], odds| {
            path.push((
                [second, first].map(|odds| passage.information(odds)),
                misses(&passage.bits, odds)
                    .filter(|&is_wrong| is_wrong)
                    .count(),
            ));
            report(0.6 + 0.4 * path.len() as f64 / protection.iterations as f64);
        },
    );
    let plane = protection.plane.min(indices.planes() - 1);
    Transfer {
        plane: (plane + 1, planes(protection, indices, channel)[plane]),
        curves,
        path,
    }
}

fn wrong(arrival: &Arrival) -> usize {
    arrival.errors.iter().map(|errors| errors[0]).sum()
}

/// The joint chain and the separate one. In each, the first bit of a sample may flip at the end.
fn both(
    indices: &Indices,
    protection: &Protection,
    channel: Channel,
    key: Key,
    flipped: Option<usize>,
    report: &mut dyn FnMut(f64),
) -> [Arrival; 2] {
    let (planes, mut progress) = (
        indices.planes(),
        Progress {
            report,
            decoders: indices.planes() + 1,
            done: 0.0,
        },
    );
    let mut joint = protection.joint(indices, channel, key, &mut |plane, _| progress.tick(plane));
    if let Some(sample) = flipped {
        let (top, errors) = (1 << (planes - 1), &mut joint.errors[0][0]);
        joint.values[sample] ^= top;
        *errors = if (joint.values[sample] ^ indices.values[sample]) & top == 0 {
            *errors - 1
        } else {
            *errors + 1
        };
    }
    let place = flipped.map(|sample| {
        indices.models[0]
            .compress(indices.values[..sample].iter().copied())
            .len()
            - 1
    });
    [
        joint,
        protection.separate(
            indices,
            channel,
            key,
            |llrs| {
                place
                    .into_iter()
                    .for_each(|place| llrs[place] = -llrs[place])
            },
            &mut || progress.tick(planes),
        ),
    ]
}

impl BroadcastScene {
    /// Runs it. `report` hears what share is done, where that takes long.
    pub fn record(&self, report: &mut dyn FnMut(f64)) -> BroadcastFilm {
        let key = trial_key(self.seed, 0);
        let sampled = |cells: &Cells, count| Sampled::new(&cells.quantiser(), count, key.child(0));
        match self.subject {
            Subject::Receivers(broadcast) => BroadcastFilm::Receivers(receivers(broadcast, key)),
            Subject::Layers(broadcast) => BroadcastFilm::Layers(
                [
                    broadcast,
                    Broadcast {
                        sharing: Sharing::Bound,
                        ..broadcast
                    },
                ]
                .map(Broadcast::design),
            ),
            Subject::Stages(ref quantiser) => stages(quantiser, key),
            Subject::Flip(ref quantiser, sample) => flip(quantiser, sample, key),
            Subject::Cells(ref cells) => {
                let entropies = (0..=32).map(|eighths| f64::from(eighths) / 8.0);
                BroadcastFilm::Cells(
                    cells.quantiser(),
                    entropies
                        .map(|entropy| [entropy, ScalarQuantiser::best_rsnr_db(entropy)])
                        .collect(),
                )
            }
            Subject::Carried(ref carriage, channel) => {
                BroadcastFilm::Carried(carried(carriage, channel, key))
            }
            Subject::Planes(ref cells, count, ref protection, channel) => {
                let sampled = sampled(cells, count);
                plane_runs(
                    &sampled,
                    protection,
                    channel,
                    key.child(1),
                    Progress {
                        report,
                        decoders: sampled.indices.planes(),
                        done: 0.0,
                    },
                )
            }
            Subject::Transfer(ref cells, count, ref protection, channel) => {
                BroadcastFilm::Transfer(transfer(
                    &sampled(cells, count).indices,
                    protection,
                    channel,
                    key,
                    report,
                ))
            }
            Subject::Damage(ref cells, count, ref protection, channel, sample) => {
                let sampled = sampled(cells, count);
                let damage = |arrival: Arrival| {
                    damage(
                        &sampled.source,
                        [&sampled.indices.values, &arrival.values]
                            .map(|values| sampled.hard(values)),
                        wrong(&arrival),
                    )
                };
                BroadcastFilm::Damage(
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
            Subject::Pictures(ref original, dpcm, ref protection, channel) => {
                let original = original.picture();
                let indices = dpcm.encode(&original);
                let run = |values: &[usize], wrong, uses| {
                    let picture = dpcm.decode(values, &original);
                    PictureRun {
                        psnr_db: rsnr_db(original.distortion(&picture)),
                        picture,
                        wrong,
                        uses,
                    }
                };
                let [joint, separate] =
                    both(&indices, protection, channel, key.child(1), None, report)
                        .map(|arrival| run(&arrival.values, wrong(&arrival), arrival.uses));
                let runs = Box::new([run(&indices.values, 0, 0), joint, separate]);
                BroadcastFilm::Pictures(original, planes(protection, &indices, channel), runs)
            }
        }
    }
}
