use super::degrees::scaled;
use super::{Distribution, Ensemble, nodes_per_edge};
use crate::Error;
use serde::{Deserialize, Serialize};

/// An ensemble whose information bits and parity bits have degrees of their own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TwoClasses {
    /// Shares of all edges. With `parity` they sum to 1.
    pub information: Distribution,
    /// Shares of all edges.
    pub parity: Distribution,
    /// The checks.
    pub rho: Distribution,
}

impl TwoClasses {
    /// From each class's shares of its own edges. There are as many parity bits as checks, which fixes
    /// how the edges are divided between the classes.
    pub fn of_classes(
        information: &Distribution,
        parity: &Distribution,
        rho: &Distribution,
    ) -> Result<Self, Error> {
        let rho = scaled(rho, 1.0);
        let share = nodes_per_edge(&rho) / nodes_per_edge(&scaled(parity, 1.0));
        if share > 0.99 {
            return Err(Error::new(
                "the parity bits would take all the edges of the checks: lower their degrees, or raise those of the checks",
            ));
        }
        Ok(Self {
            information: scaled(information, 1.0 - share),
            parity: scaled(parity, share),
            rho,
        })
    }

    /// Gives the lowest degrees of an ordinary ensemble to the parity bits, until there is one for each check.
    pub fn of_ensemble(ensemble: &Ensemble) -> Self {
        let mut classes = Self {
            information: Vec::new(),
            parity: Vec::new(),
            rho: ensemble.rho.clone(),
        };
        let mut wanted = nodes_per_edge(&ensemble.rho);
        for &(degree, share) in &ensemble.sent {
            let taken = share.min(wanted * degree as f64);
            wanted -= taken / degree as f64;
            classes
                .parity
                .extend((taken > 1e-12).then_some((degree, taken)));
            classes
                .information
                .extend((share - taken > 1e-12).then_some((degree, share - taken)));
        }
        classes
    }

    /// Each class's shares of its own edges.
    pub fn within_classes(&self) -> [Distribution; 2] {
        [&self.information, &self.parity].map(|class| scaled(class, 1.0))
    }

    /// The ensemble without the classes.
    pub fn merged(&self) -> Ensemble {
        let all = || self.information.iter().chain(&self.parity);
        let share = |degree| {
            all()
                .filter(|entry| entry.0 == degree)
                .map(|entry| entry.1)
                .sum::<f64>()
        };
        let degrees = (1..=all().map(|entry| entry.0).max().unwrap_or(0))
            .map(|degree| (degree, share(degree)));
        Ensemble::new(&degrees.filter(|entry| entry.1 > 0.0).collect(), &self.rho)
    }

    /// The design rate.
    pub fn rate(&self) -> f64 {
        self.merged().design_rate()
    }

    /// The information bits of a code of length `n`.
    #[doc(hidden)]
    pub fn k(&self, n: usize) -> usize {
        libm::round(n as f64 * self.rate()) as usize
    }

    /// ρ′(1).
    pub(crate) fn spread(&self) -> f64 {
        self.rho
            .iter()
            .map(|&(degree, share)| (degree - 1) as f64 * share)
            .sum()
    }

    /// The largest variance of the noise at which λ₂ ρ′(1) < exp(1/2σ²); `None` if that always holds.
    pub fn stable_variance(&self) -> Option<f64> {
        let twos: f64 = self
            .information
            .iter()
            .chain(&self.parity)
            .filter(|entry| entry.0 == 2)
            .map(|entry| entry.1)
            .sum();
        Some(twos * self.spread())
            .filter(|&growth| growth > 1.0)
            .map(|growth| 0.5 / libm::log(growth))
    }
}
