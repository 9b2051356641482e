//! A plant that is measured over a noisy link, and controlled or tracked from what gets through.

mod estimator;
mod label_link;
mod plant;
mod quantiser;

pub use estimator::Estimator;
pub use label_link::LinkCode;
pub use plant::{Aircraft, Cart, Plant};
pub use quantiser::Quantiser;

use crate::channel::{Channel, Medium};
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// How measurements get from the plant to its estimator.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Scheme {
    pub quantiser: Quantiser,
    pub link_code: LinkCode,
    pub channel: Channel,
    /// Whether a label with erased bits is taken with zeros in their places, and not as missing.
    pub fills_erasures: bool,
}

/// A plant with a link. The disturbances of a trial depend on the seed alone, so all links meet
/// the same.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ControlLoop {
    #[doc(hidden)]
    pub plant: Plant,
    #[doc(hidden)]
    pub scheme: Scheme,
    #[doc(hidden)]
    pub steps: usize,
    /// The first step that counts for the cost.
    #[doc(hidden)]
    pub from: usize,
    #[doc(hidden)]
    pub seed: u64,
}

/// The steps at which a user pushes the plant of a control loop, cuts its link, or worsens its channel.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Actions {
    /// The plant gets a push.
    pub pushes: BTreeSet<usize>,
    /// Nothing gets through.
    pub cuts: BTreeSet<usize>,
    /// The channel has half its capacity.
    pub worse: BTreeSet<usize>,
}

/// The state of a control loop at one step: the plant, the estimate, and what the link has done.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LoopState {
    /// The plant's state when it is measured.
    pub state: [f64; 3],
    /// The measurement.
    pub measured: f64,
    /// Its label.
    pub label: u64,
    /// The bits that were sent, and those of them that were erased or flipped.
    pub bits: [usize; 2],
    /// The steps back to the oldest label that the estimator lacks or has wrong, for a link that can
    /// still mend it; for other links, back to the last good label.
    pub window: usize,
    /// The labels that the estimator acts on although the decoder has guessed them wrongly.
    pub wrong_labels: usize,
    /// Whether a tree decoder met its cap.
    pub is_capped: bool,
    /// The estimate of the state.
    pub estimate: [f64; 3],
    /// How far off the estimator thinks that it may be: half an interval, or two standard deviations.
    pub doubt: [f64; 3],
    /// The input that is applied.
    pub input: f64,
    /// The step's cost.
    pub cost: f64,
}

/// One run of a control loop, step by step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trajectory {
    /// The steps, up to the one in which the plant diverges.
    pub instants: Vec<LoopState>,
    /// Whether it does.
    pub has_diverged: bool,
    /// The estimate of each step's state at the end of the run, when later checks have brought old labels.
    pub revised: Vec<[f64; 3]>,
}

impl ControlLoop {
    /// The plant.
    pub fn plant(&self) -> Plant {
        self.plant
    }

    /// The quantiser.
    pub fn quantiser(&self) -> Quantiser {
        self.scheme.quantiser
    }

    /// The number of steps.
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// Whether a step counts for the cost. A slow block code is judged when it takes its samples.
    #[doc(hidden)]
    pub fn counts(&self, time: usize) -> bool {
        time >= self.from && (time - 1).is_multiple_of(self.scheme.link_code.interval())
    }

    /// The mean cost of the steps up to `time` that count. A diverged plant keeps its last cost.
    pub fn cost(&self, trajectory: &Trajectory, time: usize) -> Option<f64> {
        let costs = (1..=time)
            .filter(|&time| self.counts(time))
            .map(|time| trajectory.instants[time.min(trajectory.instants.len()) - 1].cost);
        let (sum, count) = costs.fold((0.0, 0.0), |(sum, count), cost| (sum + cost, count + 1.0));
        (count > 0.0).then_some(sum / count)
    }

    /// Runs a trial. The estimator gets the labels that the link delivers and the inputs that were
    /// applied, and nothing else.
    pub fn run(&self, trial: u64, actions: &Actions) -> Trajectory {
        let Scheme {
            quantiser,
            link_code,
            channel,
            fills_erasures,
        } = self.scheme;
        let model = self.plant.model();
        let key = Key::new(self.seed).child(trial);
        let mut random = key.child(4).generator();
        let noise = key.child(1);
        let worse =
            (!actions.worse.is_empty()).then(|| channel.kind().limit(channel.capacity() / 2.0));
        let mut label_link = link_code.label_link(quantiser.bits, self.steps, self.seed, trial);
        let mut estimator = Estimator::new(self.plant, quantiser);
        let mut sent = Vec::new();
        let mut delivered = Vec::new();
        let mut state = model.start(&mut random);
        let mut trajectory = Trajectory {
            instants: Vec::new(),
            has_diverged: false,
            revised: Vec::new(),
        };
        for time in 1..=self.steps {
            state += model.push() * f64::from(actions.pushes.contains(&time));
            let measured = model.measure(&state, &mut random);
            sent.push(quantiser.label(measured));
            delivered.push(None);
            let medium = Medium::from(
                worse
                    .filter(|_| actions.worse.contains(&time))
                    .unwrap_or(channel),
            );
            let mut wire = label_link::StepChannel {
                medium: (!actions.cuts.contains(&time)).then_some(medium),
                random: noise.child(time as u64).generator(),
                bits: [0; 2],
                fills_erasures,
            };
            let is_capped = label_link.carry(sent[time - 1], &mut wire, &mut delivered);
            let prefix = if link_code.mends() && model.needs_every_label() {
                delivered.iter().position(Option::is_none)
            } else {
                None
            };
            estimator.observe(&delivered[..prefix.unwrap_or(time)]);
            let input = estimator.input();
            let is_good = |index: &usize| delivered[*index] == Some(sent[*index]);
            trajectory.instants.push(LoopState {
                state: state.into(),
                measured,
                label: sent[time - 1],
                bits: wire.bits,
                window: time
                    - if link_code.mends() {
                        (0..time).take_while(is_good).count()
                    } else {
                        (0..time).rfind(is_good).map_or(0, |index| index + 1)
                    },
                wrong_labels: (0..prefix.unwrap_or(time))
                    .filter(|index| delivered[*index].is_some() && !is_good(index))
                    .count(),
                is_capped,
                estimate: estimator.estimate(),
                doubt: estimator.doubt(),
                input,
                cost: model.cost(&state, measured, &estimator.estimate().into(), input),
            });
            let size = state.abs().max().max(
                estimator
                    .estimate()
                    .into_iter()
                    .fold(0.0, |size, x| x.abs().max(size)),
            );
            trajectory.has_diverged = size > model.limit().max(1000.0 * quantiser.span());
            if trajectory.has_diverged {
                break;
            }
            estimator.apply(input);
            state = model.advance(&state, input, &mut random);
        }
        trajectory.revised = estimator.track().take(trajectory.instants.len()).collect();
        trajectory
    }
}
