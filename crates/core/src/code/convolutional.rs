use crate::Error;

/// A binary convolutional code of rate 1/n, with its encoder.
///
/// Generators are as in the tables: the top bit of the longest is on the newest input.
///
/// ```
/// use tannerlab_core::code::Convolutional;
///
/// let code = Convolutional::new(&[0o7, 0o5])?;
/// let word = code.encode(&[true]);
/// assert_eq!(word, [true, true, true, false, true, true]);
/// // An LLR is positive for a 0. The fourth is wrong.
/// assert_eq!(code.decode(&[-1.0, -1.0, -1.0, -1.0, -1.0, -1.0]), [true]);
/// # Ok::<(), tannerlab_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Convolutional {
    /// For each content of the register, the outputs from the lowest bit up. The register holds the
    /// newest bit on top of the state, and is the number of a branch.
    pub(crate) outputs: Vec<u8>,
    pub(crate) n: usize,
    pub(crate) memory: usize,
    is_recursive: bool,
}

impl Convolutional {
    /// The feed-forward encoder of 1 to 8 generators, with a memory of 1 to 12.
    pub fn new(generators: &[u32]) -> Result<Self, Error> {
        let memory = generators
            .iter()
            .fold(1, |all, generator| all | generator)
            .ilog2() as usize;
        if !(1..=8).contains(&generators.len())
            || !(1..=12).contains(&memory)
            || generators[0] >> memory == 0
        {
            return Err(Error::new(
                "a convolutional code needs 1 to 8 generators of 2 to 13 bits, and none longer than the first",
            ));
        }
        let outputs = |register: u32| {
            generators.iter().rev().fold(0, |word, generator| {
                word << 1 | ((register & generator).count_ones() % 2) as u8
            })
        };
        Ok(Self {
            outputs: (0..2 << memory).map(outputs).collect(),
            n: generators.len(),
            memory,
            is_recursive: false,
        })
    }

    /// The recursive systematic encoder of the same code. The first generator is its feedback.
    pub fn recursive(self) -> Self {
        Self {
            is_recursive: true,
            ..self
        }
    }

    /// The input that a branch stands for.
    pub(crate) fn input(&self, branch: usize) -> bool {
        if self.is_recursive {
            self.outputs[branch] & 1 == 1
        } else {
            branch >> self.memory == 1
        }
    }

    /// The branches that a message takes from state 0, and then those that lead back there.
    pub(crate) fn path(&self, message: impl Iterator<Item = bool>) -> impl Iterator<Item = usize> {
        let inputs = message
            .map(Some)
            .chain(std::iter::repeat_n(None, self.memory));
        inputs.scan(0, |state, input| {
            let branch = *state
                | usize::from(input.is_some_and(|bit| bit != self.input(*state))) << self.memory;
            *state = branch >> 1;
            Some(branch)
        })
    }

    /// The codeword, with the tail that ends it in state 0.
    pub fn encode(&self, message: &[bool]) -> Vec<bool> {
        self.path(message.iter().copied())
            .flat_map(|branch| {
                (0..self.n).map(move |output| self.outputs[branch] >> output & 1 == 1)
            })
            .collect()
    }
}
