//! From settings to the four loops of a race.

use crate::Error;
use crate::analysis::ScalarPlant;
use crate::channel::{Channel, ChannelKind};
use crate::experiment::settings::Settings;
use crate::experiment::tree::parameters as tree;
use crate::experiment::{anytime, feedback, streams};
use crate::numerics::gcd;
use crate::system::{Aircraft, Cart, ControlLoop, Plant, Quantiser, Route, Scheme, Stream};

/// In noise the block code is decoded by trying every label.
const MOST_BITS_TRIED: usize = 12;
const LONGEST_PACKET: usize = 1000;
const FINEST_QUANTISER: usize = 53;

fn plant(settings: &Settings) -> (Plant, Quantiser) {
    let (k, given) = (
        settings.size("k"),
        (settings.choice("bin") == "given").then(|| settings.real("delta")),
    );
    match settings.choice("plant") {
        "cart" => (
            Plant::Cart(Cart),
            Quantiser::lattice(k, given.unwrap_or(2.24 / f64::from(1 << k))),
        ),
        "aircraft" => {
            let watched = ["w", "q", "theta"]
                .iter()
                .position(|&name| name == settings.choice("component"))
                .expect("it is a state");
            // The unstable aircraft turns by thousands of radians.
            let (coupling, reach) = if settings.choice("sign") == "printed" {
                (-235.89, 8192.0)
            } else {
                (235.89, 4.0)
            };
            (
                Plant::Aircraft(Aircraft::new(coupling, watched)),
                Quantiser::uniform(k, reach),
            )
        }
        _ => {
            let plant = ScalarPlant {
                pole: settings.real("pole"),
                sigma_v: settings.real("sigma-v"),
                sigma_w: settings.real("sigma-w"),
            };
            let delta = given
                .or(plant.least_bin(k).map(|least| 1.02 * least))
                .unwrap_or(6.0 * plant.sigma_w);
            (Plant::Scalar(plant), Quantiser::lattice(k, delta))
        }
    }
}

/// The stream that a lab of streams would make of these settings, and of some changes.
fn stream(
    settings: &Settings,
    channel: Channel,
    changes: &[(&str, &str)],
) -> Result<Stream, Error> {
    let has_feedback = changes.is_empty() && settings.choice("protocol") != "none";
    let names = [
        "family",
        "channel",
        "k",
        "m",
        "memory",
        "lambda",
        "coupling",
        "decoder",
        "steps",
        "seed",
        "protocol",
        "threshold",
        "wait",
    ];
    let mut texts: Vec<_> = names[..if has_feedback { 13 } else { 10 }]
        .iter()
        .map(|&name| (name, settings.get(name).to_string()))
        .collect();
    // An accumulator has the rate A/(A + Q), and Q is at most 12.
    let groups = settings.size("m") - 1;
    let a = (12 / groups).min(4);
    texts.extend([
        ("a", a.to_string()),
        ("q", (a * groups).to_string()),
        ("kernel", "scalar".into()),
        ("epsilon", channel.noise().min(1.0).to_string()),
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
fn own_route(settings: &Settings, channel: Channel) -> Result<(Route, usize), Error> {
    if settings.choice("family") != "tree" {
        let stream = stream(settings, channel, &[])?;
        return Ok((
            Route::Stream {
                stream,
                is_block: false,
            },
            stream.step_length(),
        ));
    }
    let parts = if settings.choice("parts") == "whole" {
        1
    } else {
        gcd(settings.size("n"), settings.size("k"))
    };
    Ok((
        Route::Tree {
            ensemble: tree::ensemble(settings, channel, parts)?,
            parts,
            is_high_first: settings.choice("parts") == "high",
        },
        settings.size("n"),
    ))
}

/// The block code with the same `n` bits a step.
fn block(settings: &Settings, plant: Plant, own: Scheme, n: usize) -> Result<Scheme, Error> {
    let mut scheme = Scheme {
        route: Route::Block { n, interval: 1 },
        ..own
    };
    match (plant, settings.size("interval")) {
        (Plant::Scalar(plant), interval @ 2..) => {
            // Near |λ| = 1, (6.28) alone allows so few bits that the cost has no solution.
            let fewest = || {
                let least = plant.least_block_bits(interval);
                (least..=FINEST_QUANTISER)
                    .find(|&bits| plant.block_cost(interval, bits, 0.0).is_some())
                    .unwrap_or(least)
            };
            let (bits, length) = (
                settings
                    .optional("block-bits")
                    .map_or_else(fewest, |bits| bits as usize),
                n * interval,
            );
            if !(1..=length.min(FINEST_QUANTISER)).contains(&bits)
                || length > LONGEST_PACKET
                || interval >= settings.size("steps")
            {
                return Err(Error::new(format!(
                    "interval = {interval} makes a block code of {bits} in {length} bits; it needs 1 to {FINEST_QUANTISER} information bits, as many to {LONGEST_PACKET} code bits, and more steps than the interval"
                )));
            }
            let loss = ScalarPlant::packet_loss(length, bits, 1.0 - own.channel.capacity());
            let cost = plant
                .block_cost(interval, bits, loss)
                .unwrap_or(plant.energy(0.0, interval - 1));
            scheme = Scheme {
                route: Route::Block { n, interval },
                quantiser: Quantiser::uniform(bits, 3.0 * libm::sqrt(cost)),
                ..own
            };
        }
        _ if matches!(settings.choice("family"), "sc-ra" | "ordinary-ra") => {
            let stream = stream(
                settings,
                own.channel,
                &[
                    ("family", "sc-ra"),
                    ("coupling", "1"),
                    ("accumulator", "open"),
                    ("window", "1"),
                ],
            )?;
            return Ok(Scheme {
                route: Route::Stream {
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
                "in noise the rival block code tries all labels, so it takes at most {MOST_BITS_TRIED} bits, not {bits}: lower k, or use the BEC or an SC-RA code"
            )))
        }
        _ => Ok(scheme),
    }
}

/// With the stream code, a block code, no code and a perfect link.
pub(super) fn loops(settings: &Settings) -> Result<[ControlLoop; 4], Error> {
    let ((plant, quantiser), channel) = (plant(settings), tree::channel(settings));
    let (steps, from) = (settings.size("steps"), settings.size("from"));
    streams::check_within_run("from", from, steps)?;
    let (route, n) = own_route(settings, channel)?;
    let own = Scheme {
        quantiser,
        route,
        channel,
    };
    let perfect = Scheme {
        route: Route::Perfect,
        channel: ChannelKind::Bec.with_noise(0.0),
        ..own
    };
    let loops = [
        own,
        block(settings, plant, own, n)?,
        Scheme {
            route: Route::Uncoded,
            ..own
        },
        perfect,
    ]
    .map(|scheme| ControlLoop {
        plant,
        scheme,
        steps,
        from,
        seed: settings.integer("seed"),
    });
    match (from..=steps).any(|time| loops[1].counts(time)) {
        true => Ok(loops),
        false => Err(Error::new(format!(
            "the block code takes no sample between from = {from} and steps = {steps}"
        ))),
    }
}

/// What the four links are called.
pub(super) fn names(settings: &Settings, loops: &[ControlLoop; 4]) -> [String; 4] {
    let family = settings
        .lab()
        .choices("family")
        .iter()
        .find(|(name, _)| *name == settings.choice("family"))
        .map_or("", |(_, label)| label);
    let block = if matches!(loops[1].scheme.route, Route::Stream { .. }) {
        "block RA code"
    } else {
        "block code"
    };
    [family, block, "no coding", "perfect link"].map(String::from)
}
