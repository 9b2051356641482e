mod basics;
mod finite;
mod others;
mod variants;

use crate::experiment::Preset;

const TOPICS: &[(&str, &[Preset])] = &[
    ("First steps", basics::FIRST),
    ("Noise", others::NOISE),
    ("Families and decoders", others::FAMILIES),
    ("Long blocks", basics::ASYMPTOTICS),
    ("Short blocks", finite::FINITE),
    ("Variants", variants::VARIANTS),
    ("Termination", finite::TERMINATION),
];

pub(super) const ALL: [Preset; Preset::count(TOPICS)] = Preset::listed(TOPICS);
