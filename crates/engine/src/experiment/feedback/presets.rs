mod repeat_accumulate;
mod thesis;

use crate::experiment::Preset;

const TOPICS: &[(&str, &[Preset])] = &[
    ("Resending a bit", thesis::RESENDING),
    ("Changing the rate", thesis::RATE),
    ("SC-RA codes", repeat_accumulate::PRESETS),
    ("Detecting growing errors", thesis::DETECTORS),
];

pub(super) const ALL: [Preset; Preset::count(TOPICS)] = Preset::listed(TOPICS);
