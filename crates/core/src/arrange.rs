//! A stable sort for lists whose speed does not matter. The standard one is compiled anew for each use, and some thirty
//! copies of it would add 12 KB to the page's download.

use std::cmp::Ordering;

#[inline(never)]
fn order(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order = Vec::from_iter(0..length);
    order.sort_by(|&a, &b| compare(a, b));
    order
}

/// A list that can be sorted that way.
pub trait Arrange<T> {
    /// As `sort_by`.
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// As `sort_by_key`.
    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let mut sources = order(self.len(), &|a, b| compare(&self[a], &self[b]));
        // Each cycle of the permutation is followed once.
        for start in 0..sources.len() {
            let mut place = start;
            while sources[place] != start {
                self.swap(place, sources[place]);
                place = std::mem::replace(&mut sources[place], place);
            }
            sources[place] = place;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Arrange;
    use crate::numerics::Key;

    #[test]
    fn it_equals_the_standard_stable_sort() {
        for length in 0..60 {
            let mut own = Key::new(length as u64).generator().permutation(length);
            let mut standard = own.clone();
            own.arrange_by_key(|value| value % 7);
            standard.sort_by_key(|value| value % 7);
            assert_eq!(own, standard);
        }
    }
}
