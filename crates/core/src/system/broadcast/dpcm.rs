//! The picture codec: averages of 2 × 2 pixels, each predicted from its left and upper neighbours.

use super::{Indices, Picture};
use crate::code::BitPlanes;
use serde::{Deserialize, Serialize};

/// Six bit planes.
const LEVELS: usize = 64;

/// The side of the blocks that have a class.
const BLOCK: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Dpcm {
    /// Of the uniform quantiser, in grey levels.
    pub step: f64,
    pub classes: usize,
}

/// The columns and rows that are coded.
fn grid(picture: &Picture) -> [usize; 2] {
    [picture.width, picture.height()].map(|side| side.div_ceil(2))
}

impl Dpcm {
    /// The loop that both ends run. `index` gets a place with its prediction.
    fn run(
        self,
        [columns, rows]: [usize; 2],
        mut index: impl FnMut(usize, f64) -> usize,
    ) -> Vec<f64> {
        let mut values = Vec::<f64>::with_capacity(columns * rows);
        for place in 0..columns * rows {
            let predicted = match (place % columns, place / columns) {
                (0, 0) => 128.0,
                (_, 0) => values[place - 1],
                (0, _) => values[place - columns],
                _ => (values[place - 1] + values[place - columns]) / 2.0,
            };
            values.push(
                (predicted + self.step * (index(place, predicted) as f64 - (LEVELS / 2) as f64))
                    .clamp(0.0, 255.0),
            );
        }
        values
    }

    /// Equally many blocks go to each class, by the energy of their indices.
    fn classify(self, values: &[usize], [columns, rows]: [usize; 2]) -> Vec<usize> {
        let across = columns.div_ceil(BLOCK);
        let block = |place: usize| place / columns / BLOCK * across + place % columns / BLOCK;
        let mut energies = vec![0; across * rows.div_ceil(BLOCK)];
        values
            .iter()
            .enumerate()
            .for_each(|(place, value)| energies[block(place)] += value.abs_diff(LEVELS / 2).pow(2));
        let mut sorted = energies.clone();
        sorted.sort_unstable();
        let class = |energy: usize| {
            (1..self.classes)
                .filter(|class| energy > sorted[class * sorted.len() / self.classes])
                .count()
        };
        (0..values.len())
            .map(|place| class(energies[block(place)]))
            .collect()
    }

    /// The models are the counts in this very picture.
    pub fn encode(self, picture: &Picture) -> Indices {
        let grid @ [columns, _] = grid(picture);
        let height = picture.height();
        let mut values = Vec::new();
        let pixel = |x: usize, y: usize| {
            f64::from(picture.pixels[y.min(height - 1) * picture.width + x.min(picture.width - 1)])
        };
        self.run(grid, |place, predicted| {
            let x = 2 * (place % columns);
            let y = 2 * (place / columns);
            let mean =
                (pixel(x, y) + pixel(x + 1, y) + pixel(x, y + 1) + pixel(x + 1, y + 1)) / 4.0;
            values.push(
                (((mean - predicted) / self.step + (LEVELS / 2) as f64 + 0.5) as usize)
                    .min(LEVELS - 1),
            );
            values[place]
        });
        let classes = self.classify(&values, grid);
        let mut counts = vec![[0.0; LEVELS]; self.classes];
        values
            .iter()
            .zip(&classes)
            .for_each(|(&value, &class)| counts[class][value] += 1.0);
        Indices {
            values,
            classes,
            models: counts.iter().map(|counts| BitPlanes::new(counts)).collect(),
        }
    }

    /// A picture of the size of `like`, by bilinear interpolation.
    pub fn decode(self, indices: &[usize], like: &Picture) -> Picture {
        let grid @ [columns, rows] = grid(like);
        let values = self.run(grid, |place, _| indices[place]);
        let around = |place: usize, count: usize| {
            [
                (place / 2, 0.75),
                ((place / 2 + 2 * (place % 2)).clamp(1, count) - 1, 0.25),
            ]
        };
        Picture::painted(like.width, like.height(), |x, y| {
            around(y, rows)
                .iter()
                .flat_map(|(row, high)| {
                    around(x, columns)
                        .map(|(column, wide)| high * wide * values[row * columns + column])
                })
                .sum()
        })
    }
}
