//! The position of an animation, and its clock.
//!
//! A paused position is kept in the link as `t` and `event`. A link without them plays, at its
//! `speed`, from the frame that the stage chooses to open on.

use crate::shell::address::{Entry, Page};
use crate::shell::browser;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use tannerlab_engine::experiment::Change;
use tannerlab_engine::experiment::standard::{EVENT, SPEED, T};
use yew::prelude::*;

/// A step and an event within it. Unlike a frame's index, it keeps its meaning when the run changes.
pub type Position = (usize, usize);

/// Stands for the last event of a step.
const LAST: usize = usize::MAX;

/// The frames of an animation: the position of each, in rising order, and how many milliseconds it
/// stays at normal speed.
pub type Timeline = Rc<Vec<(Position, u32)>>;

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    Play,
    Pause,
    /// Moves by some frames, and pauses.
    Move(isize),
    /// Goes to a frame, and pauses.
    Seek(usize),
    /// Pauses at the end of the present step, wherever that will be once the run is decoded again.
    FinishStep,
    /// The clock's own step.
    Tick,
}

#[derive(Clone, PartialEq)]
pub struct Playback {
    pub frame: usize,
    pub frames: usize,
    pub is_playing: bool,
    pub command: Callback<Command>,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct State {
    position: Position,
    is_playing: bool,
    /// Whether neither the link, the user nor the clock has set the position yet.
    is_opening: bool,
}

impl State {
    fn from_link(page: &Page) -> Self {
        let wants_motion = !browser::media("(prefers-reduced-motion: reduce)")
            .is_some_and(|media| media.matches());
        match page.get(T) {
            Some(t) => Self {
                position: (t, page.get(EVENT).unwrap_or(LAST)),
                ..Self::default()
            },
            None => Self {
                position: (0, 0),
                is_playing: wants_motion,
                is_opening: true,
            },
        }
    }

    fn frame(self, timeline: &Timeline) -> usize {
        timeline
            .partition_point(|&(position, _)| position <= self.position)
            .saturating_sub(1)
    }

    fn after(self, command: Command, timeline: &Timeline) -> Self {
        let Some(last) = timeline.len().checked_sub(1) else {
            return Self {
                is_playing: command == Command::Play,
                ..self
            };
        };
        let frame = self.frame(timeline);
        // The end stays the end when an edit makes the step longer.
        let at = |frame: usize, is_playing| Self {
            position: if frame < last {
                timeline[frame].0
            } else {
                (timeline[last].0.0, LAST)
            },
            is_playing,
            is_opening: false,
        };
        match command {
            Command::Play => at(if frame == last { 0 } else { frame }, true),
            Command::Pause => at(frame, false),
            Command::Move(by) => at(frame.saturating_add_signed(by), false),
            Command::Seek(frame) => at(frame, false),
            Command::FinishStep => Self {
                position: (timeline[frame].0.0, LAST),
                ..Self::default()
            },
            Command::Tick => at(frame + 1, frame + 1 < last),
        }
    }

    fn to_link(self) -> [Change; 2] {
        let (t, event) = self.position;
        let kept = |n: usize| (!self.is_playing && n != LAST).then_some(n);
        [T.to(kept(t)), EVENT.to(kept(event))]
    }
}

/// The timeline of frames that are events of one step. Many of them run faster than `longest` each.
pub fn frames(count: usize, longest: u32) -> Vec<(Position, u32)> {
    (0..count)
        .map(|event| {
            (
                (0, event),
                (40 * longest / count as u32).clamp(longest / 8, longest),
            )
        })
        .collect()
}

/// Where playback stands, which is known before the timeline is.
pub struct Cursor(Rc<RefCell<State>>);

impl Cursor {
    pub fn event(&self) -> usize {
        self.0.borrow().position.1
    }

    /// Chooses the frame on which the stage opens, so that its first picture is not an empty one. It has no effect
    /// once the link, the user or the clock has set a position. Call it before [`use_playback`].
    pub fn open_on(&self, timeline: &Timeline, frame: usize) {
        let mut state = self.0.borrow_mut();
        if let Some(&(position, _)) = timeline.get(frame).filter(|_| state.is_opening) {
            state.position = position;
        }
    }
}

/// The position is read from the link on each arrival. Each `scene` has a position of its own, which
/// it finds again on return.
#[hook]
pub fn use_cursor(page: &Page, scene: u8) -> Cursor {
    let state = use_mut_ref(State::default);
    let left = use_memo(page.visit, |_| RefCell::new((scene, [None; 1 << u8::BITS])));
    use_memo((page.visit, scene), |_| {
        let (last, places) = &mut *left.borrow_mut();
        if *last != scene {
            places[usize::from(std::mem::replace(last, scene))] = Some(*state.borrow());
        }
        state.replace(
            places[usize::from(scene)]
                .take()
                .unwrap_or_else(|| State::from_link(page)),
        )
    });
    Cursor(state)
}

/// Plays a timeline, which is empty while it is being computed. The clock waits until the present
/// frame `is_shown`.
#[hook]
pub fn use_playback(page: &Page, cursor: &Cursor, timeline: &Timeline, is_shown: bool) -> Playback {
    let state = &cursor.0;
    let redraw = use_force_update();
    let command = {
        let state = state.clone();
        let address = page.address.clone();
        use_callback(timeline.clone(), move |command, timeline| {
            let next = state.borrow().after(command, timeline);
            state.replace(next);
            if command != Command::Tick || !next.is_playing {
                // This fails only for a timeline of older, longer settings that is about to go.
                let _ = address.edit(&next.to_link(), Entry::Same);
            }
            redraw.force_update();
        })
    };
    let now = *state.borrow();
    let frame = now.frame(timeline);
    // An edit or a change of scene may have moved the link's position away from the stage's.
    use_effect_with(page.clone(), move |page| {
        if !(now.is_playing || now.is_opening) && now != State::from_link(page) {
            let _ = page.address.edit(&now.to_link(), Entry::Same);
        }
    });
    let speed = page.get(SPEED).factor();
    let stay = timeline
        .get(frame)
        .filter(|_| now.is_playing && is_shown)
        .map(|&(_, stay)| (f64::from(stay) / speed) as u32);
    let state = state.clone();
    use_effect_with((now, stay, command.clone()), move |(now, stay, command)| {
        let now = *now;
        let command = command.clone();
        // The page draws in slices, so the clock of an earlier state may strike before it is dropped.
        let tick = move || {
            if *state.borrow() == now {
                command.emit(Command::Tick);
            }
        };
        let clock = stay.map(|stay| Timeout::new(stay, tick));
        || drop(clock)
    });
    Playback {
        frame,
        frames: timeline.len(),
        is_playing: now.is_playing,
        command,
    }
}

/// Plays the [`frames`] of a stage that has one scene.
#[hook]
pub fn use_frames(page: &Page, count: usize, longest: u32) -> Playback {
    use_frames_from(page, count, longest, 0)
}

/// As [`use_frames`], with the frame on which the stage opens.
#[hook]
pub fn use_frames_from(page: &Page, count: usize, longest: u32, opening: usize) -> Playback {
    let cursor = use_cursor(page, 0);
    let timeline = use_memo(count, |&count| frames(count, longest));
    cursor.open_on(&timeline, opening);
    use_playback(page, &cursor, &timeline, true)
}
