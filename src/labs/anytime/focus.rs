//! What the pointer is on, which lights in every panel.

use super::replay::Replay;
use crate::widgets::text::counted;
use tannerlab_engine::code::{Bit, Check};
use tannerlab_engine::system::{BitState, Event, Snapshot};

/// A node of the graph, or with both a cell of the matrix.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Focus {
    pub bit: Option<Bit>,
    pub check: Option<Check>,
    /// Whether each stands for its whole group of k, as a node of the protograph does.
    pub is_group: bool,
}

pub fn bit_name(bit: Bit, k: usize) -> String {
    match bit.index.checked_sub(k) {
        Some(index) => format!("parity bit {} of block {}", index + 1, bit.block),
        None => format!("bit {} of block {}", bit.index + 1, bit.block),
    }
}

pub fn check_name(check: Check) -> String {
    format!("check {} of block {}", check.index + 1, check.block)
}

impl Focus {
    pub fn on_bit(block: usize, index: usize, is_group: bool) -> Self {
        Self {
            bit: Some(Bit { block, index }),
            check: None,
            is_group,
        }
    }

    pub fn on_check(block: usize, index: usize, is_group: bool) -> Self {
        Self {
            bit: None,
            check: Some(Check { block, index }),
            is_group,
        }
    }

    /// The check and the bit of a frame that shows one recovery.
    pub fn of_event(snapshot: &Snapshot) -> Self {
        match snapshot.event() {
            Event::Recoveries([one]) => Self {
                bit: Some(one.bit),
                check: Some(one.check),
                is_group: false,
            },
            _ => Self::default(),
        }
    }

    /// Without what the run does not have, or has not sent yet.
    pub fn within(self, replay: &Replay) -> Self {
        let (time, k, length) = (
            replay.time(),
            replay.stream().k(),
            replay.stream().step_length(),
        );
        Self {
            bit: self
                .bit
                .filter(|bit| bit.block <= time && bit.index < length),
            check: self
                .check
                .filter(|check| check.block <= time && check.index < length - k),
            ..self
        }
    }

    pub fn block(self) -> Option<usize> {
        self.bit
            .map(|bit| bit.block)
            .or(self.check.map(|check| check.block))
    }

    /// The bit that a click erases or restores.
    pub fn clickable(self) -> Option<Bit> {
        self.bit.filter(|_| !self.is_group)
    }

    /// The state of what is in focus, in words.
    pub fn describe(self, snapshot: &Snapshot) -> Option<String> {
        let k = snapshot.trace().stream().k();
        let (block, bit) = (self.block()?, self.bit);
        let state = snapshot.blocks()[block - 1];
        Some(match (self.is_group, bit) {
            (true, Some(bit)) if bit.index < k => format!(
                "block {block}: {} received, {} recovered, {} unknown",
                k - state.unknown - state.recovered,
                state.recovered,
                state.unknown
            ),
            (true, _) => {
                let checks = snapshot.trace().stream().step_length() - k;
                format!(
                    "block {block}: {} of {} lost their parity bit",
                    state.lost_checks,
                    counted(checks, "check")
                )
            }
            (false, Some(bit)) => format!("{}: {}", bit_name(bit, k), describe_bit(snapshot, bit)),
            (false, None) => describe_check(snapshot, self.check?),
        })
    }
}

fn describe_bit(snapshot: &Snapshot, bit: Bit) -> String {
    let trace = snapshot.trace();
    match (snapshot.bit(bit), trace.recovery_of(bit)) {
        (BitState::Recovered, Some(recovery)) => {
            format!(
                "recovered as {} at t = {} by {}",
                u8::from(recovery.value),
                recovery.time,
                check_name(recovery.check)
            )
        }
        (BitState::Erased, _) => "erased; click to restore it".into(),
        _ => format!(
            "received as {}; click to erase it",
            u8::from(trace.sent(bit))
        ),
    }
}

fn describe_check(snapshot: &Snapshot, check: Check) -> String {
    if !snapshot.is_usable(check) {
        return format!(
            "{}: useless, as its parity bit was erased",
            check_name(check)
        );
    }
    let bits = snapshot.trace().lifting().bits_of(check);
    let unknown = bits
        .iter()
        .filter(|&&bit| snapshot.bit(bit) == BitState::Erased)
        .count();
    format!(
        "{}: {}, {unknown} unknown",
        check_name(check),
        counted(bits.len(), "information bit")
    )
}
