//! Output for a person at a terminal.

use tannerlab_engine::experiment::{Role, Table};

/// Each series under a heading, in aligned columns with four digits.
pub fn table(table: &Table) -> String {
    let shown = || {
        table
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| column.role != Role::Key)
    };
    let line = |cells: Vec<String>| {
        let padded = cells
            .iter()
            .zip(shown())
            .map(|(cell, (_, column))| format!(" {cell:>0$}", column.name.len().max(9) + 1));
        padded.collect::<String>() + "\n"
    };
    let mut text = format!("{}\n", table.title);
    for series in &table.series {
        let mut heading = vec![series.case.clone(), series.member.clone()];
        heading.extend(match series.trials {
            0 => None,
            1 => Some("1 trial".into()),
            trials => Some(format!("{trials} trials")),
        });
        heading.extend(series.guide.as_ref().map(|guide| guide.label.clone()));
        heading.extend(series.marks.iter().map(|mark| mark.label.clone()));
        heading.extend(
            table
                .limit
                .map(|limit| format!("capacity limit at {limit:.4}")),
        );
        heading.retain(|part| !part.is_empty());
        text += &format!("\n{}\n", heading.join(", "));
        text += &line(shown().map(|(_, column)| column.name.into()).collect());
        for row in &series.rows {
            let cells = shown().map(|(index, column)| match row[index] {
                Some(value) if column.role == Role::X && value != 0.0 && value.abs() < 1e-3 => {
                    let rounded: f64 = format!("{value:.3e}").parse().expect("it is a number");
                    format!("{rounded:e}")
                }
                Some(value) if column.role == Role::X => ((value * 1e6).round() / 1e6).to_string(),
                Some(value) if column.role != Role::Count && value.abs() >= 1e4 => {
                    format!("{value:.3e}")
                }
                Some(value) if value.fract() == 0.0 => value.to_string(),
                Some(value) if table.is_linear && value.abs() >= 0.01 => format!("{value:.4}"),
                Some(value) if column.role == Role::Count || table.column(Role::X).is_none() => {
                    format!("{value:.4}")
                }
                Some(value) => format!("{value:.3e}"),
                None => String::new(),
            });
            text += &line(cells.collect());
        }
    }
    text
}
