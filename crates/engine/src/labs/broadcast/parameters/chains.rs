//! The parameters of the joint and the separate chain, and of the picture codec.

use super::WITH_SEPARATE;
use super::choices::*;
use crate::experiment::{Key, Packed, Section};

pub const SAMPLES: Key<usize> = Section::Source
    .size("samples", "Frame length", 100, 200_000, "10000")
    .help("The number of source samples in a frame, which is also the length of each bit plane")
    .symbol("N′")
    .only_with(when![System(Joint)]);

pub const CROSSOVER: Key<f64> = Section::Channel
    .real("crossover", "Crossover probability", 0.0, 0.5, "0.03")
    .help("The probability that the channel flips a bit, for the pictures on show")
    .symbol("p")
    .slider(0.0, 0.08, 0.001)
    .only_with(when![System(Picture)])
    .staged();

pub const PICTURE: Key<Option<Packed>> = Section::Source
    .picture("picture", "Picture", "")
    .help("Your own picture, in place of the built-in one")
    .only_with(when![System(Picture)]);

pub const QUANTISER_STEP: Key<f64> = Section::Source
    .real("quantiser-step", "Quantiser step", 1.0, 64.0, "5")
    .help("The step size of the quantiser for the prediction errors, in grey levels")
    .symbol("δ")
    .slider(2.0, 24.0, 0.5)
    .only_with(when![System(Picture)]);

pub const SIDE: Key<usize> = Section::Code
    .size("side", "Picture size", 16, 512, "256")
    .help("The width and height of the built-in picture, in pixels")
    .only_with(when![System(Picture)])
    .rare();

pub const CLASSES: Key<usize> = Section::Code
    .size("classes", "Variance classes", 1, 8, "3")
    .help("The number of classes into which blocks of 4 × 4 prediction errors are sorted; each has its own distribution")
    .only_with(when![System(Picture)])
    .rare();

pub const CHAIN: Key<Chain> = Section::Code.choice("Plotted scheme")
    .help("Joint coding has a turbo code for each bit plane; separate coding has an arithmetic code and then a turbo code; the trellis quantiser has a channel code")
    .only_with(when![System(Joint | Picture) & Plot(Quality)]);

pub const PUNCTURING: Key<Puncturing> = Section::Code
    .choice("Puncturing")
    .help("Whether the transmitted parity bits are chosen at random, or spread evenly")
    .only_with(when![System(Joint | Picture)]);

pub const SPARSE_CODE: Key<SparseCode> = Section::Code
    .choice("Low-entropy generators")
    .help(
        "The generator polynomials, in octal, for bit planes with less than half a bit of entropy",
    )
    .only_with(when![System(Picture)])
    .rare();

pub const RATES: Key<Rates> = Section::Code
    .choice("Plane rates")
    .help("How the rates of the bit planes’ turbo codes are chosen")
    .only_with(when![System(Joint)])
    .rare();

pub const PLANE_RATES: Key<Vec<f64>> = Section::Code
    .reals(
        "plane-rates",
        "Rate of each plane",
        0.34,
        1.0,
        4,
        "0.42,0.66,0.44",
    )
    .help("A plane’s bits over its bits plus its parity bits; the last rate also serves any further planes")
    .only_with(when![System(Joint) & Rates(Given)])
    .rare();

pub const PICTURE_RATES: Key<PictureRates> = Section::Code
    .choice("Picture’s plane rates")
    .help("How the rates of the turbo codes for the picture’s bit planes are chosen")
    .only_with(when![System(Picture)])
    .rare();

pub const PICTURE_PLANE_RATES: Key<Vec<f64>> = Section::Code
    .reals(
        "picture-plane-rates",
        "Rate of each picture plane",
        0.34,
        1.0,
        6,
        "0.88,0.64,0.46,0.44,0.78,0.88",
    )
    .help("A plane fails if its rate is above its bound, as some planes of the built-in picture do at the rates of Table 5-4")
    .only_with(when![System(Picture) & PictureRates(Given)])
    .rare();

pub const DESIGN_DB: Key<f64> = Section::Code
    .real("design-db", "Design Es/N0", -20.0, 20.0, "0")
    .help("The SNR for which the bounds on the rates are computed")
    .unit("dB")
    .only_with(when![System(Joint) & Rates(Bound)])
    .rare();

pub const DESIGN_CROSSOVER: Key<f64> = Section::Code
    .real("design-crossover", "Design crossover", 0.0, 0.5, "0.05")
    .help("The crossover probability for which the bounds on the rates are computed")
    .only_with(when![System(Picture) & PictureRates(Bound)])
    .rare();

pub const BACK_OFF: Key<f64> = Section::Code
    .real("back-off", "Rate back-off", 0.0, 0.5, "0.03")
    .help("How far each plane’s rate is set below its bound")
    .only_with(when! { System(Joint) & Rates(Bound), System(Picture) & PictureRates(Bound) })
    .rare();

pub const PLANE: Key<usize> = Section::Code
    .size("plane", "Selected bit plane", 1, 4, "1")
    .help("The bit plane that the EXIT chart shows, and to which the next two settings apply")
    .only_with(when![System(Joint)]);

pub const GENERATORS: Key<Generators> = Section::Code
    .choice("Generators")
    .help("The generator polynomials of the selected plane, in octal; automatic means 7, 5 from half a bit of entropy upwards, and else 23, 31")
    .only_with(when![System(Joint)]);

pub const FIRST_SHARE: Key<f64> = Section::Code
    .real("first-share", "Parity from encoder 1", 0.0, 1.0, "0.5")
    .help("The fraction of the selected plane’s parity bits that come from the first component encoder")
    .slider(0.0, 1.0, 0.01)
    .only_with(when![System(Joint)]);

pub const SEPARATE_LENGTH: Key<SeparateLength> = Section::Code
    .choice("Separate coding")
    .help("Whether separate coding gets as many channel uses as joint coding, or has a code rate of its own")
    .only_with(WITH_SEPARATE)
    .plotted_with(when![Plot(Quality) & Chain(Separate)]);

pub const SEPARATE_RATE: Key<f64> = Section::Code
    .real("separate-rate", "Separate code rate", 0.34, 1.0, "0.7")
    .help("The rate of the turbo code that follows the arithmetic code")
    .only_with(when![
        System(Picture) & SeparateLength(Given),
        View(Damage) & SeparateLength(Given),
        System(Joint) & Plot(Quality) & Chain(Separate) & SeparateLength(Given)
    ])
    .plotted_with(when![Plot(Quality) & Chain(Separate)]);

pub const SEPARATE_CODE: Key<SeparateCode> = Section::Code
    .choice("Separate generators")
    .help("The generator polynomials, in octal, of the turbo code that follows the arithmetic code")
    .only_with(WITH_SEPARATE)
    .plotted_with(when![Plot(Quality) & Chain(Separate)])
    .rare();

pub const PRIOR: Key<Prior> = Section::Decoder
    .choice("Source prior")
    .help("Whether the joint decoder uses the a priori probability of each bit")
    .only_with(when![System(Joint | Picture)])
    .rare();
