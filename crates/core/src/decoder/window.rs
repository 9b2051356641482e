use super::ErasureDecoder;
use crate::code::{Bit, Check, Lifting, Permutations};
use std::collections::VecDeque;
use std::hint::select_unpredictable;

/// The expanding-window peeling decoder, Algorithm 3.1 of Grosjean (2016), cut down for speed to
/// the anytime LDPC code without data or feedback.
///
/// The window reaches from the oldest block with an unknown information bit to the newest block.
/// Only the edges between its unknown bits and its usable checks are derived and kept, so time and
/// memory follow the window and not the length of the stream.
#[derive(Clone, Debug)]
pub struct WindowPeeler {
    lifting: Lifting,
    time: usize,
    /// The blocks of the window, oldest first.
    window: VecDeque<Slot>,
    /// Slots that have left the window, kept for their allocations.
    spare: Vec<Slot>,
    /// The checks that have come down to one unknown neighbour in this step.
    ready: Vec<Check>,
    entry: Permutations,
}

/// What the decoder holds for one block.
#[derive(Clone, Debug, Default)]
struct Slot {
    /// The positions of the unknown information bits, in no order.
    unknown: Vec<u32>,
    /// For each position that was erased: its place in `unknown` and its newest edge.
    nodes: Vec<BitNode>,
    edges: Vec<Edge>,
    checks: Vec<CheckNode>,
}

#[derive(Clone, Copy, Debug, Default)]
struct BitNode {
    place: u32,
    last_edge: u32,
}

/// A link in a bit's list of checks.
#[derive(Clone, Copy, Debug)]
struct Edge {
    time: u32,
    check: u32,
    previous: u32,
}

const NO_EDGE: u32 = u32::MAX;
const LOST: u32 = 1 << 31;

/// Up to this k, deriving a whole permutation is faster than stopping at the last unknown bit.
const SHORT: usize = 24;

/// Pushes without a branch. The conditions here are coin flips, which a processor cannot predict.
#[inline]
fn push_if<T: Copy>(list: &mut Vec<T>, item: T, condition: bool) {
    let length = list.len() + usize::from(condition);
    list.push(item);
    list.truncate(length);
}

/// A check needs no list of neighbours: once one is left, the XOR of their addresses is its own.
#[derive(Clone, Copy, Debug, Default)]
struct CheckNode {
    /// It starts at [`LOST`] if the parity bit was erased, which makes the check useless for good.
    unknown: u32,
    block: u32,
    index: u32,
}

impl CheckNode {
    fn toggle(&mut self, bit: Bit) {
        self.block ^= bit.block as u32;
        self.index ^= bit.index as u32;
    }
}

impl WindowPeeler {
    /// The window size ω in blocks, which is 0 when every information bit is known.
    pub fn window(&self) -> usize {
        self.window.len()
    }

    fn oldest(&self) -> usize {
        self.time + 1 - self.window.len()
    }

    fn open_slot(&mut self, erased: &[bool]) {
        let k = self.lifting.k;
        let (information, parity) = erased.split_at(k);
        assert_eq!(
            parity.len(),
            self.lifting.protograph.groups() * k,
            "a step holds mk bits"
        );
        let mut slot = self.spare.pop().unwrap_or_default();
        slot.edges.clear();
        slot.nodes.resize(k, BitNode::default());
        slot.unknown.resize(k, 0);
        // Every position is written and only the erased ones are kept, which needs no branch.
        let mut place = 0;
        for (index, &erased) in information.iter().enumerate() {
            slot.nodes[index] = BitNode {
                place: place as u32,
                last_edge: NO_EDGE,
            };
            slot.unknown[place] = index as u32;
            place += usize::from(erased);
        }
        slot.unknown.truncate(place);
        slot.checks.clear();
        slot.checks.extend(parity.iter().map(|&erased| CheckNode {
            unknown: LOST * u32::from(erased),
            ..CheckNode::default()
        }));
        self.window.push_back(slot);
    }

    fn connect_new_checks(&mut self) {
        let time = self.time;
        let oldest = self.oldest();
        let protograph = self.lifting.protograph;
        let mut checks = std::mem::take(&mut self.window[time - oldest].checks);
        for block in protograph.blocks_met(time, oldest) {
            let Slot {
                unknown,
                nodes,
                edges,
                ..
            } = &mut self.window[block - oldest];
            let bits = match unknown[..] {
                [] => continue,
                _ if self.lifting.k <= SHORT => self.lifting.k,
                _ => unknown.iter().fold(0, |last, &index| last.max(index)) as usize + 1,
            };
            for group in 0..protograph.groups() {
                self.lifting
                    .derive(time, group, block, bits, &mut self.entry);
                for index in unknown.iter().map(|&index| index as usize) {
                    for check in self.entry.checks(index) {
                        let node = &mut checks[check];
                        node.unknown += 1;
                        node.toggle(Bit { block, index });
                        let is_usable = node.unknown < LOST;
                        let previous = nodes[index].last_edge;
                        nodes[index].last_edge =
                            select_unpredictable(is_usable, edges.len() as u32, previous);
                        push_if(
                            edges,
                            Edge {
                                time: time as u32,
                                check: check as u32,
                                previous,
                            },
                            is_usable,
                        );
                    }
                }
            }
        }
        self.ready.clear();
        for (index, node) in checks.iter().enumerate() {
            push_if(
                &mut self.ready,
                Check { block: time, index },
                node.unknown == 1,
            );
        }
        self.window[time - oldest].checks = checks;
    }

    fn peel(&mut self) {
        let oldest = self.oldest();
        let mut next = 0;
        while let Some(&check) = self.ready.get(next) {
            next += 1;
            // Another check may have recovered the same bit in the meantime.
            let node = self.window[check.block - oldest].checks[check.index];
            if node.unknown != 1 {
                continue;
            }
            let bit = Bit {
                block: node.block as usize,
                index: node.index as usize,
            };
            self.substitute(bit);
        }
    }

    /// Takes a recovered bit out of the unknowns and out of all its checks, old ones included.
    fn substitute(&mut self, bit: Bit) {
        let oldest = self.oldest();
        let slot = &mut self.window[bit.block - oldest];
        let BitNode {
            place,
            mut last_edge,
        } = slot.nodes[bit.index];
        slot.nodes[slot.unknown[slot.unknown.len() - 1] as usize].place = place;
        slot.unknown.swap_remove(place as usize);
        while last_edge != NO_EDGE {
            let edge = self.window[bit.block - oldest].edges[last_edge as usize];
            last_edge = edge.previous;
            let check = Check {
                block: edge.time as usize,
                index: edge.check as usize,
            };
            let node = &mut self.window[check.block - oldest].checks[check.index];
            node.unknown -= 1;
            node.toggle(bit);
            push_if(&mut self.ready, check, node.unknown == 1);
        }
    }
}

impl ErasureDecoder for WindowPeeler {
    fn new(lifting: Lifting) -> Self {
        Self {
            lifting,
            time: 0,
            window: VecDeque::new(),
            spare: Vec::new(),
            ready: Vec::new(),
            entry: Permutations::default(),
        }
    }

    fn restart(&mut self, lifting: Lifting) {
        self.lifting = lifting;
        self.time = 0;
        self.spare.extend(self.window.drain(..));
    }

    fn step(&mut self, erased: &[bool]) {
        self.time += 1;
        self.open_slot(erased);
        self.connect_new_checks();
        self.peel();
        while let Some(slot) = self.window.pop_front_if(|slot| slot.unknown.is_empty()) {
            self.spare.push(slot);
        }
    }

    #[inline]
    fn unknown_in(&self, block: usize) -> usize {
        block
            .checked_sub(self.oldest())
            .map_or(0, |slot| self.window[slot].unknown.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::AnytimeProtograph;
    use crate::numerics::random::Key;

    #[test]
    fn a_long_stream_holds_no_more_blocks_than_its_widest_window() {
        let protograph = AnytimeProtograph::new(1, 1, 2, None).unwrap();
        let mut decoder = WindowPeeler::new(Lifting::new(protograph, 24, Key::new(1), false));
        let mut random = Key::new(2).generator();
        let mut widest = 0;
        for _ in 0..50_000 {
            decoder.step(&[(); 48].map(|()| random.unit() < 0.2));
            widest = widest.max(decoder.window());
        }
        assert!(widest < 20, "the window reached {widest} blocks");
        assert_eq!(decoder.window.len() + decoder.spare.len(), widest + 1);
    }
}
