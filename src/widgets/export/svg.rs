//! A drawing as an SVG file that needs no style sheet.

use super::drawing::{Bounds, Drawing, FONT, Ink, Item, Segment, Shape, short};

fn escaped(text: &str) -> String {
    let allowed = text.replace(
        |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'),
        " ",
    );
    allowed
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn paint(name: &str, ink: Option<Ink>) -> String {
    match ink {
        Some(ink) if ink.opacity < 1.0 => format!(
            r#" {name}="{}" {name}-opacity="{}""#,
            ink.hex(),
            short(ink.opacity)
        ),
        Some(ink) => format!(r#" {name}="{}""#, ink.hex()),
        None => format!(r#" {name}="none""#),
    }
}

fn rectangle([left, top, right, bottom]: Bounds) -> [f64; 4] {
    [left, top, right - left, bottom - top].map(short)
}

fn element(item: &Item) -> String {
    let fill = paint("fill", item.fill);
    let mut stroke = String::new();
    if let Some(line) = &item.stroke {
        stroke = format!(
            r#"{} stroke-width="{}""#,
            paint("stroke", Some(line.ink)),
            short(line.width)
        );
        if !line.dashes.is_empty() {
            let dashes: Vec<_> = line
                .dashes
                .iter()
                .map(|&dash| short(dash).to_string())
                .collect();
            stroke += &format!(r#" stroke-dasharray="{}""#, dashes.join(" "));
        }
        if line.is_round {
            stroke += r#" stroke-linecap="round""#;
        }
    }
    let text = match &item.shape {
        Shape::Path(segments) => {
            return format!("<path d=\"{}\"{fill}{stroke}/>\n", Segment::write(segments));
        }
        Shape::Image(image, bounds) => {
            let [x, y, width, height] = rectangle(*bounds);
            let href = image.get_attribute("href").unwrap_or_default();
            return format!(
                "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" xlink:href=\"{href}\"/>\n"
            );
        }
        Shape::Text(text) => text,
    };
    let [x, y] = text.at.map(short);
    let anchor = ["start", "middle", "end"][(2.0 * text.anchor) as usize];
    let mut place = format!(
        r#"x="{x}" y="{}" font-size="{}" text-anchor="{anchor}""#,
        short(y + text.drop()),
        short(text.size)
    );
    if text.is_bold {
        place += r#" font-weight="600""#;
    }
    if text.degrees != 0.0 {
        place += &format!(r#" transform="rotate({} {x} {y})""#, text.degrees);
    }
    // The outline of text is a halo, which lies beneath it.
    let layers = [stroke, fill].into_iter().filter(|paint| !paint.is_empty());
    layers
        .map(|paint| format!("<text {place}{paint}>{}</text>\n", escaped(&text.words)))
        .collect()
}

pub fn write(drawing: &Drawing, title: &str, link: &str) -> String {
    let [x, y, width, height] = rectangle(drawing.bounds);
    let mut svg = format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}" font-family="{FONT}" stroke-linejoin="round">
<title>{}</title>
<desc>{}</desc>
<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="#ffffff"/>
"##,
        escaped(title),
        escaped(link)
    );
    for (index, items) in drawing.items.chunk_by(|a, b| a.clip == b.clip).enumerate() {
        let elements: String = items.iter().map(element).collect();
        svg += &match items[0].clip.map(rectangle) {
            Some([x, y, width, height]) => format!(
                r#"<clipPath id="clip{index}"><rect x="{x}" y="{y}" width="{width}" height="{height}"/></clipPath>
<g clip-path="url(#clip{index})">
{elements}</g>
"#
            ),
            None => elements,
        };
    }
    svg + "</svg>\n"
}
