//! A named matrix as one word that needs no escaping in a link. This is a stored format.
//!
//! The word is `Packed` in postcard's encoding, and then in base64url.

use super::Graph;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};

const VERSION: u8 = 1;
const LONGEST_NAME: usize = 60;

/// Lists of positions are given by their gaps.
#[derive(Serialize, Deserialize)]
struct Packed {
    version: u8,
    name: String,
    /// The size of the circulants, which is 1 for a matrix that has none.
    z: u32,
    block_columns: u32,
    punctured_blocks: Vec<u32>,
    /// The ones in the first row of each block row.
    rows: Vec<Vec<u32>>,
}

fn gaps(positions: impl Iterator<Item = usize>) -> Vec<u32> {
    positions
        .scan(0, |next, at| {
            Some((at - std::mem::replace(next, at + 1)) as u32)
        })
        .collect()
}

/// `None` if a position is not below `end`.
fn positions(gaps: &[u32], end: usize) -> Option<Vec<usize>> {
    let ends = gaps.iter().scan(0, |next, &gap| {
        *next += u64::from(gap) + 1;
        Some((*next <= end as u64).then(|| *next as usize - 1))
    });
    ends.collect()
}

/// The graph has no parallel edges.
#[doc(hidden)]
pub fn pack(name: &str, graph: &Graph) -> String {
    let z = graph.circulant_sizes().next().unwrap_or(1);
    let packed = Packed {
        version: VERSION,
        name: name
            .chars()
            .filter(|c| !c.is_control())
            .take(LONGEST_NAME)
            .collect(),
        z: z as u32,
        block_columns: (graph.bits() / z) as u32,
        punctured_blocks: gaps((0..graph.bits() / z).filter(|block| graph.is_punctured(block * z))),
        rows: (0..graph.checks())
            .step_by(z)
            .map(|check| gaps(graph.bits_of(check)))
            .collect(),
    };
    URL_SAFE_NO_PAD.encode(postcard::to_allocvec(&packed).expect("it is plain data"))
}

/// The ones in a word that unpacks.
pub(crate) fn edges(word: &str) -> usize {
    decode(word).map_or(0, |packed| {
        packed.rows.iter().map(Vec::len).sum::<usize>() * packed.z as usize
    })
}

fn decode(word: &str) -> Option<Packed> {
    let bytes = URL_SAFE_NO_PAD.decode(word).ok()?;
    let (packed, rest): (Packed, _) = postcard::take_from_bytes(&bytes).ok()?;
    let is_named =
        packed.name.chars().count() <= LONGEST_NAME && !packed.name.contains(char::is_control);
    (packed.version == VERSION && rest.is_empty() && is_named).then_some(packed)
}

/// `None` for a word that is cut short, damaged or too large.
#[doc(hidden)]
pub fn unpack(word: &str) -> Option<(String, Graph)> {
    let packed = decode(word)?;
    let rows = packed.rows.len();
    let columns = packed.block_columns as usize;
    let z = packed.z as usize;
    let [checks, bits, edges] = [rows, columns, packed.rows.iter().map(Vec::len).sum()]
        .map(|blocks| blocks as u64 * z as u64);
    Graph::check_size(checks, bits, edges).ok()?;
    let mut circulants = Vec::new();
    for (row, gaps) in packed.rows.iter().enumerate() {
        circulants.extend(
            positions(gaps, columns * z)?
                .into_iter()
                .map(|bit| (row, bit / z, bit % z)),
        );
    }
    let punctured = positions(&packed.punctured_blocks, columns)?;
    let graph = Graph::from_circulants(rows, columns, z, circulants);
    Some((
        packed.name,
        graph.punctured(|bit| punctured.binary_search(&(bit / z)).is_ok()),
    ))
}
