//! Search by words.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tannerlab_engine::experiment::{LABS, Preset};
use tannerlab_engine::search::{Field, Index};

fn presets() -> Index<&'static Preset> {
    let mut index = Index::default();
    for lab in LABS {
        for preset in lab.presets {
            index.add_preset(preset, lab, preset);
        }
    }
    index
}

#[test]
fn every_figure_is_found_by_its_author_and_number() {
    let index = presets();
    for preset in LABS.iter().flat_map(|lab| lab.presets) {
        assert_eq!(preset.source().is_some(), !preset.figure.is_empty());
        if let Some((paper, place)) = preset.source() {
            let found = index.find(&format!("{} {place}", paper.author));
            assert!(
                found.entries.iter().take(3).any(|each| *each == &preset),
                "{place}"
            );
        }
    }
}

#[test]
fn a_figure_is_found_however_it_is_written() {
    let index = presets();
    let first = |query| index.find(query).entries[0].figure;
    for query in ["Fig. 4.9", "fig4.9", "Figure 4-9", "FIG 4.9."] {
        assert_eq!(first(query), "Grosjean (2016), Fig. 4.9");
    }
    assert!(first("fig 3.21").starts_with("Grosjean (2016), Fig. 3.21"));
    assert_eq!(first("islam fig 6.3"), "Islam (2022), Figs. 6.1 to 6.4");
    for absent in ["Fig. 4.99", "Grosjean Fig. 6.1"] {
        assert!(index.find(absent).entries.is_empty(), "{absent}");
    }
}

#[test]
fn only_a_word_that_nothing_has_is_taken_for_a_misspelling() {
    let mut index = Index::default();
    for title in ["Viterbi algorithm", "girth", "birth", "arithmetic", "Fano"] {
        index.add(title, &[(Field::Title, title)]);
    }
    for typed in ["viterby", "Vitterbi", "vitrebi", "veterby", "algoritm"] {
        let found = index.find(typed);
        assert_eq!(found.entries, [&"Viterbi algorithm"], "{typed}");
        assert_eq!(found.corrections.len(), 1);
    }
    assert_eq!(
        index.find("grith").reading().unwrap(),
        "“grith” is read as “girth”"
    );
    let exact = index.find("girth");
    assert_eq!((exact.reading(), exact.entries), (None, vec![&"girth"]));
    for query in ["", " .", "turbo", "fano girth"] {
        assert!(index.find(query).entries.is_empty(), "{query}");
    }
}

#[test]
fn a_title_counts_for_more_than_running_text() {
    let mut index = Index::default();
    index.add(0, &[(Field::Title, "Cycles"), (Field::Text, "the girth")]);
    index.add(1, &[(Field::Title, "The girth of a graph")]);
    index.add(2, &[(Field::Title, "Girth")]);
    assert_eq!(index.find("girth").entries, [&2, &1, &0]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), ..ProptestConfig::default() })]

    #[test]
    fn any_text_finds_itself_and_nothing_panics(text in "\\PC{0,20}[0-9.to -]{0,12}", other in "\\PC{0,12}") {
        let mut index = Index::default();
        index.add((), &[(Field::Title, &text)]);
        let has_words = text.to_lowercase().contains(char::is_alphanumeric);
        prop_assert_eq!(index.find(&text).entries.len(), usize::from(has_words));
        prop_assert!(index.find(&other).entries.len() <= 1);
    }
}
