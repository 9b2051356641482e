//! Every combination of code, channel, decoder and protocol, on random data.

use crate::common;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use std::collections::{BTreeMap, BTreeSet};
use tannerlab_engine::code::{Bit, Check};
use tannerlab_engine::decoder::Cause;
use tannerlab_engine::experiment::{Experiment, Link};
use tannerlab_engine::system::{BitState, Event, Trace};

const STEPS: usize = 14;

const CODES: &[&str] = &[
    "family=ldpc",
    "family=ldpc&memory=3&m=3",
    "family=ldpc&theta=2&kappa=2&memory=5",
    "family=ldpc&lifting=no-4-cycles",
    "family=sc-ra&lambda=0.5",
    "family=sc-ra&coupling=4&accumulator=open&sockets=balanced",
    "family=sc-ra&q=6&a=3&lambda=2&sockets=poisson",
    "family=ordinary-ra",
    "family=sc-ldpc&lambda=0.6",
    "family=sc-ldpc&lambda=3&dv=6&dc=12&ensemble=protographs",
    "family=sc-ldpc&dv=2&dc=3&coupling=2&ensemble=fixed",
    "family=toeplitz",
    "family=toeplitz&density=0.1&memory=2",
];
const ERASURES: &[&str] = &[
    "channel=bec&epsilon=0.45",
    "channel=static-bec&epsilon=0.5",
    "channel=bec&epsilon=0.2",
];
const NOISE: &[&str] = &[
    "channel=awgn&snr-db=1",
    "channel=bsc&crossover=0.1",
    "channel=awgn&snr-db=0&schedule=fresh&iterations=4",
];
const LABS: &[&str] = &[
    "anytime?v=2",
    "anytime?termination=late&length=9",
    "anytime?termination=known&length=9",
    "feedback?protocol=reach-back&threshold=2&expected-memory=3",
    "feedback?protocol=rate-by-count&threshold=2",
    "feedback?protocol=rate-by-step&threshold=2&age=2",
    "feedback?protocol=repeat&wait=2",
    "feedback?protocol=repeat-twice&wait=0",
    "feedback?protocol=add-edges&wait=2&edges=2",
    "feedback?protocol=resend-block&wait=3",
    "feedback?protocol=detect&threshold=1&age=1",
];

fn linked(route: &str) -> Option<Experiment> {
    Some(
        format!("#/{route}&steps={STEPS}")
            .parse::<Link>()
            .ok()?
            .experiment,
    )
}

fn trace(experiment: &Experiment) -> Trace {
    Trace::record(experiment.streams().unwrap().scene())
}

prop_compose! {
    fn routes(channels: Vec<&'static str>)(
        lab in select(LABS), code in select(CODES), channel in select(channels),
        k in select(&[2, 4, 6, 36][..]), window in select(&["inf", "inf", "4"][..]), seed: u32,
    ) -> String {
        format!("{lab}&{code}&{channel}&k={k}&window={window}&seed={seed}")
    }
}

fn accepted_routes() -> impl Strategy<Value = String> {
    (
        routes([ERASURES, NOISE].concat()),
        select(&["auto", "auto", "ml"][..]),
    )
        .prop_map(|(route, decoder)| format!("{route}&decoder={decoder}"))
        .prop_filter("refused", |route| linked(route).is_some())
}

fn rows(trace: &Trace) -> BTreeMap<Check, Vec<Bit>> {
    let mut rows = BTreeMap::<_, Vec<_>>::new();
    trace.for_each_edge(1..=trace.steps(), 1, |check, bit| {
        rows.entry(check).or_default().push(bit)
    });
    rows
}

/// The erased bits that some sum of rows isolates, by textbook elimination.
fn determined(mut rows: Vec<BTreeSet<Bit>>) -> BTreeSet<Bit> {
    for index in 0..rows.len() {
        let row = rows[index].clone();
        for (_, other) in rows.iter_mut().enumerate().filter(|(place, other)| {
            *place != index && row.last().is_some_and(|pivot| other.contains(pivot))
        }) {
            *other = &*other ^ &row;
        }
    }
    rows.into_iter()
        .filter(|row| row.len() == 1)
        .flatten()
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn random_data_satisfies_every_check_and_is_recovered_rightly(route in accepted_routes()) {
        let experiment = linked(&route).unwrap();
        let trace = trace(&experiment);
        for (check, bits) in rows(&trace) {
            prop_assert_eq!(bits.len(), BTreeSet::from_iter(&bits).len(), "a double edge at {:?}", check);
            prop_assert!(!bits.iter().fold(false, |sum, &bit| sum ^ trace.sent(bit)), "{:?}", check);
        }
        for frame in 1..trace.frames().len() {
            let Event::Recoveries(recoveries) = trace.snapshot(frame).event() else { continue };
            let before = trace.snapshot(frame - 1);
            for recovery in recoveries {
                prop_assert_eq!((recovery.value, before.bit(recovery.bit)), (trace.sent(recovery.bit), BitState::Erased));
                prop_assert!(recovery.time - recovery.bit.block < trace.stream().widest_window());
                if let (Cause::Check(check), 1) = (recovery.cause, recoveries.len()) {
                    let unknown = trace.bits_of(check).into_iter().filter(|&bit| before.bit(bit) == BitState::Erased);
                    prop_assert_eq!(unknown.collect::<Vec<_>>(), [recovery.bit]);
                }
            }
        }
    }

    /// The simulation sends zeros, skips known blocks, and may use another decoder's kernel.
    #[test]
    fn the_simulation_counts_what_real_data_meets(route in accepted_routes()) {
        let experiment = linked(&route).unwrap();
        let trace = trace(&experiment);
        let first = |changes: &[(&str, &str)]| {
            let one = experiment.with(changes).unwrap().with(&[("trials", "1")]).unwrap();
            common::simulate(&one, 1).tallies()[0].sums().iter().map(|&sum| sum as usize).collect::<Vec<_>>()
        };
        let ends = (1..=trace.steps()).map(|time| trace.snapshot(trace.frames().partition_point(|frame| frame.time <= time) - 1));
        let ends: Vec<_> = ends.collect();
        let expected: Vec<_> = [2, 7].iter().flat_map(|&block| ends[block - 1..].iter().map(move |end| end.blocks()[block - 1].unknown)).collect();
        prop_assert_eq!(&first(&[("block", "2,7")])[..expected.len()], expected);
        prop_assert_eq!(&first(&[("plot", "window")])[..trace.steps()], trace.windows());
        prop_assert_eq!(ends.iter().map(|end| (end.window(), end.unknown())).unzip(), (trace.windows(), trace.unknown_after_steps()));
    }

    #[test]
    fn maximum_likelihood_finds_all_that_the_checks_determine(
        code in select(CODES), channel in select(ERASURES), k in select(&[2, 4, 12][..]), seed: u32,
    ) {
        let Some(experiment) = linked(&format!("anytime?decoder=ml&{code}&{channel}&k={k}&seed={seed}")) else { return Ok(()) };
        let trace = trace(&experiment);
        let erased = |bits: Vec<Bit>| bits.into_iter().filter(|&bit| trace.is_hit(bit)).collect();
        let mut expected = determined(rows(&trace).into_values().map(erased).collect());
        let counted = trace.stream().counted();
        expected.retain(|bit| bit.index < counted);
        let bits = (1..=STEPS).flat_map(|block| (0..counted).map(move |index| Bit { block, index }));
        prop_assert_eq!(bits.filter(|&bit| trace.recovery_of(bit).is_some()).collect::<BTreeSet<_>>(), expected);
    }

    #[test]
    fn feedback_meets_the_same_noise_and_repeats_only_help(route in accepted_routes()) {
        let experiment = linked(&route).unwrap();
        let Some((baseline, _)) = experiment.streams().unwrap().baseline() else { return Ok(()) };
        let with = trace(&experiment);
        let without = Trace::record(baseline);
        for block in 1..=STEPS {
            let mut bits = (0..with.length(block).min(without.length(block))).map(|index| Bit { block, index });
            prop_assert!(bits.all(|bit| with.is_hit(bit) == without.is_hit(bit)));
            prop_assert_eq!(with.granted(block), (block > 1).then(|| with.answer(block - 1).request).flatten());
        }
        if with.stream().medium().erases() && experiment.text("protocol").starts_with("rep") {
            prop_assert!(with.unknown_after_steps().iter().zip(without.unknown_after_steps()).all(|(a, b)| *a <= b));
        }
    }

    #[test]
    fn the_closing_checks_reveal_what_known_zeros_do(memory in 0..8usize, seed: u32, decoder in select(&["peeling", "ml"][..])) {
        let [late, known] = ["late", "known"].map(|tail| {
            trace(&linked(&format!("anytime?k=3&epsilon=0.45&termination={tail}&memory={memory}&seed={seed}&decoder={decoder}")).unwrap())
        });
        prop_assert_eq!(late.steps(), 15 + memory);
        prop_assert_eq!(late.unknown_after_steps().pop(), known.unknown_after_steps().pop());
    }
}

#[test]
fn a_combination_that_makes_no_sense_is_refused_with_the_reason() {
    for (route, reason) in [
        (
            "anytime?channel=awgn&decoder=peeling",
            "this channel erases nothing",
        ),
        (
            "anytime?channel=bsc&decoder=ml",
            "this channel erases nothing",
        ),
        ("anytime?decoder=sum-product", "only a slow way of peeling"),
        (
            "anytime?family=toeplitz&channel=awgn",
            "too dense for sum-product",
        ),
        ("anytime?family=toeplitz&k=101", "take at most 200"),
        (
            "anytime?family=sc-ra&q=3&k=5",
            "only if k is a multiple of 4",
        ),
        (
            "anytime?family=sc-ra&k=1&coupling=3",
            "leaves only 3 within its reach",
        ),
        ("anytime?family=sc-ra&coupling=0", "must be at least 1"),
        ("anytime?family=sc-ldpc&dv=6", "dc must exceed dv"),
        ("anytime?lifting=no-4-cycles&theta=2", "needs single edges"),
        ("anytime?termination=late", "needs a finite memory"),
        (
            "anytime?termination=late&memory=3&block=16",
            "belongs to the tail, as there are only 15 data blocks",
        ),
        ("anytime?window=0", "holds no block"),
        ("anytime?plot=growth", "static BEC"),
        ("anytime?plot=final", "choose one under Compare"),
        (
            "anytime?plot=messages&family=sc-ra",
            "needs the anytime LDPC family",
        ),
        ("anytime?plot=messages&row=3&block=5", "no such message"),
        (
            "anytime?channel=awgn&k=100&steps=1000",
            "over the limit of 5000000",
        ),
        ("anytime?also=k:0", "in also, k is “0”"),
        ("anytime?also=plot:time", "plot is the same for all curves"),
        ("anytime?also=k:4&compare=k:3", "k is compared already"),
        ("anytime?also=k", "also is “k”"),
        (
            "anytime?family=sc-ra&termination=late",
            "only the anytime LDPC code can be terminated",
        ),
        (
            "anytime?also=lambda:1",
            "lambda makes no difference with these settings",
        ),
        (
            "feedback?protocol=repeat&compare=threshold:2",
            "in compare, threshold makes no difference",
        ),
        (
            "feedback?k=500&steps=1000",
            "can reach back over 250250000 edges",
        ),
        (
            "feedback?protocol=rate-by-step&decoder=ml&k=7",
            "steps of 224 bits",
        ),
        ("feedback?channel=awgn", "this channel erases none"),
        (
            "feedback?family=sc-ra",
            "the memory or the rate of the anytime LDPC code",
        ),
        (
            "feedback?family=sc-ra&channel=awgn&protocol=detect",
            "a bound for the anytime LDPC code",
        ),
        (
            "feedback?family=sc-ldpc&protocol=add-edges",
            "has no encoder",
        ),
        ("feedback?protocol=repeat&window=20", "holds only 20 blocks"),
        ("feedback?plot=reliability", "needs BI-AWGN or the BSC"),
    ] {
        let error = format!("#/{route}")
            .parse::<Link>()
            .unwrap_err()
            .to_string();
        assert!(error.contains(reason), "{route}: {error}");
    }
}

#[test]
fn feedback_that_never_speaks_changes_nothing() {
    for protocol in ["reach-back", "rate-by-count", "rate-by-step"] {
        let experiment = linked(&format!(
            "feedback?protocol={protocol}&threshold=1000&expected-memory=100&trials=300"
        ))
        .unwrap();
        let simulation = common::simulate(&experiment, 1);
        let [with, without] = simulation.tallies()[..] else {
            panic!("there are two runs")
        };
        assert!(
            without.sums()[0] > 0 && with.sums().starts_with(without.sums()),
            "{protocol}"
        );
    }
}

#[test]
fn an_edit_drops_a_comparison_that_it_makes_idle() {
    let edited = common::experiment("compare=epsilon:0.1,0.2").edited(&[("channel", "awgn")]);
    assert_eq!(edited.unwrap().cases(), 1);
}

#[test]
fn a_fixed_protograph_is_lifted_anew_in_each_trial() {
    // A block that no check of its own step meets keeps every erasure at delay 0.
    let unprotected = |ensemble: &str| {
        let query = format!(
            "family=sc-ldpc&lambda=0.1&k=8&epsilon=0.1&ensemble={ensemble}&block=1:12&trials=2000&curves=simulation"
        );
        let table = common::table(&common::experiment(&query));
        table
            .series
            .iter()
            .filter(|series| series.rows[0][4].unwrap() > 0.1)
            .count()
    };
    assert_eq!(unprotected("protographs"), 0);
    assert!(unprotected("fixed") > 2);
}

#[test]
fn no_two_parameters_of_a_lab_have_the_same_label() {
    for route in ["anytime", "feedback", "tree", "control"] {
        let parameters = common::linked(route).lab().parameters;
        for (index, parameter) in parameters.iter().enumerate() {
            let is_alone = parameters[..index]
                .iter()
                .all(|other| other.label != parameter.label);
            assert!(is_alone, "{route}: {}", parameter.label);
        }
    }
}
