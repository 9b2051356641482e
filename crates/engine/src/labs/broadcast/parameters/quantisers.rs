//! The parameters of the trellis quantiser with its channel codes, and of the scalar quantiser.

use super::choices::*;
use super::{DESIGNED, IN_WATERFALLS, WITH_SCALES, WITH_TRELLIS};
use crate::experiment::{Key, Section};

pub const SOURCE: Key<Law> = Section::Source
    .choice("Source")
    .help("The distribution of the source samples, which have variance 1")
    .only_with(WITH_TRELLIS);

pub const STAGES: Key<usize> = Section::Code
    .size("stages", "Quantiser stages", 1, 12, "12")
    .help("The number of stages of the trellis quantiser; each adds a quarter of a bit per sample")
    .symbol("L")
    .slider(1.0, 12.0, 1.0)
    .only_with(when![System(Quantisers)])
    .plotted_with(when![Plot(Quality | Noisy)]);

pub const ROTATION: Key<Rotation> = Section::Code
    .choice("Rotation")
    .help("Whether each stage first mixes the samples by a Fourier transform and a permutation")
    .only_with(WITH_TRELLIS);

pub const ENCODER: Key<Encoder> = Section::Code
    .choice("Index encoder")
    .help("The convolutional encoder whose input bits are the quantiser index; both have the same codewords")
    .only_with(when![Plot(Noisy | Index | Staircase), View(Link)])
    .plotted_with(when![Plot(Noisy | Index | Staircase)]);

pub const K: Key<usize> = Section::Code
    .size("k", "Block length", 64, 16_384, "4000")
    .help("The number of samples that the trellis quantiser takes at once; a multiple of 4")
    .symbol("k")
    .only_with(WITH_TRELLIS)
    .rare();

pub const SCALES: Key<Scales> = Section::Code
    .choice("Stage scales")
    .help("Whether α and Δ are measured at this block length, or set by hand")
    .only_with(WITH_TRELLIS)
    .rare();

pub const ALPHA: Key<f64> = Section::Code
    .real("alpha", "First stage’s scale", 0.01, 1.0, "0.52")
    .help("The amplitude of the first stage’s codeword")
    .symbol("α")
    .only_with(WITH_SCALES)
    .rare();

pub const DELTA: Key<f64> = Section::Code
    .real("delta", "Distortion ratio", 0.01, 1.0, "0.729")
    .help("The fraction of the distortion that each stage is assumed to leave")
    .symbol("Δ")
    .only_with(WITH_SCALES)
    .rare();

pub const CHANNEL_CODE: Key<ChannelCode> = Section::Code
    .choice("Channel code")
    .help("The code that protects the quantiser indices, with three channel uses per sample")
    .only_with(when![
        View(Link),
        Plot(Staircase),
        System(Joint) & Plot(Quality) & Chain(Trellis)
    ])
    .plotted_with(IN_WATERFALLS);

pub const INTERLEAVER: Key<usize> = Section::Code
    .size("interleaver", "Interleaver length", 256, 131_072, "16384")
    .help(
        "The approximate number of information bits in a turbo codeword, which holds whole blocks",
    )
    .only_with(when![
        View(Link) & ChannelCode(Turbo),
        Plot(Staircase) & ChannelCode(Turbo),
        System(Joint) & Plot(Quality) & Chain(Trellis) & ChannelCode(Turbo)
    ])
    .plotted_with(IN_WATERFALLS);

pub const DEPTHS: Key<Vec<usize>> = Section::Plot
    .list("depths", "Stages plotted", 12, "all", "all")
    .help("The numbers of quantiser stages that each get a curve, among those for which the channel code has a rate")
    .only_with(IN_WATERFALLS);

pub const QUANTISER: Key<Quantiser> = Section::Source
    .choice("Scalar quantiser")
    .help("A scalar quantiser with the thresholds below, or one optimised for a target entropy")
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
    .help("The boundaries between the cells of the scalar quantiser")
    .only_with(when! { System(Joint) & Quantiser(Given), View(Cells) & Quantiser(Given) })
    .plotted_with(when![System(Joint)]);

pub const CELLS: Key<usize> = Section::Source
    .size("cells", "Number of cells", 2, 16, "8")
    .help("The number of quantiser cells; with an even number the entropy is at least one bit")
    .only_with(DESIGNED)
    .plotted_with(when![System(Joint)]);

pub const ENTROPY: Key<f64> = Section::Source
    .real("entropy", "Target entropy", 0.1, 4.0, "2.16")
    .help("The entropy of the quantiser index that the design aims at, in bits")
    .symbol("H")
    .slider(0.5, 3.0, 0.02)
    .only_with(DESIGNED)
    .plotted_with(when![System(Joint)]);

pub const RECONSTRUCTION: Key<Reconstruction> = Section::Decoder
    .choice("Reconstruction")
    .help("Hard reconstruction uses the decided bits; soft reconstruction is the mean given their LLRs")
    .only_with(when![Plot(Noisy), System(Joint)]);

pub const ITERATIONS: Key<usize> = Section::Decoder
    .size("iterations", "Iterations", 1, 200, "60")
    .help("The largest number of iterations of a turbo or LDPC decoder")
    .only_with(when![System(Joint | Picture), View(Link), Plot(Staircase)])
    .plotted_with(when![System(Joint | Picture), Plot(Staircase)])
    .rare();
