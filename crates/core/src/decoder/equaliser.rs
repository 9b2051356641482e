use super::trellis::{Trellis, chances};
use crate::channel::{Interference, symbol};

/// The BCJR equaliser: what the received values and the priors of all other bits say of each bit.
pub fn equalise(
    channel: &Interference,
    variance: f64,
    received: &[f64],
    priors: &[f64],
) -> Vec<f64> {
    // A branch is the last bits, newest in the lowest place, and a state is all but the oldest.
    let taps = channel.taps();
    let count = 1 << channel.taps().len();
    let states = count / 2;
    let trellis = Trellis::new(
        states,
        (0..count).map(|bits| (bits >> 1, bits % states)).collect(),
    );
    let outputs = |heard: usize| {
        Vec::from_iter((0..count).map(|bits| {
            (0..heard)
                .map(|lag| taps[lag] * symbol(bits >> lag & 1 == 1))
                .sum::<f64>()
        }))
    };
    let outputs: Vec<_> = (1..=taps.len()).map(outputs).collect();
    let mut likelihoods = Vec::with_capacity(count * received.len());
    for (step, y) in received.iter().enumerate() {
        let distances = outputs[step.min(taps.len() - 1)]
            .iter()
            .map(|output| 0.5 * (y - output) * (y - output) / variance);
        let least = distances.clone().fold(f64::MAX, f64::min);
        likelihoods.extend(distances.map(|distance| libm::exp((least - distance).max(-60.0))));
    }
    let priors = Vec::from_iter(priors.iter().copied().map(chances));
    let mut start = vec![0.0; states];
    start[0] = 1.0;
    let passes = trellis.bcjr(&start, received.len(), |step, bits| {
        likelihoods[step * count + bits] * priors[step][bits & 1]
    });
    let llr = |step: usize| {
        let [zero, one] = passes.split(&trellis, step, |bits| {
            (bits & 1 == 1, likelihoods[step * count + bits])
        });
        libm::log(zero / one)
    };
    (0..received.len()).map(llr).collect()
}
