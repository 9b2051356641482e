//! The code, and its design.

use super::BUILT;
use super::choices::*;
use crate::experiment::{Key, Section};
use crate::graph::Distribution;

pub const ENSEMBLE: Key<Ensemble> = Section::Code.choice("Code").help(
    "The degrees of the code, which is built by zigzag PEG; the numbers are those of Islam (2022)",
);

pub const INFORMATION: Key<Distribution> = Section::Code
    .degrees("information", "Information bits", "3:0.5,15:0.5")
    .help("The degrees of the information bits, as shares of their edges")
    .only_with(when![Ensemble(Own)]);

pub const PARITY: Key<Distribution> = Section::Code
    .degrees("parity", "Parity bits", "2:0.25,3:0.75")
    .help("The degrees of the parity bits, as shares of their edges")
    .only_with(when![Ensemble(Own)]);

pub const RHO: Key<Distribution> = Section::Code
    .degrees("rho", "Checks", "8:0.98,9:0.02")
    .help("The degrees of the checks, as shares of the edges")
    .only_with(when![Ensemble(Own)]);

pub const N: Key<usize> = Section::Code
    .size("n", "Length", 64, 16_384, "2048")
    .help("The bits in a codeword")
    .symbol("n")
    .only_with(BUILT);

pub const VARIANT: Key<Variant> = Section::Code
    .choice("Matrix")
    .help("In H2, neighbouring information bits share no check")
    .only_with(BUILT)
    .rare();

pub const CODE_SEED: Key<u64> = Section::Code
    .seed("code-seed", "Code seed", "1")
    .help("Fixes the construction")
    .only_with(BUILT)
    .rare();

pub const RATE: Key<f64> = Section::Code
    .real("rate", "Rate to reach", 0.05, 0.95, "0.5")
    .help("The rate at which the optimiser seeks the best threshold")
    .only_with(when![System(Design)]);

pub const LARGEST_DEGREE: Key<usize> = Section::Code
    .size("largest-degree", "Largest degree", 4, 30, "15")
    .help("The largest degree that the optimiser may give a bit")
    .only_with(when![System(Design)]);
