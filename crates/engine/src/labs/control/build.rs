//! From settings to the four loops of a race.

use super::parameters::*;
use crate::Error;
use crate::analysis::ScalarPlant;
use crate::channel::Channel;
use crate::experiment::{Change, Choice, Settings};
use crate::labs::shared::{streams, trees};
use crate::labs::{anytime, feedback};
use crate::numerics::gcd;
use crate::system::{self, Aircraft, Cart, ControlLoop, LinkCode, Quantiser, Scheme, Stream};
use streams::parameters as stream;

/// In noise the block code is decoded by trying every label.
const MOST_BITS_TRIED: usize = 12;
const LONGEST_PACKET: usize = 1000;
const FINEST_QUANTISER: usize = 53;

fn plant(settings: &Settings) -> (system::Plant, Quantiser) {
    let k = settings.get(K);
    let given = settings.is(Bin::Given).then(|| settings.get(DELTA));
    match settings.choice() {
        Plant::Cart => (
            system::Plant::Cart(Cart),
            Quantiser::lattice(k, given.unwrap_or(2.24 / f64::from(1 << k))),
        ),
        Plant::Aircraft => {
            let watched = match settings.choice() {
                Component::VerticalVelocity => 0,
                Component::PitchRate => 1,
                Component::Pitch => 2,
            };
            // The unstable aircraft turns by thousands of radians.
            let (coupling, reach) = if settings.is(Sign::Printed) {
                (-235.89, 8192.0)
            } else {
                (235.89, 4.0)
            };
            (
                system::Plant::Aircraft(Aircraft::new(coupling, watched)),
                Quantiser::uniform(k, reach),
            )
        }
        Plant::Scalar => {
            let plant = ScalarPlant {
                pole: settings.get(POLE),
                sigma_v: settings.get(SIGMA_V),
                sigma_w: settings.get(SIGMA_W),
            };
            let delta = given
                .or(plant.least_bin(k).map(|least| 1.02 * least))
                .unwrap_or(6.0 * plant.sigma_w);
            (system::Plant::Scalar(plant), Quantiser::lattice(k, delta))
        }
    }
}

/// The stream that a lab of streams would make of these settings, and of some changes.
fn stream(settings: &Settings, channel: Channel, changes: &[Change]) -> Result<Stream, Error> {
    let has_feedback = changes.is_empty() && !settings.is(Protocol::None);
    let of_code = parameters![
        FAMILY, CHANNEL, K, M, MEMORY, LAMBDA, COUPLING, DECODER, STEPS, SEED
    ];
    let of_feedback: &[_] = if has_feedback {
        parameters![PROTOCOL, THRESHOLD, WAIT]
    } else {
        &[]
    };
    let mut texts = Vec::from_iter(
        of_code
            .iter()
            .chain(of_feedback)
            .map(|parameter| settings.copied(parameter)),
    );
    // An accumulator has the rate A/(A + Q), and Q is at most 12.
    let groups = settings.get(M) - 1;
    let a = (12 / groups).min(4);
    texts.extend([
        stream::A.to(a),
        stream::Q.to(a * groups),
        Kernel::Scalar.chosen(),
        EPSILON.to(channel.noise().min(1.0)),
    ]);
    let stream = streams::build::stream(
        &Settings::defaults(if has_feedback {
            &feedback::LAB
        } else {
            &anytime::LAB
        })
        .with(&texts)?
        .with(changes)?,
    )?;
    Ok(Stream {
        medium: channel.into(),
        ..stream
    })
}

/// The route of the stream code, and the bits that it sends in a step.
fn own_code(settings: &Settings, channel: Channel) -> Result<(LinkCode, usize), Error> {
    if !settings.is(Family::Tree) {
        let stream = stream(settings, channel, &[])?;
        return Ok((
            LinkCode::Stream {
                stream,
                is_block: false,
            },
            stream.step_length(),
        ));
    }
    let parts = if settings.is(Parts::Whole) {
        1
    } else {
        gcd(settings.get(N), settings.get(K))
    };
    Ok((
        LinkCode::Tree {
            ensemble: trees::ensemble(settings, channel, parts)?,
            parts,
            is_high_first: settings.is(Parts::High),
        },
        settings.get(N),
    ))
}

/// The block code with the same `n` bits a step.
fn block(
    settings: &Settings,
    plant: system::Plant,
    own: Scheme,
    n: usize,
) -> Result<Scheme, Error> {
    let mut scheme = Scheme {
        link_code: LinkCode::Block { n, interval: 1 },
        ..own
    };
    match (plant, settings.get(INTERVAL)) {
        (system::Plant::Scalar(plant), interval @ 2..) => {
            // Near |λ| = 1, (6.28) alone allows so few bits that the cost has no solution.
            let fewest = || {
                let least = plant.least_block_bits(interval);
                (least..=FINEST_QUANTISER)
                    .find(|&bits| plant.block_cost(interval, bits, 0.0).is_some())
                    .unwrap_or(least)
            };
            let bits = settings.get(BLOCK_BITS).unwrap_or_else(fewest);
            let length = n * interval;
            if !(1..=length.min(FINEST_QUANTISER)).contains(&bits)
                || length > LONGEST_PACKET
                || interval >= settings.get(STEPS)
            {
                return Err(Error::new(format!(
                    "a block code interval of {interval} steps gives a codeword of {length} bits with {bits} information bits; it must have 1 to {FINEST_QUANTISER} information bits, at least as many and at most {LONGEST_PACKET} code bits, and the run must have more steps than the interval"
                )));
            }
            let loss = ScalarPlant::packet_loss(length, bits, 1.0 - own.channel.capacity());
            let cost = plant
                .block_cost(interval, bits, loss)
                .unwrap_or(plant.energy(0.0, interval - 1));
            scheme = Scheme {
                link_code: LinkCode::Block { n, interval },
                quantiser: Quantiser::uniform(bits, 3.0 * libm::sqrt(cost)),
                ..own
            };
        }
        _ if matches!(settings.choice(), Family::ScRa | Family::OrdinaryRa) => {
            let stream = stream(
                settings,
                own.channel,
                &[
                    Family::ScRa.chosen(),
                    COUPLING.to(Some(1)),
                    stream::Accumulator::Open.chosen(),
                    stream::WINDOW.to(Some(1)),
                ],
            )?;
            return Ok(Scheme {
                link_code: LinkCode::Stream {
                    stream,
                    is_block: true,
                },
                ..own
            });
        }
        _ => {}
    }
    match scheme.quantiser.bits {
        bits if bits > MOST_BITS_TRIED && own.channel.kind() != ChannelKind::Bec => {
            Err(Error::new(format!(
                "on BI-AWGN and the BSC the block code is decoded by trying every codeword, so it takes at most {MOST_BITS_TRIED} quantiser bits, not {bits}: lower k, or use the BEC or an SC-RA code"
            )))
        }
        _ => Ok(scheme),
    }
}

/// With the stream code, a block code, no code and a perfect link.
pub(super) fn loops(settings: &Settings) -> Result<[ControlLoop; 4], Error> {
    let (plant, quantiser) = plant(settings);
    let channel = trees::channel(settings);
    let steps = settings.get(STEPS);
    let from = settings.get(FROM);
    check_within_run(FROM.name(), from, steps)?;
    let (link_code, n) = own_code(settings, channel)?;
    let own = Scheme {
        quantiser,
        link_code,
        channel,
        fills_erasures: settings.is(Plant::Aircraft) && settings.is(Erased::Zero),
    };
    let perfect = Scheme {
        link_code: LinkCode::Perfect,
        channel: ChannelKind::Bec.with_noise(0.0),
        fills_erasures: false,
        ..own
    };
    let loops = [
        own,
        block(settings, plant, own, n)?,
        Scheme {
            link_code: LinkCode::Uncoded,
            ..own
        },
        perfect,
    ]
    .map(|scheme| ControlLoop {
        plant,
        scheme,
        steps,
        from,
        seed: settings.get(SEED),
    });
    match (from..=steps).any(|time| loops[1].counts(time)) {
        true => Ok(loops),
        false => Err(Error::new(format!(
            "the block code takes no sample in the steps that count for the cost, from {from} to {steps}"
        ))),
    }
}

/// What the four links are called.
pub(super) fn names(settings: &Settings, loops: &[ControlLoop; 4]) -> [String; 4] {
    let family = settings.get(FAMILY).label();
    let block = if matches!(loops[1].scheme.link_code, LinkCode::Stream { .. }) {
        "block RA code"
    } else {
        "block code"
    };
    [family, block, "no coding", "perfect link"].map(String::from)
}
