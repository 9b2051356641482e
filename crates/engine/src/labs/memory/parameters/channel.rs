//! The SNR, the impulses and the echoes.

use super::choices::*;
use crate::experiment::{Key, Section};

pub const STAGE_DB: Key<f64> = Section::Channel
    .real("stage-db", "Stage’s SNR", -10.0, 20.0, "0")
    .help("The SNR of the stage's frame")
    .unit("dB")
    .slider(-4.0, 8.0, 0.05)
    .only_with(when![Plot(
        Ber | Priors | Horns | Optimum | Trace | Density
    )])
    .staged();

pub const AT_DB: Key<f64> = Section::Channel
    .real("at-db", "SNR", -10.0, 20.0, "0")
    .help("The SNR of the plot and of the stage")
    .unit("dB")
    .slider(-4.0, 8.0, 0.05)
    .only_with(when![Plot(Work | Tunnel | Llr)]);

pub const SNR_DB: Key<Vec<f64>> = Section::Channel
    .sweep("snr-db", "SNRs of the plot", -10.0, 20.0, "-2:0.5:2")
    .help("The points of the curves")
    .unit("dB")
    .only_with(when![Plot(Ber)]);

pub const AXIS: Key<Axis> = Section::Channel
    .choice("Decibels are")
    .help("The two agree at rate 1/2. With impulses, σ² is that of the background")
    .rare();

pub const SHARE: Key<f64> = Section::Channel
    .real("share", "Share in bursts", 0.001, 0.999, "0.1")
    .help("The impulsive index: the share of the time in bursts")
    .symbol("A")
    .slider(0.01, 0.5, 0.01)
    .only_with(when![System(Impulse)]);

pub const GAMMA: Key<f64> = Section::Channel
    .real("gamma", "Power ratio", 1e-6, 1000.0, "0.01")
    .help("The power of the background over the mean power of the impulses")
    .symbol("Γ")
    .only_with(when![System(Impulse)]);

pub const BURST: Key<f64> = Section::Channel
    .real("burst", "Burst length", 1.0, 1000.0, "10")
    .help("The mean length of a burst; there is no memory at 1/(1 − A)")
    .symbol("D")
    .slider(1.0, 40.0, 0.5)
    .only_with(when![System(Impulse)]);

pub const INTERLEAVER: Key<Interleaver> = Section::Channel
    .choice("Interleaver")
    .help("Whether the bits of each frame are sent in a random order")
    .only_with(when![System(Impulse)]);

pub const TAPS: Key<Vec<f64>> = Section::Channel
    .reals("taps", "Taps", -2.0, 2.0, 5, "1,0.5")
    .help("The main tap, which is 1, and the echoes")
    .only_with(when![System(Interference)]);

pub const SLIPS: Key<Vec<usize>> = Section::Channel
    .list("slips", "Wrong decisions", 2000, "none", "")
    .help("The times at which decision feedback is made to err")
    .in_view(name!(View::Echoes))
    .rare();
