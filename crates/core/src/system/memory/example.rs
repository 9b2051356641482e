//! The Viterbi and BCJR algorithms on a few steps, for a trellis that can be drawn.

use super::MemoryLink;
use crate::channel::symbol;
use crate::decoder::{HiddenMarkovModel, Passes, Survivors};
use crate::numerics::random::Key;
use crate::numerics::{Chain, ln_normal};

const STEPS: usize = 10;

/// The transitions (2.2) of Islam (2022), and the chances (2.9) of what each state shows.
const TRANSITIONS: [[f64; 3]; 3] = [[1.0, 0.0, 0.0], [0.2, 0.5, 0.3], [0.3, 0.4, 0.3]];
const EMISSIONS: [[f64; 3]; 3] = [[0.4, 0.2, 0.4], [0.4, 0.3, 0.3], [0.3, 0.2, 0.5]];

/// The Viterbi and the BCJR algorithm, run on the same observations of a hidden Markov model.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TrellisRun {
    /// The chain.
    pub chain: Chain,
    /// The name of each state.
    pub names: Vec<String>,
    /// What is seen at each step.
    pub seen: Vec<f64>,
    /// The true states, where there are any.
    pub truth: Option<Vec<usize>>,
    /// What the Viterbi algorithm finds.
    pub survivors: Survivors,
    /// What the BCJR algorithm finds.
    pub passes: Passes,
}

impl TrellisRun {
    fn new(
        chain: Chain,
        start: Vec<f64>,
        names: Vec<String>,
        seen: Vec<f64>,
        ln_chance: impl Fn(f64, usize) -> f64,
    ) -> Self {
        let model = HiddenMarkovModel::new(&chain, start);
        Self {
            survivors: model.viterbi(seen.len(), |step, state| ln_chance(seen[step], state)),
            passes: model.bcjr(seen.len(), |step, state| {
                libm::exp(ln_chance(seen[step], state))
            }),
            chain,
            names,
            seen,
            truth: None,
        }
    }

    #[doc(hidden)]
    pub fn example(observations: &[usize]) -> Self {
        let chain = Chain::new(TRANSITIONS.map(Vec::from).into());
        let seen = observations.iter().map(|&seen| seen as f64).collect();
        Self::new(
            chain,
            vec![0.0, 0.5, 0.5],
            ["0", "1", "2"].map(String::from).into(),
            seen,
            |seen, state| libm::log(EMISSIONS[state][seen as usize]),
        )
    }

    pub(super) fn of_source(link: &MemoryLink, frame: u64) -> Self {
        let source = &link.source;
        let key = Key::new(link.seed).child(frame);
        let chain = source.chain();
        let truth = source.states(STEPS, key.child(0).generator());
        let mut noise = key.child(1).generator();
        let seen = truth
            .iter()
            .map(|&state| symbol(source.bit(state)) + libm::sqrt(link.variance) * noise.normal())
            .collect();
        let start = chain.stationary();
        let names = (0..chain.rows().len())
            .map(|state| source.name(state))
            .collect();
        Self {
            truth: Some(truth),
            ..Self::new(chain, start, names, seen, |y, state| {
                ln_normal(y - symbol(source.bit(state)), link.variance)
            })
        }
    }
}
