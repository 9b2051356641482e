//! Well-known codes, built from the tables that define them.

use super::circulant::Circulant;
use super::{Graph, Method, lift};
use crate::Error;
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};

/// A code of the catalogue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Standard {
    /// The Hamming (7,4) code in systematic form.
    Hamming,
    /// A regular (3,6) code of 1008 bits, by PEG. No standard fixes one.
    Regular,
    /// A systematic repeat-accumulate code (1024,512) that repeats each bit four times and
    /// accumulates four at a time. No standard fixes its interleaver.
    RepeatAccumulate,
    /// AR4JA at rate 1/2 with k = 1024: CCSDS 131.0-B, section 7.4.
    Ar4ja,
    /// WiMAX (576,288): IEEE 802.16e, rate 1/2.
    Wimax,
    /// The telecommand code (128,64): CCSDS 231.0-B, section 4.
    Ccsds,
    /// 5G base graph 2 at a lifting size, with its first 2Z bits punctured: 3GPP TS 38.212.
    NrBaseGraph2(usize),
}

/// For each block row, its block columns and their shifts at Z = 96, without the dual diagonal.
const WIMAX: [&[(usize, usize)]; 12] = [
    &[(1, 94), (2, 73), (8, 55), (9, 83), (12, 7)],
    &[(1, 27), (5, 22), (6, 79), (7, 9), (11, 12)],
    &[(3, 24), (4, 22), (5, 81), (7, 33), (11, 0)],
    &[(0, 61), (2, 47), (8, 65), (9, 25)],
    &[(2, 39), (6, 84), (9, 41), (10, 72)],
    &[(4, 46), (5, 40), (7, 82), (11, 79), (12, 0)],
    &[(2, 95), (3, 53), (9, 14), (10, 18)],
    &[(1, 11), (2, 73), (6, 2), (9, 47)],
    &[(0, 12), (4, 83), (5, 24), (7, 43), (11, 51)],
    &[(5, 94), (7, 59), (10, 70), (11, 72)],
    &[(2, 7), (3, 65), (8, 39), (9, 49)],
    &[(0, 43), (5, 66), (7, 41), (11, 26), (12, 7)],
];

/// The shifts at Z = 16, with −1 for no circulant. Each diagonal block also has the identity.
const CCSDS: [[i8; 8]; 4] = [
    [7, 2, 14, 6, -1, 0, 13, 0],
    [6, 15, 0, 1, 0, -1, 0, 7],
    [4, 1, 15, 14, 11, 0, -1, 3],
    [0, 1, 9, 13, 14, 1, 0, -1],
];

/// The permutations Π₁ to Π₈ at M = 512: block row, block column, θ and φ(0) to φ(3).
const AR4JA: [(usize, usize, usize, [usize; 4]); 8] = [
    (0, 4, 3, [16, 0, 0, 0]),
    (1, 4, 0, [103, 53, 8, 35]),
    (1, 4, 1, [105, 74, 119, 97]),
    (1, 4, 2, [0, 45, 89, 112]),
    (2, 1, 2, [50, 47, 31, 64]),
    (2, 1, 3, [29, 0, 122, 93]),
    (2, 3, 0, [115, 59, 1, 99]),
    (2, 3, 1, [30, 102, 69, 94]),
];
const AR4JA_IDENTITIES: [(usize, usize); 7] =
    [(0, 2), (0, 4), (1, 0), (1, 1), (1, 3), (2, 0), (2, 4)];

/// The lifting set of 5G that a size belongs to: Z = a · 2ʲ, with one a for each set.
pub(crate) fn nr_set(z: usize) -> Result<usize, Error> {
    let is_in = |a: &usize| z.is_multiple_of(*a) && (z / a).is_power_of_two() && z <= 384;
    [2, 3, 5, 7, 9, 11, 13, 15].iter().position(is_in).ok_or_else(|| {
        Error::new(format!("5G has no lifting size {z}: it takes 2, 3, 5, 7, 9, 11, 13 or 15 times a power of two, up to 384"))
    })
}

fn nr_base_graph_2(z: usize) -> Graph {
    let set = nr_set(z).expect("the size was checked");
    let number = |text: &str| text.parse::<usize>().expect("the table holds numbers");
    let rows = include_str!("catalogue/nr-base-graph-2.txt")
        .lines()
        .filter(|line| !line.starts_with('#'));
    let entries = rows
        .enumerate()
        .flat_map(|(row, line)| line.split(' ').map(move |entry| (row, entry)));
    let circulants = entries.map(|(row, entry)| {
        let (column, shifts) = entry.split_once(':').unwrap_or((entry, ""));
        (
            row,
            number(column),
            shifts.split_terminator('/').nth(set).map_or(0, number) % z,
        )
    });
    Graph::from_circulants(42, 52, z, circulants).punctured(|bit| bit < 2 * z)
}

fn wimax() -> impl Iterator<Item = Circulant> {
    let listed = (0..).zip(WIMAX).flat_map(|(row, entries)| {
        entries
            .iter()
            .map(move |&(column, shift)| (row, column, shift * 24 / 96))
    });
    listed.chain((0..11).flat_map(|row| [(row, 13 + row, 0), (row + 1, 13 + row, 0)]))
}

fn ccsds() -> impl Iterator<Item = Circulant> {
    let listed = (0..32).filter_map(|cell| {
        Some((
            cell / 8,
            cell % 8,
            usize::try_from(CCSDS[cell / 8][cell % 8]).ok()?,
        ))
    });
    listed.chain((0..4).map(|row| (row, row, 0)))
}

/// Each permutation is four circulants of size M/4.
fn ar4ja() -> impl Iterator<Item = Circulant> {
    let identities = AR4JA_IDENTITIES
        .into_iter()
        .map(|(row, column)| (row, column, 0, [0; 4]));
    let quarters = |(row, column, theta, phi): (usize, usize, usize, [usize; 4])| {
        (0..4).map(move |j| (4 * row + j, 4 * column + (theta + j) % 4, phi[j]))
    };
    identities.chain(AR4JA).flat_map(quarters)
}

fn repeat_accumulate(k: usize) -> Graph {
    let repeats = lift(
        &Graph::new(1, 1, [(0, 0); 4]),
        k,
        Method::Random,
        Key::new(1),
    );
    let accumulator = (0..k)
        .flat_map(|row| [(row, k + row), (row + 1, k + row)])
        .filter(|&(row, _)| row < k);
    Graph::new(k, 2 * k, repeats.all_ends().chain(accumulator))
}

impl Standard {
    /// The code, its protograph and the lifting size between them.
    pub(crate) fn build(self) -> (Graph, Graph, usize) {
        let pair =
            |left, right| Graph::new(1, 2, [vec![(0, 0); left], vec![(0, 1); right]].concat());
        let (graph, z) = match self {
            Self::Hamming => {
                let rows = [[0, 1, 3, 4], [0, 2, 3, 5], [1, 2, 3, 6]];
                (
                    Graph::new(
                        3,
                        7,
                        (0..12).map(|edge| (edge / 4, rows[edge / 4][edge % 4])),
                    ),
                    1,
                )
            }
            Self::Regular => (lift(&pair(3, 3), 504, Method::Peg, Key::new(1)), 504),
            Self::RepeatAccumulate => return (repeat_accumulate(512), pair(4, 2), 512),
            Self::Ar4ja => (
                Graph::from_circulants(12, 20, 128, ar4ja()).punctured(|bit| bit >= 2048),
                512,
            ),
            Self::Wimax => (Graph::from_circulants(12, 24, 24, wimax()), 24),
            Self::Ccsds => (Graph::from_circulants(4, 8, 16, ccsds()), 16),
            Self::NrBaseGraph2(z) => (nr_base_graph_2(z), z),
        };
        let base = graph.folded(z);
        (graph, base, z)
    }
}
