use super::{BlockChannel, symbol};
use crate::numerics::Generator;

/// A modulator with its demodulator. Signals are real samples, so a complex symbol is two of them.
pub trait Modem {
    /// The samples that carry some bits.
    fn modulate(&self, bits: &[bool]) -> Vec<f64>;

    /// Writes each bit's LLR ln P(0)/P(1), from samples with Gaussian noise of that variance.
    fn demodulate(&self, received: &[f64], variance: f64, llrs: &mut [f64]);
}

/// Binary phase-shift keying: bit 0 is +1, bit 1 is −1, and the LLR of a sample y is 2y/σ².
#[derive(Clone, Copy, Debug)]
pub struct Bpsk;

impl Modem for Bpsk {
    fn modulate(&self, bits: &[bool]) -> Vec<f64> {
        bits.iter().copied().map(symbol).collect()
    }

    fn demodulate(&self, received: &[f64], variance: f64, llrs: &mut [f64]) {
        for (llr, sample) in llrs.iter_mut().zip(received) {
            *llr = 2.0 * sample / variance;
        }
    }
}

/// A modem over additive white Gaussian noise.
#[derive(Clone, Copy, Debug)]
pub struct GaussianChannel<M> {
    /// The modem.
    pub modem: M,
    /// The standard deviation of the noise in each real sample: σ² = N0/2.
    pub sigma: f64,
}

impl<M: Modem> BlockChannel for GaussianChannel<M> {
    fn transmit(&self, bits: &[bool], random: &mut Generator, llrs: &mut [f64]) {
        let noisy = |sample| sample + self.sigma * random.normal();
        let received = Vec::from_iter(self.modem.modulate(bits).into_iter().map(noisy));
        self.modem
            .demodulate(&received, self.sigma * self.sigma, llrs);
    }
}
