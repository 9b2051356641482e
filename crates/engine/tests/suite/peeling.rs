//! Seeded property tests of the lifting, the encoder, the decoders and the trace.

use crate::common;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::BTreeSet;
use std::ops::ControlFlow;
use tannerlab_engine::channel::ErasureChannel;
use tannerlab_engine::code::{AnytimeProtograph, Bit, Check};
use tannerlab_engine::decoder::{ErasureDecoder, PlainPeeler, Progress, WindowPeeler};
use tannerlab_engine::system::{BitState, Event, Receiver, Sender, Stream, Trace};

prop_compose! {
    fn streams()(
        theta in 1..=3usize,
        kappa in 1..=3usize,
        m in 2..=4usize,
        memory in proptest::option::of(0..6usize),
        k in prop_oneof![4 => 1..10usize, 1 => 33..40usize],
        epsilon in 0.0..0.8f64,
        is_static: bool,
        steps in 1..14usize,
        seed: u64,
    ) -> Stream {
        let protograph = AnytimeProtograph::new(theta.min(k), kappa, m, memory).unwrap();
        let channel = match is_static {
            true => ErasureChannel::static_bec((epsilon * k as f64).round() / k as f64),
            false => ErasureChannel::bec(epsilon),
        };
        Stream::new(protograph, k, channel.unwrap(), steps, seed).unwrap()
    }
}

/// The unknown bits of every block after every step, for three trials on one decoder.
fn history<D: ErasureDecoder>(stream: &Stream) -> Vec<Vec<usize>> {
    let mut decoder = D::new(stream.lifting(0).unwrap());
    let mut history = Vec::new();
    for trial in 0..3 {
        stream.run(trial, &mut decoder, |time, decoder| {
            history.push((1..=time).map(|block| decoder.unknown_in(block)).collect());
            ControlFlow::Continue(())
        });
    }
    history
}

fn checks(stream: &Stream) -> impl Iterator<Item = Check> {
    let per_step = stream.step_length() - stream.k();
    (1..=stream.steps())
        .flat_map(move |block| (0..per_step).map(move |index| Check { block, index }))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_window_decoder_knows_what_the_plain_decoder_knows(stream in streams()) {
        prop_assert_eq!(history::<WindowPeeler>(&stream), history::<PlainPeeler>(&stream));
    }

    #[test]
    fn a_trial_decodes_the_same_whatever_came_before(stream in streams()) {
        let mut fresh = Vec::new();
        stream.run(2, &mut WindowPeeler::new(stream.lifting(2).unwrap()), |time, decoder| {
            fresh.push((1..=time).map(|block| decoder.unknown_in(block)).collect::<Vec<_>>());
            ControlFlow::Continue(())
        });
        prop_assert_eq!(&fresh[..], &history::<WindowPeeler>(&stream)[2 * stream.steps()..]);
    }

    #[test]
    fn the_lifting_follows_the_protograph_without_double_edges(stream in streams()) {
        let trace = Trace::record(&stream.into());
        let protograph = stream.family().protograph().unwrap();
        let mut edges = BTreeSet::new();
        for check in checks(&stream) {
            let bits = trace.bits_of(check);
            for block in 1..=check.block {
                let met = bits.iter().filter(|bit| bit.block == block && bit.index < stream.k()).count();
                prop_assert_eq!(met, protograph.weight(check.block - block));
            }
            for bit in bits {
                prop_assert!(edges.insert((bit, check)));
            }
        }
        let bit = Bit { block: 1, index: stream.k() / 2 };
        let weights: usize = (0..stream.steps()).map(|lag| protograph.weight(lag)).sum();
        prop_assert_eq!(edges.iter().filter(|edge| edge.0 == bit).count(), weights * protograph.groups());
    }

    #[test]
    fn a_trace_is_the_first_trial_and_explains_each_recovery(stream in streams()) {
        let trace = Trace::record(&stream.into());
        let first_trial = history::<PlainPeeler>(&stream);
        let mut totals = Vec::new();
        for frame in 1..trace.frames().len() {
            let before = trace.snapshot(frame - 1);
            let now = trace.snapshot(frame);
            match now.event() {
                Event::Recoveries(recoveries) => for recovery in recoveries {
                    let mut unknown = trace.bits_of(recovery.check().unwrap());
                    unknown.retain(|&bit| before.bit(bit) == BitState::Erased);
                    prop_assert_eq!(unknown, [recovery.bit]);
                    prop_assert!(before.is_usable(recovery.check().unwrap()));
                    prop_assert_eq!(now.bit(recovery.bit), BitState::Recovered);
                    prop_assert_eq!(now.working_window(), before.working_window());
                },
                Event::End => {
                    let unknown: Vec<_> = now.blocks().iter().map(|block| block.unknown).collect();
                    let oldest = unknown.iter().position(|&count| count > 0);
                    prop_assert_eq!(now.window(), oldest.map_or(0, |index| now.time() - index));
                    prop_assert_eq!(&unknown, &first_trial[now.time() - 1]);
                    totals.push(now.unknown());
                }
                _ => prop_assert_eq!(now.time(), before.time() + 1),
            }
        }
        prop_assert_eq!(totals, trace.unknown_after_steps());
    }

    /// The simulation leaves a trial early once its blocks are known.
    #[test]
    fn the_simulation_counts_what_the_plain_decoder_leaves(seed: u64, block in 1..=12usize) {
        let experiment = common::experiment(&format!("k=4&seed={seed}&block={block}&trials=3"));
        let history = history::<PlainPeeler>(experiment.streams().unwrap().scene().stream());
        let sum = |time: usize| (0..3).map(|trial| history[12 * trial + time - 1][block - 1] as u64).sum();
        let expected: Vec<u64> = (block..=12).map(sum).collect();
        let simulation = common::simulate(&experiment, 1);
        prop_assert_eq!(simulation.tallies()[0].sums(), expected);
    }
}

#[test]
fn a_lost_block_comes_back_from_later_checks_with_any_data() {
    let protograph = AnytimeProtograph::new(1, 1, 2, None).unwrap();
    let stream = Stream::new(protograph, 4, ErasureChannel::bec(0.0).unwrap(), 3, 9).unwrap();
    for word in 0..1 << 12 {
        let data: Vec<bool> = (0..12).map(|i| word >> i & 1 == 1).collect();
        let mut sender = Sender::new(&stream, 0);
        let mut receiver = Receiver::new(&stream, 0);
        for (step, block) in data.chunks(4).enumerate() {
            let sent = sender.send(block, None);
            assert_eq!(&sent[..4], block);
            let llr = |&bit: &bool| {
                if step == 1 {
                    0.0
                } else {
                    1.0 - 2.0 * f64::from(bit)
                }
            };
            receiver.receive(&sent.iter().map(llr).collect::<Vec<_>>(), |progress, _| {
                assert!(matches!(progress, Progress::Recovered(recovery) if (recovery.time, recovery.bit.block) == (3, 2)));
            });
        }
        let value = |i: usize| receiver.beliefs().of_block(i / 4 + 1)[i % 4] < 0.0;
        assert_eq!((0..12).map(value).collect::<Vec<_>>(), data);
    }
}

#[test]
fn the_data_of_a_trace_is_random() {
    let trace = Trace::record(common::experiment("k=1000").streams().unwrap().scene());
    let ones = (0..1000)
        .filter(|&index| trace.sent(Bit { block: 3, index }))
        .count();
    assert!((437..=563).contains(&ones), "{ones} ones");
}
