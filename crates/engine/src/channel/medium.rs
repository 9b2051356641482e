use super::{CERTAIN, Channel, ChannelKind, ErasureChannel};
use crate::numerics::random::Generator;
use serde::{Deserialize, Serialize};

/// The channel of a stream.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Medium {
    /// The BEC or the static BEC.
    Erasure(ErasureChannel),
    /// BI-AWGN or the BSC.
    Noise(Channel),
}

/// What a stream needs of a channel.
pub(crate) trait Carrier {
    /// Writes the LLRs with which zeros arrive; a one arrives with the opposite sign. The bits are
    /// sent in groups of `group`.
    fn carry(&self, group: usize, random: &mut Generator, llrs: &mut [f64]);
}

impl Carrier for Channel {
    fn carry(&self, _: usize, random: &mut Generator, llrs: &mut [f64]) {
        self.send_zeros(random, llrs);
    }
}

/// Bits that fill no group are erased independently, also on the static BEC.
impl Carrier for ErasureChannel {
    fn carry(&self, group: usize, random: &mut Generator, llrs: &mut [f64]) {
        let (groups, rest) = llrs.split_at_mut(llrs.len() / group * group);
        for llrs in groups.chunks_mut(group) {
            self.erase(random, llrs, [CERTAIN, 0.0]);
        }
        Medium::Erasure(*self).law().send_zeros(random, rest);
    }
}

impl From<ErasureChannel> for Medium {
    fn from(channel: ErasureChannel) -> Self {
        Self::Erasure(channel)
    }
}

impl From<Channel> for Medium {
    fn from(channel: Channel) -> Self {
        match (channel.kind(), ErasureChannel::bec(channel.noise())) {
            (ChannelKind::Bec, Ok(channel)) => Self::Erasure(channel),
            _ => Self::Noise(channel),
        }
    }
}

impl Medium {
    /// BI-AWGN at the SNR 1/σ², in dB. At rate 1/2 that is Eb/N0.
    pub fn awgn(snr_db: f64) -> Self {
        Self::Noise(ChannelKind::Awgn.at(snr_db, 0.5))
    }

    /// The memoryless channel that treats a single bit alike.
    pub fn law(&self) -> Channel {
        match self {
            Self::Erasure(channel) => ChannelKind::Bec.with_noise(channel.epsilon()),
            Self::Noise(channel) => *channel,
        }
    }

    /// Whether bits arrive intact or not at all.
    pub fn erases(&self) -> bool {
        matches!(self, Self::Erasure(_))
    }

    pub(crate) fn carrier(&self) -> &dyn Carrier {
        match self {
            Self::Erasure(channel) => channel,
            Self::Noise(channel) => channel,
        }
    }
}
