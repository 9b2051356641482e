//! Reads a card's figures and legends off the page, in the light theme and at rest.

use super::drawing::{Bounds, Drawing, Ink, Item, Segment, Shape, Stroke, Text, rectangle};
use crate::shell::browser::{canvas, document, window};
use crate::widgets::card::{Source, Sources};
use crate::widgets::svg::Xy;
use wasm_bindgen::JsCast;
use web_sys::{
    CanvasRenderingContext2d, CssStyleDeclaration, DomRect, Element, HtmlCanvasElement, Node,
    SvgGraphicsElement,
};

pub const FIGURES: &str = ".figure > [role=img]";

/// What belongs to the page, and not to the picture.
const LEFT_OUT: &str = "button, .tools, .tabs, .outlets, .hint, .how, .caption, .transport, .inspector, .chips, .mark, .report, [role=status]";
const TITLES: &str = "header, .subtitle";

const MARGIN: f64 = 8.0;
/// A viewer that lacks the typeface may set words wider by this share.
const WIDER: f64 = 0.15;

/// Matrices are laid out on so many points to a pixel.
const FINENESS: f64 = 3.0;

/// What an element has from those around it.
#[derive(Clone, Default)]
struct Around {
    transparency: f64,
    clip: Option<Bounds>,
    classes: String,
    /// In a legend, where its first entry starts on the page.
    legend: Option<f64>,
}

struct Capture<'a> {
    sources: &'a Sources,
    left_out: String,
    origin: Xy,
    /// It turns any CSS colour into plain RGB.
    palette: CanvasRenderingContext2d,
    known: Vec<(String, [u8; 4])>,
    drawing: Drawing,
}

fn length(text: &str) -> f64 {
    text.trim()
        .trim_end_matches("px")
        .parse()
        .unwrap_or_default()
}

fn get(style: &CssStyleDeclaration, property: &str) -> String {
    style.get_property_value(property).unwrap_or_default()
}

fn text(style: &CssStyleDeclaration, words: String, at: Xy) -> Text {
    Text {
        words,
        at,
        anchor: 0.0,
        size: length(&get(style, "font-size")),
        is_bold: length(&get(style, "font-weight")) > 500.0,
        degrees: 0.0,
    }
}

impl Capture<'_> {
    fn bounds(&self, of: &DomRect) -> Bounds {
        let [x, y] = self.origin;
        [of.left() - x, of.top() - y, of.right() - x, of.bottom() - y]
    }

    fn include(&mut self, [left, top, right, bottom]: Bounds) {
        let old = self.drawing.bounds;
        self.drawing.bounds = [
            old[0].min(left - MARGIN),
            old[1].min(top - MARGIN),
            old[2].max(right + MARGIN),
            old[3].max(bottom + MARGIN),
        ];
    }

    fn ink(&mut self, colour: &str, opacity: f64) -> Option<Ink> {
        if colour == "none" || opacity == 0.0 {
            return None;
        }
        if self.known.iter().all(|(known, _)| known != colour) {
            self.palette.clear_rect(0.0, 0.0, 1.0, 1.0);
            self.palette.set_fill_style_str(colour);
            self.palette.fill_rect(0.0, 0.0, 1.0, 1.0);
            let pixel = self.palette.get_image_data(0.0, 0.0, 1.0, 1.0).ok()?.data();
            self.known.push((colour.into(), pixel[..].try_into().ok()?));
        }
        let &(_, [red, green, blue, alpha]) =
            self.known.iter().find(|(known, _)| known == colour)?;
        Some(Ink {
            rgb: [red, green, blue],
            opacity: opacity * f64::from(alpha) / 255.0,
        })
    }

    fn add_filled(&mut self, name: &str, shape: Shape, colour: &str) {
        let fill = self.ink(colour, 1.0);
        self.drawing.items.push(Item {
            name: name.into(),
            shape,
            fill,
            stroke: None,
            clip: None,
        });
    }

    fn add_shape(
        &mut self,
        element: &SvgGraphicsElement,
        style: &CssStyleDeclaration,
        around: &Around,
    ) -> Option<()> {
        let m = element.get_screen_ctm()?;
        let [a, b, c, d, e, f] = [m.a(), m.b(), m.c(), m.d(), m.e(), m.f()].map(f64::from);
        let origin = self.origin;
        let scale = a.hypot(b);
        let place = |[x, y]: Xy| [a * x + c * y + e - origin[0], b * x + d * y + f - origin[1]];
        let number = |name: &str| length(&element.get_attribute(name).unwrap_or_default());
        let path = |segments: Vec<Segment>| {
            (!segments.is_empty()).then(|| {
                Shape::Path(
                    segments
                        .into_iter()
                        .map(|segment| segment.placed(place, scale))
                        .collect(),
                )
            })
        };
        let shape = match element.tag_name().as_str() {
            "path" => path(Segment::read(&element.get_attribute("d")?))?,
            "rect" => path(rectangle(
                ["x", "y", "width", "height"].map(number),
                number("rx"),
            ))?,
            "line" => path(vec![
                Segment::Move(["x1", "y1"].map(number)),
                Segment::Line(["x2", "y2"].map(number)),
            ])?,
            "image" => {
                let [x, y, width, height] = ["x", "y", "width", "height"].map(number);
                let [[left, top], [right, bottom]] = [[x, y], [x + width, y + height]].map(place);
                Shape::Image(element.clone().unchecked_into(), [left, top, right, bottom])
            }
            "text" => Shape::Text(Text {
                anchor: ["start", "middle", "end"]
                    .iter()
                    .position(|name| *name == get(style, "text-anchor"))?
                    as f64
                    / 2.0,
                degrees: b.atan2(a).to_degrees().round(),
                ..text(
                    style,
                    element.text_content().filter(|words| !words.is_empty())?,
                    place(["x", "y"].map(number)),
                )
            }),
            _ => return None,
        };
        let [fill, stroke] = ["fill", "stroke"].map(|paint| {
            self.ink(
                &get(style, paint),
                (1.0 - around.transparency) * length(&get(style, &format!("{paint}-opacity"))),
            )
        });
        let dashes = get(style, "stroke-dasharray");
        let stroke = stroke.map(|ink| Stroke {
            ink,
            width: scale * length(&get(style, "stroke-width")),
            dashes: dashes
                .split(',')
                .filter(|_| dashes != "none")
                .map(|dash| scale * length(dash))
                .collect(),
            is_round: get(style, "stroke-linecap") == "round",
        });
        self.drawing.items.push(Item {
            name: around.classes.clone(),
            shape,
            fill,
            stroke,
            clip: around.clip,
        });
        Some(())
    }

    /// Words in HTML, line by line as the browser has broken them.
    fn add_words(&mut self, node: &Node, style: &CssStyleDeclaration) -> Option<()> {
        let range = document().create_range().ok()?;
        let mut lines = Vec::<(String, Bounds)>::new();
        let mut start = 0;
        for word in node.text_content()?.split_inclusive([' ', '-']) {
            let end = start + word.encode_utf16().count() as u32;
            range
                .set_start(node, start)
                .and_then(|()| range.set_end(node, end - u32::from(word.ends_with(' '))))
                .ok()?;
            let bounds = self.bounds(&range.get_bounding_client_rect());
            match lines.last_mut() {
                _ if word == " " && start == 0 => {}
                Some((words, line)) if (line[1] - bounds[1]).abs() < 2.0 => {
                    (*words, line[2]) = (format!("{words}{word}"), bounds[2])
                }
                _ => lines.push((word.into(), bounds)),
            }
            start = end;
        }
        for (words, bounds) in lines
            .into_iter()
            .filter(|(words, _)| !words.trim().is_empty())
        {
            self.include([
                bounds[0],
                bounds[1],
                bounds[2] + WIDER * (bounds[2] - bounds[0]),
                bounds[3],
            ]);
            let shape = Shape::Text(text(
                style,
                words.trim().into(),
                [bounds[0], f64::midpoint(bounds[1], bounds[3])],
            ));
            self.add_filled("words", shape, &get(style, "color"));
        }
        Some(())
    }

    fn add_matrix(&mut self, canvas: &Element, style: &CssStyleDeclaration) -> Option<()> {
        let sources = self.sources.0.borrow().clone();
        let (_, Source::Matrix(picture, Some(size))) = sources
            .into_iter()
            .find(|(node, _)| node.get() == canvas.parent_node())?
        else {
            return None;
        };
        let [left, top, ..] = self.bounds(&canvas.get_bounding_client_rect());
        for patches in picture.patches.chunk_by(|a, b| a.colour == b.colour) {
            let mut segments = Vec::new();
            for patch in patches {
                let [x, y, width, height] = picture
                    .rectangle(patch, size, FINENESS)
                    .map(|length| length / FINENESS);
                self.include([left + x, top + y, left + x + width, top + y + height]);
                segments.extend(rectangle([left + x, top + y, width, height], 0.0));
            }
            self.add_filled(
                patches[0].colour.trim_start_matches('-'),
                Shape::Path(segments),
                &get(style, patches[0].colour),
            );
        }
        let (size, weights) = picture.weights(size);
        for ([x, y], weight) in weights {
            let shape = Shape::Text(Text {
                anchor: 0.5,
                size,
                ..text(style, weight.to_string(), [left + x, top + y])
            });
            self.add_filled("weight", shape, &get(style, "--paper"));
        }
        Some(())
    }

    /// The parts of a legend move apart, so that wider words do not run into the next.
    fn add_child(
        &mut self,
        child: &Node,
        style: &CssStyleDeclaration,
        around: &Around,
    ) -> Option<()> {
        let origin = self.origin;
        let element = child.dyn_ref::<Element>();
        if let Some(start) = around.legend
            && element.is_none_or(|element| element.matches(".swatch") == Ok(true))
        {
            let range = document().create_range().ok()?;
            range.select_node(child).ok()?;
            self.origin[0] -= WIDER * (range.get_bounding_client_rect().left() - start);
        }
        let added = match element {
            Some(element) => self.add(element, around.clone()),
            None => self.add_words(child, style),
        };
        self.origin = origin;
        added
    }

    fn add(&mut self, element: &Element, mut around: Around) -> Option<()> {
        let style = window().get_computed_style(element).ok()??;
        if element.matches(&self.left_out).ok()? || get(&style, "display") == "none" {
            return None;
        }
        around.transparency = 1.0 - (1.0 - around.transparency) * length(&get(&style, "opacity"));
        let own = self.bounds(&element.get_bounding_client_rect());
        if element.is_instance_of::<HtmlCanvasElement>() {
            return self.add_matrix(element, &style);
        } else if element.matches(FIGURES).ok()? {
            self.include(own);
        } else if element.matches(".swatch").ok()? {
            self.include(own);
            around.classes = "legend".into();
        } else if element.matches(".legend").ok()? {
            around.legend = Some(
                element
                    .query_selector(".key, .pin")
                    .ok()??
                    .get_bounding_client_rect()
                    .left(),
            );
        } else if element.matches(".zoom").ok()? {
            around.clip = Some(own);
        } else if element.matches("svg svg").ok()? {
            // A plot's inner `svg` only clips.
            let [left, top, ..] =
                self.bounds(&element.closest(".figure").ok()??.get_bounding_client_rect());
            let [x, y, width, height] = ["x", "y", "width", "height"]
                .map(|name| length(&element.get_attribute(name).unwrap_or_default()));
            around.clip = Some([left + x, top + y, left + x + width, top + y + height]);
        } else if let Some(shape) = element.dyn_ref::<SvgGraphicsElement>() {
            around.classes = format!(
                "{} {}",
                around.classes,
                element.get_attribute("class").unwrap_or_default()
            )
            .trim()
            .into();
            if element.tag_name() != "g" {
                return self.add_shape(shape, &style, &around);
            }
        }
        for child in std::iter::successors(element.first_child(), Node::next_sibling) {
            self.add_child(&child, &style, &around);
        }
        Some(())
    }
}

pub fn capture(card: &Element, sources: &Sources, is_titled: bool) -> Option<Drawing> {
    let root = document().document_element()?.class_list();
    let corner = card.get_bounding_client_rect();
    let mut capture = Capture {
        sources,
        left_out: if is_titled {
            LEFT_OUT.into()
        } else {
            format!("{LEFT_OUT}, {TITLES}")
        },
        origin: [corner.left(), corner.top()],
        palette: canvas(1.0, 1.0)?.1,
        known: Vec::new(),
        drawing: Drawing {
            bounds: [f64::MAX, f64::MAX, f64::MIN, f64::MIN],
            items: Vec::new(),
        },
    };
    root.add_1("exporting").ok()?;
    capture.add(card, Around::default());
    root.remove_1("exporting").ok()?;
    Some(capture.drawing).filter(|drawing| !drawing.items.is_empty())
}
