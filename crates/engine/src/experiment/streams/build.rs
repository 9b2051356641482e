//! From settings to a stream.

use crate::Error;
use crate::analysis::Ensemble;
use crate::channel::{ChannelKind, ErasureChannel, Medium};
use crate::code::{
    AnytimeProtograph, Coupled, Family, Inner, Ldpc, Offsets, Placement, Protographs, Toeplitz,
};
use crate::decoder::Decoder;
use crate::experiment::settings::Settings;
use crate::system::{Detector, Feedback, Kernel, Remedy, Stream, Termination};

fn limit(settings: &Settings, name: &str) -> Option<usize> {
    settings.optional(name).map(|limit| limit as usize)
}

/// The choice of a parameter that only one of the labs has.
fn choice(settings: &Settings, name: &str) -> Option<&'static str> {
    settings.parameter(name).ok().map(|_| settings.choice(name))
}

fn medium(settings: &Settings) -> Result<Medium, Error> {
    Ok(match settings.choice("channel") {
        "awgn" => Medium::awgn(settings.real("snr-db")),
        "bsc" => Medium::Noise(ChannelKind::Bsc.with_noise(settings.real("crossover"))),
        "static-bec" => ErasureChannel::static_bec(settings.real("epsilon"))?.into(),
        _ => ErasureChannel::bec(settings.real("epsilon"))?.into(),
    })
}

fn coupled(settings: &Settings, family: &str) -> Result<Coupled, Error> {
    let offsets = match family {
        "ordinary-ra" => Offsets::uniform(settings.size("q")),
        _ => Offsets::exponential(settings.real("lambda"), limit(settings, "coupling"))?,
    };
    let (degrees, inner) = match (family, settings.choice("ensemble")) {
        ("sc-ldpc", "protographs") => (["dv", "dc"], Inner::Ldpc(Some(Protographs::Random))),
        ("sc-ldpc", "fixed") => (["dv", "dc"], Inner::Ldpc(Some(Protographs::Fixed))),
        ("sc-ldpc", _) => (["dv", "dc"], Inner::Ldpc(None)),
        _ => (
            ["q", "a"],
            Inner::Accumulate {
                is_chained: settings.choice("accumulator") == "chain",
            },
        ),
    };
    let placement = match (inner, settings.choice("sockets")) {
        (Inner::Ldpc(Some(_)), _) | (_, "socket") => Placement::Socket,
        (_, "poisson") => Placement::Poisson,
        _ => Placement::Balanced,
    };
    let [bit_degree, check_degree] = degrees.map(|name| settings.size(name));
    Ok(Coupled {
        bit_degree,
        check_degree,
        offsets,
        placement,
        inner,
    })
}

/// The protocols of the thesis bring their own memory or rate.
fn family(settings: &Settings, feedback: Option<Feedback>) -> Result<Family, Error> {
    let (mut m, mut memory, mut thinning) = (settings.size("m"), limit(settings, "memory"), None);
    match feedback {
        Some(feedback) if feedback.remedy == Remedy::ReachBack => {
            memory = limit(settings, "expected-memory")
        }
        Some(feedback) if feedback.varies_rate() => {
            (m, thinning) = (2, Some(settings.real("gamma")))
        }
        _ => {}
    }
    Ok(match settings.choice("family") {
        "ldpc" => Family::Ldpc(Ldpc {
            protograph: AnytimeProtograph::new(
                settings.size("theta"),
                settings.size("kappa"),
                m,
                memory,
            )?,
            avoids_cycles: settings.choice("lifting") != "random",
            thinning,
        }),
        "toeplitz" => Family::Toeplitz(Toeplitz {
            m,
            density: settings.real("density"),
            memory,
        }),
        name => Family::Coupled(coupled(settings, name)?),
    })
}

fn feedback(settings: &Settings, medium: Medium) -> Option<Feedback> {
    let remedy = match choice(settings, "protocol")? {
        "reach-back" => Remedy::ReachBack,
        "rate-by-count" => Remedy::RateByCount,
        "rate-by-step" => Remedy::RateByStep,
        "repeat" => Remedy::Repeat(1),
        "repeat-twice" => Remedy::Repeat(2),
        "add-edges" => Remedy::Join(settings.size("edges")),
        "resend-block" => Remedy::Block,
        _ => Remedy::Nothing,
    };
    let detector = match remedy {
        Remedy::Repeat(_) | Remedy::Join(_) | Remedy::Block => Detector::Doubt {
            delay: settings.size("wait"),
            llr: settings.real("llr"),
        },
        _ if medium.erases() => {
            Detector::Count(settings.real("threshold") * medium.law().noise() * settings.real("k"))
        }
        _ => Detector::Reliability {
            delay: settings.size("age"),
            share: settings.real("share"),
        },
    };
    Some(Feedback { detector, remedy })
}

fn assemble(
    settings: &Settings,
    family: Family,
    medium: Medium,
    feedback: Option<Feedback>,
) -> Result<Stream, Error> {
    let decoder = match (settings.choice("decoder"), family) {
        ("sum-product", _) => None,
        ("auto", _) if !medium.erases() => None,
        ("ml", _) | ("auto", Family::Toeplitz(_)) => Some(Decoder::MaximumLikelihood),
        _ => Some(Decoder::Peeling),
    };
    let (mut steps, mut termination) = (settings.size("steps"), None);
    if let Some(tail @ ("late" | "known")) = choice(settings, "termination") {
        let protograph = family.protograph().ok_or_else(|| {
            Error::new("termination is defined only for the anytime LDPC family: set it to none")
        })?;
        let memory = protograph.memory().ok_or_else(|| {
            Error::new(
                "termination sends as many blocks of zeros as the memory, so memory cannot be inf",
            )
        })?;
        let length = settings.size("length");
        (steps, termination) = (
            length + memory,
            Some(Termination {
                length,
                is_late: tail == "late",
            }),
        );
    }
    Stream {
        family,
        k: settings.size("k"),
        medium,
        decoder: decoder.unwrap_or(Decoder::SumProduct {
            iterations: settings.size("iterations"),
            restarts: settings.choice("schedule") == "fresh",
        }),
        sliding: limit(settings, "window"),
        feedback,
        termination,
        steps,
        seed: settings.integer("seed"),
        kernel: match settings.choice("kernel") {
            "vector" => Kernel::Vector,
            "plain" => Kernel::Plain,
            _ => Kernel::Scalar,
        },
    }
    .checked()
}

pub fn stream(settings: &Settings) -> Result<Stream, Error> {
    let medium = medium(settings)?;
    let feedback = feedback(settings, medium);
    assemble(settings, family(settings, feedback)?, medium, feedback)
}

/// For a stream with feedback, the one without, and its name.
pub(super) fn baseline(
    settings: &Settings,
    own: &Stream,
) -> Result<Option<(Stream, String)>, Error> {
    let Some(feedback) = own.feedback else {
        return Ok(None);
    };
    let family = if settings.choice("without") == "plain" {
        family(settings, None)?
    } else {
        own.family
    };
    let name = match family == own.family {
        true => "no feedback".into(),
        false if feedback.varies_rate() => format!("plain code, rate 1/{}", settings.size("m")),
        false => format!(
            "plain code, {}",
            settings
                .parameter("memory")?
                .describe(settings.get("memory"))
        ),
    };
    Ok(Some((assemble(settings, family, own.medium, None)?, name)))
}

/// No recursion covers a tail, or a protocol that acts.
pub(super) fn ensemble(settings: &Settings, stream: &Stream) -> Option<Ensemble> {
    if stream.termination.is_some() || super::acts(stream) {
        return None;
    }
    stream.ensemble().map(|ensemble| match ensemble {
        Ensemble::Coupled(code)
            if stream.family.is_systematic() && settings.choice("recursion") == "printed" =>
        {
            Ensemble::Misprinted(code)
        }
        _ => ensemble,
    })
}
