//! The receivers of each system, which has a parameter of its own for them.

use super::parameters::*;
use crate::experiment::{Choice, Settings};
use crate::system::Tactic;

#[derive(Clone, Debug, PartialEq)]
pub struct Receivers {
    pub chosen: Tactic,
    labels: Vec<(Tactic, &'static str)>,
}

impl Receivers {
    pub fn of(settings: &Settings) -> Self {
        match settings.choice() {
            System::Source | System::Design => Self::among(settings, |prior| match prior {
                Prior::Dec1 => Tactic::Dec1,
                Prior::Dec2 => Tactic::Dec2,
                Prior::BothWays => Tactic::BothWays,
                Prior::Serial => Tactic::Serial,
                Prior::Plain => Tactic::Plain,
            }),
            System::Impulse => Self::among(settings, |estimator| match estimator {
                Estimator::Viterbi => Tactic::Viterbi,
                Estimator::Weighted => Tactic::Weighted,
                Estimator::Approximate => Tactic::Approximate,
                Estimator::Threshold => Tactic::Threshold,
                Estimator::OneStep => Tactic::OneStep,
                Estimator::ForwardBackward => Tactic::ForwardBackward,
                Estimator::Genie => Tactic::Genie,
                Estimator::Unaware => Tactic::Plain,
            }),
            System::Interference => Self::among(settings, |equaliser| match equaliser {
                Equaliser::EqualiseFirst => Tactic::EqualiseFirst,
                Equaliser::DecodeFirst => Tactic::DecodeFirst,
                Equaliser::Serial => Tactic::Feedback,
                Equaliser::Turbo => Tactic::Turbo,
                Equaliser::Mmse => Tactic::Mmse,
                Equaliser::ZeroForcing => Tactic::ZeroForcing,
                Equaliser::Precoding => Tactic::Precoding,
                Equaliser::NoIsi => Tactic::Genie,
            }),
        }
    }

    fn among<C: Choice>(settings: &Settings, receiver: fn(C) -> Tactic) -> Self {
        Self {
            chosen: receiver(settings.choice()),
            labels: C::ALL
                .iter()
                .map(|&choice| (receiver(choice), choice.label()))
                .collect(),
        }
    }

    /// Empty for a receiver of another system.
    pub fn label(&self, receiver: Tactic) -> &'static str {
        self.labels
            .iter()
            .find(|entry| entry.0 == receiver)
            .map_or("", |entry| entry.1)
    }
}
