use super::{Bit, HORIZON, Lifting, Permutations, Rows};
use std::collections::VecDeque;

/// The streaming systematic encoder, (2.65) of Grosjean (2016): a parity bit is the XOR of the
/// other bits in its check. It keeps the last [`HORIZON`] blocks.
#[derive(Clone, Debug, Default)]
pub struct Encoder {
    time: usize,
    /// The blocks as they were sent, newest first.
    history: VecDeque<Vec<bool>>,
}

impl Encoder {
    /// Encodes the next block. Returns its information bits followed by a parity bit for each row.
    ///
    /// # Panics
    /// If `rows` are not those of the next step, or `information` does not suit them.
    pub fn encode(&mut self, rows: &Rows, information: &[bool]) -> Vec<bool> {
        let k = information.len();
        self.time += 1;
        assert_eq!(
            (rows.time, rows.length),
            (self.time, k + rows.checks),
            "the rows suit the block"
        );
        let mut sent = information.to_vec();
        sent.resize(rows.length, false);
        self.history.truncate(HORIZON - 1);
        self.history.push_front(sent);
        // An accumulator's parity bits wait for the others, and then follow from one another.
        let mut waiting = Vec::new();
        for &(check, bit) in &rows.edges {
            if bit.block < self.time || bit.index < k {
                self.history[0][k + check] ^= self.sent(bit);
            } else if bit.index != k + check {
                waiting.push((check, bit));
            }
        }
        waiting.sort_unstable();
        for (check, bit) in waiting {
            self.history[0][k + check] ^= self.sent(bit);
        }
        self.history[0].clone()
    }

    pub(crate) fn sent(&self, bit: Bit) -> bool {
        self.history[self.time - bit.block][bit.index]
    }
}

/// The partial-syndrome encoder of an anytime LDPC code with limited memory, (2.66) to (2.70) of
/// Grosjean (2016). It keeps no block, only what the past adds to the parity of the coming steps.
#[derive(Clone, Debug)]
pub struct SyndromeEncoder {
    lifting: Lifting,
    time: usize,
    /// One for each coming step.
    syndromes: VecDeque<Vec<bool>>,
}

impl SyndromeEncoder {
    /// An encoder that has sent nothing yet; `None` if the memory is not below [`HORIZON`].
    pub fn new(lifting: Lifting) -> Option<Self> {
        let memory = lifting
            .protograph
            .memory()
            .filter(|&memory| memory < HORIZON)?;
        let zeros = vec![false; lifting.protograph.groups() * lifting.k];
        Some(Self {
            lifting,
            time: 0,
            syndromes: vec![zeros; memory].into(),
        })
    }

    /// Encodes the next block. Returns its k information bits followed by (m − 1)k parity bits.
    ///
    /// # Panics
    /// If `information` does not hold k bits.
    pub fn encode(&mut self, information: &[bool]) -> Vec<bool> {
        let Lifting { protograph, k, .. } = self.lifting;
        assert_eq!(information.len(), k, "a block holds k information bits");
        self.time += 1;
        self.syndromes
            .push_back(vec![false; protograph.groups() * k]);
        let mut entry = Permutations::default();
        let reached = self
            .syndromes
            .iter_mut()
            .enumerate()
            .filter(|(lag, _)| protograph.weight(*lag) > 0);
        for (lag, syndrome) in reached {
            for group in 0..protograph.groups() {
                self.lifting
                    .derive(self.time + lag, group, self.time, k, &mut entry);
                for (index, &bit) in information.iter().enumerate() {
                    entry.checks(index).for_each(|check| syndrome[check] ^= bit);
                }
            }
        }
        let parity = self.syndromes.pop_front().expect("one was just added");
        [information, &parity].concat()
    }
}
