use super::trellis::Trellis;
use crate::channel::Interference;
use crate::numerics::chances;

/// The BCJR equaliser: what the received values and the priors of all other bits say of each bit.
pub fn equalise(
    channel: &Interference,
    variance: f64,
    received: &[f64],
    priors: &[f64],
) -> Vec<f64> {
    Equaliser::new(channel, variance, received).llrs(priors)
}

/// The same for one frame and many priors. A branch is the last bits, newest in the lowest place, and a state is all
/// but the oldest.
pub(crate) struct Equaliser {
    trellis: Trellis,
    /// That of each branch in each step.
    likelihoods: Vec<f64>,
}

impl Equaliser {
    pub fn new(channel: &Interference, variance: f64, received: &[f64]) -> Self {
        let taps = channel.taps();
        let count = 1 << taps.len();
        let states = count / 2;
        let outputs = channel.outputs();
        let mut logarithms = Vec::with_capacity(count * received.len());
        for (step, y) in received.iter().enumerate() {
            let distances = outputs[step.min(taps.len() - 1)]
                .iter()
                .map(|output| 0.5 * (y - output) * (y - output) / variance);
            let least = distances.clone().fold(f64::MAX, f64::min);
            logarithms.extend(distances.map(|distance| (least - distance).max(-60.0)));
        }
        Self {
            trellis: Trellis::new(
                states,
                (0..count).map(|bits| (bits >> 1, bits % states)).collect(),
            ),
            likelihoods: logarithms.into_iter().map(libm::exp).collect(),
        }
    }

    pub fn llrs(&self, priors: &[f64]) -> Vec<f64> {
        let count = self.trellis.branches().len();
        let likelihoods = &self.likelihoods[..];
        let steps = likelihoods.len() / count;
        let priors = chances(priors);
        let mut start = vec![0.0; count / 2];
        start[0] = 1.0;
        let passes = self.trellis.bcjr(&start, steps, |step, bits| {
            likelihoods[step * count + bits] * priors[step][bits & 1]
        });
        let odds = |step: usize| {
            let [zero, one] = passes.split(&self.trellis, step, |bits| {
                (bits & 1 == 1, likelihoods[step * count + bits])
            });
            zero / one
        };
        (0..steps).map(odds).map(libm::log).collect()
    }
}
