//! Conditions on the choices of an experiment.

/// That a parameter has one of some choices.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct OneOf {
    pub parameter: &'static str,
    pub choices: &'static [&'static str],
}

/// It holds if all parts of any one clause do, or if it has no clause.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct When {
    pub clauses: &'static [&'static [OneOf]],
    /// Each clause as text, for [`Parameter::only_with`](super::Parameter::only_with).
    pub queries: &'static [&'static str],
}

pub const ALWAYS: When = When {
    clauses: &[],
    queries: &[],
};

/// `when![Plot(Delay | Time) & Family(Ldpc), View(Race)]` has two clauses.
macro_rules! when {
    ($($($type:ident($($variant:ident)|+))&+),+ $(,)?) => {
        const {
            use $crate::experiment::{Choice, OneOf, Text, When};
            When {
                clauses: &[$(when!(@clause $($type($($variant)|+))+)),+],
                queries: &[$(const { &Text::query(when!(@clause $($type($($variant)|+))+)) }.as_str()),+],
            }
        }
    };
    (@clause $($type:ident($($variant:ident)|+))+) => {
        &[$(OneOf { parameter: $type::PARAMETER, choices: &[$(name!($type::$variant)),+] }),+]
    };
}

/// Text that is put together at compile time.
pub struct Text([u8; 160], usize);

impl Text {
    const EMPTY: Self = Self([0; 160], 0);

    const fn and(mut self, text: &str) -> Self {
        let (free, _) = self.0.split_at_mut(self.1).1.split_at_mut(text.len());
        free.copy_from_slice(text.as_bytes());
        self.1 += text.len();
        self
    }

    const fn and_all(self, words: &[&str], between: &str) -> Self {
        match words {
            [] => self,
            [last] => self.and(last),
            [first, rest @ ..] => self.and(first).and(between).and_all(rest, between),
        }
    }

    /// Such as `bec,awgn`.
    pub const fn list(words: &[&str]) -> Self {
        Self::EMPTY.and_all(words, ",")
    }

    /// Such as `plot=delay|time&family=ldpc`.
    pub const fn query(clause: &[OneOf]) -> Self {
        let (start, last) = match clause {
            [] => return Self::EMPTY,
            [only] => (Self::EMPTY, only),
            [rest @ .., last] => (Self::query(rest).and("&"), last),
        };
        start
            .and(last.parameter)
            .and("=")
            .and_all(last.choices, "|")
    }

    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.0.split_at(self.1).0) {
            Ok(text) => text,
            Err(_) => panic!("it is made of whole texts"),
        }
    }
}
