//! The code, and its design.

use super::BUILT;
use super::choices::*;
use crate::experiment::{Key, Section, When};
use crate::graph::Distribution;

pub const ENSEMBLE: Key<Ensemble> = Section::Code.choice("Code ensemble").help(
    "The degree distributions of the LDPC code, which is built by zigzag PEG; the numbers in brackets refer to Islam (2022)",
);

pub const INFORMATION: Key<Distribution> = Section::Code
    .degrees("information", "Information degrees", "3:0.5,15:0.5")
    .help("The fraction of the information bits’ edges at each degree")
    .only_with(when![Ensemble(Own)]);

pub const PARITY: Key<Distribution> = Section::Code
    .degrees("parity", "Parity degrees", "2:0.25,3:0.75")
    .help("The fraction of the parity bits’ edges at each degree")
    .only_with(when![Ensemble(Own)]);

pub const RHO: Key<Distribution> = Section::Code
    .degrees("rho", "Check degrees", "8:0.98,9:0.02")
    .help("The fraction of edges attached to checks of each degree")
    .only_with(when![Ensemble(Own)]);

pub const N: Key<usize> = Section::Code
    .size("n", "Code length", 64, 16_384, "2048")
    .help("The number of bits in a codeword")
    .symbol("n")
    .only_with(BUILT);

const COMPRESSIBLE: When =
    when![System(Source) & Ensemble(Eq3_13 | Eq4_11 | TableQs1 | TableQs4 | Regular | Own)];

pub const COMPRESSION: Key<f64> = Section::Code
    .real("compression", "Compression", 0.2, 1.0, "1")
    .help("The code’s information bits for each source bit. Below 1, a second LDPC code compresses the source, and the first protects the result")
    .only_with(COMPRESSIBLE)
    .rare();

pub const DIRECT: Key<f64> = Section::Code
    .real("direct", "Uncompressed share", 0.0, 0.75, "0.25")
    .help("With compression, the share of the code’s information bits that are plain source bits. Without them, decoding of a symmetric source cannot start")
    .only_with(COMPRESSIBLE)
    .rare();

pub const VARIANT: Key<Variant> = Section::Code
    .choice("Adjacent bits")
    .help("Whether adjacent information bits may share a check")
    .only_with(BUILT)
    .rare();

pub const CODE_SEED: Key<u64> = Section::Code
    .seed("code-seed", "Code seed", "1")
    .help("Fixes the random choices in the construction of the code")
    .only_with(BUILT)
    .rare();

pub const RATE: Key<f64> = Section::Code
    .real("rate", "Target rate", 0.05, 0.95, "0.5")
    .help("The code rate for which the optimiser seeks the best threshold")
    .only_with(when![System(Design)]);

pub const LARGEST_DEGREE: Key<usize> = Section::Code
    .size("largest-degree", "Largest degree", 4, 30, "15")
    .help("The largest degree that the optimiser may give a bit")
    .only_with(when![System(Design)]);
