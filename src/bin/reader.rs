//! The worker that reads lessons.

fn main() {
    tannerlab::run_reader();
}
