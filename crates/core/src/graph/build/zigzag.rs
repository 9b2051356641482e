//! Triangular zigzag PEG (Islam, 2022, Algorithm 3 and section 2.2.4).

use super::growth::{Growth, Pool};
use super::{Method, check_sockets, node_degrees};
use crate::graph::{Graph, TwoClasses};
use crate::numerics::random::Key;

/// The searches are this many times shorter than in ordinary PEG. They still see every 6-cycle of a
/// usual code, and a plot that compares several codes starts at once.
const HASTE: usize = 4;

/// A graph whose parity columns are lower triangular, so that encoding takes linear time. Columns fall
/// in degree within each class, and are placed from the right.
pub(crate) fn zigzag(classes: &TwoClasses, n: usize, parts_neighbours: bool, key: Key) -> Graph {
    let k = classes.k(n);
    let m = n - k;
    // The last columns have too few rows below them to take their degrees without a 4-cycle.
    let parity: Vec<_> = (1..)
        .zip(node_degrees(&classes.parity, m))
        .map(|(rows, degree)| degree.min(rows).min((1 + rows / 8).max(2)))
        .collect();
    let information = node_degrees(&classes.information, k);
    let edges = parity.iter().chain(&information).sum();
    let mut room = vec![0usize; m];
    check_sockets(&classes.rho, m, edges)
        .into_iter()
        .for_each(|check| room[check] += 1);

    let mut growth = Growth::new(m, n, HASTE * edges, Method::Peg, key);
    let mut pool = Pool::new(0..0);
    for (row, degree) in (0..m).rev().zip(parity) {
        let fixed = if degree == 2 { 2 } else { 1 };
        for (check, room) in (row..).zip(&mut room[row..row + fixed]) {
            growth.add((check, k + row));
            *room = room.saturating_sub(1);
        }
        pool.widen(
            room.get(row + 1)
                .into_iter()
                .flat_map(|&room| std::iter::repeat_n(row + 1, room)),
        );
        attach(&mut growth, k + row, degree - fixed, &mut pool);
    }
    pool.widen(std::iter::repeat_n(0, room[0]));
    for (bit, degree) in (0..k).rev().zip(information) {
        attach(&mut growth, bit, degree, &mut pool);
    }
    if parts_neighbours {
        (1..k).for_each(|bit| part_from_neighbour(&mut growth, bit, k));
    }
    growth.finish()
}

fn attach(growth: &mut Growth, bit: usize, edges: usize, pool: &mut Pool) {
    for _ in 0..edges {
        if !pool.is_empty() {
            growth.attach(bit, pool);
        }
    }
}

/// Trades each check that an information bit shares with the one before it for another bit's, if that
/// makes no such pair and no 4-cycle.
fn part_from_neighbour(growth: &mut Growth, bit: usize, k: usize) {
    const TRIES: usize = 300;
    let suits = |growth: &mut Growth, (check, bit): (usize, usize)| {
        let is_beside = [bit.wrapping_sub(1), bit + 1]
            .iter()
            .any(|&other| other < k && growth.has((check, other)));
        !is_beside && growth.distance((check, bit)) > 3
    };
    for check in growth.checks_of(bit) {
        if !growth.has((check, bit - 1)) {
            continue;
        }
        let mut others: Vec<_> = (0..k).filter(|&other| other != bit).collect();
        growth.random.shuffle(&mut others);
        for other in others.into_iter().take(TRIES) {
            let Some(&traded) = growth.checks_of(other).last() else {
                continue;
            };
            let old = [(check, bit), (traded, other)];
            let new = [(traded, bit), (check, other)];
            old.into_iter().for_each(|edge| growth.remove(edge));
            let added: Vec<_> = new
                .into_iter()
                .take_while(|&edge| suits(growth, edge).then(|| growth.add(edge)).is_some())
                .collect();
            if added.len() == 2 {
                break;
            }
            added.into_iter().for_each(|edge| growth.remove(edge));
            old.into_iter().for_each(|edge| growth.add(edge));
        }
    }
}
