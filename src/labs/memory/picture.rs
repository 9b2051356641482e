//! The information bits as a picture: as sent, and as each decoder has them.

use super::film::Moment;
use crate::widgets::card::square_key;
use crate::widgets::size::Size;
use crate::widgets::svg::{label, path};
use crate::widgets::text::grouped;
use tannerlab_engine::system::Still;
use yew::prelude::*;

pub fn legend() -> Html {
    html! { <>{square_key("pixel", "1")}{square_key("blank", "0")}{square_key("share-unknown", "wrong")}</> }
}

pub fn draw(Size { width, height, em }: Size, moment: &Moment) -> Html {
    let film = moment.film();
    let (count, columns) = (
        moment.scene().k().min(moment.still().beliefs.len()),
        film.width,
    );
    let arrived = &film.reels[film.reels.len() - 1];
    let decoded = film
        .reels
        .iter()
        .rev()
        .map(|reel| (moment.name(reel), Some(reel.still(moment.iteration))));
    let panels: Vec<_> = [("sent", None), ("received", Some(arrived.still(0)))]
        .into_iter()
        .chain(decoded)
        .collect();
    let across = if width > 1.5 * height {
        panels.len()
    } else {
        2
    };
    let cell = [
        width / across as f64,
        height / panels.len().div_ceil(across) as f64,
    ];
    let rows = count.div_ceil(columns) as f64;
    let side = ((cell[0] - em) / columns as f64).min((cell[1] - 3.2 * em) / rows);
    let panel = |(index, (name, still)): (usize, &(&str, Option<&Still>))| {
        let centre = [
            ((index % across) as f64 + 0.5) * cell[0],
            ((index / across) as f64 + 0.5) * cell[1],
        ];
        let corner = [
            centre[0] - side * columns as f64 / 2.0,
            centre[1] - side * rows / 2.0,
        ];
        let [mut ones, mut wrong] = [path(), path()];
        for bit in 0..count {
            let value = still.map_or(film.word[bit], |still| still.beliefs[bit] < 0.0);
            let at = [
                corner[0] + (bit % columns) as f64 * side,
                corner[1] + (bit / columns) as f64 * side,
            ];
            if value != film.word[bit] {
                wrong.rectangle(at, side, side);
            } else if value {
                ones.rectangle(at, side, side);
            }
        }
        html! {
            <g>
                {path().rectangle(corner, side * columns as f64, side * rows).draw("blank")}{ones.draw("pixel")}{wrong.draw("share-unknown")}
                {label("metric large", [centre[0], corner[1] - 0.8 * em], name)}
                if let Some(still) = still { {label("", [centre[0], corner[1] + side * rows + 0.8 * em], format!("{} wrong", grouped(still.wrong as u64)))} }
            </g>
        }
    };
    panels.iter().enumerate().map(panel).collect()
}
