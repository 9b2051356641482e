//! The parameters of the trellis quantiser with its channel codes, and of the scalar quantiser.

use super::choices::*;
use super::{DESIGNED, IN_WATERFALLS, WITH_SCALES, WITH_TRELLIS};
use crate::experiment::{Key, Section};

pub const SOURCE: Key<Law> = Section::Source
    .choice("Source")
    .help("The law of the samples, whose variance is 1")
    .only_with(WITH_TRELLIS);

pub const STAGES: Key<usize> = Section::Code
    .size("stages", "Stages", 1, 12, "12")
    .help("Each takes a quarter of a bit a sample")
    .symbol("L")
    .slider(1.0, 12.0, 1.0)
    .only_with(when![System(Quantisers)])
    .plotted_with(when![Plot(Quality | Noisy)]);

pub const ROTATION: Key<Rotation> = Section::Code
    .choice("Rotation")
    .help("Whether each stage first mixes the samples by a Fourier transform and a permutation")
    .only_with(WITH_TRELLIS);

pub const ENCODER: Key<Encoder> = Section::Code
    .choice("Index from")
    .help("The encoder whose input is the index; both have the same codewords")
    .only_with(when![Plot(Noisy | Index | Staircase), View(Link)])
    .plotted_with(when![Plot(Noisy | Index | Staircase)]);

pub const K: Key<usize> = Section::Code
    .size("k", "Block", 64, 16_384, "4000")
    .help("The samples that the trellis quantiser takes at once; a multiple of 4")
    .symbol("k")
    .only_with(WITH_TRELLIS)
    .rare();

pub const SCALES: Key<Scales> = Section::Code
    .choice("Scales")
    .help("Whether α and Δ are measured at this length of block")
    .only_with(WITH_TRELLIS)
    .rare();

pub const ALPHA: Key<f64> = Section::Code
    .real("alpha", "First scale", 0.01, 1.0, "0.52")
    .help("The size of the first stage’s symbols")
    .symbol("α")
    .only_with(WITH_SCALES)
    .rare();

pub const DELTA: Key<f64> = Section::Code
    .real("delta", "Shrinking", 0.01, 1.0, "0.729")
    .help("The share of the distortion that a stage is taken to leave")
    .symbol("Δ")
    .only_with(WITH_SCALES)
    .rare();

pub const CHANNEL_CODE: Key<ChannelCode> = Section::Code
    .choice("Channel code")
    .help("What carries the indices, in three uses of the channel a sample")
    .only_with(when![
        View(Link),
        Plot(Staircase),
        System(Joint) & Plot(Quality) & Chain(Trellis)
    ])
    .plotted_with(IN_WATERFALLS);

pub const INTERLEAVER: Key<usize> = Section::Code
    .size("interleaver", "Interleaver", 256, 131_072, "16384")
    .help("About so many bits, in whole blocks, share a turbo codeword")
    .only_with(when![
        View(Link) & ChannelCode(Turbo),
        Plot(Staircase) & ChannelCode(Turbo),
        System(Joint) & Plot(Quality) & Chain(Trellis) & ChannelCode(Turbo)
    ])
    .plotted_with(IN_WATERFALLS);

pub const DEPTHS: Key<Vec<usize>> = Section::Plot
    .list("depths", "Stages plotted", 12, "all", "all")
    .help("The numbers of stages that get a waterfall, of those that the code can carry")
    .only_with(IN_WATERFALLS);

pub const QUANTISER: Key<Quantiser> = Section::Source
    .choice("Cells")
    .help("The scalar quantiser: with these thresholds, or the best for an entropy")
    .only_with(when![System(Joint), View(Cells)])
    .plotted_with(when![System(Joint)]);

pub const THRESHOLDS: Key<Vec<f64>> = Section::Source
    .reals(
        "thresholds",
        "Thresholds",
        -6.0,
        6.0,
        15,
        "-2.66,-1.61,-0.66,0.28,1.22,2.21,3.26",
    )
    .help("Between the cells")
    .only_with(when! { System(Joint) & Quantiser(Given), View(Cells) & Quantiser(Given) })
    .plotted_with(when![System(Joint)]);

pub const CELLS: Key<usize> = Section::Source
    .size("cells", "Number of cells", 2, 16, "8")
    .help("An even number has at least one bit of entropy")
    .only_with(DESIGNED)
    .plotted_with(when![System(Joint)]);

pub const ENTROPY: Key<f64> = Section::Source
    .real("entropy", "Entropy", 0.1, 4.0, "2.16")
    .help("The bits of an index that the design aims at")
    .symbol("H")
    .slider(0.5, 3.0, 0.02)
    .only_with(DESIGNED)
    .plotted_with(when![System(Joint)]);

pub const RECONSTRUCTION: Key<Reconstruction> = Section::Decoder
    .choice("Reconstruction")
    .help("From the decided bits, or the mean under their LLRs")
    .only_with(when![Plot(Noisy), System(Joint)]);

pub const ITERATIONS: Key<usize> = Section::Decoder
    .size("iterations", "Iterations", 1, 200, "60")
    .help("The most for a turbo or an LDPC decoder")
    .only_with(when![System(Joint | Picture), View(Link), Plot(Staircase)])
    .plotted_with(when![System(Joint | Picture), Plot(Staircase)])
    .rare();
