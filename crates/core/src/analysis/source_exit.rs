use super::chart::check_mean;
use crate::graph::{Distribution, TwoClasses, nodes_per_edge};
use crate::numerics::information::{binary_entropy, quadrature};
use crate::numerics::{bisect, equivocation, q_function};

/// The table has so many means, evenly spaced in their roots. Beyond the last, an LLR is all but certain.
const MEANS: usize = 81;
const ROOT_STEP: f64 = 0.1;

/// And it is made from so many strengths of a prior.
const STRENGTHS: usize = 33;

/// The Gaussian approximation for a decoder in which each information bit hears from the one before
/// it, for a symmetric source. These are (4.6) to (4.10) of Islam (2022), with two corrections:
/// a neighbour's degree follows the shares of the nodes, not of the edges, and the neighbour differs
/// from the bit with probability 1 − p.
#[derive(Clone, Debug, PartialEq)]
pub struct SourceExit {
    /// The share of its doubt that is left to an LLR by the prior from a neighbour, by the means of both.
    left: Vec<f64>,
}

/// Two places in a table with their weights.
fn between(place: f64, count: usize) -> [(usize, f64); 2] {
    let place = place.min((count - 1) as f64);
    let below = (place as usize).min(count - 2);
    [
        (below, 1.0 - (place - below as f64)),
        (below + 1, place - below as f64),
    ]
}

/// The LLR of a bit from the channel and some of its edges.
#[derive(Clone, Copy)]
pub(super) struct Llr {
    /// 1 − its information.
    pub doubt: f64,
    places: [(usize, f64); 2],
}

impl Llr {
    pub fn new(variance: f64, check_mean: f64, edges: usize) -> Self {
        let mean = 2.0 / variance + edges as f64 * check_mean;
        Self {
            doubt: equivocation(mean),
            places: between(libm::sqrt(mean) / ROOT_STEP, MEANS),
        }
    }

    /// For [`SourceExit::left`], from the LLR at each number of edges.
    pub fn neighbours(class: &Distribution, llr: impl Fn(usize) -> Self) -> Vec<(Self, f64)> {
        let nodes = nodes_per_edge(class);
        class
            .iter()
            .map(|&(degree, share)| (llr(degree), share / degree as f64 / nodes))
            .collect()
    }
}

impl SourceExit {
    /// The most information that a message must reach.
    #[doc(hidden)]
    pub const END: f64 = 0.999;

    /// For a source that repeats its last bit with probability `p`.
    pub fn new(p: f64) -> Self {
        let means = || {
            (0..MEANS)
                .map(|index| (index as f64 * ROOT_STEP).max(1e-3))
                .map(|root| root * root)
        };
        // A prior is a bit seen through a BSC. Its strength is the square of 1 − 2 × the chance that it
        // is wrong, as a share of what a certain neighbour gives.
        let wrong = |strength: usize| {
            0.5 - (p - 0.5).abs() * libm::sqrt(strength as f64 / (STRENGTHS - 1) as f64)
        };
        let left_by = |mean: f64| {
            let nodes = Vec::from_iter(quadrature(mean));
            let doubt: f64 = nodes
                .iter()
                .map(|&(own, weight)| weight * binary_entropy(own))
                .sum();
            // An LLR that is this sure leaves nothing for a prior to add.
            let unsure = &nodes[..nodes
                .partition_point(|&(own, weight)| own > 1e-3 || own * weight > 1e-12 * doubt)];
            let with = |prior: f64| {
                let alone = binary_entropy(prior);
                let added = |&(own, weight): &(f64, f64)| {
                    weight * (binary_entropy(own + prior * (1.0 - 2.0 * own)) - alone)
                };
                1.0 - unsure.iter().map(added).sum::<f64>() / doubt
            };
            std::array::from_fn::<_, STRENGTHS, _>(|strength| with(wrong(strength)))
        };
        let strengths_from = |mean: f64| {
            let mut shares = [0.0; STRENGTHS];
            let mut total = 0.0;
            for (wrong, weight) in quadrature(mean) {
                let place = (1.0 - 2.0 * wrong) * (1.0 - 2.0 * wrong) * (STRENGTHS - 1) as f64;
                between(place, STRENGTHS)
                    .into_iter()
                    .for_each(|(strength, part)| shares[strength] += weight * part);
                total += weight;
            }
            shares.map(|share| share / total)
        };
        let strengths: Vec<_> = means().map(strengths_from).collect();
        let row = |left: [f64; STRENGTHS]| {
            strengths.iter().map(move |shares| {
                shares
                    .iter()
                    .zip(left)
                    .map(|(share, left)| share * left)
                    .sum()
            })
        };
        Self {
            left: means().map(left_by).flat_map(row).collect(),
        }
    }

    /// The share of its doubt that the prior leaves to the LLR of an information bit. Its `neighbours`
    /// are the LLRs of such bits from all their edges, each with its share of them.
    pub(super) fn left(&self, own: &Llr, neighbours: &[(Llr, f64)]) -> f64 {
        let mut sum = 0.0;
        for (other, share) in neighbours {
            for (row, weight) in own.places {
                let row = &self.left[row * MEANS..];
                sum += share
                    * weight
                    * other
                        .places
                        .iter()
                        .map(|&(column, weight)| weight * row[column])
                        .sum::<f64>();
            }
        }
        sum
    }

    /// The information in the bits' messages one iteration after it was `x`.
    pub fn next(&self, classes: &TwoClasses, variance: f64, x: f64) -> f64 {
        let check_mean = check_mean(&classes.rho, x);
        let llr = |edges| Llr::new(variance, check_mean, edges);
        let neighbours = Llr::neighbours(&classes.information, llr);
        let information = classes.information.iter().map(|&(degree, share)| {
            let own = llr(degree - 1);
            share * (1.0 - own.doubt * self.left(&own, &neighbours))
        });
        let parity = classes
            .parity
            .iter()
            .map(|&(degree, share)| share * (1.0 - llr(degree - 1).doubt));
        information.chain(parity).sum()
    }

    /// The largest variance of the noise at which the information rises all the way to 0.999, if there is one.
    pub fn threshold(&self, classes: &TwoClasses) -> Option<f64> {
        let is_open = |ln_variance: f64| {
            (0..=333)
                .rev()
                .map(|point| Self::END * f64::from(point) / 333.0)
                .all(|x| self.next(classes, libm::exp(ln_variance), x) > x)
        };
        is_open(-5.0).then(|| libm::exp(bisect(-5.0, 5.0, 1e-4, is_open)))
    }

    /// The chance that the prior is at most `llr` for a 0, if the neighbour's LLR has some mean. Without
    /// `may_differ` the neighbour is a 0 too, as the thesis takes it.
    #[doc(hidden)]
    pub fn prior_below(p: f64, mean: f64, may_differ: bool, llr: f64) -> f64 {
        let agrees = if may_differ { p.max(1.0 - p) } else { 1.0 };
        let reach = (2.0 * p - 1.0).abs();
        let below = |llr: f64| match libm::tanh(llr / 2.0) {
            soft if soft.abs() >= reach => f64::from(llr > 0.0),
            soft => q_function((mean - 2.0 * libm::atanh(soft / reach)) / libm::sqrt(2.0 * mean)),
        };
        agrees * below(llr) + (1.0 - agrees) * (1.0 - below(-llr))
    }
}
