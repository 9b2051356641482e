//! The colours of the lanes, which agree with those of the plot.

use crate::shell::results::Results;
use tannerlab_engine::experiment::{Race, Table};

/// The colours of the palette, with those first that differ most from the others.
const PALETTE: [usize; 8] = [0, 1, 2, 3, 6, 7, 4, 5];

/// A lane has the colour of its link's curve. One that is not plotted has a colour that no curve has, or else ink.
pub fn of_lanes(race: &Race, results: &Results) -> [String; 4] {
    let of_curves = |(table, first): (&Table, usize)| {
        let curves = table.series.iter().zip(first..);
        Vec::from_iter(curves.map(|(series, colour)| (series.case.clone(), colour % PALETTE.len())))
    };
    let tables = [&results.current].into_iter().chain(&results.pins);
    let plotted = Vec::from_iter(
        tables
            .map(|table| &**table)
            .zip(results.colours.iter().copied())
            .map(of_curves),
    );
    let mut free = PALETTE
        .into_iter()
        .filter(|colour| plotted.iter().flatten().all(|(_, taken)| taken != colour));
    race.curves.each_ref().map(|name| {
        let curve = plotted[0]
            .iter()
            .find(|(case, _)| Some(case) == name.as_ref());
        match curve.map(|&(_, colour)| colour).or_else(|| free.next()) {
            Some(colour) => format!("var(--series-{colour})"),
            None => "var(--ink)".into(),
        }
    })
}
