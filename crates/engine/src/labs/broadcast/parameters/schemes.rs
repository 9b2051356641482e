//! The parameters of the schemes for many receivers.

use super::choices::*;
use crate::experiment::{Key, Section};

pub const SNR_DB: Key<f64> = Section::Channel
    .real("snr-db", "Mean SNR", -10.0, 40.0, "20")
    .help("The SNR of a receiver, averaged over its Rayleigh fading")
    .symbol("Γ")
    .unit("dB")
    .slider(0.0, 40.0, 0.2)
    .only_with(when![System(Schemes)])
    .plotted_with(when![Plot(Instant | Cliff | Split | Levels)]);

pub const ETA: Key<f64> = Section::Source
    .real("eta", "Samples a use", 1.0, 10.0, "3")
    .help("The samples of the source for each use of the channel")
    .symbol("η")
    .slider(1.0, 6.0, 0.05)
    .only_with(when![System(Schemes)]);

pub const KAPPA: Key<Kappa> = Section::Source
    .choice("Exponent")
    .help("So many bits a sample give the distortion 2^(−κ × bits)")
    .only_with(when![System(Schemes)]);

pub const SCHEME: Key<Sharing> = Section::Code
    .choice("Scheme")
    .help("How the time and the power are shared")
    .only_with(when![System(Schemes)])
    .plotted_with(when![Plot(Quality | Instant)]);

// The view of the receivers has every scheme.
pub const LAYER_RATE: Key<f64> = Section::Code
    .real("layer-rate", "Bits a layer", 0.01, 2.0, "0.05")
    .help("The bits for each sample in one of several layers")
    .symbol("rₛ")
    .slider(0.02, 1.0, 0.01)
    .only_with(when![
        System(Schemes) & Sharing(Progressive | Superposition),
        System(Schemes) & View(Automatic | Receivers),
        Plot(Levels)
    ])
    .plotted_with(when![Sharing(Progressive | Superposition), Plot(Levels)]);

pub const TUNING: Key<Tuning> = Section::Code
    .choice("Cliff and split")
    .help("How the single layer and the hybrid scheme are set")
    .only_with(when![System(Schemes)])
    .plotted_with(when![Plot(Quality | Instant)]);

pub const CLIFF_DB: Key<f64> = Section::Code
    .real("cliff-db", "Cliff", -10.0, 45.0, "18")
    .help("The SNR from which the single layer decodes")
    .symbol("a₁Γ")
    .unit("dB")
    .slider(-5.0, 35.0, 0.25)
    .only_with(when![
        System(Schemes) & Tuning(Hand) & Sharing(Single),
        System(Schemes) & Tuning(Hand) & View(Automatic | Receivers)
    ])
    .plotted_with(when![Plot(Quality | Instant) & Sharing(Single)]);

pub const ANALOG_DB: Key<f64> = Section::Code
    .real("analog-db", "Analog share", -40.0, 0.0, "-6")
    .help("The share of the hybrid scheme’s power in samples that are sent as they are")
    .symbol("γ/Γ")
    .unit("dB")
    .slider(-40.0, 0.0, 0.5)
    .only_with(when![
        System(Schemes) & Tuning(Hand) & Sharing(Hybrid),
        System(Schemes) & Tuning(Hand) & View(Automatic | Receivers)
    ])
    .plotted_with(when![Plot(Quality | Instant) & Sharing(Hybrid)]);
