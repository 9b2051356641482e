//! A picture beside what joint and separate coding make of it.

use super::level;
use super::planes::codes;
use crate::labs::shared::staged::{Shown, picture};
use crate::widgets::card::Card;
use crate::widgets::raster::Raster;
use crate::widgets::size::Size;
use crate::widgets::svg::label;
use crate::widgets::text::{counted, grouped, number, sentence};
use std::rc::Rc;
use tannerlab_engine::system::broadcast::{Picture, PictureRun, Plane};
use yew::prelude::*;

/// With the lines above and below it.
type Panel = (Rc<Picture>, [String; 2]);

/// The number of panels across, and the scale, that make the pictures largest.
fn arrangement(Size { width, height, em }: Size, panels: &[Panel]) -> (usize, f64) {
    let [wide, high] = [panels[0].0.width, panels[0].0.height()].map(|side| side as f64);
    let scale = |across: usize| {
        let room = height / panels.len().div_ceil(across) as f64 - 3.2 * em;
        (0.98 * width / across as f64 / wide).min(room.max(1.0) / high)
    };
    let across = if scale(1) > scale(panels.len()) {
        1
    } else {
        panels.len()
    };
    (across, scale(across))
}

/// The first of three panels is left out if it would make the others much smaller.
fn draw(size @ Size { width, height, em }: Size, all: &[Panel]) -> Html {
    let is_crowded =
        all.len() > 2 && arrangement(size, all).1 < 0.85 * arrangement(size, &all[1..]).1;
    let panels = &all[usize::from(is_crowded)..];
    let (across, scale) = arrangement(size, panels);
    let [wide, high] = [panels[0].0.width, panels[0].0.height()].map(|side| scale * side as f64);
    let rows = panels.len().div_ceil(across);
    let panel = |(index, (picture, [above, below])): (usize, &Panel)| {
        let middle = ((index % across) as f64 + 0.5) * width / across as f64;
        let top = ((index / across) as f64 + 0.5) * height / rows as f64 - high / 2.0;
        html! {
            <g>
                <Raster {picture} corner={[middle - wide / 2.0, top]} {scale} />
                {label("strong", [middle, top - 0.8 * em], above)}{label("", [middle, top + high + 0.8 * em], below)}
            </g>
        }
    };
    panels.iter().enumerate().map(panel).collect()
}

fn scene(name: &'static str, panels: &[Panel]) -> Html {
    let figure = picture(name, &panels.to_vec(), |size, panels| draw(size, panels));
    html! { <div class="scene stacked photographs">{figure}</div> }
}

/// The original, and what compression alone leaves of it.
fn before_the_channel(original: &Picture, clean: &PictureRun) -> Html {
    let lines = [
        format!("Compressed: {}", level(clean.psnr_db)),
        "before the channel".into(),
    ];
    scene(
        "The original and its compressed form",
        &[plain(original), (Rc::new(clean.picture.clone()), lines)],
    )
}

fn plain(original: &Picture) -> Panel {
    (
        Rc::new(original.clone()),
        [
            "Original".into(),
            format!("{} × {} pixels", original.width, original.height()),
        ],
    )
}

/// While the decoders are at work.
pub fn compressed(original: &Picture, clean: &PictureRun) -> Shown {
    Shown {
        scene: before_the_channel(original, clean),
        caption: sentence(&[
            "Compression alone leaves a PSNR of ",
            &level(clean.psnr_db),
            ". Both decoders are now at work.",
        ]),
        ..Shown::default()
    }
}

pub fn show(
    original: &Picture,
    planes: &[Plane],
    [clean, joint, separate]: &[PictureRun; 3],
) -> Shown {
    let panel = |name: &str, run: &PictureRun| {
        (
            Rc::new(run.picture.clone()),
            [
                format!("{name}: {}", level(run.psnr_db)),
                format!("{} channel uses", grouped(run.uses as u64)),
            ],
        )
    };
    let panels = [
        plain(original),
        panel("Joint", joint),
        panel("Separate", separate),
    ];
    Shown {
        hint: format!(
            "the quantiser indices have {} bits of entropy per four pixels",
            number(planes.iter().map(|plane| plane.entropy).sum())
        ),
        scene: scene("The decoded pictures", &panels),
        caption: sentence(&[
            &format!(
                "With {}, joint coding has a PSNR of ",
                counted(joint.wrong, "wrong bit")
            ),
            &level(joint.psnr_db),
            &format!(
                ". With {}, separate coding has ",
                counted(separate.wrong, "wrong bit")
            ),
            &level(separate.psnr_db),
            &format!(
                ". On a noiseless channel both have {}.",
                level(clean.psnr_db)
            ),
        ]),
        asides: html! {
            <>
                {codes(planes.iter().copied())}
                <Card class="unknown original" title="Before the channel">{before_the_channel(original, clean)}</Card>
            </>
        },
        ..Shown::default()
    }
}
