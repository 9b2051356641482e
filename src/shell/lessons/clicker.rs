//! The two keys of a clicker in a lesson. One plays the stage, shows the answer and goes on; the other undoes
//! each of these.

use crate::shell::address::Address;
use crate::widgets::playback::{Command, Playback};
use std::cell::{Cell, RefCell};
use tannerlab_engine::experiment::standard::{EVENT, T};
use tannerlab_engine::experiment::{Experiment, Panel};
use yew::prelude::*;

/// A stage of up to so many frames goes one frame at a press, and a longer one plays.
const FEW_FRAMES: usize = 8;

thread_local! {
    /// The stage on the page, if it has a transport.
    static STAGE: RefCell<Option<Playback>> = RefCell::default();
    /// Whether the clicker has just left a step backwards. The next step may be in another lab, whose panel
    /// is made anew.
    static GOES_BACK: Cell<bool> = Cell::default();
}

/// Lets the clicker drive a stage.
#[hook]
pub fn use_remote(playback: &Playback) {
    use_effect_with(playback.clone(), |playback| {
        STAGE.set(Some(playback.clone()));
        let own = playback.clone();
        // The next lab's stage may have come first.
        move || STAGE.with_borrow_mut(|stage| drop(stage.take_if(|stage| *stage == own)))
    });
}

fn stage(address: &Address) -> Option<Playback> {
    let is_in_sight = address.page().lone_panel() != Some(Panel::Plot);
    STAGE.with_borrow(|stage| stage.clone().filter(|_| is_in_sight))
}

/// Takes the stage towards its end. False if it is there.
pub fn advance(address: &Address) -> bool {
    let Some(stage) = stage(address).filter(|stage| stage.frame + 1 < stage.frames) else {
        return false;
    };
    stage.command.emit(match stage.frames {
        _ if stage.is_playing => Command::Seek(usize::MAX),
        ..=FEW_FRAMES => Command::Move(1),
        _ => Command::Play,
    });
    true
}

/// The step and the event at which a link is paused.
fn position(experiment: &Experiment) -> Option<(usize, usize)> {
    let settings = experiment.settings();
    Some((settings.get(T)?, settings.get(EVENT).unwrap_or(usize::MAX)))
}

/// Takes the stage back towards where the step is `written` to open. False if it is there.
pub fn rewind(address: &Address, written: &Experiment) -> bool {
    let Some(stage) = stage(address).filter(|stage| stage.frame > 0) else {
        return false;
    };
    let mut link = (*address.page().link).clone();
    let opening = position(written).filter(|_| written.lab() == link.experiment.lab());
    if !stage.is_playing && opening.is_some() && position(&link.experiment) <= opening {
        return false;
    }
    let reopened = opening.and_then(|_| {
        let changes = [T, EVENT].map(|key| key.to(written.settings().get(key)));
        link.experiment.with(&changes).ok()
    });
    match reopened {
        _ if stage.frames <= FEW_FRAMES => stage.command.emit(Command::Move(-1)),
        Some(experiment) => {
            link.experiment = experiment;
            address.replace(link);
        }
        None => stage.command.emit(Command::Seek(0)),
    }
    true
}

/// The step that opens next is entered from its end, with its answer in sight.
pub fn enter_from_end() {
    GOES_BACK.set(true);
}

/// Whether the step that opens now is. It is told once.
pub fn is_entered_from_end() -> bool {
    GOES_BACK.take()
}
