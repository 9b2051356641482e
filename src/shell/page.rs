//! The page's state at one moment, and what views ask of it.

use super::address::Address;
use super::route::Route;
use std::rc::Rc;
use tannerlab_engine::experiment::standard::Focus;
use tannerlab_engine::experiment::{
    Choice, Experiment, Key, Link, Mode, Panel, Presentation, Typed,
};
use yew::Properties;

/// The state at one moment, as views get it.
#[derive(Clone, PartialEq)]
pub struct Page {
    pub(super) route: Route,
    pub link: Rc<Link>,
    /// Counts arrivals by link, preset or the back button. Unlike an edit, an arrival starts the
    /// simulation and sets the playback.
    pub visit: u32,
    pub address: Address,
}

/// The properties of a component that needs only the page.
#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
}

impl Page {
    /// What a message is about. It changes with every arrival, and with every edit of the result.
    pub fn subject(&self) -> (u32, Experiment) {
        (self.visit, self.link.experiment.without_stage())
    }

    /// The address from `#` on, as [`Link::shareable`] gives it in a lab.
    pub(super) fn shareable(&self) -> Result<String, String> {
        match &self.route {
            Route::Lab => self.link.shareable(),
            other => Ok(other.to_string()),
        }
    }

    /// The value of one of the lab's parameters.
    pub fn get<T: Typed>(&self, key: Key<T>) -> T {
        self.link.experiment.settings().get(key)
    }

    /// Whether the lab has a choice, and it is made.
    pub fn is(&self, choice: impl Choice) -> bool {
        self.link.experiment.settings().is(choice)
    }

    /// The view of the stage that is on show.
    pub fn view<V: Choice>(&self) -> V {
        self.link.experiment.settings().view()
    }

    /// A part of the lab's stage.
    pub fn stage<S: 'static>(&self) -> &S {
        self.link
            .experiment
            .stage()
            .expect("the lab's stage has it")
    }

    /// The panel that is on top.
    pub fn first_panel(&self) -> Panel {
        if self.is(Focus::Plot) {
            Panel::Plot
        } else {
            crate::labs::entry(self.link.experiment.lab()).main_panel
        }
    }

    /// The names of the lab's presets to start with.
    pub fn starters(&self) -> &'static [&'static str] {
        crate::labs::entry(self.link.experiment.lab()).starters
    }

    /// The panel that has the screen to itself, if one has.
    pub fn lone_panel(&self) -> Option<Panel> {
        let presentation = self.presentation();
        presentation
            .panel
            .or_else(|| (presentation.mode != Mode::Page).then(|| self.first_panel()))
    }

    pub fn presentation(&self) -> &Presentation {
        &self.link.presentation
    }

    /// Whether a control is there. An embedded stage has only those that its link names.
    pub fn offers(&self, control: &str) -> bool {
        self.presentation().mode != Mode::Embed || self.presentation().controls.contains(&control)
    }
}
