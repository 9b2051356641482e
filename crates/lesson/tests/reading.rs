//! The format of lessons. The samples in `formats/` are never edited.

#![cfg(not(target_arch = "wasm32"))]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use tannerlab_lesson::{Kind, LARGEST_FILE, Lesson, Node, picture};

const SAMPLE: &str = include_str!("formats/lesson-1.md");
const HOMEWORK: &str = include_str!("formats/lesson-2.md");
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
        (SAMPLE.replace("lesson 1", "lesson 3"), "format version “3”"),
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

#[test]
fn a_steps_link_may_share_a_paragraph_with_text() {
    let second = |body: &str| {
        let step = read(format!("# T\n\n## A\n\n#/tree\n\n## B\n\n{body}"))
            .unwrap()
            .steps
            .remove(1);
        (step.state.link, plain(&step.text))
    };
    for (body, link, text) in [
        ("[S](#/exit)\nOne\n*two*.", "#/exit", "One two."),
        ("[S](#/exit)  \nOne.", "#/exit", "One."),
        ("#/exit?epsilon=0.3\nOne.", "#/exit?epsilon=0.3", "One."),
        ("[S](?seed=4)\nOne.", "#/tree?seed=4", "One."),
        ("One:\n[S](#/exit)\nTwo.", "#/exit", "One: Two."),
        // These are links within a sentence, or beside the step's own.
        ("See\n[S](#/exit)\nnow.", "#/tree", "See S now."),
        ("[S](#/exit) is one.", "#/tree", "S is one."),
        ("[S](#/exit)\nOne.\n\n[B](#/block)", "#/block", "S One."),
    ] {
        assert_eq!(second(body), (link.into(), text.into()), "{body}");
    }
}

#[test]
fn a_numbered_list_keeps_its_start() {
    let step = read(HOMEWORK).unwrap().steps.remove(0);
    let list = Kind::Element("ol".into(), vec![("start".into(), "3".into())]);
    assert_eq!(step.task[1].kind, list);
}

fn pictures(lesson: &Lesson) -> Vec<String> {
    let nodes = lesson.steps.iter().flat_map(|step| step.nodes());
    let sources = nodes.filter_map(|node| match &node.kind {
        Kind::Picture(source) => Some(source.clone()),
        _ => None,
    });
    sources.collect()
}

#[test]
fn a_picture_is_in_the_file_or_beside_it() {
    assert!(pictures(&read(HOMEWORK).unwrap())[0].starts_with("data:image/svg+xml;base64,PHN2"));
    for address in ["<figures/My graph.PNG>", "./figures/My%20graph.PNG"] {
        let text = HOMEWORK.replace("(dot.svg)", &format!("({address})"));
        let hosted = read(&text).unwrap();
        assert_eq!(pictures(&hosted), ["lessons/figures/My%20graph.PNG"]);
        assert_eq!(hosted.picture_files, [(11, "figures/My graph.PNG".into())]);

        let old = picture::embed(&text, "My graph.PNG", b"old").unwrap();
        let own = read(picture::embed(&old, "My graph.PNG", b"new").unwrap()).unwrap();
        assert_eq!(pictures(&own), ["data:image/png;base64,bmV3"]);
        assert_eq!(own.picture_files, []);
    }
    assert_eq!(picture::embed(HOMEWORK, "other.png", b""), None);
    for address in [
        "https://example.org/a.png",
        "//example.org/a.png",
        "/a.png",
        "../a.png",
        "%2e%2e/a.png",
        "a.pdf",
        "data:text/html,a.png",
    ] {
        let refusal = read(HOMEWORK.replace("(dot.svg)", &format!("({address})"))).unwrap_err();
        assert!(refusal.starts_with("line 11: the picture"), "{refusal}");
    }
}

#[test]
fn version_1_shows_pictures_and_questions_as_text_and_says_why() {
    let old = HOMEWORK.replace("lesson 2", "lesson 1");
    let lesson = read(old.replace("seed=student", "seed=1")).unwrap();
    assert!(!lesson.is_homework() && pictures(&lesson).is_empty());
    assert!(plain(&lesson.steps[0].text).ends_with("A dot"));
    assert!(plain(&lesson.steps[0].task).contains("label: Rate"));
    assert!(lesson.hints[0].starts_with("line 11: a picture needs"));
    assert!(lesson.hints[1].starts_with("line 18: a question needs"));
    let refusal = read(old).unwrap_err();
    assert!(refusal.starts_with("line 42: a student's own seed needs"));
}

#[test]
fn a_bad_question_is_refused_with_its_line() {
    for (right, wrong, cause) in [
        (
            "label: Rate",
            "lable: Rate",
            "line 19: a question has no key “lable”",
        ),
        (
            "label: Rate\n",
            "",
            "line 18: the question needs a “label:”",
        ),
        ("label: Rate", "label:", "line 19: “label:” needs a value"),
        (
            "label: Gain",
            "label: Rate",
            "line 24: the step already has",
        ),
        (
            "=rate",
            "=speed",
            "line 20: the result has no column “speed”, but n,",
        ),
        ("=rate", "=rate?z=x", "line 20: z is “x”"),
        ("=rate", "=rate@n", "line 20: “n” is no column with a value"),
        ("=rate", "=rate\nunit: %", "line 20: results are shares"),
        (
            "=rate",
            "=rate\nanswer: 1",
            "line 21: the question gives “answer” twice",
        ),
        (
            "tolerance: 1 %\n",
            "",
            "line 18: the question needs a “tolerance:”",
        ),
        ("1 %", "-1 %", "line 21: a tolerance cannot be negative"),
        ("-1.5", "high", "line 26: “high” is not a number"),
        ("check: no", "check: maybe", "line 29: check is “maybe”"),
        (
            "Why?",
            "Why?\nunit: dB",
            "line 32: the question needs an “answer:”",
        ),
        (
            "### Try",
            "### Answer",
            "line 18: a question cannot stand under",
        ),
        (
            "## A fixed code\n",
            "\n",
            "line 18: a question cannot stand outside",
        ),
        (
            "Your own noise",
            "A fixed code",
            "line 40: two steps have the heading",
        ),
        (
            "checks.\n\n```",
            "checks.\n\n   ```",
            "line 18: a question cannot be in a list",
        ),
    ] {
        let refusal = read(HOMEWORK.replace(right, wrong)).unwrap_err();
        assert!(refusal.starts_with(cause), "{wrong}: {refusal}");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 1500, ..Config::default() })]

    #[test]
    fn no_text_becomes_a_script_or_a_request(pieces in prop::collection::vec(prop::sample::select(vec![
        "\n", "\n\n", " ", "$", "$$", "## ", "### ", "- ", "> ", ": ", "|", "`", "*", "[", "]", "![", "](javascript:a)", "](data:a)", "](?k=1)", "](=n)",
        "<script>", "<a onclick=x>", "<!--", "-->", "\\text{", "\\color{", "\\href{", "\\eqref{", "}", "{", "\"", "&", "^", "é", "check", "k", "#/graphs",
        "![a](", "//host/", "../", "https:", "a.png)", "```question\nlabel: a\n", "answer: =n\n", "tolerance: 1\n", "```",
    ]), 0..25), version in 1..=2) {
        let Ok(lesson) = Lesson::read(format!("<!-- tannerlab-lesson {version} -->\n# T\n\n## S\n\n#/graphs\n\n{}", pieces.concat()).as_bytes(), GLOSSARY) else { return Ok(()) };
        for source in pictures(&lesson) {
            prop_assert!(source.starts_with("lessons/") && !source.contains("/../") && !source.contains(':'));
        }
        for node in lesson.steps.iter().flat_map(|step| step.nodes()) {
            if let Kind::Element(tag, attributes) = &node.kind {
                prop_assert!(!["script", "img", "iframe", "style", "link"].contains(&tag.as_str()));
                prop_assert!(attributes.iter().all(|(name, value)| !name.starts_with("on") && name != "href" && !value.contains("url(")));
            }
        }
    }
}
