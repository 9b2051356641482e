//! The receiver of a finite code: when it decodes, when it stops, and what that costs. These are
//! sections 2.7 and 2.9 of Sesia (2005).

use super::packet::Attempt;
use super::{Ending, Harq};
use crate::analysis::BlockExit;
use crate::channel::from_decibels;
use crate::system::Kernel;
use serde::{Deserialize, Serialize};

/// What ends belief propagation before its last iteration.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Stop {
    Never,
    Syndrome,
    /// A cross-entropy between two iterations below this, in nats for each bit.
    CrossEntropy(f64),
}

impl Stop {
    pub(super) fn least_entropy(self) -> Option<f64> {
        match self {
            Self::CrossEntropy(least) => Some(least),
            _ => None,
        }
    }
}

/// The test that must pass before the decoder runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum DecodingTest {
    None,
    /// The tunnel, on its grid.
    Grid,
    /// The same, with the first slot's answer looked up for free.
    GridAfterFirst,
    /// The recursion, from where it stalled in the slot before.
    Iterated,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Finite {
    pub n: usize,
    /// Whether the bits of degree 2 are arranged.
    pub has_ring: bool,
    pub iterations: usize,
    pub stop: Stop,
    /// The bits of a subpacket.
    pub subpacket: usize,
    /// δ/n_p: the share of the subpackets that is left to an outer selective repeat.
    pub tolerance: f64,
    pub gate: DecodingTest,
    /// Δ, by which the test lowers every SNR.
    pub margin_db: f64,
    /// 𝓛: the operations of a logarithm or an exponential.
    pub logarithm: f64,
    pub kernel: Kernel,
}

/// What the receiver does in a slot.
pub(super) struct Turn {
    /// The operations of the test.
    pub test: f64,
    /// Those of the decoder, if it runs.
    pub decoder: Option<f64>,
}

impl Harq {
    /// The operations of one iteration, by (2-48), and of its stopping rule.
    fn iteration_work(&self) -> f64 {
        let Finite {
            n, stop, logarithm, ..
        } = self.finite;
        let edges = n as f64 * self.ensemble().mean_bit_degree();
        let n = n as f64;
        let rule = match stop {
            Stop::Never => 0.0,
            Stop::Syndrome => edges,
            Stop::CrossEntropy(_) => (logarithm + 6.0) * n,
        };
        (2.0 * logarithm + 6.0) * 2.0 * edges + 2.0 * n + rule
    }

    /// The operations in which a codeword's work is counted, so that it fits a counter.
    pub fn work_unit(&self) -> f64 {
        libm::ceil((self.blocks * self.finite.iterations) as f64 * self.iteration_work() / 1e9)
            .max(100.0)
    }

    /// δ.
    pub fn tolerated(&self) -> usize {
        (self.finite.tolerance * self.parts() as f64 + 1e-9) as usize
    }

    /// Whether the decoder may run on these blocks, and the values of Ψ that it takes to say so.
    fn test(&self, exit: &BlockExit, betas: &[f64], stalled: &mut f64) -> (bool, usize) {
        let betas = Vec::from_iter(
            betas
                .iter()
                .map(|beta| beta / from_decibels(self.finite.margin_db)),
        );
        match self.finite.gate {
            DecodingTest::None => (true, 0),
            DecodingTest::GridAfterFirst if betas.len() == 1 => (exit.is_open(&betas), 0),
            DecodingTest::Grid | DecodingTest::GridAfterFirst => (exit.is_open(&betas), self.grid),
            DecodingTest::Iterated => {
                let values = exit.climb(*stalled, &betas).map(|z| *stalled = z).count();
                (exit.is_through(*stalled), values)
            }
        }
    }

    /// `decode` makes the attempt after some slots, and `observe` hears of each slot.
    pub(super) fn decode_slots(
        &self,
        exit: &BlockExit,
        betas: &[f64],
        decode: &mut dyn FnMut(usize) -> Attempt,
        observe: &mut dyn FnMut(Turn),
    ) -> Ending {
        let mut ending = Ending {
            slots: 0,
            is_acknowledged: false,
            parts: 0,
            work: 0.0,
            runs: 0,
        };
        let mut has_passed = false;
        let mut stalled = 0.0;
        while ending.slots < self.blocks && !ending.is_acknowledged {
            ending.slots += 1;
            let mut turn = Turn {
                test: 0.0,
                decoder: None,
            };
            if !has_passed {
                let (passes, values) = self.test(exit, &betas[..ending.slots], &mut stalled);
                (has_passed, turn.test) = (passes, values as f64 * exit.operations());
            }
            if has_passed {
                let attempt = decode(ending.slots);
                turn.decoder = Some(attempt.iterations as f64 * self.iteration_work());
                ending.is_acknowledged = attempt.bad_parts <= self.tolerated();
                // Without an outer protocol a packet is all or nothing.
                if ending.is_acknowledged || self.tolerated() > 0 {
                    ending.parts = self.parts() - attempt.bad_parts;
                }
                ending.runs += 1;
            }
            ending.work += turn.test + turn.decoder.unwrap_or(0.0);
            observe(turn);
        }
        ending
    }
}
