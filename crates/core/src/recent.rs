//! A memory for results that take long, and that several tasks in a row need.

use std::sync::{Arc, Mutex, OnceLock};

type Slot<V> = Arc<OnceLock<Arc<V>>>;

/// The values of the last `N` keys, newest first.
pub(crate) struct Recent<K, V, const N: usize>(Mutex<Vec<(K, Slot<V>)>>);

impl<K: Clone + PartialEq, V, const N: usize> Recent<K, V, N> {
    pub const fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    /// `make` must depend on the key alone. Threads that want the same key wait for the first.
    pub fn get(&self, key: &K, make: impl FnOnce() -> V) -> Arc<V> {
        let slot = {
            let mut recent = self.0.lock().expect("nothing panics under the lock");
            let known = recent.iter().position(|(other, _)| other == key);
            let entry = known.map_or_else(
                || (key.clone(), Arc::default()),
                |index| recent.remove(index),
            );
            recent.insert(0, entry);
            recent.truncate(N);
            recent[0].1.clone()
        };
        slot.get_or_init(|| Arc::new(make())).clone()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_key_that_was_unused_the_longest_is_forgotten() {
        let recent = super::Recent::<_, _, 2>::new();
        let mut made = String::new();
        for key in "abacab".chars() {
            let make = || {
                made.push(key);
                key
            };
            assert_eq!(*recent.get(&key, make), key);
        }
        assert_eq!(made, "abcb");
    }
}
