//! What the source's memory says of each of its bits. Equation numbers are those of Islam (2022).

use crate::decoder::odds::{Floats, Register, Wide, chances, narrowed, of_llr, times};
use crate::numerics::logit;
use crate::system::{MemoryLink, MemoryReceiver};
use fearless_simd::prelude::*;

pub(super) struct Prior<S: Simd, F: Floats<S>> {
    tactic: MemoryReceiver,
    rounds: usize,
    /// After each state, whose newest bit is in the lowest place: the chances of a 0 and of a 1, or for (3.12) the LLR.
    table: Vec<[F; 2]>,
    /// The odds of a bit of which nothing is known.
    stationary: F,
    register: Register<F>,
    /// For each source bit: its odds from the channel, from the bits before it or from BCJR, and from the next bit.
    channel: Vec<Wide<S, F>>,
    foresight: Vec<F>,
    hindsight: Vec<F>,
    /// The chances of each source bit, after as many unknown ones as the source remembers.
    known: Vec<[F; 2]>,
    room: Vec<[F; 2]>,
}

/// The mean of a pair of values of each state, if its bits are independent and have these chances, oldest first.
/// It is not divided by their sums.
#[inline(always)]
fn expected<S: Simd, F: Floats<S>>(
    table: &[[F; 2]],
    chances: &[[F; 2]],
    room: &mut [[F; 2]],
) -> [F; 2] {
    #[inline(always)]
    fn mixed<S: Simd, F: Floats<S>>(a: [F; 2], b: [F; 2], [zero, one]: [F; 2]) -> [F; 2] {
        [a[0] * zero + b[0] * one, a[1] * zero + b[1] * one]
    }
    if let (&[a, b], &[only]) = (table, chances) {
        return mixed(a, b, only);
    }
    room.copy_from_slice(table);
    let mut half = table.len();
    for &oldest in chances {
        half /= 2;
        for state in 0..half {
            room[state] = mixed(room[state], room[half + state], oldest);
        }
    }
    room[0]
}

impl<S: Simd, F: Floats<S>> Prior<S, F> {
    /// `None` for the receivers that have none.
    #[inline(always)]
    pub fn new(simd: S, link: &MemoryLink) -> Option<Self> {
        use MemoryReceiver::*;
        if !matches!(link.tactic, Dec1 | Dec2 | BothWays | Serial) {
            return None;
        }
        let source = &link.source;
        let shares = source.chain().stationary();
        let (mut table, mut start) = (Vec::new(), Vec::new());
        for state in 0..shares.len() {
            let reversed = state.reverse_bits() >> (usize::BITS as usize - source.order());
            let zero = source.zeros()[reversed];
            let pair = if link.tactic == Dec2 {
                [logit(zero), 1.0]
            } else {
                [zero, 1.0 - zero]
            };
            table.push([
                F::splat(simd, pair[0] as f32),
                F::splat(simd, pair[1] as f32),
            ]);
            start.push(F::splat(simd, shares[reversed].max(1e-12) as f32));
        }
        let one = F::splat(simd, 1.0);
        let stationary = F::splat(simd, libm::exp(source.stationary_llr()) as f32);
        Some(Self {
            tactic: link.tactic,
            rounds: link.rounds,
            room: table.clone(),
            table,
            stationary,
            register: Register::new(start),
            channel: Vec::new(),
            foresight: vec![one; link.k],
            hindsight: vec![one; link.k],
            known: vec![chances(stationary, one); source.order() + link.k],
        })
    }

    /// Puts the priors into the bits' `own` odds, after so many iterations. At first those are the channel's.
    #[inline(always)]
    pub fn update(&mut self, done: usize, beliefs: &[F], own: &mut [Wide<S, F>]) {
        let k = self.foresight.len();
        let one = F::splat(self.stationary.token(), 1.0);
        let is_serial = self.tactic == MemoryReceiver::Serial;
        match done {
            0 => {
                own[..k].clone_into(&mut self.channel);
                self.foresight
                    .fill(if is_serial { one } else { self.stationary });
                self.hindsight.fill(one);
            }
            _ if is_serial && done > self.rounds => return,
            _ if is_serial => self.on_the_trellis(beliefs),
            _ => self.by_neighbours(beliefs),
        }
        let priors = self.foresight.iter().zip(&self.hindsight);
        for ((own, &channel), (&before, &after)) in own.iter_mut().zip(&self.channel).zip(priors) {
            *own = times(channel, before * after);
        }
    }

    #[inline(always)]
    fn on_the_trellis(&mut self, beliefs: &[F]) {
        let known = &mut self.known[..self.foresight.len()];
        for ((known, &belief), &prior) in known.iter_mut().zip(beliefs).zip(&self.foresight) {
            *known = chances(belief, prior);
        }
        let (table, priors) = (self.table.as_flattened(), &mut self.foresight[..]);
        self.register.extrinsic(
            known,
            #[inline(always)]
            |_, branch| table[branch],
            #[inline(always)]
            |step, [zero, one]| priors[step] = zero / one,
        );
    }

    /// (3.3), (3.12), and the two-sided prior, in which no bit hears back what it has said itself.
    #[inline(always)]
    fn by_neighbours(&mut self, beliefs: &[F]) {
        let order = self.known.len() - self.foresight.len();
        for ((known, &belief), &told) in self.known[order..]
            .iter_mut()
            .zip(beliefs)
            .zip(&self.hindsight)
        {
            *known = chances(belief, told);
        }
        if let (MemoryReceiver::BothWays, &[after_zero, after_one]) = (self.tactic, &self.table[..])
        {
            let next = beliefs[1..].iter().zip(&self.foresight[1..]);
            for (hindsight, (&belief, &told)) in self.hindsight.iter_mut().zip(next) {
                let [zero, one] = chances(belief, told);
                *hindsight = (after_zero[0] * zero + after_zero[1] * one)
                    / (after_one[0] * zero + after_one[1] * one);
            }
        }
        let is_jensen = self.tactic == MemoryReceiver::Dec2;
        for (prior, before) in self.foresight.iter_mut().zip(self.known.windows(order)) {
            let [zero, one] = expected(&self.table, before, &mut self.room);
            *prior = match is_jensen {
                true => narrowed::<S, F>(of_llr(zero / one)),
                false => zero / one,
            };
        }
        if is_jensen {
            self.foresight[0] = self.stationary;
        }
    }
}
