use super::pexit::Pexit;
use crate::channel::ErasureChannel;
use crate::code::AnytimeProtograph;
use serde::{Deserialize, Serialize};

/// At the threshold P-EXIT creeps on without end, so one fixed point gets at most this many
/// iterations.
const MOST_ITERATIONS: u64 = 100_000;

/// The edge updates that one wave may spend, which take a few seconds.
const BUDGET: u64 = 1_000_000_000;

/// The decoding wave by P-EXIT on the BEC: every block's erasure probability as decoding goes on.
///
/// ```
/// use tannerlab_engine::{analysis::Wave, channel::ErasureChannel, code::AnytimeProtograph};
///
/// let base = AnytimeProtograph::new(1, 1, 2, None)?;
/// let wave = Wave::by_time(base, ErasureChannel::bec(0.3)?, 40);
/// // At t = 1 a bit stays erased if its parity bit is erased too.
/// assert!((wave.profiles()[0].erasure(1) - 0.3 * 0.3).abs() < 1e-15);
/// assert!(wave.profiles()[39].erasure(1) < 1e-20);
/// # Ok::<(), tannerlab_engine::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Wave {
    profiles: Vec<Profile>,
}

/// The erasure probabilities of the information blocks at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    ln_erasure: Vec<f64>,
    iterations: u64,
    settled: bool,
}

impl Profile {
    fn of(pexit: &Pexit, iterations: u64, settled: bool) -> Self {
        Self {
            ln_erasure: pexit.ln_erasure(),
            iterations,
            settled,
        }
    }

    /// The time t, which is also the number of blocks.
    pub fn time(&self) -> usize {
        self.ln_erasure.len()
    }

    /// The iterations made since the newest block arrived.
    pub fn iterations(&self) -> u64 {
        self.iterations
    }

    /// Whether this is the fixed point. If not, the probabilities are upper bounds on it.
    pub fn settled(&self) -> bool {
        self.settled
    }

    /// The erasure probability P of a block. It is 0 below 10⁻³⁰⁸; see [`Self::log10_erasure`].
    pub fn erasure(&self, block: usize) -> f64 {
        Some(libm::exp(self.ln_erasure[block - 1]))
            .filter(|p| p.is_normal())
            .unwrap_or(0.0)
    }

    /// log₁₀ P, which does not underflow.
    pub fn log10_erasure(&self, block: usize) -> f64 {
        self.ln_erasure[block - 1] / std::f64::consts::LN_10
    }

    /// The mutual information 1 − P between a bit of the block and its estimate.
    pub fn information(&self, block: usize) -> f64 {
        -libm::expm1(self.ln_erasure[block - 1])
    }
}

impl Wave {
    /// The fixed point after each of `steps` steps.
    pub fn by_time(protograph: AnytimeProtograph, channel: ErasureChannel, steps: usize) -> Self {
        let mut pexit = Pexit::new(protograph, channel.epsilon());
        let mut budget = BUDGET;
        let profile = |steps_left: usize| {
            pexit.grow();
            let work = pexit.work();
            let allowed = (budget / steps_left as u64 / work).clamp(1, MOST_ITERATIONS);
            let needed = (1..=allowed).find(|_| pexit.iterate());
            let iterations = needed.unwrap_or(allowed);
            budget = budget.saturating_sub(iterations * work);
            Profile::of(&pexit, iterations, needed.is_some())
        };
        Self {
            profiles: (1..=steps).rev().map(profile).collect(),
        }
    }

    /// The way to the fixed point when `steps` blocks are decoded at once, from iteration 0 on.
    /// The first 64 iterations are all kept, and later ones at gaps of about 3 %.
    pub fn by_iteration(
        protograph: AnytimeProtograph,
        channel: ErasureChannel,
        steps: usize,
    ) -> Self {
        let mut pexit = Pexit::new(protograph, channel.epsilon());
        (0..steps).for_each(|_| pexit.grow());
        let allowed = (BUDGET / pexit.work().max(1)).clamp(1, MOST_ITERATIONS);
        let mut profiles = vec![Profile::of(&pexit, 0, false)];
        let mut next_kept = 1;
        for iteration in 1..=allowed {
            let settled = pexit.iterate();
            if settled || iteration == next_kept || iteration == allowed {
                profiles.push(Profile::of(&pexit, iteration, settled));
                next_kept = iteration + (iteration / 32).max(1);
            }
            if settled {
                break;
            }
        }
        Self { profiles }
    }

    /// The moments of the wave, in order.
    pub fn profiles(&self) -> &[Profile] {
        &self.profiles
    }
}
