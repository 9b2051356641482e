//! A grey picture inside an SVG figure.

use super::svg::{Xy, px};
use crate::shell::browser::canvas;
use std::rc::Rc;
use tannerlab_engine::system::broadcast::Picture;
use wasm_bindgen::Clamped;
use web_sys::ImageData;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub picture: Rc<Picture>,
    pub corner: Xy,
    /// CSS pixels to one of its own.
    pub scale: f64,
}

/// As a PNG in a data URL.
fn address(picture: &Picture) -> Option<String> {
    let (canvas, context) = canvas(picture.width as f64, picture.height() as f64)?;
    let bytes = Vec::from_iter(
        picture
            .pixels
            .iter()
            .flat_map(|&grey| [grey, grey, grey, u8::MAX]),
    );
    context
        .put_image_data(
            &ImageData::new_with_u8_clamped_array(Clamped(&bytes), picture.width as u32).ok()?,
            0.0,
            0.0,
        )
        .ok()?;
    canvas.to_data_url().ok()
}

#[component]
pub fn Raster(
    Props {
        picture,
        corner,
        scale,
    }: &Props,
) -> Html {
    let href = use_memo(picture.clone(), |picture| {
        address(picture).map(AttrValue::from)
    });
    let [x, y, width, height] = [
        corner[0],
        corner[1],
        scale * picture.width as f64,
        scale * picture.height() as f64,
    ]
    .map(px);
    html! { <image href={(*href).clone()} {x} {y} {width} {height} /> }
}
