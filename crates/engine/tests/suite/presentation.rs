//! The keys of a link that say how it is shown.

use tannerlab_engine::experiment::{Bookmark, LABS, Link, Mode, Panel};

fn link(text: &str) -> Link {
    text.parse().unwrap()
}

#[test]
fn they_change_no_experiment() {
    for (plain, joint) in [
        ("#/block", "?"),
        ("#/block?preset=scaling-mends-min-sum", "&"),
        ("#/block?code=ccsds", "&"),
    ] {
        let shown = link(&format!(
            "{plain}{joint}mode=embed&panel=both&controls=run,,code,run"
        ));
        assert_eq!(
            (&shown.experiment, &shown.pins),
            (&link(plain).experiment, &link(plain).pins)
        );
        let own = &shown.presentation;
        assert_eq!(
            (own.mode, own.panel, &own.controls[..]),
            (Mode::Embed, Some(Panel::Both), &["run", "code"][..])
        );
        assert_eq!(link(&shown.to_string()), shown);
    }
}

#[test]
fn only_a_link_without_settings_asks_for_those_of_its_step() {
    for (text, is_bare) in [
        ("#/tree?lesson=week-1&step=3", true),
        ("#/tree?lesson=week-1&step=3&seed=29", false),
    ] {
        for link in [
            link(text),
            link(&link(text).to_string()),
            link(&link(text).brief()),
        ] {
            let bookmark = link.presentation.lesson.unwrap();
            assert_eq!(
                (&*bookmark.name, bookmark.step, bookmark.is_bare),
                ("week-1", 3, is_bare)
            );
        }
    }
}

#[test]
fn a_lesson_may_have_the_name_of_any_file_and_bring_its_text() {
    for name in ["Week 3", "Übung 1.2 (a&b=c)", "50% + #1?", "第三周"] {
        let mut written = link("#/tree?lesson=x&step=2&lesson-text=1.eJ-_&answers=1.eA&seed=3");
        written.presentation.lesson.as_mut().unwrap().name = Bookmark::new(name, 1).unwrap().name;
        assert_eq!(link(&written.to_string()), written);
        assert!(
            written
                .brief()
                .ends_with("&step=2&lesson-text=1.eJ-_&answers=1.eA")
        );
    }
    let typed = link("#/tree?lesson=Week%203").presentation.lesson.unwrap();
    assert_eq!((&*typed.name, typed.is_bare), ("Week 3", true));
}

#[test]
fn a_brief_link_opens_as_the_whole_one_does() {
    for preset in LABS.iter().flat_map(|lab| lab.presets) {
        let mut whole = Link::preset(preset.name).unwrap();
        assert_eq!(link(&whole.brief()), whole);
        whole.pins.clear();
        assert!(
            link(&whole.brief()) == whole && whole.brief().len() < 80,
            "{}",
            whole.brief()
        );
    }
}

#[test]
fn no_lab_has_a_parameter_of_their_names() {
    let taken = [
        "mode",
        "panel",
        "controls",
        "lesson",
        "step",
        "lesson-text",
        "answers",
        "overlay",
        "transport",
        "views",
        "presets",
        "run",
    ];
    assert!(
        LABS.iter()
            .flat_map(|lab| lab.parameters)
            .all(|parameter| !taken.contains(&parameter.name))
    );
}

#[test]
fn a_bad_one_is_refused_with_what_it_takes() {
    for (query, cause) in [
        ("mode=slides", "takes page, present, embed"),
        ("panel=", "takes stage, plot, both"),
        ("controls=speed", "controls has “speed”"),
        ("lesson=../secret", "its name must be"),
        ("lesson=a&step=0", "step is “0”"),
        ("overlay=a:1,2;3", "“3” is no point"),
        (&"overlay=1,2&".repeat(7), "7 overlays"),
        (&"pin=&".repeat(2000), "over 1000 keys"),
    ] {
        let refusal = format!("#/anytime?{query}")
            .parse::<Link>()
            .unwrap_err()
            .to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}
