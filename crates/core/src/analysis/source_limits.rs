use crate::channel::{ChannelKind, MarkovSource, symbol};
use crate::decoder::HiddenMarkovModel;
use crate::numerics::information::binary_entropy;
use crate::numerics::random::Key;
use crate::numerics::{equivocation, logistic};

/// So many bits make the estimate of the information rate good to about 0.01 dB.
const BLOCKS: u64 = 40;
const BLOCK: usize = 10_000;

/// The largest variances of Gaussian noise at which a source can be sent at a rate, with symbols ±1.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SourceLimits {
    /// By any code: R·H ≤ C.
    pub any_code: f64,
    /// By a code that sends the source's bits as they are: R·H ≤ R·I + (1 − R)·C.
    pub systematic: f64,
}

/// H − I: what the received values leave unknown of a bit, once the bits before it are known too. It
/// is simulated, always with the same draws, and taken as a share of the entropy of those very draws.
fn doubt(source: &MarkovSource, variance: f64) -> f64 {
    let chain = source.chain();
    let [mut doubt, mut entropy] = [0.0; 2];
    let model = HiddenMarkovModel::stationary(&chain);
    let entropies = Vec::from_iter(
        (0..chain.rows().len())
            .map(|state| binary_entropy(chain.rows()[state][source.next(state, false)])),
    );
    for key in (0..BLOCKS).map(|block| Key::new(0).child(block)) {
        let states = source.states(BLOCK, key.child(0).generator());
        let mut noise = key.child(1).generator();
        let seen = |&state: &usize| {
            let zero = logistic(
                2.0 * (symbol(source.bit(state)) + libm::sqrt(variance) * noise.normal())
                    / variance,
            );
            [zero, 1.0 - zero]
        };
        let seen: Vec<_> = states.iter().map(seen).collect();
        let passes = model.bcjr(BLOCK, |step, state| {
            seen[step][usize::from(source.bit(state))]
        });
        for (step, &before) in (1..BLOCK).zip(&states) {
            let [zero, one] = [false, true].map(|bit| {
                let state = source.next(before, bit);
                chain.rows()[before][state]
                    * seen[step][usize::from(bit)]
                    * passes.beta(step + 1)[state]
            });
            (doubt, entropy) = (
                doubt + binary_entropy(zero / (zero + one)),
                entropy + entropies[before],
            );
        }
    }
    source.entropy() * doubt / entropy
}

impl SourceLimits {
    /// For a rate below 1.
    pub fn new(source: &MarkovSource, rate: f64) -> Self {
        let deviation = ChannelKind::Awgn.limit(rate * source.entropy()).noise();
        // The parity bits must carry the doubt. The logarithm of that ratio is all but straight in ln σ².
        let excess = |ln_variance: f64| {
            let variance = libm::exp(ln_variance);
            libm::log(
                rate * doubt(source, variance)
                    / ((1.0 - rate) * (1.0 - equivocation(2.0 / variance))),
            )
        };
        let worst = 2.0 * libm::log(deviation);
        let mut points = [worst, worst - 0.2].map(|x| (x, excess(x)));
        let root = |[(a, at_a), (b, at_b)]: [(f64, f64); 2]| b - at_b * (b - a) / (at_b - at_a);
        for _ in 0..4 {
            if points[1].1.abs() > 0.02 {
                points = [points[1], (root(points), excess(root(points)))];
            }
        }
        Self {
            any_code: deviation * deviation,
            systematic: libm::exp(root(points).min(worst)),
        }
    }
}
