//! The views of the labs, and the table by which the shell knows them.

mod block;
mod broadcast;
mod control;
mod exit;
mod graphs;
mod harq;
mod memory;
mod shared;
mod streams;
mod tree;

use crate::shell::address::Page;
use crate::shell::task::Handler;
use tannerlab_engine::experiment::{Lab, Panel};
use yew::prelude::*;

macro_rules! table {
    ($($lab:ident: $views:ident, $panel:ident;)+) => {
        pub fn view(page: Page) -> Html {
            let lab = page.link.experiment.lab();
            $(if *lab == tannerlab_engine::labs::$lab::LAB {
                return html! { <$views::Lab key={lab.name} {page} /> };
            })+
            unreachable!("the {} lab has no line in the table", lab.name)
        }

        pub fn main_panel(lab: &Lab) -> Panel {
            $(if *lab == tannerlab_engine::labs::$lab::LAB {
                return Panel::$panel;
            })+
            unreachable!("the {} lab has no line in the table", lab.name)
        }

        /// It stands apart from the views, which a worker then does not carry.
        pub const TASKS: &[&[Handler]] = &[$($views::TASKS),+];
    };
}

// Each lab of the engine, the module with its `Lab` component and its `tasks!`, and its main panel.
table! {
    anytime: streams, Stage;
    feedback: streams, Stage;
    tree: tree, Stage;
    control: control, Stage;
    graphs: graphs, Stage;
    exit: exit, Stage;
    block: block, Plot;
    memory: memory, Stage;
    harq: harq, Stage;
    broadcast: broadcast, Stage;
}
