//! The loop of chapter 6 of Grosjean (2016). The noise is Gaussian, and the estimator's interval
//! (6.20) to (6.23) takes it to stay within 3σ. The input is −λŝ, where the thesis prints −ŝ.

use super::{Belief, Model, Quantiser, State};
use crate::analysis::ScalarPlant;
use crate::numerics::random::Generator;

fn first(value: f64) -> State {
    State::new(value, 0.0, 0.0)
}

impl Model for ScalarPlant {
    fn start(&self, random: &mut Generator) -> State {
        self.advance(&State::zeros(), 0.0, random)
    }

    fn measure(&self, state: &State, random: &mut Generator) -> f64 {
        state.x + self.sigma_v * random.normal()
    }

    fn advance(&self, state: &State, input: f64, random: &mut Generator) -> State {
        first(self.pole * state.x + input + self.sigma_w * random.normal())
    }

    fn cost(&self, _: &State, measured: f64, _: &State, _: f64) -> f64 {
        measured * measured
    }

    fn size(&self) -> f64 {
        libm::sqrt(self.energy(0.0, 0))
    }

    fn push(&self) -> State {
        first(2.5 * self.sigma_w)
    }

    fn prior(&self) -> Belief {
        Belief::boxed(State::zeros(), first(3.0 * self.sigma_w))
    }

    fn predict(&self, belief: &Belief, input: f64) -> Belief {
        Belief::boxed(
            first(self.pole * belief.centre.x + input),
            first(self.pole.abs() * belief.spread[0] + 3.0 * self.sigma_w),
        )
    }

    fn update(&self, belief: &Belief, label: u64, quantiser: &Quantiser) -> Belief {
        Belief::boxed(
            first(quantiser.centre(label, belief.centre.x)),
            first(quantiser.delta / 2.0 + 3.0 * self.sigma_v),
        )
    }

    fn control(&self, estimate: &State) -> f64 {
        -self.pole * estimate.x
    }

    fn needs_every_label(&self) -> bool {
        true
    }
}
