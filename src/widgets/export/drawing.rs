//! A picture as plain shapes, which each format writes in its own way. Lengths are CSS pixels.

use crate::widgets::svg::Xy;
use std::fmt::Write;
use web_sys::SvgImageElement;

pub const FONT: &str = "Inter, Helvetica, Arial, sans-serif";

/// Left, top, right and bottom.
pub type Bounds = [f64; 4];

pub struct Drawing {
    pub bounds: Bounds,
    /// In the order of drawing.
    pub items: Vec<Item>,
}

pub struct Item {
    /// The classes that gave it its look.
    pub name: String,
    pub shape: Shape,
    pub fill: Option<Ink>,
    pub stroke: Option<Stroke>,
    pub clip: Option<Bounds>,
}

pub enum Shape {
    Path(Vec<Segment>),
    Text(Text),
    /// Its address is a data URL.
    Image(SvgImageElement, Bounds),
}

pub struct Text {
    pub words: String,
    /// Half-way up the letters.
    pub at: Xy,
    /// The share of its width that lies left of that: 0, 1/2 or 1.
    pub anchor: f64,
    pub size: f64,
    pub is_bold: bool,
    /// Clockwise.
    pub degrees: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Xy),
    Line(Xy),
    /// To the second point, pulled towards the first.
    Curve(Xy, Xy),
    /// Clockwise with a radius, over half a turn or not.
    Arc(f64, bool, Xy),
    Close,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Ink {
    pub rgb: [u8; 3],
    pub opacity: f64,
}

#[derive(Clone, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub dashes: Vec<f64>,
    pub is_round: bool,
}

impl Text {
    /// How far the baseline is below [`Self::at`]. Not every viewer can centre text itself.
    pub fn drop(&self) -> f64 {
        0.36 * self.size
    }
}

impl Ink {
    pub fn hex(self) -> String {
        let [red, green, blue] = self.rgb;
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}

/// With two decimals at most.
pub fn short(length: f64) -> f64 {
    (100.0 * length).round() / 100.0 + 0.0
}

/// A rectangle with rounded corners.
pub fn rectangle([x, y, width, height]: [f64; 4], radius: f64) -> Vec<Segment> {
    let r = radius.min(width / 2.0).min(height / 2.0);
    let right = x + width;
    let bottom = y + height;
    let sides = [
        ([right - r, y], [right, y + r]),
        ([right, bottom - r], [right - r, bottom]),
        ([x + r, bottom], [x, bottom - r]),
        ([x, y + r], [x + r, y]),
    ];
    let mut segments = vec![Segment::Move([x + r, y])];
    for (end, next) in sides {
        segments.push(Segment::Line(end));
        segments.extend((r > 0.0).then_some(Segment::Arc(r, false, next)));
    }
    segments.push(Segment::Close);
    segments
}

impl Segment {
    /// Reads what [`crate::widgets::svg::Path`] writes.
    pub fn read(data: &str) -> Vec<Self> {
        let mut segments = Vec::new();
        const COMMANDS: [char; 4] = ['M', 'Q', 'A', 'Z'];
        for (command, numbers) in data.matches(COMMANDS).zip(data.split(COMMANDS).skip(1)) {
            let numbers: Vec<f64> = numbers.split_whitespace().flat_map(str::parse).collect();
            match (command, &numbers[..]) {
                ("M", &[x, y, ref rest @ ..]) => {
                    segments.push(Self::Move([x, y]));
                    segments.extend(rest.as_chunks().0.iter().copied().map(Self::Line));
                }
                ("Q", &[a, b, x, y]) => segments.push(Self::Curve([a, b], [x, y])),
                ("A", &[radius, _, _, large, _, x, y]) => {
                    segments.push(Self::Arc(radius, large == 1.0, [x, y]))
                }
                _ => segments.push(Self::Close),
            }
        }
        segments
    }

    /// As SVG's path data.
    pub fn write(segments: &[Self]) -> String {
        let mut data = String::new();
        for segment in segments {
            let (command, numbers) = match *segment {
                Self::Move([x, y]) => ('M', vec![x, y]),
                Self::Line([x, y]) => ('L', vec![x, y]),
                Self::Curve([a, b], [x, y]) => ('Q', vec![a, b, x, y]),
                Self::Arc(radius, is_large, [x, y]) => {
                    ('A', vec![radius, radius, 0.0, is_large.into(), 1.0, x, y])
                }
                Self::Close => ('Z', Vec::new()),
            };
            data.push(command);
            numbers
                .into_iter()
                .for_each(|number| _ = write!(data, "{} ", short(number)));
        }
        data
    }

    /// After a move, a turn and a change of scale.
    pub fn placed(self, place: impl Fn(Xy) -> Xy, scale: f64) -> Self {
        match self {
            Self::Move(to) => Self::Move(place(to)),
            Self::Line(to) => Self::Line(place(to)),
            Self::Curve(via, to) => Self::Curve(place(via), place(to)),
            Self::Arc(radius, is_large, to) => Self::Arc(scale * radius, is_large, place(to)),
            Self::Close => Self::Close,
        }
    }
}
