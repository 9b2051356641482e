//! From the settings to the systems.

use crate::Error;
use crate::analysis::{Delivery, Formula, Multicast, RateRule};
use crate::channel::{Fading, from_decibels};
use crate::experiment::settings::Settings;
use crate::graph::Ensemble;
use crate::system::{Arq, Coding, FadingScene, Finite, Gate, Harq, Playout, Stop, Wanted};

fn fading(settings: &Settings, is_binary: bool) -> Fading {
    Fading {
        snr: from_decibels(settings.real("snr-db")),
        is_binary,
    }
}

fn finite(settings: &Settings) -> Finite {
    Finite {
        n: settings.size("n"),
        has_ring: settings.choice("ring") == "on",
        iterations: settings.size("iterations"),
        stop: match settings.choice("stop") {
            "never" => Stop::Never,
            "entropy" => Stop::CrossEntropy(settings.real("entropy")),
            _ => Stop::Syndrome,
        },
        subpacket: settings.size("subpacket"),
        tolerance: settings.real("tolerance"),
        gate: match settings.choice("test") {
            "grid" => Gate::Grid,
            "after-first" => Gate::GridAfterFirst,
            "iterated" => Gate::Iterated,
            _ => Gate::None,
        },
        margin_db: settings.real("margin-db"),
        logarithm: settings.real("logarithm"),
    }
}

/// Its code is not checked.
pub fn link(settings: &Settings) -> Harq {
    let coding = match settings.choice("coding") {
        "tunnel" => Coding::Tunnel,
        "capped" => Coding::CappedTunnel,
        "finite" => Coding::Finite,
        _ => Coding::Random,
    };
    Harq {
        fading: fading(settings, true),
        rate: settings.real("rate"),
        blocks: settings.size("blocks"),
        protocol: match (coding, settings.choice("protocol")) {
            (Coding::Random, "sr-1") => Arq::RepeatOne,
            (Coding::Random, "sr-m") => Arq::RepeatAll,
            _ => Arq::Incremental,
        },
        coding,
        degrees: (settings.choice("ensemble") == "own")
            .then(|| Ensemble::new(settings.degrees("lambda"), settings.degrees("rho"))),
        grid: settings.size("grid"),
        finite: finite(settings),
        seed: settings.integer("seed"),
    }
}

pub fn check(link: &Harq) -> Result<(), Error> {
    match link.coding {
        Coding::Random => Ok(()),
        Coding::Finite => link.check_graph(),
        _ => link.check_ensemble(),
    }
}

/// The trials in a batch.
pub fn batch_size(link: &Harq) -> u64 {
    match link.coding {
        Coding::Random => 250,
        Coding::Finite => 1,
        _ => 10,
    }
}

pub fn formula(settings: &Settings) -> Formula {
    match settings.choice("formula") {
        "gaussian" => Formula::Gaussian,
        "chernoff" => Formula::Chernoff,
        _ => Formula::Exact,
    }
}

pub fn multicast(settings: &Settings) -> Result<Multicast, Error> {
    let (users, slots) = (settings.optional("users"), settings.size("slots"));
    if users == Some(0) {
        return Err(Error::new(
            "users = 0 leaves nobody to send to: it must be at least 1, or inf",
        ));
    }
    Ok(Multicast {
        fading: fading(settings, false),
        delivery: match settings.choice("scheme") {
            "sr" => Delivery::Repeated,
            "fec" => Delivery::Fixed(slots),
            _ => Delivery::Incremental,
        },
        users,
        fraction: settings.real("fraction"),
        rule: match settings.choice("rule") {
            "peak" => RateRule::Peak(slots),
            "best" => RateRule::Best,
            "like-sr" => RateRule::LikeRepeated,
            "gap" => RateRule::Gap(settings.real("gap")),
            _ => RateRule::Given(settings.real("first-rate")),
        },
        back_off: settings.real("back-off"),
    })
}

pub fn playout(settings: &Settings) -> Playout {
    Playout {
        packets: settings.integer("packets"),
        loss: settings.real("fraction"),
        risk: settings.real("risk"),
        seed: settings.integer("seed"),
    }
}

pub fn scene(settings: &Settings) -> Result<FadingScene, Error> {
    let (link, multicast, trial) = (
        link(settings),
        multicast(settings)?,
        settings.integer("packet"),
    );
    Ok(FadingScene(match settings.view() {
        "sums" => Wanted::Sums(link),
        "tunnel" => Wanted::Tunnel(link, settings.sweep("gains").into()),
        "packet" => Wanted::Replay(link, trial),
        "ring" => Wanted::Pairs(link, trial),
        "crowd" => Wanted::Crowd(multicast, link.seed),
        "limits" => Wanted::Limits(multicast, settings.real("gap")),
        "buffers" => Wanted::Buffers(playout(settings)),
        _ => Wanted::Contest(link),
    }))
}
