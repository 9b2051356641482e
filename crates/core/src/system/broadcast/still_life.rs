//! The lab's own picture: a Tanner graph in the sky, above hills and a ball on a tiled floor. It has
//! smooth shades, sharp edges and fine texture. Stored results rely on every pixel.

use super::Picture;
use crate::numerics::random::Key;

type Point = [f64; 2];

const BITS: [Point; 5] = [
    [0.1, 0.1],
    [0.22, 0.1],
    [0.34, 0.1],
    [0.46, 0.1],
    [0.58, 0.1],
];
const CHECKS: [(Point, [usize; 3]); 3] = [
    ([0.18, 0.32], [0, 1, 3]),
    ([0.34, 0.32], [0, 2, 4]),
    ([0.5, 0.32], [2, 3, 4]),
];
const HORIZON: f64 = 0.68;

fn distance(a: Point, b: Point) -> f64 {
    libm::sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]))
}

fn to_line([x, y]: Point, from: Point, to: Point) -> f64 {
    let right = to[0] - from[0];
    let down = to[1] - from[1];
    let share = (((x - from[0]) * right + (y - from[1]) * down) / (right * right + down * down))
        .clamp(0.0, 1.0);
    distance([x, y], [from[0] + share * right, from[1] + share * down])
}

fn mix(a: f64, b: f64, share: f64) -> f64 {
    a + (b - a) * share.clamp(0.0, 1.0)
}

/// Smooth noise around 0, with so many finer and weaker copies on top.
fn noise([x, y]: Point, octaves: u32) -> f64 {
    let octave = |octave: u32| {
        let scale = f64::from(1 << octave);
        let key = Key::new(octave.into());
        let [(column, right), (row, down)] =
            [x * scale, y * scale].map(|place| (place as u64, place - (place as u64) as f64));
        let corner = |column: u64, row: u64| key.child(row << 20 | column).generator().unit() - 0.5;
        let [top, bottom] = [row, row + 1].map(|row| {
            mix(
                corner(column, row),
                corner(column + 1, row),
                right * right * (3.0 - 2.0 * right),
            )
        });
        mix(top, bottom, down * down * (3.0 - 2.0 * down)) / scale
    };
    (0..octaves).map(octave).sum()
}

fn grey(at @ [x, y]: Point, side: f64) -> f64 {
    let mut grey = 135.0 + 130.0 * y;
    // A shape covers a pixel by its signed distance.
    let cover = |grey: &mut f64, outside: f64, shade: &dyn Fn() -> f64| {
        if outside * side < 0.5 {
            *grey = mix(*grey, shade(), 0.5 - outside * side);
        }
    };
    if y < HORIZON {
        grey += 45.0 * noise([4.0 * x, 9.0 * y], 3);
        cover(&mut grey, distance(at, [0.82, 0.2]) - 0.085, &|| 250.0);
        for (height, shade, offset) in [(0.5, 125.0, 3.0), (0.59, 75.0, 8.0)] {
            cover(
                &mut grey,
                height + 0.13 * noise([4.0 * x, offset], 4) - y,
                &|| shade + 50.0 * noise([28.0 * x + offset, 40.0 * y], 3),
            );
        }
    }
    if y < 0.4 && x < 0.65 {
        for (check, bits) in CHECKS {
            bits.iter()
                .for_each(|&bit| cover(&mut grey, to_line(at, check, BITS[bit]) - 0.004, &|| 35.0));
            cover(
                &mut grey,
                (x - check[0]).abs().max((y - check[1]).abs()) - 0.035,
                &|| 25.0,
            );
        }
        for bit in BITS {
            cover(&mut grey, distance(at, bit) - 0.04, &|| 25.0);
            cover(&mut grey, distance(at, bit) - 0.031, &|| 245.0);
        }
    }
    cover(&mut grey, HORIZON - y, &|| {
        let depth = 1.0 / (y - 0.5);
        let tiles = libm::sin(5.0 * (x - 0.5) * depth) * libm::sin(5.0 * depth);
        let shadow = mix(
            0.35,
            1.0,
            6.0 * distance([x, 3.5 * y], [0.58, 3.5 * 0.915]) - 0.4,
        );
        shadow * (mix(105.0, 205.0, 0.5 + 8.0 * tiles) + 16.0 * noise([60.0 * x, 20.0 * y], 2))
    });
    cover(&mut grey, distance(at, [0.68, 0.76]) - 0.16, &|| {
        mix(240.0, 20.0, libm::sqrt(distance(at, [0.74, 0.69]) / 0.27))
    });
    grey
}

pub(super) fn paint(side: usize) -> Picture {
    Picture::painted(side, side, |x, y| {
        grey(
            [x, y].map(|place| (place as f64 + 0.5) / side as f64),
            side as f64,
        )
    })
}
