//! Control loops: what the estimator may know, what the links share, and how a run ends.

use crate::common::{column, linked, table};
use tannerlab_engine::experiment::{Kind, Link};
use tannerlab_engine::system::{Estimator, Trajectory};

const PLANTS: [&str; 3] = ["scalar", "cart", "aircraft"];

fn race(query: &str) -> [Trajectory; 4] {
    let experiment = linked(&format!("control?{query}"));
    let race = experiment.race().unwrap();
    race.loops.map(|each| each.run(0, &race.actions))
}

#[test]
fn every_code_carries_every_plant_as_a_perfect_link_does_if_nothing_is_lost() {
    for plant in PLANTS {
        for code in [
            "ldpc",
            "sc-ra",
            "sc-ra&protocol=repeat",
            "ordinary-ra",
            "toeplitz",
            "tree",
        ] {
            let [own, block, bare, perfect] =
                race(&format!("plant={plant}&family={code}&epsilon=0&steps=25"));
            for course in [own, block, bare] {
                assert_eq!(course.instants.len(), 25);
                for (a, b) in course.instants.iter().zip(&perfect.instants) {
                    assert_eq!(
                        (a.state, a.estimate),
                        (b.state, b.estimate),
                        "{plant}, {code}"
                    );
                }
            }
        }
    }
}

#[test]
fn all_links_meet_the_same_disturbances() {
    let noise = |course: &Trajectory| -> Vec<_> {
        let pairs = course.instants[..10].array_windows();
        pairs
            .map(|[now, next]| {
                [
                    next.state[0] - 2.0 * now.state[0] - now.input,
                    now.measured - now.state[0],
                ]
            })
            .collect()
    };
    let courses = race("epsilon=0.5&push=4");
    assert_ne!(courses[2].instants[9].state, courses[3].instants[9].state);
    for course in &courses {
        for (a, b) in noise(course)
            .concat()
            .iter()
            .zip(noise(&courses[3]).concat())
        {
            assert!((a - b).abs() < 1e-8);
        }
    }
}

/// A new estimator, which has no plant to look at, gives the same estimates from the labels and
/// inputs. Whenever the link has caught up, it has also made up for labels that were late or wrong.
#[test]
fn the_estimate_follows_from_labels_and_inputs_alone() {
    for plant in PLANTS {
        for link in ["epsilon=0.45", "family=tree&channel=bsc&crossover=0.15"] {
            let experiment = linked(&format!("control?plant={plant}&{link}&steps=100"));
            let race = experiment.race().unwrap();
            let own = race.loops[0];
            let mut estimator = Estimator::new(own.plant(), own.quantiser());
            let mut labels = Vec::new();
            let instants = own.run(0, &race.actions).instants;
            assert!(
                instants
                    .array_windows()
                    .any(|[a, b]| a.window > 0 && b.window == 0),
                "{plant}, {link}"
            );
            for now in instants {
                labels.push(Some(now.label));
                estimator.observe(&labels);
                assert!(
                    now.window > 0 || estimator.estimate() == now.estimate,
                    "{plant}, {link}"
                );
                estimator.apply(now.input);
            }
        }
    }
}

#[test]
fn a_push_does_not_reach_the_estimator_through_a_cut_link() {
    for plant in PLANTS {
        let [calm, pushed] =
            ["", "5"].map(|push| race(&format!("plant={plant}&cut=5:9&push={push}&steps=9")));
        for (a, b) in calm.iter().zip(&pushed).take(3) {
            assert_eq!(a.instants[8].estimate, b.instants[8].estimate);
            assert_ne!(a.instants[8].state, b.instants[8].state);
        }
    }
}

#[test]
fn an_action_changes_nothing_before_its_step() {
    let [calm, ..] = race("epsilon=0.1");
    for action in ["push", "cut", "worse"] {
        let [own, ..] = race(&format!("epsilon=0.1&{action}=10"));
        assert_eq!(own.instants[..9], calm.instants[..9]);
        assert_ne!(own.instants[9], calm.instants[9]);
    }
}

#[test]
fn the_races_show_what_their_presets_say() {
    for preset in ["race-of-four-links", "cut-the-link", "balance-a-stick"] {
        let ends = race(&format!("preset={preset}")).map(|course| course.has_diverged);
        assert_eq!(ends, [false, true, true, false], "{preset}");
    }
    for (cut, diverges) in [("15", false), ("15:16", true)] {
        assert_eq!(
            race(&format!("epsilon=0.2&cut={cut}"))[0].has_diverged,
            diverges
        );
    }
}

#[test]
fn divergence_is_counted_and_every_number_stays_finite() {
    for plant in ["pole=10", "plant=cart"] {
        let query =
            format!("{plant}&epsilon=1&steps=300&plot=cost&compare=k:6&trials=3&links=stream");
        let table = table(&linked(&format!("control?{query}")));
        assert_eq!(column(&table, "diverged"), [3.0, 3.0]);
        assert!(table.notes.concat().contains("diverged"));
        assert!(column(&table, "ci_high").iter().all(|x| x.is_finite()));
        assert!(
            race(&query)[0]
                .instants
                .iter()
                .all(|now| (now.cost + now.doubt[0]).is_finite())
        );
    }
}

#[test]
fn the_condition_turns_where_the_thesis_puts_it() {
    for (epsilon, holds) in [(0.24, true), (0.26, false)] {
        let experiment = linked(&format!("control?m=2&epsilon={epsilon}"));
        assert_eq!(experiment.race().unwrap().conditions[0].holds, Some(holds));
    }
}

#[test]
fn a_formula_is_left_out_where_its_premise_fails() {
    for query in [
        "compare=epsilon:0.99&epsilon=0.3&interval=5&pole=1.7&links=block",
        "compare=k:1&links=stream",
    ] {
        let table = table(&linked(&format!("control?plot=cost&curves=pexit&{query}")));
        assert_eq!(
            column(&table, "formula")
                .into_iter()
                .filter(|x| x.is_nan())
                .count(),
            1
        );
        assert!(table.notes.concat().contains("is not met"), "{query}");
    }
}

#[test]
fn a_stable_plant_in_loud_noise_has_not_diverged() {
    let table = table(&linked(
        "control?sigma-v=1000&sigma-w=0.001&pole=0&plot=cost&compare=k:6&links=stream&trials=50",
    ));
    assert_eq!(column(&table, "diverged"), [0.0; 2]);
    assert!((column(&table, "mean")[0] / 1e6 - 1.0).abs() < 0.1);
}

#[test]
fn each_number_gives_a_finite_result_or_a_refusal_at_both_ends() {
    for route in [
        "tree?trials=1",
        "control?trials=1&steps=12",
        "control?trials=1&steps=12&plant=cart&family=tree&cap=20",
    ] {
        let start = linked(route);
        for parameter in start
            .lab()
            .parameters
            .iter()
            .filter(|p| start.uses(p) && p.name != "trials")
        {
            let ends = match parameter.kind {
                Kind::Real(min, max) => [min, max],
                Kind::Integer(min, max) => [min as f64, max as f64],
                _ => continue,
            };
            for end in ends {
                match start.with(&[(parameter.name, end.to_string())]) {
                    Ok(experiment) => {
                        let series = table(&experiment).series;
                        let mut cells = series
                            .iter()
                            .flat_map(|series| &series.rows)
                            .flatten()
                            .flatten();
                        assert!(
                            cells.all(|x| x.is_finite()),
                            "{route}: {} = {end}",
                            parameter.name
                        );
                    }
                    Err(error) => assert!(
                        error.to_string().contains(parameter.name),
                        "{}: {error}",
                        parameter.name
                    ),
                }
            }
        }
    }
}

#[test]
fn each_plotted_link_of_the_stage_names_its_own_curve() {
    for (query, expected) in [
        (
            "",
            ["anytime LDPC", "block code", "no coding", "perfect link"],
        ),
        ("links=block", ["", "block code", "", ""]),
        (
            "links=coded&plot=cost&compare=k:4,6",
            ["anytime LDPC", "block code", "", ""],
        ),
        (
            "links=stream&compare=k:4,6",
            ["k = 5, anytime LDPC", "", "", ""],
        ),
    ] {
        let experiment = linked(&format!("control?{query}&trials=1"));
        let curves = experiment.race().unwrap().curves.clone();
        let table = table(&experiment);
        for name in curves.iter().flatten() {
            assert!(
                table.series.iter().any(|series| series.case == *name),
                "{name}"
            );
        }
        assert_eq!(curves.map(Option::unwrap_or_default), expected);
    }
}

#[test]
fn a_refusal_names_the_cause() {
    for (query, cause) in [
        ("cut=61", "cut = 61 lies past the end"),
        ("family=tree&k=11", "the most is 10"),
        ("channel=bsc&k=13", "at most 12 quantiser bits"),
        ("plant=cart&plot=energy", "only for the scalar plant"),
    ] {
        let error = format!("#/control?{query}").parse::<Link>().unwrap_err();
        assert!(error.to_string().contains(cause), "{query}: {error}");
    }
}
