//! Presets, and the form in which a lab lists them.

use super::Changes;
use super::standard::{ALSO, COMPARE};

/// The name of a parameter, and its value as it would be typed.
type Setting = (&'static str, &'static str);

/// An experiment with a name and a point to make.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Preset {
    /// Its name in links and in the command, unique among all labs.
    pub name: &'static str,
    /// The heading that it is listed under, or nothing.
    pub topic: &'static str,
    /// What it teaches.
    pub title: &'static str,
    /// The published figure that it follows, or nothing.
    pub figure: &'static str,
    /// What to look for.
    pub summary: &'static str,
    /// Where it departs from the publication, or nothing.
    pub note: &'static str,
    /// What differs from the lab's defaults.
    pub(crate) settings: &'static [Setting],
    /// Further values of one parameter.
    pub(crate) compare: &'static [Setting],
    /// Further curves, each by what differs from `settings`.
    pub(crate) also: &'static [&'static [Setting]],
    /// Pinned curves, each by what differs from the lab's defaults.
    pub(crate) pins: &'static [&'static [Setting]],
}

impl Preset {
    /// All that differs from the lab's defaults, as a link would say it.
    pub(super) fn changes(&self) -> Changes {
        let compare = self.compare.first().map(|(name, _)| {
            let values = Vec::from_iter(self.compare.iter().map(|setting| setting.1));
            (COMPARE.name(), format!("{name}:{}", values.join(",")))
        });
        let owned = |set: &&[Setting]| {
            Vec::from_iter(set.iter().map(|&(name, text)| (name.into(), text.into())))
        };
        let also = (!self.also.is_empty()).then(|| ALSO.to(self.also.iter().map(owned).collect()));
        let own = self
            .settings
            .iter()
            .map(|&(name, text)| (name, text.into()));
        own.chain(compare).chain(also).collect()
    }
}

/// Lists presets under their topics. A setting is `KEY = number`, `KEY = "as it would be typed"` or
/// `Enum = Variant`. `docs/adding-a-lab.md` has an example.
macro_rules! presets {
    ($(topic $topic:literal { $($name:literal: $title:literal {
        summary: $summary:literal,
        $(figure: $figure:literal,)?
        $(note: $note:literal,)?
        settings: $settings:tt,
        $(compare: $compared:ident = $values:tt,)?
        $(also: [$($also:tt),+ $(,)?],)?
        $(pins: [$($pin:tt),+ $(,)?],)?
    })+ })+) => {
        pub(super) const ALL: &[$crate::experiment::Preset] = &[$($($crate::experiment::Preset {
            name: $name, topic: $topic, title: $title, summary: $summary, figure: concat!($($figure)?), note: concat!($($note)?),
            settings: presets!(@all $settings),
            compare: presets!(@each $($compared $values)?),
            also: &[$($(presets!(@all $also)),+)?],
            pins: &[$($(presets!(@all $pin)),+)?],
        },)+)+];
    };
    (@all [$($key:ident = $($text:literal)? $($variant:ident)?),* $(,)?]) => { &[$(presets!(@one $key $($text)? $($variant)?)),*] };
    (@each) => { &[] };
    (@each $key:ident [$($text:literal),+ $(,)?]) => { &[$(presets!(@one $key $text)),+] };
    (@each $type:ident [$($variant:ident),+ $(,)?]) => { &[$(presets!(@one $type $variant)),+] };
    (@one $key:ident $text:literal) => { ($key.name(), concat!($text)) };
    (@one $type:ident $variant:ident) => { (<$type as $crate::experiment::Choice>::PARAMETER, name!($type::$variant)) };
}
