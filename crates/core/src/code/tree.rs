use crate::numerics::gf2::Span;
use crate::numerics::random::Key;

/// The k information bits of a step of a tree code, the first in the lowest place.
pub type Label = u16;

/// A linear time-invariant tree code: step t sends G₁bₜ ⊕ G₂bₜ₋₁ ⊕ …, (19) of Khina, Halbawi and
/// Hassibi. A word holds its n bits with the first in the lowest place.
///
/// ```
/// use tannerlab_core::code::TreeCode;
///
/// let code = TreeCode::new(2, vec![vec![0b11], vec![0b01]]);
/// assert_eq!([code.word(&[1]), code.word(&[1, 1]), code.word(&[1, 1, 0])], [0b11, 0b10, 0b01]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TreeCode {
    n: usize,
    matrices: Vec<Vec<u64>>,
}

fn product(columns: &[u64], label: Label) -> u64 {
    columns.iter().enumerate().fold(0, |sum, (place, column)| {
        sum ^ (column * u64::from(label >> place & 1))
    })
}

impl TreeCode {
    /// From the k columns of G₁, G₂ and so on. Later matrices are zero, which limits the memory.
    ///
    /// # Panics
    /// Unless there is a G₁, n is at most 64, and k at most 16.
    pub fn new(n: usize, matrices: Vec<Vec<u64>>) -> Self {
        assert!(
            n <= 64 && matrices[0].len() <= 16,
            "a word and a label fit their types"
        );
        Self { n, matrices }
    }

    /// `count` matrices of fair bits. G₁ can be drawn again until it has rank k, which needs k ≤ n.
    pub(crate) fn random(n: usize, k: usize, count: usize, has_full_rank: bool, key: Key) -> Self {
        let matrix = |lag: usize| {
            let mut random = key.child(lag as u64).generator();
            let draws = std::iter::repeat_with(|| {
                (0..k)
                    .map(|_| random.word() >> (64 - n))
                    .collect::<Vec<_>>()
            });
            let is_independent = |columns: &[u64]| {
                let mut span = Span::default();
                columns.iter().all(|&column| span.add(column, false))
            };
            draws
                .into_iter()
                .find(|columns| lag > 0 || !has_full_rank || is_independent(columns))
                .expect("the draws are endless")
        };
        Self::new(n, (0..count).map(matrix).collect())
    }

    /// The bits that a step sends.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The information bits of a step.
    pub fn k(&self) -> usize {
        self.matrices[0].len()
    }

    /// What a path adds to the word of any branch that follows it.
    pub(crate) fn past(&self, path: &[Label]) -> u64 {
        path.iter()
            .rev()
            .zip(&self.matrices[1..])
            .fold(0, |sum, (&label, columns)| sum ^ product(columns, label))
    }

    /// What a branch's own label adds.
    pub(crate) fn present(&self, label: Label) -> u64 {
        product(&self.matrices[0], label)
    }

    /// The word on the last branch of a path; 0 for the root.
    pub fn word(&self, path: &[Label]) -> u64 {
        path.split_last().map_or(0, |(&label, before)| {
            self.past(before) ^ self.present(label)
        })
    }
}
