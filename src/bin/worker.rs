//! A worker of the pool.

fn main() {
    tannerlab::run_worker();
}
