//! Trials that share a code and are peeled at once, each with erasures of its own.

mod erasures;

use super::layout::Layout;
use super::{Status, Stream};
use crate::code::HORIZON;
use crate::decoder::{Lanes, SlicedPeeler};
use erasures::Erasures;
use std::ops::ControlFlow;

/// The trials in each word of a group.
#[doc(hidden)]
pub const GROUP: u64 = u64::BITS as u64;

/// A group may hold every edge of its code, at 16 bytes each.
const MOST_EDGES: u64 = 4_000_000;

/// A lane that has had an unknown bit for so many steps is likely to be stuck.
const PATIENCE: usize = 32;

/// Runs groups of one stream, each of `N` words. As a [`Status`] it gives the sums of the counts of a group's trials,
/// and the widest of their windows.
#[doc(hidden)]
pub struct Group<'a, const N: usize> {
    stream: &'a Stream,
    decoder: SlicedPeeler<N>,
    erased: Vec<Lanes<N>>,
    /// Room for the erasures of one word.
    words: Vec<u64>,
    trials: usize,
}

impl<'a, const N: usize> Group<'a, N> {
    /// `None` unless the stream peels, and its code does not depend on what is erased.
    pub fn new(stream: &'a Stream) -> Option<Self> {
        (stream.peels_one_way() && stream.steps <= HORIZON && stream.edges() <= MOST_EDGES)
            .then(|| Self::of(stream))
    }

    fn of(stream: &'a Stream) -> Self {
        Self {
            stream,
            decoder: SlicedPeeler::new(stream.family.is_lifted()),
            erased: Vec::new(),
            words: Vec::new(),
            trials: 0,
        }
    }

    /// Whether stuck lanes are put to sleep. A code of limited memory is no dearer when it is stuck.
    pub(super) fn lets_sleep(stream: &Stream) -> bool {
        stream.peels_one_way()
            && stream.family.is_lifted()
            && stream.family.memory().is_none()
            && stream.termination.is_none()
    }

    /// Runs so many trials on the code of trial `first`, and calls `after_step` until it breaks.
    pub fn run(
        &mut self,
        first: u64,
        trials: u64,
        after_step: &mut dyn FnMut(&Self) -> ControlFlow<()>,
    ) {
        let stream = self.stream;
        self.trials = trials as usize;
        let of_word = |done| Erasures::of_group(stream, first + done, GROUP.min(trials - done));
        self.follow(
            first,
            &|| (0..trials).step_by(GROUP as usize).map(of_word).collect(),
            0,
            after_step,
        );
    }

    /// Goes on with a single trial that seems to be stuck, after so many steps.
    pub(super) fn take_over(
        stream: &'a Stream,
        trial: u64,
        done: usize,
        after_step: &mut dyn FnMut(&Self) -> ControlFlow<()>,
    ) {
        let mut group = Self {
            trials: 1,
            ..Self::of(stream)
        };
        group.follow(
            trial,
            &|| vec![Erasures::of_trial(stream, trial)],
            done,
            after_step,
        );
    }

    /// A stuck lane would make each step cost as much as the stream is long. So it is put to sleep, and the newest edges
    /// of each step show that it misses nothing. In the rare case that it would, all starts again with more patience.
    fn follow(
        &mut self,
        code: u64,
        erasures: &dyn Fn() -> Vec<Erasures<'a>>,
        mut done: usize,
        after_step: &mut dyn FnMut(&Self) -> ControlFlow<()>,
    ) {
        let stream = self.stream;
        let mut patience = if Self::lets_sleep(stream) {
            PATIENCE
        } else {
            stream.steps
        };
        'afresh: loop {
            let mut layout = Layout::new(stream, code);
            let mut erasures = erasures();
            let mut depth = PATIENCE;
            self.decoder.restart();
            for time in 1..=stream.steps {
                if !self.lay_out(&mut layout, patience, &mut depth) {
                    patience *= 2;
                    continue 'afresh;
                }
                self.erased.clear();
                self.erased.resize(layout.rows.length, Lanes::NONE);
                for (place, erasures) in erasures.iter_mut().enumerate() {
                    self.words.clear();
                    self.words.resize(layout.rows.length, 0);
                    erasures.draw(time, N > 2, &mut self.words);
                    for (lanes, &word) in self.erased.iter_mut().zip(&self.words) {
                        lanes.0[place] = word;
                    }
                }
                self.decoder.step(
                    &layout.rows,
                    &self.erased,
                    stream.revealed_tail(time),
                    stream.widest_window(),
                );
                if time > done && after_step(self).is_break() {
                    break;
                }
                done = done.max(time);
            }
            return;
        }
    }

    /// Derives the edges of the next step, for at least `depth` blocks if a lane is stuck. It returns false if a
    /// sleeping lane may recover a bit.
    fn lay_out(&mut self, layout: &mut Layout, patience: usize, depth: &mut usize) -> bool {
        let order = layout.order.next(None);
        let needed = self.decoder.first_needed();
        let asleep = self.decoder.asleep();
        let slow = match order.time > needed + patience {
            true => self.decoder.open_lanes(needed),
            false => Lanes::NONE,
        };
        if !(asleep | slow).any() {
            layout.lay_out(order, needed);
            return true;
        }
        loop {
            layout.lay_out(order, needed.min(order.time.saturating_sub(*depth)).max(1));
            let blocked = self.decoder.blocked_lanes(&layout.rows);
            if !(asleep & !blocked).any() {
                self.decoder.put_to_sleep(slow & blocked);
                return true;
            }
            if *depth >= order.time.min(HORIZON) {
                return false;
            }
            *depth *= 2;
        }
    }
}

impl<const N: usize> Status for Group<'_, N> {
    fn time(&self) -> usize {
        self.decoder.time()
    }

    fn misses(&self, block: usize) -> usize {
        let information = &self.decoder.unknown_in(block)[..self.stream.counted()];
        information.iter().map(|lanes| lanes.count()).sum()
    }

    fn window(&self) -> usize {
        (self.decoder.first_gap()..=self.time())
            .skip_while(|&block| self.misses(block) == 0)
            .count()
    }

    fn bits_sent(&self) -> usize {
        self.trials * self.time() * self.erased.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::channel::{CERTAIN, ErasureChannel, GilbertElliott};
    use crate::code::{
        AnytimeProtograph, Coupled, Family, LagProtograph, Offsets, Toeplitz, Variant,
    };
    use crate::decoder::Decoder;
    use crate::system::{Receiver, Sender, Termination};

    fn streams() -> Result<Vec<Stream>, crate::Error> {
        let on = |family, k, channel: ErasureChannel| {
            Stream::of_family(family, k, channel.into(), Decoder::Peeling, 24, 7)
        };
        let erased = |family, k, epsilon| on(family, k, ErasureChannel::bec(epsilon)?);
        let ldpc = |memory| AnytimeProtograph::new(1, 1, 2, memory).map(Family::from);
        let ended = |memory, is_late| {
            Stream {
                termination: Some(Termination { length: 9, is_late }),
                steps: 9 + memory,
                ..erased(ldpc(Some(memory))?, 4, 0.4)?
            }
            .checked()
        };
        let without_cycles = Variant {
            protograph: AnytimeProtograph::new(1, 1, 2, Some(4))?,
            avoids_cycles: true,
            thinning: None,
        };
        let offsets = Offsets::exponential(0.2, None)?;
        let sc_ra = erased(
            Family::Coupled(Coupled::repeat_accumulate(4, 4, offsets)),
            8,
            0.4,
        )?;
        Ok(vec![
            erased(ldpc(None)?, 12, 1.0 / 3.0)?,
            erased(ldpc(None)?, 3, 0.45)?,
            // Many lanes are put to sleep, and some too soon.
            Stream {
                steps: 90,
                ..erased(ldpc(None)?, 4, 0.35)?
            },
            Stream {
                steps: 150,
                ..erased(ldpc(None)?, 2, 0.15)?
            },
            erased(ldpc(None)?, 1, 1.0)?,
            erased(ldpc(None)?, 5, 0.0)?,
            on(
                AnytimeProtograph::new(2, 2, 3, None)?.into(),
                6,
                ErasureChannel::static_bec(1.0 / 3.0)?,
            )?,
            erased(ldpc(None)?, 5, 0.4)?.with_window(3)?,
            erased(without_cycles.into(), 7, 0.4)?,
            ended(3, true)?,
            ended(5, false)?.with_window(4)?,
            erased(
                LagProtograph::new("1,2;1,0|0,1;1,0".parse()?, 2)?.into(),
                8,
                0.35,
            )?,
            on(
                ldpc(None)?,
                6,
                ErasureChannel::bursty(GilbertElliott::bursts(0.2, 2.0)?)
                    .in_packets(5)?
                    .interleaved(2)?,
            )?,
            sc_ra,
            sc_ra.with_window(5)?,
            erased(Family::Coupled(Coupled::ldpc(3, 6, offsets)), 8, 0.4)?,
            erased(Family::Toeplitz(Toeplitz::new(2, 0.5, None)?), 4, 0.3)?,
        ])
    }

    #[test]
    fn each_lane_knows_what_the_real_receiver_knows_of_random_data() {
        for stream in &streams().unwrap() {
            let mut group = Group::<2>::new(stream).unwrap();
            for (first, trials) in [(0, GROUP + 3), (2 * GROUP, 5)] {
                let ends = |_| (Sender::new(stream, first), Receiver::new(stream, first));
                let mut lanes: Vec<_> = (0..trials).map(ends).collect();
                group.run(first, trials, &mut |group| {
                    let time = group.time();
                    for (lane, (sender, receiver)) in lanes.iter_mut().enumerate() {
                        let sent = sender.send(&stream.data(lane as u64, time), None);
                        let has = |lanes: &Lanes<2>| lanes.0[lane / 64] >> (lane % 64) & 1 == 1;
                        let llr = |(&bit, erased): (&bool, &Lanes<2>)| {
                            [CERTAIN, -CERTAIN][usize::from(bit)] * f64::from(!has(erased))
                        };
                        receiver.receive(
                            &Vec::from_iter(sent.iter().zip(&group.erased).map(llr)),
                            |_, _| {},
                        );
                        for block in 1..=time {
                            let real = receiver
                                .beliefs()
                                .information(block)
                                .iter()
                                .map(|&llr| llr == 0.0);
                            let sliced = group.decoder.unknown_in(block)[..stream.counted()]
                                .iter()
                                .map(has);
                            assert!(
                                real.eq(sliced),
                                "{stream:?}: lane {lane}, block {block} at {time}"
                            );
                        }
                    }
                    let beliefs = || lanes.iter().map(|(_, receiver)| receiver.beliefs());
                    assert_eq!(
                        group.misses(time),
                        beliefs().map(|it| it.unknown_in(time)).sum::<usize>()
                    );
                    assert_eq!(
                        Some(group.window()),
                        beliefs().map(|it| it.open_blocks().len()).max()
                    );
                    ControlFlow::Continue(())
                });
            }
        }
    }
}
