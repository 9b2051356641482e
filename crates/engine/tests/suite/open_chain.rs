//! The chain of a block code with parts from outside, and the ends of a stream.

use crate::common::{column, linked, table};
use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use tannerlab_engine::Error;
use tannerlab_engine::channel::{BlockChannel, Bpsk, ChannelKind, GaussianChannel, Medium};
use tannerlab_engine::code::{AnytimeProtograph, BlockEncoder, Recipe};
use tannerlab_engine::decoder::{
    BeliefDecoder, BlockDecoder, Decoder, Propagation, Rule, Schedule,
};
use tannerlab_engine::graph::Standard;
use tannerlab_engine::numerics::{Generator, Tally, q_function};
use tannerlab_engine::system::{BlockLink, ErrorRates, Receiver, Sender, Stream};

/// A one arrives as a zero with the chance 0.2.
struct ZChannel;

impl BlockChannel for ZChannel {
    fn transmit(&self, bits: &[bool], random: &mut Generator, llrs: &mut [f64]) {
        for (llr, &bit) in llrs.iter_mut().zip(bits) {
            *llr = if bit && !random.random_bool(0.2) {
                f64::NEG_INFINITY
            } else {
                5f64.ln()
            };
        }
    }
}

/// One bit, sent three times, with its maximum-likelihood decoder.
struct Repetition;

impl BlockEncoder for Repetition {
    fn length(&self) -> usize {
        3
    }

    fn information_bits(&self) -> Result<Vec<usize>, Error> {
        Ok(vec![0])
    }

    fn encode(&self, message: &[bool]) -> Vec<bool> {
        message.repeat(3)
    }
}

impl BlockDecoder for Repetition {
    fn decode_frame(&mut self, llrs: &mut [f64]) -> usize {
        llrs.fill(llrs.iter().sum());
        1
    }
}

fn assert_near(rates: &ErrorRates, truth: f64) {
    let fer = rates.fer().unwrap();
    assert!(
        (fer.mean - truth).abs() < 4.0 * fer.stderr,
        "{fer:?} is not {truth}"
    );
    assert_eq!(rates.undetected(), rates.frame_errors());
}

#[test]
fn a_chain_of_outside_parts_has_its_known_error_rate() {
    let noise = GaussianChannel {
        modem: Bpsk,
        sigma: 1.2,
    };
    assert_near(
        &BlockLink::new(&Repetition, &noise, 1)
            .unwrap()
            .run(&mut Repetition, 20_000, None),
        q_function(3f64.sqrt() / 1.2),
    );
    // Only ones can fail, so the all-zero word would show no error.
    assert_near(
        &BlockLink::new(&Repetition, &ZChannel, 1)
            .unwrap()
            .run(&mut Repetition, 50_000, None),
        0.5 * 0.2f64.powi(3),
    );
}

#[test]
fn the_library_counts_what_the_lab_counts() {
    let lab = table(&linked(
        "block?code=ccsds&ebn0-db=2&kernel=scalar&trials=200&seed=5",
    ));
    let code = Recipe::standard(Standard::Ccsds).unwrap().build();
    let settings = Propagation {
        rule: Rule::SumProduct,
        schedule: Schedule::Flooding,
        iterations: 50,
        stops_early: true,
    };
    let channel = ChannelKind::Awgn.at(2.0, 0.5);
    let rates = BlockLink::new(&*code, &channel, 5).unwrap().run(
        &mut BeliefDecoder::new(code.graph(), settings),
        200,
        None,
    );
    assert!(rates.frame_errors() > 0);
    assert_eq!(column(&lab, "bit_errors"), [rates.bit_errors() as f64]);
    assert_eq!(column(&lab, "fer_high"), [rates.fer().unwrap().high]);
}

/// A boxed decoder takes frames one by one, with their random data.
#[test]
fn zeros_in_lanes_count_as_random_codewords_one_by_one() {
    for standard in [
        Standard::Ccsds,
        Standard::NrBaseGraph2(3),
        Standard::Hamming,
    ] {
        let code = Recipe::standard(standard).unwrap().build();
        let channels = [
            ChannelKind::Awgn.at(1.5, code.rate().unwrap()),
            ChannelKind::Bsc.with_noise(0.13),
            ChannelKind::Bec.with_noise(0.7),
        ];
        for (rule, schedule, stops_early) in [
            (Rule::SumProduct, Schedule::Flooding, true),
            (Rule::MinSum(0.8), Schedule::Layered, true),
            (Rule::MinSum(1.0), Schedule::Flooding, false),
        ] {
            let settings = Propagation {
                rule,
                schedule,
                iterations: 6,
                stops_early,
            };
            let known = channels
                .iter()
                .map(|channel| (channel as &dyn BlockChannel, Some(*channel)));
            for (channel, law) in known.chain([(&ZChannel as &dyn BlockChannel, None)]) {
                let link = BlockLink::new(&*code, channel, 1).unwrap();
                let decoder = || BeliefDecoder::new(code.graph(), settings).vectorised(law);
                let in_lanes = link.tallies(&mut decoder(), 7..100, 40);
                let mut boxed: Box<dyn BlockDecoder> = Box::new(decoder());
                assert_eq!(
                    in_lanes,
                    link.tallies(&mut boxed, 7..100, 40),
                    "{standard:?} {settings:?} {law:?}"
                );
                assert!(law.is_none() || in_lanes.iter().any(|tally| !tally.failures().is_empty()));
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn batches_of_any_size_merge_to_one_run(seed: u64, frames in 1..300u64, size in 1..70u64) {
        let channel = ChannelKind::Bsc.with_noise(0.2);
        let link = BlockLink::new(&Repetition, &channel, seed).unwrap();
        let mut merged: Tally = ErrorRates::blank();
        link.tallies(&mut Repetition, 0..frames, size).iter().for_each(|tally| merged.merge(tally));
        prop_assert_eq!(ErrorRates::new(merged, 1), link.run(&mut Repetition, frames, None));
    }

    #[test]
    fn a_stream_delivers_random_data(seed: u64, k in 8..20usize) {
        let family = AnytimeProtograph::new(1, 1, 2, None).unwrap().into();
        let decoder = Decoder::SumProduct { iterations: 20, restarts: false };
        let stream = Stream::of_family(family, k, Medium::awgn(7.0), decoder, 12, seed).unwrap();
        let mut random = Generator::seed_from_u64(seed);
        let data = Vec::from_iter((0..12 * k).map(|_| random.random::<bool>()));
        let mut sender = Sender::new(&stream, 0);
        let mut receiver = Receiver::new(&stream, 0);
        for (time, block) in (1..).zip(data.chunks(k)) {
            receiver.receive(&stream.transmit(0, time, &sender.send(block, None)), |_, _| {});
        }
        let decided = receiver.beliefs().of_block(1)[..k].iter().map(|&llr| llr < 0.0);
        prop_assert_eq!(Vec::from_iter(decided), &data[..k]);
    }
}
