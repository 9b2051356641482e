use super::SourceExit;
use super::chart::check_mean;
use super::source_exit::Llr;
use crate::Error;
use crate::graph::{Distribution, TwoClasses, nodes_per_edge};
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use serde::{Deserialize, Serialize};

const ROUNDS: usize = 5;
const POINTS: usize = 334;

/// A threshold is one of so many variances, evenly spaced in their logarithms from −3 to 3.
const VARIANCES: f64 = 16384.0;

/// Closes in on the last whole number below `end` at which a falling function is at least 0. Each try
/// costs several linear programs, so it follows the secant of the last two where it can.
fn last_reaching(end: f64, mut function: impl FnMut(f64) -> Option<f64>) {
    let mut good = 0.0;
    let mut bad = end;
    let mut tried = Vec::<[f64; 2]>::new();
    while bad - good > 1.0 {
        let guess = match tried[..] {
            [[x, y]] => x + (end / 32.0).copysign(y),
            [.., [a, at_a], [b, at_b]] if tried.len() < 10 => b - at_b * (b - a) / (at_b - at_a),
            _ => f64::NAN,
        };
        let place = Some(guess)
            .filter(|guess| (good..=bad).contains(guess))
            .unwrap_or(f64::midpoint(good, bad));
        let place = libm::floor(place).clamp(good + 1.0, bad - 1.0);
        let value = function(place);
        *(if value >= Some(0.0) {
            &mut good
        } else {
            &mut bad
        }) = place;
        tried.extend(value.map(|value| [place, value]));
    }
}

/// Finds the degrees of both classes for a symmetric source: (4.2) to (4.5) of Islam (2022).
///
/// With the neighbours' degrees held fixed, the problem is a linear program. It is solved five times,
/// each with the degrees that the last has found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Optimiser {
    /// The probability that the source repeats its last bit.
    pub p: f64,
    /// The degrees of the checks, which stay.
    pub rho: Distribution,
    /// The largest degree of a bit; at least 3.
    pub largest: usize,
}

/// The information at a point of the tunnel.
fn place(point: usize) -> f64 {
    SourceExit::END * point as f64 / (POINTS - 1) as f64
}

/// What the programs of one optimisation share.
struct Search {
    exit: SourceExit,
    /// At each point.
    check_means: Vec<f64>,
    /// The points at which the last solution touched.
    touching: Vec<usize>,
}

impl Optimiser {
    fn search(&self) -> Search {
        Search {
            exit: SourceExit::new(self.p),
            check_means: (0..POINTS)
                .map(|point| check_mean(&self.rho, place(point)))
                .collect(),
            touching: Vec::new(),
        }
    }

    /// `tunnel` has, at each point, the LLR for each number of edges.
    fn solve(
        &self,
        search: &mut Search,
        variance: f64,
        tunnel: &[Vec<Llr>],
        last: &TwoClasses,
    ) -> Option<TwoClasses> {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let degrees = || {
            [true, false]
                .into_iter()
                .flat_map(|carries| (2..=self.largest).map(move |degree| (carries, degree)))
        };
        let shares: Vec<_> = degrees()
            .map(|(carries, degree)| {
                problem.add_var(f64::from(carries) / degree as f64, (0.0, 1.0))
            })
            .collect();
        let mut require = |weight: &dyn Fn(bool, usize) -> f64, comparison, bound| {
            let terms = shares
                .iter()
                .zip(degrees())
                .map(|(&share, (carries, degree))| (share, weight(carries, degree)));
            problem.add_constraint(
                Vec::from_iter(terms.filter(|term| term.1 > 1e-9)),
                comparison,
                bound,
            );
        };
        require(&|_, _| 1.0, ComparisonOp::Eq, 1.0);
        require(
            &|carries, degree| f64::from(!carries) / degree as f64,
            ComparisonOp::Eq,
            nodes_per_edge(&self.rho),
        );
        require(
            &|_, degree| f64::from(degree == 2),
            ComparisonOp::Le,
            (libm::exp(0.5 / variance) / last.spread()).min(1.0),
        );
        let row = |(point, llrs): (usize, &Vec<Llr>)| {
            let neighbours = Llr::neighbours(&last.information, |edges| llrs[edges]);
            let doubt = |(carries, degree): (bool, usize)| {
                let own = &llrs[degree - 1];
                let left = if carries {
                    search.exit.left(own, &neighbours)
                } else {
                    1.0
                };
                own.doubt * left / (1.0 - place(point))
            };
            Vec::from_iter(degrees().map(doubt))
        };
        // Only a few points of the tunnel touch. So the program starts with some, and gains those that it
        // breaks the most.
        let rows = Vec::from_iter(tunnel.iter().enumerate().map(row));
        let mut is_held = [false; POINTS];
        let mut further = Vec::from_iter(
            (0..POINTS).filter(|point| point % 111 == 0 || search.touching.contains(point)),
        );
        let solution = loop {
            for point in further {
                is_held[point] = true;
                let terms = shares.iter().copied().zip(rows[point].iter().copied());
                problem.add_constraint(
                    Vec::from_iter(terms.filter(|term| term.1 > 1e-9)),
                    ComparisonOp::Le,
                    1.0,
                );
            }
            let solution = problem.solve().ok()?.into_solution().ok()?;
            let solution = Vec::from_iter(shares.iter().map(|&share| solution.var_value(share)));
            let left = Vec::from_iter(rows.iter().map(|row| {
                row.iter()
                    .zip(&solution)
                    .map(|(weight, share)| weight * share)
                    .sum::<f64>()
            }));
            let open = |point: usize| {
                if is_held.get(point) == Some(&false) {
                    left[point]
                } else {
                    0.0
                }
            };
            further = Vec::from_iter((0..POINTS).filter(|&point| {
                open(point)
                    >= open(point.wrapping_sub(1))
                        .max(open(point + 1))
                        .max(1.0 + 1e-9)
            }));
            if further.is_empty() {
                search.touching = Vec::from_iter(
                    (0..POINTS).filter(|&point| is_held[point] && left[point] > 0.9999),
                );
                break solution;
            }
        };
        let [information, parity] = [true, false].map(|class| {
            let own = solution
                .iter()
                .zip(degrees())
                .filter(|(_, (carries, _))| *carries == class);
            Vec::from_iter(
                own.map(|(&share, (_, degree))| (degree, share))
                    .filter(|entry| entry.1 > 1e-7),
            )
        });
        (!information.is_empty()).then(|| TwoClasses {
            information,
            parity,
            rho: self.rho.clone(),
        })
    }

    fn best(&self, search: &mut Search, variance: f64) -> Option<TwoClasses> {
        let llrs = |&mean: &f64| {
            Vec::from_iter((0..=self.largest).map(|edges| Llr::new(variance, mean, edges)))
        };
        let tunnel = Vec::from_iter(search.check_means.iter().map(llrs));
        let start = TwoClasses {
            information: vec![(3, 0.5), (self.largest, 0.5)],
            parity: Vec::new(),
            rho: self.rho.clone(),
        };
        (0..ROUNDS).try_fold(start, |last, _| {
            self.solve(search, variance, &tunnel, &last)
        })
    }

    /// The ensemble of the highest rate that decodes at a variance of the noise, if any does.
    pub fn at(&self, variance: f64) -> Option<TwoClasses> {
        self.best(&mut self.search(), variance)
    }

    /// The ensemble of a rate that bears the most noise, and that variance.
    pub fn for_rate(&self, rate: f64) -> Result<(TwoClasses, f64), Error> {
        let mut search = self.search();
        let mut found = None;
        last_reaching(VARIANCES, |place| {
            let variance = libm::exp(6.0 * place / VARIANCES - 3.0);
            let classes = self.best(&mut search, variance)?;
            let excess = classes.rate() - rate;
            if excess >= 0.0 {
                found = Some((classes, variance));
            }
            Some(excess)
        });
        let found = found.ok_or_else(|| Error::new(format!("no bits of degree 2 to {} reach the rate {rate} with these checks: lower it, or raise their degrees", self.largest)))?;
        match found.0.rate() {
            least if least > rate + 0.01 => Err(Error::new(format!(
                "these checks give no rate below {least:.3}: raise the rate or the largest degree, or lower their degrees"
            ))),
            _ => Ok(found),
        }
    }
}
