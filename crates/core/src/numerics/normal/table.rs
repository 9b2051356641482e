//! Normal values from 16 random bits each, which choose among 65 536 equally likely cells.
//!
//! A cell stands for its median. The cells beyond ±2.886, one in 256, draw from the exact tail instead. No tail
//! probability is off by more than 0.5 % of itself.

use crate::numerics::{Generator, Key, q_function, q_inverse};
use std::sync::LazyLock;

const CELLS: usize = 1 << u16::BITS;

/// The cells of each tail.
const OUTER: usize = CELLS / 512;

const UNIT: f64 = 1.0 / 8192.0;

struct Table {
    /// By rising value, from the first cell after the lower tail. The cells of both tails come last.
    medians: Box<[i16; CELLS]>,
    /// Where the tails begin.
    tail: f64,
}

impl Table {
    /// A size beyond the start of the tails, by the method of Marsaglia (1964). It takes one logarithm, where the
    /// ziggurat's form, whose draws stored seeds depend on, takes two.
    fn far(&self, random: &mut Generator) -> f64 {
        loop {
            let size = (self.tail * self.tail - 2.0 * libm::log(1.0 - random.unit())).sqrt();
            if random.unit() * size < self.tail {
                return size;
            }
        }
    }
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let mut medians = vec![0; CELLS];
    let share = |cells: f64| cells / CELLS as f64;
    let mut level = 0;
    for cell in (OUTER..CELLS / 2).rev() {
        while q_function((f64::from(level) + 0.5) * UNIT) > share(cell as f64 + 0.5) {
            level += 1;
        }
        (medians[cell - OUTER], medians[CELLS - 1 - cell - OUTER]) = (-level, level);
    }
    Table {
        medians: medians.try_into().expect("each cell has one"),
        tail: q_inverse(share(OUTER as f64)),
    }
});

#[inline(always)]
fn cell(word: u64, index: usize) -> usize {
    usize::from((word >> (16 * index)) as u16)
}

/// Such values with a mean and a deviation, cut off at ±`limit`.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct TabledNormal {
    pub mean: f64,
    pub deviation: f64,
    pub limit: f64,
}

impl TabledNormal {
    #[inline(always)]
    fn scaled(self, normal: f64) -> f64 {
        (self.mean + self.deviation * normal).clamp(-self.limit, self.limit)
    }

    /// What `convert` makes of the value of each cell.
    pub(crate) fn cells<T>(self, convert: impl Fn(f64) -> T) -> Box<[T; CELLS]> {
        let values =
            (TABLE.medians.iter()).map(|&median| convert(self.scaled(UNIT * f64::from(median))));
        Vec::from_iter(values)
            .try_into()
            .ok()
            .expect("each cell has one")
    }

    /// Each cell of a word that is in the tails draws from a stream that the word seeds.
    #[cold]
    #[inline(never)]
    fn draw_tails<P>(&self, word: u64, places: &mut [P], put: &dyn Fn(&mut P, f64)) {
        let mut random = Key::new(word).generator();
        for (index, place) in places.iter_mut().enumerate() {
            if cell(word, index) >= CELLS - 2 * OUTER {
                let size = TABLE.far(&mut random);
                put(place, self.scaled(if random.bit() { size } else { -size }));
            }
        }
    }

    #[inline(always)]
    fn draw_four<P>(
        &self,
        word: u64,
        places: &mut [P],
        of_cell: impl Fn(&mut P, usize),
        of_tail: &dyn Fn(&mut P, f64),
    ) {
        /// A 1 in each cell of a word.
        const ONES: u64 = u64::MAX / u16::MAX as u64;
        for (index, place) in places.iter_mut().enumerate() {
            of_cell(place, cell(word, index));
        }
        // The cells of the tails are those whose high byte is full.
        if ((word >> 8 & (255 * ONES)) + ONES) & (256 * ONES) != 0 {
            self.draw_tails(word, places, of_tail);
        }
    }

    /// Draws a cell for each of the `places`. One in the tails then gets its value too.
    #[inline(always)]
    pub(crate) fn draw<P>(
        &self,
        random: &mut Generator,
        places: &mut [P],
        of_cell: impl Fn(&mut P, usize),
        of_tail: &dyn Fn(&mut P, f64),
    ) {
        let mut own = random.clone();
        let (fours, rest) = places.as_chunks_mut::<4>();
        for places in fours {
            self.draw_four(own.word(), places, &of_cell, of_tail);
        }
        self.draw_four(own.word(), rest, &of_cell, of_tail);
        *random = own;
    }

    pub(crate) fn fill(self, random: &mut Generator, values: &mut [f64]) {
        let medians = &*TABLE.medians;
        let of_cell =
            |place: &mut f64, cell: usize| *place = self.scaled(UNIT * f64::from(medians[cell]));
        self.draw(random, values, of_cell, &|place, value| *place = value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_tail_probability_is_off_by_more_than_the_stated_share() {
        for cell in OUTER..CELLS / 2 {
            let exact = q_function(-f64::from(TABLE.medians[cell - OUTER]) * UNIT) * CELLS as f64;
            for cells in [cell, cell + 1] {
                assert!((cells as f64 / exact - 1.0).abs() < 0.005, "{cell}");
            }
        }
    }
}
