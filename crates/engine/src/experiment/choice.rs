//! Parameters that take one of several names. Past the entry, each is an enum.

/// An enum whose variants are the values of one parameter. `choices!` implements it.
#[doc(hidden)]
pub trait Choice: Copy + PartialEq + 'static {
    /// The name of the parameter.
    const PARAMETER: &'static str;
    /// The variants that it takes.
    const ALL: &'static [Self];
    /// The name in links and the label of each.
    const ENTRIES: &'static [(&'static str, &'static str)];
    /// The discriminant of each, by which a constant finds its entry.
    const DISCRIMINANTS: &'static [usize];

    fn named(name: &str) -> Option<Self> {
        Some(Self::ALL[Self::ENTRIES.iter().position(|entry| entry.0 == name)?])
    }

    fn index(self) -> usize {
        Self::ALL
            .iter()
            .position(|&other| other == self)
            .expect("the parameter takes it")
    }

    fn name(self) -> &'static str {
        Self::ENTRIES[self.index()].0
    }

    fn label(self) -> &'static str {
        Self::ENTRIES[self.index()].1
    }

    /// The change that chooses it.
    fn chosen(self) -> super::Change {
        (Self::PARAMETER, self.name().into())
    }
}

/// The name and the label of a variant, for constants, which cannot call a trait's methods.
pub const fn entry_of<C: Choice>(discriminant: usize) -> (&'static str, &'static str) {
    let mut place = 0;
    while C::DISCRIMINANTS[place] != discriminant {
        place += 1;
    }
    C::ENTRIES[place]
}

/// Declares enums for parameters, with each variant's name in links and its label. `impl` in place of
/// `enum` takes an enum of the core as it is.
macro_rules! choices {
    () => {};
    ($(#[$doc:meta])* enum $type:ident for $parameter:literal { $($variant:ident = $name:literal $label:literal,)+ } $($rest:tt)*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
        pub enum $type { $($variant),+ }
        choices! { impl $type for $parameter { $($variant = $name $label,)+ } $($rest)* }
    };
    (impl $type:ident for $parameter:literal { $($variant:ident = $name:literal $label:literal,)+ } $($rest:tt)*) => {
        impl $crate::experiment::Choice for $type {
            const PARAMETER: &'static str = $parameter;
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const ENTRIES: &'static [(&'static str, &'static str)] = &[$(($name, $label)),+];
            const DISCRIMINANTS: &'static [usize] = &[$(Self::$variant as usize),+];
        }
        choices! { $($rest)* }
    };
}

/// The entries of some variants, as in `entries!(Plot(Delay | Time))`.
macro_rules! entries {
    ($type:ident($($variant:ident)|+)) => {
        const { &[$($crate::experiment::entry_of::<$type>($type::$variant as usize)),+] }
    };
}

/// The name of a variant, as a constant.
macro_rules! name {
    ($type:ident::$variant:ident) => {
        const { $crate::experiment::entry_of::<$type>($type::$variant as usize).0 }
    };
}
