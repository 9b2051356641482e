/// Keeps evenly spaced items of a sequence of unknown length, with its first and its last.
pub(super) struct Thinned<T> {
    kept: Vec<T>,
    skipped: Option<T>,
    most: usize,
    stride: usize,
    seen: usize,
}

impl<T> Thinned<T> {
    /// `most` is even.
    pub fn new(most: usize) -> Self {
        Self {
            kept: Vec::new(),
            skipped: None,
            most,
            stride: 1,
            seen: 0,
        }
    }

    pub fn offer(&mut self, item: T) {
        if self.seen == self.most * self.stride {
            self.kept = std::mem::take(&mut self.kept)
                .into_iter()
                .step_by(2)
                .collect();
            self.stride *= 2;
        }
        self.skipped = Some(item);
        if self.seen.is_multiple_of(self.stride) {
            self.kept.extend(self.skipped.take());
        }
        self.seen += 1;
    }

    pub fn finish(self) -> impl Iterator<Item = T> {
        self.kept.into_iter().chain(self.skipped)
    }
}
