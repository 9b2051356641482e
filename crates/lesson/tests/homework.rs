//! Numbers, parcels, files of answers and their marking. The samples in `formats/` are never edited, and
//! Python's `zlib` and `hashlib` made their parcels, fingerprints and seeds.

#![cfg(not(target_arch = "wasm32"))]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use tannerlab_engine::experiment::{Link, Simulation};
use tannerlab_lesson::{
    Answers, Expected, Gradebook, Key, LARGEST_FILE, Lesson, Submission, Tolerance, number, parcel,
    seed_of,
};

const LESSON: &str = include_str!("formats/lesson-2.md");
const LESSON_LINK: &str = include_str!("formats/lesson-link-1.txt");
const ANSWERS: &str = include_str!("formats/answers-1.json");
const ANSWERS_LINK: &str = include_str!("formats/answers-link-1.txt");

fn lesson() -> Lesson {
    Lesson::read(LESSON.as_bytes(), b"").unwrap()
}

fn sample() -> Answers {
    Answers::from_json(ANSWERS).unwrap()
}

fn value(expected: &Expected, student: &str) -> Option<Result<f64, String>> {
    let (source, state) = match expected {
        Expected::Given(value) => return Some(Ok(*value)),
        Expected::Computed(source, state) => (source, state),
    };
    let experiment = state.of(student).open().unwrap().experiment;
    let mut simulation = Simulation::new(&experiment);
    while let Some(job) = simulation.next_job(|_| 1) {
        simulation.absorb(&job, experiment.simulate(&job));
    }
    let cases = 0..experiment.cases();
    let analyses = Vec::from_iter(cases.map(|case| Some(experiment.analyse(case))));
    Some(source.value_in(&experiment.table(&analyses, &simulation)))
}

/// The CSV's cells, with its header first.
fn exported(class: &[Answers], lesson: Option<&Lesson>) -> Vec<Vec<String>> {
    let submissions = Vec::from_iter(class.iter().map(|answers| Submission {
        origin: "a.json".into(),
        answers: answers.clone(),
    }));
    let fingerprint = parcel::fingerprint(LESSON);
    let key = lesson.map(|lesson| Key {
        lesson,
        fingerprint: &fingerprint,
        value: &value,
    });
    let csv = Gradebook::new(&Vec::from_iter(&submissions), key).to_csv("https://site/");
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(csv.as_bytes());
    let records = reader.records().map(Result::unwrap);
    Vec::from_iter(records.map(|record| record.iter().map(String::from).collect()))
}

#[test]
fn numbers_are_read_as_people_type_them() {
    for (value, forms) in [
        (
            0.25,
            "0.25|0,25|0,250| .25 |+0.25|1/4|25%|25 %|2.5E-1|2,5 × 10⁻¹|2.5*10^-1|2.5x10^(-1)",
        ),
        (-1.5, "-1.5|−1,5|– 1.5 dB|-1.5db|-3/2"),
        (20_000.0, "20000|20 000|20\u{202f}000|2e4|2·10⁴"),
        (0.001, "10^-3|10⁻³|0,001"),
    ] {
        for form in forms.split('|') {
            assert_eq!(number::read(form, "dB"), Ok(value), "{form}");
        }
    }
    for form in "|dB|inf|NaN|1/0|1e999|1 2|0.1 or 0.2|1.000,5|1,2,3|=1|5 m".split('|') {
        let refusal = number::read(form, "dB").unwrap_err();
        assert!(refusal.contains("is not a number"), "{form}");
    }
    let refusal = number::read("1,537", "").unwrap_err();
    assert!(refusal.ends_with("write 1.537 or 1537"));
    assert_eq!(number::read("18.5 %", "%"), Ok(18.5));
}

#[test]
fn a_tolerance_includes_its_edge_and_no_more() {
    assert!(Tolerance::Absolute(0.01).allows(0.66, 0.65));
    assert!(!Tolerance::Absolute(0.01).allows(0.660_001, 0.65));
    assert!(Tolerance::Relative(0.1).allows(-2.2e-12, -2e-12));
    assert!(!Tolerance::Relative(0.1).allows(0.0, -2e-12));
}

#[test]
fn a_name_gives_the_same_seed_for_ever() {
    assert_eq!(
        ["Zoë Müller", "  ZOË \u{a0}müller ", "Ada Lovelace", " "].map(seed_of),
        [654284, 654284, 45177, 1]
    );
    let steps = lesson().steps;
    let link = steps[1].state.of("Zoë Müller").open().unwrap();
    assert_eq!(link.experiment.text("seed"), "654284");
    assert!(steps[1].is_personal() && !steps[0].is_personal());
}

#[test]
fn a_version_1_parcel_holds_its_lesson() {
    let link: Link = LESSON_LINK.parse().unwrap();
    let bookmark = link.presentation.lesson.unwrap();
    assert_eq!(parcel::unpack(&bookmark.text.unwrap()).unwrap(), LESSON);
    assert_eq!(
        bookmark.name,
        format!("own.{}", parcel::fingerprint(LESSON))
    );
}

#[test]
fn a_parcel_that_is_cut_too_large_or_newer_is_refused() {
    let whole = parcel::pack(LESSON).unwrap();
    for length in 0..whole.len() {
        let refusal = parcel::unpack(&whole[..length]).unwrap_err();
        assert!(refusal.contains("cut short"), "{length}");
    }
    let largest = "a".repeat(LARGEST_FILE);
    assert_eq!(
        parcel::unpack(&parcel::pack(&largest).unwrap()).unwrap(),
        largest
    );
    let refusal = parcel::unpack(&parcel::pack(&(largest + "a")).unwrap()).unwrap_err();
    assert!(refusal.contains("more than 2 MiB"));
    let refusal = parcel::unpack(&whole.replacen('1', "2", 1)).unwrap_err();
    assert!(refusal.contains("version “2”"));
    let noise = String::from_iter((0..5000).map(|n| parcel::fingerprint(&n.to_string())));
    assert!(parcel::pack(&noise).is_err_and(|length| length > parcel::LONGEST));
}

#[test]
fn version_1_answers_open_from_a_file_and_from_links_in_any_text() {
    let answers = sample();
    assert_eq!(
        answers.answer("A fixed code", "Why?"),
        "Three checks,\nseven bits."
    );
    assert_eq!(answers.to_json(), ANSWERS);
    let utf16 = format!("\u{feff}{}", ANSWERS.replace('\n', "\r\n"));
    let utf16 = Vec::from_iter(utf16.encode_utf16().flat_map(u16::to_le_bytes));
    for bytes in [ANSWERS.as_bytes(), ANSWERS_LINK.as_bytes(), &utf16] {
        assert!(Answers::is_in(bytes));
        assert_eq!(Answers::read_all(bytes), [Ok(answers.clone())]);
    }
    let link = ANSWERS_LINK.trim();
    let mail = format!("See {link}.\n\"a\",\"{link}\"\n<a href='{}'>", &link[..200]);
    let [first, second, third] = &Answers::read_all(mail.as_bytes())[..] else {
        panic!("there are three links")
    };
    assert!(*first == Ok(answers) && second == first && third.is_err());
    assert!(!Answers::is_in(LESSON.as_bytes()));
}

#[test]
fn bad_answers_are_refused_with_their_cause() {
    for (text, cause) in [
        (ANSWERS[..200].into(), "the JSON is broken"),
        (
            ANSWERS.replace("\"version\": 1", "\"version\": 2, \"new\": 0"),
            "version “2”",
        ),
        (
            ANSWERS.replace("\"student\"", "\"pupil\""),
            "unknown field `pupil`",
        ),
        (
            ANSWERS.replace("Your own noise", "A fixed code"),
            "comes twice",
        ),
        (
            ANSWERS.replace("#/graphs", "javascript:"),
            "is no link to a lab",
        ),
        ("PK\u{3}\u{4}".into(), "unpack it first"),
        (String::new(), "holds no answers"),
    ] {
        let refusal = Answers::read_all(text.as_bytes()).remove(0).unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn each_student_is_marked_on_their_own_instance() {
    let lesson = lesson();
    let question = lesson.steps[1].questions().next().unwrap();
    let expected = &question.solution.as_ref().unwrap().expected;
    let [zoe, ada] =
        ["Zoë Müller", "Ada Lovelace"].map(|name| value(expected, name).unwrap().unwrap());
    assert_ne!(zoe, ada);
    let mut first = sample();
    first.steps[1]
        .answers
        .insert(question.label.clone(), zoe.to_string());
    let mut copier = first.clone();
    copier.student = "Ada Lovelace".into();
    copier.fingerprint = "older".into();
    copier.steps[0].answers = [("Rate", "half"), ("Gone", "1")]
        .map(|(a, b)| (a.into(), b.into()))
        .into();

    let class = [first, copier];
    let rows = exported(&class, Some(&lesson));
    let column = |name: &str| {
        let place = rows[0].iter().position(|own| own == name).unwrap();
        [rows[1][place].as_str(), &rows[2][place]]
    };
    assert_eq!(column("student"), ["Ada Lovelace", "Zoë Müller"]);
    assert_eq!(
        [column("right"), column("numbers")],
        [["0", "2"], ["3", "3"]]
    );
    assert_eq!(
        column("remarks"),
        ["answers another version of the lesson", ""]
    );
    assert_eq!(
        column("A fixed code: Rate (mark)"),
        ["not a number", "right"]
    );
    assert_eq!(column("A fixed code: Rate (true value)"), ["0.571429"; 2]);
    assert_eq!(column("A fixed code: Gain (mark)"), ["no answer", "wrong"]);
    assert_eq!(
        column("Your own noise: Frame errors at 1 dB (mark)"),
        ["wrong", "right"]
    );
    assert_eq!(column("A fixed code: Gone"), ["1", ""]);
    assert!(column("A fixed code: state")[0].starts_with("https://site/#/graphs?"));

    let unmarked = exported(&class, None);
    assert!(unmarked[2][2].is_empty() && unmarked[2].contains(&"4/7".into()));
}

#[test]
fn a_students_text_is_no_formula_in_a_spreadsheet() {
    for (typed, safe) in [
        ("=1+1", "'=1+1"),
        (" @SUM(A1)", " '@SUM(A1)"),
        ("-1+A1", "'-1+A1"),
        ("a;=A1\n+A2", "a;'=A1\n'+A2"),
        ("-1.5", "-1.5"),
        ("x = a - b, \"so\"", "x = a - b, \"so\""),
    ] {
        let mut answers = sample();
        answers.student = typed.into();
        answers
            .step_mut("=step")
            .answers
            .insert("a".into(), typed.into());
        let rows = exported(&[answers], None);
        assert_eq!([&rows[1][0], rows[1].last().unwrap()], [safe; 2]);
        assert_eq!(rows[0].last().unwrap(), "'=step: a");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 200, ..Config::default() })]

    #[test]
    fn any_text_survives_the_file_and_the_link(student in ".*", step in ".*", label in ".*", typed in "(?s).*") {
        let mut answers = Answers { student, ..sample() };
        answers.step_mut(&step).answers.insert(label, typed);
        prop_assert_eq!(Answers::read_all(answers.to_json().as_bytes()), [Ok(answers.clone())]);
        let link: Link = answers.to_link("exit").unwrap().parse().unwrap();
        prop_assert_eq!(Answers::from_parcel(&link.presentation.answers.unwrap()), Ok(answers));
    }

    #[test]
    fn a_changed_parcel_never_gives_another_text(place in 2..400usize, letter in "[A-Za-z0-9_-]") {
        let mut packed = parcel::pack(LESSON).unwrap();
        packed.replace_range(place..=place, &letter);
        prop_assert!(parcel::unpack(&packed).ok().is_none_or(|text| text == LESSON));
    }

    #[test]
    fn a_written_number_is_read_back_to_six_digits(value in prop::num::f64::NORMAL, noise in "[0-9eE.,/%^×⁻³ -]{0,12}") {
        let again = number::read(&number::write(value), "").unwrap();
        prop_assert!(Tolerance::Relative(5e-6).allows(again, value));
        prop_assert!(number::read(&noise, "").ok().is_none_or(f64::is_finite));
    }
}
