use super::Convolutional;
use crate::Error;
use crate::numerics::random::Key;

/// Two recursive systematic encoders, the second behind a random interleaver (Berrou, Glavieux and
/// Thitimajshima, 1993). Neither has a tail.
///
/// A codeword is the message, if it is sent, and then the parity bits that each encoder keeps.
///
/// ```
/// use tannerlab_core::code::{Puncturing, Turbo};
///
/// let half_rate = Puncturing { sends_message: true, parity: [50, 50], is_even: true };
/// let code = Turbo::new([0o37, 0o21], 100, half_rate, 1)?;
/// let message: Vec<bool> = (0..100).map(|bit| bit % 3 == 0).collect();
/// let mut llrs: Vec<f64> = code.encode(&message).iter().map(|&bit| if bit { -3.0 } else { 3.0 }).collect();
/// llrs[40] = -llrs[40];
/// let beliefs = code.decode(&llrs, &[0.0; 100], 10);
/// assert!(beliefs.iter().zip(&message).all(|(llr, &bit)| (*llr < 0.0) == bit));
/// # Ok::<(), tannerlab_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Turbo {
    pub(crate) component: Convolutional,
    /// For each encoder, the bit of the message that it takes at each step.
    pub(crate) orders: [Vec<usize>; 2],
    /// For each encoder, the steps whose parity bits are sent.
    pub(crate) kept: [Vec<usize>; 2],
    pub(crate) sends_message: bool,
    pub(crate) is_vectorised: bool,
}

/// Which bits of a turbo code are sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Puncturing {
    /// Without it the code compresses, and its decoder needs priors.
    pub sends_message: bool,
    /// How many parity bits each encoder keeps.
    pub parity: [usize; 2],
    /// Whether each is drawn from its own stretch of steps, and not from all. A fixed period would be
    /// as even, but fails where it shares a factor with that of the feedback.
    pub is_even: bool,
}

impl Turbo {
    /// The code for `k` bits. `generators` are the feedback and the forward one, with up to 16 states.
    pub fn new(
        generators: [u32; 2],
        k: usize,
        puncturing: Puncturing,
        seed: u64,
    ) -> Result<Self, Error> {
        if let Some(count) = puncturing.parity.iter().find(|&&count| count > k) {
            return Err(Error::new(format!(
                "an encoder of {k} bits cannot keep {count} parity bits"
            )));
        }
        if generators[0] > 0o37 {
            return Err(Error::new(format!(
                "the feedback {:o} has more than 16 states",
                generators[0]
            )));
        }
        let key = Key::new(seed);
        let kept = [0, 1].map(|encoder| {
            let count = puncturing.parity[encoder];
            let mut random = key.child(2 + encoder as u64).generator();
            let start = |place: usize| (place as u64 * k as u64 / count as u64) as usize;
            match puncturing.is_even {
                true => (0..count)
                    .map(|place| start(place) + random.below(start(place + 1) - start(place)))
                    .collect(),
                false => random.permutation(k)[..count].to_vec(),
            }
        });
        Ok(Self {
            component: Convolutional::new(&generators)?.recursive(),
            // The first encoder has an interleaver too, which spreads out bits of like priors.
            orders: [0, 1].map(|encoder| key.child(encoder).generator().permutation(k)),
            kept,
            sends_message: puncturing.sends_message,
            is_vectorised: false,
        })
    }

    /// The same code, whose decoder works in single precision on eight windows of each trellis at once. A message of under
    /// 2048 bits is still decoded whole, in double precision.
    pub fn vectorised(self) -> Self {
        Self {
            is_vectorised: true,
            ..self
        }
    }

    /// The codeword.
    ///
    /// # Panics
    /// If the message has fewer than k bits.
    pub fn encode(&self, message: &[bool]) -> Vec<bool> {
        let mut word = if self.sends_message {
            message[..self.orders[0].len()].to_vec()
        } else {
            Vec::new()
        };
        for (order, kept) in self.orders.iter().zip(&self.kept) {
            let path = Vec::from_iter(self.component.path(order.iter().map(|&bit| message[bit])));
            word.extend(
                kept.iter()
                    .map(|&step| self.component.outputs[path[step]] & 2 != 0),
            );
        }
        word
    }
}
