//! What theory asks of a loop, and where a loop stands.

use crate::analysis::{Ensemble, Exponents, ScalarPlant};
use crate::channel::ChannelKind;
use crate::code::Family;
use crate::system::{ControlLoop, LinkCode, Plant, Scheme};
use crate::text::power_of_ten;

/// A requirement, with the present numbers in it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Condition {
    /// What it is about.
    pub subject: &'static str,
    /// `None` if there is no formula for these settings, or it only states a fact.
    pub holds: Option<bool>,
    /// In words.
    pub text: String,
}

/// The bits by which errors fall with each step of delay, where a formula gives them.
fn exponent(
    Scheme {
        link_code, channel, ..
    }: Scheme,
) -> Option<f64> {
    match link_code {
        LinkCode::Tree { ensemble, .. }
            if ensemble.memory.or(ensemble.decoder.backtrack).is_some() =>
        {
            Some(0.0)
        }
        LinkCode::Tree {
            ensemble, parts, ..
        } => Some(
            (ensemble.n * parts) as f64
                * Exponents(channel).sequential(ensemble.decoder.bias, ensemble.rate()),
        ),
        LinkCode::Stream { stream, .. }
            if stream.feedback.is_some() || channel.kind() != ChannelKind::Bec =>
        {
            None
        }
        LinkCode::Stream { stream, .. }
            if channel.capacity() * stream.step_length() as f64 <= stream.k as f64 =>
        {
            Some(0.0)
        }
        LinkCode::Stream { stream, .. } => match stream.family {
            Family::Ldpc(code) if code.protograph.memory().is_some() => Some(0.0),
            Family::Coupled(code) if code.decay().is_none() => Some(0.0),
            Family::Ldpc(code) => Ensemble::Protograph(code.protograph).exponent(channel),
            Family::Coupled(code) => Ensemble::Coupled(code).exponent(channel),
            Family::Toeplitz(_) => None,
        },
        LinkCode::Perfect | LinkCode::Uncoded | LinkCode::Block { .. } => None,
    }
}

fn outruns(scheme: Scheme, growth: f64, formula: &str) -> Condition {
    let needed = 2.0 * libm::log2(growth.max(1.0));
    let exponent = exponent(scheme);
    let own = match exponent {
        None => "No formula gives this code's α".into(),
        Some(f64::INFINITY) => "This channel makes no errors".into(),
        Some(0.0) => "Here they stop falling".into(),
        Some(alpha) if alpha <= needed && matches!(scheme.link_code, LinkCode::Tree { .. }) => {
            format!("The bound gives only α = {alpha:.2}, but the code may do better")
        }
        Some(alpha) => format!("Here α = {alpha:.2}"),
    };
    Condition {
        subject: "Code",
        holds: exponent.map(|alpha| alpha > needed || needed == 0.0),
        text: format!("Errors must fall by α > 2 log₂ {formula} = {needed:.2} bits a step. {own}."),
    }
}

fn tells_the_bin(delta: f64, least: Option<f64>) -> Condition {
    let text = match least {
        Some(least) => format!("A label tells its bin if δ > {least:.3}. Here δ = {delta:.3}."),
        None => "With so few bits no bin width lets a label tell its bin.".into(),
    };
    Condition {
        subject: "Quantiser",
        holds: Some(least.is_some_and(|least| delta > least)),
        text,
    }
}

/// `24.0 %` or `2.7 × 10⁻¹⁶`.
fn share(chance: f64) -> String {
    match chance {
        0.001.. => format!("{:.1} %", 100.0 * chance),
        0.0 => "none".into(),
        _ => {
            let exponent = libm::floor(libm::log10(chance / 0.995));
            format!(
                "{:.1} × {}",
                chance / libm::exp10(exponent),
                power_of_ten(exponent as i64)
            )
        }
    }
}

fn keeps_its_packets(
    plant: ScalarPlant,
    Scheme {
        link_code,
        quantiser,
        channel,
        ..
    }: Scheme,
) -> Option<Condition> {
    let (LinkCode::Block { n, interval }, ChannelKind::Bec) = (link_code, channel.kind()) else {
        return None;
    };
    let loss = ScalarPlant::packet_loss(n * interval, quantiser.bits, channel.noise());
    let limit = plant.loss_limit(interval, quantiser.bits);
    let text = match limit > 0.0 {
        true => format!(
            "It may lose {} of its packets, and loses up to {}. That assumes that no loss makes a label miss its bin.",
            share(limit.min(1.0)),
            share(loss)
        ),
        false => format!(
            "It needs {} quantiser bits, and has {}.",
            plant.least_block_bits(interval),
            quantiser.bits
        ),
    };
    Some(Condition {
        subject: "Block code",
        holds: Some(loss < limit),
        text,
    })
}

/// Those of the stream code, and those of the block code.
pub(super) fn conditions([own, block, ..]: &[ControlLoop; 4]) -> [Vec<Condition>; 2] {
    let of_block = if let Plant::Scalar(plant) = own.plant {
        keeps_its_packets(plant, block.scheme)
    } else {
        None
    };
    [of_stream(own), Vec::from_iter(of_block)]
}

fn of_stream(own: &ControlLoop) -> Vec<Condition> {
    let scheme = own.scheme;
    let quantiser = own.scheme.quantiser;
    let fact = |subject, text| Condition {
        subject,
        holds: None,
        text,
    };
    match own.plant {
        Plant::Scalar(plant) => vec![
            outruns(scheme, plant.pole.abs(), "|λ|"),
            tells_the_bin(quantiser.delta, plant.least_bin(quantiser.bits)),
        ],
        Plant::Cart(cart) => vec![
            outruns(scheme, cart.box_growth(), "ρ(|A|)"),
            tells_the_bin(quantiser.delta, cart.least_bin(quantiser.bits)),
            Condition {
                subject: "Bits",
                holds: Some(quantiser.bits as f64 > cart.least_bits()),
                text: format!(
                    "A label needs k > {:.2}. Here k = {}.",
                    cart.least_bits(),
                    quantiser.bits
                ),
            },
            fact(
                "Plant",
                format!(
                    "It grows by {:.2} a step, and by {:.3} with its controller.",
                    cart.radius(0.0),
                    cart.radius(1.0)
                ),
            ),
        ],
        Plant::Aircraft(aircraft) => {
            let [_, [w, q, theta]] = aircraft.stationary();
            let radius = aircraft.moduli()[2];
            vec![
                Condition {
                    subject: "Plant",
                    holds: Some(radius < 1.0 + 1e-9),
                    text: format!("It is only tracked, and grows by at most {radius:.3} a step."),
                },
                fact(
                    "Filter",
                    format!(
                        "Even a perfect link leaves errors of {w:.1} in w, {q:.3} in q and {theta:.3} in θ."
                    ),
                ),
                fact(
                    "Quantiser",
                    format!("It covers ±{} rad.", quantiser.span() / 2.0),
                ),
            ]
        }
    }
}
