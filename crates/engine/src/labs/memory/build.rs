//! From settings to a source, a code and a link.

use super::parameters::*;
use super::receivers::Receivers;
use crate::Error;
use crate::channel::{GaussianMixture, Interference, MarkovSource, Middleton};
use crate::code::Recipe;
use crate::experiment::{Column, Key, Role, Settings};
use crate::graph::{self, Graph, TwoClasses};
use crate::system::{Impairment, MemoryLink, MemoryReceiver};
use crate::text::fixed;

const MOST_EDGES: u64 = 200_000;

/// The rows of (2.18) of Islam (2022).
const EXAMPLE: [&[usize]; 4] = [&[0, 2, 5], &[1, 3, 4, 6], &[1, 2, 6, 7], &[0, 3, 4, 5]];

/// What decibels measure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    /// The code's, if they are of Eb/N0.
    rate: Option<f64>,
}

impl Scale {
    pub fn of(settings: &Settings) -> Result<Self, Error> {
        let rate = classes(settings)?.map_or(0.5, |classes| {
            source_bits(settings, &classes) as f64 / settings.get(N) as f64
        });
        Ok(Self {
            rate: settings.is(Axis::Ebn0).then_some(rate),
        })
    }

    pub fn at_rate(self, rate: f64) -> Self {
        Self {
            rate: self.rate.and(Some(rate)),
        }
    }

    pub fn variance(self, decibels: f64) -> f64 {
        0.5 / self.rate.unwrap_or(0.5) / libm::pow(10.0, decibels / 10.0)
    }

    pub fn decibels(self, variance: f64) -> f64 {
        10.0 * libm::log10(self.variance(0.0) / variance)
    }

    pub fn column(self) -> Column {
        match self.rate {
            Some(_) => Column::new("ebn0_db", "Eb/N0", "dB", Role::X),
            None => Column::new("snr_db", "SNR 1/σ²", "dB", Role::X),
        }
    }

    /// Such as `Eb/N0 = −0.92 dB`.
    pub fn describe(self, variance: f64) -> String {
        format!(
            "{} = {} dB",
            self.column().label,
            fixed(self.decibels(variance), 2)
        )
    }
}

/// The code's information bits for each source bit.
pub fn compression(settings: &Settings) -> f64 {
    match settings.is(System::Source) && !settings.is(Ensemble::Example) {
        true => settings.get(COMPRESSION),
        false => 1.0,
    }
}

/// Whether the uncompressed share has been set, although nothing is compressed.
pub fn ignores_direct(settings: &Settings) -> bool {
    settings.uses(&DIRECT.parameter)
        && compression(settings) == 1.0
        && !settings.is_default(&DIRECT.parameter)
}

fn source_bits(settings: &Settings, classes: &TwoClasses) -> usize {
    libm::round(classes.k(settings.get(N)) as f64 / compression(settings)) as usize
}

pub fn source(settings: &Settings) -> Result<MarkovSource, Error> {
    let listed = |key: Key<Vec<f64>>, order: usize| match settings.get(key) {
        zeros if zeros.len() == 1 << order => Ok(zeros),
        zeros => Err(Error::new(format!(
            "a source of order {order} has {} states, but {} has {} probabilities",
            1 << order,
            key.name(),
            zeros.len()
        ))),
    };
    let zeros = match (settings.choice(), settings.choice()) {
        (System::Source, Source::Order1) => vec![settings.get(P1), 1.0 - settings.get(P2)],
        (System::Source, Source::Order2) => {
            [P00, P10, P01, P11].map(|key| settings.get(key)).into()
        }
        (System::Source, Source::Order3) => listed(ZEROS_3, 3)?,
        (System::Source, Source::Order4) => listed(ZEROS_4, 4)?,
        (System::Source, Source::Symmetric) | (System::Design, _) => {
            vec![settings.get(P), 1.0 - settings.get(P)]
        }
        (System::Impulse | System::Interference, _) => vec![0.5; 2],
    };
    MarkovSource::new(&zeros)
}

/// `None` for the small example.
pub fn classes(settings: &Settings) -> Result<Option<TwoClasses>, Error> {
    let rho = vec![(8, 0.98), (9, 0.02)];
    let split = |lambda: &[(usize, f64)], rho: &[(usize, f64)]| {
        TwoClasses::of_ensemble(&graph::Ensemble::new(&lambda.into(), &rho.into()))
    };
    let table = |[three, fifteen, two, parity_three]: [f64; 4]| TwoClasses {
        information: vec![(3, three), (15, fifteen)],
        parity: vec![(2, two), (3, parity_three)],
        rho: rho.clone(),
    };
    Ok(Some(match settings.choice() {
        Ensemble::Eq3_13 => split(
            &[(2, 0.28286), (3, 0.39943), (8, 0.31771)],
            &[(6, 0.6), (7, 0.4)],
        ),
        Ensemble::Eq4_11 => split(
            &[
                (2, 0.23802),
                (3, 0.20997),
                (4, 0.03492),
                (5, 0.12015),
                (7, 0.01587),
                (14, 0.0048),
                (15, 0.37627),
            ],
            &rho,
        ),
        Ensemble::TableQs1 => table([0.3198, 0.3468, 0.0816, 0.2518]),
        Ensemble::TableQs4 => table([0.3362, 0.3301, 0.081, 0.2527]),
        Ensemble::Regular => split(&[(3, 1.0)], &[(6, 1.0)]),
        Ensemble::Own => TwoClasses::of_classes(
            &settings.get(INFORMATION),
            &settings.get(PARITY),
            &settings.get(RHO),
        )?,
        Ensemble::Example if settings.is(System::Design) => {
            return Err(Error::new(
                "the 4 × 8 example has no degree distributions to design: choose another code ensemble",
            ));
        }
        Ensemble::Example => return Ok(None),
    }))
}

/// With its source bits.
fn recipe(settings: &Settings) -> Result<(Recipe, usize), Error> {
    let Some(classes) = classes(settings)? else {
        let edges = (0..)
            .zip(EXAMPLE)
            .flat_map(|(check, bits)| bits.iter().map(move |&bit| (check, bit)));
        return Ok((Recipe::from_matrix(&Graph::new(4, 8, edges))?, 4));
    };
    let n = settings.get(N);
    let k = classes.k(n);
    let sources = source_bits(settings, &classes);
    let mut recipe = Recipe::zigzag(
        classes,
        n,
        settings.is(Variant::H2),
        settings.get(CODE_SEED),
    )?;
    if compression(settings) < 1.0 {
        recipe = recipe.compressing(sources, (settings.get(DIRECT) * k as f64) as usize)?;
    }
    match recipe.rough_edges() {
        ..=MOST_EDGES => Ok((recipe, sources)),
        edges => Err(Error::new(format!(
            "the code would have {edges} edges, over the limit of {MOST_EDGES}: lower the code length or the degrees"
        ))),
    }
}

/// The two-state model, which has no memory where it only stands for another.
pub fn noise(settings: &Settings, variance: f64) -> Result<Middleton, Error> {
    let share = settings.get(SHARE);
    let length = match settings.is(Noise::TwoState) {
        true => settings.get(BURST),
        false => 1.0 / (1.0 - share),
    };
    Middleton::new(share, settings.get(GAMMA), length, variance)
}

pub fn mixture(settings: &Settings) -> Result<Option<GaussianMixture>, Error> {
    Ok(match settings.choice() {
        _ if !settings.is(System::Impulse) => None,
        Noise::TwoState => None,
        Noise::Middleton => Some(GaussianMixture::poisson(
            settings.get(SHARE),
            settings.get(GAMMA),
        )?),
        Noise::Stable => Some(GaussianMixture::stable(settings.get(ALPHA))?),
    })
}

pub fn link(settings: &Settings, decibels: f64) -> Result<MemoryLink, Error> {
    let variance = Scale::of(settings)?.variance(decibels);
    let source = source(settings)?;
    let (recipe, k) = recipe(settings)?;
    let tactic = Receivers::of(settings).chosen;
    let impairment = match (settings.choice(), &settings.get(TAPS)[..]) {
        (System::Impulse, _) => Impairment::Impulses(noise(settings, variance)?),
        (System::Interference, [1.0, echoes @ ..]) => Impairment::Echoes(Interference::new(echoes)),
        (System::Interference, taps) => {
            return Err(Error::new(format!(
                "the first channel tap is {}, but the main tap must be 1: divide all taps by it",
                taps[0]
            )));
        }
        (System::Source | System::Design, _) => Impairment::None,
    };
    match (&impairment, tactic) {
        (_, MemoryReceiver::BothWays) if source.order() > 1 => Err(Error::new(
            "the two-sided prior needs a source of order 1; for a higher one choose the BCJR prior",
        )),
        (Impairment::Impulses(noise), MemoryReceiver::Threshold | MemoryReceiver::OneStep)
            if noise.threshold().is_none() =>
        {
            Err(Error::new(
                "this detector has no threshold, as a burst is the likelier state for every sample: lower the impulsive index A or the power ratio Γ until (1 − A)σ₁ > Aσ₀",
            ))
        }
        _ => Ok(MemoryLink {
            is_interleaved: matches!(impairment, Impairment::Impulses(_))
                && settings.is(Interleaver::On),
            recipe,
            k,
            source,
            is_compressed: compression(settings) < 1.0,
            mixture: mixture(settings)?,
            impairment,
            variance,
            tactic,
            iterations: settings.get(ITERATIONS),
            rounds: settings.get(ROUNDS),
            seed: settings.get(SEED),
            kernel: settings.get(KERNEL),
        }),
    }
}
