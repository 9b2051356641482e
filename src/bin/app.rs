//! The page, and the worker that bridges the time until the fast ones are needed.

fn main() {
    match web_sys::window() {
        Some(_) => tannerlab::run_app(),
        None => tannerlab::run_worker(),
    }
}
