//! A drawing as a PNG, in the page's own typeface.

use super::drawing::{Drawing, FONT, Ink, Item, Segment, Shape};
use crate::shell::browser::canvas;
use wasm_bindgen::JsValue;
use web_sys::{CanvasRenderingContext2d, Path2d};

/// Pixels to a CSS pixel, which is enough for print.
const SCALE: f64 = 3.0;

/// Phones refuse a larger canvas.
const MOST_PIXELS: f64 = 16e6;

fn colour(ink: Option<Ink>) -> String {
    ink.map_or("transparent".into(), |ink| {
        format!("{}{:02x}", ink.hex(), (255.0 * ink.opacity).round() as u8)
    })
}

fn draw(context: &CanvasRenderingContext2d, item: &Item) -> Result<(), JsValue> {
    if let Some([left, top, right, bottom]) = item.clip {
        context.begin_path();
        context.rect(left, top, right - left, bottom - top);
        context.clip();
    }
    context.set_fill_style_str(&colour(item.fill));
    context.set_stroke_style_str(&colour(item.stroke.as_ref().map(|stroke| stroke.ink)));
    if let Some(stroke) = &item.stroke {
        context.set_line_width(stroke.width);
        context.set_line_cap(if stroke.is_round { "round" } else { "butt" });
        context.set_line_dash(
            &stroke
                .dashes
                .iter()
                .copied()
                .map(JsValue::from)
                .collect::<js_sys::Array>(),
        )?;
    }
    match &item.shape {
        Shape::Path(segments) => {
            let path = Path2d::new_with_path_string(&Segment::write(segments))?;
            context.fill_with_path_2d(&path);
            context.stroke_with_path(&path);
            Ok(())
        }
        &Shape::Image(ref image, [left, top, right, bottom]) => context
            .draw_image_with_svg_image_element_and_dw_and_dh(
                image,
                left,
                top,
                right - left,
                bottom - top,
            ),
        Shape::Text(text) => {
            context.translate(text.at[0], text.at[1])?;
            context.rotate(text.degrees.to_radians())?;
            context.set_font(&format!(
                "{} {}px {FONT}",
                if text.is_bold { 600 } else { 400 },
                text.size
            ));
            context.set_text_align(["left", "center", "right"][(2.0 * text.anchor) as usize]);
            context.stroke_text(&text.words, 0.0, text.drop())?;
            context.fill_text(&text.words, 0.0, text.drop())
        }
    }
}

/// The picture as a data URL.
pub fn address(drawing: &Drawing) -> Option<String> {
    let [left, top, right, bottom] = drawing.bounds;
    let width = right - left;
    let height = bottom - top;
    let scale = SCALE.min((MOST_PIXELS / (width * height)).sqrt());
    let (canvas, context) = canvas(scale * width, scale * height)?;
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, canvas.width().into(), canvas.height().into());
    context
        .set_transform(scale, 0.0, 0.0, scale, -scale * left, -scale * top)
        .ok()?;
    context.set_line_join("round");
    for item in &drawing.items {
        context.save();
        draw(&context, item).ok()?;
        context.restore();
    }
    canvas.to_data_url().ok()
}
