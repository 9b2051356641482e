//! Keeps links in the address bar and in the browser's history.

use super::browser::{now, window};
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use tannerlab_engine::experiment::Link;
use wasm_bindgen::JsValue;

/// Safari refuses more than 100 writes in 10 seconds, which stepping through a run would exceed.
const PERIOD_MS: f64 = 2000.0;
const WRITES_A_PERIOD: u32 = 16;

/// Changes of one slider that follow within this time make one entry.
const DRAG_MS: f64 = 1000.0;

/// A write that is held back waits so long for the next change.
const REST_MS: u32 = 150;

/// How a change enters the browser's history.
#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    /// The back button undoes it.
    New,
    /// As `New`, but a drag of the named slider is undone as a whole.
    Drag(&'static str),
    /// It amends the present entry, as the position of playback does.
    Same,
}

#[derive(Default)]
pub(super) struct History {
    period_start: f64,
    writes: u32,
    last_drag: Option<(&'static str, f64)>,
    /// A link that waits to amend the present entry.
    postponed: Option<(Rc<Link>, Timeout)>,
}

/// A link that is too long for the address bar goes into the entry's state, which also survives a
/// reload.
fn write(link: &Link, is_new: bool) {
    let Ok(history) = window().history() else {
        return;
    };
    let (fragment, state) = link.shareable().map_or_else(
        |short| (short, link.to_string().into()),
        |whole| (whole, JsValue::NULL),
    );
    // A refusal leaves the address behind until the next write. Copy link does not read it.
    let _ = match is_new {
        true => history.push_state_with_url(&state, "", Some(&fragment)),
        false => history.replace_state_with_url(&state, "", Some(&fragment)),
    };
}

/// The link of the present entry.
pub(super) fn read() -> String {
    let state = window()
        .history()
        .and_then(|history| history.state())
        .ok()
        .and_then(|state| state.as_string());
    state.unwrap_or_else(|| window().location().hash().unwrap_or_default())
}

impl History {
    pub fn record(&mut self, link: Rc<Link>, entry: Entry) {
        let now = now();
        let is_new = match entry {
            Entry::New => {
                self.last_drag = None;
                true
            }
            Entry::Drag(name) => {
                let last = self.last_drag.replace((name, now));
                last.is_none_or(|(last, time)| last != name || now - time > DRAG_MS)
            }
            Entry::Same => false,
        };
        if now - self.period_start > PERIOD_MS {
            self.period_start = now;
            self.writes = 0;
        }
        if let Some((last, _)) = self.postponed.take().filter(|_| is_new) {
            write(&last, false);
        }
        // A write costs the browser as much as a frame, so a drag waits for the hand to rest.
        if is_new || entry == Entry::Same && self.writes < WRITES_A_PERIOD {
            self.writes += 1;
            write(&link, is_new);
        } else {
            self.postponed = Some((
                link.clone(),
                Timeout::new(REST_MS, move || write(&link, false)),
            ));
        }
    }

    /// Forgets what belongs to the entry that the user has just left.
    pub fn leave(&mut self) {
        self.postponed = None;
        self.last_drag = None;
    }
}
