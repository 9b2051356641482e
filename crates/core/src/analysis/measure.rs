use crate::channel::{Channel, ChannelKind};
use crate::numerics::information::{equivocation, log_odds, mean_at};

/// The reliability of a message as one number that adds up at a bit: −ln P(erased) on the BEC, and
/// the mean of a Gaussian LLR on BI-AWGN. At a check, the duals add up instead.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Measure {
    Erasure,
    Gaussian,
}

/// Reliabilities stay below this, so that their sums are finite.
pub(super) const SUREST: f64 = 700.0;

impl Measure {
    /// The measure that suits a channel, and the reliability of its outputs.
    pub fn of(channel: Channel) -> (Self, f64) {
        let (measure, reliability) = match channel.kind() {
            ChannelKind::Bec => (Self::Erasure, -libm::log(channel.noise())),
            ChannelKind::Awgn => (Self::Gaussian, channel.mean_llr()),
            // It is taken for the Gaussian channel of equal capacity.
            ChannelKind::Bsc => (
                Self::Gaussian,
                Self::Gaussian.reliability(1.0 - channel.capacity()),
            ),
        };
        (measure, reliability.min(SUREST))
    }

    /// 1 − I, for the mutual information I between a message and its bit.
    pub fn loss(self, reliability: f64) -> f64 {
        match self {
            Self::Erasure => libm::exp(-reliability),
            Self::Gaussian => equivocation(reliability),
        }
    }

    /// The inverse of [`Self::loss`].
    pub fn reliability(self, loss: f64) -> f64 {
        let reliability = match self {
            Self::Erasure => -libm::log(loss),
            Self::Gaussian => mean_at(libm::log((1.0 - loss) / loss)),
        };
        reliability.min(SUREST)
    }

    /// The reliability whose information is this one's loss.
    pub fn dual(self, reliability: f64) -> f64 {
        let dual = match self {
            Self::Erasure if reliability > 0.5 => -libm::log1p(-libm::exp(-reliability)),
            Self::Erasure => -libm::log(-libm::expm1(-reliability)),
            Self::Gaussian => mean_at(-log_odds(reliability)),
        };
        dual.min(SUREST)
    }
}
