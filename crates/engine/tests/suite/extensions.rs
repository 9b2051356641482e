//! What the papers describe but hardly compute: P(t) with parallel edges, the capacity bound, the finite-length estimate,
//! averages over codes, sources of a higher order, compression, and impulse noise without memory.

use crate::common::{column, linked, table};
use tannerlab_engine::channel::MarkovSource;
use tannerlab_engine::experiment::{Link, Table};

fn run(route: &str) -> Table {
    table(&linked(route))
}

fn refusal(route: &str) -> String {
    format!("#/{route}")
        .parse::<Link>()
        .unwrap_err()
        .to_string()
}

/// The values, and the ends of their intervals.
fn estimates(table: &Table, names: [&str; 3]) -> Vec<[f64; 3]> {
    let [mean, low, high] = names.map(|name| column(table, name));
    (0..mean.len())
        .map(|row| [mean[row], low[row], high[row]])
        .collect()
}

fn ber(query: &str) -> [f64; 3] {
    let table = run(&format!("memory?n=1024&frame-errors=inf&{query}"));
    estimates(&table, ["ber", "ber_low", "ber_high"])[0]
}

#[test]
fn the_product_of_sampled_factors_is_the_chance_of_no_recovery() {
    const NAMES: [&str; 3] = ["probability", "ci_low", "ci_high"];
    let route = "anytime?channel=static-bec&epsilon=1/3&plot=growth&steps=8";
    for code in ["k=9", "k=6&m=3&kappa=2", "k=6&memory=2"] {
        let rare = run(&format!("{route}&{code}&sampler=rare&trials=600"));
        for ([mean, low, high], exact) in estimates(&rare, NAMES)
            .into_iter()
            .zip(column(&rare, "exact"))
        {
            assert!(
                (mean - exact).abs() <= high - low && high - low < 1.5 * exact,
                "{code}: {mean} for {exact}"
            );
        }
    }
    for code in ["k=6&theta=2", "k=9&theta=3"] {
        let [rare, plain] = ["sampler=rare&trials=600", "trials=150000"]
            .map(|sampler| estimates(&run(&format!("{route}&{code}&{sampler}")), NAMES));
        for (rare, plain) in rare.into_iter().zip(plain) {
            assert!(
                plain[1] > 0.0 && rare[1] <= plain[2] && plain[1] <= rare[2],
                "{code}: {rare:?} for {plain:?}"
            );
        }
    }
}

#[test]
fn the_anytime_capacity_bound_on_the_bec_is_that_of_sahai() {
    let table = run("anytime?plot=capacity&k=10&epsilon=0.25");
    let [rates, bounds, random] =
        ["rate", "bound", "random_coding"].map(|name| column(&table, name));
    for row in 0..rates.len() {
        let exact = 20.0 * (1.0 - 1.25f64.log2() - rates[row]).max(0.0);
        assert!((bounds[row] - exact).abs() < 1e-9 && random[row] > exact - 1e-6);
        assert_eq!(random[row] > 1e-6, rates[row] < 0.75);
    }
    assert!(refusal("anytime?plot=capacity&packet=4&burst=3").contains("each bit alone"));
}

#[test]
fn the_finite_length_estimate_lies_above_density_evolution_and_nears_it_as_one_over_k() {
    let excess = |k: usize| {
        let route =
            "anytime?family=sc-ra&lambda=0.1&epsilon=0.4&steps=20&block=5&curves=pexit&estimate=on";
        let table = run(&format!("{route}&k={k}"));
        column(&table, "estimate")[15] / column(&table, "pexit")[15] - 1.0
    };
    let [short, long] = [40, 400].map(excess);
    assert!(
        (0.05..0.1).contains(&short) && (9.0..11.0).contains(&(short / long)),
        "{short}, {long}"
    );
    let both = run(
        "anytime?family=sc-ra&steps=4&block=4&curves=pexit&estimate=on&compare=channel:bec,awgn",
    );
    assert!(matches!(column(&both, "estimate")[..], [bec, awgn] if bec > 0.0 && awgn.is_nan()));
}

#[test]
fn a_trial_of_several_runs_averages_them_on_one_code() {
    let cost = |query: &str| {
        let route = "control?plant=cart&family=tree&channel=bsc&n=20&k=5&steps=20&plot=cost&links=stream&compare=crossover:0.03";
        column(&run(&format!("{route}&{query}")), "mean")[0]
    };
    // Without errors the code does not matter, and the runs meet the plant noise of as many trials.
    let clean = |query: &str| {
        let route = "control?plant=cart&family=tree&channel=bsc&n=20&k=5&steps=20&plot=cost&links=stream&compare=crossover:0";
        column(&run(&format!("{route}&{query}")), "mean")[0]
    };
    assert!((clean("runs=8&trials=5") / clean("trials=40") - 1.0).abs() < 1e-3);
    assert_ne!(cost("runs=8&trials=20"), cost("trials=160"));
}

#[test]
fn a_source_of_any_order_has_the_prior_of_its_states() {
    let zeros = Vec::from_iter((0..16).map(|state| 0.05 + 0.06 * f64::from(state * 7 % 16)));
    let source = MarkovSource::new(&zeros).unwrap();
    let llrs = [0.3, -1.2, 2.0, 0.7];
    let chance = |state: usize| {
        let of_bit = |place: usize| {
            1.0 / (1.0
                + f64::exp(if state >> place & 1 == 1 {
                    llrs[place]
                } else {
                    -llrs[place]
                }))
        };
        (0..4).map(of_bit).product::<f64>() * zeros[state]
    };
    let zero: f64 = (0..16).map(chance).sum();
    assert!((source.prior(&llrs) - (zero / (1.0 - zero)).ln()).abs() < 1e-12);
    assert_eq!(
        (source.order(), source.name(1), source.bit(8), source.bit(7)),
        (4, "1000".into(), true, false)
    );
    assert!(
        refusal("memory?source=order-3&zeros-3=0.5,0.5").contains("8 states, but zeros-3 has 2")
    );
}

/// By default the source of order 3 is three interleaved symmetric sources, of which only BCJR and (3.6) can know.
#[test]
fn a_decoder_gains_from_a_source_of_order_three() {
    let zeros = [0.9, 0.1].repeat(4);
    let entropies =
        [&zeros[..], &zeros[..2]].map(|zeros| MarkovSource::new(zeros).unwrap().entropy());
    assert!((entropies[0] - entropies[1]).abs() < 1e-9);
    let [bcjr, one_sided, none] = ["ser", "dec1", "plain"].map(|prior| {
        ber(&format!(
            "source=order-3&prior={prior}&snr-db=-1.25&trials=100"
        ))
    });
    assert!(
        bcjr[2] < one_sided[1] && one_sided[2] < none[1],
        "{bcjr:?} {one_sided:?} {none:?}"
    );
}

#[test]
fn a_compressed_source_is_decoded_only_with_its_memory_and_some_plain_bits() {
    let compressed = |query: &str| {
        ber(&format!(
            "p=0.97&compression=0.5&iterations=50&rounds=50&snr-db=2.5&trials=20&{query}"
        ))[0]
    };
    assert_eq!(compressed("prior=ser"), 0.0);
    assert!(compressed("prior=plain") > 0.3 && compressed("prior=ser&direct=0") > 0.3);
    let scene = linked("memory?compression=0.5&n=512")
        .memory()
        .unwrap()
        .scene
        .clone();
    let (code, word) = (scene.recipe().build(), scene.record().word);
    let graph = code.graph();
    assert_eq!(
        (scene.k(), scene.unsent(), graph.sent_bits()),
        (512, 512, 512)
    );
    assert!(word.contains(&true));
    assert!(
        (0..graph.checks())
            .all(|check| graph.bits_of(check).filter(|&bit| word[bit]).count() % 2 == 0)
    );
}

#[test]
fn in_impulse_noise_without_memory_more_knowledge_never_hurts() {
    for noise in [
        "noise=stable&alpha=1.2&snr-db=3.5",
        "noise=middleton&share=0.6&gamma=0.5&snr-db=4.5",
    ] {
        let [genie, exact, unaware] = ["genie", "exact", "unaware"].map(|estimator| {
            ber(&format!(
                "system=impulse&{noise}&estimator={estimator}&trials=150"
            ))
        });
        assert!(
            genie[2] < exact[1] && exact[2] < unaware[1],
            "{noise}: {genie:?} {exact:?} {unaware:?}"
        );
    }
    let [stable, gaussian] = [
        "system=impulse&noise=stable&alpha=2&estimator=exact",
        "p=0.5&prior=plain",
    ]
    .map(|link| ber(&format!("{link}&snr-db=1&trials=40"))[0]);
    assert!(
        gaussian > 0.005 && (stable / gaussian - 1.0).abs() < 0.05,
        "{stable} for {gaussian}"
    );
}

#[test]
fn a_setting_without_effect_gets_a_note() {
    let stream = "anytime?family=sc-ra&steps=6&block=2&curves=pexit&estimate=on";
    let source = "memory?n=128&snr-db=2&trials=2&direct=0.5";
    for (route, heeded, ignored, words) in [
        (
            stream,
            "epsilon=0.3",
            "compare=channel:bec,awgn",
            "no finite-length estimate",
        ),
        (
            source,
            "compression=0.8",
            "compression=1",
            "share is ignored",
        ),
    ] {
        let has_note = |query: &str| {
            let notes = table(&linked(&format!("{route}&{query}"))).notes;
            notes.iter().any(|note| note.contains(words))
        };
        assert!(has_note(ignored) && !has_note(heeded), "{route}");
    }
}
