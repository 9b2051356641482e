//! From the settings to the systems.

use super::parameters::*;
use crate::analysis::{Delivery, Multicast, RateRule};
use crate::channel::{Fading, from_decibels};
use crate::experiment::Settings;
use crate::system::{self, Finite, Harq, HarqScene, HarqView, Playout};
use crate::{Error, graph};

fn fading(settings: &Settings, is_binary: bool) -> Fading {
    Fading {
        snr: from_decibels(settings.get(SNR_DB)),
        is_binary,
    }
}

fn finite(settings: &Settings) -> Finite {
    Finite {
        n: settings.get(N),
        has_ring: settings.is(Ring::On),
        iterations: settings.get(ITERATIONS),
        stop: match settings.choice() {
            Stop::Never => system::Stop::Never,
            Stop::Entropy => system::Stop::CrossEntropy(settings.get(ENTROPY)),
            Stop::Syndrome => system::Stop::Syndrome,
        },
        subpacket: settings.get(SUBPACKET),
        tolerance: settings.get(TOLERANCE),
        gate: settings.choice(),
        margin_db: settings.get(MARGIN_DB),
        logarithm: settings.get(LOGARITHM),
        kernel: settings.get(KERNEL),
    }
}

/// Its code is not checked.
pub fn link(settings: &Settings) -> Harq {
    let coding = settings.choice();
    Harq {
        fading: fading(settings, true),
        rate: settings.get(RATE),
        blocks: settings.get(BLOCKS),
        protocol: if coding == Coding::Random {
            settings.choice()
        } else {
            Arq::Incremental
        },
        coding,
        degrees: settings
            .is(Ensemble::Own)
            .then(|| graph::Ensemble::new(&settings.get(LAMBDA), &settings.get(RHO))),
        grid: settings.get(GRID),
        finite: finite(settings),
        seed: settings.get(SEED),
    }
}

pub fn check(link: &Harq) -> Result<(), Error> {
    match link.coding {
        Coding::Random => Ok(()),
        Coding::Finite => link.check_graph(),
        Coding::Tunnel | Coding::CappedTunnel => link.check_ensemble(),
    }
}

/// The trials in a batch.
pub fn batch_size(link: &Harq) -> u64 {
    match link.coding {
        Coding::Random => 250,
        Coding::Finite => 1,
        Coding::Tunnel | Coding::CappedTunnel => 10,
    }
}

pub fn multicast(settings: &Settings) -> Result<Multicast, Error> {
    let users = settings.get(USERS).map(|users| users as u64);
    let slots = settings.get(SLOTS);
    if users == Some(0) {
        return Err(Error::new("the number of users must be at least 1, or inf"));
    }
    Ok(Multicast {
        fading: fading(settings, false),
        delivery: match settings.choice() {
            Scheme::Repeated => Delivery::Repeated,
            Scheme::Fixed => Delivery::Fixed(slots),
            Scheme::Incremental => Delivery::Incremental,
        },
        users,
        fraction: settings.get(FRACTION),
        rule: match settings.choice() {
            Rule::Peak => RateRule::Peak(slots),
            Rule::Best => RateRule::Best,
            Rule::LikeRepeated => RateRule::LikeRepeated,
            Rule::Gap => RateRule::Gap(settings.get(GAP)),
            Rule::Given => RateRule::Given(settings.get(FIRST_RATE)),
        },
        back_off: settings.get(BACK_OFF),
    })
}

pub fn playout(settings: &Settings) -> Playout {
    Playout {
        packets: settings.get(PACKETS),
        loss: settings.get(FRACTION),
        risk: settings.get(RISK),
        seed: settings.get(SEED),
    }
}

pub fn scene(settings: &Settings) -> Result<HarqScene, Error> {
    let link = link(settings);
    let multicast = multicast(settings)?;
    let trial = settings.get(PACKET);
    Ok(HarqScene(match settings.view() {
        View::Sums => HarqView::Sums(link),
        View::Tunnel => HarqView::Tunnel(link, settings.get(GAINS)),
        View::Packet => HarqView::Replay(link, trial),
        View::Ring => HarqView::Pairs(link, trial),
        View::Crowd => HarqView::Crowd(multicast, link.seed),
        View::Limits => HarqView::Limits(multicast, settings.get(GAP)),
        View::Buffers => HarqView::Buffers(playout(settings)),
        View::Automatic | View::Race => HarqView::Contest(link),
    }))
}
