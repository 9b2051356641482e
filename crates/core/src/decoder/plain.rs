use super::ErasureDecoder;
use crate::code::Lifting;

/// The textbook decoder: it builds all of H and sweeps its rows until none recovers a bit.
///
/// It is the oracle for tests of [`WindowPeeler`](super::WindowPeeler) and the baseline of the
/// benchmark.
#[derive(Clone, Debug)]
pub struct PlainPeeler {
    lifting: Lifting,
    /// The columns of the ones in each row of H.
    rows: Vec<Vec<u32>>,
    /// For each column of H.
    unknown: Vec<bool>,
}

impl PlainPeeler {
    fn step_length(&self) -> usize {
        (self.lifting.protograph.groups() + 1) * self.lifting.k
    }

    /// The blocks from the oldest with an unknown information bit to the newest.
    pub(crate) fn window(&self) -> usize {
        let blocks = self.unknown.chunks(self.step_length());
        blocks
            .skip_while(|block| !block[..self.lifting.k].contains(&true))
            .count()
    }

    fn append_rows(&mut self) {
        let k = self.lifting.k;
        let n = self.step_length();
        let time = self.unknown.len() / n;
        let protograph = self.lifting.protograph;
        let weight = 1 + protograph.theta() * protograph.lag_count(time - 1);
        let first = self.rows.len();
        for parity in (time - 1) * n + k..time * n {
            let mut row = Vec::with_capacity(weight);
            row.push(parity as u32);
            self.rows.push(row);
        }
        self.lifting.for_each_edge(time, |check, bit| {
            self.rows[first + check].push(((bit.block - 1) * n + bit.index) as u32);
        });
    }

    /// Returns whether any bit was recovered.
    fn sweep(&mut self) -> bool {
        let mut progress = false;
        for row in &self.rows {
            let mut unknown = row.iter().filter(|&&column| self.unknown[column as usize]);
            if let (Some(&column), None) = (unknown.next(), unknown.next()) {
                self.unknown[column as usize] = false;
                progress = true;
            }
        }
        progress
    }
}

impl ErasureDecoder for PlainPeeler {
    fn new(lifting: Lifting) -> Self {
        Self {
            lifting,
            rows: Vec::new(),
            unknown: Vec::new(),
        }
    }

    fn restart(&mut self, lifting: Lifting) {
        self.lifting = lifting;
        self.rows.clear();
        self.unknown.clear();
    }

    fn step(&mut self, erased: &[bool]) {
        assert_eq!(erased.len(), self.step_length(), "a step holds mk bits");
        self.unknown.extend(erased);
        self.append_rows();
        while self.sweep() {}
    }

    fn unknown_in(&self, block: usize) -> usize {
        let information = &self.unknown[(block - 1) * self.step_length()..][..self.lifting.k];
        information.iter().filter(|&&unknown| unknown).count()
    }
}
