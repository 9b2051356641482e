//! What must hold of any bytes that a reader is given: no panic, and what it accepts can be used and
//! written again.

use tannerlab_engine::experiment::{CurveFile, Experiment, Link, Run, import_changes};
use tannerlab_engine::graph::{FileFormat, Import, ImportOptions};
use tannerlab_engine::text;
use tannerlab_lesson::{Answers, Kind, Lesson};

/// `None` if the bytes are refused.
pub type Reader = fn(&[u8]) -> Option<()>;

/// Each reader, with the name of its folder of findings.
pub const READERS: [(&str, Reader); 6] = [
    ("matrix", matrix),
    ("link", link),
    ("result", result),
    ("curves", curves),
    ("lesson", lesson),
    ("answers", answers),
];

fn matrix(bytes: &[u8]) -> Option<()> {
    let lifted = ImportOptions {
        z: Some(3),
        shifts: Some(true),
        transpose: Some(true),
    };
    drop(Import::read(bytes, lifted));
    let import = Import::read(bytes, ImportOptions::default()).ok()?;
    // Larger ones would only slow the search.
    if import.graph.edges() + import.graph.bits() + import.graph.checks() > 2000 {
        return Some(());
    }
    let graphs = "#/graphs"
        .parse::<Link>()
        .expect("this is a route")
        .experiment;
    if let Ok(experiment) = graphs.edited(&import_changes(&import, "<b>", None)) {
        assert_survives(&experiment.into());
    }
    let unturned = ImportOptions {
        transpose: Some(false),
        ..ImportOptions::default()
    };
    if let Ok(text) = import.graph.write(FileFormat::MatrixMarket) {
        let again = Import::read(text.as_bytes(), unturned).expect("an export is read");
        assert_eq!(again.graph.edges(), import.graph.edges());
    }
    Some(())
}

fn assert_survives(link: &Link) {
    let again: Link = link.to_string().parse().expect("a written link opens");
    assert_eq!(
        (&again.experiment, &again.overlays),
        (&link.experiment, &link.overlays)
    );
    let saved = Link::read(link.to_json().as_bytes()).expect("a saved file opens");
    assert_eq!(
        (&saved.experiment, &saved.overlays),
        (&link.experiment, &link.overlays)
    );
    link.experiment.without_stage();
}

fn link(bytes: &[u8]) -> Option<()> {
    assert_survives(&text::decode(bytes).ok()?.parse().ok()?);
    Some(())
}

/// Experiment files, results, shards and checkpoints.
fn result(bytes: &[u8]) -> Option<()> {
    Experiment::is_in(bytes);
    assert_survives(&Link::read(bytes).ok()?);
    let Run {
        experiment,
        simulation,
        ..
    } = Run::read(bytes).ok()?;
    let table = experiment.table(&vec![None; experiment.cases()], &simulation);
    assert!(!table.to_csv().contains("NaN"));
    Some(())
}

fn curves(bytes: &[u8]) -> Option<()> {
    let file = CurveFile::read("<b>.csv", bytes).ok()?;
    let overlay = file.overlay([0, file.columns().len() - 1]).ok()?;
    assert!(
        overlay
            .points()
            .as_flattened()
            .iter()
            .all(|x| x.is_finite())
    );
    let mut link: Link = "#/block".parse().expect("this is a route");
    link.overlays.push(overlay);
    assert_survives(&link);
    Some(())
}

fn lesson(bytes: &[u8]) -> Option<()> {
    let lesson = Lesson::read(bytes, b"").ok()?;
    for node in lesson.steps.iter().flat_map(|step| step.nodes()) {
        if let Kind::Element(tag, attributes) = &node.kind {
            assert!(!["script", "style", "iframe", "img", "object"].contains(&tag.as_str()));
            for (name, value) in attributes {
                assert!(!name.starts_with("on"));
                assert!(name != "href" || !value.trim().to_lowercase().starts_with("javascript:"));
            }
        }
    }
    lesson.check().ok()
}

/// A student's file, or a list of students' links.
fn answers(bytes: &[u8]) -> Option<()> {
    let read = Vec::from_iter(Answers::read_all(bytes).into_iter().flatten());
    for answers in &read {
        assert_eq!(Answers::from_json(&answers.to_json()).as_ref(), Ok(answers));
    }
    read.first().map(drop)
}
