use super::{Belief, Model, Quantiser, State, moduli};
use crate::Error;
use crate::numerics::random::Generator;
use crate::recent::Recent;
use nalgebra::Matrix3;
use serde::{Deserialize, Serialize};

/// The aircraft of Noor-A-Rahim et al. (2018), (16) and (17), with a fixed elevator. Its states are
/// the vertical velocity w, the pitch rate q and the pitch θ. θ is measured, and a Kalman filter
/// tracks all three.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Aircraft {
    coupling: f64,
    #[doc(hidden)]
    pub watched: usize,
    step: f64,
    elevator: f64,
    variance: f64,
}

impl Aircraft {
    /// `coupling` is the entry of A in row 1, column 2. The paper prints −235.89, with which the
    /// aircraft is unstable. The cost is the squared error of the state `watched`, from 0 to 2.
    pub fn new(coupling: f64, watched: usize) -> Self {
        Self {
            coupling,
            watched: watched.min(2),
            step: 0.1,
            elevator: 0.2,
            variance: 0.0025,
        }
    }

    /// The same aircraft with other values than the paper's 0.1, 0.2 and 0.0025: the `step` of Euler's method in
    /// seconds, the angle of the `elevator`, and the `variance` of the measurement and of each state's noise in a step.
    pub fn with_model(self, step: f64, elevator: f64, variance: f64) -> Result<Self, Error> {
        if !(step > 0.0 && variance > 0.0 && (step + elevator + variance).is_finite()) {
            return Err(Error::new(
                "the step and the variance must be positive, and all three finite",
            ));
        }
        Ok(Self {
            step,
            elevator,
            variance,
            ..self
        })
    }

    fn b(&self) -> State {
        State::new(-5.5, 0.0021, 0.0) * self.step
    }

    fn a(&self) -> Matrix3<f64> {
        Matrix3::identity()
            + self.step
                * Matrix3::new(
                    -0.314,
                    self.coupling,
                    0.0,
                    -0.0034,
                    -0.428,
                    0.0,
                    0.0,
                    1.0,
                    0.0,
                )
    }

    /// The moduli of the eigenvalues of a step, smallest first.
    pub fn moduli(&self) -> [f64; 3] {
        moduli(self.a())
    }

    /// The state after some steps from rest, without noise.
    pub fn undisturbed(&self, steps: usize) -> [f64; 3] {
        (0..steps)
            .fold(self.prior(), |belief, _| {
                self.predict(&belief, self.elevator)
            })
            .centre
            .into()
    }

    /// The Kalman gain, and the covariance after a measurement with this variance.
    fn correct(spread: &Matrix3<f64>, variance: f64) -> (State, Matrix3<f64>) {
        let gain = spread.column(2) / (spread[(2, 2)] + variance);
        let corrected = spread - gain * spread.row(2);
        (gain, (corrected + corrected.transpose()) / 2.0)
    }

    /// With a perfect link and no quantiser: the stationary gain, and the filter's standard deviations.
    pub fn stationary(&self) -> [[f64; 3]; 2] {
        static RECENT: Recent<Aircraft, [[f64; 3]; 2], 2> = Recent::new();
        *RECENT.get(self, || self.settle())
    }

    fn settle(&self) -> [[f64; 3]; 2] {
        let step = |(_, spread), _| {
            Self::correct(
                &self
                    .predict(
                        &Belief {
                            spread,
                            ..self.prior()
                        },
                        0.0,
                    )
                    .spread,
                self.variance,
            )
        };
        let (gain, spread) = (0..1000).fold((State::zeros(), Matrix3::zeros()), step);
        [gain.into(), spread.diagonal().map(libm::sqrt).into()]
    }
}

impl Model for Aircraft {
    fn start(&self, _: &mut Generator) -> State {
        State::zeros()
    }

    fn measure(&self, state: &State, random: &mut Generator) -> f64 {
        state.z + libm::sqrt(self.variance) * random.normal()
    }

    fn advance(&self, state: &State, input: f64, random: &mut Generator) -> State {
        self.a() * state
            + self.b() * input
            + State::from_fn(|_, _| libm::sqrt(self.variance) * random.normal())
    }

    fn cost(&self, state: &State, _: f64, estimate: &State, _: f64) -> f64 {
        let error = (state - estimate)[self.watched];
        error * error
    }

    fn size(&self) -> f64 {
        [50.0, 0.2, 0.6][self.watched]
    }

    fn limit(&self) -> f64 {
        1e7
    }

    fn push(&self) -> State {
        State::new(0.0, 0.5, 0.0)
    }

    fn prior(&self) -> Belief {
        Belief {
            centre: State::zeros(),
            spread: Matrix3::zeros(),
        }
    }

    fn predict(&self, belief: &Belief, input: f64) -> Belief {
        let a = self.a();
        Belief {
            centre: a * belief.centre + self.b() * input,
            spread: a * belief.spread * a.transpose() + self.variance * Matrix3::identity(),
        }
    }

    fn update(&self, belief: &Belief, label: u64, quantiser: &Quantiser) -> Belief {
        let (gain, spread) = Self::correct(
            &belief.spread,
            self.variance + quantiser.delta * quantiser.delta / 12.0,
        );
        Belief {
            centre: belief.centre
                + gain * (quantiser.centre(label, belief.centre.z) - belief.centre.z),
            spread,
        }
    }

    fn doubt(&self, belief: &Belief) -> State {
        belief
            .spread
            .diagonal()
            .map(|variance| 2.0 * libm::sqrt(variance.max(0.0)))
    }

    fn control(&self, _: &State) -> f64 {
        self.elevator
    }
}
