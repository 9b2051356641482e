use super::BlockChannel;
use crate::numerics::information::{binary_entropy, expectation, mean_at};
use crate::numerics::random::{Generator, Key};
use crate::numerics::{bisect, logit, q_function};
use serde::{Deserialize, Serialize};

/// The size of the log-likelihood ratio (LLR) of a bit that is known for certain.
pub const CERTAIN: f64 = 1000.0;

/// The families of binary-input channels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ChannelKind {
    /// Symbols ±1 in Gaussian noise (BI-AWGN). Its noise is the standard deviation σ.
    Awgn,
    /// The binary symmetric channel. Its noise is the crossover probability p.
    Bsc,
    /// The binary erasure channel. Its noise is the erasure probability ε.
    Bec,
}

/// A memoryless channel. Bit 0 is sent as +1, and an LLR is ln P(0)/P(1).
///
/// ```
/// use tannerlab_core::channel::ChannelKind;
///
/// // At rate 1/2, Eb/N0 = 0 dB is σ = 1.
/// assert_eq!(ChannelKind::Awgn.at(0.0, 0.5).noise(), 1.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Channel {
    kind: ChannelKind,
    noise: f64,
}

impl ChannelKind {
    /// The channel at a setting: Eb/N0 in dB for a code of that rate, or else p or ε.
    pub fn at(self, setting: f64, rate: f64) -> Channel {
        self.with_noise(match self {
            Self::Awgn => 1.0 / libm::sqrt(2.0 * rate * libm::pow(10.0, setting / 10.0)),
            _ => setting,
        })
    }

    /// The channel with this σ, p or ε.
    pub fn with_noise(self, noise: f64) -> Channel {
        Channel { kind: self, noise }
    }

    /// The channel whose LLRs hold so many bits, by the table of J.
    #[doc(hidden)]
    pub fn carrying(self, bits: f64) -> Channel {
        match self {
            Self::Awgn => self.with_noise(libm::sqrt(2.0 / mean_at(logit(bits)).min(CERTAIN))),
            _ => self.limit(bits),
        }
    }

    /// The noisiest channel whose capacity reaches a rate.
    pub fn limit(self, rate: f64) -> Channel {
        let worst = match self {
            Self::Awgn => 1000.0,
            Self::Bsc => 0.5,
            Self::Bec => return self.with_noise(1.0 - rate),
        };
        self.with_noise(bisect(0.0, worst, 1e-10, |noise| {
            self.with_noise(noise).capacity() >= rate
        }))
    }
}

impl Channel {
    /// Its family.
    pub fn kind(&self) -> ChannelKind {
        self.kind
    }

    /// The noise: the standard deviation σ on BI-AWGN, the crossover p on the BSC, or the erasure
    /// probability ε on the BEC.
    pub fn noise(&self) -> f64 {
        self.noise
    }

    /// The inverse of [`ChannelKind::at`].
    pub fn setting(&self, rate: f64) -> f64 {
        match self.kind {
            ChannelKind::Awgn => -10.0 * libm::log10(2.0 * rate * self.noise * self.noise),
            _ => self.noise,
        }
    }

    /// The capacity in bits a use: 1 − ε on the BEC, 1 − h₂(p) on the BSC, and 1 − E log₂(1 + e^(−L)) on
    /// BI-AWGN, where L is the LLR of a 0.
    pub fn capacity(&self) -> f64 {
        match self.kind {
            ChannelKind::Bec => 1.0 - self.noise,
            _ => 1.0 - self.expectation(binary_entropy),
        }
    }

    /// The mean over the outputs of a function of the chance that their sign is wrong.
    pub(crate) fn expectation(&self, function: impl Fn(f64) -> f64) -> f64 {
        match self.kind {
            ChannelKind::Awgn => expectation(self.mean_llr().min(CERTAIN), function),
            ChannelKind::Bsc => function(self.noise),
            ChannelKind::Bec => self.noise * function(0.5) + (1.0 - self.noise) * function(0.0),
        }
    }

    /// The probability that a bit arrives wrong or erased.
    pub fn error_rate(&self) -> f64 {
        match self.kind {
            ChannelKind::Awgn => q_function(1.0 / self.noise),
            _ => self.noise,
        }
    }

    /// The mean LLR of a zero.
    pub(crate) fn mean_llr(&self) -> f64 {
        let noise = self.noise;
        match self.kind {
            ChannelKind::Awgn => 2.0 / (noise * noise),
            ChannelKind::Bsc => (1.0 - 2.0 * noise) * libm::log((1.0 - noise) / noise).min(CERTAIN),
            ChannelKind::Bec => (1.0 - noise) * CERTAIN,
        }
    }

    /// The size of an LLR that is one standard deviation on the strong side.
    pub(crate) fn typical_llr(&self) -> f64 {
        let noise = self.noise;
        match self.kind {
            ChannelKind::Awgn => self.mean_llr() * (1.0 + noise),
            ChannelKind::Bsc => libm::log((1.0 - noise) / noise),
            ChannelKind::Bec => CERTAIN,
        }
        .min(CERTAIN)
    }

    /// The LLRs of a word.
    #[doc(hidden)]
    pub fn received(&self, word: &[bool], key: Key) -> Vec<f64> {
        let mut llrs = vec![0.0; word.len()];
        self.transmit(word, &mut key.generator(), &mut llrs);
        llrs
    }
}

/// The noise acts on the sign that was sent, so every word meets the same pattern of errors.
impl BlockChannel for Channel {
    #[inline(always)]
    fn transmit_zeros(&self, random: &mut Generator, llrs: &mut [f64]) {
        let noise = self.noise;
        if self.kind == ChannelKind::Awgn {
            let gain = self.mean_llr();
            random.fill_normal(llrs);
            for llr in llrs {
                *llr = (gain * (1.0 + noise * *llr)).clamp(-CERTAIN, CERTAIN);
            }
        } else {
            let size = self.typical_llr();
            let values = [
                size,
                if self.kind == ChannelKind::Bsc {
                    -size
                } else {
                    0.0
                },
            ];
            llrs.fill_with(|| values[usize::from(random.unit() < noise)]);
        }
    }

    fn erases(&self) -> bool {
        self.kind == ChannelKind::Bec
    }

    fn is_symmetric(&self) -> bool {
        true
    }

    fn transmit(&self, word: &[bool], random: &mut Generator, llrs: &mut [f64]) {
        self.transmit_zeros(random, llrs);
        llrs.iter_mut()
            .zip(word)
            .for_each(|(llr, &bit)| *llr *= 1.0 - 2.0 * f64::from(bit));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Key;

    #[test]
    fn the_measures_of_noise_agree_with_the_textbook() {
        let half = ChannelKind::Awgn.at(0.0, 0.5);
        // Es/N0 is Eb/N0 at rate 1.
        assert!((half.setting(1.0) + 3.0103).abs() < 1e-4);
        assert!((ChannelKind::Awgn.at(0.0, 1.0).error_rate() - 0.0786).abs() < 1e-4);
        assert!((ChannelKind::Awgn.limit(0.5).setting(0.5) - 0.187).abs() < 1e-3);
        assert!((ChannelKind::Bsc.limit(0.5).noise() - 0.110028).abs() < 1e-6);
    }

    #[test]
    fn each_channel_errs_as_often_as_it_should() {
        let word: Vec<_> = (0..200_000).map(|i| i % 3 == 0).collect();
        for channel in [
            ChannelKind::Awgn.at(0.0, 1.0),
            ChannelKind::Bsc.at(0.1, 1.0),
            ChannelKind::Bec.at(0.3, 1.0),
        ] {
            let mut llrs = vec![0.0; word.len()];
            channel.transmit(&word, &mut Key::new(1).generator(), &mut llrs);
            let wrong = llrs
                .iter()
                .zip(&word)
                .filter(|&(&llr, &bit)| llr == 0.0 || (llr < 0.0) != bit)
                .count();
            let expected = channel.error_rate() * word.len() as f64;
            assert!(
                (wrong as f64 - expected).abs() < 4.0 * expected.sqrt(),
                "{channel:?}: {wrong}"
            );
        }
    }
}
