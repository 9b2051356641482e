//! The parameters of the schemes for many receivers.

use super::choices::*;
use crate::experiment::{Key, Section};

pub const SNR_DB: Key<f64> = Section::Channel
    .real("snr-db", "Mean SNR", -10.0, 40.0, "20")
    .help("The SNR of a receiver, averaged over the Rayleigh fading")
    .symbol("Γ")
    .unit("dB")
    .slider(0.0, 40.0, 0.2)
    .only_with(when![System(Schemes)])
    .plotted_with(when![Plot(Instant | Cliff | Split | Levels)]);

pub const ETA: Key<f64> = Section::Source
    .real("eta", "Samples/symbol", 1.0, 10.0, "3")
    .help("The number of source samples per channel use")
    .symbol("η")
    .slider(1.0, 6.0, 0.05)
    .only_with(when![System(Schemes)]);

pub const KAPPA: Key<Kappa> = Section::Source
    .choice("Distortion exponent")
    .help("A rate of r bits per sample gives the distortion 2^(−κr); κ is 1 for a complex source and 2 for a real one")
    .only_with(when![System(Schemes)]);

pub const SCHEME: Key<Sharing> = Section::Code
    .choice("Scheme")
    .help("How the sender divides its time and power among layers")
    .only_with(when![System(Schemes)])
    .plotted_with(when![Plot(Quality | Instant)]);

// The view of the receivers has every scheme.
pub const LAYER_RATE: Key<f64> = Section::Code
    .real("layer-rate", "Rate per layer", 0.01, 2.0, "0.05")
    .help("The bits per source sample in each layer of the progressive and superposition schemes")
    .symbol("rₛ")
    .slider(0.02, 1.0, 0.01)
    .only_with(when![
        System(Schemes) & Sharing(Progressive | Superposition),
        System(Schemes) & View(Automatic | Receivers),
        Plot(Levels)
    ])
    .plotted_with(when![Sharing(Progressive | Superposition), Plot(Levels)]);

pub const TUNING: Key<Tuning> = Section::Code
    .choice("Threshold and power")
    .help("Whether the single layer’s decoding threshold and the hybrid scheme’s analog power are optimised or set by hand")
    .only_with(when![System(Schemes)])
    .plotted_with(when![Plot(Quality | Instant)]);

pub const CLIFF_DB: Key<f64> = Section::Code
    .real("cliff-db", "Threshold", -10.0, 45.0, "18")
    .help("The SNR above which the single layer decodes; below it the quality falls off a cliff")
    .symbol("a₁Γ")
    .unit("dB")
    .slider(-5.0, 35.0, 0.25)
    .only_with(when![
        System(Schemes) & Tuning(Hand) & Sharing(Single),
        System(Schemes) & Tuning(Hand) & View(Automatic | Receivers)
    ])
    .plotted_with(when![Plot(Quality | Instant) & Sharing(Single)]);

pub const ANALOG_DB: Key<f64> = Section::Code
    .real("analog-db", "Analog power", -40.0, 0.0, "-6")
    .help("The fraction of the hybrid scheme’s power that goes to uncoded (analog) samples")
    .symbol("γ/Γ")
    .unit("dB")
    .slider(-40.0, 0.0, 0.5)
    .only_with(when![
        System(Schemes) & Tuning(Hand) & Sharing(Hybrid),
        System(Schemes) & Tuning(Hand) & View(Automatic | Receivers)
    ])
    .plotted_with(when![Plot(Quality | Instant) & Sharing(Hybrid)]);
