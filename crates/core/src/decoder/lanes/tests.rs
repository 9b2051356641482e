use super::*;
use crate::channel::{BlockChannel, Channel, ChannelKind};
use crate::decoder::{BeliefDecoder, CheckRule, Rule, SumProduct};
use crate::numerics::random::{Generator, Key};
use std::collections::BTreeMap;

/// Every width of vector that this processor has.
fn levels() -> Vec<Level> {
    let best = Level::new();
    #[cfg(target_arch = "x86_64")]
    let narrower = [
        best.as_sse4_2().map(Level::Sse4_2),
        best.as_avx2().map(Level::Avx2),
    ];
    #[cfg(not(target_arch = "x86_64"))]
    let narrower = [None; 0];
    let always = [Level::baseline(), best];
    narrower.into_iter().flatten().chain(always).collect()
}

/// Its checks have any degree from 0 up, and its bits too.
fn random_graph(random: &mut Generator) -> Graph {
    let (bits, checks) = [(12, 6), (40, 20), (40, 70), (150, 9)][random.below(4)];
    let widest = if bits > 100 { bits } else { 10 };
    let mut edges = Vec::new();
    for check in 0..checks {
        let order = Key::new(random.word()).generator().permutation(bits);
        edges.extend(
            order[..random.below(widest + 1)]
                .iter()
                .map(|&bit| (check, bit)),
        );
    }
    Graph::new(checks, bits, edges)
}

struct Log {
    channel: Channel,
    ends: BTreeMap<u64, (usize, Option<Vec<f64>>)>,
}

impl Frames for Log {
    fn length(&self) -> usize {
        unreachable!("the kernel goes by its graph")
    }
    fn receive(&self, frame: u64, llrs: &mut [f64]) {
        self.channel
            .transmit_zeros(&mut Key::new(frame).generator(), llrs);
        // As if it were punctured.
        llrs[0] = 0.0;
    }

    fn finish(&mut self, frame: u64, iterations: usize, flawed: Option<&[f64]>) {
        let end = (iterations, flawed.map(Vec::from));
        assert_eq!(self.ends.insert(frame, end), None);
    }
}

#[test]
fn at_every_width_a_lane_ends_as_the_decoder_on_the_stage_does() {
    let mut right = 0;
    let mut wrong = 0;
    for seed in 0..120 {
        let mut random = Key::new(seed).generator();
        let graph = random_graph(&mut random);
        let channel = [
            ChannelKind::Awgn.with_noise(0.2 + random.unit()),
            ChannelKind::Bsc.with_noise(0.2 * random.unit()),
            ChannelKind::Bec.with_noise(0.7 * random.unit()),
        ][random.below(3)];
        let settings = Propagation {
            rule: [Rule::SumProduct, Rule::MinSum(0.825), Rule::MinSum(1.0)][random.below(3)],
            schedule: [Schedule::Flooding, Schedule::Layered][random.below(2)],
            iterations: 1 + random.below(12),
            stops_early: random.below(4) > 0,
        };
        let precision = Precision::new(&graph, Some(channel), settings.rule);
        let frames = 5..6 + random.below(70) as u64;
        let logs = levels().into_iter().map(|level| {
            let mut log = Log {
                channel,
                ends: BTreeMap::new(),
            };
            decode_in_lanes(
                level,
                &graph,
                (settings, precision),
                frames.clone(),
                &mut log,
            );
            log
        });
        let logs: Vec<_> = logs.collect();
        let mut decoder = BeliefDecoder::new(&graph, settings).with_precision(Some(precision));
        let mut llrs = vec![0.0; graph.bits()];
        for frame in frames {
            logs[0].receive(frame, &mut llrs);
            let iterations = decoder.decode(&llrs, |_, _, _| {});
            let beliefs = &decoder.messages().beliefs;
            let is_right = beliefs.iter().all(|&llr| llr > 0.0);
            for log in &logs {
                let (taken, flawed) = &log.ends[&frame];
                assert_eq!(*taken, iterations, "seed {seed}, frame {frame}");
                assert!(
                    flawed.as_ref().map_or(is_right, |flawed| flawed == beliefs),
                    "seed {seed}, frame {frame}"
                );
            }
            *if is_right { &mut right } else { &mut wrong } += 1;
        }
    }
    assert!(right > 500 && wrong > 500, "{right} right, {wrong} wrong");
}

#[test]
fn sum_product_in_single_precision_is_near_that_in_double() {
    let mut random = Key::new(1).generator();
    for degree in (2..40).chain([119, 120, 121, 200, 3000]) {
        for spread in [1e-3, 0.5, 3.0, 12.0, 39.0] {
            let heard: Vec<_> = (0..degree)
                .map(|_| f64::from((spread * (2.0 * random.unit() - 1.0)) as f32))
                .collect();
            let mut exact = heard.clone();
            let mut single = heard.clone();
            SumProduct::default().answer(&heard, &mut exact);
            Precision::SumProduct(float::FloatSumProduct).answer(&heard, &mut single);
            for (exact, single) in exact.into_iter().zip(single) {
                assert!(
                    (exact - single).abs() < 2e-5,
                    "degree {degree}: {single} for {exact}"
                );
            }
        }
    }
}

#[test]
fn no_sum_overflows_when_every_message_is_at_its_cap() {
    let graph = Graph::new(12, 2, (0..12).flat_map(|check| [(check, 0), (check, 1)]));
    let channel = ChannelKind::Awgn.with_noise(50.0);
    let precision = Precision::new(&graph, Some(channel), Rule::MinSum(1.0));
    assert!(matches!(precision, Precision::Short(_)));
    for schedule in [Schedule::Flooding, Schedule::Layered] {
        let settings = Propagation {
            rule: Rule::MinSum(1.0),
            schedule,
            iterations: 30,
            stops_early: false,
        };
        let mut decoder = BeliefDecoder::new(&graph, settings).with_precision(Some(precision));
        let mut last = 0.0;
        decoder.decode(&[14.0 * channel.typical_llr(); 2], |_, phase, messages| {
            if phase == crate::decoder::Phase::ChecksSent {
                assert!(messages.beliefs[0] >= last);
                last = messages.beliefs[0];
            }
        });
        assert!(last > 120.0 * channel.typical_llr());
    }
}
