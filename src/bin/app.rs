//! The page.

fn main() {
    tannerlab::run_app();
}
