use super::Lifting;
use std::collections::VecDeque;

/// The streaming systematic encoder, (2.65) of Grosjean (2016): a parity bit is the XOR of the
/// information bits in its check.
///
/// It keeps only the blocks that later checks can reach, so with limited memory it stays small.
#[derive(Clone, Debug)]
pub struct Encoder {
    lifting: Lifting,
    time: usize,
    /// Information blocks, newest first.
    history: VecDeque<Vec<bool>>,
}

impl Encoder {
    /// An encoder that has sent nothing yet.
    pub fn new(lifting: Lifting) -> Self {
        Self {
            lifting,
            time: 0,
            history: VecDeque::new(),
        }
    }

    /// Encodes the next block. Returns its k information bits followed by (m − 1)k parity bits.
    ///
    /// # Panics
    /// If `information` does not hold k bits.
    pub fn encode(&mut self, information: &[bool]) -> Vec<bool> {
        let Lifting { protograph, k, .. } = self.lifting;
        assert_eq!(information.len(), k, "a block holds k information bits");
        self.time += 1;
        self.history.push_front(information.to_vec());
        self.history
            .truncate(protograph.lag_count(self.time) * protograph.kappa());

        let mut sent = information.to_vec();
        sent.resize(k + protograph.groups() * k, false);
        self.lifting.for_each_edge(self.time, |check, bit| {
            sent[k + check] ^= self.history[self.time - bit.block][bit.index];
        });
        sent
    }
}
