//! A map of the wrong bits of one packet, above the work of each slot.

use super::{Frames, Shown, picture};
use crate::widgets::card::square_key;
use crate::widgets::size::Size;
use crate::widgets::svg::{label, path};
use crate::widgets::text::{counted, grouped, llr, number, sentence};
use tannerlab_engine::system::Replay;
use yew::prelude::*;

/// So few wrong bits get a ring each.
const HANDFUL: usize = 60;

/// The classes and names of the work of a slot.
const WORK: [(&str, &str); 3] = [
    ("share-usable", "failed run"),
    ("share-recovered", "successful run"),
    ("spared", "skipped by the test"),
];

/// What is drawn of a frame.
#[derive(Clone)]
struct PacketState {
    signs: Vec<i8>,
    blocks: usize,
    /// For each slot so far: its SNR, and once it is over its work with the place of its kind in [`WORK`].
    slots: Vec<(f64, Option<(f64, usize)>)>,
    most_work: f64,
}

pub fn frames(replay: &Replay) -> Frames {
    let of_slot = |(slot, count): (usize, usize)| {
        (0..count).map(move |event| ((slot, event), if event + 1 == count { 1800 } else { 450 }))
    };
    (1..)
        .zip(replay.slots.iter().map(|slot| slot.stills.len()))
        .flat_map(of_slot)
        .collect()
}

fn draw(Size { width, height, em }: Size, still: &PacketState) -> Html {
    let n = still.signs.len();
    let pitch = width / still.blocks as f64;
    let top = 1.4 * em;
    let bottom = height - 4.6 * em;
    let wide = 0.93 * pitch;
    let length = n.div_ceil(still.blocks);
    let columns = ((length as f64 * wide / (bottom - top)).sqrt().round() as usize).max(1);
    let cell = [
        wide / columns as f64,
        (bottom - top) / length.div_ceil(columns) as f64,
    ];
    let is_handful = still.signs.iter().filter(|&&sign| sign <= 0).count() <= HANDFUL;
    let [mut wrong, mut undecided, mut right, mut rings] = [(); 4].map(|()| path());
    let mut labels = Vec::new();
    for block in 0..still.blocks {
        let bits = &still.signs
            [(block * n).div_ceil(still.blocks)..((block + 1) * n).div_ceil(still.blocks)];
        for (row, signs) in bits.chunks(columns).enumerate() {
            let mut corner = [block as f64 * pitch, top + row as f64 * cell[1]];
            for run in signs.chunk_by(i8::eq) {
                let length = run.len() as f64 * cell[0];
                [&mut wrong, &mut undecided, &mut right][(run[0] + 1) as usize]
                    .rectangle(corner, length, cell[1]);
                if is_handful && run[0] <= 0 {
                    rings.circle(
                        [corner[0] + length / 2.0, corner[1] + cell[1] / 2.0],
                        0.6 * em + length / 2.0,
                    );
                }
                corner[0] += length;
            }
        }
    }
    let mut bars = WORK.map(|_| path());
    let floor = height - 1.3 * em;
    let has_room = pitch > 4.2 * em;
    for block in 0..still.blocks {
        let left = block as f64 * pitch;
        let slot = still.slots.get(block);
        let name = slot.map_or(if has_room { "not sent" } else { "" }.into(), |slot| {
            llr(slot.0, usize::from(has_room)) + if has_room { " dB" } else { "" }
        });
        labels.push(label("", [left + wide / 2.0, 0.6 * em], name));
        if let Some(&(_, Some((work, kind)))) = slot {
            let share = if kind == 2 {
                1.0
            } else {
                work / still.most_work
            };
            bars[kind].rectangle(
                [left + 1.0, floor],
                wide - 2.0,
                -(2.6 * em * share).max(2.0),
            );
            labels.extend(
                (pitch > 5.5 * em)
                    .then(|| label("", [left + wide / 2.0, floor + 0.7 * em], number(work))),
            );
        }
    }
    html! {
        <>
            {right.draw("right-bits")}{undecided.draw("blank")}{wrong.draw("wrong-bits")}{rings.draw("ring alarming")}
            {for bars.iter_mut().zip(WORK).map(|(bars, (class, _))| bars.draw(class))}{labels}
        </>
    }
}

fn caption(replay: &Replay, slot: usize, event: usize) -> Html {
    let now = &replay.slots[slot - 1];
    let is_last = slot == replay.slots.len();
    let (iteration, signs) = &now.stills[event];
    let wrong =
        counted(signs.iter().filter(|&&sign| sign <= 0).count(), "bit") + " wrong or undecided";
    let after = format!("Slot {slot}, after {}: ", counted(*iteration, "iteration"));
    let bad = format!(
        ", in {} of {} subpackets",
        now.bad_parts,
        grouped(replay.parts as u64)
    );
    let answer = match (is_last, replay.is_acknowledged) {
        (false, _) => "NACK: the sender adds a block.",
        (_, false) => "No block is left.",
        _ if now.bad_parts > 0 => "ACK: the outer protocol repeats those.",
        _ => "ACK.",
    };
    match now.decoder {
        None => sentence(&[
            &format!("Block {slot} arrives, and "),
            "the test predicts failure",
            &format!(", so the decoder does not run. {answer}"),
        ]),
        _ if event + 1 < now.stills.len() => sentence(&[&after, &wrong, "."]),
        _ if now.bad_parts == 0 => {
            sentence(&[&after, "every bit is right", &format!(". {answer}")])
        }
        _ => sentence(&[&after, &wrong, &format!("{bad}. {answer}")]),
    }
}

pub fn show(replay: &Replay, slot: usize, event: usize) -> Shown {
    let now = &replay.slots[slot - 1];
    let work = |index: usize| replay.slots[index].test + replay.slots[index].decoder.unwrap_or(0.0);
    let kind = |index: usize| {
        replay.slots[index].decoder.map_or(2, |_| {
            usize::from(replay.is_acknowledged && index + 1 == replay.slots.len())
        })
    };
    let is_over = |index: usize| index + 1 < slot || event + 1 == now.stills.len();
    let still = PacketState {
        signs: now.stills[event].1.clone(),
        blocks: replay.blocks,
        slots: (0..slot)
            .map(|index| {
                (
                    replay.slots[index].snr_db,
                    is_over(index).then(|| (work(index), kind(index))),
                )
            })
            .collect(),
        most_work: (0..replay.slots.len()).map(work).fold(1.0, f64::max),
    };
    let has_skipped = replay.slots.iter().any(|slot| slot.decoder.is_none());
    let keys = [
        ("right-bits", "right"),
        ("wrong-bits", "wrong"),
        ("blank", "undecided"),
    ]
    .into_iter()
    .chain(WORK.into_iter().take(2 + usize::from(has_skipped)));
    Shown {
        hint: "each block’s SNR in dB, its bits, and the decoder’s operations in its slot".into(),
        legend: keys.map(|(class, name)| square_key(class, name)).collect(),
        scene: picture(
            "The wrong bits of each block, and the work of each slot",
            &still,
            draw,
        ),
        caption: caption(replay, slot, event),
        position: format!("slot {slot} of {}", replay.slots.len()),
        ..Shown::default()
    }
}
