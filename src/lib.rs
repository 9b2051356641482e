//! The Tannerlab page and its worker. All mathematics is in `tannerlab-engine`.

mod labs;
mod shell;
mod widgets;

/// Shows the page in the document's body.
pub fn run_app() {
    yew::Renderer::<shell::App>::new().render();
}

/// Answers the page's tasks, inside a web worker.
pub fn run_worker() {
    shell::task::serve();
}
