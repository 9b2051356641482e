//! Trials that share a code and are peeled at once, each with erasures of its own.

use super::layout::Layout;
use super::stream::Source;
use super::{Status, Stream};
use crate::channel::Medium;
use crate::code::HORIZON;
use crate::decoder::{Decoder, SlicedPeeler};
use std::ops::ControlFlow;

/// The trials of a group.
pub(crate) const GROUP: u64 = SlicedPeeler::LANES;

/// A group may hold every edge of its code, at 16 bytes each.
const MOST_EDGES: u64 = 4_000_000;

/// Runs groups of one stream. As a [`Status`] it gives the sums of the counts of a group's trials,
/// and the widest of their windows.
pub(crate) struct Group<'a> {
    stream: &'a Stream,
    decoder: SlicedPeeler,
    erased: Vec<u64>,
    trials: usize,
}

impl<'a> Group<'a> {
    /// `None` unless the stream peels, and its code does not depend on what is erased.
    pub fn new(stream: &'a Stream) -> Option<Self> {
        let peels = stream.decoder == Decoder::Peeling && stream.feedback.is_none();
        (peels && stream.steps <= HORIZON && stream.edges() <= MOST_EDGES).then(|| Self {
            stream,
            decoder: SlicedPeeler::new(stream.family.protograph().is_some()),
            erased: Vec::new(),
            trials: 0,
        })
    }

    /// Runs so many trials on the code of trial `first`, and calls `after_step` until it breaks.
    pub fn run(
        &mut self,
        first: u64,
        trials: u64,
        mut after_step: impl FnMut(&Self) -> ControlFlow<()>,
    ) {
        let (stream, mut layout) = (self.stream, Layout::new(self.stream, first));
        let Medium::Erasure(channel) = stream.medium else {
            panic!("only erasures are peeled")
        };
        let (noise, used) = (
            stream.key(first, Source::Lanes),
            u64::MAX >> (GROUP - trials),
        );
        self.trials = trials as usize;
        self.decoder.restart();
        for time in 1..=stream.steps {
            layout.lay_out(layout.order.next(None), self.decoder.first_needed());
            self.erased.resize(layout.rows.length, 0);
            channel.erase_lanes(noise.child(time as u64), stream.k, &mut self.erased);
            self.erased.iter_mut().for_each(|lanes| *lanes &= used);
            self.decoder.step(
                &layout.rows,
                &self.erased,
                stream.revealed_tail(time),
                stream.widest_window(),
            );
            if after_step(self).is_break() {
                break;
            }
        }
    }
}

impl Status for Group<'_> {
    fn time(&self) -> usize {
        self.decoder.time()
    }

    fn misses(&self, block: usize) -> usize {
        let information = &self.decoder.unknown_in(block)[..self.stream.counted()];
        information
            .iter()
            .map(|lanes| lanes.count_ones() as usize)
            .sum()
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
    use crate::channel::CERTAIN;
    use crate::experiment::Link;
    use crate::system::{Receiver, Sender};

    #[test]
    fn each_lane_knows_what_the_real_receiver_knows_of_random_data() {
        for query in [
            "k=12&epsilon=1/3",
            "k=3&epsilon=0.45",
            "k=1&epsilon=1",
            "k=5&epsilon=0",
            "k=6&epsilon=1/3&channel=static-bec&theta=2&m=3&kappa=2",
            "k=5&epsilon=0.4&window=3",
            "k=7&epsilon=0.4&lifting=no-4-cycles&memory=4",
            "k=4&epsilon=0.4&memory=3&termination=late&length=9",
            "k=4&epsilon=0.4&memory=5&termination=known&length=9&window=4",
            "k=8&epsilon=0.4&family=sc-ra",
            "k=8&epsilon=0.4&family=sc-ra&window=5",
            "k=8&epsilon=0.4&family=sc-ldpc",
            "k=4&epsilon=0.3&family=toeplitz&decoder=peeling",
        ] {
            let link: Link = format!("#/anytime?steps=24&{query}").parse().unwrap();
            let stream = link.experiment.streams().unwrap().scene().stream();
            let mut group = Group::new(stream).unwrap();
            for (first, trials) in [(0, GROUP), (GROUP, 5)] {
                let ends = |_| (Sender::new(stream, first), Receiver::new(stream, first));
                let mut lanes: Vec<_> = (0..trials).map(ends).collect();
                group.run(first, trials, |group| {
                    let time = group.time();
                    for (lane, (sender, receiver)) in lanes.iter_mut().enumerate() {
                        let sent = sender.send(&stream.data(lane as u64, time), None);
                        let llr = |(&bit, erased): (&bool, &u64)| {
                            [CERTAIN, -CERTAIN][usize::from(bit)] * (!erased >> lane & 1) as f64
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
                                .map(|lanes| lanes >> lane & 1 == 1);
                            assert!(
                                real.eq(sliced),
                                "{query}: lane {lane}, block {block} at {time}"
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
