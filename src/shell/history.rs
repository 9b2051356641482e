//! Writes links to the address bar.

use super::browser::{now, window};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;

/// Safari refuses more than 100 writes in 10 seconds, which a slider would exceed.
const PERIOD_MS: f64 = 2000.0;
const WRITES_A_PERIOD: u32 = 16;

/// Changes of one slider that follow within this time make one entry.
const DRAG_MS: f64 = 1000.0;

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
    postponed: Option<Timeout>,
}

fn write(fragment: &str, is_new: bool) {
    let Ok(history) = window().history() else {
        return;
    };
    // A refusal leaves the address behind until the next write. Copy link does not read it.
    let _ = match is_new {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(fragment)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(fragment)),
    };
}

impl History {
    pub fn record(&mut self, fragment: String, entry: Entry) {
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
            (self.period_start, self.writes) = (now, 0);
        }
        self.writes += 1;
        self.postponed = None;
        if is_new || self.writes <= WRITES_A_PERIOD {
            write(&fragment, is_new);
        } else {
            self.postponed = Some(Timeout::new(150, move || write(&fragment, false)));
        }
    }

    /// Forgets what belongs to the entry that the user has just left.
    pub fn leave(&mut self) {
        (self.postponed, self.last_drag) = (None, None);
    }
}
