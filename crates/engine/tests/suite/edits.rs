//! What is shown is what was computed, also after an edit.

use crate::common::{code_of, column, linked, table};
use tannerlab_engine::experiment::{CurveFile, Link, Parameter};
use tannerlab_engine::graph::{FileFormat, Import, ImportOptions};
use tannerlab_engine::system::{TreeEvent, TreeTrace};

#[test]
fn the_top_of_the_stack_is_the_next_node_that_is_expanded() {
    for query in [
        "preset=tree-on-erasures",
        "channel=bsc&crossover=0.12",
        "channel=bsc&crossover=0.12&backtrack=1",
        "channel=bec&epsilon=0.5&backtrack=0",
    ] {
        for seed in 0..20 {
            let experiment = linked(&format!("tree?{query}&seed={seed}"));
            let trace = TreeTrace::record(experiment.tree().unwrap());
            let backtrack = experiment
                .number("backtrack")
                .filter(|limit| limit.is_finite())
                .map(|limit| limit as usize);
            for (frame, next) in trace.frames[1..]
                .iter()
                .enumerate()
                .filter(|(_, next)| next.event == TreeEvent::Expand)
            {
                assert_eq!(
                    trace.stack(frame, backtrack)[0],
                    next.node,
                    "{query}, seed {seed}, frame {frame}"
                );
            }
        }
    }
}

#[test]
fn the_kernels_of_min_sum_agree_on_ties_and_on_columns_of_weight_one() {
    for query in [
        "code=regular&channel=bsc&crossover=0.06&schedule=layered",
        "code=hamming&channel=bsc&crossover=0.1",
        "code=hamming&channel=bsc&crossover=0.1&schedule=layered",
        "code=nr-bg2&nr-z=2&channel=bsc&crossover=0.15",
        "code=protograph&base=2,1,1;1,0,0&z=30&ebn0-db=2",
        "code=protograph&base=1,1,1,0;1,1,0,1&z=8&ebn0-db=2",
    ] {
        let [vector, scalar] = ["vector", "scalar"].map(|kernel| {
            table(&linked(&format!(
                "block?{query}&decoder=min-sum&trials=300&kernel={kernel}"
            )))
        });
        for name in ["frame_errors", "undetected", "mean_iterations"] {
            assert_eq!(
                column(&vector, name),
                column(&scalar, name),
                "{query}: {name}"
            );
        }
    }
}

#[test]
fn no_iteration_gives_the_channels_decisions_and_100_db_no_error() {
    for kernel in ["vector", "scalar"] {
        let table = table(&linked(&format!(
            "block?ebn0-db=0,100&iterations=0&trials=200&kernel={kernel}"
        )));
        let ber = column(&table, "ber");
        // Q(1), as σ = 1.
        assert!((ber[0] - 0.1587).abs() < 0.006 && ber[1] == 0.0, "{ber:?}");
    }
}

#[test]
fn thresholds_come_with_their_reasons() {
    assert!(
        table(&linked("exit?code=protograph&base=3,3&chain=4&channel=bec"))
            .notes
            .concat()
            .contains("Only P-EXIT gives the threshold of the coupled chain")
    );
    let empty = table(&linked("exit?code=protograph&base=3,3,0&channel=bec"));
    assert!(
        empty
            .notes
            .concat()
            .contains("a column of the matrix is empty")
    );
    assert!(
        empty
            .series
            .iter()
            .flat_map(|series| &series.rows)
            .all(|row| row[0].is_none())
    );
}

#[test]
fn a_fixed_code_follows_the_axis_of_rates() {
    let route = "harq?system=multicast&scheme=fec&along=rate&curves=theory";
    assert!(
        table(&linked(route))
            .notes
            .concat()
            .contains("Raise the fraction unserved")
    );
    let table = table(&linked(&format!("{route}&fraction=0.01")));
    // Ten slots carry R = 7.529 for all but 1 % of the users.
    let rates = column(&table, "first_rate");
    assert!(rates.len() > 100);
    for (rate, throughput) in rates.into_iter().zip(column(&table, "formula")) {
        match rate < 7.529 {
            true => assert_eq!(throughput, rate / 10.0),
            false => assert!(throughput.is_nan(), "{rate}"),
        }
    }
}

#[test]
fn the_regular_code_of_the_design_view_has_no_4_cycle() {
    let design = linked("memory?system=design&ensemble=regular");
    assert!(
        design
            .memory()
            .unwrap()
            .scene
            .recipe()
            .build()
            .graph()
            .girth()
            >= Some(6)
    );
}

#[test]
fn no_two_parameters_of_a_block_lab_have_one_label() {
    for route in ["graphs", "exit", "block", "memory", "harq", "broadcast"] {
        let parameters = linked(route).lab().parameters;
        for (place, parameter) in parameters.iter().enumerate() {
            let is_alike = |other: &Parameter| other.label.eq_ignore_ascii_case(parameter.label);
            assert!(
                !parameters[..place].iter().any(is_alike),
                "{route}: {}",
                parameter.label
            );
        }
    }
}

#[test]
fn a_new_code_ends_what_belonged_to_the_old_one() {
    let by_hand = linked("graphs?code=hamming&received=1:2.5");
    assert_eq!(
        by_hand
            .edited(&[("ebn0-db", "1")])
            .unwrap()
            .text("received"),
        "1:2.5"
    );
    assert_eq!(
        by_hand
            .edited(&[("code", "ccsds")])
            .unwrap()
            .text("received"),
        ""
    );
}

#[test]
fn a_preset_speaks_only_of_its_own_settings() {
    let fits = |query: &str| {
        format!("#/control?preset=race-of-four-links&{query}")
            .parse::<Link>()
            .unwrap()
            .fitting_preset()
            .is_some()
    };
    assert_eq!(
        ["t=3", "trials=5", "pole=1.2", "seed=2"].map(fits),
        [true, true, false, false]
    );
}

#[test]
fn a_pin_is_named_by_a_value_that_the_other_holds_but_ignores() {
    let pin = linked("block?decoder=min-sum&scale=0.825");
    assert!(
        pin.differences(&pin.with(&[("decoder", "sum-product")]).unwrap())
            .concat()
            .contains("0.825")
    );
}

#[test]
fn a_slip_or_a_result_is_no_matrix_and_a_matrix_is_no_curve() {
    let results = table(&linked("block?code=hamming&trials=10")).to_csv();
    for text in [
        "1 1 0 1\n0 1 1 O\n1 0 1 1\n",
        "1 1 0 1\n0 11 1 0\n1 0 1 1\n",
        "11O1\n0110\n1011\n",
        &results,
    ] {
        assert!(
            Import::read(text.as_bytes(), ImportOptions::default()).is_err(),
            "{text}"
        );
    }
    for format in [FileFormat::Alist, FileFormat::MatrixMarket] {
        let matrix = code_of(&linked("graphs?code=ccsds"))
            .graph()
            .write(format)
            .unwrap();
        assert!(
            CurveFile::read("h", matrix.as_bytes())
                .unwrap_err()
                .to_string()
                .contains("parity-check matrix")
        );
    }
    assert!(CurveFile::read("counts.csv", b"1,2,1\n2,3,1\n3,5,1\n").is_ok());
}
