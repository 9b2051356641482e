//! The parameters of the joint and the separate chain, and of the picture codec.

use super::WITH_SEPARATE;
use super::choices::*;
use crate::experiment::{Key, Packed, Section};

pub const SAMPLES: Key<usize> = Section::Source
    .size("samples", "Samples", 100, 200_000, "10000")
    .help("The samples of a frame, and the bits of each plane")
    .symbol("N′")
    .only_with(when![System(Joint)]);

pub const CROSSOVER: Key<f64> = Section::Channel
    .real("crossover", "Crossover", 0.0, 0.5, "0.03")
    .help("The share of bits that the channel flips")
    .symbol("p")
    .slider(0.0, 0.08, 0.001)
    .only_with(when![System(Picture)])
    .staged();

pub const PICTURE: Key<Option<Packed>> = Section::Source
    .picture("picture", "Picture", "")
    .help("Your own, in place of the lab’s")
    .only_with(when![System(Picture)]);

pub const QUANTISER_STEP: Key<f64> = Section::Source
    .real("quantiser-step", "Step", 1.0, 64.0, "5")
    .help("Of the quantiser of the prediction errors, in grey levels")
    .symbol("δ")
    .slider(2.0, 24.0, 0.5)
    .only_with(when![System(Picture)]);

pub const SIDE: Key<usize> = Section::Code
    .size("side", "Side", 16, 512, "256")
    .help("The pixels along a side of the lab’s own picture")
    .only_with(when![System(Picture)])
    .rare();

pub const CLASSES: Key<usize> = Section::Code
    .size("classes", "Classes", 1, 8, "3")
    .help("Blocks of 4 × 4 errors are sorted into so many, each with its own law")
    .only_with(when![System(Picture)])
    .rare();

pub const CHAIN: Key<Chain> = Section::Code.choice("Chain")
    .help("What the plot simulates: a turbo code for each bit plane, an arithmetic code and then a turbo code, or the trellis quantiser with a channel code")
    .only_with(when![System(Joint | Picture) & Plot(Quality)]);

pub const PUNCTURING: Key<Puncturing> = Section::Code
    .choice("Puncturing")
    .help("Whether the parity bits that are sent lie anywhere, or one in each stretch")
    .only_with(when![System(Joint | Picture)]);

pub const SPARSE_CODE: Key<SparseCode> = Section::Code
    .choice("Sparse planes")
    .help("The generators for planes of under half a bit, in octal")
    .only_with(when![System(Picture)])
    .rare();

pub const RATES: Key<Rates> = Section::Code
    .choice("Rates")
    .help("Those of the planes’ codes")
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
    .help("Its bits, over those and its parity bits; the last also serves further planes")
    .only_with(when![System(Joint) & Rates(Given)])
    .rare();

pub const PICTURE_RATES: Key<PictureRates> = Section::Code
    .choice("Rates")
    .help("Those of the planes’ codes")
    .only_with(when![System(Picture)])
    .rare();

pub const PICTURE_PLANE_RATES: Key<Vec<f64>> = Section::Code
    .reals(
        "picture-plane-rates",
        "Rate of each plane",
        0.34,
        1.0,
        6,
        "0.88,0.64,0.46,0.44,0.78,0.88",
    )
    .help("A plane above its bound fails, as some of ours do at the rates of Table 5-4")
    .only_with(when![System(Picture) & PictureRates(Given)])
    .rare();

pub const DESIGN_DB: Key<f64> = Section::Code
    .real("design-db", "Designed for Es/N0", -20.0, 20.0, "0")
    .help("The channel at which the bounds are taken")
    .unit("dB")
    .only_with(when![System(Joint) & Rates(Bound)])
    .rare();

pub const DESIGN_CROSSOVER: Key<f64> = Section::Code
    .real(
        "design-crossover",
        "Designed for crossover",
        0.0,
        0.5,
        "0.05",
    )
    .help("The channel at which the bounds on the rates are taken")
    .only_with(when![System(Picture) & PictureRates(Bound)])
    .rare();

pub const BACK_OFF: Key<f64> = Section::Code
    .real("back-off", "Back-off", 0.0, 0.5, "0.03")
    .help("How far each rate is below its bound")
    .only_with(when! { System(Joint) & Rates(Bound), System(Picture) & PictureRates(Bound) })
    .rare();

pub const PLANE: Key<usize> = Section::Code
    .size("plane", "Plane", 1, 4, "1")
    .help("The plane of the EXIT chart, which has the next two settings")
    .only_with(when![System(Joint)]);

pub const GENERATORS: Key<Generators> = Section::Code
    .choice("Its generators")
    .help("Those of the chosen plane, in octal")
    .only_with(when![System(Joint)]);

pub const FIRST_SHARE: Key<f64> = Section::Code
    .real("first-share", "Its first encoder’s share", 0.0, 1.0, "0.5")
    .help("The share of the chosen plane’s parity bits that come from the first encoder")
    .slider(0.0, 1.0, 0.01)
    .only_with(when![System(Joint)]);

pub const SEPARATE_LENGTH: Key<SeparateLength> = Section::Code
    .choice("Separate chain")
    .help("How many uses of the channel it gets")
    .only_with(WITH_SEPARATE)
    .plotted_with(when![Plot(Quality) & Chain(Separate)]);

pub const SEPARATE_RATE: Key<f64> = Section::Code
    .real("separate-rate", "Its rate", 0.34, 1.0, "0.7")
    .help("That of the turbo code behind the arithmetic code")
    .only_with(when![
        System(Picture) & SeparateLength(Given),
        View(Damage) & SeparateLength(Given),
        System(Joint) & Plot(Quality) & Chain(Separate) & SeparateLength(Given)
    ])
    .plotted_with(when![Plot(Quality) & Chain(Separate)]);

pub const SEPARATE_CODE: Key<SeparateCode> = Section::Code
    .choice("Separate generators")
    .help("Those of the turbo code behind the arithmetic code, in octal")
    .only_with(WITH_SEPARATE)
    .plotted_with(when![Plot(Quality) & Chain(Separate)])
    .rare();

pub const PRIOR: Key<Prior> = Section::Decoder
    .choice("Prior")
    .help("Whether the joint decoder knows the law of each bit")
    .only_with(when![System(Joint | Picture)])
    .rare();
