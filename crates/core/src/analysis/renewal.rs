use serde::{Deserialize, Serialize};

/// What a protocol achieves that sends a packet until it arrives: (2-8) to (2-12) of Sesia (2005).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Renewal {
    /// In bits a symbol; 0 if no packet arrives.
    pub throughput: f64,
    /// The mean slots of a packet, with its new starts; infinite if none arrives.
    pub delay: f64,
    /// Their variance. The printed (2-10) leaves out the cross term of a new start.
    pub variance: f64,
}

/// A smaller chance of success is lost in rounding, and counts as none.
pub(super) const NEVER: f64 = 1e-12;

impl Renewal {
    /// From p(0) to p(M), the chances that a packet of `bits` is undecoded after so many slots.
    pub(crate) fn new(undecoded: &[f64], bits: f64) -> Self {
        let (&failure, earlier) = undecoded.split_last().expect("p(0) is there");
        let success = 1.0 - failure;
        if success < NEVER {
            return Self {
                throughput: 0.0,
                delay: f64::INFINITY,
                variance: f64::INFINITY,
            };
        }
        let delay = earlier.iter().sum::<f64>() / success;
        let squares: f64 = (1..)
            .step_by(2)
            .zip(earlier)
            .map(|(odd, p)| f64::from(odd) * p)
            .sum();
        let restarts = 2.0 * earlier.len() as f64 * failure * delay;
        Self {
            throughput: bits / delay,
            delay,
            variance: ((squares + restarts) / success - delay * delay).max(0.0),
        }
    }
}
