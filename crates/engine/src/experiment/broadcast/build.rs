//! From the settings to the systems.

use crate::Error;
use crate::analysis::{Broadcast, Sharing};
use crate::channel::{Channel, ChannelKind, from_decibels};
use crate::experiment::settings::Settings;
use crate::experiment::value::Value;
use crate::system::broadcast::{
    BroadcastScene, Carriage, Carrier, Cells, Dpcm, Law, Multistage, Original, Protection, Rates,
    Subject,
};

/// BPSK at an Es/N0.
pub fn awgn(decibels: f64) -> Channel {
    ChannelKind::Awgn.at(decibels, 1.0)
}

pub fn bsc(crossover: f64) -> Channel {
    ChannelKind::Bsc.at(crossover, 1.0)
}

pub fn broadcast(settings: &Settings) -> Broadcast {
    Broadcast {
        sharing: match settings.choice("scheme") {
            "progressive" => Sharing::Progressive,
            "superposition" => Sharing::Superposition,
            "hybrid" => Sharing::Hybrid,
            "robust" => Sharing::NearlyRobust,
            _ => Sharing::Single,
        },
        snr: from_decibels(settings.real("snr-db")),
        eta: settings.real("eta"),
        kappa: if settings.choice("kappa") == "2" {
            2.0
        } else {
            1.0
        },
        layer_rate: settings.real("layer-rate"),
        tuning_db: (settings.choice("tuning") == "hand")
            .then(|| ["cliff-db", "analog-db"].map(|name| settings.real(name))),
    }
}

pub fn multistage(settings: &Settings) -> Result<Multistage, Error> {
    let k = settings.size("k");
    if !k.is_multiple_of(4) {
        return Err(Error::new(format!(
            "k is {k}, but a code of rate 1/4 needs a multiple of 4, such as {}",
            k / 4 * 4
        )));
    }
    Ok(Multistage {
        law: match settings.choice("source") {
            "laplacian" => Law::Laplacian,
            "uniform" => Law::Uniform,
            _ => Law::Gaussian,
        },
        k,
        stages: settings.size("stages"),
        rotates: settings.choice("rotation") == "on",
        is_recursive: settings.choice("encoder") == "recursive",
        scales: (settings.choice("scales") == "given")
            .then(|| ["alpha", "delta"].map(|name| settings.real(name))),
        seed: settings.integer("seed"),
    })
}

/// With the most stages, up to those of the settings, that the code can carry; or else its fewest.
pub fn carriage(settings: &Settings) -> Result<Carriage, Error> {
    let carrier = match settings.choice("channel-code") {
        "convolutional" => Carrier::Convolutional,
        "turbo" => Carrier::Turbo(settings.size("interleaver")),
        "signs" => Carrier::Signs,
        _ => Carrier::Ldpc,
    };
    let (quantiser, depths) = (multistage(settings)?, carrier.depths());
    let stages = depths
        .iter()
        .copied()
        .rfind(|&depth| depth <= quantiser.stages)
        .unwrap_or(depths[0]);
    Ok(Carriage {
        quantiser: Multistage {
            stages,
            ..quantiser
        },
        carrier,
        iterations: settings.size("iterations"),
    })
}

pub fn cells(settings: &Settings) -> Cells {
    match settings.choice("quantiser") {
        "designed" => Cells::Designed(settings.size("cells"), settings.real("entropy")),
        _ => Cells::Thresholds(settings.sweep("thresholds").into()),
    }
}

/// A choice such as `37-21` names the feedback first.
fn generators(choice: &str) -> Option<[u32; 2]> {
    let (feedback, forward) = choice.split_once('-')?;
    Some([
        u32::from_str_radix(feedback, 8).ok()?,
        u32::from_str_radix(forward, 8).ok()?,
    ])
}

pub fn protection(settings: &Settings) -> Protection {
    let (is_picture, back_off) = (
        settings.choice("system") == "picture",
        settings.real("back-off"),
    );
    Protection {
        rates: match settings.choice("rates") {
            _ if is_picture && settings.choice("picture-rates") == "given" => {
                Rates::Given(settings.sweep("picture-plane-rates").into())
            }
            _ if is_picture => Rates::Below(back_off, bsc(settings.real("design-crossover"))),
            "bound" => Rates::Below(back_off, awgn(settings.real("design-db"))),
            _ => Rates::Given(settings.sweep("plane-rates").into()),
        },
        sparse_generators: generators(settings.choice("sparse-code"))
            .filter(|_| is_picture)
            .unwrap_or([0o23, 0o31]),
        is_even: settings.choice("puncturing") == "even",
        plane: settings.size("plane") - 1,
        generators: generators(settings.choice("generators")).filter(|_| !is_picture),
        first_share: if is_picture {
            0.5
        } else {
            settings.real("first-share")
        },
        uses_prior: settings.choice("prior") == "on",
        separate_rate: (settings.choice("separate-length") == "given")
            .then(|| settings.real("separate-rate")),
        separate_generators: generators(settings.choice("separate-code"))
            .expect("each choice names two generators"),
        iterations: settings.size("iterations"),
        is_soft: settings.choice("reconstruction") == "soft",
    }
}

pub fn picture(settings: &Settings) -> (Original, Dpcm) {
    let original = match settings.get("picture") {
        Value::Packed(_, word) => Original::Packed(word.clone()),
        _ => Original::StillLife(settings.size("side")),
    };
    (
        original,
        Dpcm {
            step: settings.real("quantiser-step"),
            classes: settings.size("classes"),
        },
    )
}

pub fn scene(settings: &Settings) -> Result<BroadcastScene, Error> {
    let (channel, samples, flip) = (
        awgn(settings.real("esn0-db")),
        settings.size("samples"),
        settings.size("flip") - 1,
    );
    let subject = match settings.view() {
        "receivers" => Subject::Receivers(Broadcast {
            sharing: Sharing::Single,
            ..broadcast(settings)
        }),
        "layers" => Subject::Layers(broadcast(settings)),
        "stages" => Subject::Stages(multistage(settings)?),
        "flip" => Subject::Flip(multistage(settings)?, flip),
        "link" => Subject::Carried(carriage(settings)?, channel),
        "cells" => Subject::Cells(cells(settings)),
        "planes" => Subject::Planes(cells(settings), samples, protection(settings), channel),
        "exit" => Subject::Transfer(cells(settings), samples, protection(settings), channel),
        "damage" => Subject::Damage(
            cells(settings),
            samples,
            protection(settings),
            channel,
            flip,
        ),
        _ => {
            let (original, dpcm) = picture(settings);
            Subject::Pictures(
                original,
                dpcm,
                protection(settings),
                bsc(settings.real("crossover")),
            )
        }
    };
    Ok(BroadcastScene {
        subject,
        seed: settings.integer("seed"),
    })
}
