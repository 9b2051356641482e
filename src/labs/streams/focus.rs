//! What the pointer is on, which lights in every panel.

use super::replay::Replay;
use crate::widgets::text::{counted, llr};
use tannerlab_engine::code::{Bit, Check};
use tannerlab_engine::decoder::Cause;
use tannerlab_engine::system::{BitState, Event, Snapshot, Trace};

/// A node of the graph, or with both a cell of the matrix.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Focus {
    pub bit: Option<Bit>,
    pub check: Option<Check>,
    /// Whether each stands for its whole group of k, as a node of the protograph does.
    pub is_group: bool,
    /// Whether it is in the run without feedback.
    pub is_baseline: bool,
}

pub fn bit_name(bit: Bit, trace: &Trace) -> String {
    match bit.index.checked_sub(trace.stream().counted()) {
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
            is_group,
            ..Self::default()
        }
    }

    pub fn on_check(block: usize, index: usize, is_group: bool) -> Self {
        Self {
            check: Some(Check { block, index }),
            is_group,
            ..Self::default()
        }
    }

    /// The check and the bit of a frame that shows one recovery.
    pub fn of_event(snapshot: &Snapshot) -> Self {
        match snapshot.event() {
            Event::Recoveries([one]) => Self {
                bit: Some(one.bit),
                check: one.check(),
                ..Self::default()
            },
            _ => Self::default(),
        }
    }

    /// Without what the run does not have, or has not sent yet.
    pub fn within(self, replay: &Replay) -> Self {
        let time = replay.time();
        let trace = replay.trace();
        Self {
            bit: self
                .bit
                .filter(|bit| bit.block <= time && bit.index < trace.length(bit.block)),
            check: self
                .check
                .filter(|check| check.block <= time && check.index < trace.checks(check.block)),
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
        let trace = snapshot.trace();
        let block = self.block()?;
        let k = trace.stream().counted();
        let state = snapshot.blocks()[block - 1];
        let [healed, missed] = words(trace);
        Some(match (self.is_group, self.bit) {
            (true, Some(bit)) if bit.index < k => format!(
                "block {block}: {} received, {} {healed}, {} {missed}",
                k - state.unknown - state.recovered,
                state.recovered,
                state.unknown
            ),
            (true, _) if !trace.stream().family().is_systematic() => {
                format!("block {block}: {}", counted(trace.checks(block), "check"))
            }
            (true, _) => format!(
                "block {block}: {} of {} {missed}",
                state.lost_parity,
                counted(trace.checks(block), "parity bit")
            ),
            (false, Some(bit)) => {
                format!("{}: {}", bit_name(bit, trace), describe_bit(snapshot, bit))
            }
            (false, None) => describe_check(snapshot, self.check?),
        })
    }
}

/// For a bit that the decoder has put right, and for one that it has not.
pub fn words(trace: &Trace) -> [&'static str; 2] {
    if trace.stream().medium().erases() {
        ["recovered", "unknown"]
    } else {
        ["corrected", "wrong"]
    }
}

fn describe_bit(snapshot: &Snapshot, bit: Bit) -> String {
    let trace = snapshot.trace();
    let state = snapshot.bit(bit);
    let sent = u8::from(trace.sent(bit));
    if let Some(belief) = snapshot.llr(bit) {
        let fate = if trace.is_hit(bit) {
            "flipped"
        } else {
            "received"
        };
        let verdict = if state == BitState::Wrong {
            "wrong"
        } else {
            "right"
        };
        return format!(
            "sent as {sent}, {fate}, now {verdict} at LLR {}",
            llr(belief, 1)
        );
    }
    match (state, trace.recovery_of(bit)) {
        (BitState::Recovered, Some(recovery)) => {
            let cause = match recovery.cause {
                Cause::Check(check) => check_name(check),
                Cause::Elimination => "Gaussian elimination".into(),
                Cause::Resent => "being sent again".into(),
                Cause::Tail => "termination".into(),
            };
            format!(
                "recovered as {} at t = {} by {cause}",
                u8::from(recovery.value),
                recovery.time
            )
        }
        (BitState::Erased, _) => "erased; click to restore it".into(),
        _ => format!("received as {sent}; click to erase it"),
    }
}

fn describe_check(snapshot: &Snapshot, check: Check) -> String {
    if !snapshot.is_usable(check) {
        return format!(
            "{}: useless, as its parity bit was erased",
            check_name(check)
        );
    }
    let bits = snapshot.trace().bits_of(check);
    let missed = bits
        .iter()
        .filter(|&&bit| matches!(snapshot.bit(bit), BitState::Erased | BitState::Wrong))
        .count();
    format!(
        "{}: {}, {missed} {}",
        check_name(check),
        counted(bits.len(), "bit"),
        words(snapshot.trace())[1]
    )
}
