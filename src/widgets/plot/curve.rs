//! Curves and how they are drawn.

use super::area::Area;
use crate::widgets::svg::{Path, Xy, path};
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
    pub interval: Option<[f64; 2]>,
}

impl Point {
    pub fn at(x: f64, y: f64) -> Self {
        Self {
            x,
            y,
            interval: None,
        }
    }

    /// Whether a simulation saw no event here, so that only the interval's upper end is known.
    pub fn is_bound(&self) -> bool {
        self.interval.is_some() && !self.y.is_finite()
    }

    /// The height at which it is drawn.
    pub fn shown(&self) -> f64 {
        self.interval
            .filter(|_| self.is_bound())
            .map_or(self.y, |[_, high]| high)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Colour {
    Ink,
    /// One of the palette, which repeats after eight.
    Series(usize),
    /// From 0 to 1 along a ramp, for many curves in a natural order.
    Ramp(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub colour: Colour,
    /// CSS classes such as `dashed`, `dotted`, `thick` and `area`.
    pub line: &'static str,
    /// The shape at each point; shapes repeat after eight.
    pub marker: Option<usize>,
    /// Whether only a few points have the shape, which then serves to tell the line from others.
    pub is_sparse: bool,
    pub is_faded: bool,
    /// Whether its points belong to other settings, so that a click on one picks nothing.
    pub is_inert: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// Its name in the read-out, which skips curves that have none.
    pub label: String,
    pub style: Style,
    pub points: Vec<Point>,
}

pub fn curve(label: &str, style: Style, points: impl IntoIterator<Item = Xy>) -> Curve {
    Curve {
        label: label.into(),
        style,
        points: points.into_iter().map(|[x, y]| Point::at(x, y)).collect(),
    }
}

/// Bars of some width, with the points at their tops for the read-out.
pub fn bars(label: &str, colour: Colour, width: f64, tops: &[Xy]) -> [Curve; 3] {
    let outline = || {
        tops.iter().flat_map(|&[x, y]| {
            [
                [x - width / 2.0, 0.0],
                [x - width / 2.0, y],
                [x + width / 2.0, y],
                [x + width / 2.0, 0.0],
            ]
        })
    };
    [
        curve("", Style::line(colour, "area"), outline()),
        curve("", Style::line(colour, "thin"), outline()),
        curve(label, Style::line(colour, "bare"), tops.iter().copied()),
    ]
}

/// A bar with an arrow down from it, for a value that is only known to lie below.
pub fn add_bound(path: &mut Path, [x, y]: Xy, r: f64) {
    let tip = y + 3.6 * r;
    path.line(&[[x - 1.2 * r, y], [x + 1.2 * r, y]])
        .line(&[[x, y], [x, tip - 1.5 * r]])
        .polygon(&[[x - r, tip - 1.5 * r], [x + r, tip - 1.5 * r], [x, tip]]);
}

fn add_marker(path: &mut Path, shape: usize, [x, y]: Xy, r: f64) {
    let far = 1.35 * r;
    // Corners around the centre, which take turns at two radii.
    let star = |corners: usize, inner: f64, turn: f64| {
        let corner = |place: usize| {
            let (sin, cos) =
                (std::f64::consts::TAU * (place as f64 / corners as f64 + turn)).sin_cos();
            let radius = [1.7, inner][place % 2] * r;
            [x + radius * sin, y - radius * cos]
        };
        Vec::from_iter((0..corners).map(corner))
    };
    match shape % 8 {
        0 => path.circle([x, y], r),
        1 => path.square([x, y], 0.9 * r),
        2 => path.polygon(&[[x - far, y], [x, y - far], [x + far, y], [x, y + far]]),
        3 => path.polygon(&[[x - far, y + r], [x, y - far], [x + far, y + r]]),
        4 => path.polygon(&star(8, 0.55, 0.125)),
        5 => path.polygon(&[[x - r, y - far], [x + far, y], [x - r, y + far]]),
        6 => path.polygon(&star(10, 0.7, 0.0)),
        _ => path.polygon(&[[x + r, y - far], [x - far, y], [x + r, y + far]]),
    };
}

impl Style {
    /// For what a figure showed earlier, or will show later.
    pub const FAINT: Self = Self {
        is_faded: true,
        ..Self::line(Colour::Ink, "thin")
    };

    pub const fn line(colour: Colour, line: &'static str) -> Self {
        Self {
            colour,
            line,
            marker: None,
            is_sparse: false,
            is_faded: false,
            is_inert: false,
        }
    }

    pub const fn marked(self, shape: usize) -> Self {
        Self {
            marker: Some(shape),
            ..self
        }
    }

    fn group(&self, shapes: Html) -> Html {
        let colour = match self.colour {
            Colour::Ink => "var(--ink)".into(),
            Colour::Series(index) => format!("var(--series-{})", index % 8),
            Colour::Ramp(share) => format!(
                "color-mix(in oklch, var(--ramp-to) {:.0}%, var(--ramp-from))",
                100.0 * share
            ),
        };
        html! { <g class={classes!("curve", self.is_faded.then_some("faded"))} style={format!("color: {colour}")}>{shapes}</g> }
    }

    pub fn key(&self, name: &str) -> Html {
        html! { <span class="key">{self.swatch()}{name}</span> }
    }

    /// A sample for a legend.
    pub fn swatch(&self) -> Html {
        let mut markers = path();
        self.marker
            .into_iter()
            .for_each(|shape| add_marker(&mut markers, shape, [11.0, 6.0], 3.2));
        let line = path()
            .line(&[[0.0, 6.0], [22.0, 6.0]])
            .draw(classes!("line", self.line));
        html! {
            <svg class="swatch" viewBox="0 0 22 12" aria-hidden="true">
                {self.group(html! { <>{line}{markers.draw("markers")}</> })}
            </svg>
        }
    }
}

impl Curve {
    /// Of each stretch in which no event was seen, the one point that gets an arrow: that next to the data. A row
    /// of marks at one height would look like an error floor.
    pub(super) fn bounds(&self) -> impl Iterator<Item = &Point> {
        let stretches = self.points.chunk_by(|a, b| a.is_bound() == b.is_bound());
        let stretches = stretches
            .enumerate()
            .filter(|(_, stretch)| stretch[0].is_bound());
        stretches.map(
            |(place, stretch)| match place == 0 && stretch.len() < self.points.len() {
                true => &stretch[stretch.len() - 1],
                false => &stretch[0],
            },
        )
    }

    pub(super) fn draw(&self, area: &Area) -> Html {
        let [mut line, mut markers, mut intervals, mut bounds] = [(); 4].map(|()| path());
        let step = area.step(&self.points);
        let largest = 0.24 * area.em;
        // Each sparse shape starts elsewhere, so that lines which coincide all show.
        let (stride, radius) = match self.style.is_sparse {
            true => ((self.points.len() / 7).max(1), largest),
            false => (1, (step / 3.5).clamp(0.6 * largest, largest)),
        };
        // Small shapes all look alike, so on a crowded curve some are large.
        let spacing = (3.0 * area.em / step).ceil().max(1.0) as usize;
        let size = |index: usize| match radius < 0.8 * largest && index.is_multiple_of(spacing) {
            true => 1.1 * largest,
            false => radius,
        };
        for run in self.points.split(|point| !point.y.is_finite()) {
            let mut places: Vec<_> = run
                .iter()
                .map(|point| area.place(point.x, point.y))
                .collect();
            if let (true, Some(&[first, _]), Some(&[last, _])) =
                (self.style.line == "area", places.first(), places.last())
            {
                places.extend([[last, area.bottom], [first, area.bottom]]);
            }
            line.line(&places);
            // A point on its own would not show as a line.
            if let Some(shape) = self.style.marker.or((run.len() == 1).then_some(0)) {
                places
                    .iter()
                    .skip(shape * 3 % 8 * stride / 8)
                    .step_by(stride)
                    .enumerate()
                    .for_each(|(index, &place)| {
                        add_marker(&mut markers, shape, place, size(index))
                    });
            }
        }
        for point in self.points.iter().filter(|point| !point.is_bound()) {
            if let Some(ends) = point.interval {
                intervals.line(&ends.map(|end| area.place(point.x, end)));
            }
        }
        for point in self.bounds() {
            add_bound(&mut bounds, area.place(point.x, point.shown()), largest);
        }
        self.style.group(html! {
            <>
                {intervals.draw(classes!("intervals", (step < 6.0).then_some("dense")))}
                {line.draw(classes!("line", self.style.line))}
                {markers.draw("markers")}
                {bounds.draw("bounds")}
            </>
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stretch_without_events_gets_one_arrow_next_to_the_data() {
        let arrows = |seen: &str| {
            let point = |(x, mark)| Point {
                x: x as f64,
                y: if mark == 'o' { -2.0 } else { f64::NEG_INFINITY },
                interval: Some([f64::NEG_INFINITY, -1.0]),
            };
            let mut curve = curve("", Style::FAINT, []);
            curve.points = seen.chars().enumerate().map(point).collect();
            Vec::from_iter(curve.bounds().map(|point| point.x as usize))
        };
        assert_eq!(arrows("ooo...."), [3]);
        assert_eq!(arrows("...oo..o."), [2, 5, 8]);
        assert_eq!(arrows("...."), [0]);
    }
}
