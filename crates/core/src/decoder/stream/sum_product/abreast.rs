//! The checks of a step four abreast, in the lanes of a vector.
//!
//! Each lane takes a quarter of the checks in order, so news still runs along an accumulator. Four
//! checks that answer together do not hear each other; that is why the width is fixed.

use super::{Beliefs, Checks, SURE, TOLERANCE};
use crate::decoder::Effort;
use crate::decoder::lanes::tanh_rule;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x4, i32x4, mask32x4};

const LANES: usize = 4;

/// A lenient decoder lets an LLR of size L change by this times L² more, as a large one says much the same either way.
/// With 0.05, low error rates would come out a tenth too high.
const LENIENCE: f32 = 0.02;

/// Checks up to this degree need no room on the heap.
const USUAL_DEGREE: usize = 16;

/// Fills a check up to the degree of those beside it. Its bit is heard as certainly 0.
const IDLE: f32 = -1e9;

#[derive(Clone)]
pub struct Abreast {
    /// Where the edges of each four checks end, and the product of the signs of their settled bits.
    ends: Vec<(usize, [f32; LANES])>,
    widest: usize,
    edges: Vec<Edges>,
    /// What each edge heard when its check last answered. Only a lenient decoder keeps it.
    last_heard: Vec<[f32; LANES]>,
}

#[derive(Clone, Copy)]
struct Edges {
    columns: [i32; LANES],
    to_bits: [f32; LANES],
}

impl Checks for Abreast {
    type Buffers = ();

    fn new(parities: &[bool], columns: &[(usize, usize)]) -> Self {
        let quarter = parities.len().div_ceil(LANES);
        // First each check's degree, and then the place of its next edge.
        let mut places = vec![0; quarter * LANES];
        let mut any = 0;
        for &(check, column) in columns {
            places[check] += 1;
            any = any.max(column as i32);
        }
        let mut ends = Vec::with_capacity(quarter);
        let mut end = 0;
        let mut widest = 0;
        for first in 0..quarter {
            let degrees = places[first..]
                .iter_mut()
                .step_by(quarter)
                .map(|degree| std::mem::replace(degree, end));
            let degree = degrees.max().unwrap_or(0);
            (end, widest) = (end + degree, widest.max(degree));
            let is_odd = |lane: usize| parities.get(first + lane * quarter) == Some(&true);
            ends.push((
                end,
                std::array::from_fn(|lane| if is_odd(lane) { -1.0 } else { 1.0 }),
            ));
        }
        let mut edges = vec![
            Edges {
                columns: [any; LANES],
                to_bits: [IDLE; LANES]
            };
            end
        ];
        for &(check, column) in columns {
            let edge = &mut edges[places[check]];
            let lane = (1..LANES).filter(|lane| check >= lane * quarter).count();
            (edge.columns[lane], edge.to_bits[lane]) = (column as i32, 0.0);
            places[check] += 1;
        }
        Self {
            ends,
            widest,
            edges,
            last_heard: Vec::new(),
        }
    }

    fn forget(&mut self, start: usize) {
        for edge in &mut self.edges {
            for (to_bit, column) in edge.to_bits.iter_mut().zip(edge.columns) {
                if *to_bit != IDLE && column as usize >= start {
                    *to_bit = 0.0;
                }
            }
        }
    }

    fn answer(
        &mut self,
        (): &mut (),
        before: Option<&[f64]>,
        start: usize,
        beliefs: &mut Beliefs,
    ) -> usize {
        match beliefs.effort == Effort::Lenient && before.is_none() {
            true => dispatch!(Level::new(), simd =>
                self.answer_with::<_, true>(simd, before, start, beliefs)),
            false => dispatch!(Level::new(), simd =>
                self.answer_with::<_, false>(simd, before, start, beliefs)),
        }
    }
}

/// Whether an LLR that changes from `old` to `new` has moved.
#[inline(always)]
fn has_moved<S: Simd, const IS_LENIENT: bool>(
    old: f32x4<S>,
    new: f32x4<S>,
    change: f32x4<S>,
) -> mask32x4<S> {
    // Sizes compare as their bits do.
    let [old, new] = [old.abs(), new.abs()];
    let size: f32x4<S> = (old.bitcast::<i32x4<S>>().min(new.bitcast::<i32x4<S>>())).bitcast();
    match IS_LENIENT {
        true => (change.abs()).simd_gt(size * size * LENIENCE + TOLERANCE as f32),
        false => change.abs().simd_gt(TOLERANCE as f32) & size.simd_lt(SURE as f32),
    }
}

impl Abreast {
    /// If the decoder is lenient, four checks do not answer again until something that they hear has moved.
    #[inline(always)]
    fn answer_with<S: Simd, const IS_LENIENT: bool>(
        &mut self,
        simd: S,
        before: Option<&[f64]>,
        start: usize,
        beliefs: &mut Beliefs,
    ) -> usize {
        let zero = f32x4::splat(simd, 0.0);
        let (mut small, mut large) = ([zero; 5 * USUAL_DEGREE], Vec::new());
        let room = small.get_mut(..5 * self.widest).unwrap_or_else(|| {
            large.resize(5 * self.widest, zero);
            &mut large
        });
        let is_new = self.last_heard.is_empty();
        if IS_LENIENT {
            self.last_heard.resize(self.edges.len(), [0.0; LANES]);
        }
        let mut begin = 0;
        let mut moved = i32x4::splat(simd, i32::MAX);
        let base = beliefs.base;
        for &(end, signs) in &self.ends {
            let own = std::mem::replace(&mut begin, end)..end;
            let edges = &mut self.edges[own.clone()];
            let llrs = before.unwrap_or(&beliefs.llrs);
            let (heard, rest) = room.split_at_mut(edges.len());
            let (answers, scratch) = rest.split_at_mut(edges.len());
            for (heard, edge) in heard.iter_mut().zip(&*edges) {
                let own = f32x4::from_fn(
                    simd,
                    #[inline(always)]
                    |lane| llrs[edge.columns[lane] as usize - base] as f32,
                );
                *heard = own - f32x4::simd_from(simd, edge.to_bits);
            }
            if IS_LENIENT {
                let last_heard = &mut self.last_heard[own];
                let mut has_news = mask32x4::splat(simd, is_new);
                for (&new, &old) in heard.iter().zip(&*last_heard) {
                    let old = f32x4::simd_from(simd, old);
                    has_news |= has_moved::<S, true>(old, new, new - old);
                }
                if !has_news.any_true() {
                    continue;
                }
                for (last, &new) in last_heard.iter_mut().zip(&*heard) {
                    *last = new.into();
                }
            }
            tanh_rule::<S, f32x4<S>, _>(SURE as f32, heard, answers, scratch.as_chunks_mut().0);
            let llrs = &mut beliefs.llrs[..];
            for ((edge, &heard), &answer) in edges.iter_mut().zip(&*heard).zip(&*answers) {
                let columns = i32x4::simd_from(simd, edge.columns);
                let old = f32x4::simd_from(simd, edge.to_bits);
                let new = (columns.simd_ge(start as i32) & old.simd_ne(IDLE))
                    .select(answer * f32x4::simd_from(simd, signs), old);
                let change = new - old;
                moved = has_moved::<S, IS_LENIENT>(heard + old, heard + new, change)
                    .select(moved.min(columns), moved);
                edge.to_bits = new.into();
                for (column, change) in edge.columns.into_iter().zip(change.to_array()) {
                    llrs[column as usize - base] += f64::from(change);
                }
            }
        }
        Some(moved.reduce_min())
            .filter(|&column| column < i32::MAX)
            .map_or(usize::MAX, |column| column as usize)
    }
}
