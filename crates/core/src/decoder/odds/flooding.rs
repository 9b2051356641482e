//! One long frame, with checks of one degree abreast in the lanes of a vector, and bits likewise.

use super::{Edge, ONE, Odds, answer, narrowed, of_llr, product, with_edges};
use crate::decoder::lanes::{MANTISSA_BITS, ln_ratio};
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x8, i32x8};

const LANES: usize = 8;

type Row<T> = [T; LANES];

/// The nodes of one kind, in sets that share a vector.
struct Side {
    /// The degree of each set.
    degrees: Vec<usize>,
    /// For each of their edges in turn, where they find what they hear.
    sources: Vec<Row<u32>>,
    /// The place of each node among the lanes of all sets, and that of its next edge to be wired.
    places: Vec<[u32; 2]>,
}

impl Side {
    fn new(degrees: &[u32]) -> Self {
        let degrees = degrees.iter().map(|&degree| degree as usize);
        let mut counts = vec![0usize; degrees.clone().max().unwrap_or(0) + 1];
        degrees.clone().for_each(|degree| counts[degree] += 1);
        let (mut sets, mut rows) = (Vec::new(), 0);
        // For each degree: its first set, its first row, and its nodes so far.
        let mut starts = Vec::new();
        for (degree, count) in counts.into_iter().enumerate() {
            starts.push((sets.len(), rows, 0));
            sets.resize(sets.len() + count.div_ceil(LANES), degree);
            rows += degree * count.div_ceil(LANES);
        }
        let place = |degree: usize| {
            let (set, row, seen) = starts[degree];
            starts[degree].2 += 1;
            let edge = (row + seen / LANES * degree) * LANES + seen % LANES;
            [(set * LANES + seen) as u32, edge as u32]
        };
        Self {
            places: degrees.map(place).collect(),
            degrees: sets,
            sources: vec![[u32::MAX; LANES]; rows],
        }
    }
}

/// A graph, laid out for [`Flooding`].
pub(crate) struct Wiring {
    /// A lane without a check repeats the first of its set.
    checks: Side,
    /// A lane without a bit hears even odds, which follow the messages.
    bits: Side,
}

impl Wiring {
    /// From the check and the bit of each edge.
    pub fn new(checks: usize, bits: usize, edges: &[(usize, usize)]) -> Self {
        let mut degrees = [vec![0; checks], vec![0; bits]];
        for &(check, bit) in edges {
            degrees[0][check] += 1;
            degrees[1][bit] += 1;
        }
        let [mut checks, mut bits] = degrees.map(|degrees| Side::new(&degrees));
        let silence = (checks.sources.len() * LANES) as u32;
        bits.sources.fill([silence; LANES]);
        for &(check, bit) in edges {
            let [_, message] = &mut checks.places[check];
            let [belief, edge] = &mut bits.places[bit];
            checks.sources.as_flattened_mut()[*message as usize] = *belief;
            bits.sources.as_flattened_mut()[*edge as usize] = *message;
            (*message, *edge) = (*message + LANES as u32, *edge + LANES as u32);
        }
        for row in checks
            .sources
            .iter_mut()
            .filter(|row| row[LANES - 1] == u32::MAX)
        {
            *row = row.map(|source| if source == u32::MAX { row[0] } else { source });
        }
        Self { checks, bits }
    }
}

/// The number of `values` is a power of two, so a mask can stand in for eight checks of the range.
#[inline(always)]
fn gather<S: Simd>(simd: S, values: &[f32], places: &Row<u32>) -> f32x8<S> {
    let mask = values.len().checked_sub(1).expect("there are values");
    f32x8::from_fn(
        simd,
        #[inline(always)]
        |lane| values[places[lane] as usize & mask],
    )
}

/// Cuts odds off where the probability of a bit no longer changes.
#[inline(always)]
fn not_far<S: Simd>(simd: S, odds: Row<f32>) -> f32x8<S> {
    const FAR: i32 = 50 << MANTISSA_BITS;
    let bits: i32x8<S> = f32x8::simd_from(simd, odds).bitcast();
    bits.max(ONE - FAR).min(ONE + FAR).bitcast()
}

/// The decoder of one frame.
pub(crate) struct Flooding<'a> {
    wiring: &'a Wiring,
    channel: Vec<Odds<Row<f32>, Row<i32>>>,
    to_bits: Vec<Row<f32>>,
    /// The odds of each bit, and those before the last iteration.
    beliefs: Vec<Row<f32>>,
    before: Vec<Row<f32>>,
}

impl<'a> Flooding<'a> {
    pub fn new(wiring: &'a Wiring, llrs: &[f64]) -> Self {
        let mut beliefs = vec![[0.0; LANES]; wiring.bits.degrees.len()];
        for (&[place, _], &llr) in wiring.bits.places.iter().zip(llrs) {
            beliefs.as_flattened_mut()[place as usize] = llr as f32;
        }
        let mut channel = Vec::with_capacity(beliefs.len());
        dispatch!(Level::new(), simd => for belief in &mut beliefs {
            let odds = of_llr(f32x8::simd_from(simd, *belief));
            *belief = narrowed::<_, f32x8<_>>(odds).into();
            channel.push(Odds { factor: odds.factor.into(), power: odds.power.into() });
        });
        beliefs.resize(beliefs.len().next_power_of_two(), [1.0; LANES]);
        Self {
            wiring,
            channel,
            to_bits: vec![[1.0; LANES]; (wiring.checks.sources.len() + 1).next_power_of_two()],
            before: beliefs.clone(),
            beliefs,
        }
    }

    /// The odds of each bit.
    pub fn beliefs(&self) -> impl Iterator<Item = f32> {
        let beliefs = self.beliefs.as_flattened();
        (self.wiring.bits.places.iter()).map(|&[place, _]| beliefs[place as usize])
    }

    /// Whether every check holds, with all its bits decided.
    pub fn is_codeword(&self) -> bool {
        let beliefs = self.beliefs.as_flattened();
        let mut sources = self.wiring.checks.sources.iter();
        self.wiring.checks.degrees.iter().all(|&degree| {
            let (mut odd, mut undecided) = ([false; LANES], false);
            for row in sources.by_ref().take(degree) {
                for (odd, &place) in odd.iter_mut().zip(row) {
                    *odd ^= beliefs[place as usize] < 1.0;
                    undecided |= beliefs[place as usize] == 1.0;
                }
            }
            odd == [false; LANES] && !undecided
        })
    }

    pub fn iterate(&mut self) {
        std::mem::swap(&mut self.before, &mut self.beliefs);
        dispatch!(Level::new(), simd => self.answer_checks(simd));
        dispatch!(Level::new(), simd => self.update_bits(simd));
    }

    #[inline(always)]
    fn answer_checks<S: Simd>(&mut self, simd: S) {
        let Side {
            degrees, sources, ..
        } = &self.wiring.checks;
        let beliefs = self.before.as_flattened();
        let mut room = vec![Edge::any(simd); degrees.last().copied().unwrap_or(0)];
        let mut first = 0;
        for &degree in degrees {
            with_edges(
                &mut room,
                degree,
                #[inline(always)]
                |edges| {
                    let to_bits = &mut self.to_bits[first..][..edges.len()];
                    let sources = &sources[first..][..edges.len()];
                    for ((edge, places), &told) in edges.iter_mut().zip(sources).zip(&*to_bits) {
                        edge.hear(gather(simd, beliefs, places), f32x8::simd_from(simd, told));
                    }
                    answer(
                        edges,
                        #[inline(always)]
                        |edge, odds| to_bits[edge] = odds.into(),
                    );
                },
            );
            first += degree;
        }
    }

    #[inline(always)]
    fn update_bits<S: Simd>(&mut self, simd: S) {
        let Side {
            degrees, sources, ..
        } = &self.wiring.bits;
        let to_bits = self.to_bits.as_flattened();
        let mut first = 0;
        for ((belief, own), &degree) in self.beliefs.iter_mut().zip(&self.channel).zip(degrees) {
            let own = Odds {
                factor: f32x8::simd_from(simd, own.factor),
                power: i32x8::simd_from(simd, own.power),
            };
            let all = product(
                own,
                &sources[first..][..degree],
                #[inline(always)]
                |places| gather(simd, to_bits, places),
            );
            *belief = narrowed::<S, f32x8<S>>(all).into();
            first += degree;
        }
    }

    /// Whether the last iteration has changed no LLR by so much.
    pub fn is_at_rest(&self, tolerance: f64) -> bool {
        let factor = libm::exp(tolerance) as f32;
        let mut pairs = (self.before.as_flattened().iter()).zip(self.beliefs.as_flattened());
        pairs.all(|(&old, &new)| new < old * factor && old < new * factor)
    }

    /// The symmetric Kullback–Leibler divergence between the beliefs before and after it, for each bit.
    pub fn cross_entropy(&self) -> f64 {
        let sums: Row<f32> = dispatch!(Level::new(), simd => {
            let mut sums = f32x8::splat(simd, 0.0);
            for (&old, &new) in self.before.iter().zip(&self.beliefs[..self.channel.len()]) {
                let (old, new) = (not_far(simd, old), not_far(simd, new));
                sums += (new - old) / ((new + 1.0) * (old + 1.0)) * ln_ratio(new, old);
            }
            sums.into()
        });
        sums.into_iter().map(f64::from).sum::<f64>() / self.wiring.bits.places.len() as f64
    }
}
