//! The format of lessons. The sample in `formats/` is never edited.

#![cfg(not(target_arch = "wasm32"))]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use tannerlab_lesson::{Kind, LARGEST_FILE, Lesson, Node};

const SAMPLE: &str = include_str!("formats/lesson-1.md");
const GLOSSARY: &[u8] =
    b"parity check, check\n: An even set.\n\n$k$\n: information bits\n\n$R$\n: overruled\n";

fn read(text: impl AsRef<[u8]>) -> Result<Lesson, String> {
    Lesson::read(text.as_ref(), GLOSSARY).and_then(|lesson| lesson.check().map(|()| lesson))
}

fn plain(nodes: &[Node]) -> String {
    nodes.iter().map(Node::plain).collect()
}

#[test]
fn a_version_1_lesson_opens_whole() {
    let lesson = read(SAMPLE).unwrap();
    assert_eq!(
        (&*lesson.title, &*plain(&lesson.summary)),
        ("A sample lesson", "It uses all that the format has.")
    );
    let [first, second] = &lesson.steps[..] else {
        panic!("{lesson:?}")
    };
    assert_eq!(
        [plain(&first.task), plain(&first.answer)],
        ["PredictWhat about a longer code?", "It has 576 bits."]
    );
    assert_eq!(
        second.state.link,
        "#/graphs?v=2&code=hamming&panel=both&stage=decode"
    );
    let mut found: Vec<_> = (first.nodes().into_iter())
        .filter_map(|node| match &node.kind {
            Kind::Term(meaning) => Some(plain(meaning)),
            Kind::Jump(state) => Some(state.open().unwrap().experiment.text("code")),
            Kind::Quote(source, state) => Some(format!(
                "{source} of {}",
                state.open().unwrap().experiment.text("code")
            )),
            _ => None,
        })
        .collect();
    found.sort();
    assert_eq!(
        found,
        [
            "An even set.",
            "R: the ratek: information bits",
            "The values of all checks.",
            "n of wimax",
            "rate of hamming",
            "wimax"
        ]
    );
}

#[test]
fn a_lesson_reads_the_same_however_it_was_saved() {
    let text = SAMPLE.replace("ties", "“ties” à");
    let windows = format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));
    let legacy = text.chars().map(|c| {
        if let Some(place) = "“”".find(c) {
            0x93 + place as u8 / 3
        } else {
            c as u8
        }
    });
    let saved: [Vec<u8>; 5] = [
        windows.clone().into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        legacy.collect(),
        text.replace("<!-- tannerlab-lesson 1 -->", "").into(),
        text.replace("[Hamming](", "")
            .replace("panel=both)", "panel=both")
            .into(),
    ];
    for bytes in saved {
        assert_eq!(read(bytes), Ok(read(&text).unwrap()));
    }
}

#[test]
fn no_break_spaces_read_as_spaces() {
    for text in [SAMPLE.into(), format!("---\nauthor: A B\n---\n{SAMPLE}")] {
        assert_eq!(read(text.replace(' ', "\u{a0}")), Ok(read(&text).unwrap()));
    }
    let wanted = read(SAMPLE.replace("It uses", "It&nbsp;uses")).unwrap();
    assert!(plain(&wanted.summary).starts_with("It\u{a0}uses"));
}

#[test]
fn a_bad_lesson_is_refused_with_its_cause() {
    for (text, cause) in [
        (String::new(), "starts with its title"),
        ("# Title\n\nWords".into(), "has 0 steps"),
        (
            "# Title\n\n## Step\n\nWords".into(),
            "line 3: the first step needs a link",
        ),
        (SAMPLE.replace("lesson 1", "lesson 2"), "format version “2”"),
        (
            SAMPLE.replace("code=hamming", "code=golay"),
            "line 8: code is “golay”",
        ),
        (
            SAMPLE.replace("(?code=wimax)", "(?colour=red)"),
            "line 15: the graphs lab has no parameter “colour”",
        ),
        (
            SAMPLE.replace("\\frac", "\\fraction"),
            "line 10: in a formula: Unknown command",
        ),
        (
            format!("{SAMPLE}\n${}x{}$", "{".repeat(40), "}".repeat(40)),
            "braces 30 deep",
        ),
        (
            format!("{SAMPLE}\n{} deep", ">".repeat(100_000)),
            "nested over 30 deep",
        ),
        (
            format!("{SAMPLE}{}", "\n## More\n".repeat(200)),
            "has 202 steps",
        ),
        (" ".repeat(LARGEST_FILE + 1), "larger than 2 MiB"),
        ("\u{89}PNG\0".into(), "not text"),
    ] {
        let refusal = read(&text).unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 1500, ..Config::default() })]

    #[test]
    fn no_text_becomes_a_script_or_a_request(pieces in prop::collection::vec(prop::sample::select(vec![
        "\n", "\n\n", " ", "$", "$$", "## ", "### ", "- ", "> ", ": ", "|", "`", "*", "[", "]", "![", "](javascript:a)", "](data:a)", "](?k=1)", "](=n)",
        "<script>", "<a onclick=x>", "<!--", "-->", "\\text{", "\\color{", "\\href{", "\\eqref{", "}", "{", "\"", "&", "^", "é", "check", "k", "#/graphs",
    ]), 0..25)) {
        let Ok(lesson) = Lesson::read(format!("# T\n\n## S\n\n#/graphs\n\n{}", pieces.concat()).as_bytes(), GLOSSARY) else { return Ok(()) };
        for node in lesson.steps.iter().flat_map(|step| step.nodes()) {
            if let Kind::Element(tag, attributes) = &node.kind {
                prop_assert!(!["script", "img", "iframe", "style", "link"].contains(&tag.as_str()));
                prop_assert!(attributes.iter().all(|(name, value)| !name.starts_with("on") && name != "href" && !value.contains("url(")));
            }
        }
    }
}
