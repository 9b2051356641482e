use super::{Belief, Model, Quantiser, State, moduli};
use crate::numerics::random::Generator;
use nalgebra::Matrix3;
use serde::{Deserialize, Serialize};

const A: Matrix3<f64> = Matrix3::new(3.3010, 1.0, 0.0, -3.2750, 0.0, 1.0, 0.9801, 0.0, 0.0);
const B: State = State::new(-0.0300, -0.0072, 0.0376);
const K: State = State::new(55.6920, 32.3333, 19.0476);

/// Each noise is normal with this standard deviation, and drawn again until it is within the bound.
const SIGMA: f64 = 0.1;
const BOUND: f64 = 0.025;

/// The cart and stick of Khina, Halbawi and Hassibi, (23), in observer form. The first state is
/// measured, and is taken for ten times the stick's angle in radians. The input is +Kx̂: the paper's
/// −Kx̂ is unstable. The paper gives no estimator; this one keeps a box around the state.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cart;

fn noise(random: &mut Generator) -> f64 {
    std::iter::repeat_with(|| SIGMA * random.normal())
        .find(|noise| noise.abs() <= BOUND)
        .expect("the draws are endless")
}

impl Cart {
    /// The spectral radius of A + `gain` × BK.
    pub fn radius(&self, gain: f64) -> f64 {
        moduli(A + gain * B * K.transpose())[2]
    }

    /// The spectral radius of |A|, by which the box grows in a step without a label.
    pub fn box_growth(&self) -> f64 {
        moduli(A.abs())[2]
    }

    /// The bits of a label must exceed this.
    pub fn least_bits(&self) -> f64 {
        libm::log2(A.column(0).abs().sum())
    }

    /// With wider bins than this, a label of k bits is sure to tell its bin. `None` if none will do.
    #[doc(hidden)]
    pub fn least_bin(&self, k: usize) -> Option<f64> {
        let gain = A.column(0).abs().sum();
        let room = libm::exp2(k as f64) - gain - 1.0;
        (room > 0.0).then(|| 2.0 * BOUND * (gain + 4.0) / room)
    }
}

impl Model for Cart {
    fn start(&self, random: &mut Generator) -> State {
        State::from_fn(|_, _| noise(random))
    }

    fn measure(&self, state: &State, random: &mut Generator) -> f64 {
        state.x + noise(random)
    }

    fn advance(&self, state: &State, input: f64, random: &mut Generator) -> State {
        A * state + B * input + self.start(random)
    }

    fn cost(&self, state: &State, _: f64, _: &State, input: f64) -> f64 {
        (state.norm_squared() + input * input) / 2.0
    }

    fn size(&self) -> f64 {
        0.4
    }

    fn push(&self) -> State {
        State::new(4.0 * BOUND, 0.0, 0.0)
    }

    fn prior(&self) -> Belief {
        Belief::boxed(State::zeros(), State::repeat(BOUND))
    }

    fn predict(&self, belief: &Belief, input: f64) -> Belief {
        // A box that has long been blind stays finite.
        Belief::boxed(
            A * belief.centre + B * input,
            (A.abs() * belief.spread.diagonal()).map(|half| (half + BOUND).min(1e100)),
        )
    }

    fn update(&self, belief: &Belief, label: u64, quantiser: &Quantiser) -> Belief {
        let seen = quantiser.centre(label, belief.centre.x);
        let reach = quantiser.delta / 2.0 + BOUND;
        let low = (seen - reach).max(belief.centre.x - belief.spread[0]);
        let high = (seen + reach).min(belief.centre.x + belief.spread[0]);
        let mut belief = *belief;
        (belief.centre.x, belief.spread[0]) = if low <= high {
            (f64::midpoint(low, high), (high - low) / 2.0)
        } else {
            (seen, reach)
        };
        belief
    }

    fn control(&self, estimate: &State) -> f64 {
        K.dot(estimate)
    }
}
