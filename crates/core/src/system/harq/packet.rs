//! One codeword on its way: its fades, its graph, its noise, and what the decoder makes of them.

use super::{Finite, Harq, Stop};
use crate::decoder::odds::{Flooding, Wiring};
use crate::decoder::{BeliefDecoder, Precision, Propagation, Rule, Schedule};
use crate::graph::{Graph, draw_edges};
use crate::numerics::logistic;
use crate::numerics::random::Key;
use crate::system::Kernel;
use std::cell::OnceCell;

/// When no belief moves by more than this, the iterations that are left are counted but not run.
const SETTLED: f64 = 0.005;

/// What the decoder makes of the first few blocks.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct Attempt {
    pub iterations: usize,
    /// The bits that are wrong or undecided.
    pub wrong: usize,
    pub bad_parts: usize,
}

/// It is the all-zero word. The bits are in random order, and are cut into blocks as they come.
#[doc(hidden)]
pub struct Packet {
    /// The SNR of each block.
    pub betas: Vec<f64>,
    key: Key,
    /// The LLRs of all blocks.
    received: OnceCell<Vec<f64>>,
    /// The code, as each kernel takes it.
    graph: OnceCell<Graph>,
    wiring: OnceCell<Wiring>,
    attempts: Vec<OnceCell<Attempt>>,
}

/// It hears the number of each iteration, and may ask for the [`signs`] after it.
type Observer<'a> = &'a mut dyn FnMut(usize, &dyn Fn() -> Vec<i8>);

/// 1 for a bit that is decided as 0, −1 for a 1, and 0 for one that is undecided.
pub(super) fn signs(llrs: &[f64]) -> Vec<i8> {
    let sign = |&llr: &f64| i8::from(llr > 0.0) - i8::from(llr < 0.0);
    llrs.iter().map(sign).collect()
}

/// The symmetric Kullback–Leibler divergence between two sets of beliefs, for each bit.
fn cross_entropy(old: &[f64], new: &[f64]) -> f64 {
    let each = old
        .iter()
        .zip(new)
        .map(|(&old, &new)| (logistic(new) - logistic(old)) * (new - old));
    each.sum::<f64>() / new.len() as f64
}

impl Packet {
    pub fn new(link: &Harq, key: Key) -> Self {
        let mut random = key.child(0).generator();
        Self::on(
            (0..link.blocks)
                .map(|_| link.fading.draw(&mut random))
                .collect(),
            key,
        )
    }

    pub fn on(betas: Vec<f64>, key: Key) -> Self {
        Self {
            attempts: vec![OnceCell::new(); betas.len()],
            betas,
            key,
            received: OnceCell::new(),
            graph: OnceCell::new(),
            wiring: OnceCell::new(),
        }
    }

    fn receive(&self, link: &Harq) -> Vec<f64> {
        let n = link.finite.n;
        let mut llrs = vec![0.0; link.finite.n];
        self.key.child(1).generator().fill_normal(&mut llrs);
        for (block, beta) in self.betas.iter().enumerate() {
            let [start, end] = [block, block + 1].map(|block| (block * n).div_ceil(link.blocks));
            let mean = 4.0 * beta;
            let deviation = libm::sqrt(2.0 * mean);
            llrs[start..end]
                .iter_mut()
                .for_each(|llr| *llr = mean + deviation * *llr);
        }
        llrs
    }

    fn edges(&self, link: &Harq) -> (usize, Vec<(usize, usize)>) {
        let Finite { n, has_ring, .. } = link.finite;
        draw_edges(&link.ensemble(), n, has_ring, self.key.child(2))
    }

    fn graph(&self, link: &Harq) -> &Graph {
        self.graph.get_or_init(|| {
            let (checks, edges) = self.edges(link);
            Graph::new(checks, link.finite.n, edges)
        })
    }

    fn wiring(&self, link: &Harq) -> &Wiring {
        self.wiring.get_or_init(|| {
            let (checks, edges) = self.edges(link);
            Wiring::new(checks, link.finite.n, &edges)
        })
    }

    /// The LLRs after some slots.
    pub(super) fn after(&self, link: &Harq, slots: usize) -> Vec<f64> {
        let mut llrs = self.received.get_or_init(|| self.receive(link)).clone();
        llrs[(slots * link.finite.n).div_ceil(link.blocks)..].fill(0.0);
        llrs
    }

    /// It is kept, so links that differ only in what they do with it can share the packet.
    pub fn attempt(&self, link: &Harq, slots: usize) -> Attempt {
        *self.attempts[slots - 1].get_or_init(|| self.watch(link, slots, &mut |_, _| {}).0)
    }

    /// Decodes afresh, and gives the last signs too. `observe` may ask for those of each iteration, from 0 on.
    pub(super) fn watch(&self, link: &Harq, slots: usize, observe: Observer) -> (Attempt, Vec<i8>) {
        let llrs = self.after(link, slots);
        let (iterations, signs) = self.propagate(link, &llrs, SETTLED, observe);
        let n = llrs.len();
        let k = link.information_bits();
        let parts = link.parts();
        // The information bits lie evenly among the others, and are dealt to the subpackets in turn.
        let is_bad = |&part: &usize| {
            (part..k)
                .step_by(parts)
                .any(|index| signs[(index as u64 * n as u64 / k as u64) as usize] < 1)
        };
        let wrong = signs.iter().filter(|&&sign| sign < 1).count();
        // A wrong word has wrong information, wherever an encoder would put that.
        let attempt = Attempt {
            iterations,
            wrong,
            bad_parts: match wrong {
                0 => 0,
                _ => (0..parts).filter(is_bad).count().max(1),
            },
        };
        (attempt, signs)
    }

    /// The iterations that the stopping rule takes, and the last signs.
    fn propagate(
        &self,
        link: &Harq,
        llrs: &[f64],
        settled: f64,
        observe: Observer,
    ) -> (usize, Vec<i8>) {
        let Finite {
            iterations,
            stop,
            kernel,
            ..
        } = link.finite;
        observe(0, &|| signs(llrs));
        let (done, signs) = match kernel {
            Kernel::Fast => on_odds(
                link.finite,
                Flooding::new(self.wiring(link), llrs),
                settled,
                observe,
            ),
            _ => on_llrs(link.finite, self.graph(link), llrs, settled, observe),
        };
        // Without a rule the decisions of a codeword stay, so only the count goes on.
        (
            done.filter(|_| stop != Stop::Never).unwrap_or(iterations),
            signs,
        )
    }
}

/// The iteration after which the rule stops the fast kernel, if it does, and the last signs.
fn on_odds(
    finite: Finite,
    mut decoder: Flooding,
    settled: f64,
    observe: Observer,
) -> (Option<usize>, Vec<i8>) {
    let signs = |decoder: &Flooding| {
        decoder
            .beliefs()
            .map(|odds| i8::from(odds > 1.0) - i8::from(odds < 1.0))
            .collect()
    };
    for done in 0..finite.iterations {
        let least = finite.stop.least_entropy();
        if least.is_none() && decoder.is_codeword() {
            return (Some(done), signs(&decoder));
        }
        decoder.iterate();
        observe(done + 1, &|| signs(&decoder));
        match least {
            Some(least) if decoder.cross_entropy() < least => {
                return (Some(done + 1), signs(&decoder));
            }
            None if decoder.is_at_rest(settled) => break,
            _ => {}
        }
    }
    (None, signs(&decoder))
}

/// The same for the vector kernel.
fn on_llrs(
    finite: Finite,
    graph: &Graph,
    llrs: &[f64],
    settled: f64,
    observe: Observer,
) -> (Option<usize>, Vec<i8>) {
    let least = finite.stop.least_entropy();
    let settings = Propagation {
        rule: Rule::SumProduct,
        schedule: Schedule::Flooding,
        iterations: finite.iterations,
        stops_early: least.is_none(),
    };
    let mut decoder =
        BeliefDecoder::new(graph, settings).with_precision(Some(Precision::SUM_PRODUCT));
    let mut before = llrs.to_vec();
    let mut is_stuck = false;
    let mut done = 0;
    let stops = |beliefs: &[f64]| {
        done += 1;
        observe(done, &|| signs(beliefs));
        let is_near = |(old, new): (&f64, &f64)| (new - old).abs() < settled;
        is_stuck = least.is_none() && before.iter().zip(beliefs).all(is_near);
        let ends = least.is_some_and(|least| cross_entropy(&before, beliefs) < least);
        before.copy_from_slice(beliefs);
        ends || is_stuck
    };
    let done = decoder.decode_until(llrs, |_, _, _| false, |_, _, _| {}, stops);
    (
        (!is_stuck).then_some(done),
        signs(&decoder.messages().beliefs),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::channel::{Fading, symbol};
    use crate::code::SystematicEncoder;
    use crate::system::{Arq, Coding, DecodingTest};

    fn link(has_ring: bool) -> Harq {
        let finite = Finite {
            n: 600,
            has_ring,
            iterations: 100,
            stop: Stop::Syndrome,
            subpacket: 48,
            tolerance: 0.0,
            gate: DecodingTest::None,
            margin_db: 0.0,
            logarithm: 10.0,
            kernel: Kernel::Fast,
        };
        let fading = Fading {
            snr: 2.0,
            is_binary: true,
        };
        Harq {
            fading,
            rate: 0.3,
            blocks: 10,
            protocol: Arq::Incremental,
            coding: Coding::Finite,
            degrees: None,
            grid: 100,
            finite,
            seed: 5,
        }
    }

    #[test]
    fn a_random_codeword_meets_the_errors_of_the_all_zero_word() {
        let mut outcomes = Vec::new();
        for (trial, kernel) in
            (0..40).flat_map(|trial| [(trial, Kernel::Vector), (trial, Kernel::Fast)])
        {
            let mut link = link(trial % 2 == 0);
            link.finite.kernel = kernel;
            let packet = Packet::new(&link, link.key(trial));
            let (graph, llrs) = (
                packet.graph(&link),
                packet.after(&link, 3 + trial as usize % 5),
            );
            let word = SystematicEncoder::new(graph)
                .unwrap()
                .encode(graph, link.key(trial).child(9).generator().bits());
            assert!(word.contains(&true));
            let signed =
                Vec::from_iter(llrs.iter().zip(&word).map(|(llr, &bit)| llr * symbol(bit)));
            let [zero, random] =
                [llrs, signed].map(|llrs| packet.propagate(&link, &llrs, SETTLED, &mut |_, _| {}));
            assert_eq!(zero.0, random.0);
            let differs = |&bit: &usize| {
                f64::from(zero.1[bit]) != f64::from(random.1[bit]) * symbol(word[bit])
            };
            // Odds and their inverse round differently, which a frame that does not converge magnifies.
            if kernel == Kernel::Vector || zero.0 < 100 {
                assert_eq!((0..600).find(differs), None);
            }
            outcomes.push(zero.0 < 100);
        }
        assert!(outcomes.contains(&true) && outcomes.contains(&false));
    }

    #[test]
    fn the_two_kernels_make_the_same_attempts_under_every_rule() {
        let rules = [Stop::Syndrome, Stop::Never, Stop::CrossEntropy(1e-3)];
        for (trial, stop) in (0..150).zip(rules.into_iter().cycle()) {
            let [fast, vector] = [Kernel::Fast, Kernel::Vector].map(|kernel| {
                let mut link = link(trial % 2 == 0);
                (link.finite.stop, link.finite.kernel) = (stop, kernel);
                Packet::new(&link, link.key(trial)).attempt(&link, 2 + trial as usize % 7)
            });
            assert_eq!(
                (fast.iterations, fast.bad_parts),
                (vector.iterations, vector.bad_parts)
            );
            // In a frame that fails, a few LLRs are as small as their rounding errors.
            assert!(
                fast.wrong.abs_diff(vector.wrong) <= vector.wrong / 30,
                "trial {trial}"
            );
        }
    }

    #[test]
    fn a_settled_decoder_would_not_have_decoded_later() {
        for trial in 0..150 {
            let link = link(trial % 2 == 0);
            let packet = Packet::new(&link, link.key(trial));
            let llrs = packet.after(&link, 3 + trial as usize % 3);
            let [cut, whole] = [SETTLED, 0.0]
                .map(|settled| packet.propagate(&link, &llrs, settled, &mut |_, _| {}).0);
            assert_eq!(cut, whole);
        }
    }
}
