//! A grey picture inside an SVG figure.

use super::svg::{Xy, px};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use std::rc::Rc;
use std::sync::LazyLock;
use tannerlab_engine::system::broadcast::Picture;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub picture: Rc<Picture>,
    pub corner: Xy,
    /// CSS pixels to one of its own.
    pub scale: f64,
}

fn crc32(bytes: &[u8]) -> u32 {
    static TABLE: LazyLock<[u32; 256]> = LazyLock::new(|| {
        std::array::from_fn(|byte| {
            (0..8).fold(byte as u32, |crc, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1)))
        })
    });
    let table = &*TABLE;
    !bytes.iter().fold(!0, |crc, &byte| {
        (crc >> 8) ^ table[usize::from(crc as u8 ^ byte)]
    })
}

/// A zlib stream without compression, with a block for each row.
fn stored(picture: &Picture) -> Vec<u8> {
    const MODULUS: u32 = 65521;
    let mut stream = vec![0x78, 0x01];
    let mut sums = [1, 0];
    let length = picture.width as u16 + 1;
    for (number, row) in (1..).zip(picture.pixels.chunks(picture.width)) {
        stream.push(u8::from(number == picture.height()));
        stream.extend([length, !length].map(u16::to_le_bytes).as_flattened());
        // A row starts with its filter, which is none.
        for &byte in [0].iter().chain(row) {
            stream.push(byte);
            sums[0] += u32::from(byte);
            sums[1] += sums[0];
        }
        sums = sums.map(|sum| sum % MODULUS);
    }
    stream.extend((sums[1] << 16 | sums[0]).to_be_bytes());
    stream
}

/// As a PNG in a data URL. A canvas would compress it, which is too slow for a stage that follows a slider.
fn address(picture: &Picture) -> String {
    let [width, height] = [picture.width, picture.height()].map(|side| (side as u32).to_be_bytes());
    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    let header = [&width[..], &height, &[8, 0, 0, 0, 0]].concat();
    for (kind, data) in [
        (b"IHDR", header),
        (b"IDAT", stored(picture)),
        (b"IEND", Vec::new()),
    ] {
        let chunk = [&kind[..], &data].concat();
        file.extend(
            [
                &(data.len() as u32).to_be_bytes()[..],
                &chunk,
                &crc32(&chunk).to_be_bytes(),
            ]
            .concat(),
        );
    }
    format!("data:image/png;base64,{}", STANDARD.encode(file))
}

#[component]
pub fn Raster(
    Props {
        picture,
        corner,
        scale,
    }: &Props,
) -> Html {
    let href = use_memo(picture.clone(), |picture| AttrValue::from(address(picture)));
    let [x, y, width, height] = [
        corner[0],
        corner[1],
        scale * picture.width as f64,
        scale * picture.height() as f64,
    ]
    .map(px);
    html! { <image href={(*href).clone()} {x} {y} {width} {height} /> }
}
