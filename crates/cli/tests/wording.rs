//! The command says how it has read its flags, and which of them it ignores.

#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::{printed, tannerlab};

fn said(arguments: &str) -> String {
    String::from_utf8(tannerlab(arguments).stderr).unwrap()
}

#[test]
fn doubtful_and_idle_flags_get_a_note() {
    for (arguments, note) in [
        (
            "block --trials 1 --ebn0-db 0:3:0.5",
            "is the one value 0; for steps of 0.5 up to 3, write 0:0.5:3",
        ),
        ("block --trials 1 --ebn0-db 1,5", "the two values 1 and 5"),
        ("block --trials 1 --code wimax --z 7", "--z is ignored"),
        (
            "harq --system multicast --users 1000000 --curves simulation",
            "Nothing of this plot is simulated",
        ),
        (
            "run #/graphs?code=hamming&received=1:2",
            "received is ignored",
        ),
        ("run old-bits-heel", "did you mean old-bits-heal?"),
    ] {
        assert!(
            said(arguments).contains(note),
            "{arguments}: {}",
            said(arguments)
        );
    }
}

#[test]
fn values_are_read_as_they_are_usually_written() {
    for (typed, plain) in [
        (
            "block --trials 9 --code CCSDS --channel BEC --epsilon 40% --format CSV",
            "block --trials 9 --code ccsds --channel bec --epsilon 0.4 --format csv",
        ),
        (
            "anytime --trials 1 --channel awgn --snr-db -1/2",
            "anytime --trials 1 --channel awgn --snr-db=-0.5",
        ),
        (
            "broadcast --system joint --trials 1 --samples 200 --thresholds -2.66,-1.61",
            "broadcast --system joint --trials 1 --samples 200 --thresholds=-2.66,-1.61",
        ),
    ] {
        assert_eq!(printed(typed), printed(plain));
    }
    assert!(printed("block --trials 1 --channel bsc --crossover 1e-7").contains(" 1e-7 "));
}

#[test]
fn every_lab_gives_its_theory_alone_or_says_that_it_has_none() {
    for lab in tannerlab_engine::experiment::LABS {
        let trials = if lab.parameters.iter().any(|p| p.name == "trials") {
            "--trials 1"
        } else {
            ""
        };
        let code = if lab.name == "exit" {
            "--channel bec"
        } else {
            ""
        };
        let arguments = format!("{} --curves theory {trials} {code}", lab.name);
        assert!(
            !printed(&arguments).contains(", 1 trial")
                || said(&arguments).contains("has no theory"),
            "{arguments}"
        );
    }
}

#[test]
fn the_list_is_filtered_by_words_and_says_how_it_read_them() {
    assert!(printed("list Fig. 4.9").starts_with("best-memory "));
    assert_eq!(printed("list viterby"), printed("list Viterbi"));
    assert!(printed("list viterby").contains("viterbi-step-by-step"));
    assert!(said("list viterby").contains("“viterby” is read as “viterbi”"));
    assert_eq!(printed("list zzzz"), "");
    assert!(said("list zzzz").contains("no preset has"));
}

#[test]
fn help_says_what_each_choice_stands_for() {
    let lab = tannerlab_engine::experiment::Lab::named("harq").unwrap();
    let help = printed("harq --help");
    for (name, label) in lab.choices("protocol") {
        let has_both = |line: &str| line.trim().starts_with(name) && line.ends_with(label);
        assert!(help.lines().any(has_both), "{name}");
    }
}
