//! The parameters of one user's link.

use super::choices::*;
use super::{FINITE, LDPC};
use crate::experiment::{Key, Section};
use crate::graph::Distribution;

pub const RATE: Key<f64> = Section::Code
    .real("rate", "Rate", 0.01, 1.0, "0.3")
    .help("The rate of all blocks together")
    .symbol("R")
    .slider(0.01, 1.0, 0.005)
    .only_with(when![
        System(Link | Ldpc) & Ensemble(Scaled),
        System(Link),
        System(Ldpc) & Coding(Random)
    ])
    .plotted_with(when![
        Along(Tolerance | Margin),
        Plot(Slots | Success | Region | Errors | Subpackets)
    ]);

pub const BLOCKS: Key<usize> = Section::Code
    .size("blocks", "Blocks", 1, 32, "10")
    .help("The slots that a whole codeword takes")
    .symbol("M")
    .only_with(when![System(Link | Ldpc)]);

pub const ENSEMBLE: Key<Ensemble> = Section::Code
    .choice("Ensemble")
    .help("The degrees of the LDPC code; own ones have their own rate")
    .only_with(LDPC)
    .rare();

pub const LAMBDA: Key<Distribution> = Section::Code
    .degrees("lambda", "Bits", "3")
    .help("The share of the edges at bits of each degree")
    .symbol("λ")
    .only_with(when![System(Link | Ldpc) & Ensemble(Own)]);

pub const RHO: Key<Distribution> = Section::Code
    .degrees("rho", "Checks", "6")
    .help("The share of the edges at checks of each degree")
    .symbol("ρ")
    .only_with(when![System(Link | Ldpc) & Ensemble(Own)]);

// The stage may show the finite code beside the plot of another.
pub const N: Key<usize> = Section::Code
    .size("n", "Length", 100, 50_000, "2000")
    .help("The bits of a codeword; each has a new graph")
    .symbol("n")
    .only_with(when! { System(Link | Ldpc) & Coding(Finite), View(Packet | Ring) })
    .plotted_with(when![Coding(Finite)]);

pub const RING: Key<Ring> = Section::Code
    .choice("Ring")
    .help("Whether the bits of degree 2 are arranged so that they close no short cycle")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)]);

pub const TEST: Key<DecodingTest> = Section::Decoder
    .choice("Test")
    .help("What must pass before the decoder runs")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)]);

pub const MARGIN_DB: Key<f64> = Section::Decoder
    .real("margin-db", "Margin", -10.0, 20.0, "0")
    .help("The decibels by which the test lowers every SNR")
    .symbol("Δ")
    .unit("dB")
    .slider(0.0, 6.0, 0.1)
    .only_with(when! { System(Link | Ldpc) & DecodingTest(Grid | GridAfterFirst | Iterated) })
    .plotted_with(when! { Coding(Finite) & Along(Rate | Tolerance), Plot(Slots | Success) });

pub const STOP: Key<Stop> = Section::Decoder
    .choice("Stop")
    .help("What ends the decoder before its last iteration")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)]);

pub const ENTROPY: Key<f64> = Section::Decoder
    .real("entropy", "Cross-entropy", 1e-12, 1.0, "1e-5")
    .help("The decoder stops once an iteration moves the beliefs by less, in nats a bit")
    .only_with(when![System(Link | Ldpc) & Stop(Entropy)])
    .plotted_with(when![Coding(Finite)])
    .rare();

pub const ITERATIONS: Key<usize> = Section::Decoder
    .size("iterations", "Iterations", 1, 1000, "200")
    .help("The most iterations in a slot")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)])
    .rare();

pub const LOGARITHM: Key<f64> = Section::Decoder
    .real("logarithm", "Cost of a log", 0.0, 100.0, "10")
    .help("The operations that a logarithm or an exponential counts as")
    .symbol("𝓛")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)])
    .rare();

pub const GRID: Key<usize> = Section::Decoder
    .size("grid", "Grid", 10, 2000, "100")
    .help("The points at which density evolution tests the tunnel")
    .only_with(LDPC)
    .rare();

pub const TOLERANCE: Key<f64> = Section::Feedback
    .real("tolerance", "Tolerance", 0.0, 1.0, "0")
    .help("The share of the subpackets that may stay bad, for an outer selective repeat")
    .symbol("δ/nₚ")
    .slider(0.0, 1.0, 0.01)
    .only_with(FINITE)
    .plotted_with(when! {
        Coding(Finite) & Along(Rate | Margin)
            & Plot(Throughput | Delay | Variance | Outage | Work | Price),
        Coding(Finite) & Plot(Slots | Success),
    });

pub const SUBPACKET: Key<usize> = Section::Feedback
    .size("subpacket", "Subpacket", 1, 10_000, "48")
    .help("The bits of a subpacket")
    .only_with(FINITE)
    .plotted_with(when![Coding(Finite)])
    .rare();

pub const GAINS: Key<Vec<f64>> = Section::Channel
    .reals("gains", "Gains", 0.0, 100.0, 32, "0.3,1.7,0.8,0.1,1.2,0.6")
    .help("The power gains of the first blocks; the others have 1")
    .in_view(name!(View::Tunnel))
    .rare();

pub const PACKET: Key<u64> = Section::Run
    .count("packet", "Packet on the stage", 0, 1_000_000_000_000, "0")
    .help("The number of that trial, from 0")
    .only_with(when![View(Packet | Ring)])
    .staged();

pub const CODING: Key<Coding> = Section::Plot.choice("Code")
    .help("What decides in the plot whether a packet decodes: its information, density evolution, both, or a real decoder")
    .only_with(when![System(Link | Ldpc)])
    .per_curve(true);

pub const PROTOCOL: Key<Arq> = Section::Plot
    .choice("Protocol")
    .help("What follows a NACK in the plot")
    .only_with(when![System(Link | Ldpc) & Coding(Random)])
    .per_curve(true);

pub const FORMULA: Key<Formula> = Section::Plot
    .choice("Formula")
    .help("How the chance of an outage is found")
    .only_with(when![System(Link | Ldpc) & Coding(Random)])
    .rare()
    .per_curve(true);
