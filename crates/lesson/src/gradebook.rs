//! The answers of a class to one lesson, as a table with a row for each student.

use crate::{Answers, Expected, Lesson, Question, number, seed_of};

/// The most columns for questions and steps that only the students' files name.
const MOST_STRAY_COLUMNS: usize = 500;

/// What one student has handed in.
#[derive(Clone, Debug, PartialEq)]
pub struct Submission {
    /// The file or link that it came in.
    pub origin: String,
    /// What it holds.
    pub answers: Answers,
}

/// The lecturer's own copy of the lesson. Marks come from it alone, and never from a student's file.
#[derive(Clone, Copy)]
pub struct Key<'a> {
    /// The lesson.
    pub lesson: &'a Lesson,
    /// The fingerprint of its text.
    pub fingerprint: &'a str,
    /// The true value for the student of a name, or `None` while that is not known.
    #[expect(clippy::type_complexity, reason = "it is one function")]
    pub value: &'a dyn Fn(&Expected, &str) -> Option<Result<f64, String>>,
}

/// A question, or the state of a step.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// The step's heading.
    pub step: String,
    /// The question's label, or `None` for the state.
    pub label: Option<String>,
    /// Whether it is a question that takes a number.
    pub is_number: bool,
}

/// The verdict on a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// It is within the tolerance.
    Right,
    /// It is not.
    Wrong,
    /// What was typed is no number.
    Unreadable,
    /// Nothing was typed.
    Missing,
}

impl Mark {
    /// Its name in the table.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong => "wrong",
            Self::Unreadable => "not a number",
            Self::Missing => "no answer",
        }
    }
}

/// What a student has in a [`Column`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    /// The answer as typed, or the state's link from `#/` on, or nothing.
    pub text: String,
    /// The verdict and the true value, once that is known.
    pub marked: Option<(Mark, f64)>,
}

/// One submission.
#[derive(Clone, Debug, PartialEq)]
pub struct Row<'a> {
    /// What was handed in.
    pub submission: &'a Submission,
    /// One for each column.
    pub cells: Vec<Cell>,
    /// How many numbers are right, once all are marked.
    pub right: Option<usize>,
    /// What the lecturer should know about it.
    pub remarks: Vec<String>,
}

/// The table.
#[derive(Clone, Debug, PartialEq)]
pub struct Gradebook<'a> {
    /// Those of the lesson in its order, and then any that only the students' files name.
    pub columns: Vec<Column>,
    /// In the order of the names.
    pub rows: Vec<Row<'a>>,
}

fn question<'a>(lesson: &'a Lesson, step: &str, label: &str) -> Option<&'a Question> {
    let step = lesson.steps.iter().find(|own| own.title == step)?;
    step.questions().find(|question| question.label == label)
}

/// The questions and the state of each step that a student has worked on.
fn places(answers: &Answers) -> impl Iterator<Item = (&String, Option<&String>)> {
    answers.steps.iter().flat_map(|step| {
        let labels = step.answers.keys().map(Some);
        let state = step.state.as_ref().map(|_| None);
        labels.chain(state).map(|label| (&step.step, label))
    })
}

impl Column {
    fn is(&self, (step, label): (&String, Option<&String>)) -> bool {
        self.step == *step && self.label.as_ref() == label
    }
}

fn columns(submissions: &[&Submission], lesson: Option<&Lesson>) -> Vec<Column> {
    let given = || submissions.iter().flat_map(|each| places(&each.answers));
    let column = |step: &String, label: Option<&String>, is_number| Column {
        step: step.clone(),
        label: label.cloned(),
        is_number,
    };
    let mut columns = Vec::new();
    for step in lesson.iter().flat_map(|lesson| &lesson.steps) {
        for question in step.questions() {
            let is_number = question.solution.is_some();
            columns.push(column(&step.title, Some(&question.label), is_number));
        }
        if given().any(|place| place == (&step.title, None)) {
            columns.push(column(&step.title, None, false));
        }
    }
    let most = columns.len() + MOST_STRAY_COLUMNS;
    for place in given() {
        if columns.len() < most && !columns.iter().any(|column| column.is(place)) {
            columns.push(column(place.0, place.1, false));
        }
    }
    columns
}

fn cell(answers: &Answers, column: &Column, key: Option<Key>, remarks: &mut Vec<String>) -> Cell {
    let Some(label) = &column.label else {
        let state = answers.step(&column.step).and_then(|own| own.state.clone());
        return Cell {
            text: state.unwrap_or_default(),
            marked: None,
        };
    };
    let text = answers.answer(&column.step, label);
    let marked = key.and_then(|key| {
        let solution = question(key.lesson, &column.step, label)?
            .solution
            .as_ref()?;
        let value = (key.value)(&solution.expected, &answers.student)?
            .inspect_err(|cause| remarks.push(format!("“{label}” cannot be marked: {cause}")))
            .ok()?;
        let mark = match solution.accepts(text, value) {
            _ if text.trim().is_empty() => Mark::Missing,
            Ok(true) => Mark::Right,
            Ok(false) => Mark::Wrong,
            Err(_) => Mark::Unreadable,
        };
        Some((mark, value))
    });
    Cell {
        text: text.into(),
        marked,
    }
}

fn plain_name(submission: &Submission) -> String {
    let words = Vec::from_iter(submission.answers.student.split_whitespace());
    words.join(" ").to_lowercase()
}

/// Keeps a spreadsheet from taking a student's text for a formula, also where it splits cells at semicolons.
fn defused(text: &str) -> String {
    if text.parse::<f64>().is_ok_and(f64::is_finite) {
        return text.into();
    }
    let mut safe = String::new();
    let mut may_start_cell = true;
    for c in text.chars() {
        if may_start_cell && "=+-@＝＋－＠".contains(c) {
            safe.push('\'');
        }
        safe.push(c);
        may_start_cell = ";\t\n\r".contains(c) || may_start_cell && (c.is_whitespace() || c == '"');
    }
    safe
}

impl<'a> Gradebook<'a> {
    /// Without a `key` the answers are listed, but not marked.
    pub fn new(submissions: &[&'a Submission], key: Option<Key>) -> Self {
        let columns = columns(submissions, key.map(|key| key.lesson));
        let mut named = Vec::from_iter(submissions.iter().map(|&each| (plain_name(each), each)));
        named.sort_by(|a, b| a.0.cmp(&b.0));
        let row = |(name, submission): &(String, &'a Submission)| {
            let answers = &submission.answers;
            let mut remarks = Vec::new();
            match named.iter().filter(|(other, _)| other == name).count() {
                _ if name.is_empty() => remarks.push("no name was given".into()),
                1 => {}
                count => remarks.push(format!("this name has {count} rows")),
            }
            if key.is_some_and(|key| key.fingerprint != answers.fingerprint) {
                remarks.push("answers another version of the lesson".into());
            }
            if !places(answers).all(|place| columns.iter().any(|column| column.is(place))) {
                remarks.push("some answers are left out, as the table is full".into());
            }
            let cells = columns.iter();
            let cells = Vec::from_iter(cells.map(|each| cell(answers, each, key, &mut remarks)));
            let numbers = cells
                .iter()
                .zip(&columns)
                .filter(|(_, each)| each.is_number);
            let points = numbers.map(|(cell, _)| Some(usize::from(cell.marked?.0 == Mark::Right)));
            Row {
                submission,
                right: points.sum::<Option<usize>>().filter(|_| key.is_some()),
                cells,
                remarks,
            }
        };
        let rows = named.iter().map(row).collect();
        Self { columns, rows }
    }

    /// How many questions take a number.
    pub fn numbers(&self) -> usize {
        self.columns.iter().filter(|each| each.is_number).count()
    }

    /// One header row, and a row for each submission. States become links to the `site`. It starts with
    /// a byte order mark, without which Excel garbles names.
    pub fn to_csv(&self, site: &str) -> String {
        let fixed = ["student", "seed", "right", "numbers", "remarks", "file"];
        let mut header = Vec::from(fixed.map(String::from));
        for column in &self.columns {
            let name = format!(
                "{}: {}",
                column.step,
                column.label.as_deref().unwrap_or("state")
            );
            let further = ["true value", "mark"].map(|part| format!("{name} ({part})"));
            header.push(name);
            header.extend(further.into_iter().filter(|_| column.is_number));
        }
        let record = |row: &Row| {
            let Submission { origin, answers } = row.submission;
            let mut record = vec![
                answers.student.clone(),
                seed_of(&answers.student).to_string(),
                row.right.map(|right| right.to_string()).unwrap_or_default(),
                row.right
                    .map(|_| self.numbers().to_string())
                    .unwrap_or_default(),
                row.remarks.join(". "),
                origin.clone(),
            ];
            for (Cell { text, marked }, column) in row.cells.iter().zip(&self.columns) {
                let is_link = column.label.is_none() && !text.is_empty();
                record.push(format!("{}{text}", if is_link { site } else { "" }));
                if column.is_number {
                    let marked =
                        marked.map(|(mark, value)| [number::write(value), mark.name().into()]);
                    record.extend(marked.unwrap_or_default());
                }
            }
            record
        };
        let mut csv = csv::Writer::from_writer(Vec::from("\u{feff}"));
        for record in [header].into_iter().chain(self.rows.iter().map(record)) {
            csv.write_record(record.iter().map(|text| defused(text)))
                .expect("each row has all the columns");
        }
        let bytes = csv.into_inner().expect("memory takes any text");
        String::from_utf8(bytes).expect("text was written")
    }
}
