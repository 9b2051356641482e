//! The Markov source.

use super::choices::*;
use crate::experiment::{Key, Section};

pub const SOURCE: Key<Source> = Section::Source
    .choice("Source")
    .help("The Markov chain of the information bits")
    .only_with(when![System(Source)]);

pub const P: Key<f64> = Section::Source
    .real("p", "Repeats a bit", 0.001, 0.999, "0.9")
    .help("The probability that a bit equals the one before")
    .symbol("p")
    .slider(0.01, 0.99, 0.01)
    .only_with(when![System(Source) & Source(Symmetric), System(Design)]);

pub const P1: Key<f64> = Section::Source
    .real("p1", "0 after 0", 0.001, 0.999, "0.95")
    .help("The probability that a 0 follows a 0")
    .symbol("p₁")
    .slider(0.01, 0.99, 0.01)
    .only_with(when![System(Source) & Source(Order1)]);

pub const P2: Key<f64> = Section::Source
    .real("p2", "1 after 1", 0.001, 0.999, "0.7")
    .help("The probability that a 1 follows a 1")
    .symbol("p₂")
    .slider(0.01, 0.99, 0.01)
    .only_with(when![System(Source) & Source(Order1)]);

pub const P00: Key<f64> = Section::Source
    .real("p00", "0 after 00", 0.001, 0.999, "0.9")
    .help("The probability of a 0 after these two bits, the older one first")
    .symbol("p00")
    .slider(0.01, 0.99, 0.01)
    .only_with(when![System(Source) & Source(Order2)]);

pub const P10: Key<f64> = Section::Source
    .real("p10", "0 after 10", 0.001, 0.999, "0.5")
    .help("The probability of a 0 after these two bits, the older one first")
    .symbol("p10")
    .slider(0.01, 0.99, 0.01)
    .only_with(when![System(Source) & Source(Order2)]);

pub const P01: Key<f64> = Section::Source
    .real("p01", "0 after 01", 0.001, 0.999, "0.5")
    .help("The probability of a 0 after these two bits, the older one first")
    .symbol("p01")
    .slider(0.01, 0.99, 0.01)
    .only_with(when![System(Source) & Source(Order2)]);

pub const P11: Key<f64> = Section::Source
    .real("p11", "0 after 11", 0.001, 0.999, "0.1")
    .help("The probability of a 0 after these two bits, the older one first")
    .symbol("p11")
    .slider(0.01, 0.99, 0.01)
    .only_with(when![System(Source) & Source(Order2)]);

pub const PICTURE: Key<Picture> = Section::Source
    .choice("Picture")
    .help("What the stage sends; the simulation always draws from the source")
    .in_view(name!(View::Picture));

pub const OBSERVATIONS: Key<Vec<f64>> = Section::Source
    .reals("observations", "Seen", 0.0, 2.0, 14, "2,1,1,0")
    .help("What the example shows at each step: 0, 1 or 2")
    .only_with(when![Plot(States)]);
