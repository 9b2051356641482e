//! The two ends of a stream, each in a thread of its own, and long streams.

use crate::common;

use std::sync::mpsc::channel;
use tannerlab_engine::system::{Alarm, LARGEST_M, Receiver, Request, Sender, Stream, Trace};

const STEPS: usize = 120;

fn stream(query: &str) -> Stream {
    *common::linked(&format!("feedback?k=4&steps={STEPS}&{query}"))
        .streams()
        .unwrap()
        .scene()
        .stream()
}

/// Sends the test's own data over its own channel, which erases 3/8 of the bits, or in noise flips
/// 1/8, and clears up halfway. Each end builds its stream from the link's text. Returns
/// the requests, and the information bits that are not right at the end.
fn converse(query: &str, data: &[bool], receivers_seed: u64, is_heard: bool) -> (usize, usize) {
    let (forward, arriving) = channel::<Vec<bool>>();
    let (back, returning) = channel();
    std::thread::scope(|scope| {
        let blocks = data.chunks(4);
        scope.spawn(move || {
            let mut sender = Sender::new(&stream(&format!("{query}&seed=1")), 0);
            let mut request = None;
            for block in blocks {
                forward.send(sender.send(block, request)).unwrap();
                request = returning.recv().unwrap();
            }
        });
        let stream = stream(&format!("{query}&seed={receivers_seed}"));
        let mut receiver = Receiver::new(&stream, 0);
        let mut coins = common::bits(12);
        let mut requests = 0;
        let (size, hit, eighths) = if stream.medium().erases() {
            (1000.0, 0.0, 3)
        } else {
            (2.5, -1.0, 1)
        };
        for time in 1..=STEPS {
            let mut llrs: Vec<_> = arriving
                .recv()
                .unwrap()
                .into_iter()
                .map(|bit| {
                    let is_hit = time < STEPS / 2
                        && coins
                            .by_ref()
                            .take(3)
                            .fold(0, |n, coin| 2 * n + u8::from(coin))
                            < eighths;
                    (1.0 - 2.0 * f64::from(bit)) * if is_hit { hit } else { size }
                })
                .collect();
            llrs.resize(receiver.expects(), 0.0);
            let request = receiver.receive(&llrs, |_, _| {}).request;
            requests += usize::from(request.is_some());
            back.send(request.filter(|_| is_heard)).unwrap();
        }
        let llrs = (1..=STEPS).flat_map(|block| &receiver.beliefs().of_block(block)[..4]);
        (
            requests,
            llrs.zip(data)
                .filter(|&(&llr, &bit)| llr == 0.0 || (llr < 0.0) != bit)
                .count(),
        )
    })
}

#[test]
fn the_ends_share_only_the_seed_the_channel_and_the_requests() {
    let data: &Vec<_> = &common::bits(11).take(4 * STEPS).collect();
    for query in [
        "protocol=reach-back&threshold=1&expected-memory=6",
        "protocol=reach-back&threshold=1&decoder=ml",
        "protocol=rate-by-count&threshold=1",
        "protocol=rate-by-step&threshold=1",
        "protocol=rate-by-step&channel=awgn&age=2&share=0.6",
        "protocol=repeat&family=sc-ra&wait=3",
        "protocol=repeat&family=toeplitz&wait=1",
        "protocol=add-edges&family=sc-ra&wait=3&edges=2",
        "protocol=add-edges&family=sc-ra&channel=awgn&wait=3&edges=2",
        "protocol=repeat-twice&family=ordinary-ra&channel=bsc&wait=3",
        "protocol=resend-block&family=sc-ra&channel=awgn&wait=3",
    ] {
        let (requests, misses) = converse(query, data, 1, true);
        assert!(requests > 3, "{query}: {requests} requests");
        // In noise such short blocks keep a few errors, but the same ones with any data.
        assert!(
            misses == 0 || query.contains("channel="),
            "{query}: {misses} misses"
        );
        assert_eq!(
            converse(query, &[false; 4 * STEPS], 1, true),
            (requests, misses),
            "{query}"
        );
        assert!(
            converse(query, data, 2, true).1 > misses + 10,
            "{query} works without the seed"
        );
    }
    // An edge that only the receiver adds makes a false check.
    assert!(
        converse(
            "protocol=add-edges&family=sc-ra&wait=3&edges=2",
            data,
            1,
            false
        )
        .1 > 0
    );
}

#[test]
fn each_protocol_follows_its_rule_at_every_step() {
    let run =
        |query: &str| Trace::record(&stream(&format!("epsilon=0.5&threshold=2&{query}")).into());
    let trace = run("protocol=reach-back&expected-memory=3");
    for (time, (unknown, window)) in
        (1..STEPS).zip(trace.unknown_after_steps().into_iter().zip(trace.windows()))
    {
        // s*εk is 4, and the alarm needs more. Fewer bits raise one when they are about to leave the memory.
        let is_asked = unknown > 4 || window > 3;
        match trace.answer(time).alarm {
            Some(Alarm::Doubt(bit, _)) => {
                assert!(unknown <= 4 && is_asked && bit.block == time + 1 - window)
            }
            alarm => assert_eq!(alarm, is_asked.then_some(Alarm::Many(unknown, 4.0))),
        }
        let oldest = if is_asked {
            time + 1 - window
        } else {
            time.saturating_sub(2).max(1)
        };
        assert_eq!(trace.blocks_met(time + 1, 1).last().unwrap().0, oldest);
        assert!(
            trace
                .repeats(time + 1)
                .iter()
                .map(|(bit, _)| bit.block)
                .eq(is_asked.then_some(oldest))
        );
    }
    type NextM = fn(usize, usize) -> usize;
    let rules: [(_, NextM); 2] = [
        ("rate-by-count", |unknown, m| {
            if unknown >= 4 { unknown / 4 + 2 } else { m - 1 }
        }),
        (
            "rate-by-step",
            |unknown, m| if unknown > 4 { m + 1 } else { m - 1 },
        ),
    ];
    for (protocol, rule) in rules {
        let trace = run(&format!("protocol={protocol}"));
        for (time, unknown) in (1..STEPS).zip(trace.unknown_after_steps()) {
            assert_eq!(
                trace.length(time + 1) / 4,
                rule(unknown, trace.length(time) / 4).max(2)
            );
        }
        assert!((1..=STEPS).any(|time| trace.length(time) > 12));
    }
    let trace = run("protocol=repeat&family=sc-ra&wait=7");
    for (time, window) in (1..).zip(trace.windows()) {
        let asked = trace.answer(time).request.map(
            |request| matches!(request, Request::Repeat(bit, 1) if bit.block == time + 1 - window),
        );
        assert_eq!(asked, (window > 7).then_some(true));
    }
}

#[test]
fn a_run_that_never_recovers_meets_a_cap_and_says_so() {
    for (route, note, most) in [
        (
            "anytime?k=2&epsilon=0.7&steps=1200",
            "in 2 of 2 trials the window reached its limit of 1000 blocks",
            1000.0,
        ),
        (
            "anytime?k=2&epsilon=0.7&steps=300&decoder=ml",
            "its limit of 200 blocks",
            200.0,
        ),
        (
            "anytime?k=2&channel=bsc&crossover=0.4&memory=3&steps=300",
            "its limit of 200 blocks",
            200.0,
        ),
        (
            "feedback?epsilon=1&protocol=rate-by-step&steps=60",
            &format!("the rate reached its lower limit of 1/{LARGEST_M}"),
            60.0,
        ),
    ] {
        let table = common::table(&common::linked(&format!("{route}&plot=window&trials=2")));
        assert!(
            table.notes.iter().any(|text| text.contains(note)),
            "{route}: {:?}",
            table.notes
        );
        assert_eq!(
            common::column(&table, "window")
                .into_iter()
                .fold(0.0, f64::max),
            most
        );
    }
    let healthy = common::linked("anytime?k=24&epsilon=0.1&steps=1200&plot=window&trials=2");
    assert_eq!(common::table(&healthy).notes, [""; 0]);
}
