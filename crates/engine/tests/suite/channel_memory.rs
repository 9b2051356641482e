//! The memory lab: its codes, its trellis algorithms against brute force, and its limits.

use crate::common;

use crate::common::{column, linked};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use tannerlab_engine::analysis::SourceExit;
use tannerlab_engine::channel::{Interference, MarkovSource};
use tannerlab_engine::decoder::{HiddenMarkovModel, equalise};
use tannerlab_engine::experiment::{Experiment, Kind, Link};
use tannerlab_engine::graph::Graph;

fn lab(query: &str) -> Experiment {
    linked(&format!("memory?v=2&{query}"))
}

fn graph(query: &str) -> (Graph, usize) {
    let experiment = lab(query);
    let scene = &experiment.memory().unwrap().scene;
    (scene.recipe().build().graph().clone(), scene.k())
}

fn ber(query: &str) -> Vec<f64> {
    let table = common::table(&lab(&format!("{query}&n=512&frame-errors=inf")));
    let place = table
        .columns
        .iter()
        .position(|column| column.name == "ber")
        .unwrap();
    table
        .series
        .iter()
        .map(|series| series.rows[0][place].unwrap())
        .collect()
}

fn neighbours_that_share(graph: &Graph, k: usize) -> usize {
    (1..k)
        .filter(|&bit| {
            graph
                .checks_of(bit)
                .any(|check| graph.weight(check, bit - 1) > 0)
        })
        .count()
}

/// The counts are those of section 2.2.4 of Islam (2022).
#[test]
fn zigzag_peg_has_the_printed_degrees_and_no_4_cycle() {
    let (graph, _) = graph("");
    assert_eq!(
        Vec::from_iter(graph.bit_degrees()),
        [(1, 1), (2, 921), (3, 867), (8, 259)]
    );
    assert_eq!(Vec::from_iter(graph.check_degrees()), [(6, 652), (7, 372)]);
    assert!(graph.girth() >= Some(6));
}

#[test]
fn every_code_is_triangular_and_carries_the_source_in_its_first_bits() {
    for query in [
        "n=64",
        "ensemble=eq4.11&n=700",
        "ensemble=table-qs4&n=999&variant=h2",
        "ensemble=regular&n=200",
        "ensemble=own&information=1&parity=1&rho=3&n=90",
    ] {
        let experiment = lab(query);
        let (graph, k) = graph(query);
        assert!(
            (k..graph.bits()).all(|bit| graph.checks_of(bit).min() == Some(bit - k)),
            "{query}"
        );
        let code = experiment.memory().unwrap().scene.recipe().build();
        assert!(
            code.encoder().unwrap().information_bits().eq(0..k) && graph.largest_weight() == 1,
            "{query}"
        );
        common::assert_encodes(&graph);
    }
}

#[test]
fn h2_keeps_neighbouring_source_bits_apart() {
    let [(h1, k), (h2, _)] =
        ["h1", "h2"].map(|variant| graph(&format!("ensemble=table-qs1&variant={variant}")));
    assert!(neighbours_that_share(&h1, k) > 0);
    assert_eq!(
        (
            neighbours_that_share(&h2, k),
            h2.bit_degrees(),
            h2.check_degrees()
        ),
        (0, h1.bit_degrees(), h1.check_degrees())
    );
}

#[test]
fn the_stage_replays_a_frame_of_the_simulation_and_both_kernels_agree() {
    for query in [
        "prior=ser&picture=source",
        "prior=both-ways&picture=source",
        "system=impulse&interleaver=on",
        "system=isi&equaliser=turbo",
    ] {
        let query = format!("{query}&n=256&snr-db=-1.5&stage-db=-1.5&trials=12&frame-errors=inf");
        let wrong = |frame| {
            lab(&format!("{query}&frame={frame}"))
                .memory()
                .unwrap()
                .scene
                .record()
                .reels[0]
                .still(usize::MAX)
                .wrong as f64
        };
        let [vector, scalar] = ["vector", "scalar"].map(|kernel| {
            column(
                &common::table(&lab(&format!("{query}&kernel={kernel}"))),
                "bit_errors",
            )[0]
        });
        assert_eq!((0..12).map(wrong).sum::<f64>(), vector, "{query}");
        assert!(
            vector > 0.0 && (vector - scalar).abs() <= 0.02 * scalar,
            "{query}: {vector} against {scalar}"
        );
    }
}

#[test]
fn the_extensions_rank_as_they_should_on_the_same_noise() {
    let is_rising = |rates: &[f64]| rates.is_sorted_by(|a, b| a < b);
    for (base, parameter, ranking) in [
        ("snr-db=-1.5&trials=40", "prior", "both-ways dec1 plain"),
        (
            "source=order-1&snr-db=-2.5&trials=40",
            "prior",
            "both-ways dec1 plain",
        ),
        (
            "system=impulse&snr-db=1.5&trials=60",
            "estimator",
            "genie forward-backward weighted unaware",
        ),
        (
            "system=isi&snr-db=1.5&trials=60",
            "equaliser",
            "turbo mmse zero-forcing",
        ),
    ] {
        let rates: Vec<_> = ranking
            .split(' ')
            .map(|name| ber(&format!("{base}&{parameter}={name}"))[0])
            .collect();
        assert!(is_rising(&rates), "{ranking}: {rates:?}");
    }
}

#[test]
fn precoding_leaves_no_trace_of_the_taps() {
    let [none, strong] = ["1", "1,0.8,-1.7"].map(|taps| {
        ber(&format!(
            "system=isi&equaliser=precoding&taps={taps}&snr-db=4&trials=10"
        ))[0]
    });
    assert!(
        none > 0.0 && none < 0.2 && (none - strong).abs() < 0.02 * none,
        "{none} against {strong}"
    );
}

#[test]
fn without_memory_every_receiver_is_the_plain_one() {
    for query in [
        "p=0.5&compare=prior:dec1,dec2,both-ways,ser,plain",
        "system=isi&taps=1&compare=equaliser:decode-first,serial,turbo,mmse,zero-forcing,no-isi",
    ] {
        let rates = ber(&format!("{query}&snr-db=0.5&trials=10"));
        assert!(
            rates[0] > 0.0
                && rates
                    .iter()
                    .all(|rate| (rate - rates[0]).abs() < 0.02 * rates[0]),
            "{rates:?}"
        );
    }
}

#[test]
fn the_optimum_beats_the_table_and_survives_its_link() {
    let experiment = lab("system=design&ensemble=table-qs1&plot=tunnel");
    let memory = experiment.memory().unwrap();
    let exit = SourceExit::new(0.9);
    let (best, variance) = memory.optimiser().unwrap().for_rate(0.5).unwrap();
    assert!(
        (-10.0 * variance.log10() + 1.21).abs() < 0.03
            && Some(variance) > exit.threshold(memory.classes.as_ref().unwrap())
    );
    let taken = experiment
        .with(&memory.with_optimum(&best, variance))
        .unwrap();
    let table = common::table(&taken);
    assert!(
        table.series[0].rows.iter().all(|row| row[1] > Some(0.0))
            && table.series[0].marks.len() > 1,
        "{:?}",
        table.series[0].marks
    );
    assert!((taken.memory().unwrap().classes.as_ref().unwrap().rate() - 0.5).abs() < 1e-3);
}

#[test]
fn what_is_no_probability_is_refused_with_its_range() {
    for (query, cause) in [
        ("p=1", "p is “1”, but must be a number from 0.001 to 0.999"),
        ("p01=-0.1", "from 0.001 to 0.999"),
        ("system=impulse&burst=0.5", "from 1 to 1000"),
        (
            "system=impulse&burst=2&share=0.7",
            "at most D/(D + 1) = 0.6666",
        ),
        (
            "system=impulse&share=0.8&gamma=100&estimator=threshold",
            "this detector has no threshold",
        ),
        (
            "system=impulse&share=0.8&compare=burst:2",
            "at most D/(D + 1)",
        ),
        ("system=isi&taps=2,1", "the main tap must be 1"),
        ("system=isi&taps=1,1,1,1,1,1", "1 to 5 numbers"),
        (
            "system=isi&plot=tunnel",
            "does not suit system = isi, which has ber, work",
        ),
        (
            "source=order-2&prior=both-ways",
            "needs a source of order 1",
        ),
        ("ensemble=own&parity=9", "would take all the edges"),
        (
            "ensemble=own&information=200&n=256",
            "too short for these degrees",
        ),
        ("plot=states&observations=0.5", "0, 1 or 2"),
        ("also=snr-db:3", "the same for all curves"),
    ] {
        let refusal = format!("#/memory?{query}")
            .parse::<Link>()
            .unwrap_err()
            .to_string();
        assert!(refusal.contains(cause), "{query}: {refusal}");
    }
}

#[test]
fn each_number_gives_a_finite_result_at_both_ends_of_its_range() {
    let starts = [
        "plot=work&prior=ser&source=order-2",
        "plot=work&source=order-1&prior=both-ways",
        "system=design&plot=tunnel",
        "system=design&plot=horns",
    ];
    let others = [
        "system=impulse&plot=work&estimator=forward-backward",
        "system=impulse&plot=llr",
        "system=isi&plot=work&equaliser=turbo&taps=1,2,-2,2,2",
    ];
    for start in starts
        .into_iter()
        .chain(others)
        .map(|query| lab(&format!("{query}&n=128&trials=2&iterations=3")))
    {
        for parameter in start
            .lab()
            .parameters
            .iter()
            .filter(|parameter| start.uses(parameter) && parameter.affects_result())
        {
            let Kind::Real(min, max) = parameter.kind else {
                continue;
            };
            for experiment in [min, max]
                .into_iter()
                .filter_map(|end| start.with(&[(parameter.name, end.to_string())]).ok())
            {
                let table = common::table(&experiment);
                let film = experiment.memory().unwrap().scene.record();
                let mut cells = table.series.iter().flat_map(|series| series.rows.concat());
                let mut beliefs = film
                    .reels
                    .iter()
                    .flat_map(|reel| &reel.stills)
                    .flat_map(|still| &still.beliefs);
                assert!(
                    cells.all(|cell| cell.is_some_and(f64::is_finite))
                        && beliefs.all(|llr| llr.is_finite()),
                    "{}",
                    Link::from(experiment)
                );
            }
        }
    }
}

/// ln Σ over the words with a 0 at each place, less that over those with a 1.
fn by_enumeration(length: usize, weight: impl Fn(&[usize]) -> f64) -> Vec<f64> {
    let mut sums = vec![[0.0; 2]; length];
    for word in (0..1usize << length)
        .map(|number| Vec::from_iter((0..length).map(|place| number >> place & 1)))
    {
        let weight = weight(&word);
        word.iter()
            .zip(&mut sums)
            .for_each(|(&bit, sums)| sums[bit] += weight);
    }
    sums.into_iter()
        .map(|[zero, one]| (zero / one).ln())
        .collect()
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 100, ..Config::default() })]

    #[test]
    fn the_sources_bcjr_equals_enumeration(zeros in prop::collection::vec(0.02..0.98f64, 4), llrs in prop::collection::vec(-6.0..6.0f64, 1..8)) {
        let source = MarkovSource::new(&zeros).unwrap();
        let chain = source.chain();
        let start = source.chain().stationary();
        let posteriors = by_enumeration(llrs.len(), |word| {
            let from = |older: usize| {
                let states = Vec::from_iter([older].iter().chain(word).zip(word).map(|(older, newer)| older + 2 * newer));
                start[states[0]] * states.windows(2).map(|pair| chain.rows()[pair[0]][pair[1]]).product::<f64>()
            };
            (from(0) + from(1)) * word.iter().zip(&llrs).map(|(&bit, llr)| (-(bit as f64) * llr).exp()).product::<f64>()
        });
        for ((extrinsic, llr), posterior) in HiddenMarkovModel::source_llrs(&source, &llrs).iter().zip(&llrs).zip(posteriors) {
            prop_assert!((extrinsic + llr - posterior).abs() < 1e-9);
        }
    }

    #[test]
    fn the_equaliser_equals_enumeration(echoes in prop::collection::vec(-1.0..1.0f64, 0..4), pairs in prop::collection::vec((-2.0..2.0f64, -3.0..3.0f64), 1..8)) {
        let (channel, (received, priors)): (_, (Vec<_>, Vec<_>)) = (Interference::new(&echoes), pairs.into_iter().unzip());
        let posteriors = by_enumeration(received.len(), |word| {
            let symbols = Vec::from_iter(word.iter().map(|&bit| 1.0 - 2.0 * bit as f64));
            let terms = channel.cancel(&received, &symbols).into_iter().zip(&symbols).zip(&priors);
            terms.map(|((rest, symbol), prior)| symbol * prior / 2.0 - (rest - symbol).powi(2) / 1.6).sum::<f64>().exp()
        });
        for ((extrinsic, prior), posterior) in equalise(&channel, 0.8, &received, &priors).iter().zip(&priors).zip(posteriors) {
            prop_assert!((extrinsic + prior - posterior).abs() < 1e-9);
        }
    }
}
