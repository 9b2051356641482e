//! The degrees of the mother code. The thesis does not print its own.

use super::Harq;
use crate::Error;
use crate::graph::{Ensemble, Graph, nodes_per_edge};

impl Harq {
    /// Beyond it the checks of the stand-in grow without bound.
    pub const HIGHEST_LDPC_RATE: f64 = 0.95;

    pub fn ensemble(&self) -> Ensemble {
        self.degrees
            .clone()
            .unwrap_or_else(|| Ensemble::stand_in(self.rate.min(Self::HIGHEST_LDPC_RATE)))
    }

    /// k.
    pub fn information_bits(&self) -> usize {
        (libm::round(self.ensemble().design_rate() * self.finite.n as f64) as usize).max(1)
    }

    /// Whether an LDPC code has these degrees.
    pub fn check_ensemble(&self) -> Result<(), Error> {
        let ensemble = self.ensemble();
        let highest = Self::HIGHEST_LDPC_RATE;
        let fault = match ensemble.design_rate() {
            _ if self.degrees.is_none() && self.rate > highest => format!(
                "the rate is {}, but an LDPC code needs one of at most {highest}",
                self.rate
            ),
            _ if ensemble.has_leaves() || ensemble.rho[0].0 < 3 => {
                "bits need a degree of at least 2, and checks of at least 3".into()
            }
            // The stand-in misses its rate by a rounding error.
            rate if rate < 0.01 - 1e-9 => {
                format!(
                    "the bit degrees λ and the check degrees ρ give the rate {rate:.3}, but it must be at least 0.01"
                )
            }
            _ => return Ok(()),
        };
        Err(Error::new(fault))
    }

    /// Whether the bits of degree 2 can be arranged: they must be fewer than the checks.
    pub(super) fn check_ring(&self) -> Result<(), Error> {
        let ensemble = self.ensemble();
        let twos = ensemble
            .sent
            .iter()
            .find(|entry| entry.0 == 2)
            .map_or(0.0, |entry| entry.1 / 2.0 * ensemble.mean_bit_degree());
        match 1.0 - ensemble.design_rate() {
            checks if twos < checks => Ok(()),
            checks => Err(Error::new(format!(
                "a ring needs a share of degree-2 bits below 1 − R = {checks:.3}, but it is {twos:.3}"
            ))),
        }
    }

    /// Whether a graph of the finite length can be drawn.
    pub fn check_graph(&self) -> Result<(), Error> {
        self.check_ensemble()?;
        let ensemble = self.ensemble();
        let n = self.finite.n;
        let edges = n as f64 * ensemble.mean_bit_degree();
        let checks = edges * nodes_per_edge(&ensemble.rho);
        let widest = ensemble.sent[ensemble.sent.len() - 1].0;
        if checks < (2 * widest) as f64 {
            return Err(Error::new(format!(
                "n = {n} gives {checks:.0} checks, too few for bits of degree {widest}: raise n or lower the rate"
            )));
        }
        Graph::check_size(checks as u64, n as u64, edges as u64)?;
        if self.finite.has_ring {
            self.check_ring()
        } else {
            Ok(())
        }
    }
}
