use super::Bit;
use serde::{Deserialize, Serialize};

/// The blocks that sender and receiver keep. No check and no request reaches further back.
pub const HORIZON: usize = 1000;

/// The rows that one step adds to the parity-check matrix.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rows {
    pub(crate) time: usize,
    /// The bits of the step's block.
    pub(crate) length: usize,
    pub(crate) checks: usize,
    /// Each one of the rows: the index of its check, and its bit.
    pub(crate) edges: Vec<(usize, Bit)>,
}

impl Rows {
    /// The rows of step `time` of a repeat-accumulate code with `k` information bits a block.
    /// `edges` join its `checks` to information bits. Each check also holds its own parity bit and
    /// the one before, which for the first check is the last of the previous step.
    pub fn accumulating(time: usize, k: usize, checks: usize, edges: Vec<(usize, Bit)>) -> Self {
        let mut rows = Self {
            time,
            length: k + checks,
            checks,
            edges,
        };
        rows.add_accumulator(true);
        rows
    }

    /// Puts a parity bit of its own into each check.
    pub(super) fn add_parity(&mut self) {
        let block = self.time;
        let k = self.length - self.checks;
        self.edges.extend((0..self.checks).map(|check| {
            (
                check,
                Bit {
                    block,
                    index: k + check,
                },
            )
        }));
    }

    pub(super) fn add_accumulator(&mut self, is_chained: bool) {
        let block = self.time;
        let k = self.length - self.checks;
        let last = Bit {
            block: block - 1,
            index: self.length - 1,
        };
        self.edges
            .extend((is_chained && block > 1).then_some((0, last)));
        self.edges.extend((1..self.checks).map(|check| {
            (
                check,
                Bit {
                    block,
                    index: k + check - 1,
                },
            )
        }));
        self.add_parity();
    }

    /// Each one of the rows: the index of its check within the step, and its bit.
    pub fn edges(&self) -> &[(usize, Bit)] {
        &self.edges
    }
}
