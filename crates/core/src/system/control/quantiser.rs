use serde::{Deserialize, Serialize};

/// The quantiser of a control loop's measurement: bins of equal width, with 2ᵏ labels.
///
/// ```
/// use tannerlab_core::system::Quantiser;
///
/// let lattice = Quantiser::lattice(3, 1.0);
/// assert_eq!([0.5, 8.5, -0.5].map(|y| lattice.label(y)), [0, 0, 7]);
/// assert_eq!(lattice.centre(7, 13.0), 15.5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Quantiser {
    #[doc(hidden)]
    pub bits: usize,
    #[doc(hidden)]
    pub delta: f64,
    /// Whether the labels repeat without end. If not, the outermost bins take all beyond them.
    wraps: bool,
}

impl Quantiser {
    /// The label is ⌊y/δ⌋ mod 2ᵏ, (6.15) of Grosjean (2016). k is at most 53.
    pub fn lattice(bits: usize, delta: f64) -> Self {
        Self {
            bits,
            delta,
            wraps: true,
        }
    }

    /// The bins span ±`reach`.
    #[doc(hidden)]
    pub fn uniform(bits: usize, reach: f64) -> Self {
        Self {
            bits,
            delta: 2.0 * reach / libm::exp2(bits as f64),
            wraps: false,
        }
    }

    fn labels(&self) -> f64 {
        libm::exp2(self.bits as f64)
    }

    /// k.
    pub fn bits(&self) -> usize {
        self.bits
    }

    /// The width of all its bins together.
    pub fn span(&self) -> f64 {
        self.labels() * self.delta
    }

    /// The label of a measurement.
    pub fn label(&self, value: f64) -> u64 {
        let bin = libm::floor(value / self.delta);
        let labels = self.labels();
        (if self.wraps {
            bin.rem_euclid(labels)
        } else {
            (bin + labels / 2.0).clamp(0.0, labels - 1.0)
        }) as u64
    }

    /// The centre of the bin with a label that is nearest to what is expected.
    pub fn centre(&self, label: u64, expected: f64) -> f64 {
        let first = (label as f64 + 0.5) * self.delta;
        first
            + self.span()
                * if self.wraps {
                    libm::round((expected - first) / self.span())
                } else {
                    -0.5
                }
    }
}
