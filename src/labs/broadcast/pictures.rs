//! A picture beside what each chain makes of it.

use super::level;
use super::planes::codes;
use crate::labs::shared::staged::{Shown, picture};
use crate::widgets::raster::Raster;
use crate::widgets::size::Size;
use crate::widgets::svg::label;
use crate::widgets::text::{counted, grouped, number, sentence};
use std::rc::Rc;
use tannerlab_engine::system::broadcast::{Picture, PictureRun, Plane};
use yew::prelude::*;

/// With the lines above and below it.
type Panel = (Rc<Picture>, [String; 2]);

/// A narrow screen leaves out the original.
fn draw(Size { width, height, em }: Size, panels: &[Panel]) -> Html {
    let panels = &panels[usize::from(width < 40.0 * em && panels.len() > 2)..];
    let pitch = width / panels.len() as f64;
    let [wide, high] = [panels[0].0.width, panels[0].0.height()].map(|side| side as f64);
    let scale = (0.97 * pitch / wide).min((height - 3.2 * em).max(1.0) / high);
    let panel = |(index, (picture, [above, below])): (usize, &Panel)| {
        let middle = (index as f64 + 0.5) * pitch;
        let top = (height - scale * high) / 2.0;
        html! {
            <g>
                <Raster {picture} corner={[middle - scale * wide / 2.0, top]} {scale} />
                {label("strong", [middle, top - 0.8 * em], above)}{label("", [middle, top + scale * high + 0.8 * em], below)}
            </g>
        }
    };
    panels.iter().enumerate().map(panel).collect()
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
    let lines = [
        format!("Compressed: {}", level(clean.psnr_db)),
        "before the channel".into(),
    ];
    Shown {
        scene: picture(
            "The original and its compressed form",
            &[plain(original), (Rc::new(clean.picture.clone()), lines)],
            |size, panels| draw(size, panels),
        ),
        caption: sentence(&[
            "Compression alone leaves a PSNR of ",
            &level(clean.psnr_db),
            ". Its bits are now passing through both chains.",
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
                format!("{} uses of the channel", grouped(run.uses as u64)),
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
            "the indices have {} bits of entropy for every four pixels",
            number(planes.iter().map(|plane| plane.entropy).sum())
        ),
        scene: picture(
            "The original and the two decoded pictures",
            &panels,
            |size, panels| draw(size, panels),
        ),
        caption: sentence(&[
            &format!(
                "With {}, the joint chain has a PSNR of ",
                counted(joint.wrong, "wrong bit")
            ),
            &level(joint.psnr_db),
            &format!(
                ". With {}, the separate one has ",
                grouped(separate.wrong as u64)
            ),
            &level(separate.psnr_db),
            &format!(". Without noise, both have {}.", level(clean.psnr_db)),
        ]),
        asides: codes(planes.iter().copied()),
        ..Shown::default()
    }
}
