//! The frame on which the stage opens: one well into the run, in which something happens.

use super::replay::{ANSWER, View};
use crate::widgets::playback::Position;
use tannerlab_engine::system::{Event, Trace};

/// A longer run opens as one of this many steps does.
const MOST_STEPS: usize = 200;

/// Looking at a frame costs a pass over the run, so only so many are looked at.
const MOST_SEARCHED: usize = 40;

/// The last position between two steps at which a bit of an earlier block is recovered.
fn late_recovery(trace: &Trace, [from, to]: [usize; 2]) -> Option<Position> {
    let frames = trace.frames().iter().enumerate().rev();
    frames
        .filter(|(_, frame)| (from..=to).contains(&frame.time))
        .take(MOST_SEARCHED)
        .find(|&(index, frame)| match trace.snapshot(index).event() {
            Event::Recoveries(found) => found.iter().any(|each| each.bit.block < frame.time),
            _ => false,
        })
        .map(|(_, frame)| (frame.time, frame.event))
}

/// The last position between two steps at which the receiver asks for something.
fn request(trace: &Trace, [from, to]: [usize; 2]) -> Option<Position> {
    (from.max(1)..=to)
        .rfind(|&time| trace.answer(time).request.is_some())
        .map(|time| (time, ANSWER))
}

pub fn frame(view: View, trace: Option<&Trace>, timeline: &[(Position, u32)]) -> usize {
    let Some((trace, &((steps, _), _))) = trace.zip(timeline.last()).filter(|_| !view.is_pexit())
    else {
        return timeline.len() / 2;
    };
    let steps = steps.min(MOST_STEPS);
    let span = [steps.div_ceil(2), (3 * steps).div_ceil(4)];
    let event = match view {
        View::Link => request(trace, span),
        _ => late_recovery(trace, span),
    };
    let wanted = event.unwrap_or((span[1], usize::MAX));
    timeline
        .partition_point(|&(position, _)| position <= wanted)
        .saturating_sub(1)
}
